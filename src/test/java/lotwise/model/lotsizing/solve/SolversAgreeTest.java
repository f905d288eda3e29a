package lotwise.model.lotsizing.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import lotwise.model.Effort;
import lotwise.model.Status;
import lotwise.model.lotsizing.BruteForce;
import lotwise.model.lotsizing.RandomProblems;
import lotwise.model.lotsizing.Shops;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Term;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.rules.Rule;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.lotsizing.solve.method.Work;
import lotwise.model.lotsizing.solve.milp.PaperMilp;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SolversAgreeTest {
  private static Budget exactly() {
    return Budget.ofSeconds(600, 0);
  }

  private static Planned solve(Problem problem) {
    return LotSizer.solve(problem, exactly(), Optional.empty());
  }

  private static void assertSolvesTo(Problem problem, double optimum) {
    Planned planned = solve(problem);

    assertThat(planned.validCost()).isCloseTo(optimum, within(1e-4));
    assertThat(planned.proof().status())
        .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
    assertThat(Evaluator.unavoidable(problem)).isLessThanOrEqualTo(optimum + 1e-6);
  }

  @Property(tries = 200, seed = "1")
  void allTermsAgreeWithBruteForce(@ForAll long seed) {
    boolean single = seed % 3 == 0;
    Problem problem = RandomProblems.of(seed, single ? 1 : 2, 3, single ? 3 : 2, 0.3, true, 1);
    boolean wide = problem.items().stream().anyMatch(item -> item.supplies().size() > 1);
    Assume.that(single || !wide);
    double optimum = BruteForce.cheapest(problem, single ? 16 : 12);

    assertThat(Shops.byMilp(problem)).isCloseTo(optimum, within(1e-4));
    assertSolvesTo(problem, optimum);
  }

  @Property(tries = 60, seed = "2")
  void thePapersMilpAgreesWithBruteForce(@ForAll long seed) {
    Problem problem = RandomProblems.of(seed, 2, 3, 2, 0, true, 1);
    Assume.that(PaperMilp.METHOD.covers(problem.terms()));
    double optimum = BruteForce.cheapest(problem, 6);

    assertThat(Shops.costOf(problem, PaperMilp.solve(problem, exactly()).orElseThrow().plan()))
        .isCloseTo(optimum, within(1e-6));
    assertSolvesTo(problem, optimum);
  }

  @Property(tries = 150, seed = "3")
  void theProgrammesAgreeWithTheMilp(
      @ForAll long seed, @ForAll boolean whole, @ForAll boolean terms) {
    Problem problem = RandomProblems.of(seed, 3, 7, 30, terms ? 0.3 : 0, !terms, whole ? 1 : 0);

    assertSolvesTo(problem, Shops.byMilp(problem));
  }

  @Property(tries = 60, seed = "4")
  void sharedLimitsAgreeWithTheMilpAndGiveTheSamePlanEachTime(
      @ForAll long seed, @ForAll boolean whole) {
    Problem problem = RandomProblems.of(seed, 3, 6, 20, 0.3, true, whole ? 1 : 0);

    assertSolvesTo(problem, Shops.byMilp(problem));
    assertThat(solve(problem).plan()).isEqualTo(solve(problem).plan());
  }

  @Property(tries = 400, seed = "5")
  void theSimpleRulesKeepTheTermsAndEveryFloorThatCanBeKept(
      @ForAll long seed, @ForAll Rule rule, @ForAll boolean whole) {
    Problem problem =
        RandomProblems.of(seed, 4, 10, 30, 0.4, true, whole ? 1 : 0).withLimits(List.of());
    List<NetRequirements> needs = NetRequirements.ofAll(problem);
    double excess =
        Group.of(problem, needs, new Work()).judge(rule.orders(problem, needs)).excess();

    // Max stock may leave no plan at all.
    assertThat(excess)
        .isLessThan(
            problem.terms().contains(Term.MAX_STOCK) ? Double.POSITIVE_INFINITY : Double.MIN_VALUE);
  }

  @Test
  void withoutTimeThereIsStillAValidPlanAndATrueBound() {
    Problem problem = RandomProblems.of(7, 30, 12, 50, 0, false, 1);
    Planned hurried = LotSizer.solve(problem, Budget.of(Effort.of(0, 0)), Optional.empty());
    double optimum = solve(problem).validCost();

    assertThat(hurried.validCost()).isFinite().isGreaterThanOrEqualTo(optimum);
    assertThat(hurried.proof().bound()).isLessThanOrEqualTo(optimum);
  }
}
