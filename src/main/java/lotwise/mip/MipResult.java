package lotwise.mip;

/**
 * What a solver found, in the model's own units.
 *
 * @param values each variable's value, or empty without a solution
 * @param bound no solution costs less: infinite if there is none, minus infinity if nothing is
 *     known or the answer is in doubt
 * @param finished whether the search came to its end, so that solving again would add nothing
 */
public record MipResult(
    double[] values, double objective, double bound, boolean finished, Doubt doubt) {
  static final MipResult NOTHING =
      new MipResult(new double[0], Double.NaN, Double.NEGATIVE_INFINITY, false, Doubt.NONE);
  static final MipResult INFEASIBLE =
      new MipResult(new double[0], Double.NaN, Double.POSITIVE_INFINITY, true, Doubt.NONE);

  /** Why neither a solver's bound nor its word that there is no solution can be used. */
  public enum Doubt {
    NONE,
    /** A variable may pass the range in which CP-SAT's whole numbers are exact. */
    OUT_OF_RANGE,
    /** A switch is so large beside what it switches that the tolerances let that through. */
    BIG_M,
    /** The solver failed, or called the model unbounded or invalid. */
    ABNORMAL
  }

  public boolean solved() {
    return !Double.isNaN(objective);
  }

  public boolean isInfeasible() {
    return bound == Double.POSITIVE_INFINITY;
  }

  /** The same solution, which an evaluator may still pass, without any claim about others. */
  MipResult doubted(Doubt reason) {
    return reason == Doubt.NONE
        ? this
        : new MipResult(values, objective, Double.NEGATIVE_INFINITY, finished, reason);
  }
}
