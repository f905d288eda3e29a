package lotwise.model.lotsizing.evaluate;

/**
 * A rule that a plan breaks.
 *
 * @param subject the item, or the supplier for ORDER_VALUE, or the limit for LIMIT
 * @param amount by how much
 */
public record Breach(Rule rule, int subject, int period, double amount) {
  /** The rules of a plan. */
  public enum Rule {
    NEGATIVE("a quantity"),
    MIN_ORDER("Min order"),
    MAX_ORDER("Max order"),
    MULTIPLE("Order multiple"),
    CLOSED("Closed"),
    TOO_LATE("the horizon"),
    FIRM_ORDER("a firm order"),
    ORDER_VALUE("Min order value"),
    STOCK_FLOOR("a stock floor"),
    MAX_STOCK("Max stock"),
    LIMIT("a limit");

    private final String label;

    Rule(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /**
   * Whether the nearest plan of an infeasible problem may have it. No single order may be wrong.
   */
  public boolean isBendable() {
    return rule == Rule.STOCK_FLOOR
        || rule == Rule.MAX_STOCK
        || rule == Rule.LIMIT
        || rule == Rule.ORDER_VALUE;
  }
}
