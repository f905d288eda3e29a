package lotwise.model.lotsizing.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lotwise.input.Messages;
import lotwise.input.Series;
import lotwise.model.CostPart;
import lotwise.model.lotsizing.problem.LagCosts;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.read.ProblemReader;
import lotwise.testing.Sheets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluatorTest {
  private static final Problem PROBLEM =
      ProblemReader.read(
          Sheets.of(
                  """
                  [Items]
                  Item|On hand|Lead time|Min order|Max order|Order multiple|Safety stock|Space|Unit cost|Order cost|Holding cost
                  A|10|1|10|40|5|2|2|3|7|1
                  [Periods]
                  Item|P1|P2|P3|P4
                  A|8|10|10|10
                  [Suppliers]
                  Supplier|Period|Joint order cost|Min order value|Closed
                  *||20|45
                  *|P2|||yes
                  [Price breaks]
                  Item|From quantity|Unit cost
                  A|30|2.5
                  [Capacity]
                  Resource|Applies to|Limit
                  Space|stock|74\
                  """)
              .inputs(new Messages()),
          new Messages());

  private static Evaluation evaluate(double... quantities) {
    return Evaluator.evaluate(PROBLEM, Plan.of(quantities));
  }

  @Test
  void pricesAValidPlan() {
    Evaluation figures = evaluate(30, 0, 0, 0);
    assertThat(figures.breaches()).isEmpty();
    assertThat(figures.costs().get(CostPart.PURCHASE)).isEqualTo(30 * 2.5);
    assertThat(figures.costs().get(CostPart.ORDERING)).isEqualTo(20 + 7);
    assertThat(figures.costs().get(CostPart.HOLDING)).isEqualTo(2 + 22 + 12 + 2);
    assertThat(figures.use()[0]).containsExactly(20, 64, 44, 24);
  }

  @ParameterizedTest
  @CsvSource({
    "NEGATIVE, 35, 0, -5, 0",
    "MIN_ORDER, 30, 0, 5, 0",
    "MAX_ORDER, 45, 0, 0, 0",
    "MULTIPLE, 31, 0, 0, 0",
    "CLOSED, 15, 15, 0, 0",
    "TOO_LATE, 30, 0, 0, 15",
    "ORDER_VALUE, 20, 0, 10, 0",
    "STOCK_FLOOR, 25, 0, 0, 0",
    "LIMIT, 40, 0, 0, 0"
  })
  void refusesAPlanThatBreaks(
      Breach.Rule rule, double first, double second, double third, double fourth) {
    assertThat(evaluate(first, second, third, fourth).breaches())
        .extracting(Breach::rule)
        .contains(rule);
  }

  @Test
  void lagCostsContinueAtTheirLastStepAndNeverFall() {
    assertThat(LagCosts.extend(new TreeMap<>(Map.of(1, 4.0, 2, 7.0)), 4))
        .containsExactly(0, 4, 7, 10, 13);
    assertThat(LagCosts.extend(new TreeMap<>(Map.of(1, 4.0, 2, 3.0)), 4))
        .containsExactly(0, 4, 3, 3, 3);
  }

  @Property(tries = 200, seed = "1")
  void theLagMatchingIsTheCheapestOfAllAssignments(@ForAll long seed) {
    Random random = new Random(seed);
    int[] arrivals = random.ints(6, 0, 5).toArray();
    int[] uses = random.ints(6, 0, 5).toArray();
    Supplier<double[]> table =
        () -> DoubleStream.concat(DoubleStream.of(0), random.doubles(5, 1, 20)).toArray();
    StockPoint item =
        StockPoint.of("A", perPeriod(uses), Series.ZERO)
            .withCosts(Series.ZERO, Series.NOT_GIVEN, new LagCosts(table.get(), table.get(), 5));
    Sku sku = Sku.of(item, Supply.of(0, 0, OrderRules.ANY, Prices.FREE, Series.ZERO));
    double[] quantities = perPeriod(arrivals);
    assertThat(
            ItemEvaluator.price(sku, quantities, ItemEvaluator.stock(sku, quantities))
                .costs()
                .total())
        .isCloseTo(cheapest(item, arrivals, uses, 0), within(1e-9));
  }

  private static double[] perPeriod(int[] units) {
    return IntStream.range(0, 5)
        .mapToDouble(period -> Arrays.stream(units).filter(unit -> unit == period).count())
        .toArray();
  }

  private static double cheapest(StockPoint item, int[] arrivals, int[] uses, int taken) {
    int next = Integer.bitCount(taken);
    return next == uses.length
        ? 0
        : IntStream.range(0, arrivals.length)
            .filter(unit -> (taken >> unit & 1) == 0)
            .mapToDouble(
                unit ->
                    item.carryCost(arrivals[unit], uses[next])
                        + cheapest(item, arrivals, uses, taken | 1 << unit))
            .min()
            .orElseThrow();
  }
}
