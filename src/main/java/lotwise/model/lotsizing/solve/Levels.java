package lotwise.model.lotsizing.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.Item;
import lotwise.model.lotsizing.OrderRules;
import lotwise.model.lotsizing.rules.Needs;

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
  static double[] bends(Needs needs, boolean peaksPriced) {
    Item item = needs.item();
    OrderRules rules = item.rules();
    double[] levels = new double[5 * needs.periods() + 1];
    int count = 1;
    for (int period = needs.firstArrival(); period < needs.periods(); period++) {
      double net = needs.net()[period];
      levels[count++] = needs.floor()[period];
      if (net > needs.floor()[period]) {
        levels[count++] = rules.roundDown(net);
        levels[count++] = rules.roundUp(net);
      }
      double empty = net - item.demand()[period];
      if (peaksPriced && empty > needs.floor()[period]) {
        levels[count++] = rules.roundDown(empty);
        levels[count++] = rules.roundUp(empty);
      }
    }
    double[] distinct = distinct(levels, count);
    return (long) distinct.length * needs.periods() > MOST_STATES ? new double[0] : distinct;
  }

  /** The levels under minimum and maximum orders and price breaks. Empty if there are too many. */
  static double[] withTerms(Needs needs, double[] bends, boolean withMinimum) {
    OrderRules rules = needs.item().rules();
    double top = bends[bends.length - 1];
    double[] floors =
        DoubleStream.concat(
                rules.min().values().filter(min -> withMinimum),
                Arrays.stream(needs.item().breaks().from()))
            .filter(size -> size > rules.step())
            .map(rules::roundUp)
            .distinct()
            .toArray();
    double highest = top + Arrays.stream(floors).max().orElse(0);
    double[] sizes =
        DoubleStream.concat(Arrays.stream(floors), rules.max().values().map(rules::roundDown))
            .filter(size -> size > 0 && size <= highest)
            .distinct()
            .toArray();
    int most = MOST_STATES_WITH_TERMS / needs.periods();
    double grid =
        rules.step() > 0 ? Amounts.floor(highest / rules.step()) + 1 : Double.POSITIVE_INFINITY;
    double[] sums =
        sums(
            sizes,
            needs.periods(),
            highest,
            (int) (Math.min(2.0 * grid, 4.0 * most) / bends.length));
    if (sums.length == 0) {
      return grid > most
          ? sums
          : IntStream.range(0, (int) grid)
              .mapToDouble(steps -> Amounts.tidy(steps * rules.step()))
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
