package lotwise.model.lotsizing.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lotwise.mip.LinearModel;
import lotwise.mip.MipResult;
import lotwise.mip.MipSolver;
import lotwise.mip.Sum;
import lotwise.model.Amounts;
import lotwise.model.Effort;
import lotwise.model.lotsizing.Evaluator;
import lotwise.model.lotsizing.Item;
import lotwise.model.lotsizing.Plan;
import lotwise.model.lotsizing.Problem;

/**
 * The assignment model of Febianti and Hasbiyati: x(i, j, k) units of item k are ordered in period
 * i for period j, and y(i) says whether period i orders. Its demand constraint must be an equation.
 */
public final class PaperMilp {
  private PaperMilp() {}

  /** The terms of this problem that the model does not have. */
  public static List<String> unsupported(Problem problem) {
    int[][] members = problem.itemsBySupplier();
    Map<String, Predicate<Item>> terms = new LinkedHashMap<>();
    terms.put(
        "Order cost of single items",
        item ->
            !item.orderCost().isZero()
                && members[item.supplier()].length > 1
                && problem.supplierOf(item).linksItems());
    terms.put("On hand", item -> item.onHand() != 0);
    terms.put("Open orders", item -> item.openOrders().length > 0);
    terms.put("returns", item -> Arrays.stream(item.demand()).anyMatch(demand -> demand < 0));
    terms.put("Lead time", item -> item.leadTime() > 0);
    terms.put("Safety stock", item -> !item.safetyStock().isZero());
    terms.put("Min order", item -> !item.rules().min().isZero());
    terms.put("Max order", item -> item.rules().max().any(Double::isFinite));
    terms.put("Order multiple", item -> item.rules().pack() > 0);
    terms.put(
        "Whole units with fractional demand",
        item ->
            item.rules().pack() == 0
                && item.rules().step() > 0
                && !Arrays.stream(item.demand()).allMatch(Amounts::isWhole));
    terms.put("Price breaks", item -> item.breaks().count() > 0);
    terms.put("Min order value", item -> !problem.supplierOf(item).minValue().isZero());
    terms.put("Closed", item -> !problem.supplierOf(item).closed().isZero());
    terms.put("Capacity", item -> !problem.limits().isEmpty());
    return terms.entrySet().stream()
        .filter(term -> problem.items().stream().anyMatch(term.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The best plan found, if any. */
  public static Optional<Solution> solve(Problem problem, Effort effort) {
    int periods = problem.periods();
    LinearModel model = new LinearModel();
    int[][] ordersOf = new int[problem.items().size()][];
    for (int[] group : Grouping.of(problem)) {
      Item first = problem.items().get(group[0]);
      int[] orders =
          IntStream.range(0, periods)
              .map(
                  period ->
                      model.binary(
                          problem.supplierOf(first).jointCost().at(period)
                              + first.orderCost().at(period)))
              .toArray();
      Arrays.stream(group).forEach(item -> ordersOf[item] = orders);
    }
    for (int item = 0; item < ordersOf.length && !effort.timeIsUp(); item++) {
      addItem(model, problem.items().get(item), ordersOf[item]);
    }
    double unavoidable = Evaluator.unavoidable(problem);
    model.addCost(-unavoidable);
    MipResult result =
        MipSolver.of(
                MipSolver.Engine.SCIP, effort.deadline().secondsLeft(), 0.98 * effort.targetGap())
            .solve(model);
    if (!result.solved()) {
      return Optional.empty();
    }
    double[][] quantities = new double[ordersOf.length][];
    Arrays.setAll(
        quantities,
        item ->
            assign(
                problem.items().get(item),
                period -> result.values()[ordersOf[item][period]] > 0.5));
    return Optional.of(new Solution(new Plan(quantities), result.bound() + unavoidable));
  }

  private static void addItem(LinearModel model, Item item, int[] orders) {
    double total = Arrays.stream(item.demand()).sum();
    Sum[] ordered =
        Arrays.stream(orders).mapToObj(order -> Sum.of(order, -total)).toArray(Sum[]::new);
    for (int use = 0; use < orders.length; use++) {
      Sum served = new Sum();
      for (int period = 0; period < orders.length && item.demand()[use] > 0; period++) {
        if (Double.isFinite(unitCost(item, period, use))) {
          int units = model.nonNegative(unitCost(item, period, use));
          served.plus(units, 1);
          ordered[period].plus(units, 1);
        }
      }
      model.equal(served, item.demand()[use]);
    }
    Arrays.stream(ordered).forEach(sum -> model.atMost(sum, 0));
  }

  private static double unitCost(Item item, int period, int use) {
    boolean allowed = IntStream.range(use, period).allMatch(item::hasBackorderCost);
    return allowed
        ? item.unitCost().at(period) + item.carryCost(period, use)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Each demand from its cheapest order period. The solver's own quantities carry its tolerances,
   * under which a tiny demand can slip through a period that does not order.
   */
  private static double[] assign(Item item, IntPredicate orders) {
    double[] quantities = new double[item.periods()];
    for (int period = 0; period < quantities.length; period++) {
      int use = period;
      int source =
          IntStream.range(0, quantities.length)
              .filter(from -> orders.test(from) && Double.isFinite(unitCost(item, from, use)))
              .boxed()
              .min(Comparator.comparingDouble(from -> unitCost(item, from, use)))
              .orElse(use);
      quantities[source] = Amounts.tidy(quantities[source] + item.demand()[use]);
    }
    return quantities;
  }
}
