package lotwise.model;

import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * Whether one solver's bounds may be used for one workbook. A bound above the cost of a plan that
 * the evaluator has passed is false, and then so may be its others, earlier ones included. So keep
 * that solver's best bound apart from the rest, and pass it through here whenever it is used.
 */
public final class SolverTrust {
  private static final Logger LOG = LogManager.getLogger(SolverTrust.class);

  /** By this share a true bound may pass a cost, through the solver's tolerances. */
  private static final double TOLERANCE = 1e-6;

  private final String solver;
  private boolean broken;

  /** The solver's name begins a sentence in the log. */
  public SolverTrust(String solver) {
    this.solver = solver;
  }

  /**
   * The bound as far as it may be used: minus infinity once the solver has been wrong.
   *
   * @param claimed infinite for the claim that there is no valid plan
   * @param validCost that of the best valid plan, or infinite if none is known
   */
  public synchronized double bound(double claimed, double validCost) {
    if (!broken
        && claimed > validCost + TOLERANCE * Math.abs(validCost) + Proof.roundingError(0, 0)) {
      broken = true;
      LOG.warn(
          "{} gave the bound {}, but a valid plan costs {}. Its bounds are not used for this"
              + " workbook.",
          solver,
          claimed,
          validCost);
    }
    return broken ? Double.NEGATIVE_INFINITY : Math.min(claimed, validCost);
  }

  public synchronized boolean holds() {
    return !broken;
  }
}
