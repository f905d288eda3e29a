package lotwise.model.lotsizing.problem;

import lotwise.model.Amounts;

/**
 * The most stock that a plan may leave at each period's end. That is Max stock, except where stock
 * on hand, open orders and firm orders pass it whatever the plan does. There the plan may have
 * ordered only what the periods before could not do without.
 */
public final class StockCeilings {
  private StockCeilings() {}

  public static double[] of(Problem problem, Sku item) {
    StockPoint point = item.point();
    double[] firm = item.arrivals(item.firmOrders());
    double[] ceilings = new double[item.periods()];
    int first = problem.firstArrival(item);
    double unplanned = point.onHand();
    double needed = 0;
    double bought = 0;
    for (int period = 0; period < ceilings.length; period++) {
      unplanned += point.openOrders().at(period) + firm[period] - point.demand().at(period);
      if (period >= first) {
        needed = Math.max(needed, point.stockFloor(period) - unplanned);
        bought +=
            needed > bought + Amounts.TOLERANCE ? smallestLot(item, period, needed - bought) : 0;
      }
      boolean unavoidable = unplanned + needed > point.maxStock().at(period) + Amounts.TOLERANCE;
      ceilings[period] = unavoidable ? unplanned + bought : point.maxStock().at(period);
    }
    return ceilings;
  }

  /** The least that holds this quantity, from a supply that could have delivered by then. */
  private static double smallestLot(Sku item, int period, double quantity) {
    return item.supplies().stream()
        .filter(supply -> supply.arrival(0) <= period)
        .mapToDouble(
            supply -> Math.max(supply.rules().smallest(period), supply.rules().roundUp(quantity)))
        .min()
        .orElse(quantity);
  }
}
