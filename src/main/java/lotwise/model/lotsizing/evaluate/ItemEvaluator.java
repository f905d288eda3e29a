package lotwise.model.lotsizing.evaluate;

import lotwise.model.Costs;
import lotwise.model.lotsizing.problem.ForecastErrors;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.Supply;

/** One item's stock, costs and use of the limits, from its orders by slot. */
public final class ItemEvaluator {
  private ItemEvaluator() {}

  /** The stock at each period's end, negative when short. */
  public static double[] stock(Sku item, double[] orders) {
    StockPoint point = item.point();
    double[] stock = item.arrivals(orders);
    double level = point.onHand();
    double volume = Math.abs(level);
    for (int period = 0; period < stock.length; period++) {
      double arriving = point.openOrders().at(period) + stock[period];
      level += arriving - point.demand().at(period);
      volume += arriving;
      stock[period] = Tolerances.isEmpty(level, volume) ? 0 : level;
    }
    return stock;
  }

  public static Evaluation.ItemFigures price(Sku item, double[] orders, double[] stock) {
    double purchase = 0;
    double ordering = 0;
    double ordered = 0;
    int count = 0;
    for (int at = 0; at < item.supplies().size(); at++) {
      Supply supply = item.supplies().get(at);
      for (int period = 0, slot = item.slot(at, 0); period < stock.length; period++, slot++) {
        if (orders[slot] > 0) {
          purchase += supply.value(period, orders[slot]);
          ordering += supply.orderCost().at(period);
          ordered += orders[slot];
          count++;
        }
      }
    }
    StockPoint point = item.point();
    ForecastErrors errors = point.errors();
    boolean known = !errors.isGiven();
    double holding = 0;
    double backorder = 0;
    double demand = 0;
    double onTime = 0;
    for (int period = 0; period < stock.length; period++) {
      double wanted = Math.max(0, point.demand().at(period));
      demand += wanted;
      if (known && stock[period] >= 0) {
        holding += stock[period] * point.holding().at(period);
        onTime += wanted;
        continue;
      }
      int outcomes = errors.count(period);
      double weight = outcomes == 1 ? 1 : 1.0 / outcomes;
      for (int rank = 0; rank < outcomes; rank++) {
        double left = stock[period] - errors.at(period, rank);
        if (left >= 0) {
          holding += weight * left * point.holding().at(period);
        } else if (!Double.isNaN(point.backorder().at(period))) {
          backorder -= weight * left * point.backorder().at(period);
        }
        onTime += weight * (left >= 0 ? wanted : Math.max(0, wanted + left));
      }
    }
    Costs costs =
        point.lags().isGiven()
            ? LagMatching.cheapest(point, item.arrivals(orders), stock)
                .plus(Costs.of(purchase, ordering, 0, 0))
            : Costs.of(purchase, ordering, holding, backorder);
    return new Evaluation.ItemFigures(
        costs, count, ordered, demand, onTime, stock[stock.length - 1]);
  }

  /** Adds one item's use to the table by limit and period. */
  public static void addUse(
      Problem problem, int at, double[] orders, double[] stock, double[][] use) {
    Sku item = problem.item(at);
    for (int resource = 0; resource < use.length; resource++) {
      Limit limit = problem.limits().get(resource);
      Limit.Use own = limit.uses().get(at);
      if (limit.onStock()) {
        for (int period = 0; period < stock.length; period++) {
          use[resource][period] +=
              own.ofStock(period, stock[period], item.point().demand().at(period));
        }
      } else {
        for (int slot = 0; slot < orders.length; slot++) {
          if (orders[slot] > 0) {
            int period = item.periodOf(slot);
            use[resource][period] +=
                own.ofOrder(period, orders[slot], item.price(slot, orders[slot]));
          }
        }
      }
    }
  }
}
