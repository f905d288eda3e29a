package lotwise.model.lotsizing.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import lotwise.mip.LinearModel;
import lotwise.mip.MipResult;
import lotwise.mip.MipSolver;
import lotwise.mip.Sum;
import lotwise.model.lotsizing.Evaluator;
import lotwise.model.lotsizing.Limit;
import lotwise.model.lotsizing.Plan;
import lotwise.model.lotsizing.SupplierTerms;

/** The MILP for all of a group's items, or for some of them while the others keep their plan. */
final class StrongMilp {
  private final Group group;
  private final double[][] known;
  private final LinearModel model = new LinearModel();
  private final Map<Integer, OrderVariables> orders = new LinkedHashMap<>();
  private final Map<Integer, StockVariables> stocks = new HashMap<>();
  private final double unavoidable;

  /** What one item may do in one period. */
  interface Choices {
    OrderVariables.Choice of(int item, int period);
  }

  /**
   * Builds the model.
   *
   * @param start the plan of the items that are not chosen, and a hint for the others if it is
   *     valid
   */
  StrongMilp(Group group, int[] chosen, Choices choices, Candidate start) {
    this(group, chosen, choices, start, true);
  }

  /** Without tracing it is the usual, weak formulation, which the benchmark compares with. */
  StrongMilp(Group group, int[] chosen, Choices choices, Candidate start, boolean traced) {
    this.group = group;
    this.known = start.plan().quantities();
    for (int item : chosen) {
      OrderVariables own =
          new OrderVariables(model, group, item, period -> choices.of(item, period));
      orders.put(item, own);
      stocks.put(item, new StockVariables(model, group, item, own, traced));
      for (int period = 0; period < group.periods() && start.isValid(); period++) {
        if (own.orders[period] >= 0) {
          model.hint(own.orders[period], known[item][period] > 0 ? 1 : 0);
        }
      }
    }
    Arrays.stream(chosen)
        .map(item -> group.problem().items().get(item).supplier())
        .distinct()
        .forEach(this::addDeliveries);
    IntStream.range(0, group.limits().size())
        .forEach(resource -> addLimit(resource, start.use()[resource]));
    // The solver's gap should be ours, which leaves out the purchases that no plan avoids.
    unavoidable = group.weight() * Evaluator.unavoidable(group.problem().restrictedTo(chosen));
    model.addCost(-unavoidable);
  }

  /** The choices that this plan has made. */
  static Choices as(Plan plan) {
    return (item, period) ->
        plan.of(item)[period] > 0 ? OrderVariables.Choice.ORDER : OrderVariables.Choice.NO_ORDER;
  }

  static StrongMilp whole(Group group, Candidate start) {
    return new StrongMilp(
        group,
        IntStream.range(0, group.size()).toArray(),
        (item, period) -> OrderVariables.Choice.FREE,
        start);
  }

  /**
   * What a solve gave.
   *
   * @param bound holds for the group only if the model was whole
   * @param closed whether the solver proved its own solution within its gap
   */
  record Result(Optional<Candidate> found, double bound, boolean closed) {}

  Result solve(MipSolver solver) {
    MipResult result = solver.solve(model);
    if (!result.solved()) {
      return new Result(Optional.empty(), result.bound(), result.isInfeasible());
    }
    double[][] quantities = known.clone();
    orders.forEach((item, own) -> quantities[item] = own.quantitiesIn(result.values()));
    Candidate found = group.judge(new Plan(quantities));
    double gap = result.objective() - result.bound();
    double tolerance = 1e-6 * (1 + Math.abs(result.objective()));
    // The solver's cost and ours differ by its tolerances; its proof carries over to ours.
    boolean agrees =
        found.isValid() && Math.abs(found.cost() - unavoidable - result.objective()) <= tolerance;
    return new Result(
        Optional.of(found),
        agrees ? found.cost() - gap : result.bound() + unavoidable,
        gap <= solver.gap() * Math.abs(result.objective()) + tolerance);
  }

  private void addDeliveries(int supplier) {
    SupplierTerms terms = group.supplier(supplier);
    for (int period = 0; period < group.periods() && terms.linksItems(); period++) {
      int now = period;
      boolean othersOrder =
          Arrays.stream(group.members()[supplier])
              .anyMatch(item -> !orders.containsKey(item) && known[item][now] > 0);
      int delivery =
          model.whole(
              othersOrder ? 1 : 0,
              1,
              othersOrder ? 0 : group.weight() * terms.jointCost().at(period));
      Sum value = Sum.of(delivery, -terms.minValue().at(period));
      for (int item : group.members()[supplier]) {
        OrderVariables own = orders.get(item);
        if (own == null) {
          value.plusConstant(
              known[item][period]
                  * group.problem().items().get(item).price(period, known[item][period]));
        } else if (own.orders[period] >= 0) {
          model.atMost(Sum.of(own.orders[period]).plus(delivery, -1), 0);
          value.plus(own.value[period], 1);
        }
      }
      if (terms.minValue().at(period) > 0) {
        model.atLeast(value, 0);
      }
    }
  }

  private void addLimit(int resource, double[] totalUse) {
    Limit limit = group.limits().get(resource);
    double[][] ownUse = new double[group.limits().size()][group.periods()];
    orders
        .keySet()
        .forEach(
            item ->
                Evaluator.addUse(
                    group.problem(),
                    item,
                    known[item],
                    Evaluator.stock(group.problem().items().get(item), known[item]),
                    1,
                    ownUse));
    for (int period = 0; period < group.periods(); period++) {
      if (Double.isInfinite(limit.amount().at(period))) {
        continue;
      }
      Sum use =
          new Sum()
              .plusConstant(
                  orders.size() == group.size() ? 0 : totalUse[period] - ownUse[resource][period]);
      for (Map.Entry<Integer, OrderVariables> item : orders.entrySet()) {
        Limit.Use own = limit.uses().get(item.getKey());
        OrderVariables order = item.getValue();
        if (!limit.onStock()) {
          use.plus(order.quantity[period], own.perUnit().at(period))
              .plus(order.value[period], own.perValue())
              .plus(order.orders[period], own.perOrder().at(period));
        } else if (own.perUnit().at(period) > 0) {
          use.plus(
              Objects.requireNonNull(stocks.get(item.getKey())).peak(period),
              own.perUnit().at(period));
        }
      }
      model.atMost(
          use.plus(
              limit.isStrict(period) ? -1 : model.nonNegative(limit.overuseCost().at(period)), -1),
          limit.amount().at(period));
    }
  }
}
