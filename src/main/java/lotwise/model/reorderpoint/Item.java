package lotwise.model.reorderpoint;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import lotwise.input.Series;
import lotwise.model.Amounts;

/**
 * One item's history, terms and costs.
 *
 * @param grains how many make a unit. Policies, the step and the smallest lot are counted in
 *     grains, so that they are whole also where a pack is not: a pack of 22.68 is 2,268 grains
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
    long grains,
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
    return Math.max(smallestLot, step * (long) Amounts.floor(most * grains / step));
  }

  double units(long counted) {
    return Amounts.tidy((double) counted / grains);
  }

  /** The same item with the grain as its unit, in which searches and replays work. */
  Item inGrains() {
    if (grains == 1) {
      return this;
    }
    Map<Limit, Double> counted = new HashMap<>(limits);
    counted.replaceAll((limit, value) -> limit == Limit.FILL_RATE ? value : value * grains);
    return new Item(
        code,
        trigger,
        Arrays.stream(demand).map(units -> Amounts.tidy(units * grains)).toArray(),
        Amounts.tidy(onHand * grains),
        leadTime,
        1,
        step,
        smallestLot,
        Amounts.tidy(maxOrder * grains),
        unitCost.map(cost -> cost / grains),
        orderCost,
        holding.map(cost -> cost / grains),
        backorder.map(cost -> cost / grains),
        counted);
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
        grains,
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
        grains,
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
