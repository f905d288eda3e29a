package lotwise.model.reorderpoint;

import lotwise.model.Amounts;

/**
 * Branch and bound on boxes of (Q, R) for the position trigger. By each period a policy has ordered
 * the least multiple of Q above R plus the net demand so far, so one pass over the periods bounds a
 * whole box. The work depends on the shape of the demand, hardly on its size.
 */
final class PositionSearch extends PolicySearch {
  /** By period: the most that demand so far has passed the opening stock, rounded down. */
  private final double[] shortfall;

  private final double cheapestOrder;

  /** From this point on, one lot less would order alike and never be short. */
  private final long safePoint;

  private final long step;

  PositionSearch(Item item) {
    super(item);
    step = item.step();
    shortfall = new double[periods];
    double safe = Math.max(0, unaided[0]);
    for (int period = 0; period < periods; period++) {
      shortfall[period] =
          Math.max(period > 0 ? shortfall[period - 1] : -NEVER, Amounts.floor(-unaided[period]));
      safe =
          Math.max(
              safe,
              period >= item.leadTime()
                  ? -unaided[period] - shortfall[period - item.leadTime()]
                  : 0);
    }
    safePoint = (long) Math.ceil(safe) + 1;
    cheapestOrder = item.orderCost().values().min().orElse(0);
  }

  @Override
  void search() {
    long highest = safePoint + item.largestLot();
    explore(
        item.smallestLot(),
        item.largestLot(),
        -1,
        highest,
        bound(item.smallestLot(), item.largestLot(), -1, highest));
  }

  private void explore(
      long firstLot, long lastLot, long firstPoint, long anyLastPoint, double bound) {
    long lastPoint = Math.min(anyLastPoint, safePoint + lastLot);
    if (firstLot == lastLot && firstPoint == anyLastPoint) {
      offer(new Policy(firstLot, firstPoint), bound);
      return;
    }
    if (firstPoint > lastPoint || !worthExploring(bound, firstLot, firstPoint)) {
      return;
    }
    // A change of Q shifts each later order by that much more, until their timing is wholly
    // unknown.
    double lots = Math.max(1, (shortfall[periods - 1] + lastPoint) / (2.0 * firstLot));
    boolean byLot =
        firstLot < lastLot
            && Math.min(lots * (lastLot - firstLot), (double) lastLot) >= lastPoint - firstPoint;
    if (firstLot == lastLot && firstPoint == lastPoint) {
      explore(
          firstLot,
          lastLot,
          firstPoint,
          lastPoint,
          bound(firstLot, lastLot, firstPoint, lastPoint));
      return;
    }
    long lowLot =
        byLot
            ? Math.min(
                lastLot - step,
                Math.max(firstLot, (long) Math.sqrt((double) firstLot * lastLot) / step * step))
            : lastLot;
    long lowPoint = byLot ? lastPoint : Math.floorDiv(firstPoint + lastPoint, 2);
    long highLot = byLot ? lowLot + step : firstLot;
    long highPoint = byLot ? firstPoint : lowPoint + 1;
    double low = bound(firstLot, lowLot, firstPoint, lowPoint);
    double high = bound(highLot, lastLot, highPoint, lastPoint);
    if (low <= high) {
      explore(firstLot, lowLot, firstPoint, lowPoint, low);
      explore(highLot, lastLot, highPoint, lastPoint, high);
    } else {
      explore(highLot, lastLot, highPoint, lastPoint, high);
      explore(firstLot, lowLot, firstPoint, lowPoint, low);
    }
  }

  /** No valid policy in the box costs less. For a single policy it is the cost itself. */
  private double bound(long firstLot, long lastLot, long firstPoint, long lastPoint) {
    double small = (double) firstLot;
    double large = (double) lastLot;
    double perSmall = 1 / small;
    double perLarge = 1 / large;
    double cutoff = cutoff();
    int lead = item.leadTime();
    double cost = 0;
    double missed = 0;
    double mostBefore = 0;
    double mostAtLastOrder = 0;
    double shortfallAtLastOrder = NEVER;
    for (int placed = -Math.min(lead, periods); placed < periods && cost <= cutoff; placed++) {
      double fewest = 0;
      double most = 0;
      double least = 0;
      double greatest = 0;
      if (placed >= 0) {
        double low = firstPoint + shortfall[placed];
        double high = lastPoint + shortfall[placed];
        fewest = low < 0 ? 0 : (long) ((low + 0.5) * perLarge) + 1;
        most = high < 0 ? 0 : (long) ((high + 0.5) * perSmall) + 1;
        least = larger(fewest * small, low + 1);
        greatest = high < 0 ? 0 : smaller(most * large, high + large);
        if (fewest > mostAtLastOrder || shortfall[placed] - shortfallAtLastOrder >= large) {
          cost += fewest > mostBefore ? item.orderCost().at(placed) : cheapestOrder;
          mostAtLastOrder = most;
          shortfallAtLastOrder = shortfall[placed];
        }
        mostBefore = most;
      }
      int period = placed < 0 ? placed + Math.min(lead, periods) : placed + lead;
      if (period < periods) {
        double base = unaided[period];
        // With two possible counts of lots, the stock cannot lie between them.
        cost +=
            most == fewest + 1 && fewest * large < most * small
                ? smaller(
                    cheapest(period, base + least, base + fewest * large),
                    cheapest(period, base + most * small, base + greatest))
                : cheapest(period, base + least, base + greatest);
        missed +=
            mostMissed == NEVER
                ? 0
                : Math.max(0, Math.min(item.demand()[period], -base - greatest));
      }
    }
    return missed > mostMissed ? NEVER : cost;
  }

  /** The lowest cost of an allowed closing stock in this range. */
  private double cheapest(int period, double from, double to) {
    if (from > to || from > highestStock || to < lowestStock[period]) {
      return NEVER;
    }
    return from > 0 ? holding[period] * from : to < 0 ? -backorder[period] * to : 0;
  }

  // Math.min and Math.max are slower, since they must mind NaN and the sign of zero.
  private static double smaller(double one, double other) {
    return one < other ? one : other;
  }

  private static double larger(double one, double other) {
    return one > other ? one : other;
  }
}
