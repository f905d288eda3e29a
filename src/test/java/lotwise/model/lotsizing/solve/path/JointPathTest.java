package lotwise.model.lotsizing.solve.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lotwise.input.Series;
import lotwise.model.lotsizing.RandomProblems;
import lotwise.model.lotsizing.Shops;
import lotwise.model.lotsizing.problem.LagCosts;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.lotsizing.solve.method.Work;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JointPathTest {
  private static final int PERIODS = 6;
  private static final int PLAIN_ITEMS = 20;

  /**
   * Items that pay only for the delivery, some with a net demand that falls, and one with any
   * terms.
   */
  private static Problem catalogue(long seed) {
    Random random = new Random(seed);
    Problem odd = RandomProblems.of(seed, 1, PERIODS, 60, 0.4, false, 1);
    List<Sku> items = new ArrayList<>(odd.items());
    for (int at = 0; at < PLAIN_ITEMS; at++) {
      StockPoint point =
          StockPoint.of(
                  "P" + at, random.doubles(PERIODS, 0, 9).map(Math::rint).toArray(), Series.ZERO)
              .withCosts(
                  Series.of(random.nextDouble(0.1, 1)),
                  Series.of(random.nextDouble(1, 3)),
                  LagCosts.NONE)
              .withStock(0, Series.of(PERIODS, period -> random.nextInt(12) == 0 ? 15 : 0));
      items.add(
          Sku.of(
              point,
              Supply.of(
                  0,
                  random.nextInt(2),
                  OrderRules.ANY,
                  Prices.of(Series.of(random.nextInt(3))),
                  Series.ZERO)));
    }
    return odd.withItems(items).restrictedTo(IntStream.range(0, items.size()).toArray());
  }

  private static Optional<Attempt> solve(Problem problem) {
    return JointPath.solve(
        problem, NetRequirements.ofAll(problem), Budget.ofSeconds(600, 0), new Work());
  }

  @Property(tries = 80, seed = "1")
  void aFewOddItemsLeaveItExact(@ForAll long seed) {
    Problem problem = catalogue(seed);
    Assume.that(problem.suppliers().get(0).linksItems());
    double optimum = Shops.byMilp(problem);
    Assume.that(Double.isFinite(optimum));

    Attempt attempt = solve(problem).orElseThrow();

    assertThat(attempt.solution().bound()).isCloseTo(optimum, within(1e-4));
    assertThat(Shops.costOf(problem, attempt.solution().plan())).isCloseTo(optimum, within(1e-4));
    assertThat(attempt.isFinal()).isTrue();
  }

  @Test
  void aMinimumOrderValueThatBindsLeavesOnlyABound() {
    Sku item =
        Sku.of(
            StockPoint.of("A", new double[] {10, 10}, Series.of(1)),
            Supply.of(0, 0, OrderRules.ANY, Prices.of(Series.of(1)), Series.ZERO));
    IntFunction<Attempt> worth =
        least ->
            solve(
                    new Problem(
                        2,
                        List.of(item, item),
                        List.of(new SupplierTerms("", Series.of(5), Series.of(least), Series.ZERO)),
                        List.of()))
                .orElseThrow();

    assertThat(worth.apply(20).isFinal()).isTrue();
    assertThat(worth.apply(21).isFinal()).isFalse();
    assertThat(worth.apply(21).solution().bound()).isEqualTo(50);
  }

  @Test
  void itemsWithOrderCostsOfTheirOwnAreLeftToTheSearch() {
    assertThat(solve(Shops.of(1, 30, 6, 0))).isEmpty();
  }
}
