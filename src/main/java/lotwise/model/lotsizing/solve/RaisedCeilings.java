package lotwise.model.lotsizing.solve;

import java.util.List;
import java.util.Optional;
import lotwise.input.Series;
import lotwise.model.Cores;
import lotwise.model.lotsizing.evaluate.ItemEvaluator;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.item.Charges;
import lotwise.model.lotsizing.solve.item.ItemPlanner;
import lotwise.model.lotsizing.solve.method.Work;

/**
 * Finds the items whose own terms, such as a minimum order, force them over their Max stock, and
 * raises it for them by as little as it takes. A plan for that problem is the nearest one.
 */
final class RaisedCeilings {
  private RaisedCeilings() {}

  /** Empty unless some item is proven to have no plan under its Max stock. */
  static Optional<Problem> of(Problem problem, List<NetRequirements> needs) {
    if (needs.stream().allMatch(own -> own.ceiling().length == 0)) {
      return Optional.empty();
    }
    List<Sku> items = Cores.map(needs.size(), at -> raised(needs.get(at)));
    return items.equals(problem.items()) ? Optional.empty() : Optional.of(problem.withItems(items));
  }

  private static Sku raised(NetRequirements needs) {
    Sku item = needs.item();
    if (needs.ceiling().length == 0) {
      return item;
    }
    ItemPlanner planner = new ItemPlanner(needs, false, new Work());
    if (planner.plan(new Charges(needs, 1)).exists()) {
      return item;
    }
    double[] stock =
        ItemEvaluator.stock(item, planner.plan(Charges.forExcessAlone(needs)).orders());
    StockPoint point = item.point();
    return item.with(
        point.withBounds(
            point.safetyStock(),
            Series.of(
                stock.length, period -> Math.max(stock[period], point.maxStock().at(period)))));
  }
}
