package lotwise.model.lotsizing.replan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.input.EarlierPlan;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.Series;
import lotwise.model.lotsizing.RandomProblems;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.solve.LotSizer;
import lotwise.model.lotsizing.solve.Planned;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.testing.Sheets;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StabilityTest {
  private static final int PERIODS = 6;
  private static final Budget BUDGET = Budget.ofSeconds(20, 0);

  private static Inputs inputs(Problem problem) {
    return Sheets.of(
            "[Periods]",
            "Item|Holding cost|P1|P2|P3|P4|P5|P6",
            problem.items().stream()
                .map(item -> item.code() + "|1|0|0|0|0|0|0")
                .collect(Collectors.joining("\n")))
        .inputs(new Messages());
  }

  private static Baseline baseline(Problem problem, Plan plan) {
    List<EarlierPlan.Order> orders = new ArrayList<>();
    for (int at = 0; at < plan.items(); at++) {
      Sku item = problem.item(at);
      for (int slot : item.byArrival(plan.orders(at))) {
        orders.add(
            new EarlierPlan.Order(
                at,
                problem.supplierOf(item.supplyOf(slot)).name(),
                item.periodOf(slot),
                Math.min(PERIODS, item.arrivalOf(slot)),
                plan.quantity(at, slot),
                0));
      }
    }
    return new Baseline(
        new EarlierPlan(inputs(problem), orders, Map.of()), inputs(problem), problem);
  }

  private static Problem shaken(Problem problem, Random random) {
    return problem.withItems(
        problem.items().stream()
            .map(
                item ->
                    item.with(
                        item.point()
                            .withDemand(
                                Series.of(
                                    PERIODS,
                                    period ->
                                        Math.max(
                                            0,
                                            item.point().demand().at(period)
                                                + random.nextInt(-1, 2))),
                                item.point().errors())))
            .toList());
  }

  private static int kept(Problem problem, Plan plan, Plan earlier) {
    return IntStream.range(0, plan.items())
        .map(
            at ->
                Math.min(
                    1,
                    Fences.firstDifference(problem.item(at), plan.orders(at), earlier.orders(at))))
        .sum();
  }

  @Property(tries = 40, seed = "1")
  void planStaysValidAndWithinTheAllowanceAndKeepsNoLessOfTheFirstPeriod(@ForAll long seed) {
    Problem then = RandomProblems.of(seed, 3, PERIODS, 12, 0.2, true, 1);
    Problem now = shaken(then, new Random(seed));
    Baseline baseline = baseline(now, LotSizer.solve(then, BUDGET, Optional.empty()).plan());
    Planned cheapest = LotSizer.solve(now, BUDGET, Optional.of(baseline.plan()));
    Assume.that(cheapest.figures().isValid());
    Plan steady = new Stability(now, baseline, cheapest, 0.05, LotSizer::solve).keep(BUDGET);
    Evaluation figures = Evaluator.evaluate(now, steady);
    assertThat(figures.breaches()).isEmpty();
    assertThat(figures.costs().total() - cheapest.validCost())
        .isBetween(-1e-6, 0.05 * (cheapest.validCost() - cheapest.proof().unavoidable()) + 1e-9);
    assertThat(kept(now, steady, baseline.plan()))
        .isGreaterThanOrEqualTo(kept(now, cheapest.plan(), baseline.plan()));
  }
}
