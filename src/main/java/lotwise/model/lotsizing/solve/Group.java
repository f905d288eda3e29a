package lotwise.model.lotsizing.solve;

import java.util.List;
import java.util.stream.IntStream;
import lotwise.input.Series;
import lotwise.model.Amounts;
import lotwise.model.Cores;
import lotwise.model.CostPart;
import lotwise.model.lotsizing.Breach;
import lotwise.model.lotsizing.Evaluation;
import lotwise.model.lotsizing.Evaluator;
import lotwise.model.lotsizing.Limit;
import lotwise.model.lotsizing.Plan;
import lotwise.model.lotsizing.Problem;
import lotwise.model.lotsizing.SupplierTerms;
import lotwise.model.lotsizing.rules.Needs;

/**
 * Items that must be planned together, prepared for searching.
 *
 * @param members by supplier
 * @param weight what the items' and suppliers' own costs count: 1, or 0 to count only overuse
 */
record Group(
    Problem problem,
    List<Needs> needs,
    List<ItemPlanner> planners,
    int[][] members,
    double weight) {
  static Group of(Problem problem, List<Needs> needs) {
    boolean peaks = problem.limits().stream().anyMatch(Limit::onStock);
    return new Group(
        problem,
        needs,
        Cores.map(needs.size(), at -> new ItemPlanner(needs.get(at), peaks)),
        problem.itemsBySupplier(),
        1);
  }

  int size() {
    return needs.size();
  }

  int periods() {
    return problem.periods();
  }

  List<Limit> limits() {
    return problem.limits();
  }

  SupplierTerms supplier(int supplier) {
    return problem.suppliers().get(supplier);
  }

  double unavoidable() {
    return weight * Evaluator.unavoidable(problem);
  }

  /** A limit's usual size, by which its breaches are compared with another's. */
  static double scale(Limit limit) {
    return limit
        .amount()
        .values()
        .filter(amount -> amount > 0 && Double.isFinite(amount))
        .average()
        .orElse(1);
  }

  /** The same items, where nothing costs but passing a strict limit. */
  Group countingBreachesOnly() {
    List<Limit> soft =
        limits().stream()
            .map(
                limit -> {
                  double price = 1 / scale(limit);
                  return new Limit(
                      limit.name(),
                      limit.onStock(),
                      limit.amount(),
                      limit.overuseCost().map(cost -> Double.isNaN(cost) ? price : 0),
                      limit.uses());
                })
            .toList();
    return new Group(problem.withLimits(soft), needs, planners, members, 0);
  }

  /** The same items, with each strict limit raised as far as this use passes it. */
  Group allowing(double[][] use) {
    List<Limit> raised =
        IntStream.range(0, use.length)
            .mapToObj(
                resource -> {
                  Limit limit = limits().get(resource);
                  return new Limit(
                      limit.name(),
                      limit.onStock(),
                      Series.of(
                          periods(),
                          period ->
                              Math.max(
                                  limit.amount().at(period),
                                  limit.isStrict(period) ? use[resource][period] : 0)),
                      limit.overuseCost(),
                      limit.uses());
                })
            .toList();
    return new Group(problem.withLimits(raised), needs, planners, members, weight);
  }

  Candidate judge(Plan plan) {
    Evaluation figures = Evaluator.evaluate(problem, plan);
    double excess = 0;
    for (Breach breach : figures.breaches()) {
      if (breach.rule() == Breach.Rule.LIMIT) {
        excess += breach.amount() / scale(limits().get(breach.subject()));
      } else if (breach.rule() != Breach.Rule.STOCK_FLOOR
          || breach.amount()
              > needs.get(breach.subject()).unreachable(breach.period()) + Amounts.TOLERANCE) {
        excess = Double.POSITIVE_INFINITY;
      }
    }
    return new Candidate(
        plan,
        weight == 0 ? figures.costs().get(CostPart.OVERUSE) : figures.costs().total(),
        excess,
        figures.use());
  }

  /** The item's own charges, and those for its use of the limits at these prices. */
  Charges charges(int item, double[][] limitPrices) {
    Charges charges = new Charges(needs.get(item), weight);
    for (int resource = 0; resource < limitPrices.length; resource++) {
      charges.price(limits().get(resource), item, limitPrices[resource]);
    }
    return charges;
  }
}
