package lotwise.model.reorderpoint;

import java.util.Arrays;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import lotwise.model.Amounts;

/**
 * The exact search for the crossing trigger. It walks through the periods and splits the (Q, R)
 * plane wherever the stock is low for some policies and not for others. Within a final piece all
 * policies order in the same periods, and their cost is convex in Q.
 *
 * <p>A piece is bounded by its periods so far and by the Wagner-Whitin cost of the rest, with any
 * opening stock and any lots. No (Q, R) policy has that freedom, so none costs less.
 */
final class CrossingSearch extends PolicySearch {
  private static final long NONE = Long.MAX_VALUE / 4;

  /** By the number k of lots that have arrived: R - kQ lies between these. */
  private final long[] atLeast;

  private final long[] atMost;
  private final boolean[] orders;
  private final int[] arrived;

  /** By period: what it and the later ones cost at least, with any opening stock and any lots. */
  private final double[] stillToPay;

  private final long step;

  CrossingSearch(Item item) {
    super(item);
    step = item.step();
    atLeast = new long[periods + 1];
    atMost = new long[periods + 1];
    Arrays.fill(atLeast, 1, atLeast.length, -NONE);
    Arrays.fill(atMost, NONE);
    orders = new boolean[periods];
    arrived = new int[periods];
    stillToPay = new double[periods + 1];
    double[] levels = Arrays.stream(unaided).map(stock -> -stock).sorted().toArray();
    double[] cost = new double[periods];
    for (int period = periods - 1; period >= 0; period--) {
      double order =
          period >= item.leadTime() ? item.orderCost().at(period - item.leadTime()) : NEVER;
      double cheapest = NEVER;
      for (int level = periods - 1; level >= 0; level--) {
        double stock = levels[level] + unaided[period];
        cost[level] +=
            stock < -Amounts.TOLERANCE && lowestStock[period] >= -Amounts.TOLERANCE
                ? NEVER
                : stockCost(period, stock);
        cheapest = Math.min(cheapest, cost[level]);
        cost[level] = Math.min(cost[level], cheapest + order);
      }
      stillToPay[period] = cheapest;
    }
  }

  @Override
  void search() {
    walk(0, item.smallestLot(), item.largestLot(), false);
  }

  private void walk(int period, long firstLot, long lastLot, boolean wasLow) {
    if (period == periods) {
      finish(firstLot, lastLot);
      return;
    }
    int lots =
        (period > 0 ? arrived[period - 1] : 0)
            + (period >= item.leadTime() && orders[period - item.leadTime()] ? 1 : 0);
    arrived[period] = lots;
    long first = Math.max(firstLot, leastLot(lots, lowestStock[period] - unaided[period]));
    long last = Math.min(lastLot, mostLot(lots, highestStock - unaided[period]));
    long edge = (long) Amounts.ceil(unaided[period]);
    long lastIfLow = last;
    long firstIfHigh = first;
    for (int earlier = 0; earlier <= lots && first <= last; earlier++) {
      lastIfLow =
          atMost[earlier] == NONE
              ? lastIfLow
              : Math.min(lastIfLow, mostLot(lots - earlier, (double) (atMost[earlier] - edge)));
      firstIfHigh =
          atLeast[earlier] == -NONE
              ? firstIfHigh
              : Math.max(
                  firstIfHigh, leastLot(lots - earlier, (double) (atLeast[earlier] - edge + 1)));
    }
    boolean splits = first <= lastIfLow && firstIfHigh <= last;
    if (splits
        && !worthExploring(costUpTo(period, first, last) + stillToPay[period + 1], first, 0)) {
      return;
    }
    if (firstIfHigh <= last) {
      long old = atMost[lots];
      atMost[lots] = Math.min(old, edge - 1);
      orders[period] = false;
      walk(period + 1, firstIfHigh, last, false);
      atMost[lots] = old;
    }
    if (first <= lastIfLow) {
      long old = atLeast[lots];
      atLeast[lots] = Math.max(old, edge);
      orders[period] = !wasLow;
      walk(period + 1, first, lastIfLow, true);
      atLeast[lots] = old;
    }
  }

  /** The least allowed Q for which so many lots make at least that amount. */
  private long leastLot(int lots, double amount) {
    return amount <= 0
        ? 0
        : lots == 0 ? NONE : step * (long) Math.ceil(amount / ((double) lots * step));
  }

  private long mostLot(int lots, double amount) {
    return amount < 0
        ? -1
        : lots == 0 || amount == NEVER ? NONE : step * (long) (amount / ((double) lots * step));
  }

  /**
   * The least that the periods so far cost for lots in this range, counting orders as they arrive.
   */
  private double costUpTo(int last, long firstLot, long lastLot) {
    double cost = 0;
    for (int period = 0; period <= last; period++) {
      double low = unaided[period] + (double) arrived[period] * firstLot;
      double high = unaided[period] + (double) arrived[period] * lastLot;
      cost += low > 0 ? holding[period] * low : high < 0 ? -backorder[period] * high : 0;
      cost +=
          period >= item.leadTime() && orders[period - item.leadTime()]
              ? item.orderCost().at(period - item.leadTime())
              : 0;
    }
    return cost;
  }

  private void finish(long firstLot, long lastLot) {
    int last = periods - 1;
    double onTheWay =
        IntStream.range(Math.max(0, periods - item.leadTime()), periods)
            .filter(period -> orders[period])
            .mapToDouble(item.orderCost()::at)
            .sum();
    long served =
        mostMissed == NEVER
            ? firstLot
            : firstWhere(firstLot, lastLot + step, lot -> missed(lot) <= mostMissed);
    if (served > lastLot || costUpTo(last, served, lastLot) + onTheWay > cutoff()) {
      return;
    }
    long lot =
        firstWhere(
            served,
            lastLot,
            size ->
                costUpTo(last, size + step, size + step)
                    >= costUpTo(last, size, size) * (1 - 1e-13));
    long point =
        IntStream.rangeClosed(0, arrived[last])
            .mapToLong(lots -> atLeast[lots] + lots * lot)
            .max()
            .orElse(0);
    offer(new Policy(lot, point), costUpTo(last, lot, lot) + onTheWay);
  }

  private double missed(long lot) {
    return IntStream.range(0, periods)
        .mapToDouble(
            period ->
                Math.max(
                    0,
                    Math.min(
                        item.demand()[period], -unaided[period] - (double) arrived[period] * lot)))
        .sum();
  }

  /** The first lot from which on the test holds, by halving; the last one if no earlier does. */
  private long firstWhere(long firstLot, long lastLot, LongPredicate test) {
    long low = firstLot / step;
    long high = lastLot / step;
    while (low < high) {
      long middle = (low + high) / 2;
      if (test.test(middle * step)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low * step;
  }
}
