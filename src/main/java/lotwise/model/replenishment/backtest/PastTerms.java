package lotwise.model.replenishment.backtest;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lotwise.input.Series;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.replenishment.plan.Goal;
import lotwise.model.replenishment.plan.Situation;

/**
 * The terms on which the past is replayed. Closures, firm orders and the planner's forecast belong
 * to the future, so they are left out, and whatever changes by period takes its mean.
 */
final class PastTerms {
  private PastTerms() {}

  /** For every {@code stride}th item. What they share with the others shrinks in proportion. */
  static Situation of(Situation situation, int[] chosen, int stride) {
    Problem all = situation.problem();
    Problem problem = all.restrictedTo(chosen);
    Map<String, Long> sizes = sizes(all);
    Map<String, Long> kept = sizes(problem);
    List<SupplierTerms> suppliers =
        problem.suppliers().stream()
            .map(
                supplier -> {
                  double share =
                      (double) kept.getOrDefault(supplier.name(), 1L)
                          / sizes.getOrDefault(supplier.name(), 1L);
                  return new SupplierTerms(
                      supplier.name(),
                      usual(supplier.jointCost(), share),
                      usual(supplier.minValue(), share),
                      Series.ZERO);
                })
            .toList();
    List<Limit> limits =
        problem.limits().stream()
            .map(
                limit ->
                    limit.with(usual(limit.amount(), 1.0 / stride), usual(limit.overuseCost(), 1)))
            .toList();
    return new Situation(
        problem
            .withItems(problem.items().stream().map(PastTerms::steady).toList())
            .withSuppliers(suppliers)
            .withLimits(limits),
        situation.history().restrictedTo(chosen),
        Collections.nCopies(chosen.length, new double[0]),
        Arrays.stream(chosen)
            .mapToObj(situation.goals()::get)
            .map(goal -> new Goal(goal.shortage(), usual(goal.cost(), 1), goal.service()))
            .toList());
  }

  private static Map<String, Long> sizes(Problem problem) {
    return problem.items().stream()
        .flatMap(item -> item.supplies().stream())
        .collect(
            Collectors.groupingBy(
                supply -> problem.supplierOf(supply).name(), Collectors.counting()));
  }

  private static Sku steady(Sku item) {
    StockPoint point = item.point();
    return item.with(
            point
                .withCosts(usual(point.holding(), 1), usual(point.backorder(), 1), point.lags())
                .withBounds(usual(point.safetyStock(), 1), loosest(point.maxStock())))
        .withEachSupply(PastTerms::steady);
  }

  private static Supply steady(Supply supply) {
    OrderRules rules = supply.rules();
    return Supply.of(
        supply.supplier(),
        supply.arrival(0),
        new OrderRules(
            Series.of(rules.min().least()), loosest(rules.max()), rules.pack(), rules.step()),
        new Prices(
            usual(supply.prices().list(), 1),
            supply.prices().breaks().stream().filter(tier -> tier.price().isConstant()).toList()),
        usual(supply.orderCost(), 1));
  }

  /** The mean, times a share. A limit that holds in only some periods is none. */
  private static Series usual(Series series, double share) {
    return Series.of(series.mean() * share);
  }

  private static Series loosest(Series most) {
    return Series.of(most.values().max().orElse(Double.POSITIVE_INFINITY));
  }
}
