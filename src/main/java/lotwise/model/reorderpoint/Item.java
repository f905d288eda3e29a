package lotwise.model.reorderpoint;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import lotwise.input.Series;
import lotwise.model.Amounts;

/**
 * One item's history, terms and costs.
 *
 * @param step every lot is a multiple of this
 * @param smallestLot a multiple of the step
 * @param backorder NaN where it may not be short
 * @param limits those that apply
 */
record Item(
    String code,
    Trigger trigger,
    double[] demand,
    double onHand,
    int leadTime,
    long step,
    long smallestLot,
    double maxOrder,
    Series unitCost,
    Series orderCost,
    Series holding,
    Series backorder,
    Map<Limit, Double> limits) {
  int periods() {
    return demand.length;
  }

  double totalDemand() {
    double total = 0;
    for (double quantity : demand) {
      total += Math.max(0, quantity);
    }
    return total;
  }

  /** Without a Max order, lots run up to the total demand. */
  long largestLot() {
    double most = Double.isFinite(maxOrder) ? maxOrder : Amounts.ceil(totalDemand());
    return Math.max(smallestLot, step * (long) Amounts.floor(most / (double) step));
  }

  double limit(Limit limit) {
    return limits.getOrDefault(limit, Double.POSITIVE_INFINITY);
  }

  /** The lowest closing stock that is allowed in a period. */
  double lowestStock(int period) {
    boolean forbidden = period >= leadTime && Double.isNaN(backorder.at(period));
    return -Math.min(
        limit(Limit.MAX_BACKLOG), forbidden ? limit(Limit.SHORTAGE) : Double.POSITIVE_INFINITY);
  }

  Item withLimits(Map<Limit, Double> others) {
    return new Item(
        code,
        trigger,
        demand,
        onHand,
        leadTime,
        step,
        smallestLot,
        maxOrder,
        unitCost,
        orderCost,
        holding,
        backorder,
        others);
  }

  Item withLimit(Limit limit, double value) {
    Map<Limit, Double> changed = new HashMap<>(limits);
    changed.put(limit, value);
    return withLimits(changed);
  }

  /** The same item with only the start of its history. */
  Item firstPeriods(int count) {
    return new Item(
        code,
        trigger,
        Arrays.copyOf(demand, count),
        onHand,
        leadTime,
        step,
        smallestLot,
        maxOrder,
        unitCost,
        orderCost,
        holding,
        backorder,
        limits);
  }
}
