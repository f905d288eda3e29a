package lotwise.mip;

/**
 * What a solver found.
 *
 * @param values each variable's value, or empty without a solution
 * @param bound no solution costs less: infinite if there is none, minus infinity if nothing is
 *     known
 */
public record MipResult(double[] values, double objective, double bound, boolean solved) {
  static final MipResult NOTHING =
      new MipResult(new double[0], Double.NaN, Double.NEGATIVE_INFINITY, false);
  static final MipResult INFEASIBLE =
      new MipResult(new double[0], Double.NaN, Double.POSITIVE_INFINITY, false);

  public boolean isInfeasible() {
    return bound == Double.POSITIVE_INFINITY;
  }
}
