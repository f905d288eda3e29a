package lotwise.model.reorderpoint;

import java.util.PriorityQueue;
import java.util.stream.IntStream;
import lotwise.model.Amounts;

/**
 * Branch and bound on boxes of (Q, R) for the position trigger. By each period a policy has ordered
 * the least multiple of Q above R plus the net demand so far, so one pass over the periods bounds a
 * whole box. The work depends on the shape of the demand far more than on its size.
 */
final class PositionSearch extends PolicySearch {
  private static final int DIVE_EVERY = 200;
  private static final int MOST_OPEN = 500_000;

  /** By period: the most that demand so far has passed the opening stock, rounded down. */
  private final double[] shortfall;

  private final double[] orderCost;
  private final double cheapestOrder;

  /** From this point on, one lot less would order alike and never be short. */
  private final long safePoint;

  private final long step;
  private final PriorityQueue<Box> open = new PriorityQueue<>();

  /** Policies from the first lot and point to the last, of which none costs less than the bound. */
  private record Box(long firstLot, long lastLot, long firstPoint, long lastPoint, double bound)
      implements Comparable<Box> {
    @Override
    public int compareTo(Box other) {
      int byBound = Double.compare(bound, other.bound);
      return byBound != 0
          ? byBound
          : firstLot != other.firstLot
              ? Long.compare(firstLot, other.firstLot)
              : Long.compare(firstPoint, other.firstPoint);
    }
  }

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
    orderCost = IntStream.range(0, periods).mapToDouble(item.orderCost()::at).toArray();
    cheapestOrder = item.orderCost().values().min().orElse(0);
  }

  @Override
  void search() {
    open.add(box(item.smallestLot(), item.largestLot(), -1, Long.MAX_VALUE));
    for (long taken = 0; !open.isEmpty(); taken++) {
      // Lowest bound first wastes least work. A dive now and then finds policies and saves memory.
      explore(open.remove(), taken % DIVE_EVERY == 0 || open.size() > MOST_OPEN);
    }
  }

  private Box box(long firstLot, long lastLot, long firstPoint, long anyLastPoint) {
    long lastPoint = Math.min(anyLastPoint, safePoint + lastLot);
    return new Box(
        firstLot,
        lastLot,
        firstPoint,
        lastPoint,
        firstPoint > lastPoint ? NEVER : bound(firstLot, lastLot, firstPoint, lastPoint));
  }

  private void explore(Box box, boolean dive) {
    long firstLot = box.firstLot();
    long lastLot = box.lastLot();
    long firstPoint = box.firstPoint();
    long lastPoint = box.lastPoint();
    if (firstLot == lastLot && firstPoint == lastPoint) {
      offer(new Policy(firstLot, firstPoint), box.bound());
      return;
    }
    if (!worthExploring(box.bound(), firstLot, firstPoint)) {
      return;
    }
    // A change of Q shifts each later order by that much more, until their timing is wholly
    // unknown.
    double lots = Math.max(1, (shortfall[periods - 1] + lastPoint) / (2.0 * firstLot));
    boolean byLot =
        firstLot < lastLot
            && Math.min(lots * (lastLot - firstLot), (double) lastLot) >= lastPoint - firstPoint;
    long lot =
        Math.min(
            lastLot - step,
            Math.max(firstLot, (long) Math.sqrt((double) firstLot * lastLot) / step * step));
    long point = Math.floorDiv(firstPoint + lastPoint, 2);
    Box low =
        byLot
            ? box(firstLot, lot, firstPoint, lastPoint)
            : box(firstLot, lastLot, firstPoint, point);
    Box high =
        byLot
            ? box(lot + step, lastLot, firstPoint, lastPoint)
            : box(firstLot, lastLot, point + 1, lastPoint);
    boolean lowFirst = low.bound() <= high.bound();
    follow(lowFirst ? low : high, dive);
    follow(lowFirst ? high : low, open.size() > MOST_OPEN);
  }

  private void follow(Box box, boolean atOnce) {
    if (atOnce) {
      explore(box, true);
    } else if (box.bound() <= cutoff() && box.bound() < NEVER) {
      open.add(box);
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
    double fewestBefore = 0;
    double mostBefore = 0;
    double mostAtLastOrder = 0;
    double shortfallAtLastOrder = NEVER;
    // A second bound, for boxes in which each period has at most two possible counts of lots. It
    // follows both, so that the orders of one side are not combined with the stock of the other.
    double ifFewest = 0;
    double ifMost = 0;
    boolean twoCounts = true;
    for (int period = 0; period < Math.min(lead, periods); period++) {
      cost += cheapest(period, unaided[period], unaided[period]);
      missed += Math.max(0, Math.min(item.demand()[period], -unaided[period]));
    }
    double beforeArrivals = cost;
    for (int placed = 0; placed < periods && cost <= cutoff; placed++) {
      double low = firstPoint + shortfall[placed];
      double high = lastPoint + shortfall[placed];
      double fewest = low < 0 ? 0 : (long) ((low + 0.5) * perLarge) + 1;
      double most = high < 0 ? 0 : (long) ((high + 0.5) * perSmall) + 1;
      if (fewest > mostAtLastOrder || shortfall[placed] - shortfallAtLastOrder >= large) {
        cost += fewest > mostBefore ? orderCost[placed] : cheapestOrder;
        mostAtLastOrder = most;
        shortfallAtLastOrder = shortfall[placed];
      }
      double withFewest = 0;
      double withMost = 0;
      int period = placed + lead;
      if (period < periods) {
        double least = unaided[period] + larger(fewest * small, low + 1);
        double greatest = unaided[period] + (high < 0 ? 0 : smaller(most * large, high + large));
        // With two possible counts of lots, the stock cannot lie between them.
        boolean apart = most == fewest + 1;
        withFewest =
            cheapest(
                period,
                least,
                apart ? smaller(greatest, unaided[period] + fewest * large) : greatest);
        withMost =
            apart
                ? cheapest(period, larger(least, unaided[period] + most * small), greatest)
                : withFewest;
        cost += smaller(withFewest, withMost);
        missed += mostMissed == NEVER ? 0 : Math.max(0, Math.min(item.demand()[period], -greatest));
      }
      twoCounts &= most <= fewest + 1;
      if (twoCounts) {
        double order = orderCost[placed];
        withFewest +=
            smaller(
                ifFewest + (fewest > fewestBefore ? order : 0),
                fewest < mostBefore ? NEVER : ifMost + (fewest > mostBefore ? order : 0));
        ifMost =
            withMost
                + smaller(
                    ifFewest + (most > fewestBefore ? order : 0),
                    ifMost + (most > mostBefore ? order : 0));
        ifFewest = withFewest;
      }
      fewestBefore = fewest;
      mostBefore = most;
    }
    return missed > mostMissed
        ? NEVER
        : twoCounts ? larger(cost, beforeArrivals + smaller(ifFewest, ifMost)) : cost;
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
