package lotwise.model.replenishment.plan;

import java.util.List;
import java.util.stream.IntStream;
import lotwise.forecast.History;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.replenishment.policy.ItemTerms;

/**
 * All that is known when orders are decided.
 *
 * @param problem the stock and all terms, still without demand
 * @param given by item, the planner's own forecast: NaN, or too short, where there is none
 */
public record Situation(Problem problem, History history, List<double[]> given, List<Goal> goals) {
  /**
   * Holding that is free would make every lot endless, so it costs this share of the other costs.
   */
  private static final double NEARLY_FREE = 1e-6;

  public int items() {
    return problem.items().size();
  }

  /**
   * Each item as if it stood alone, on its mean costs and with its cheapest source. It bears an
   * even share of that supplier's cost for a delivery.
   */
  public List<ItemTerms> terms() {
    int[][] members = problem.itemsBySupplier();
    return IntStream.range(0, items()).mapToObj(item -> terms(item, members)).toList();
  }

  private ItemTerms terms(int item, int[][] members) {
    Sku sku = problem.item(item);
    Supply supply = sku.cheapest();
    double orderCost =
        supply.orderCost().mean()
            + problem.supplierOf(supply).jointCost().mean() / members[supply.supplier()].length;
    double shortageCost = goals.get(item).cost().mean();
    double holding = sku.point().typicalHolding();
    return new ItemTerms(
        supply.arrival(0),
        holding > 0 ? holding : NEARLY_FREE * Math.max(NEARLY_FREE, orderCost + shortageCost),
        orderCost,
        goals.get(item).shortage(),
        shortageCost,
        supply.rules().smallest(0),
        supply.rules().step(),
        history.year());
  }
}
