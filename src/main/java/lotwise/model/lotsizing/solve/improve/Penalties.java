package lotwise.model.lotsizing.solve.improve;

import java.util.Arrays;
import java.util.List;
import lotwise.model.lotsizing.problem.Limit;

/**
 * An augmented Lagrangian for the limits: each has a price, which rises as its use passes it.
 *
 * @param prices by limit and period, at the point where the limit is just met
 * @param slopes by limit: how much the price rises for each unit over
 */
record Penalties(List<Limit> limits, double[][] prices, double[] slopes) {
  double price(int resource, int period, double use) {
    return Math.min(
        ceiling(resource, period),
        Math.max(0, prices[resource][period] + slopes[resource] * over(resource, period, use)));
  }

  /** The area under the price, up to this use. */
  double cost(int resource, int period, double use) {
    double over = over(resource, period, use);
    double base = prices[resource][period];
    double price = price(resource, period, use);
    return Double.isFinite(over)
        ? price * over - (price - base) * (price - base) / (2 * slopes[resource])
        : 0;
  }

  double[][] pricesIn(Draft draft) {
    double[][] now = new double[prices.length][];
    for (int resource = 0; resource < now.length; resource++) {
      now[resource] = new double[prices[resource].length];
      for (int period = 0; period < now[resource].length; period++) {
        now[resource][period] = price(resource, period, draft.use(resource, period));
      }
    }
    return now;
  }

  /** Takes over the prices that the draft now pays, and steepens them. */
  Penalties tightened(Draft draft, double factor) {
    return new Penalties(
        limits, pricesIn(draft), Arrays.stream(slopes).map(slope -> slope * factor).toArray());
  }

  private double over(int resource, int period, double use) {
    return use - limits.get(resource).amount().at(period);
  }

  private double ceiling(int resource, int period) {
    Limit limit = limits.get(resource);
    return limit.isStrict(period) ? Double.POSITIVE_INFINITY : limit.overuseCost().at(period);
  }
}
