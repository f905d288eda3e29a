package lotwise.model.lotsizing.solve.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.problem.Term;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.method.Method;
import org.jspecify.annotations.Nullable;

/**
 * A beam search for items that share one production line, on which a MILP solver is slow to find
 * the best plan. It goes back from the last period. Each step picks the items that order, and if
 * they overload the line, one whose lot is partly made earlier. Partial plans are ranked by their
 * regret: how far they have risen above the Lagrangian bound.
 */
public final class LineBeam {
  public static final Method METHOD =
      Method.supporting(
          Term.ORDER_COST,
          Term.ON_HAND,
          Term.OPEN_ORDERS,
          Term.RETURNS,
          Term.LEAD_TIME,
          Term.SAFETY_STOCK,
          Term.ORDER_MULTIPLE,
          Term.ROUNDED_DEMAND,
          Term.PRICE_BY_PERIOD,
          Term.CLOSED,
          Term.ORDER_LIMIT);

  /** Ends the walk through the subsets of items where many are nearly tied. */
  private static final int SUBSETS_PER_PLAN = 3000;

  private final Group group;
  private final Limit line;
  private final double[] prices;
  private final LineItem[] items;
  private final int width;
  private final double[] load;
  private final double[] flipRegret;
  private final long[] hashIfOrders;
  private final long[] hashIfWaits;
  private final int[] byRegret;
  private List<Step> steps = new ArrayList<>();
  private double cutoff;
  private int subsetsLeft;

  /**
   * One period's decisions, after those of the later periods.
   *
   * @param orders one bit for each item that orders
   * @param split the item of which some units are made earlier, or -1
   * @param hash of the levels that it leaves to the earlier periods
   */
  private record Step(
      @Nullable Step later, double regret, long orders, int split, double units, long hash) {}

  /** A step, and the level that each item must reach before it. */
  private record Partial(Step step, double[] levels) {}

  private LineBeam(Group group, double[] prices, int width) {
    this.group = group;
    this.line = group.limits().get(0);
    this.prices = prices;
    this.width = width;
    items =
        IntStream.range(0, group.size())
            .mapToObj(at -> new LineItem(group.needs().get(at), group.charges(at, prices)))
            .toArray(LineItem[]::new);
    load = new double[items.length];
    flipRegret = new double[items.length];
    hashIfOrders = new long[items.length];
    hashIfWaits = new long[items.length];
    byRegret = new int[items.length];
  }

  /** Whether the group is one line whose items fit into the bits of a long. */
  public static boolean fits(Group group) {
    return group.weight() == 1
        && group.size() <= Long.SIZE
        && group.limits().size() == 1
        && METHOD.covers(group.problem().terms());
  }

  /** The best plan that a beam of this width finds at these prices for the line. */
  public static Optional<double[][]> search(
      Group group, double[] prices, int width, BooleanSupplier stop) {
    LineBeam beam = new LineBeam(group, prices, width);
    int periods = group.periods();
    List<Partial> partials =
        List.of(
            new Partial(
                new Step(null, 0, 0, -1, 0, 0),
                Arrays.stream(beam.items).mapToDouble(item -> item.dueBefore[periods]).toArray()));
    for (int period = periods - 1; period >= 0 && !partials.isEmpty(); period--) {
      partials = beam.stepBack(partials, period, stop);
    }
    return partials.stream().findFirst().map(best -> beam.planOf(best.step()));
  }

  private List<Partial> stepBack(List<Partial> partials, int period, BooleanSupplier stop) {
    steps = new ArrayList<>();
    cutoff = Double.MAX_VALUE;
    IdentityHashMap<Step, double[]> levelsOf = new IdentityHashMap<>();
    for (int at = 0; at < partials.size() && partials.get(at).step().regret() < cutoff; at++) {
      if (at % 256 == 0 && stop.getAsBoolean()) {
        return List.of();
      }
      levelsOf.put(partials.get(at).step(), partials.get(at).levels());
      expand(partials.get(at), period);
    }
    narrow();
    return steps.stream()
        .map(
            step ->
                new Partial(
                    step,
                    levelsBefore(step, Objects.requireNonNull(levelsOf.get(step.later())), period)))
        .toList();
  }

  private double[] levelsBefore(Step step, double[] levels, int period) {
    double[] before = levels.clone();
    for (long orders = step.orders(); orders != 0; orders &= orders - 1) {
      int item = Long.numberOfTrailingZeros(orders);
      before[item] = items[item].dueBefore[period] + (item == step.split() ? step.units() : 0);
    }
    return before;
  }

  private void expand(Partial partial, int period) {
    long orders = 0;
    long hash = 0;
    double total = 0;
    for (int at = 0; at < items.length; at++) {
      LineItem item = items[at];
      double level = partial.levels()[at];
      double quantity = level - item.dueBefore[period];
      double waits = item.costBefore(period, level);
      double ordering =
          quantity <= 0
              ? Double.POSITIVE_INFINITY
              : item.costBefore(period, item.dueBefore[period])
                  + item.perOrder[period]
                  + item.perUnit[period] * quantity;
      load[at] = line.uses().get(at).ofOrder(period, quantity, group.item(at).price(period, 0));
      flipRegret[at] = Math.abs(waits - ordering);
      hashIfWaits[at] = hash(at, level);
      hashIfOrders[at] = hash(at, item.dueBefore[period]);
      orders |= ordering < waits ? 1L << at : 0;
      hash += ordering < waits ? hashIfOrders[at] : hashIfWaits[at];
      total += ordering < waits ? load[at] : 0;
      int place = at;
      for (; place > 0 && flipRegret[byRegret[place - 1]] > flipRegret[at]; place--) {
        byRegret[place] = byRegret[place - 1];
      }
      byRegret[place] = at;
    }
    subsetsLeft = SUBSETS_PER_PLAN;
    flip(partial, period, items.length, orders, hash, total, partial.step().regret());
  }

  /** Tries these orders, and then with each of the items up to that rank decided the other way. */
  private void flip(
      Partial partial, int period, int ranks, long orders, long hash, double total, double regret) {
    double over = total - line.amount().at(period);
    if (over <= 1e-9) {
      add(
          new Step(
              partial.step(),
              regret - (prices[period] > 0 ? prices[period] * over : 0),
              orders,
              -1,
              0,
              hash));
    } else {
      split(partial, period, orders, hash, over, regret);
    }
    for (int rank = 0;
        rank < ranks && regret + flipRegret[byRegret[rank]] < cutoff && subsetsLeft-- > 0;
        rank++) {
      int item = byRegret[rank];
      int sign = (orders >> item & 1) == 0 ? 1 : -1;
      flip(
          partial,
          period,
          rank,
          orders ^ (1L << item),
          hash + sign * (hashIfOrders[item] - hashIfWaits[item]),
          total + sign * load[item],
          regret + flipRegret[item]);
    }
  }

  private void split(
      Partial partial, int period, long orders, long hash, double over, double regret) {
    for (long rest = orders; rest != 0; rest &= rest - 1) {
      int at = Long.numberOfTrailingZeros(rest);
      if (load[at] <= over) {
        continue;
      }
      LineItem item = items[at];
      Supply own = group.item(at).supplies().get(0);
      Limit.Use use = line.uses().get(at);
      double each = use.perUnit().at(period) + use.perValue() * own.price(period, 0);
      double units = own.rules().roundUp(over / each);
      double due = item.dueBefore[period];
      if (due + units < partial.levels()[at]) {
        double more =
            item.costBefore(period, due + units)
                - item.costBefore(period, due)
                - item.perUnit[period] * units
                + prices[period] * (units * each - over);
        if (regret + more < cutoff) {
          add(
              new Step(
                  partial.step(),
                  regret + more,
                  orders,
                  at,
                  units,
                  hash - hashIfOrders[at] + hash(at, due + units)));
        }
      }
    }
  }

  private static long hash(int item, double level) {
    long mixed = (Math.round(level * 1e4) + 0x632BE59BD9B4E019L * (item + 1)) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 29);
  }

  private void add(Step step) {
    if (step.regret() < cutoff) {
      steps.add(step);
      if (steps.size() >= 2 * width) {
        narrow();
      }
    }
  }

  /** Keeps the best steps, and of those that leave the same levels only the first. */
  private void narrow() {
    steps.sort(Comparator.comparingDouble(Step::regret));
    Set<Long> seen = new HashSet<>(2 * Math.min(width, steps.size()));
    steps =
        steps.stream()
            .filter(step -> seen.add(step.hash()))
            .limit(width)
            .collect(Collectors.toCollection(ArrayList::new));
    cutoff = steps.size() == width ? steps.get(width - 1).regret() : cutoff;
  }

  private double[][] planOf(Step first) {
    int periods = group.periods();
    List<Step> byPeriod =
        Stream.iterate(first, step -> Objects.requireNonNull(step.later())).limit(periods).toList();
    double[][] quantities = new double[items.length][periods];
    double[] levels = Arrays.stream(items).mapToDouble(item -> item.dueBefore[periods]).toArray();
    for (int period = periods - 1; period >= 0; period--) {
      double[] before = levelsBefore(byPeriod.get(period), levels, period);
      for (int item = 0; item < items.length; item++) {
        quantities[item][period] = Amounts.tidy(levels[item] - before[item]);
      }
      levels = before;
    }
    return quantities;
  }
}
