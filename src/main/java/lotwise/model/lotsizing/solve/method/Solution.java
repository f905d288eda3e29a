package lotwise.model.lotsizing.solve.method;

import lotwise.model.lotsizing.problem.Plan;

/**
 * What a solver returns: decisions, and what it has proved.
 *
 * @param bound no valid plan costs less; infinite if there is no valid plan
 * @param stalled whether the search ended with work to spare, since it gained nothing any more
 */
public record Solution(Plan plan, double bound, boolean stalled) {
  public Solution(Plan plan, double bound) {
    this(plan, bound, false);
  }

  public boolean isInfeasible() {
    return bound == Double.POSITIVE_INFINITY;
  }

  /** The same plan, as the nearest one to a problem that is proven to have none. */
  public Solution infeasible() {
    return new Solution(plan, Double.POSITIVE_INFINITY);
  }
}
