package lotwise.model.lotsizing;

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
    ORDER_VALUE("Min order value"),
    STOCK_FLOOR("a stock floor"),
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
   * Whether the nearest plan of an infeasible workbook may have it. A minimum order value is missed
   * only where Max order and a price break leave no way to reach it.
   */
  public boolean isBendable() {
    return rule == Rule.STOCK_FLOOR || rule == Rule.LIMIT || rule == Rule.ORDER_VALUE;
  }
}
