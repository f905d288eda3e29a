package lotwise.cells;

/** The file cannot be read at all. The message says what it is and what to do. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean otherKind;

  public Refusal(String message) {
    this(message, false);
  }

  private Refusal(String message, boolean otherKind) {
    super(message);
    this.otherKind = otherKind;
  }

  /** For a file that holds no table at all, as opposed to one that is damaged or too large. */
  public static Refusal otherKind(String message) {
    return new Refusal(message, true);
  }

  public boolean isOtherKind() {
    return otherKind;
  }

  public static Refusal damaged(String detail) {
    return new Refusal(
        "This workbook is damaged or its copy broke off ("
            + detail
            + "): copy it again, or open it in Excel and save it as .xlsx.");
  }
}
