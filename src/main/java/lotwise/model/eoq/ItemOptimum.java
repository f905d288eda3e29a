package lotwise.model.eoq;

import java.util.List;

/**
 * The exact minimum of one item's priced cost over a region. With swing u and peak K the cost is
 *
 * <pre>a/u + (hK² + b(u - K)²)/2u + p(u - K)/u + λK</pre>
 *
 * which need not be convex. So every point is tried at which it can be least: the stationary one
 * inside, and the best on each edge. Between two such points the cost has no other dip, so the best
 * whole number of packs lies next to one of them.
 */
final class ItemOptimum {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Item item;
  private final Region region;
  private final double weight;
  private double ordering;
  private double holding;
  private double late;
  private double penalty;
  private double perPeak;
  private double leastSwing;
  private double bestValue;
  private double bestSwing;
  private double bestPeak;

  private ItemOptimum(Item item, Region region, double weight) {
    this.item = item;
    this.region = region;
    this.weight = weight;
  }

  /**
   * Finds the best choice.
   *
   * @param weight what the item's own cost counts: 1, or 0 to ask only how little it can use
   */
  static Choice of(Problem problem, int at, Region region, double[] multipliers, double weight) {
    Item item = problem.items().get(at);
    if (item.demand() == 0) {
      return new Choice(0, item.listPrice(), 0, 0, 0, 0, 0);
    }
    ItemOptimum optimum = new ItemOptimum(item, region, weight);
    Choice best = optimum.inTier(problem.limits(), at, multipliers, region.firstTier());
    for (int tier = region.firstTier() + 1; tier <= region.lastTier(); tier++) {
      Choice other = optimum.inTier(problem.limits(), at, multipliers, tier);
      best = other.priced() < best.priced() ? other : best;
    }
    return best;
  }

  private Choice inTier(List<Limit> limits, int at, double[] multipliers, int tier) {
    double from = tier == 0 ? 0 : item.breaks().from()[tier - 1];
    double price = item.price(from);
    double perOrder = weight * item.orderCost();
    double fixed = weight * price * item.demand();
    perPeak = 0;
    for (int resource = 0; resource < multipliers.length; resource++) {
      Limit limit = limits.get(resource);
      perPeak += multipliers[resource] * limit.use(at, price, 0, 1, 0);
      perOrder += multipliers[resource] * limit.use(at, price, 0, 0, 1);
      fixed += multipliers[resource] * limit.use(at, price, item.demand(), 0, 0);
    }
    double flow = item.demand() * item.stockedShare();
    ordering = perOrder * flow;
    holding = weight * item.holdingAt(price);
    late = weight * item.lateCost();
    penalty = weight * item.latePenalty() * item.demand();
    leastSwing = Math.max(region.leastSwing(), from * item.stockedShare());
    minimise();
    double orders = flow / bestSwing;
    double charged =
        perPeak * bestPeak
            + (perOrder > weight * item.orderCost()
                ? (perOrder - weight * item.orderCost()) * orders
                : 0);
    return new Choice(
        tier,
        price,
        bestSwing,
        bestPeak,
        orders,
        weight * price * item.demand() + bestValue - charged,
        fixed + bestValue);
  }

  private void minimise() {
    bestValue = NEVER;
    double plain =
        clamp(
            Math.sqrt(2 * ordering / (holding + 2 * perPeak)),
            Math.max(leastSwing, region.leastPeak()),
            Math.min(region.mostSwing(), region.mostPeak()));
    consider(plain, plain);
    if (!item.mayBeLate()) {
      return;
    }
    double both = holding + late;
    double inside =
        Math.sqrt(
            (2 * ordering * both - penalty * penalty)
                / (late * both - (late - perPeak) * (late - perPeak)));
    withSwing(clamp(inside, leastSwing, region.mostSwing()));
    withSwing(leastSwing);
    withSwing(region.mostSwing());
    withPeak(region.leastPeak());
    withPeak(region.mostPeak());
  }

  private void withSwing(double swing) {
    if (swing > 0 && swing < NEVER) {
      consider(swing, bestPeakFor(swing));
    }
  }

  private double bestPeakFor(double swing) {
    return clamp(
        (penalty + (late - perPeak) * swing) / (holding + late),
        region.leastPeak(),
        Math.min(swing, region.mostPeak()));
  }

  private void withPeak(double peak) {
    if (peak < NEVER) {
      double rising = ordering + (holding + late) * peak * peak / 2 - penalty * peak;
      consider(
          clamp(Math.sqrt(2 * rising / late), Math.max(leastSwing, peak), region.mostSwing()),
          peak);
    }
  }

  /** A value that is not a number has no pull either way, and takes the low end. */
  private static double clamp(double value, double low, double high) {
    return value > high ? high : value > low ? value : low;
  }

  private void consider(double swing, double peak) {
    double pack = item.lots().pack();
    if (pack == 0 || swing == NEVER) {
      compare(swing, peak);
      return;
    }
    double packs = Math.floor(swing / item.stockedShare() / pack);
    for (int more = 0; more <= 1; more++) {
      double whole = (packs + more) * pack * item.stockedShare();
      // An edge of the region may be this very lot, but for rounding.
      double inside = clamp(whole, leastSwing, region.mostSwing());
      if (Math.abs(inside - whole) <= 1e-12 * whole) {
        compare(inside, item.mayBeLate() ? bestPeakFor(inside) : inside);
      }
    }
  }

  private void compare(double swing, double peak) {
    if (swing < leastSwing
        || swing > region.mostSwing()
        || peak < region.leastPeak()
        || peak > swing
        || peak > region.mostPeak()) {
      return;
    }
    double owed = swing - peak;
    double value =
        peak == NEVER
            ? holding + perPeak > 0 ? NEVER : 0
            : swing == NEVER
                ? late > 0 ? NEVER : penalty + perPeak * peak
                : swing == 0
                    ? ordering > 0 ? NEVER : 0
                    : (ordering + (holding * peak * peak + late * owed * owed) / 2 + penalty * owed)
                            / swing
                        + perPeak * peak;
    if (value < bestValue * (1 - 1e-14)) {
      bestValue = value;
      bestSwing = swing;
      bestPeak = peak == NEVER ? 0 : peak;
    }
  }
}
