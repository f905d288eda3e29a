package lotwise.model.replenishment.plan;

import java.util.List;
import lotwise.model.Cores;
import lotwise.model.CostPart;
import lotwise.model.Costs;
import lotwise.model.lotsizing.evaluate.ItemEvaluator;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.solve.Planned;
import lotwise.model.replenishment.policy.Exposure;
import lotwise.model.replenishment.policy.Shortage;

/**
 * What a plan is expected to cost. Purchases, orders and overuse are as the core's evaluator found
 * them. Holding and shortages are priced here, on the workbook's own costs and the full
 * distribution.
 *
 * @param items each item's own costs
 */
public record Expectation(Costs total, List<Costs> items) {
  public static Expectation of(Problem problem, List<Prospect> prospects, Planned planned) {
    List<Costs> items =
        Cores.map(prospects.size(), item -> price(problem, item, prospects.get(item), planned));
    Costs total = Costs.sum(items, costs -> costs);
    Costs checked = planned.figures().costs();
    total =
        total.plus(
            CostPart.ORDERING, checked.get(CostPart.ORDERING) - total.get(CostPart.ORDERING));
    if (checked.parts().contains(CostPart.OVERUSE)) {
      total = total.plus(CostPart.OVERUSE, checked.get(CostPart.OVERUSE));
    }
    return new Expectation(total, items);
  }

  private static Costs price(Problem problem, int at, Prospect prospect, Planned planned) {
    Sku item = problem.item(at);
    Costs checked = planned.figures().items().get(at).costs();
    if (item.point().lags().isGiven()) {
      return checked;
    }
    double[] stock = ItemEvaluator.stock(item, planned.plan().orders(at));
    boolean customersGo = prospect.goal().shortage() == Shortage.LOST_SALE;
    double holding = 0;
    double shortage = 0;
    for (int period = 0; period < stock.length; period++) {
      Exposure exposure = prospect.exposure(period, problem.supplierOf(item.cheapest()));
      // Demand that the plan has written off is still demand.
      double unplanned = 0;
      for (int earlier = Math.max(0, period - prospect.terms().leadTime());
          earlier <= period;
          earlier++) {
        unplanned += prospect.forecast().mean(earlier) - item.point().demand().at(earlier);
      }
      boolean writtenOff = item.point().demand().at(period) < prospect.forecast().mean(period);
      double position = stock[period] + exposure.through().mean() - (writtenOff ? unplanned : 0);
      holding += item.point().holding().at(period) * Math.max(0, exposure.left(position));
      shortage +=
          prospect.goal().cost().at(period)
              * (customersGo ? exposure.missed(position) : exposure.through().excessOver(position));
    }
    Costs costs =
        Costs.of(checked.get(CostPart.PURCHASE), checked.get(CostPart.ORDERING), holding, 0);
    return costs.plus(customersGo ? CostPart.LOST_SALES : CostPart.BACKORDER, shortage);
  }
}
