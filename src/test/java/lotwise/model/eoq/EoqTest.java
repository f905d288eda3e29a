package lotwise.model.eoq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lotwise.cells.Place;
import lotwise.generated.Samples;
import lotwise.model.Effort;
import lotwise.model.PriceBreaks;
import lotwise.model.Status;
import lotwise.testing.Solved;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EoqTest {
  private static final String MODEL = "[Settings]\nModel|eoq\nPeriod length|year\n[Items]";

  private static Problem randomProblem(long seed, int items, boolean convex) {
    return randomProblem(seed, items, convex, random -> LotRules.ANY);
  }

  static Problem randomProblem(
      long seed, int items, boolean convex, Function<Random, LotRules> lots) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<Item> all =
        IntStream.range(0, items)
            .mapToObj(
                at -> {
                  double penalty =
                      convex || random.nextBoolean() ? Double.NaN : random.nextDouble(0.05, 1.5);
                  return new Item(
                      "I" + at,
                      random.nextDouble(50, 500),
                      random.nextDouble(5, 60),
                      random.nextDouble(0.2, 2),
                      random.nextBoolean() ? 0 : 0.2,
                      random.nextInt(3) == 0 ? Double.NaN : random.nextDouble(0.3, 8),
                      penalty,
                      random.nextBoolean() ? 1 : 0.6,
                      5,
                      convex || random.nextBoolean()
                          ? PriceBreaks.NONE
                          : new PriceBreaks(
                              new double[] {random.nextDouble(40, 300)}, new double[] {4.7}),
                      0,
                      lots.apply(random));
                })
            .toList();
    double[] none = new double[items];
    Limit space =
        new Limit(
            "Space",
            true,
            items * random.nextDouble(30, 200),
            random.doubles(items, 0.5, 3).toArray(),
            none,
            none,
            Place.NOWHERE);
    Limit other =
        random.nextBoolean()
            ? new Limit(
                "Orders",
                false,
                items * random.nextDouble(1.5, 6),
                none,
                random.doubles(items, 0.5, 1.5).toArray(),
                none,
                Place.NOWHERE)
            : new Limit(
                "Budget",
                true,
                items * random.nextDouble(100, 500),
                none,
                none,
                DoubleStream.generate(() -> 1).limit(items).toArray(),
                Place.NOWHERE);
    return new Problem(all, random.nextBoolean() ? List.of(space) : List.of(space, other));
  }

  private static LagrangeSolver.Solution solve(Problem problem, double gap) {
    return LagrangeSolver.solve(
        problem, new double[problem.limits().size()], 20_000, Effort.of(600, gap));
  }

  private static double cost(Problem problem, List<Policy> policies) {
    Evaluation figures = Evaluation.of(problem, policies);
    return figures.broken().isEmpty() ? figures.costs().total() : Double.POSITIVE_INFINITY;
  }

  private static List<Policy> grid(Item item) {
    return DoubleStream.concat(
            DoubleStream.iterate(4, lot -> lot < 3000, lot -> 1.25 * lot),
            Arrays.stream(item.breaks().from()))
        .boxed()
        .flatMap(
            lot ->
                IntStream.rangeClosed(0, item.mayBeLate() ? 6 : 0)
                    .mapToObj(sixths -> new Policy(lot, item.stockedShare() * lot * sixths / 6)))
        .toList();
  }

  @Property(tries = 120, seed = "1")
  void noPointOfAGridIsCheaperAndTheGapCloses(@ForAll long seed) {
    Problem problem = randomProblem(seed, 2, false);
    LagrangeSolver.Solution solution = solve(problem, 1e-5);
    List<Policy> second = grid(problem.items().get(1));
    double onGrid =
        grid(problem.items().get(0)).stream()
            .flatMapToDouble(
                one -> second.stream().mapToDouble(other -> cost(problem, List.of(one, other))))
            .min()
            .orElseThrow();
    double found = cost(problem, solution.policies());
    assertThat(solution.bound()).isLessThanOrEqualTo(onGrid * (1 + 1e-9));
    assertThat(found)
        .isCloseTo(
            solution.bound(),
            within(Double.isFinite(found) ? 2e-5 * (found - problem.unavoidable()) : 0));
  }

  @Property(tries = 150, seed = "2")
  void theOptimalityConditionsHoldAndEachMultiplierIsWhatMoreWouldSave(@ForAll long seed) {
    Problem problem = randomProblem(seed, 5, true);
    LagrangeSolver.Solution solution = solve(problem, 0);
    Assume.that(Double.isFinite(solution.bound()));
    Evaluation figures = Evaluation.of(problem, solution.policies());
    ToDoubleFunction<List<Policy>> lagrangian =
        policies -> {
          Evaluation near = Evaluation.of(problem, policies);
          return near.costs().total()
              + IntStream.range(0, near.use().length)
                  .mapToDouble(at -> solution.multipliers()[at] * near.use()[at])
                  .sum();
        };
    for (double[] move : new double[][] {{1.001, 1}, {0.999, 0.999}, {1.001, 1.002}, {1, 0.999}}) {
      List<Policy> moved =
          solution.policies().stream()
              .map(policy -> new Policy(policy.lot() * move[0], policy.backlog() * move[1]))
              .toList();
      if (IntStream.range(0, moved.size())
          .allMatch(
              at ->
                  moved.get(at).backlog()
                      <= problem.items().get(at).stockedShare() * moved.get(at).lot())) {
        assertThat(lagrangian.applyAsDouble(moved))
            .isGreaterThanOrEqualTo(lagrangian.applyAsDouble(solution.policies()) - 1e-8);
      }
    }
    for (int at = 0; at < problem.limits().size(); at++) {
      double amount = problem.limits().get(at).amount();
      Problem more = problem.withLimit(at, amount * (1 + 1e-4));
      double saved =
          (figures.costs().total() - cost(more, solve(more, 0).policies())) / (amount * 1e-4);
      assertThat(solution.multipliers()[at])
          .isCloseTo(saved, within(0.02 * Math.abs(saved) + 1e-3));
      assertThat(solution.multipliers()[at] * (amount - figures.use()[at]))
          .isCloseTo(0, within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({"2500, 1198.4531, 0", "1500, 1297.7780, 0.25801", "1000, 1501.3372, 0.58860"})
  void geetharamaniThangavelAndElango(String space, double cost, double multiplier) {
    Solved solved = Solved.of(Samples.eoq().data().replace("2500", space));
    assertThat(solved.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solved.cost()).isCloseTo(100_000 + cost, within(1e-3));
    assertThat(solved.number("Capacity use", "One more unit saves", 0))
        .isCloseTo(multiplier, within(1e-5));
  }

  @Test
  void theLeadTimeIsNotRounded() {
    Solved solved =
        Solved.of(
            MODEL,
            "Item|Demand rate|Order cost|Holding cost|Lead time (days)",
            "A|1300|8|0.225|14");
    assertThat(solved.number("Policy", "Reorder point", 0)).isCloseTo(49.86, within(0.005));
  }

  @Test
  void everyEdgeHasAPolicyAndARemark() {
    Solved solved =
        Solved.of(
            MODEL,
            "Item|Demand rate|Order cost|Holding cost|Backorder penalty",
            "A|100|50|1|1.01",
            "B|100|50|1|0.99",
            "C|0|50|1",
            "D|100|0|1");
    assertThat(solved.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solved.cost()).isCloseTo(100 + 99, within(1e-9));
    assertThat(solved.column("Policy", "Order quantity (Q)"))
        .containsExactly("100", "never stock", "0", "0");
    assertThat(solved.column("Policy", "Remark"))
        .containsExactly(
            "Backorders do not pay",
            "Never stocking is cheapest: buy only against backorders",
            "No demand: order nothing",
            "Ordering is free: order as often as you can");
  }

  @Test
  void freeHoldingFillsTheWarehouseOrIsRefused() {
    String item = "Item|Demand rate|Order cost|Holding cost|Space\nA|100|50|0|2";
    assertThat(Solved.of(MODEL, item).said()).contains("Holding cost for \"A\" is 0");
    assertThat(
            Solved.of(MODEL, item, "[Capacity]", "Resource|Applies to|Limit", "Space|stock|500")
                .cost())
        .isCloseTo(20, within(1e-6));
  }

  @Test
  void limitsThatCannotHoldTogetherAreNamed() {
    Solved solved =
        Solved.of(
            MODEL,
            "Item|Demand rate|Order cost|Holding cost|Space",
            "A|1000|50|1|1",
            "[Capacity]",
            "Resource|Applies to|Limit",
            "Space|stock|100",
            "Orders|orders|4");
    assertThat(solved.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solved.said()).contains("Space", "Orders", "cannot hold together with");
  }
}
