package lotwise.cells;

/** The file cannot be read at all. The message says what it is and what to do. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }

  public static Refusal damaged(String detail) {
    return new Refusal(
        "This workbook is damaged or its copy broke off ("
            + detail
            + "): copy it again, or open it in Excel and save it as .xlsx.");
  }
}
