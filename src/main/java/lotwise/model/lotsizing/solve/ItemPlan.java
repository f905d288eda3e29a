package lotwise.model.lotsizing.solve;

/**
 * One item planned alone.
 *
 * @param bound no plan costs less under the same charges; infinite if there is no plan
 */
record ItemPlan(double bound, double[] quantities) {
  static final ItemPlan NONE = new ItemPlan(Double.POSITIVE_INFINITY, new double[0]);

  boolean exists() {
    return quantities.length > 0;
  }
}
