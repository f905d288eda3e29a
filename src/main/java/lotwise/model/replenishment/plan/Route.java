package lotwise.model.replenishment.plan;

import java.util.Set;
import java.util.stream.Stream;
import lotwise.input.Series;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.problem.Term;
import lotwise.model.lotsizing.solve.method.Method;

/** Who decides an item's orders. It goes by the core's terms, so a new term goes to the core. */
public enum Route {
  OWN_POLICY,
  /** The item has bounds that the policy does not know, and that its orders may keep anyway. */
  OWN_POLICY_IF_VALID,
  CORE;

  private static final Method POLICY =
      Method.supporting(
          Term.FORECAST_ERRORS,
          Term.ON_HAND,
          Term.OPEN_ORDERS,
          Term.LEAD_TIME,
          Term.ORDER_COST,
          Term.BACKORDERS,
          Term.MIN_ORDER,
          Term.ORDER_MULTIPLE,
          Term.ROUNDED_DEMAND);

  /**
   * These only forbid, and offer no saving, so a plan that keeps them is as good as without them.
   */
  private static final Method WITH_BOUNDS =
      POLICY.and(Term.MAX_ORDER, Term.MAX_STOCK, Term.SAFETY_STOCK);

  public static Route of(Problem problem, int at, Goal goal) {
    Sku item = problem.item(at);
    Supply supply = item.cheapest();
    // A term says nothing of whether it changes over time, and the policy knows only one value.
    if (!Stream.of(
            item.point().holding(),
            goal.cost(),
            supply.orderCost(),
            supply.rules().min(),
            supply.rules().max())
        .allMatch(Series::isConstant)) {
      return CORE;
    }
    Set<Term> terms = problem.restrictedTo(new int[] {at}).terms();
    return POLICY.covers(terms)
        ? OWN_POLICY
        : WITH_BOUNDS.covers(terms) ? OWN_POLICY_IF_VALID : CORE;
  }
}
