package lotwise.input;

/** What a field holds, which decides how it is checked, converted and shown. */
public enum Kind {
  TEXT("text"),
  PERIOD("a period's label, its number, or a date in it"),
  YES_NO("yes or no"),
  CHOICE("one of a list"),
  WHOLE("a whole number"),
  QUANTITY("units"),
  SIGNED_QUANTITY("units, may be negative"),
  NUMBER("a number, may be negative"),
  /** An amount of a resource, in the planner's own unit. */
  AMOUNT("the resource's unit"),
  MONEY("money"),
  MONEY_PER_PERIOD("money per period"),
  QUANTITY_PER_PERIOD("units per period"),
  DURATION("periods"),
  SHARE("a share"),
  SHARE_PER_YEAR("a share per year");

  private final String description;

  Kind(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  public boolean isSigned() {
    return this == SIGNED_QUANTITY || this == NUMBER;
  }

  public boolean isShare() {
    return this == SHARE || this == SHARE_PER_YEAR;
  }

  public boolean isMoney() {
    return this == MONEY || this == MONEY_PER_PERIOD;
  }

  public boolean isTimed() {
    return this == MONEY_PER_PERIOD
        || this == QUANTITY_PER_PERIOD
        || this == DURATION
        || this == SHARE_PER_YEAR;
  }
}
