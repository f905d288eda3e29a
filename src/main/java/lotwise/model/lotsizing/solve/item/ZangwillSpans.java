package lotwise.model.lotsizing.solve.item;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.problem.Term;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.method.Method;
import org.jspecify.annotations.Nullable;

/**
 * An item without terms, for which only the order periods need choosing. By Zangwill's theorem a
 * cheapest plan serves each demand whole, from the order just before it or just after, so the cost
 * between two consecutive orders depends on nothing else.
 */
public final class ZangwillSpans {
  /** Stock and rounding count only as far as the net requirements still rise in whole steps. */
  public static final Method METHOD =
      Method.supporting(
          Term.ORDER_COST,
          Term.ON_HAND,
          Term.OPEN_ORDERS,
          Term.RETURNS,
          Term.LEAD_TIME,
          Term.SAFETY_STOCK,
          Term.BACKORDERS,
          Term.LAG_COSTS,
          Term.ORDER_MULTIPLE,
          Term.ROUNDED_DEMAND);

  private final StockPoint item;
  private final OrderRules rules;
  private final int lead;
  private final int periods;
  private final boolean mayBeLate;

  /** What each period adds to the level that is needed. */
  private final double[] need;

  private final double fixedCost;

  /**
   * Running sums: of the rates per period, of the need, and of the need times each of the first
   * two.
   */
  private final double[] held;

  private final double[] late;
  private final double[] units;
  private final double[] unitsHeld;
  private final double[] unitsLate;

  private ZangwillSpans(NetRequirements needs, boolean mayBeLate) {
    Supply supply = needs.item().supplies().get(0);
    this.item = needs.point();
    this.rules = supply.rules();
    this.lead = supply.arrival(0);
    this.periods = needs.periods();
    this.mayBeLate = mayBeLate;
    need = new double[periods];
    held = new double[periods + 1];
    late = new double[periods + 1];
    units = new double[periods + 1];
    unitsHeld = new double[periods + 1];
    unitsLate = new double[periods + 1];
    double fixed = 0;
    for (int period = 0; period < periods; period++) {
      double level = mayBeLate ? Math.max(0, needs.net()[period]) : needs.floor()[period];
      double backorder =
          Double.isNaN(item.backorder().at(period)) ? 0 : item.backorder().at(period);
      double stock = level - needs.net()[period];
      fixed += stock > 0 ? stock * item.holding().at(period) : -stock * backorder;
      need[period] = level - units[period];
      held[period + 1] = held[period] + item.holding().at(period);
      late[period + 1] = late[period] + backorder;
      units[period + 1] = level;
      unitsHeld[period + 1] = unitsHeld[period] + need[period] * held[period];
      unitsLate[period + 1] = unitsLate[period] + need[period] * late[period];
    }
    fixedCost = fixed + units[periods] * supply.price(0, 0);
  }

  /** The item's spans, or null if it has terms or costs for which they would not be exact. */
  public static @Nullable ZangwillSpans of(NetRequirements needs) {
    StockPoint item = needs.point();
    int last = needs.periods() - 1;
    if (!METHOD.covers(Term.in(needs.item()))
        || needs.firstArrival() > last
        || needs.unreachable(last) > Amounts.TOLERANCE) {
      return null;
    }
    boolean mayBeLate = last > 0 && item.stockFloor(0) < 0;
    double step = needs.step();
    for (int period = 0; period <= last; period++) {
      double net = needs.net()[period];
      boolean falls = period > 0 && net < needs.net()[period - 1] && needs.net()[period - 1] > 0;
      if ((period < last
              ? item.stockFloor(period) < 0 != mayBeLate
              : mayBeLate && item.stockFloor(last) > 0)
          || (mayBeLate && (falls || (step > 0 && net > 0 && !Amounts.isWhole(net / step))))) {
        return null;
      }
    }
    return item.lags().isGiven() && !lagsAllowSpans(needs, mayBeLate)
        ? null
        : new ZangwillSpans(needs, mayBeLate);
  }

  /** With lags, nothing may be in stock that was not ordered for a demand, and no cost may fall. */
  private static boolean lagsAllowSpans(NetRequirements needs, boolean mayBeLate) {
    StockPoint item = needs.point();
    IntPredicate exact =
        period ->
            item.knownSupply(period) == 0
                && (mayBeLate || needs.floor()[period] == needs.net()[period]);
    return IntStream.range(0, needs.periods()).allMatch(exact)
        && item.safetyStock().isZero()
        && item.lags().neverFall();
  }

  /** What the item costs whichever periods order. */
  double fixedCost() {
    return fixedCost;
  }

  /**
   * Adds the cost of the demands between each two consecutive order periods.
   *
   * @param costs at [a + 1][b - a - 1] for orders in a and b; a is -1 for the start, b the number
   *     of periods for the end
   */
  public void addTo(double[][] costs) {

    for (int first = -1; first < periods; first++) {
      int from = first < 0 ? 0 : Math.min(periods, first + lead);
      double[] row = costs[first + 1];
      int next =
          first < 0 || !mayBeLate || item.lags().isGiven()
              ? first + 1
              : addBetweenArrivals(row, first);
      int split = from;
      for (; next <= periods; next++) {
        int to = next == periods ? periods : Math.min(periods, next + lead);
        split = first < 0 ? 0 : split(from, to, split);
        row[next - first - 1] += cost(from, split, to);
      }
    }
  }

  /**
   * The usual case of {@link #split} and {@link #cost} in one tight loop, since a catalogue spends
   * most of its solve time here. Returns the first order period that it has not covered.
   */
  private int addBetweenArrivals(double[] row, int first) {
    int from = first + lead;
    if (from >= periods) {
      return first + 1;
    }
    double heldFrom = held[from];
    double before = heldFrom * units[from] - unitsHeld[from];
    int split = from;
    for (int to = from + 1; to < periods; to++) {
      double lateTo = late[to];
      while (split < to && held[split] + late[split] <= lateTo + heldFrom) {
        split++;
      }
      row[to - from - 1] +=
          before
              + unitsHeld[split]
              + unitsLate[split]
              - (heldFrom + lateTo) * units[split]
              + lateTo * units[to]
              - unitsLate[to];
    }
    return periods - lead;
  }

  /** The first period, from the given one on, that is cheaper to serve late than from stock. */
  private int split(int from, int to, int start) {
    if (!mayBeLate || to == periods) {
      return to;
    }
    int split = start;
    if (item.lags().isGiven()) {
      while (split < to && item.carryCost(from, split) <= item.carryCost(to, split)) {
        split++;
      }
    } else {
      while (split < to && held[split] - held[from] <= late[to] - late[split]) {
        split++;
      }
    }
    return split;
  }

  private double cost(int from, int split, int to) {
    double waiting = units[to] - units[split];
    if (waiting > 0 && (!mayBeLate || to == periods)) {
      return Double.POSITIVE_INFINITY;
    }
    if (item.lags().isGiven()) {
      double cost = 0;
      for (int period = from; period < to; period++) {
        cost += need[period] * item.carryCost(period < split ? from : to, period);
      }
      return cost;
    }
    return unitsHeld[split]
        - unitsHeld[from]
        - held[from] * (units[split] - units[from])
        + late[to] * waiting
        - (unitsLate[to] - unitsLate[split]);
  }

  /** The quantities when orders are placed in these periods, given in rising order. */
  public double[] quantities(int[] orderPeriods) {
    int[] usable = Arrays.stream(orderPeriods).filter(period -> period + lead < periods).toArray();
    double[] quantities = new double[periods];
    double level = 0;
    for (int at = 0; at < usable.length; at++) {
      int from = usable[at] + lead;
      double reached =
          units[split(from, at + 1 < usable.length ? usable[at + 1] + lead : periods, from)];
      quantities[usable[at]] = rules.roundUp(reached - level);
      level = reached;
    }
    return quantities;
  }
}
