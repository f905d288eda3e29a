package lotwise.model.replenishment.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lotwise.forecast.Distribution;
import lotwise.forecast.Forecast;
import lotwise.forecast.Lull;
import lotwise.testing.Demands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OrderPolicyTest {
  private static ItemTerms waiting(int lead, double orderCost, double backorder) {
    return new ItemTerms(lead, 1, orderCost, Shortage.BACKORDER, backorder, 1, 1, 52);
  }

  private static Stock onHand(double units) {
    return new Stock(units, new double[0]);
  }

  /** The cost per period of ordering up to max at or below a reorder point, by renewal theory. */
  private static double exactCost(int reorder, int max, double mean, ItemTerms terms) {
    Distribution period = Demands.poisson(mean);
    Distribution exposed = Demands.poisson(mean * (terms.leadTime() + 1));
    return exactCost(reorder, max, period, exposed, terms);
  }

  private static double exactCost(
      int reorder, int max, Distribution period, Distribution exposed, ItemTerms terms) {
    double[] visits = new double[max - reorder];
    double cost = terms.orderCost();
    for (int depth = 0; depth < visits.length; depth++) {
      visits[depth] = depth == 0 ? 1 : 0;
      for (int sold = 1; sold <= depth && sold < period.size(); sold++) {
        visits[depth] += period.chance(sold) * visits[depth - sold];
      }
      visits[depth] /= 1 - period.chance(0);
      double waiting = exposed.excessOver(max - depth);
      cost += visits[depth] * (max - depth - exposed.mean() + (1 + terms.shortageCost()) * waiting);
    }
    return cost / Arrays.stream(visits).sum();
  }

  /** What the policy's own orders cost, with its reorder point found by asking it. */
  private static double costOfPolicy(double mean, ItemTerms terms) {
    Forecast forecast = Demands.steadyPoisson(mean, terms.leadTime());
    int position = 200;
    while (OrderPolicy.orderNow(terms, forecast, onHand(position)) == 0) {
      position--;
    }
    return exactCost(
        position,
        position + (int) OrderPolicy.orderNow(terms, forecast, onHand(position)),
        mean,
        terms);
  }

  /** The optimum is that of Zheng and Federgruen (1991), for a mean of 21. */
  @Test
  void reachesThePublishedOptimum() {
    assertThat(exactCost(15, 65, 21, waiting(0, 64, 9))).isCloseTo(50.406, within(0.001));
    assertThat(costOfPolicy(21, waiting(0, 64, 9))).isBetween(50.405, 50.406 * 1.005);
  }

  @Test
  void comesWithinOnePercentOfTheBestOfAllMinsAndMaxes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 25; trial++) {
      double mean = 0.3 + 8 * random.nextDouble();
      ItemTerms terms = waiting(random.nextInt(4), random.nextInt(40), 2 + random.nextInt(30));
      Distribution period = Demands.poisson(mean);
      Distribution exposed = Demands.poisson(mean * (terms.leadTime() + 1));
      double best = Double.POSITIVE_INFINITY;
      for (int reorder = -8; reorder < 50; reorder++) {
        for (int max = reorder + 1; max < reorder + 45; max++) {
          best = Math.min(best, exactCost(reorder, max, period, exposed, terms));
        }
      }
      assertThat(costOfPolicy(mean, terms))
          .as("%s at %s", terms, mean)
          .isBetween(best - 1e-9, 1.01 * best);
    }
  }

  @Test
  void withoutAnOrderCostItIsTheNewsvendorEvenOnACoarseGrid() {
    Forecast forecast = Demands.steadyPoisson(150, 2);
    double level = Demands.poisson(450).quantile(0.9);
    assertThat(
            OrderPolicy.orderNow(waiting(2, 0, 9), forecast, new Stock(100, new double[] {0, 50})))
        .isEqualTo(level - 150);
    MinMax rule = new OrderPolicy(waiting(2, 0, 9), forecast, Stock.EMPTY).minMax();
    assertThat(List.of(rule.min(), rule.max())).containsOnly(level);
  }

  @Test
  void anOrderThatComesLaterShortensTheLot() {
    Forecast forecast = Demands.steadyPoisson(10, 0);
    double alone = OrderPolicy.orderNow(waiting(0, 200, 30), forecast, onHand(0));
    double bridging =
        OrderPolicy.orderNow(
            waiting(0, 200, 30), forecast, new Stock(0, new double[] {0, 0, 0, 200}));
    assertThat(alone).isGreaterThan(55);
    assertThat(bridging).isBetween(30.0, 40.0);
  }

  @Test
  void aForecastThatALullWouldUndoGetsLessStock() {
    Distribution rare = Demands.poisson(0.12);
    Forecast firm = new Forecast(new double[] {0.12}, 1, rare, rare, Lull.NONE, 0);
    Forecast shaky = new Forecast(new double[] {0.12}, 1, rare, rare, new Lull(0.5, 0.2), 0);
    assertThat(OrderPolicy.orderNow(waiting(0, 0, 9), firm, onHand(0))).isEqualTo(1);
    assertThat(OrderPolicy.orderNow(waiting(0, 0, 9), shaky, onHand(0))).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void everyOrderKeepsItsPackAndMinimum(Shortage shortage) {
    Random random = new Random(2);
    int orders = 0;
    for (int trial = 0; trial < 100; trial++) {
      double pack = new double[] {0.25, 1, 12}[trial % 3];
      int lead = random.nextInt(4);
      ItemTerms terms =
          new ItemTerms(
              lead, 0.1, random.nextInt(20), shortage, 5, pack * (1 + random.nextInt(9)), pack, 52);
      double order =
          OrderPolicy.orderNow(
              terms,
              Demands.steadyPoisson(1 + random.nextInt(20), lead),
              onHand(random.nextInt(-5, 40)));
      assertThat(order % pack).isZero();
      assertThat(order == 0 || order >= terms.smallest()).isTrue();
      orders += order > 0 ? 1 : 0;
    }
    assertThat(orders).isBetween(30, 95);
  }

  @Test
  void projectsLostSalesAsEnumeratingAllPathsDoes() {
    Distribution period = Demands.poisson(5);
    double lost = 0;
    for (int first = 0; first < period.size(); first++) {
      double afterFirst = Math.max(0, 4 - first) + 3;
      lost += period.chance(first) * (Math.max(0, first - 4) + period.excessOver(afterFirst));
    }
    LostSales projected =
        LostSales.project(Demands.steadyPoisson(5, 2), 2, new Stock(4, new double[] {0, 3}));
    assertThat(projected.lostBefore()).isCloseTo(lost, within(0.15));
    assertThat(projected.drain().mean()).isCloseTo(15 - projected.lostBefore(), within(1e-6));
  }

  /**
   * Zipkin (2008) gives 6.09 a period for a mean of 5, a lead time of 2 and a lost sale cost of 9.
   */
  @Test
  void withLostSalesItComesNearThePublishedOptimum() {
    ItemTerms terms = new ItemTerms(2, 1, 0, Shortage.LOST_SALE, 9, 1, 1, 52);
    Forecast forecast = Demands.steadyPoisson(5, 2);
    Shelf shelf = new Shelf(Shortage.LOST_SALE, 15);
    Map<List<Double>, Double> decided = new HashMap<>();
    double[] demand = Demands.counts(100_000, week -> 5, new Random(3));
    double cost = 0;
    for (double wanted : demand) {
      Stock stock = shelf.stock();
      shelf.expect(
          2,
          decided.computeIfAbsent(
              List.of(stock.position(0), stock.arriving(1)),
              state -> OrderPolicy.orderNow(terms, forecast, stock)));
      Shelf.Closing closing = shelf.pass(wanted);
      cost += closing.left() + 9 * closing.lacking();
    }
    assertThat(cost / demand.length).isBetween(6.0, 6.09 * 1.02);
  }

  @Test
  void theExpectedFillRateIsThatOfASimulation() {
    ItemTerms terms = waiting(2, 30, 3);
    MinMax rule = MinMax.of(14, 30, terms, Demands.steadyPoisson(5, 2));
    Shelf shelf = new Shelf(Shortage.BACKORDER, 30);
    double[] demand = Demands.counts(50_000, week -> 5, new Random(4));
    double served = 0;
    for (double wanted : demand) {
      double position = shelf.stock().position(2);
      shelf.expect(2, position < rule.min() ? rule.max() - position : 0);
      served += shelf.pass(wanted).served();
    }
    assertThat(rule.fillRate()).isCloseTo(served / Arrays.stream(demand).sum(), within(0.01));
  }
}
