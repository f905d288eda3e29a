package lotwise.model.lotsizing.solve.item;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.rules.NetRequirements;

/**
 * The levels that a cheapest plan of one item can pass through.
 *
 * <p>Once it is settled which periods order at which price, the rest is a network flow with convex
 * costs. In a corner solution each level is one at which the stock cost bends, give or take orders
 * of a special size: a minimum, a maximum or a price break. Those are few, however large the
 * demand.
 */
final class Levels {
  private static final int MOST_STATES = 30_000_000;
  private static final int MOST_STATES_WITH_TERMS = 8_000_000;

  private Levels() {}

  /** The levels at which the stock cost bends, rising from 0. Empty if there are too many. */
  static double[] bends(NetRequirements needs, boolean peaksPriced) {
    StockPoint point = needs.point();
    DoubleStream.Builder levels = DoubleStream.builder().add(0);
    double top = 0;
    for (int period = needs.firstArrival(); period < needs.periods(); period++) {
      double floor = needs.floor()[period];
      double net = needs.net()[period];
      levels.add(floor);
      for (int rank = 0; rank < point.errors().count(period); rank++) {
        addAround(needs, net + point.errors().at(period, rank), floor, levels);
      }
      if (peaksPriced) {
        addAround(needs, net - point.demand().at(period), floor, levels);
      }
      top = Math.max(top, Math.max(floor, net + point.errors().largest(period)));
    }
    for (double ceiling : needs.ceiling()) {
      levels.add(ceiling < top ? ceiling : 0);
    }
    double[] all = levels.build().toArray();
    double[] distinct = distinct(all, all.length);
    return (long) distinct.length * needs.item().slots() > MOST_STATES ? new double[0] : distinct;
  }

  private static void addAround(
      NetRequirements needs, double bend, double floor, DoubleStream.Builder levels) {
    if (bend > floor) {
      levels.add(needs.roundDown(bend)).add(needs.roundUp(bend));
    }
  }

  /**
   * Whether some supply comes in larger steps than the levels do, which no network flow can say.
   */
  static boolean stepsDiffer(NetRequirements needs) {
    for (Supply supply : needs.item().supplies()) {
      if (supply.rules().step() != needs.step()) {
        return true;
      }
    }
    return false;
  }

  /** The levels under minimum and maximum orders and price breaks. Empty if there are too many. */
  static double[] withTerms(NetRequirements needs, double[] bends, boolean withMinimum) {
    List<Supply> supplies = needs.item().supplies();
    boolean stepsDiffer = stepsDiffer(needs);
    double[] least =
        supplies.stream()
            .flatMapToDouble(supply -> leastSizes(supply, withMinimum))
            .distinct()
            .toArray();
    double widestStep =
        stepsDiffer
            ? supplies.stream().mapToDouble(supply -> supply.rules().step()).max().orElse(0)
            : 0;
    // A last order that passes the top by more than this could be a step smaller, or left out.
    double highest =
        bends[bends.length - 1] + Math.max(widestStep, Arrays.stream(least).max().orElse(0));
    double[] sizes =
        DoubleStream.concat(
                Arrays.stream(least),
                supplies.stream()
                    .flatMapToDouble(
                        supply -> supply.rules().max().values().map(supply.rules()::roundDown)))
            .filter(size -> size > 0 && size <= highest)
            .distinct()
            .toArray();
    int most = MOST_STATES_WITH_TERMS / needs.item().slots();
    double grid =
        needs.step() > 0 ? Amounts.floor(highest / needs.step()) + 1 : Double.POSITIVE_INFINITY;
    double[] sums =
        stepsDiffer
            ? new double[0]
            : sums(
                sizes,
                needs.item().slots(),
                highest,
                (int) (Math.min(2.0 * grid, 4.0 * most) / bends.length));
    if (sums.length == 0) {
      return grid > most
          ? sums
          : IntStream.range(0, (int) grid)
              .mapToDouble(steps -> Amounts.tidy(steps * needs.step()))
              .toArray();
    }
    double[] levels = new double[2 * bends.length * sums.length];
    int count = 0;
    for (double bend : bends) {
      for (double sum : sums) {
        levels[count++] = bend + sum <= highest + noise(highest) ? Amounts.tidy(bend + sum) : 0;
        levels[count++] = Math.max(0, Amounts.tidy(bend - sum));
      }
    }
    double[] distinct = distinct(levels, count);
    return distinct.length > most ? new double[0] : distinct;
  }

  /** The sizes from which an order is allowed, or cheaper. */
  private static DoubleStream leastSizes(Supply supply, boolean withMinimum) {
    OrderRules rules = supply.rules();
    return DoubleStream.concat(
            rules.min().values().filter(min -> withMinimum),
            supply.prices().breaks().stream().mapToDouble(Prices.Break::from))
        .filter(size -> size > rules.step())
        .map(rules::roundUp);
  }

  /** What up to that many orders of these sizes can add up to. Empty if there are too many. */
  private static double[] sums(double[] sizes, int orders, double highest, int most) {
    Set<Double> all = new HashSet<>(Set.of(0.0));
    List<Double> newest = List.of(0.0);
    for (int order = 0; order < orders && !newest.isEmpty(); order++) {
      List<Double> next = new ArrayList<>();
      for (double sum : newest) {
        for (double size : sizes) {
          if (sum + size <= highest + noise(highest) && all.add(Amounts.tidy(sum + size))) {
            next.add(Amounts.tidy(sum + size));
          }
        }
        if (all.size() > most) {
          return new double[0];
        }
      }
      newest = next;
    }
    return all.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Levels this close are the same. */
  static double noise(double level) {
    return 5e-9 + 2e-12 * level;
  }

  private static double[] distinct(double[] levels, int count) {
    Arrays.sort(levels, 0, count);
    int kept = 1;
    for (int at = 1; at < count; at++) {
      if (levels[at] > levels[kept - 1] + noise(levels[at]) / 2) {
        levels[kept++] = levels[at];
      }
    }
    return Arrays.copyOf(levels, kept);
  }
}
