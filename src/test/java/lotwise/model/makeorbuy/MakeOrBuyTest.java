package lotwise.model.makeorbuy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.model.Deadline;
import lotwise.model.Effort;
import lotwise.model.Status;
import lotwise.model.makeorbuy.milp.Polisher;
import lotwise.model.makeorbuy.paper.Chromosome;
import lotwise.model.makeorbuy.paper.GeneticAlgorithm;
import lotwise.model.makeorbuy.problem.Evaluation;
import lotwise.model.makeorbuy.problem.Plan;
import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.problem.Slot;
import lotwise.model.makeorbuy.ways.Way;
import lotwise.testing.Sheets;
import lotwise.testing.Solved;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MakeOrBuyTest {
  private static Problem randomProblem(long seed, int items, double space) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    StringBuilder rows =
        new StringBuilder(
            "[Periods]\n"
                + "Item|On hand|Production rate|Setup time|Space|Unit cost|Make cost|Order"
                + " cost|Setup cost|Holding cost|Backorder cost|P1|P2\n");
    for (int item = 0; item < items; item++) {
      rows.append(
          Stream.of(
                  "I" + item,
                  random.nextInt(3) == 0 ? random.nextInt(-10, 70) : 0,
                  random.nextInt(5) == 0 ? "" : random.nextInt(70, 300),
                  0.05 * random.nextInt(3),
                  random.nextInt(1, 3),
                  10,
                  random.nextInt(5, 11),
                  random.nextInt(80),
                  random.nextInt(60),
                  random.nextInt(5),
                  random.nextInt(9),
                  random.nextInt(30, 90),
                  random.nextInt(6) == 0 ? 0 : random.nextInt(30, 90))
              .map(String::valueOf)
              .collect(Collectors.joining("|", "", "\n")));
    }
    String budget =
        random.nextInt(3) == 0 ? "Budget|orders|" + items * random.nextInt(500, 800) : "";
    Messages messages = new Messages();
    return ProblemReader.read(
        Sheets.of(
                "[Settings]",
                "Model|make-or-buy",
                "Sequence runs|" + (random.nextBoolean() ? "yes" : "no"),
                rows.toString(),
                "[Machines]",
                "Machine|Cost per run",
                "M1|10",
                "[Capacity]",
                "Resource|Applies to|Limit",
                "Space|stock|" + space,
                budget)
            .inputs(messages),
        messages);
  }

  private static double cost(Problem problem, Plan plan) {
    Evaluation figures = Evaluation.of(problem, plan);
    assertThat(figures.faults()).isEmpty();
    return figures.isValid() ? figures.costs().total() : Double.POSITIVE_INFINITY;
  }

  private static AutoSolver.Solution solve(Problem problem) {
    return AutoSolver.solve(problem, Effort.of(600, 1e-5));
  }

  /**
   * Every choice of ordering and making for two items in two periods, and both orders of their
   * runs.
   */
  private static double enumerating(Problem problem) {
    return IntStream.range(0, 1 << 10)
        .mapToDouble(
            choice -> {
              Way[][] ways = new Way[2][2];
              for (int at = 0; at < 4; at++) {
                Slot slot = problem.slot(at / 2, at % 2);
                boolean buys = (choice >> at & 1) == 1;
                boolean makes = (choice >> at + 4 & 1) == 1;
                boolean swapped = (choice >> at % 2 + 8 & 1) == 1;
                if ((buys && !slot.isActive())
                    || (makes && !slot.canMake())
                    || (swapped && !(makes && problem.sequenced()))) {
                  return Double.POSITIVE_INFINITY;
                }
                // Only the choices matter here. The backlog at a run's start sets its place in the
                // order.
                double stock = slot.opening() + (buys ? 1e-3 : 0);
                ways[at / 2][at % 2] =
                    new Way(
                        stock,
                        makes ? 1 : 0,
                        makes ? 0 : -1,
                        makes ? slot.demand() * (swapped == (at < 2) ? 2 : 1) - stock : 0,
                        0);
              }
              return Polisher.polish(problem, ways, 6, Deadline.in(600)).validCost();
            })
        .min()
        .orElseThrow();
  }

  @Property(tries = 8, seed = "1")
  void tinyProblemsAgreeWithEnumeratingEveryChoice(@ForAll long seed) {
    Problem problem = randomProblem(seed, 2, 60 + 40 * Math.floorMod(seed, 5));
    double optimum = enumerating(problem);
    AutoSolver.Solution solution = solve(problem);
    assertThat(cost(problem, solution.plan())).isCloseTo(optimum, within(0.02));
    assertThat(solution.bound()).isCloseTo(optimum, within(0.03));
    assertThat(AutoSolver.quickBound(problem, Deadline.in(600)))
        .isLessThanOrEqualTo(optimum + 1e-4);
  }

  @Property(tries = 8, seed = "2")
  void theOptimumNeverFallsAsTheWarehouseShrinks(@ForAll long seed) {
    double roomier = 0;
    for (double space : new double[] {1000, 250, 150, 80}) {
      Problem problem = randomProblem(seed, 3, space);
      double cost = cost(problem, solve(problem).plan());
      assertThat(cost).isGreaterThanOrEqualTo(roomier * (1 - 1e-5));
      roomier = cost;
    }
  }

  @Property(tries = 15, seed = "3")
  void theGeneticAlgorithmsPlansAreValidAndNeverBelowTheBound(@ForAll long seed) {
    Problem problem = randomProblem(seed, 3, 400);
    double bound = solve(problem).bound();
    double evolved = cost(problem, GeneticAlgorithm.evolve(problem, 30, Deadline.in(600)).plan());
    assertThat(evolved).isGreaterThanOrEqualTo(bound - 1e-4);
    assertThat(Double.isFinite(evolved)).isEqualTo(Double.isFinite(bound));
    assertThat(cost(problem, GeneticAlgorithm.randomSearch(problem, 3, Deadline.in(600)).plan()))
        .isGreaterThanOrEqualTo(bound - 1e-4);
  }

  @Property(tries = 100, seed = "4")
  void theEvaluatorAgreesWithASimulationOfTheStock(@ForAll long seed) {
    Problem problem = randomProblem(seed, 3, 1000);
    Plan plan =
        Chromosome.decode(
                problem, new Random(seed).doubles(6 * Chromosome.GENES_PER_SLOT).toArray())
            .plan();
    Evaluation figures = Evaluation.of(problem, plan);
    double cost = 0;
    for (int item = 0; item < problem.items(); item++) {
      double stock = problem.slot(item, 0).opening() - problem.slot(item, 0).owed();
      for (int period = 0; period < problem.periods(); period++) {
        Slot slot = problem.slot(item, period);
        Plan.Lot lot = plan.lots()[item][period];
        stock += lot.bought();
        cost +=
            (lot.bought() > 0 ? slot.orderCost() : 0)
                + slot.unitCost() * lot.bought()
                + (lot.made() > 0 ? slot.setupCost() + 10 : 0)
                + slot.makeCost() * lot.made();
        double toMake = lot.made();
        for (int tick = 0; tick < 20_000; tick++) {
          double made =
              tick >= 20_000 * figures.figures()[item][period].start()
                  ? Math.min(toMake, slot.rate() / 20_000)
                  : 0;
          toMake -= made;
          stock += made - slot.demand() / 20_000;
          cost += (stock > 0 ? slot.holding() * stock : -slot.backorder() * stock) / 20_000;
        }
      }
      assertThat(stock).isGreaterThan(-0.05);
    }
    assertThat(figures.faults()).isEmpty();
    assertThat(figures.costs().total()).isCloseTo(cost, withinPercentage(0.03));
  }

  @Test
  void theEvaluatorRefusesRunsThatOverlapOnlyIfTheyAreSequenced() {
    Slot[] slots = {new Slot(100, 0, 0, 400, 0.1, 10, 0, 5, 0, 1, 1)};
    Plan.Lot[] run = {new Plan.Lot(0, 100, 0, 20)};
    Function<Boolean, List<String>> faults =
        sequenced ->
            Evaluation.of(
                    new Problem(
                        new Slot[][] {slots, slots},
                        List.of(new Inputs.Machine("M", 0)),
                        List.of(),
                        sequenced),
                    new Plan(new Plan.Lot[][] {run, run}))
                .faults();
    assertThat(faults.apply(false)).isEmpty();
    assertThat(faults.apply(true))
        .containsExactly("runs or setups that overlap or leave their period");
  }

  @Test
  void aRateThatDoesNotExceedDemandIsBoughtWithAWarning() {
    Solved solved =
        Solved.of(
            "[Settings]",
            "Model|make-or-buy",
            "[Machines]",
            "Machine",
            "M1",
            "[Periods]",
            "Item|Production rate|Unit cost|Make cost|Holding cost|Backorder cost|P1|P2",
            "A|100|10|1|0.1|50|100|20");
    assertThat(solved.said()).contains("does not exceed the demand in P1");
    assertThat(solved.number("Orders", "Made", 0)).isZero();
    assertThat(solved.number("Orders", "Made", 1)).isEqualTo(20);
  }

  @Test
  void aWarehouseThatCannotHoldTheLastPurchaseIsInfeasible() {
    Solved solved =
        Solved.of(
            "[Settings]",
            "Model|make-or-buy",
            "[Periods]",
            "Item|Space|Holding cost|Backorder cost|P1|P2",
            "A|1|1|2|100|80",
            "[Capacity]",
            "Resource|Applies to|Limit",
            "Space|stock|50");
    assertThat(solved.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solved.said())
        .contains("Space in P2 is over its limit of 50 by 30")
        .doesNotContain("Space in P1");
  }
}
