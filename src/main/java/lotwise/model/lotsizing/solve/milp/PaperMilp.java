package lotwise.model.lotsizing.solve.milp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lotwise.mip.LinearModel;
import lotwise.mip.MipResult;
import lotwise.mip.MipSolver;
import lotwise.mip.Sum;
import lotwise.model.Amounts;
import lotwise.model.SolverTrust;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.problem.Term;
import lotwise.model.lotsizing.solve.group.Grouping;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.lotsizing.solve.method.Method;
import lotwise.model.lotsizing.solve.method.SearchParams;
import lotwise.model.lotsizing.solve.method.Solution;

/**
 * The assignment model of Febianti and Hasbiyati: x(i, j, k) units of item k are ordered in period
 * i for period j, and y(i) says whether period i orders. Its demand constraint must be an equation.
 */
public final class PaperMilp {
  /** An item's own order cost counts as a delivery's, where it shares none. */
  public static final Method METHOD =
      Method.supporting(
          Term.ORDER_COST,
          Term.JOINT_ORDER_COST,
          Term.BACKORDERS,
          Term.LAG_COSTS,
          Term.PRICE_BY_PERIOD);

  private PaperMilp() {}

  /** The best plan found, if any. */
  public static Optional<Solution> solve(Problem problem, Budget budget) {
    int periods = problem.periods();
    LinearModel model = new LinearModel();
    int[][] ordersOf = new int[problem.items().size()][];
    for (int[] group : Grouping.of(problem)) {
      Supply first = problem.item(group[0]).supplies().get(0);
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
    for (int item = 0; item < ordersOf.length && !budget.isStopped(); item++) {
      addItem(model, problem.items().get(item), ordersOf[item]);
    }
    double unavoidable = Evaluator.unavoidable(problem);
    model.addCost(-unavoidable);
    MipResult result =
        MipSolver.of(
                MipSolver.Engine.SCIP,
                budget.hardStop().secondsLeft(),
                SearchParams.SOLVER_GAP_SHARE * budget.targetGap())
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
    Plan plan = Plan.of(quantities);
    double cost = Evaluator.evaluate(problem, plan).costs().total();
    return Optional.of(
        new Solution(plan, new SolverTrust("SCIP").bound(result.bound() + unavoidable, cost)));
  }

  private static void addItem(LinearModel model, Sku item, int[] orders) {
    double total = item.point().demand().sum(item.periods());
    Sum[] ordered =
        Arrays.stream(orders).mapToObj(order -> Sum.of(order, -total)).toArray(Sum[]::new);
    for (int use = 0; use < orders.length; use++) {
      Sum served = new Sum();
      for (int period = 0; period < orders.length && item.point().demand().at(use) > 0; period++) {
        if (Double.isFinite(unitCost(item, period, use))) {
          int units = model.nonNegative(unitCost(item, period, use));
          served.plus(units, 1);
          ordered[period].plus(units, 1);
        }
      }
      model.equal(served, item.point().demand().at(use));
    }
    Arrays.stream(ordered).forEach(sum -> model.atMost(sum, 0));
  }

  private static double unitCost(Sku item, int period, int use) {
    boolean allowed = IntStream.range(use, period).allMatch(item.point()::hasBackorderCost);
    return allowed
        ? item.price(period, 0) + item.point().carryCost(period, use)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Each demand from its cheapest order period. The solver's own quantities carry its tolerances,
   * under which a tiny demand can slip through a period that does not order.
   */
  private static double[] assign(Sku item, IntPredicate orders) {
    double[] quantities = new double[item.periods()];
    for (int period = 0; period < quantities.length; period++) {
      int use = period;
      int source =
          IntStream.range(0, quantities.length)
              .filter(from -> orders.test(from) && Double.isFinite(unitCost(item, from, use)))
              .boxed()
              .min(Comparator.comparingDouble(from -> unitCost(item, from, use)))
              .orElse(use);
      quantities[source] = Amounts.tidy(quantities[source] + item.point().demand().at(use));
    }
    return quantities;
  }
}
