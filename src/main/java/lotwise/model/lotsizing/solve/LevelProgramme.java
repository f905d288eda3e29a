package lotwise.model.lotsizing.solve;

import java.util.Arrays;
import lotwise.input.Series;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.Item;
import lotwise.model.lotsizing.rules.Needs;

/** The dynamic programme for one item: the cheapest way to each level, period by period. */
final class LevelProgramme {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int KEPT_STATES = 1 << 20;
  private static final ThreadLocal<int[]> SPARE = ThreadLocal.withInitial(() -> new int[0]);

  private final Needs needs;
  private final double[] levels;
  private final Charges charges;
  private final Terms terms;
  private final double noise;

  /** By period and level: the level before that period's arrival. */
  private final int[] cameFrom;

  private double[] before;
  private double[] after;
  private int[] window = new int[0];

  /** The levels that have been reached and are still allowed lie from here up to there. */
  private int lowest;

  private int highest;

  /** Which of the item's terms count. Leaving some out gives a bound, on far fewer levels. */
  enum Terms {
    /** Any quantity may be ordered, always at the lowest price. */
    NONE,
    ALL_BUT_MINIMUM,
    ALL
  }

  LevelProgramme(Needs needs, double[] levels, Charges charges, Terms terms) {
    this.needs = needs;
    this.levels = levels;
    this.charges = charges;
    this.terms = terms;
    noise = Levels.noise(levels[levels.length - 1]);
    before = new double[levels.length];
    after = new double[levels.length];
    int states = levels.length * needs.periods();
    cameFrom = states <= SPARE.get().length ? SPARE.get() : new int[states];
    if (cameFrom.length <= KEPT_STATES) {
      SPARE.set(cameFrom);
    }
  }

  ItemPlan solve(Series holding, Series backorder) {
    int periods = needs.periods();
    int lead = needs.item().leadTime();
    Arrays.fill(before, 1, levels.length, NEVER);
    for (int period = 0; period < periods; period++) {
      int reachedFrom = lowest;
      while (lowest < levels.length && levels[lowest] < needs.floor()[period] - noise) {
        lowest++;
      }
      if (isOpen(period - lead)) {
        order(period - lead, period * levels.length, reachedFrom);
      }
      if (lowest > highest) {
        return ItemPlan.NONE;
      }
      carry(period, charges.weight * holding.at(period), charges.weight * backorder.at(period));
    }
    int best = lowest;
    for (int level = lowest; level <= highest; level++) {
      best = before[level] < before[best] ? level : best;
    }
    double cost = before[best];
    if (cost == NEVER) {
      return ItemPlan.NONE;
    }
    double[] quantities = new double[periods];
    for (int period = periods - 1; period >= lead; period--) {
      if (isOpen(period - lead)) {
        int previous = cameFrom[period * levels.length + best];
        double quantity = levels[best] - levels[previous];
        double step = needs.item().rules().step();
        quantities[period - lead] =
            Amounts.tidy(step > 0 ? step * Math.rint(quantity / step) : quantity);
        best = previous;
      }
    }
    return new ItemPlan(cost, quantities);
  }

  private boolean isOpen(int placed) {
    return placed >= 0 && charges.perOrder[placed] < NEVER;
  }

  private void order(int placed, int offset, int from) {
    Item item = needs.item();
    for (int level = lowest; level < levels.length; level++) {
      after[level] = level <= highest ? before[level] : NEVER;
      cameFrom[offset + level] = level;
    }
    if (terms != Terms.NONE) {
      double smallest = terms == Terms.ALL ? item.rules().smallest(placed) : 0;
      orderAt(placed, offset, from, smallest, item.price(placed, smallest));
      for (double tier : item.breaks().from()) {
        if (tier > smallest && item.price(placed, tier) < item.price(placed, smallest)) {
          orderAt(placed, offset, from, tier, item.price(placed, tier));
        }
      }
    } else {
      orderAt(placed, offset, from, 0, item.price(placed, NEVER));
    }
    double[] spare = before;
    before = after;
    after = spare;
    highest = levels.length - 1;
  }

  /** Tries every order of at least that size at that price, by a running or a sliding minimum. */
  private void orderAt(int placed, int offset, int from, double smallest, double price) {
    double unit = price * charges.priceFactor[placed] + charges.perUnit[placed];
    double fixed = charges.perOrder[placed];
    double least = Math.max(smallest - noise, noise / 4);
    boolean capped = terms != Terms.NONE || charges.mostOrdered[placed] < needs.largest()[placed];
    double most = capped ? charges.mostOrdered[placed] + noise : NEVER;
    if (most < levels[levels.length - 1]) {
      orderWithin(offset, from, least, most, unit, fixed);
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
      int offset, int from, double least, double most, double unit, double fixed) {
    window = window.length == 0 ? new int[levels.length] : window;
    int head = 0;
    int tail = 0;
    int next = from;
    for (int level = lowest; level < levels.length; level++) {
      for (; next <= highest && levels[next] <= levels[level] - least; next++) {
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

  private void carry(int period, double holding, double backorder) {
    double net = needs.net()[period];
    int level = lowest;
    for (; level <= highest && levels[level] < net; level++) {
      before[level] += backorder * (net - levels[level]);
    }
    for (; level <= highest; level++) {
      before[level] += holding * (levels[level] - net);
    }
    double empty = net - needs.item().demand()[period];
    double perPeakUnit = charges.perPeakUnit[period];
    for (level = highest;
        level >= lowest && levels[level] > empty + charges.mostAtPeak[period] + noise;
        level--) {
      before[level] = NEVER;
    }
    for (; perPeakUnit > 0 && level >= lowest && levels[level] > empty; level--) {
      before[level] += perPeakUnit * (levels[level] - empty);
    }
  }
}
