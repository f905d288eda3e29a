package lotwise.report;

/** A cell's emphasis. */
public enum Look {
  NORMAL,
  BOLD,
  MUTED,
  LINK,
  TITLE,
  HEADER,
  SUBHEADER,
  /** The header of a column that must be filled in. */
  ESSENTIAL,
  GOOD,
  CAUTION,
  ALERT;

  public boolean isHeader() {
    return this == HEADER || this == SUBHEADER || this == ESSENTIAL;
  }
}
