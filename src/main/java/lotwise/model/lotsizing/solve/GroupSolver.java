package lotwise.model.lotsizing.solve;

import java.util.Arrays;
import lotwise.model.CapacityUse;
import lotwise.model.SolverTrust;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.rules.Buyers;
import lotwise.model.lotsizing.rules.Rule;
import lotwise.model.lotsizing.solve.group.Candidate;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.lagrange.Deliveries;
import lotwise.model.lotsizing.solve.lagrange.LagrangianDual;
import lotwise.model.lotsizing.solve.lagrange.Multipliers;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.lotsizing.solve.method.SearchParams;
import org.jspecify.annotations.Nullable;

/**
 * Solves one group. If no plan keeps its limits, it finds the one that passes them least, and then
 * the cheapest that passes them no further.
 */
final class GroupSolver {
  /** A least breach above this share of a limit is more than rounding, and so a proof. */
  private static final double REAL_BREACH = 1e-7;

  private final Group group;
  private final Budget budget;
  private final SolverTrust trust;
  private Search search;
  private @Nullable Search breaches;
  private boolean raised;
  private boolean infeasible;
  private int stepsSinceProof;
  private long workLeft;

  GroupSolver(Group group, Budget budget, SolverTrust trust) {
    this.group = group;
    this.budget = budget;
    this.trust = trust;
    search =
        Search.of(group, Rule.SILVER_MEAL.orders(group.problem(), group.needs()), budget, trust);
  }

  /**
   * Says how large a step may be.
   *
   * @param workLeft for the whole problem
   * @param alone whether no other group is waiting for it
   */
  void allow(long workLeft, boolean alone) {
    this.workLeft = workLeft;
    search.incumbent().allow(workLeft, alone && !raised);
  }

  void step() {
    if (!raised && !infeasible && !best().isValid() && group.rows() > 0 && breaches == null) {
      infeasible = leastBreachAt(pricesWhereOver()) > REAL_BREACH;
    }
    if (!needsBreachSearch()) {
      search.step();
      return;
    }
    if (breaches == null) {
      Buyers buyers = Buyers.of(group.problem(), group.needs());
      Arrays.stream(Rule.values())
          .filter(rule -> !budget.isStopped())
          .forEach(rule -> offer(rule.orders(buyers)));
      breaches =
          Search.of(
              group.countingBreachesOnly(),
              best().orders(),
              budget.withGap(SearchParams.BREACH_GAP),
              trust);
    }
    if (!best().isValid()) {
      breaches.incumbent().allow(workLeft, false);
      lessenBreaches(breaches);
    }
  }

  /** A bound on how far the limits must be passed, from one pass over the items. */
  private double leastBreachAt(double[] limitPrices) {
    Group counting = group.countingBreachesOnly();
    Multipliers prices = Multipliers.steady(counting).withLimitPrices(limitPrices);
    return LagrangianDual.at(counting, prices, Deliveries.undecided(counting), budget.hardStop())
        .bound();
  }

  private boolean needsBreachSearch() {
    return !raised
        && !best().isValid()
        && group.rows() > 0
        && (infeasible || search.steps() >= SearchParams.STEPS_BEFORE_BREACHES || search.isOver());
  }

  private void lessenBreaches(Search least) {
    if (!least.isOver()) {
      least.step();
    }
    Candidate nearest = least.incumbent().best();
    offer(nearest.orders());
    infeasible =
        !best().isValid()
            && (infeasible
                || least.incumbent().bound() > REAL_BREACH
                || search.incumbent().bound() == Double.POSITIVE_INFINITY);
    stepsSinceProof += infeasible ? 1 : 0;
    if (!best().isValid()
        && (least.isOver() || stepsSinceProof >= SearchParams.STEPS_AFTER_PROOF)) {
      search = Search.of(group.allowing(nearest.use()), nearest.orders(), budget, trust);
      raised = true;
      allow(workLeft, false);
    }
  }

  /** The prices that prove most overfull warehouses and overloaded lines infeasible at once. */
  private double[] pricesWhereOver() {
    double[] prices = new double[group.rows()];
    for (int resource = 0; resource < group.limits().size(); resource++) {
      Limit limit = group.limits().get(resource);
      boolean over = false;
      for (int period = group.periods() - 1; period >= 0; period--) {
        // What cannot be ordered in one period could have been in any before it.
        over =
            (over && !limit.onStock())
                || CapacityUse.passes(best().use()[resource][period], limit.amount().at(period));
        prices[resource * group.periods() + period] =
            over && limit.isStrict(period) && Double.isFinite(limit.amount().at(period))
                ? 1 / limit.scale()
                : 0;
      }
    }
    return prices;
  }

  void offer(double[][] orders) {
    search.incumbent().offer(orders);
  }

  /** Takes a bound that another method has proved for the same group. */
  void raise(double bound) {
    search.incumbent().raise(bound);
  }

  boolean isOver() {
    // A nearest plan is a stopgap until the planner mends the limits, and not worth the night.
    return raised
        ? search.isOver() || search.steps() >= SearchParams.STEPS_FOR_NEAREST
        : search.isOver() && !needsBreachSearch();
  }

  Candidate best() {
    return search.incumbent().best();
  }

  double gap() {
    return search.incumbent().gap();
  }

  long workDone() {
    return group.work().done();
  }

  double bound() {
    return infeasible
        ? Double.POSITIVE_INFINITY
        : raised ? group.unavoidable() : search.incumbent().bound();
  }
}
