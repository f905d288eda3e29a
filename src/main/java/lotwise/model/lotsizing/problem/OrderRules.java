package lotwise.model.lotsizing.problem;

import lotwise.input.Series;
import lotwise.model.Amounts;

/**
 * What one order of an item may be.
 *
 * @param pack the order multiple, or 0
 * @param step every order is a multiple of this: the pack, a whole unit, or both; 0 if any amount
 *     will do
 */
public record OrderRules(Series min, Series max, double pack, double step) {
  public static final OrderRules ANY = new OrderRules(Series.ZERO, Series.UNLIMITED, 0, 0);

  public double roundUp(double quantity) {
    return roundUp(quantity, step);
  }

  public static double roundUp(double quantity, double step) {
    return Amounts.tidy(step > 0 ? step * Amounts.ceil(quantity / step) : quantity);
  }

  public double roundDown(double quantity) {
    return roundDown(quantity, step);
  }

  public static double roundDown(double quantity, double step) {
    return Amounts.tidy(step > 0 ? step * Amounts.floor(quantity / step) : quantity);
  }

  public double smallest(int period) {
    double least = min.at(period);
    return least == 0 ? step : Math.max(step, roundUp(least));
  }

  public double largest(int period) {
    return Double.isInfinite(max.at(period)) ? max.at(period) : roundDown(max.at(period));
  }

  /** Whether there is a minimum that the smallest step does not meet by itself. */
  public boolean hasMin() {
    return min.isConstant() ? min.at(0) > step : min.any(least -> least > step);
  }

  public boolean hasMax() {
    return max.any(Double::isFinite);
  }
}
