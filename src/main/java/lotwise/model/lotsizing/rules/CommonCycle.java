package lotwise.model.lotsizing.rules;

import java.util.Arrays;
import java.util.List;
import lotwise.model.lotsizing.Item;

/** One order cycle for all of a supplier's items, from the EOQ formula on their summed costs. */
final class CommonCycle {
  private CommonCycle() {}

  /** For each period of the cycle the next one, or the number of periods; -1 for all others. */
  static int[] of(List<Needs> items, double jointCost, int periods) {
    double fixed = jointCost;
    double holding = 0;
    int start = periods;
    boolean[] open = new boolean[periods];
    for (Needs needs : items) {
      Item item = needs.item();
      fixed += item.meanDemand() > 0 ? item.orderCost().mean() : 0;
      holding += item.meanDemand() * item.typicalHolding();
      double[] wanted = needs.withoutShortage();
      int latest = periods;
      for (int period = 0; period + item.leadTime() < periods; period++) {
        open[period] |= needs.largest()[period] > 0;
        boolean inTime = period + item.leadTime() == 0 || wanted[period + item.leadTime() - 1] <= 0;
        latest = inTime && needs.largest()[period] > 0 ? period : latest;
      }
      start = Math.min(start, latest);
    }
    // The whole number of periods with the least cost per period: fixed / n + holding (n - 1) / 2.
    int length = 1;
    while (length < periods && holding * length * (length + 1) < 2 * fixed) {
      length++;
    }
    int[] next = new int[periods];
    Arrays.fill(next, -1);
    for (int period = start; period < periods; period = next[period]) {
      next[period] = Math.min(periods, period + length);
      while (next[period] < periods && !open[next[period]]) {
        next[period]++;
      }
    }
    return next;
  }
}
