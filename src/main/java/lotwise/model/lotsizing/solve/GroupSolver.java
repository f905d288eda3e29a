package lotwise.model.lotsizing.solve;

import java.util.Arrays;
import lotwise.model.CapacityUse;
import lotwise.model.Effort;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.rules.Rule;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.method.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Solves one group. If no plan keeps its limits, it finds the one that passes them least, and then
 * the cheapest that passes them no further.
 */
final class GroupSolver {
  private static final int STEPS_AFTER_PROOF = 3;

  private final Group group;
  private final double share;
  private Search search;
  private @Nullable Search breaches;
  private boolean raised;
  private boolean infeasible;

  GroupSolver(Group group, double share) {
    this.group = group;
    this.share = share;
    search = new Search(group, Rule.SILVER_MEAL.orders(group.problem(), group.needs()), share);
  }

  void step(Effort effort, boolean alone) {
    if (search.best().isValid() || search.steps() < 2 || group.limits().isEmpty()) {
      search.step(effort, alone);
      return;
    }
    if (breaches == null) {
      Arrays.stream(Rule.values())
          .filter(rule -> !effort.timeIsUp())
          .forEach(rule -> search.offer(rule.orders(group.problem(), group.needs())));
      breaches = new Search(group.countingBreachesOnly(), search.best().orders(), share);
      breaches.tryLimitPrices(pricesWhereOver(), effort);
    }
    if (!search.best().isValid()) {
      lessenBreaches(breaches, effort);
    }
  }

  private void lessenBreaches(Search least, Effort effort) {
    Effort exact = effort.withGap(1e-4);
    if (!least.isDone(exact)) {
      least.step(exact, false);
    }
    search.offer(least.best().orders());
    infeasible = !search.best().isValid() && least.bound() > 1e-7;
    if (!search.best().isValid()
        && (least.isDone(exact) || (infeasible && least.steps() >= STEPS_AFTER_PROOF))) {
      search = new Search(group.allowing(least.best().use()), least.best().orders(), share);
      raised = true;
    }
  }

  /** The prices that prove most overfull warehouses and overloaded lines infeasible at once. */
  private double[][] pricesWhereOver() {
    double[][] prices = new double[group.limits().size()][group.periods()];
    for (int resource = 0; resource < prices.length; resource++) {
      Limit limit = group.limits().get(resource);
      boolean over = false;
      for (int period = group.periods() - 1; period >= 0; period--) {
        // What cannot be ordered in one period could have been in any before it.
        over =
            (over && !limit.onStock())
                || CapacityUse.passes(
                    search.best().use()[resource][period], limit.amount().at(period));
        prices[resource][period] =
            over && limit.isStrict(period) && Double.isFinite(limit.amount().at(period))
                ? 1 / limit.scale()
                : 0;
      }
    }
    return prices;
  }

  void offer(double[][] plan) {
    search.offer(plan);
  }

  boolean isDone(Effort effort) {
    // A large nearest plan is a stopgap until the planner mends the limits, and not worth the
    // night.
    return search.isDone(effort) || (raised && search.steps() > (search.isSmall() ? 3 : 2));
  }

  /** Whether it may take all the time that is left for one last step. */
  boolean wantsProof() {
    return !raised;
  }

  double cost() {
    return search.best().validCost();
  }

  Solution solution() {
    return new Solution(
        Plan.of(search.best().orders()),
        infeasible ? Double.POSITIVE_INFINITY : raised ? search.unavoidable() : search.bound());
  }
}
