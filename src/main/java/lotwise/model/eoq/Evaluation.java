package lotwise.model.eoq;

import java.util.List;
import java.util.stream.IntStream;
import lotwise.model.CapacityUse;
import lotwise.model.Costs;

/**
 * The evaluator: checks policies and prices one period of them.
 *
 * @param use by limit
 */
record Evaluation(Costs costs, List<ItemFigures> items, double[] use, List<Limit> broken) {
  /** One item's figures per period. */
  record ItemFigures(
      Costs costs,
      double price,
      double orders,
      double peakStock,
      double onTime,
      double reorderPoint) {}

  static Evaluation of(Problem problem, List<Policy> policies) {
    List<ItemFigures> items =
        IntStream.range(0, policies.size())
            .mapToObj(at -> figures(problem.items().get(at), policies.get(at)))
            .toList();
    double[] use =
        problem.limits().stream()
            .mapToDouble(
                limit ->
                    IntStream.range(0, items.size())
                        .mapToDouble(
                            at ->
                                limit.use(
                                    at,
                                    items.get(at).price(),
                                    problem.items().get(at).demand(),
                                    items.get(at).peakStock(),
                                    items.get(at).orders()))
                        .sum())
            .toArray();
    return new Evaluation(
        Costs.sum(items, ItemFigures::costs),
        items,
        use,
        IntStream.range(0, use.length)
            .filter(at -> CapacityUse.passes(use[at], problem.limits().get(at).amount()))
            .mapToObj(problem.limits()::get)
            .toList());
  }

  static ItemFigures figures(Item item, Policy policy) {
    double demand = item.demand();
    double backlog = policy.backlog();
    double swing = item.stockedShare() * policy.lot();
    if (!(backlog >= 0 && backlog <= swing * (1 + 1e-12))
        || (backlog > 0 && !item.mayBeLate())
        || (demand > 0 && !item.lots().allows(policy.lot()))
        || (policy.neverStocks() && (item.lateCost() > 0 || backlog < swing))) {
      throw new IllegalArgumentException(policy + " is not possible for " + item.code());
    }
    double price = item.price(policy.lot());
    if (demand == 0) {
      return new ItemFigures(Costs.ZERO, price, 0, 0, 1, Double.NaN);
    }
    if (policy.neverStocks()) {
      return new ItemFigures(
          Costs.of(price * demand, 0, 0, item.latePenalty() * demand), price, 0, 0, 0, Double.NaN);
    }
    double orders = demand / policy.lot();
    double peak = Math.max(0, swing - backlog);
    double late = swing > 0 ? backlog / swing : 0;
    Costs costs =
        Costs.of(
            price * demand,
            item.orderCost() == 0 ? 0 : item.orderCost() * orders,
            item.holdingAt(price) * peak * (1 - late) / 2,
            (item.latePenalty() * demand + item.lateCost() * backlog / 2) * late);
    return new ItemFigures(
        costs, price, orders, peak, 1 - late, demand * item.leadTime() - backlog);
  }
}
