package lotwise.model.lotsizing.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import lotwise.input.Series;
import lotwise.model.Proof;
import lotwise.model.Status;
import lotwise.model.lotsizing.RandomProblems;
import lotwise.model.lotsizing.Shops;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.solve.method.Budget;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LotSizerTest {
  private static Planned solve(Problem problem, double seconds, Optional<Plan> start) {
    return LotSizer.solve(problem, Budget.ofSeconds(seconds, 1e-4), start);
  }

  private static Problem oneItem(Supply supply, double... demand) {
    Sku item = Sku.of(StockPoint.of("A", demand, Series.of(1)), supply);
    return new Problem(demand.length, List.of(item), List.of(SupplierTerms.NONE), List.of());
  }

  private static Supply costing(double orderCost) {
    return Supply.of(0, 0, OrderRules.ANY, Prices.FREE, Series.of(orderCost));
  }

  @Test
  void aStartThatIsJustAsCheapIsGivenBack() {
    Problem problem = oneItem(costing(10), 10, 10);

    for (Plan start : List.of(Plan.of(new double[] {20, 0}), Plan.of(new double[] {10, 10}))) {
      assertThat(solve(problem, 1, Optional.of(start)).plan()).isEqualTo(start);
    }
  }

  @Test
  void aStartThatIsDearerOrBreaksARuleIsReplaced() {
    Problem problem = oneItem(costing(50), 10, 10);

    for (Plan start : List.of(Plan.of(new double[] {10, 10}), Plan.of(new double[] {5, 0}))) {
      assertThat(solve(problem, 1, Optional.of(start)).plan())
          .isEqualTo(Plan.of(new double[] {20, 0}));
    }
  }

  @Test
  void aGoodStartSurvivesABudgetOfNothing() {
    Problem problem = Shops.of(1, 120, 26, 2.5);
    Planned good = solve(problem, 0.1, Optional.empty());

    assertThat(solve(problem, 0, Optional.empty()).validCost()).isGreaterThan(good.validCost());
    assertThat(solve(problem, 0, Optional.of(good.plan())).validCost())
        .isLessThanOrEqualTo(good.validCost());
  }

  @Test
  void theSameWorkGivesTheSamePlanThoughItEndsUnproven() {
    Problem problem = Shops.withSpace(Shops.of(2, 120, 26, 2), 3.2);
    Planned first = solve(problem, 0.15, Optional.empty());
    Planned second = solve(problem, 0.15, Optional.empty());

    assertThat(first.proof().status()).isEqualTo(Status.FEASIBLE);
    assertThat(second.plan()).isEqualTo(first.plan());
    assertThat(second.proof()).isEqualTo(first.proof());
  }

  @Test
  void aWarehouseFarTooSmallIsProvenSoWithoutAnySearch() {
    assertThat(
            solve(Shops.withSpace(Shops.of(2, 120, 26, 2), 0.8), 0, Optional.empty())
                .proof()
                .status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aCallerCannotChangeAProblemOrAPlanThroughItsArrays() {
    double[] demand = {10, 20};
    double[] orders = {30, 0};
    Problem problem = oneItem(costing(50), demand);
    Plan plan = Plan.of(orders);
    demand[1] = 99;
    orders[0] = 99;
    plan.orders(0)[0] = 99;
    plan.orders()[0][0] = 99;

    assertThat(Shops.costOf(problem, plan)).isEqualTo(50 + 20);
  }

  @Property(tries = 4, seed = "1")
  void onMiddleSizesThePlanAndTheBoundLieCloseAroundTheMilpsOptimum(@ForAll long seed) {
    Problem problem = Shops.of(seed, 45, 10, 0);
    Planned planned = solve(problem, 5, Optional.empty());
    double optimum = Shops.byMilp(withAnyAmount(problem));
    Planned same = solve(withAnyAmount(problem), 5, Optional.empty());

    assertThat(same.proof().status()).isEqualTo(Status.OPTIMAL);
    assertThat(same.proof().bound()).isLessThanOrEqualTo(optimum + 1e-4);
    assertThat(Proof.gap(same.validCost(), optimum, same.proof().unavoidable()))
        .isLessThanOrEqualTo(1e-4);
    assertThat(planned.proof().bound()).isGreaterThan(optimum);
  }

  private static Problem withAnyAmount(Problem problem) {
    return problem.withItems(
        problem.items().stream()
            .map(
                item ->
                    item.withEachSupply(
                        supply ->
                            Supply.of(0, 0, OrderRules.ANY, supply.prices(), supply.orderCost())))
            .toList());
  }

  @Property(tries = 60, seed = "2")
  void otherUnitsOrAnotherOrderNeverGiveABoundAboveAKnownPlan(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = RandomProblems.of(seed, 3, 6, 20, 0.3, true, random.nextInt(2));
    Planned original = solve(problem, 5, Optional.empty());
    Assume.that(original.figures().isValid());
    double units = Math.pow(10, random.nextInt(-3, 8));
    double money = Math.pow(10, random.nextInt(-2, 7));
    Problem other = Rescaled.of(problem, units, money).restrictedTo(new int[] {2, 0, 1});

    Planned planned = solve(other, 5, Optional.empty());

    assertThat(planned.proof().status()).isIn(Status.OPTIMAL, Status.FEASIBLE);
    assertThat(planned.proof().bound())
        .isLessThanOrEqualTo(money * original.validCost() * (1 + 1e-7));
    assertThat(planned.validCost())
        .isGreaterThanOrEqualTo(money * original.proof().bound() * (1 - 1e-5));
  }
}
