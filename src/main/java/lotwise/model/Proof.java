package lotwise.model;

/**
 * What is known about a plan's quality.
 *
 * @param bound no valid plan costs less; NaN if none is known
 * @param unavoidable the purchases that every plan has, which the gap leaves out
 */
public record Proof(Status status, double bound, double gap, double unavoidable) {
  /** Judges a valid plan, priced by its evaluator, against a solver's bound. */
  public static Proof of(double cost, double bound, double unavoidable, Effort effort) {
    if (!Double.isFinite(cost) || bound > cost + 1e-5 * Math.abs(cost) + 1e-6) {
      throw new IllegalStateException(
          "the solver's bound "
              + bound
              + " and the evaluator's cost "
              + cost
              + " contradict each other");
    }
    double floor = bound > unavoidable ? bound : unavoidable;
    if (cost - floor <= roundingError(cost, unavoidable)) {
      return new Proof(Status.OPTIMAL, cost, 0, unavoidable);
    }
    return new Proof(
        effort.accepts(cost, floor, unavoidable) ? Status.OPTIMAL : Status.FEASIBLE,
        floor,
        gap(cost, floor, unavoidable),
        unavoidable);
  }

  /** For a plan that breaks rules. */
  public static Proof none(Status status, double unavoidable) {
    return new Proof(status, Double.NaN, Double.NaN, unavoidable);
  }

  public static double gap(double cost, double bound, double unavoidable) {
    return cost > bound && cost > unavoidable
        ? Math.min(1, (cost - bound) / (cost - unavoidable))
        : 0;
  }

  static double roundingError(double cost, double unavoidable) {
    return 1e-8 * Math.abs(cost - unavoidable) + 1e-11 * Math.abs(cost) + 1e-9;
  }
}
