package lotwise.model.lotsizing.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.input.Series;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.Item;
import lotwise.model.lotsizing.rules.Needs;
import lotwise.model.lotsizing.rules.Replay;
import org.jspecify.annotations.Nullable;

/** Plans one item alone under any charges, by the quickest method that is exact for it. */
final class ItemPlanner {
  private static final int LONGEST_WITH_SPANS = 200;

  private final Needs needs;
  private final Item item;
  private final Series holding;
  private final Series backorder;
  private final double[] bends;
  private final @Nullable Spans spans;
  private double @Nullable [] withTerms;
  private double @Nullable [] withBreaks;
  private double @Nullable [][] spanCosts;

  ItemPlanner(Needs needs, boolean peaksPriced) {
    this.needs = needs;
    this.item = needs.item();
    holding = perPeriod(item.lags().held(), item.holding());
    backorder = perPeriod(item.lags().late(), item.backorder().or(0));
    bends = Levels.bends(needs, peaksPriced);
    spans = item.lags().isGiven() && needs.periods() <= LONGEST_WITH_SPANS ? Spans.of(needs) : null;
  }

  /**
   * A cost per period that never passes the one by lag, so that the programme still gives a bound.
   */
  private static Series perPeriod(double[] byLag, Series plain) {
    return byLag.length == 0
        ? plain
        : Series.of(
            IntStream.range(1, byLag.length).mapToDouble(lag -> byLag[lag] / lag).min().orElse(0));
  }

  /** Whether, where no limit is priced, each plan costs just what its bound says. */
  boolean isExact() {
    return item.lags().isGiven()
        ? spans != null
        : bends.length > 0 && (!hasTerms() || levelsWithTerms().length > 0);
  }

  /** Roughly the steps that one plan takes. */
  long work() {
    boolean tight =
        item.rules().min().mean() > item.meanDemand()
            || item.rules().max().mean() < 5 * item.meanDemand();
    long levels =
        bends.length == 0
            ? 0
            : tight
                ? levelsWithTerms().length
                : item.breaks().count() > 0 ? levelsWithBreaks().length : 0;
    return needs.periods() * (10 + bends.length + levels * (1 + item.breaks().count()));
  }

  ItemPlan plan(Charges charges) {
    if (spans != null && charges.isPlain()) {
      spanCosts =
          spanCosts == null ? OrderPath.spanCosts(needs.periods(), Stream.of(spans)) : spanCosts;
      OrderPath path = OrderPath.shortest(spanCosts, period -> charges.perOrder[period]);
      return Double.isFinite(path.cost())
          ? new ItemPlan(path.cost(), spans.quantities(path.periods()))
          : ItemPlan.NONE;
    }
    if (bends.length == 0) {
      return conformed(new ItemPlan(0, new double[needs.periods()]), charges);
    }
    // Most terms do not bind, and without them there are far fewer levels.
    ItemPlan relaxed =
        new LevelProgramme(needs, bends, charges, LevelProgramme.Terms.NONE)
            .solve(holding, backorder);
    if (relaxed.exists()
        && item.breaks().count() > 0
        && !keepsTerms(relaxed.quantities(), true)
        && levelsWithBreaks().length > 0) {
      relaxed =
          new LevelProgramme(
                  needs, levelsWithBreaks(), charges, LevelProgramme.Terms.ALL_BUT_MINIMUM)
              .solve(holding, backorder);
      if (keepsTerms(relaxed.quantities(), false)) {
        return relaxed;
      }
    }
    if (!relaxed.exists() || !hasTerms() || keepsTerms(relaxed.quantities(), true)) {
      return relaxed;
    }
    double[] levels = levelsWithTerms();
    return levels.length > 0
        ? new LevelProgramme(needs, levels, charges, LevelProgramme.Terms.ALL)
            .solve(holding, backorder)
        : conformed(relaxed, charges);
  }

  private boolean hasTerms() {
    return item.breaks().count() > 0 || item.rules().hasMinOrMax();
  }

  private boolean keepsTerms(double[] quantities, boolean atLowestPrice) {
    for (int period = 0; period < quantities.length; period++) {
      double quantity = quantities[period];
      if (quantity > 0
          && (quantity < item.rules().min().at(period)
              || quantity > needs.largest()[period]
              || (atLowestPrice
                  && item.price(period, quantity)
                      > item.price(period, Double.POSITIVE_INFINITY)))) {
        return false;
      }
    }
    return true;
  }

  private double[] levelsWithTerms() {
    withTerms = withTerms == null ? Levels.withTerms(needs, bends, true) : withTerms;
    return withTerms;
  }

  private double[] levelsWithBreaks() {
    withBreaks = withBreaks == null ? Levels.withTerms(needs, bends, false) : withBreaks;
    return withBreaks;
  }

  /**
   * Where the exact programme is too large: the relaxed plan's bound, and that plan fitted to the
   * terms.
   */
  private ItemPlan conformed(ItemPlan relaxed, Charges charges) {
    double[] reached = relaxed.quantities().clone();
    Arrays.parallelPrefix(reached, Double::sum);
    double[] quantities =
        Replay.run(
            needs,
            period -> charges.perOrder[period] < Charges.CLOSED,
            (arrival, until, level) -> reached[arrival - item.leadTime()]);
    double level = 0;
    for (int period = 0; period < quantities.length; period++) {
      level += period >= item.leadTime() ? quantities[period - item.leadTime()] : 0;
      if (level < needs.floor()[period] - Amounts.TOLERANCE) {
        return ItemPlan.NONE;
      }
    }
    return new ItemPlan(relaxed.bound(), quantities);
  }
}
