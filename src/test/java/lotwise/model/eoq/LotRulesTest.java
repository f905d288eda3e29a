package lotwise.model.eoq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lotwise.model.Effort;
import lotwise.model.Status;
import lotwise.testing.Solved;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LotRulesTest {
  private static final String ITEMS =
      "[Settings]\n"
          + "Model|eoq\n"
          + "[Items]\n"
          + "Item|Demand rate|Order cost|Holding cost|Space|Min order|Max order|Order multiple";

  private static LotRules randomRules(Random random) {
    double pack = random.nextInt(4) == 0 ? 0 : random.nextDouble(25, 70);
    return LotRules.of(
        random.nextInt(2) * random.nextDouble(80), random.nextDouble(160, 400), pack);
  }

  /** Every lot in packs, or a grid of them, each with some backlogs. */
  private static List<Policy> policies(Item item) {
    LotRules lots = item.lots();
    return IntStream.rangeClosed(1, 16)
        .mapToObj(step -> lots.nearest(step * (lots.pack() > 0 ? lots.pack() : 25)))
        .distinct()
        .flatMap(
            lot ->
                IntStream.rangeClosed(0, item.mayBeLate() ? 4 : 0)
                    .mapToObj(
                        quarters -> new Policy(lot, item.stockedShare() * lot * quarters / 4)))
        .toList();
  }

  private static double cost(Problem problem, List<Policy> policies) {
    Evaluation figures = Evaluation.of(problem, policies);
    return figures.broken().isEmpty() ? figures.costs().total() : Double.POSITIVE_INFINITY;
  }

  @Property(tries = 150, seed = "1")
  void noAllowedLotsAreCheaperAndTheGapCloses(@ForAll long seed) {
    Problem problem = EoqTest.randomProblem(seed, 2, false, LotRulesTest::randomRules);
    LagrangeSolver.Solution solution =
        LagrangeSolver.solve(
            problem, new double[problem.limits().size()], 20_000, Effort.of(600, 1e-5));
    List<Policy> second = policies(problem.items().get(1));
    double cheapest =
        policies(problem.items().get(0)).stream()
            .flatMapToDouble(
                one -> second.stream().mapToDouble(other -> cost(problem, List.of(one, other))))
            .min()
            .orElseThrow();
    double found = cost(problem, solution.policies());
    assertThat(solution.bound()).isLessThanOrEqualTo(cheapest * (1 + 1e-9));
    assertThat(found)
        .isCloseTo(solution.bound(), within(Double.isFinite(found) ? 2e-5 * found : 0));
  }

  @ParameterizedTest
  @CsvSource({"150||, 150", "|80|, 80", "||70, 140", "||75, 75", "|130|70, 70", "||22.68, 90.72"})
  void theLotKeepsItsRules(String rules, double lot) {
    Solved solved = Solved.of(ITEMS, "A|100|50|1||" + rules);
    assertThat(solved.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solved.number("Policy", "Order quantity (Q)", 0)).isEqualTo(lot);
    assertThat(solved.cost()).isCloseTo(5000 / lot + lot / 2, within(1e-6));
  }

  @Test
  void minimumThatCannotFitIsInfeasible() {
    Solved solved =
        Solved.of(
            ITEMS, "A|100|50|1|1|500", "[Capacity]", "Resource|Applies to|Limit", "Space|stock|20");
    assertThat(solved.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solved.said()).contains("Raise it to 500");
  }

  @Test
  void rulesThatAllowNoLotAreRefused() {
    assertThat(Solved.of(ITEMS, "A|100|50|1||60|90|50").said())
        .contains("Max order for \"A\" is 90");
  }
}
