package lotwise.model.lotsizing.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.model.Comparison;
import lotwise.model.Cores;
import lotwise.model.Textbook;
import lotwise.model.lotsizing.evaluate.Breach;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.problem.LagCosts;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.rules.Buyers;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.rules.Rule;

/** The simple rules replayed on a problem, and the textbook EOQ, to compare a plan with. */
public record Rivals(Problem problem, List<NetRequirements> needs, List<Comparison.Rival> results) {
  public static Rivals of(Problem problem) {
    List<NetRequirements> needs = NetRequirements.ofAll(problem);
    Buyers buyers = Buyers.of(problem, needs);
    return new Rivals(
        problem, needs, Cores.map(Rule.values().length, at -> replay(buyers, Rule.values()[at])));
  }

  private static Comparison.Rival replay(Buyers buyers, Rule rule) {
    Problem problem = buyers.problem();
    Evaluation figures = Evaluator.evaluate(problem, Plan.of(rule.orders(buyers)));
    String breaks =
        figures.breaches().stream()
            .map(
                breach ->
                    breach.rule() == Breach.Rule.LIMIT
                        ? "the limit on " + problem.limits().get(breach.subject()).name()
                        : breach.rule().label())
            .distinct()
            .collect(Collectors.joining(", "));
    return new Comparison.Rival(
        rule.label(),
        rule.isEoqBased(),
        figures.costs(),
        breaks.isEmpty() ? "" : "breaks " + breaks);
  }

  /**
   * The plan of the cheapest rule that keeps all rules, if it is cheaper than this evaluated one.
   */
  public Optional<Plan> betterThan(Evaluation figures) {
    return IntStream.range(0, results.size())
        .filter(at -> results.get(at).isValid())
        .filter(at -> !figures.isValid() || Comparison.saving(results.get(at), figures.costs()) < 0)
        .boxed()
        .min(Comparator.comparingDouble(at -> results.get(at).costs().total()))
        .map(at -> Rule.values()[at].plan(problem, needs));
  }

  public Comparison comparison() {
    return new Comparison(
        problem.items().stream().map(Sku::code).toList(),
        problem.items().stream().map(this::textbook).toList(),
        results);
  }

  /**
   * With lag costs it follows the paper: the horizon as one period, at the costs of the longest
   * lag.
   */
  private Textbook textbook(Sku item) {
    StockPoint point = item.point();
    Supply supply = item.cheapest();
    double orderCost = supply.orderCost().mean() + problem.supplierOf(supply).jointCost().mean();
    if (!point.lags().isGiven()) {
      return Textbook.of(
          point.meanDemand(),
          orderCost,
          point.typicalHolding(),
          point.typicalBackorder(),
          problem.periods());
    }
    LagCosts lags = point.lags();
    int lag = lags.longestListed();
    Textbook whole =
        Textbook.of(
            point.meanDemand() * problem.periods(),
            orderCost,
            lags.pricesHolding() ? lags.held(lag) : lag * point.holding().mean(),
            lags.pricesLateness() && point.safetyStock().isZero()
                ? lags.late(lag)
                : lag * point.typicalBackorder(),
            1);
    return new Textbook(
        whole.lot(),
        whole.peakStock(),
        whole.peakBacklog(),
        whole.orders(),
        whole.cycle() * problem.periods(),
        whole.cost());
  }
}
