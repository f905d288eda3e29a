package lotwise.model.lotsizing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lotwise.model.lotsizing.evaluate.Breach;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;

/** Tries all plans of whole orders, with the evaluator alone. */
public final class BruteForce {
  private BruteForce() {}

  /**
   * The cost of the cheapest valid plan of one or two items, or infinity.
   *
   * @param most of each item, in all its new orders
   */
  public static double cheapest(Problem problem, int most) {
    List<double[]> first = plansOf(problem, 0, most);
    List<double[]> second = problem.items().size() == 1 ? List.of() : plansOf(problem, 1, most);
    return first.stream()
        .flatMap(
            one ->
                problem.items().size() == 1
                    ? Stream.of(Plan.of(one))
                    : second.stream().map(other -> Plan.of(one, other)))
        .map(plan -> Evaluator.evaluate(problem, plan))
        .filter(Evaluation::isValid)
        .mapToDouble(figures -> figures.costs().total())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static List<double[]> plansOf(Problem problem, int at, int most) {
    Problem alone = problem.withLimits(List.of()).restrictedTo(new int[] {at});
    List<double[]> plans = new ArrayList<>();
    extend(alone, alone.item(0).firmOrders(), 0, most, plans);
    return plans;
  }

  private static void extend(
      Problem alone, double[] orders, int slot, int left, List<double[]> plans) {
    if (slot == orders.length) {
      if (Evaluator.evaluate(alone, Plan.of(orders)).breaches().stream()
          .allMatch(breach -> breach.rule() == Breach.Rule.ORDER_VALUE)) {
        plans.add(orders.clone());
      }
      return;
    }
    extend(alone, orders, slot + 1, left, plans);
    Sku item = alone.item(0);
    if (alone.canOrder(item.supplyOf(slot), item.periodOf(slot))) {
      for (int quantity = 1; quantity <= left; quantity++) {
        orders[slot] = quantity;
        extend(alone, orders, slot + 1, left - quantity, plans);
      }
      orders[slot] = 0;
    }
  }
}
