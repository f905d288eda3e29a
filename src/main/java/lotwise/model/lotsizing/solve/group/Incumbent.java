package lotwise.model.lotsizing.solve.group;

import lotwise.model.Deadline;
import lotwise.model.Proof;
import lotwise.model.SolverTrust;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.lotsizing.solve.method.SearchParams;

/** The best plan and the best bound that a group's search has so far. */
public final class Incumbent {
  private final Group group;
  private final Budget budget;
  private final SolverTrust trust;
  private Candidate best;
  private double ownBound;
  private double solverBound = Double.NEGATIVE_INFINITY;
  private boolean closed;
  private long affordableWork;
  private boolean alone;

  /** The trust is in the MILP solver, and is one for the whole problem. */
  public Incumbent(Group group, double[][] start, Budget budget, SolverTrust trust) {
    this.group = group;
    this.budget = budget;
    this.trust = trust;
    best = group.judge(start);
    // Where a stock floor cannot be reached, less than the net requirement is bought.
    ownBound =
        group.needs().stream().anyMatch(NetRequirements::missesAFloor) ? 0 : group.unavoidable();
  }

  public Candidate best() {
    return best;
  }

  public Deadline deadline() {
    return budget.hardStop();
  }

  public double targetGap() {
    return budget.targetGap();
  }

  public void offer(double[][] orders) {
    offer(group.judge(orders));
  }

  public void offer(Candidate candidate) {
    best = best.orBetter(candidate);
  }

  /** Takes a bound from one of our own methods, which {@link Proof} will hold against the plan. */
  public void raise(double bound) {
    ownBound = Math.max(ownBound, bound);
  }

  /** Takes the MILP solver's bound, which counts only while it has never passed a valid plan. */
  public void raiseBySolver(double bound) {
    solverBound = Math.max(solverBound, bound);
  }

  public double bound() {
    return Math.max(ownBound, trust.bound(solverBound, best.validCost()));
  }

  /** A bound from which a part of the search cannot hold a plan that matters. */
  public double enough() {
    return best.isValid()
        ? best.cost()
            - SearchParams.SOLVER_GAP_SHARE * budget.slack(best.cost(), group.unavoidable())
        : Double.POSITIVE_INFINITY;
  }

  /**
   * What a better plan or bound could still gain; without a valid plan, all that planning can
   * change.
   */
  public double gap() {
    return Math.max(
        0,
        best.isValid() ? best.cost() - bound() : Math.abs(best.cost() - group.unavoidable()) + 1);
  }

  /** Says that an exact method has come to its end, so that nothing can be added. */
  public void close() {
    closed = true;
  }

  public boolean isDone() {
    return closed
        || bound() == Double.POSITIVE_INFINITY
        || budget.accepts(best.validCost(), bound(), group.unavoidable());
  }

  /** The work that is left for the whole problem. */
  public long affordableWork() {
    return affordableWork;
  }

  /** Whether no other group is waiting for that work. */
  public boolean isAlone() {
    return alone;
  }

  public void allow(long work, boolean allOfIt) {
    affordableWork = work;
    alone = allOfIt;
  }
}
