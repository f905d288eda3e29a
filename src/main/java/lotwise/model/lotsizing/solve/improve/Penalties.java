package lotwise.model.lotsizing.solve.improve;

import java.util.Arrays;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.method.SearchParams;

/**
 * What a draft pays for breaking shared rules: an augmented Lagrangian, in which each rule's price
 * rises with its breach. Either kind of rule can be made strict instead.
 */
final class Penalties {
  /**
   * A strict minimum value costs this many times what is missing, and as much again for missing it
   * at all.
   */
  private static final double MISSED_VALUE = 1e3;

  private final Group group;

  /**
   * By delivery: the share of an order's value paid back where the minimum is just met, and its
   * slope.
   */
  final double[] credits;

  final double[] creditSlopes;

  /** By row: the price where the limit is just met, and its slope. */
  final double[] limitPrices;

  final double[] limitSlopes;

  boolean strictValues = true;
  boolean strictLimits;

  Penalties(Group group, double[] prices) {
    this.group = group;
    credits = new double[group.deliveries()];
    creditSlopes = new double[credits.length];
    limitPrices = prices.clone();
    limitSlopes = new double[prices.length];
    double[] usual = group.usualLimitPrices();
    for (int resource = 0; resource < usual.length; resource++) {
      double slope =
          SearchParams.FIRST_LIMIT_SLOPE * usual[resource] / group.limits().get(resource).scale();
      Arrays.fill(limitSlopes, resource * group.periods(), (resource + 1) * group.periods(), slope);
    }
  }

  Penalties copy() {
    Penalties copy = new Penalties(group, limitPrices);
    System.arraycopy(credits, 0, copy.credits, 0, credits.length);
    System.arraycopy(limitSlopes, 0, copy.limitSlopes, 0, limitSlopes.length);
    return copy;
  }

  private static double price(double base, double slope, double breach, double most) {
    double price = base + slope * breach;
    return price < 0 ? 0 : price > most ? most : price;
  }

  /** The area under the price, up to this breach. */
  private static double cost(double base, double slope, double breach, double most) {
    double price = price(base, slope, breach, most);
    return slope == 0
        ? base * breach
        : price * breach - (price - base) * (price - base) / (2 * slope);
  }

  /** The credit for a delivery that lacks this much value, or has some to spare if negative. */
  double credit(int delivery, double missing) {
    return strictValues
        ? credits[delivery]
        : price(credits[delivery], creditSlopes[delivery], missing, 1);
  }

  double valueCost(int delivery, double missing) {
    if (strictValues) {
      return Draft.isMissing(missing) ? MISSED_VALUE * (1 + missing) : 0;
    }
    return cost(credits[delivery], creditSlopes[delivery], missing, 1);
  }

  double limitPrice(int row, double use) {
    return Double.isFinite(group.amount(row))
        ? price(limitPrices[row], limitSlopes[row], use - group.amount(row), group.overuseCost(row))
        : 0;
  }

  double limitCost(int row, double use) {
    double over = use - group.amount(row);
    if (strictLimits) {
      boolean passes =
          Double.isFinite(group.overuseCost(row)) ? over > 0 : Draft.passes(use, group.amount(row));
      return passes ? group.overuseCost(row) * Math.abs(over) : 0;
    }
    return Double.isFinite(over)
        ? cost(limitPrices[row], limitSlopes[row], over, group.overuseCost(row))
        : 0;
  }

  /** Takes over the prices that the limits have at this use, and steepens them. */
  void tightenLimits(double[] use, double factor) {
    for (int row = 0; row < use.length; row++) {
      limitPrices[row] = limitPrice(row, use[row]);
      limitSlopes[row] *= factor;
    }
  }
}
