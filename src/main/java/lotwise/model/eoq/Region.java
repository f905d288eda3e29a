package lotwise.model.eoq;

import java.util.List;

/**
 * The policies still open to one item on a branch of the search: ranges of its price tier, of the
 * swing (peak stock plus backlog), and of its peak stock.
 */
record Region(
    int firstTier,
    int lastTier,
    double leastSwing,
    double mostSwing,
    double leastPeak,
    double mostPeak) {
  static Region all(Problem problem, int at) {
    Item item = problem.items().get(at);
    // Well beyond what any limit allows, so that it keeps a lot finite without taking the limit's
    // place.
    double mostPeak =
        problem.limits().stream()
            .filter(Limit::onStock)
            .mapToDouble(
                limit ->
                    (4 * limit.amount() + 1)
                        / limit.use(at, item.price(Double.POSITIVE_INFINITY), 0, 1, 0))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double leastSwing = item.lots().smallest() * item.stockedShare();
    // The smallest lot stays open even if it cannot fit, so that there is a nearest policy.
    return new Region(
        0,
        item.breaks().count(),
        leastSwing,
        item.lots().largest() * item.stockedShare(),
        0,
        Math.max(mostPeak, leastSwing));
  }

  /** Two regions that part these two choices, or none if they are the same. */
  List<Region> between(Choice one, Choice other) {
    if (one.tier() != other.tier()) {
      int tier = Math.min(one.tier(), other.tier());
      return List.of(
          new Region(firstTier, tier, leastSwing, mostSwing, leastPeak, mostPeak),
          new Region(tier + 1, lastTier, leastSwing, mostSwing, leastPeak, mostPeak));
    }
    double peak = (one.peak() + other.peak()) / 2;
    // Halfway in the number of orders, which is finite even where the item is never stocked.
    double swing = 2 / (1 / one.swing() + 1 / other.swing());
    double peaksApart = peak > 0 ? Math.abs(one.peak() - other.peak()) / peak : 0;
    double swingsApart =
        swing > 0 && Double.isFinite(swing)
            ? Math.abs(1 / one.swing() - 1 / other.swing()) * swing
            : 0;
    if (Math.max(peaksApart, swingsApart) < 1e-7) {
      return List.of();
    }
    return peaksApart >= swingsApart
        ? List.of(
            new Region(firstTier, lastTier, leastSwing, mostSwing, leastPeak, peak),
            new Region(firstTier, lastTier, leastSwing, mostSwing, peak, mostPeak))
        : List.of(
            new Region(firstTier, lastTier, leastSwing, swing, leastPeak, mostPeak),
            new Region(firstTier, lastTier, swing, mostSwing, leastPeak, mostPeak));
  }
}
