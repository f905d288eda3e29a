package lotwise.model.replenishment.plan;

import lotwise.input.Series;
import lotwise.model.replenishment.policy.Service;
import lotwise.model.replenishment.policy.Shortage;

/**
 * What being short means for one item.
 *
 * @param cost by period, as {@code shortage} defines it; 0 where a fill rate is asked for
 */
public record Goal(Shortage shortage, Series cost, Service service) {
  public static Goal costing(Shortage shortage, Series cost) {
    return new Goal(shortage, cost, Service.BY_COST);
  }

  public static Goal fillRate(double target, boolean shared) {
    return new Goal(Shortage.FILL_RATE, Series.ZERO, new Service(target, shared));
  }
}
