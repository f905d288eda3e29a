package lotwise.model;

/**
 * The textbook EOQ of one item, with planned backorders where they are allowed. A lot is infinite
 * where holding or being late is free, and 0 where ordering is.
 */
public record Textbook(
    double lot, double peakStock, double peakBacklog, double orders, double cycle, double cost) {
  /**
   * Applies the formulas to rates per period.
   *
   * @param backorder NaN where backorders are forbidden
   */
  public static Textbook of(
      double demand, double orderCost, double holding, double backorder, double periods) {
    if (demand <= 0) {
      return new Textbook(0, 0, 0, 0, Double.NaN, 0);
    }
    double stocked =
        Double.isNaN(backorder) || holding == 0 ? 1 : backorder / (holding + backorder);
    double lot = orderCost == 0 ? 0 : Math.sqrt(2 * orderCost * demand / (holding * stocked));
    double cost = periods * Math.sqrt(2 * orderCost * demand * holding * stocked);
    return new Textbook(
        lot,
        stocked == 0 ? 0 : lot * stocked,
        stocked == 1 ? 0 : lot * (1 - stocked),
        periods * demand / lot,
        lot / demand,
        cost);
  }
}
