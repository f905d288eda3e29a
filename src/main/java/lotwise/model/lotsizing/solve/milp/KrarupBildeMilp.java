package lotwise.model.lotsizing.solve.milp;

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
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.evaluate.ItemEvaluator;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.problem.Term;
import lotwise.model.lotsizing.solve.group.Candidate;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.method.Method;

/**
 * The MILP for all of a group's items, or for some of them while the others keep their plan. It is
 * the facility-location form of Krarup and Bilde, whose relaxation is tight for each item alone.
 * Every valid plan that could be cheapest is one of its solutions, so its bound holds.
 */
public final class KrarupBildeMilp {
  public static final Method METHOD =
      Method.supporting(
          Term.SHARED_ORDER_COST,
          Term.ORDER_COST,
          Term.ON_HAND,
          Term.OPEN_ORDERS,
          Term.RETURNS,
          Term.LEAD_TIME,
          Term.LEAD_TIME_BY_PERIOD,
          Term.SAFETY_STOCK,
          Term.MAX_STOCK,
          Term.BACKORDERS,
          Term.LAG_COSTS,
          Term.FORECAST_ERRORS,
          Term.MIN_ORDER,
          Term.MAX_ORDER,
          Term.ORDER_MULTIPLE,
          Term.ROUNDED_DEMAND,
          Term.PRICE_BY_PERIOD,
          Term.PRICE_BREAKS,
          Term.FIRM_ORDERS,
          Term.SEVERAL_SOURCES,
          Term.JOINT_ORDER_COST,
          Term.MIN_ORDER_VALUE,
          Term.CLOSED,
          Term.ORDER_LIMIT,
          Term.STOCK_LIMIT,
          Term.OVERUSE_COST);

  /** The solver's cost and the evaluator's may differ by this share. */
  private static final double SOLVER_TOLERANCE = 1e-6;

  private final Group group;
  private final double[][] known;
  private final LinearModel model = new LinearModel();
  private final Map<Integer, OrderVariables> orders = new LinkedHashMap<>();
  private final Map<Integer, StockVariables> stocks = new HashMap<>();
  private final double unavoidable;

  /** What may happen in a slot. */
  public enum Choice {
    FREE,
    ORDER,
    NO_ORDER
  }

  /** What one item may do in one slot. */
  public interface Choices {
    Choice of(int item, int slot);
  }

  /**
   * Builds the model.
   *
   * @param start the plan of the items that are not chosen, and a hint for the others if it is
   *     valid
   * @param traced false for the usual, weak formulation, which the benchmark compares with
   */
  public KrarupBildeMilp(
      Group group, int[] chosen, Choices choices, Candidate start, boolean traced) {
    this.group = group;
    this.known = start.orders();
    for (int item : chosen) {
      OrderVariables own = new OrderVariables(model, group, item, slot -> choices.of(item, slot));
      orders.put(item, own);
      stocks.put(item, new StockVariables(model, group, item, own, traced));
      if (start.isValid()) {
        own.hint(model, known[item]);
      }
    }
    Arrays.stream(chosen)
        .flatMap(item -> group.item(item).supplies().stream().mapToInt(Supply::supplier))
        .distinct()
        .forEach(this::addDeliveries);
    IntStream.range(0, group.limits().size())
        .forEach(resource -> addLimit(resource, start.use()[resource]));
    // The solver's gap should be ours, which leaves out the purchases that no plan avoids.
    unavoidable = group.weight() * Evaluator.unavoidable(group.problem().restrictedTo(chosen));
    model.addCost(-unavoidable);
  }

  /** The choices that these orders have made. */
  public static Choices as(double[][] orders) {
    return (item, slot) -> orders[item][slot] > 0 ? Choice.ORDER : Choice.NO_ORDER;
  }

  public static KrarupBildeMilp whole(Group group, Candidate start) {
    return new KrarupBildeMilp(
        group,
        IntStream.range(0, group.size()).toArray(),
        (item, slot) -> Choice.FREE,
        start,
        true);
  }

  /** Keeps a plan's slots, and chooses their quantities again. */
  public static KrarupBildeMilp withSlotsOf(Group group, Candidate plan) {
    return new KrarupBildeMilp(
        group, IntStream.range(0, group.size()).toArray(), as(plan.orders()), plan, true);
  }

  /**
   * What a solve gave.
   *
   * @param bound holds for the group only if the model was whole
   * @param closed whether the solver came to its end, so that solving again would add nothing
   */
  public record Result(Optional<Candidate> found, double bound, boolean closed) {}

  public Result solve(MipSolver solver) {
    MipResult result = solver.solve(model);
    if (!result.solved()) {
      return new Result(Optional.empty(), result.bound(), result.finished());
    }
    double[][] all = known.clone();
    orders.forEach((item, own) -> all[item] = own.ordersIn(result.values()));
    Candidate found = group.judge(all);
    double gap = result.objective() - result.bound();
    double tolerance = SOLVER_TOLERANCE * (1 + Math.abs(result.objective()));
    // The solver's cost and ours differ by its tolerances; its proof carries over to ours.
    boolean agrees =
        found.isValid() && Math.abs(found.cost() - unavoidable - result.objective()) <= tolerance;
    return new Result(
        Optional.of(found),
        agrees ? found.cost() - gap : result.bound() + unavoidable,
        result.finished() || gap <= solver.gap() * Math.abs(result.objective()) + tolerance);
  }

  private void addDeliveries(int supplier) {
    SupplierTerms terms = group.supplier(supplier);

    for (int period = 0; period < group.periods() && terms.linksItems(); period++) {
      int now = period;
      double least = group.minValue(supplier * group.periods() + period);
      boolean othersOrder =
          Arrays.stream(group.members(supplier))
              .anyMatch(
                  item ->
                      !orders.containsKey(item)
                          && known[item][group.item(item).firstSlotWith(supplier) + now] > 0);
      int delivery =
          model.whole(
              othersOrder ? 1 : 0,
              1,
              othersOrder ? 0 : group.weight() * terms.jointCost().at(period));
      Sum value = Sum.of(delivery, -least);
      for (int item : group.members(supplier)) {
        int slot = group.item(item).firstSlotWith(supplier) + period;
        OrderVariables own = orders.get(item);
        if (own == null) {
          value.plusConstant(known[item][slot] * group.item(item).price(slot, known[item][slot]));
        } else if (own.orders[slot] != OrderVariables.NONE) {
          model.atMost(Sum.of(own.orders[slot]).plus(delivery, -1), 0);
          value.plus(own.value[slot], 1);
        }
      }
      if (least > 0) {
        model.atLeast(value, 0);
      }
    }
  }

  private void addLimit(int resource, double[] totalUse) {
    Limit limit = group.limits().get(resource);
    double[][] ownUse = new double[group.limits().size()][group.periods()];
    for (int item : orders.keySet()) {
      ItemEvaluator.addUse(
          group.problem(),
          item,
          known[item],
          ItemEvaluator.stock(group.item(item), known[item]),
          ownUse);
    }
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
          for (int slot = period; slot < order.orders.length; slot += group.periods()) {
            use.plus(order.quantity[slot], own.perUnit().at(period))
                .plus(order.value[slot], own.perValue())
                .plus(order.orders[slot], own.perOrder().at(period));
          }
        } else if (own.perUnit().at(period) > 0) {
          use.plus(
              Objects.requireNonNull(stocks.get(item.getKey())).peak(period),
              own.perUnit().at(period));
        }
      }
      int overuse =
          limit.isStrict(period)
              ? OrderVariables.NONE
              : model.nonNegative(limit.overuseCost().at(period));
      model.atMost(use.plus(overuse, -1), limit.amount().at(period));
    }
  }
}
