package lotwise.model.replenishment.plan;

import java.util.Arrays;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.replenishment.policy.ItemTerms;
import lotwise.model.replenishment.policy.LostSales;
import lotwise.model.replenishment.policy.MinMax;
import lotwise.model.replenishment.policy.OrderPolicy;
import lotwise.model.replenishment.policy.Shortage;
import lotwise.model.replenishment.policy.Stock;

/** One item's stock and orders if demand comes as expected. */
final class Projection {
  private Projection() {}

  /**
   * What is expected to leave the stock in each period. Sales that are lost before an order can
   * arrive take nothing, and nothing is planned ahead for an item that is not worth stocking.
   */
  static double[] demand(Prospect prospect, StockPoint point, int firstArrival, double caution) {
    double[] demand = new double[point.periods()];
    Arrays.setAll(demand, prospect.forecast()::mean);
    if ((caution == 0 || !prospect.isWorthStocking(demand.length))
        && point.safetyStock().isZero()) {
      limitToStock(demand, point, demand.length);
    } else if (prospect.terms().shortage() == Shortage.LOST_SALE && firstArrival < demand.length) {
      double unplaced =
          LostSales.project(prospect.forecast(), firstArrival, Prospect.stockOf(point)).lostBefore()
              - limitToStock(demand, point, firstArrival);
      for (int period = firstArrival - 1; period >= 0 && unplaced > 0; period--) {
        double lost = Math.min(unplaced, demand[period]);
        demand[period] -= lost;
        unplaced -= lost;
      }
    }
    return demand;
  }

  /** Cuts the first periods' demand to what there is without any order, and returns the cut. */
  private static double limitToStock(double[] demand, StockPoint point, int periods) {
    double stock = point.onHand();
    double cut = 0;
    for (int period = 0; period < periods; period++) {
      stock += point.openOrders().at(period);
      double sold = Math.max(0, Math.min(stock, demand[period]));
      cut += demand[period] - sold;
      demand[period] = sold;
      stock -= sold;
    }
    return cut;
  }

  /**
   * Today's order by the item's policy, and later ones by its min and max, moved with the season.
   */
  static double[] orders(Prospect prospect, StockPoint point) {
    ItemTerms terms = prospect.terms();
    int lead = terms.leadTime();
    double[] orders = new double[point.periods()];
    Stock stock = Prospect.stockOf(point);
    orders[0] = Amounts.tidy(OrderPolicy.orderNow(terms, prospect.forecast(), stock));
    MinMax rule = prospect.minMax();
    double today = prospect.forecast().mean(0, lead + 1);
    double closing = stock.position(lead) + orders[0] - point.demand().sum(lead + 1);
    int last = orders.length - 1 - lead;
    for (int period = 1; period <= last; period++) {
      double demand = point.demand().at(period + lead);
      closing += point.openOrders().at(period + lead) - demand;
      double exposed = prospect.forecast().mean(period, lead + 1);
      double scale = today > 0 ? Math.min(exposed / today, Math.sqrt(exposed / today)) : 0;
      double safety = rule.safetyStock(prospect.forecast(), lead) * scale;
      // A fraction of a unit below the min is more likely none than one.
      if (closing < Math.max(-Amounts.TOLERANCE, safety - (terms.isWhole() ? 0.5 : 0))) {
        double lot = Math.max(0, terms.economicLot(demand) - demand);
        orders[period] = Amounts.tidy(terms.roundUp(safety + lot - closing));
        closing += orders[period];
      }
    }
    if (closing < -Amounts.TOLERANCE) {
      // Only where today's is the one order within the horizon, which no backlog may outlast.
      orders[0] = Amounts.tidy(terms.roundUp(orders[0] - closing));
    }
    return orders;
  }
}
