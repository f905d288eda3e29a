package lotwise.model.lotsizing.solve.item;

import java.util.Arrays;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.LagCosts;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.rules.NetRequirements;

/**
 * The dynamic programme over the total ordered so far, after Florian and Klein: the cheapest way to
 * each level, slot by slot in the order of arrival. It is exact if its levels hold those of a
 * cheapest plan, which {@link Levels} sees to.
 */
final class LevelProgramme {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** A thread keeps a table of up to this size for its next item. */
  private static final int KEPT_STATES = 1 << 20;

  private static final int WORK_PER_PERIOD = 30;

  private static final ThreadLocal<int[]> SPARE = ThreadLocal.withInitial(() -> new int[0]);

  private final NetRequirements needs;
  private final Sku item;
  private final int[] slots;
  private final double[] levels;
  private final Charges charges;
  private final Terms terms;
  private final double noise;

  /** By slot, as they arrive, and level: the level before that slot's order. */
  private final int[] cameFrom;

  private long steps;
  private double[] before;
  private double[] after;
  private int[] window = new int[0];

  /** The levels that have been reached and are still allowed lie from here up to there. */
  private int lowest;

  private int highest;

  /** Which of the item's terms count. Leaving some out gives a bound, on far fewer levels. */
  enum Terms {
    /** Any number of common steps may be ordered, always at the lowest price. */
    NONE,
    ALL_BUT_MINIMUM,
    ALL
  }

  LevelProgramme(
      NetRequirements needs, int[] slots, double[] levels, Charges charges, Terms terms) {
    this.needs = needs;
    this.item = needs.item();
    this.slots = slots;
    this.levels = levels;
    this.charges = charges;
    this.terms = terms;
    noise = Levels.noise(levels[levels.length - 1]);
    before = new double[levels.length];
    after = new double[levels.length];
    int states = levels.length * slots.length;
    cameFrom = states <= SPARE.get().length ? SPARE.get() : new int[states];
    if (cameFrom.length <= KEPT_STATES) {
      SPARE.set(cameFrom);
    }
  }

  ItemPlan solve() {
    Arrays.fill(before, 1, levels.length, NEVER);
    int next = 0;
    for (int period = 0; period < needs.periods(); period++) {
      for (; next < slots.length && item.arrivalOf(slots[next]) == period; next++) {
        int reachedFrom = lowest;
        if (next + 1 == slots.length || item.arrivalOf(slots[next + 1]) > period) {
          raiseFloor(period);
        }
        if (charges.isOpen(slots[next])) {
          order(slots[next], next * levels.length, reachedFrom);
        }
      }
      raiseFloor(period);
      if (lowest > highest) {
        return ItemPlan.NONE;
      }
      carry(period);
    }
    int best = lowest;
    for (int level = lowest; level <= highest; level++) {
      best = before[level] < before[best] ? level : best;
    }
    return before[best] == NEVER ? ItemPlan.NONE : new ItemPlan(before[best], ordersTo(best));
  }

  /** The work that it took. */
  long steps() {
    return steps;
  }

  private void raiseFloor(int period) {
    while (lowest < levels.length && levels[lowest] < needs.floor()[period] - noise) {
      lowest++;
    }
  }

  private double[] ordersTo(int last) {
    double[] orders = new double[item.slots()];
    double step = needs.step();
    int level = last;
    for (int at = slots.length - 1; at >= 0; at--) {
      if (charges.isOpen(slots[at])) {
        int previous = cameFrom[at * levels.length + level];
        double quantity = levels[level] - levels[previous];
        orders[slots[at]] = Amounts.tidy(step > 0 ? step * Math.rint(quantity / step) : quantity);
        level = previous;
      }
    }
    return orders;
  }

  private void order(int slot, int offset, int from) {
    for (int level = lowest; level < levels.length; level++) {
      after[level] = level <= highest ? before[level] : NEVER;
      cameFrom[offset + level] = level;
    }
    Supply supply = item.supplyOf(slot);
    int placed = item.periodOf(slot);
    if (terms != Terms.NONE) {
      double smallest = terms == Terms.ALL ? supply.rules().smallest(placed) : 0;
      orderAt(slot, offset, from, smallest, supply.price(placed, smallest));
      for (Prices.Break tier : supply.prices().breaks()) {
        if (tier.from() > smallest
            && supply.price(placed, tier.from()) < supply.price(placed, smallest)) {
          orderAt(slot, offset, from, tier.from(), supply.price(placed, tier.from()));
        }
      }
    } else {
      orderAt(slot, offset, from, 0, supply.prices().lowest(placed));
    }
    double[] spare = before;
    before = after;
    after = spare;
    highest = levels.length - 1;
  }

  /** Tries every order of at least that size at that price, by a running or a sliding minimum. */
  private void orderAt(int slot, int offset, int from, double smallest, double price) {
    steps += 2L * (levels.length - lowest);
    double unit = charges.unitCost(slot, price);
    double fixed = charges.perOrder[slot];
    double least = Math.max(smallest - noise, noise / 4);
    boolean capped = terms != Terms.NONE || charges.mostOrdered[slot] < needs.largest()[slot];
    double most = capped ? charges.mostOrdered[slot] + noise : NEVER;
    // Where the supplies' packs differ the levels are a grid, and an order skips whole packs of it.
    double step = item.supplyOf(slot).rules().step();
    int stride =
        terms == Terms.ALL && step != needs.step() ? (int) Math.rint(step / needs.step()) : 1;
    if (most < levels[levels.length - 1] || stride > 1) {
      for (int first = from; first < from + stride && first <= highest; first++) {
        orderWithin(offset, first, stride, least, most, unit, fixed);
      }
      return;
    }
    double cheapest = NEVER;
    int start = 0;
    int next = from;
    for (int level = lowest; level < levels.length; level++) {
      for (double reach = levels[level] - least; next <= highest && levels[next] <= reach; next++) {
        double cost = before[next] - unit * levels[next];
        if (cost <= cheapest) {
          cheapest = cost;
          start = next;
        }
      }
      double cost = cheapest + unit * levels[level] + fixed;
      if (cost < after[level]) {
        after[level] = cost;
        cameFrom[offset + level] = start;
      }
    }
  }

  private void orderWithin(
      int offset, int from, int stride, double least, double most, double unit, double fixed) {
    window = window.length == 0 ? new int[levels.length] : window;
    int head = 0;
    int tail = 0;
    int next = from;
    for (int level = lowest + Math.floorMod(from - lowest, stride);
        level < levels.length;
        level += stride) {
      for (; next <= highest && levels[next] <= levels[level] - least; next += stride) {
        double cost = before[next] - unit * levels[next];
        while (tail > head && before[window[tail - 1]] - unit * levels[window[tail - 1]] >= cost) {
          tail--;
        }
        window[tail++] = next;
      }
      while (tail > head && levels[window[head]] < levels[level] - most) {
        head++;
      }
      double cost =
          tail > head
              ? before[window[head]] + unit * (levels[level] - levels[window[head]]) + fixed
              : NEVER;
      if (cost < after[level]) {
        after[level] = cost;
        cameFrom[offset + level] = window[head];
      }
    }
  }

  private void carry(int period) {
    StockPoint point = item.point();
    LagCosts lags = point.lags();
    int outcomes = point.errors().count(period);
    steps += WORK_PER_PERIOD + (long) outcomes * (highest - lowest);
    double late = lags.pricesLateness() ? lags.leastLatePerPeriod() : point.backorder().at(period);
    double holding =
        charges.weight
            * (lags.pricesHolding() ? lags.leastHeldPerPeriod() : point.holding().at(period))
            / outcomes;
    double backorder = Double.isNaN(late) ? 0 : charges.weight * late / outcomes;
    for (int rank = 0; rank < outcomes; rank++) {
      double net = needs.net()[period] + point.errors().at(period, rank);
      int level = lowest;
      for (; level <= highest && levels[level] < net; level++) {
        before[level] += backorder * (net - levels[level]);
      }
      for (; level <= highest; level++) {
        before[level] += holding * (levels[level] - net);
      }
    }
    double ceiling = needs.ceiling(period);
    for (int level = highest; level >= lowest && levels[level] > ceiling + noise; level--) {
      before[level] += charges.perExcessUnit * (levels[level] - ceiling);
    }
    double empty = needs.net()[period] - point.demand().at(period);
    double perPeakUnit = charges.perPeakUnit[period];
    int level = highest;
    for (; level >= lowest && levels[level] > empty + charges.mostAtPeak(period) + noise; level--) {
      before[level] = NEVER;
    }
    for (; perPeakUnit > 0 && level >= lowest && levels[level] > empty; level--) {
      before[level] += perPeakUnit * (levels[level] - empty);
    }
  }
}
