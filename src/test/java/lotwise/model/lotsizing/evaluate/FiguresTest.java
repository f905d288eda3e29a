package lotwise.model.lotsizing.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import lotwise.input.Series;
import lotwise.model.CostPart;
import lotwise.model.Costs;
import lotwise.model.lotsizing.problem.ForecastErrors;
import lotwise.model.lotsizing.problem.LagCosts;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every figure and breach of small plans, worked out by hand. */
class FiguresTest {
  private static final double FREE = Double.NaN;
  private static final StockPoint POINT = StockPoint.of("A", new double[] {4, 6, 10}, Series.of(2));
  private static final Supply SUPPLY =
      Supply.of(0, 0, OrderRules.ANY, Prices.of(Series.of(3)), Series.of(7));

  private static Series series(double... values) {
    return Series.of(values.length, period -> values[period]);
  }

  private static Problem problem(SupplierTerms supplier, Sku... items) {
    return new Problem(3, List.of(items), List.of(supplier), List.of());
  }

  private static Evaluation of(StockPoint point, Supply supply, double... orders) {
    return Evaluator.evaluate(problem(SupplierTerms.NONE, Sku.of(point, supply)), Plan.of(orders));
  }

  private static List<Double> parts(Costs costs) {
    return costs.parts().stream().map(costs::get).toList();
  }

  @Test
  void uncertainDemandCostsTheMeanOverItsErrors() {
    StockPoint point =
        POINT
            .withCosts(Series.of(2), Series.of(5), LagCosts.NONE)
            .withDemand(series(4, 6, 10), ForecastErrors.of(3, period -> new double[] {-2, 4}));
    Evaluation.ItemFigures figures = of(point, SUPPLY, 7, 0, 13).items().get(0);
    assertThat(parts(figures.costs())).containsExactly(60.0, 14.0, 7.0, 32.5);
    assertThat(figures).isEqualTo(new Evaluation.ItemFigures(figures.costs(), 2, 20, 20, 14, 0));
  }

  @Test
  void stockKeepsItsFloorAndItsCeiling() {
    Evaluation figures = of(POINT.withBounds(Series.of(2), Series.of(9)), SUPPLY, 16, 0, 3);
    assertThat(figures.breaches())
        .containsExactly(
            new Breach(Breach.Rule.STOCK_FLOOR, 0, 2, 3),
            new Breach(Breach.Rule.MAX_STOCK, 0, 0, 3));
    assertThat(figures.isValid()).isFalse();
    assertThat(of(POINT, SUPPLY, 20, 0, 0).isValid()).isTrue();
  }

  @Test
  void firmOrderMustBeKeptAndMayBreakItsRules() {
    Supply packs =
        Supply.of(
                0, 0, new OrderRules(Series.ZERO, Series.UNLIMITED, 5, 5), Prices.FREE, Series.ZERO)
            .withFirm(series(FREE, 3, FREE));
    Evaluation kept = of(POINT, packs, 20, 3, 0);
    assertThat(kept.breaches()).isEmpty();
    assertThat(kept.overruled()).containsExactly(new Breach(Breach.Rule.MULTIPLE, 0, 1, 3));
    assertThat(of(POINT, packs, 20, 5, 0).breaches())
        .containsExactly(new Breach(Breach.Rule.FIRM_ORDER, 0, 1, 2));
  }

  @Test
  void deliveryBelowItsMinimumIsABreachUnlessItIsFirmAndNothingCanBeAdded() {
    SupplierTerms terms = new SupplierTerms("S", Series.of(11), Series.of(100), Series.ZERO);
    Sku firm = Sku.of(POINT, SUPPLY.withFirm(series(20, FREE, FREE)));
    Sku idle = Sku.of(POINT.withStock(20, Series.ZERO), SUPPLY);
    double[] orders = {20, 0, 0};
    Breach lack = new Breach(Breach.Rule.ORDER_VALUE, 0, 0, 40);
    Evaluation alone = Evaluator.evaluate(problem(terms, firm), Plan.of(orders));
    assertThat(alone.overruled()).containsExactly(lack);
    assertThat(alone.lines()[0]).containsExactly(1, 0, 0);
    assertThat(alone.costs().get(CostPart.ORDERING)).isEqualTo(18);
    assertThat(
            Evaluator.evaluate(problem(terms, firm, idle), Plan.of(orders, new double[3]))
                .breaches())
        .containsExactly(lack);
    Supply small =
        Supply.of(
            0, 0, new OrderRules(Series.ZERO, Series.of(20), 0, 0), SUPPLY.prices(), Series.ZERO);
    assertThat(Evaluator.evaluate(problem(terms, Sku.of(POINT, small)), Plan.of(orders)).breaches())
        .containsExactly(lack);
  }

  @Test
  void limitsAreUsedByStockAndByOrdersAndOveruseIsPaidOrABreach() {
    List<Limit.Use> uses = List.of(new Limit.Use(Series.of(2), Series.of(5), 1));
    Problem problem =
        problem(SupplierTerms.NONE, Sku.of(POINT, SUPPLY))
            .withLimits(
                List.of(
                    new Limit("Space", true, Series.of(30), Series.of(4), uses),
                    new Limit("Dock", false, Series.of(60), Series.NOT_GIVEN, uses)));
    Evaluation figures = Evaluator.evaluate(problem, Plan.of(new double[] {17, 0, 3}));
    assertThat(figures.use()).isDeepEqualTo(new double[][] {{34, 26, 20}, {90, 0, 20}});
    assertThat(parts(figures.costs())).containsExactly(60.0, 14.0, 40.0, 0.0, 16.0);
    assertThat(figures.breaches()).containsExactly(new Breach(Breach.Rule.LIMIT, 1, 0, 30));
    assertThat(of(POINT, SUPPLY, 20, 0, 0).costs().parts()).doesNotContain(CostPart.OVERUSE);
  }

  @ParameterizedTest
  @CsvSource({"0, 54", "2, 54", "3, 0"})
  void unavoidableIsWhatMustAndCanBeBought(int leadTime, double cost) {
    StockPoint point = POINT.withStock(7, Series.ZERO).withBounds(Series.of(5), Series.UNLIMITED);
    Supply supply = Supply.of(0, leadTime, OrderRules.ANY, Prices.of(series(4, 3, 5)), Series.ZERO);
    assertThat(Evaluator.unavoidable(problem(SupplierTerms.NONE, Sku.of(point, supply))))
        .isEqualTo(cost);
  }

  @Test
  void lagCostsSplitIntoHoldingAndLateness() {
    LagCosts lags = new LagCosts(new double[] {0, 2, 3, 7}, new double[] {0, 5, 11, 20}, 3);
    StockPoint point = POINT.withCosts(Series.ZERO, Series.NOT_GIVEN, lags);
    assertThat(parts(of(point, SUPPLY, 0, 22, 0).costs())).containsExactly(66.0, 7.0, 26.0, 20.0);
    assertThat(parts(of(point, SUPPLY, 0, 0, 0).costs())).containsExactly(0.0, 0.0, 0.0, 196.0);
  }

  @Test
  void withoutABackorderCostDemandWaitsOnlyWhileTheItemIsShort() {
    LagCosts held = new LagCosts(new double[] {0, 9, 1, 1}, new double[0], 3);
    StockPoint point =
        StockPoint.of("A", new double[] {0, 5, 5}, Series.ZERO)
            .withCosts(Series.ZERO, Series.NOT_GIVEN, held);
    assertThat(of(point, SUPPLY, 5, 0, 5).costs().get(CostPart.HOLDING)).isEqualTo(45);
    assertThat(parts(of(point, SUPPLY, 0, 0, 10).costs())).containsExactly(30.0, 7.0, 0.0, 0.0);
  }

  @Test
  void onlyRulesForWholePlansMayBend() {
    assertThat(
            Arrays.stream(Breach.Rule.values())
                .filter(rule -> new Breach(rule, 0, 0, 1).isBendable())
                .map(Breach.Rule::label))
        .containsExactly("Min order value", "a stock floor", "Max stock", "a limit");
  }

  @Test
  void tolerancesGrowWithTheAmounts() {
    assertThat(
            List.of(
                Tolerances.isBelow(1 - 5e-7, 1),
                Tolerances.isBelow(1e9 - 0.005, 1e9),
                Tolerances.isOffPack(1e9 + 5e-4, 5),
                Tolerances.isOffPack(7, 0)))
        .containsOnly(false);
    assertThat(
            List.of(
                Tolerances.isBelow(1 - 2e-6, 1),
                Tolerances.isBelow(1e9 - 0.02, 1e9),
                Tolerances.isOffPack(1e9 + 2e-3, 5),
                Tolerances.isOffPack(5 + 2e-8, 5)))
        .containsOnly(true);
    StockPoint large = StockPoint.of("A", new double[] {1e9, 0, 0}, Series.ZERO);
    assertThat(of(large, SUPPLY, 1e9 - 5e-4, 0, 0).items().get(0).endStock()).isZero();
    assertThat(of(large, SUPPLY, 1e9 - 2e-3, 0, 0).items().get(0).endStock()).isNegative();
  }
}
