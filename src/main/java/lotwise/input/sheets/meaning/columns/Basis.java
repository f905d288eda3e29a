package lotwise.input.sheets.meaning.columns;

/** On what a sheet or a column was taken for one of ours, the firmest first. */
public enum Basis {
  NAMES("the Names sheet says so"),
  OUR_NAME("it has our name"),
  SYNONYM("its name is another word for ours"),
  WORDS("the words in its name say so"),
  CONTENTS("its contents fit");

  private final String why;

  Basis(String why) {
    this.why = why;
  }

  public String why() {
    return why;
  }

  /** Whether the planner has said so, as opposed to our having inferred it. */
  public boolean isDeclared() {
    return this == NAMES || this == OUR_NAME || this == SYNONYM;
  }
}
