package lotwise.model.lotsizing.solve.path;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.Term;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.item.ZangwillSpans;
import lotwise.model.lotsizing.solve.method.Method;

/**
 * Costs between consecutive deliveries for an item whose net demand falls or is not in whole steps,
 * so that Zangwill's theorem does not hold. Each span takes the level that suits it best, as if
 * stock could be handed back between spans. That is a lower bound, and exact whenever those levels
 * rise.
 */
final class SpanBound {
  static final Method METHOD =
      Method.supporting(
          Term.ON_HAND,
          Term.OPEN_ORDERS,
          Term.RETURNS,
          Term.LEAD_TIME,
          Term.SAFETY_STOCK,
          Term.BACKORDERS,
          Term.ORDER_MULTIPLE,
          Term.ROUNDED_DEMAND);

  private SpanBound() {}

  /** Adds the item's costs to a table that is laid out as {@link ZangwillSpans#addTo} says. */
  static void addTo(NetRequirements needs, double[][] costs) {
    int periods = needs.periods();
    int lead = needs.item().arrivalOf(0);
    double[] levels =
        IntStream.range(0, periods)
            .boxed()
            .flatMapToDouble(
                period ->
                    DoubleStream.of(
                        0,
                        needs.floor()[period],
                        needs.roundDown(needs.net()[period]),
                        needs.roundUp(needs.net()[period])))
            .filter(level -> level >= 0)
            .distinct()
            .sorted()
            .toArray();
    for (int first = -1; first + lead < periods; first++) {
      double[] cost = new double[first < 0 ? 1 : levels.length];
      int period = first < 0 ? 0 : first + lead;
      for (int next = first + 1; next <= periods; next++) {
        for (; period < Math.min(periods, next + lead); period++) {
          carry(needs, period, levels, cost);
        }
        double price = period == periods ? needs.item().price(0, 0) : 0;
        double least = Double.POSITIVE_INFINITY;
        for (int level = 0; level < cost.length; level++) {
          least = Math.min(least, cost[level] + price * levels[level]);
        }
        costs[first + 1][next - first - 1] += least;
      }
      if (lead >= periods) {
        return;
      }
    }
  }

  private static void carry(NetRequirements needs, int period, double[] levels, double[] cost) {
    StockPoint point = needs.point();
    double holding = point.holding().at(period);
    double late = point.hasBackorderCost(period) ? point.backorder().at(period) : 0;
    for (int level = 0; level < cost.length; level++) {
      double stock = levels[level] - needs.net()[period];
      cost[level] +=
          levels[level] < needs.floor()[period]
              ? Double.POSITIVE_INFINITY
              : stock > 0 ? holding * stock : -late * stock;
    }
  }
}
