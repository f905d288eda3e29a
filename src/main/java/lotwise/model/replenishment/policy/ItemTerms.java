package lotwise.model.replenishment.policy;

/**
 * The terms of one item, the same in every period.
 *
 * @param leadTime in periods; an order with none serves the period in which it is placed
 * @param shortageCost what {@code shortage} says it is
 * @param smallest the smallest order, a multiple of the step
 * @param step every order is a multiple of this; 0 if any amount will do
 * @param year the periods in a year: no lot is planned to last longer
 */
public record ItemTerms(
    int leadTime,
    double holding,
    double orderCost,
    Shortage shortage,
    double shortageCost,
    double smallest,
    double step,
    double year) {
  /**
   * With lost sales, later orders are placed before a surplus shows, so it lingers. On simulated
   * steady demand with lead times of 1 to 8, a quarter of a period for each period of them did
   * best.
   */
  private static final double LINGERING = 0.25;

  private static final double LONGEST_LINGERING = 2;

  public ItemTerms withShortageCost(double cost) {
    return new ItemTerms(leadTime, holding, orderCost, shortage, cost, smallest, step, year);
  }

  /** The same without any reason to order more than the next period needs. */
  public ItemTerms withoutLots() {
    double unit = isWhole() ? 1 : 0;
    return new ItemTerms(leadTime, holding, 0, shortage, shortageCost, unit, unit, year);
  }

  public boolean isWhole() {
    return step >= 1 && step == Math.rint(step);
  }

  /** What a unit costs that is left over in the period in which it arrives. */
  public double surplusCost() {
    return shortage == Shortage.LOST_SALE
        ? holding * (1 + Math.min(LONGEST_LINGERING, LINGERING * leadTime))
        : holding;
  }

  /** The newsvendor's chance of having enough. */
  public double criticalRatio() {
    return shortageCost / (shortageCost + holding);
  }

  /** The least order that keeps the rules and is at least this much. */
  public double roundUp(double quantity) {
    return Math.max(smallest, step > 0 ? step * Math.ceil(quantity / step - 1e-9) : quantity);
  }

  /** Harris's economic lot for this demand a period, but no more than a year's. */
  public double economicLot(double demand) {
    return orderCost == 0 || demand == 0
        ? 0
        : Math.min(demand * year, Math.sqrt(2 * orderCost * demand / holding));
  }
}
