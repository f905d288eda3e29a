package lotwise.model.lotsizing.solve.item;

/**
 * One item planned alone.
 *
 * @param bound no plan costs less under the same charges; infinite if there is no plan
 * @param orders by slot, with the firm ones
 */
public record ItemPlan(double bound, double[] orders) {
  static final ItemPlan NONE = new ItemPlan(Double.POSITIVE_INFINITY, new double[0]);

  public boolean exists() {
    return orders.length > 0;
  }
}
