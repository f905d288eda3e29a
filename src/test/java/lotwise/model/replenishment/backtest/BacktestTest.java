package lotwise.model.replenishment.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lotwise.input.Series;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.replenishment.plan.Goal;
import lotwise.model.replenishment.plan.Situation;
import lotwise.model.replenishment.policy.Shortage;
import lotwise.model.replenishment.policy.Stock;
import lotwise.testing.Demands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BacktestTest {
  private static final int HORIZON = 10;

  private static Situation situation(double[][] sales, double jointCost, IntFunction<Goal> goal) {
    List<Sku> items =
        IntStream.range(0, sales.length)
            .mapToObj(
                item ->
                    Sku.of(
                        StockPoint.of(
                            "A" + item, new double[HORIZON], Series.of(item % 2 == 0 ? 0.1 : 1)),
                        Supply.of(
                            0,
                            item % 3,
                            new OrderRules(Series.ZERO, Series.UNLIMITED, 0, 1),
                            Prices.FREE,
                            Series.of(2))))
            .toList();
    SupplierTerms supplier = new SupplierTerms("S", Series.of(jointCost), Series.ZERO, Series.ZERO);
    return new Situation(
        new Problem(HORIZON, items, List.of(supplier), List.of()),
        Demands.weekly(sales),
        Collections.nCopies(sales.length, new double[0]),
        IntStream.range(0, sales.length).mapToObj(goal).toList());
  }

  private static Goal mixed(int item) {
    return List.of(
            Goal.costing(Shortage.BACKORDER, Series.of(9)),
            Goal.costing(Shortage.LOST_SALE, Series.of(9)),
            Goal.fillRate(0.9, true),
            Goal.fillRate(0.9, false))
        .get(item % 4);
  }

  private static Backtest backtest(Situation situation, int periods) {
    return Backtest.of(situation, periods, 60, Budget.ofSeconds(0.2, 0.05)).orElseThrow();
  }

  private static double[][] sales(int items, int periods, Random random) {
    double[][] sales = new double[items][];
    Arrays.setAll(
        sales,
        item ->
            Demands.counts(
                periods, week -> (2 + item % 7) * (1 + 0.5 * Math.sin(week / 8.3)), random));
    return sales;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void changingALaterPeriodNeverChangesAnEarlierDecision(int seed) {
    Random random = new Random(seed);
    double[][] sales = sales(9, 66, random);
    int changed = 2 + (seed * 5) % 7;
    double[][] other = Arrays.stream(sales).map(double[]::clone).toArray(double[][]::new);
    for (double[] row : other) {
      for (int period = 56 + changed; period < row.length; period++) {
        row[period] = random.nextInt(8) == 0 ? Double.NaN : random.nextInt(60);
      }
    }
    double jointCost = seed % 3 == 0 ? 10 : 0;
    Backtest first = backtest(situation(sales, jointCost, BacktestTest::mixed), 10);
    Backtest second = backtest(situation(other, jointCost, BacktestTest::mixed), 10);
    for (int period = 0; period <= changed; period++) {
      assertThat(second.ours().orders(period)).isDeepEqualTo(first.ours().orders(period));
      assertThat(second.rule().orders(period)).isDeepEqualTo(first.rule().orders(period));
    }
    assertThat(
            Arrays.deepEquals(second.ours().orders(changed + 1), first.ours().orders(changed + 1)))
        .isFalse();
  }

  @Test
  void aSharedFillRateComesTrueByServingTheCheapItemsBetter() {
    Backtest test =
        backtest(situation(sales(60, 90, new Random(1)), 0, item -> Goal.fillRate(0.9, true)), 30);
    assertThat(test.ours().total().fillRate()).isCloseTo(0.9, within(0.02));
    assertThat(everyOther(test, 0).fillRate()).isGreaterThan(everyOther(test, 1).fillRate() + 0.05);
  }

  @Test
  void anOwnFillRateHoldsForTheDearItemsToo() {
    Backtest test =
        backtest(situation(sales(30, 90, new Random(1)), 0, item -> Goal.fillRate(0.9, false)), 30);
    assertThat(everyOther(test, 0).fillRate()).isBetween(0.88, 0.96);
    assertThat(everyOther(test, 1).fillRate()).isBetween(0.88, 0.96);
  }

  private static Tally everyOther(Backtest test, int first) {
    return IntStream.range(0, test.items().length / 2)
        .mapToObj(at -> test.ours().ofItem(2 * at + first))
        .reduce(Tally.NONE, Tally::plus);
  }

  @Test
  void theLedgerPricesOrdersStockAndShortagesAsByHand() {
    // A0 has no lead time, holds for 0.1 and backorders. A1 takes a period, holds for 1, loses
    // sales.
    Ledger ledger =
        new Ledger(situation(new double[2][3], 50, BacktestTest::mixed), new double[] {3, 2}, 3);
    ledger.play(new double[][] {{0}, {6}}, new double[] {5, 4}, new double[] {4, 4});
    ledger.play(new double[][] {{10}, {0}}, new double[] {1, 7}, new double[] {4, 4});
    ledger.play(new double[][] {{0}, {9}}, new double[] {Double.NaN, 2}, new double[] {4, 4});
    assertThat(ledger.ofItem(0).cost()).isCloseTo(2 * 9 + 2 + 0.7, within(1e-9));
    assertThat(ledger.ofItem(1).cost()).isEqualTo(2 + 9 + 2 * 9);
    assertThat(ledger.total().cost()).isCloseTo(20.7 + 29 + 2 * 50, within(1e-9));
    assertThat(ledger.total().fillRate()).isEqualTo((3 + 1 + 6) / 15.0);
    assertThat(ledger.total().forecastError()).isEqualTo((1 + 3 + 3 + 2) / 15.0);
  }

  @Test
  void theRivalIsTheTextbookRule() {
    MinMaxRule.Average average = new MinMaxRule.Average(25, 10);
    MinMaxRule rule =
        new MinMaxRule(
            situation(new double[4][3], 0, item -> mixed(0)), Collections.nCopies(4, average));
    // A3 has no lead time, and an EOQ of less than a period: up to 25 + 1.28 * 10.
    assertThat(rule.order(3, 0, average, new Stock(30, new double[0]))).containsExactly(8);
    assertThat(rule.order(3, 0, average, new Stock(30, new double[] {0, 8}))).containsExactly(0);
  }

  @Test
  void aCatalogueThatIsTooLargeForTheTimeIsSampled() {
    Situation situation = situation(sales(20, 30, new Random(1)), 0, BacktestTest::mixed);
    assertThat(Backtest.of(situation, 7, 0.011, Budget.ofSeconds(1, 0)).orElseThrow().items())
        .containsExactly(0, 4, 8, 12, 16);
  }
}
