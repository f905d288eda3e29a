package lotwise.model.lotsizing.solve.path;

import java.util.Optional;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.Term;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.item.Charges;
import lotwise.model.lotsizing.solve.item.ItemPlan;
import lotwise.model.lotsizing.solve.item.ItemPlanner;
import lotwise.model.lotsizing.solve.method.Method;
import lotwise.model.lotsizing.solve.method.Solution;
import lotwise.model.lotsizing.solve.method.Work;

/**
 * An item that shares nothing pays for its suppliers' deliveries itself, and its programme is
 * exact.
 */
public final class LoneItem {
  public static final Method METHOD = ItemPlanner.METHOD.and(Term.JOINT_ORDER_COST, Term.CLOSED);

  private LoneItem() {}

  public static Optional<Attempt> solve(Problem problem, NetRequirements needs, Work work) {
    if (!METHOD.covers(problem.terms())) {
      return Optional.empty();
    }
    ItemPlanner planner = new ItemPlanner(needs, false, work);
    Charges charges = new Charges(needs, 1);
    Sku item = needs.item();
    for (int slot = 0; slot < item.slots(); slot++) {
      charges.addPerOrder(
          slot, problem.supplierOf(item.supplyOf(slot)).jointCost().at(item.periodOf(slot)));
    }
    ItemPlan plan = planner.plan(charges);
    return plan.exists()
        ? Optional.of(
            new Attempt(new Solution(Plan.of(plan.orders()), plan.bound()), planner.isExact()))
        : Optional.empty();
  }
}
