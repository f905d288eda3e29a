package lotwise.model.lotsizing.replan;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lotwise.model.lotsizing.evaluate.Breach;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.ItemEvaluator;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.Supply;

/**
 * Pulls fences back to where a new order can mend the rules that keeping the earlier orders breaks.
 *
 * @param valid a plan that keeps all rules, to tell which items crowd a limit
 */
record Releases(Problem problem, Plan valid) {
  /** Lowers the fences for each breach of this plan. */
  void mend(Plan plan, Evaluation figures, int[] fences) {
    BitSet crowded = new BitSet();
    for (Breach breach : figures.breaches()) {
      int at = breach.subject();
      int period = breach.period();
      switch (breach.rule()) {
        case STOCK_FLOOR -> lower(fences, at, lastChance(at, period, figures));
        case MAX_STOCK -> lower(fences, at, lastOrderBy(plan, at, period, true));
        case ORDER_VALUE ->
            IntStream.range(0, fences.length)
                .filter(
                    item -> {
                      int first = problem.item(item).firstSlotWith(at);
                      return first >= 0 && plan.quantity(item, first + period) > 0;
                    })
                .forEach(item -> lower(fences, item, period));
        case LIMIT -> {
          // The items released for a limit's first breach are free in the later periods too.
          if (!crowded.get(at)) {
            crowded.set(at);
            makeRoom(plan, breach, fences);
          }
        }
        default -> lower(fences, at, period);
      }
    }
  }

  private static void lower(int[] fences, int item, int period) {
    fences[item] = Math.min(fences[item], period);
  }

  /**
   * The last period in which an order can be placed that arrives by then. Where deliveries are
   * shared it joins one that the plan has, since the other items' fences would leave it to pay for
   * a new one alone.
   */
  private int lastChance(int at, int needed, Evaluation figures) {
    int last = 0;
    int lastShared = -1;
    for (Supply supply : problem.item(at).supplies()) {
      for (int period = 0;
          period < problem.periods() && supply.arrival(period) <= needed;
          period++) {
        if (problem.canOrder(supply, period)) {
          boolean joins =
              !problem.supplierOf(supply).linksItems()
                  || figures.lines()[supply.supplier()][period] > 0;
          last = Math.max(last, period);
          lastShared = joins ? Math.max(lastShared, period) : lastShared;
        }
      }
    }
    return lastShared >= 0 ? lastShared : last;
  }

  private int lastOrderBy(Plan plan, int at, int period, boolean arrived) {
    Sku item = problem.item(at);
    return IntStream.range(0, item.slots())
        .filter(
            slot ->
                plan.quantity(at, slot) > 0
                    && (arrived ? item.arrivalOf(slot) : item.periodOf(slot)) <= period)
        .map(item::periodOf)
        .max()
        .orElse(0);
  }

  /**
   * Releases the items that use most beyond what they do in the valid plan, until that covers it.
   */
  private void makeRoom(Plan plan, Breach breach, int[] fences) {
    double[] beyond =
        IntStream.range(0, fences.length)
            .mapToDouble(at -> use(plan, at, breach) - use(valid, at, breach))
            .toArray();
    double excess = breach.amount();
    for (int at : largestFirst(beyond)) {
      if (excess > 0 && beyond[at] > 0) {
        lower(
            fences,
            at,
            lastOrderBy(
                plan, at, breach.period(), problem.limits().get(breach.subject()).onStock()));
        excess -= beyond[at];
      }
    }
  }

  private double use(Plan plan, int at, Breach breach) {
    double[][] use = new double[problem.limits().size()][problem.periods()];
    double[] orders = plan.orders(at);
    ItemEvaluator.addUse(problem, at, orders, ItemEvaluator.stock(problem.item(at), orders), use);
    return use[breach.subject()][breach.period()];
  }

  static List<Integer> largestFirst(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(at -> -values[at]))
        .toList();
  }
}
