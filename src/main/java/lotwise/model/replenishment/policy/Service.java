package lotwise.model.replenishment.policy;

/**
 * The share of an item's demand that is to be served at once.
 *
 * @param target NaN if a shortage has a cost instead
 * @param shared it is met over all the items that share it, and not by each
 */
public record Service(double target, boolean shared) {
  public static final Service BY_COST = new Service(Double.NaN, false);

  public boolean isAsked() {
    return !Double.isNaN(target);
  }
}
