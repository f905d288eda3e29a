package lotwise.model.lotsizing.rules;

import java.util.Arrays;
import lotwise.model.lotsizing.problem.Supply;

/** One order cycle for all of a supplier's items, from the EOQ formula on their summed costs. */
final class CommonCycle {
  static final int OFF_CYCLE = -1;

  private CommonCycle() {}

  /** For each period of the cycle the next one, or the number of periods. */
  static int[] of(Buyers buyers, int supplier, double jointCost) {
    int periods = buyers.problem().periods();
    double fixed = jointCost;
    double holding = 0;
    int start = periods;
    boolean[] open = new boolean[periods];
    for (int item : buyers.regulars()[supplier]) {
      NetRequirements needs = buyers.needs().get(item);
      int firstSlot = needs.item().firstSlotWith(supplier);
      Supply supply = needs.item().supplyOf(firstSlot);
      double demand = needs.point().meanDemand();
      fixed += demand > 0 ? supply.orderCost().mean() : 0;
      holding += demand * needs.point().typicalHolding();
      double[] wanted = buyers.wanted().get(item);
      int latest = periods;
      for (int period = 0; period < periods; period++) {
        if (needs.largest()[firstSlot + period] > 0) {
          open[period] = true;
          boolean inTime = supply.arrival(period) == 0 || wanted[supply.arrival(period) - 1] <= 0;
          latest = inTime || latest == periods ? period : latest;
        }
      }
      start = Math.min(start, latest);
    }
    // The whole number of periods with the least cost per period: fixed / n + holding (n - 1) / 2.
    int length = 1;
    while (length < periods && holding * length * (length + 1) < 2 * fixed) {
      length++;
    }
    int[] next = new int[periods];
    Arrays.fill(next, OFF_CYCLE);
    for (int period = start; period < periods; period = next[period]) {
      next[period] = Math.min(periods, period + length);
      while (next[period] < periods && !open[next[period]]) {
        next[period]++;
      }
    }
    return next;
  }
}
