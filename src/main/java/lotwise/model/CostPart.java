package lotwise.model;

import java.util.Locale;

/** What a plan's cost is made of. */
public enum CostPart {
  PURCHASE("Purchases"),
  ORDERING("Ordering"),
  HOLDING("Holding"),
  BACKORDER("Backorders"),
  OVERUSE("Overuse"),
  LOST_SALES("Lost sales"),
  MAKING("Making"),
  SETUP("Setups and machines");

  private final String label;

  CostPart(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** The name in JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
