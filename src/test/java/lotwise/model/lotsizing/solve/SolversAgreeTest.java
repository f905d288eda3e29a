package lotwise.model.lotsizing.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.input.Series;
import lotwise.mip.MipSolver;
import lotwise.model.Deadline;
import lotwise.model.Effort;
import lotwise.model.PriceBreaks;
import lotwise.model.Proof;
import lotwise.model.Status;
import lotwise.model.lotsizing.Breach;
import lotwise.model.lotsizing.Evaluation;
import lotwise.model.lotsizing.Evaluator;
import lotwise.model.lotsizing.Item;
import lotwise.model.lotsizing.LagCosts;
import lotwise.model.lotsizing.Limit;
import lotwise.model.lotsizing.OrderRules;
import lotwise.model.lotsizing.Plan;
import lotwise.model.lotsizing.Problem;
import lotwise.model.lotsizing.RandomProblems;
import lotwise.model.lotsizing.SupplierTerms;
import lotwise.model.lotsizing.rules.Needs;
import lotwise.model.lotsizing.rules.Rule;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SolversAgreeTest {
  private static final int LARGEST_ORDER = 12;

  private static Effort exactly() {
    return Effort.of(600, 0);
  }

  /** The cheapest valid plan with whole orders of up to twelve units, or infinity. */
  private static double bruteForce(Problem problem) {
    List<List<double[]>> choices = new ArrayList<>();
    for (int at = 0; at < problem.items().size(); at++) {
      Problem alone = problem.withLimits(List.of()).restrictedTo(new int[] {at});
      List<double[]> own = new ArrayList<>();
      for (int code = 0; code < Math.pow(LARGEST_ORDER + 1, problem.periods()); code++) {
        int digits = code;
        double[] quantities =
            IntStream.range(0, problem.periods())
                .mapToDouble(
                    period ->
                        digits / (int) Math.pow(LARGEST_ORDER + 1, period) % (LARGEST_ORDER + 1))
                .toArray();
        boolean sensible =
            Arrays.stream(quantities).sum()
                <= LARGEST_ORDER + (problem.items().size() == 1 ? 8 : 0);
        if (sensible
            && Evaluator.evaluate(alone, new Plan(new double[][] {quantities})).breaches().stream()
                .allMatch(breach -> breach.rule() == Breach.Rule.ORDER_VALUE)) {
          own.add(quantities);
        }
      }
      choices.add(own);
    }
    return choices.get(0).stream()
        .flatMap(
            one ->
                choices.size() == 1
                    ? Stream.<double[][]>of(new double[][] {one})
                    : choices.get(1).stream().map(other -> new double[][] {one, other}))
        .map(quantities -> Evaluator.evaluate(problem, new Plan(quantities)))
        .filter(Evaluation::isValid)
        .mapToDouble(figures -> figures.costs().total())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double costOf(Problem problem, Plan plan) {
    Evaluation figures = Evaluator.evaluate(problem, plan);
    assertThat(figures.breaches()).allMatch(Breach::isBendable);
    return figures.isValid() ? figures.costs().total() : Double.POSITIVE_INFINITY;
  }

  /** The strong MILP on its own, without a start. */
  private static double milp(Problem problem) {
    Group group = Group.of(problem, Needs.ofAll(problem));
    Candidate nothing = group.judge(new Plan(new double[group.size()][group.periods()]));
    return StrongMilp.whole(group, nothing)
        .solve(MipSolver.of(MipSolver.Engine.SCIP_TIGHT, 600, 0))
        .found()
        .map(found -> costOf(problem, found.plan()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static void assertSolvesTo(Problem problem, double optimum) {
    List<Needs> needs = Needs.ofAll(problem);
    Solution solution = AutoSolver.solve(problem, needs, exactly());
    assertThat(costOf(problem, solution.plan())).isCloseTo(optimum, within(1e-4));
    if (Double.isFinite(optimum)) {
      assertThat(
              Proof.of(
                      costOf(problem, solution.plan()),
                      solution.bound(),
                      Evaluator.unavoidable(problem),
                      exactly())
                  .status())
          .isEqualTo(Status.OPTIMAL);
      assertThat(Evaluator.unavoidable(problem)).isLessThanOrEqualTo(optimum + 1e-6);
      Group group = Group.of(problem, needs);
      Relaxation relaxation = new Relaxation(group);
      assertThat(
              relaxation
                  .ascend(
                      relaxation.start(),
                      Deliveries.undecided(group),
                      60,
                      1,
                      Double.POSITIVE_INFINITY,
                      Deadline.in(600))
                  .bound())
          .isLessThanOrEqualTo(optimum + 1e-4);
    } else {
      assertThat(
              solution.bound() == Double.POSITIVE_INFINITY
                  || needs.stream()
                      .anyMatch(
                          own ->
                              IntStream.range(0, own.periods())
                                  .anyMatch(period -> own.unreachable(period) > 0)))
          .isTrue();
    }
  }

  @Property(tries = 150, seed = "1")
  void allTermsAgreeWithBruteForce(@ForAll long seed) {
    Problem problem =
        seed % 3 == 0
            ? RandomProblems.of(seed, 1, 4, 3, 0.3, true, 1)
            : RandomProblems.of(seed, 2, 3, 2, 0.3, true, 1);
    double optimum = bruteForce(problem);
    assertThat(milp(problem)).isCloseTo(optimum, within(1e-4));
    assertSolvesTo(problem, optimum);
  }

  @Property(tries = 60, seed = "2")
  void thePapersMilpAgreesWithBruteForce(@ForAll long seed) {
    Problem problem = RandomProblems.of(seed, 2, 3, 2, 0, true, 1);
    Assume.that(PaperMilp.unsupported(problem).isEmpty());
    double optimum = bruteForce(problem);
    assertThat(costOf(problem, PaperMilp.solve(problem, exactly()).orElseThrow().plan()))
        .isCloseTo(optimum, within(1e-6));
    assertSolvesTo(problem, optimum);
  }

  @Property(tries = 150, seed = "3")
  void theProgrammesAgreeWithTheMilp(
      @ForAll long seed, @ForAll boolean whole, @ForAll boolean terms) {
    Problem problem = RandomProblems.of(seed, 3, 8, 40, terms ? 0.3 : 0, !terms, whole ? 1 : 0);
    assertSolvesTo(problem, milp(problem));
  }

  @Property(tries = 60, seed = "4")
  void sharedLimitsAgreeWithTheMilpAndGiveTheSamePlanEachTime(
      @ForAll long seed, @ForAll boolean whole) {
    Problem problem = RandomProblems.of(seed, 3, 6, 20, 0.3, true, whole ? 1 : 0);
    assertSolvesTo(problem, milp(problem));
    assertThat(AutoSolver.solve(problem, Needs.ofAll(problem), exactly()).plan().quantities())
        .isDeepEqualTo(
            AutoSolver.solve(problem, Needs.ofAll(problem), exactly()).plan().quantities());
  }

  @Property(tries = 400, seed = "5")
  void theSimpleRulesKeepTheTermsAndEveryFloorThatCanBeKept(
      @ForAll long seed, @ForAll Rule rule, @ForAll boolean whole) {
    Problem problem =
        RandomProblems.of(seed, 4, 10, 30, 0.4, true, whole ? 1 : 0).withLimits(List.of());
    List<Needs> needs = Needs.ofAll(problem);
    assertThat(Group.of(problem, needs).judge(rule.plan(problem, needs)).excess()).isZero();
  }

  @Property(tries = 12, seed = "6")
  void theBeamComesCloseToTheOptimumOfALine(@ForAll long seed) {
    Random random = new Random(seed);
    List<Item> items =
        IntStream.range(0, 4)
            .mapToObj(
                at ->
                    new Item(
                        "I" + at,
                        0,
                        random.doubles(8, 40, 100).map(Math::rint).toArray(),
                        new double[0],
                        0,
                        0,
                        Series.ZERO,
                        OrderRules.ANY,
                        Series.ZERO,
                        PriceBreaks.NONE,
                        Series.of(100.0 * random.nextInt(2, 9)),
                        Series.of(random.nextInt(1, 5)),
                        Series.NOT_GIVEN,
                        LagCosts.NONE))
            .toList();
    Problem problem =
        new Problem(
            8,
            items,
            List.of(new SupplierTerms("", Series.ZERO, Series.ZERO, Series.ZERO)),
            List.of(
                new Limit(
                    "Line",
                    false,
                    Series.of(440),
                    Series.NOT_GIVEN,
                    Collections.nCopies(4, new Limit.Use(Series.of(1), Series.of(10), 0)))));
    Group group = Group.of(problem, Needs.ofAll(problem));
    assertThat(LineBeam.fits(group)).isTrue();
    Relaxation relaxation = new Relaxation(group);
    double[] prices =
        relaxation
            .ascend(
                relaxation.start(),
                Deliveries.undecided(group),
                500,
                1,
                Double.POSITIVE_INFINITY,
                Deadline.in(600))
            .prices()
            .limitPrices()[0];
    assertThat(costOf(problem, LineBeam.search(group, prices, 3000, () -> false).orElseThrow()))
        .isCloseTo(milp(problem), withinPercentage(0.2));
  }

  @Test
  void withoutTimeThereIsStillAValidPlanAndATrueBound() {
    Problem problem = RandomProblems.of(7, 30, 12, 50, 0, false, 1);
    Solution hurried = AutoSolver.solve(problem, Needs.ofAll(problem), Effort.of(0, 0));
    double optimum =
        costOf(problem, AutoSolver.solve(problem, Needs.ofAll(problem), exactly()).plan());
    assertThat(costOf(problem, hurried.plan())).isFinite().isGreaterThanOrEqualTo(optimum);
    assertThat(hurried.bound()).isLessThanOrEqualTo(optimum);
  }
}
