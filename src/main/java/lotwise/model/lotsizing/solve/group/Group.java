package lotwise.model.lotsizing.solve.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lotwise.input.Series;
import lotwise.model.Cores;
import lotwise.model.CostPart;
import lotwise.model.lotsizing.evaluate.Breach;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.evaluate.Tolerances;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.item.Charges;
import lotwise.model.lotsizing.solve.item.ItemPlanner;

/**
 * Items that must be planned together, prepared for searching.
 *
 * @param members by supplier: the items that it can deliver
 * @param weight what the items' and suppliers' own costs count: 1, or 0 to count only overuse
 */
public record Group(
    Problem problem,
    List<NetRequirements> needs,
    List<ItemPlanner> planners,
    int[][] members,
    double weight) {
  /**
   * A missed order value or Max stock outweighs any passing of the limits, which give way first.
   */
  private static final double BENT_RULE = 1e9;

  public static Group of(Problem problem, List<NetRequirements> needs) {
    boolean peaks = problem.limits().stream().anyMatch(Limit::onStock);
    return new Group(
        problem,
        needs,
        Cores.map(needs.size(), at -> new ItemPlanner(needs.get(at), peaks)),
        problem.itemsBySupplier(),
        1);
  }

  public int size() {
    return needs.size();
  }

  public int periods() {
    return problem.periods();
  }

  public Sku item(int at) {
    return problem.item(at);
  }

  public List<Limit> limits() {
    return problem.limits();
  }

  public int suppliers() {
    return members.length;
  }

  public SupplierTerms supplier(int supplier) {
    return problem.suppliers().get(supplier);
  }

  public double unavoidable() {
    return weight * Evaluator.unavoidable(problem);
  }

  /** Whether some item can take a new order from this supplier in this period. */
  public boolean isOpen(int supplier, int period) {
    return Arrays.stream(members[supplier])
        .anyMatch(at -> needs.get(at).largest()[item(at).firstSlotWith(supplier) + period] > 0);
  }

  /** Whether a firm order brings a delivery from this supplier in this period. */
  public boolean isFirm(int supplier, int period) {
    return Arrays.stream(members[supplier])
        .anyMatch(
            at -> item(at).supplyOf(item(at).firstSlotWith(supplier)).firmQuantity(period) > 0);
  }

  /** The minimum order value by period: 0 where nothing can be ordered, since firm orders stand. */
  public double[] minValues(int supplier) {
    Series least = supplier(supplier).minValue();
    double[] values = new double[periods()];
    Arrays.setAll(
        values, period -> least.at(period) > 0 && isOpen(supplier, period) ? least.at(period) : 0);
    return values;
  }

  /** The same items, where nothing costs but passing a strict limit. */
  public Group countingBreachesOnly() {
    List<Limit> soft =
        limits().stream()
            .map(
                limit ->
                    limit.with(
                        limit.amount(),
                        limit
                            .overuseCost()
                            .map(cost -> Double.isNaN(cost) ? 1 / limit.scale() : 0)))
            .toList();
    return new Group(problem.withLimits(soft), needs, planners, members, 0);
  }

  /** The same items, with each strict limit raised as far as this use passes it. */
  public Group allowing(double[][] use) {
    List<Limit> raised = new ArrayList<>();
    for (Limit limit : limits()) {
      double[] used = use[raised.size()];
      Series amount =
          Series.of(
              periods(),
              period ->
                  Math.max(limit.amount().at(period), limit.isStrict(period) ? used[period] : 0));
      raised.add(limit.with(amount, limit.overuseCost()));
    }
    return new Group(problem.withLimits(raised), needs, planners, members, weight);
  }

  /**
   * Has the evaluator check and price these orders. A floor that no plan reaches is no breach here.
   */
  public Candidate judge(double[][] orders) {
    Evaluation figures = Evaluator.evaluate(problem, Plan.of(orders));
    double excess = 0;
    for (Breach breach : figures.breaches()) {
      excess +=
          switch (breach.rule()) {
            case LIMIT -> breach.amount() / limits().get(breach.subject()).scale();
            case ORDER_VALUE, MAX_STOCK -> BENT_RULE;
            case STOCK_FLOOR ->
                Tolerances.isBelow(
                        needs.get(breach.subject()).unreachable(breach.period()), breach.amount())
                    ? Double.POSITIVE_INFINITY
                    : 0;
            default -> Double.POSITIVE_INFINITY;
          };
    }
    return new Candidate(
        orders,
        weight == 0 ? figures.costs().get(CostPart.OVERUSE) : figures.costs().total(),
        excess,
        figures.use());
  }

  /** The item's own charges, and those for its use of the limits at these prices. */
  public Charges charges(int item, double[][] limitPrices) {
    Charges charges = new Charges(needs.get(item), weight);
    for (int resource = 0; resource < limitPrices.length; resource++) {
      Limit limit = limits().get(resource);
      charges.price(limit, limit.uses().get(item), limitPrices[resource]);
    }
    return charges;
  }
}
