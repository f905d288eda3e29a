package lotwise.model.replenishment.policy;

import lotwise.forecast.Forecast;

/**
 * A rule for an ERP: when stock and open orders fall below the min, order up to the max.
 *
 * @param fillRate the share of demand that it serves at once in the long run
 */
public record MinMax(double min, double max, double fillRate) {
  /** Levels between min and max at which the fill rate is worked out. */
  private static final int LEVELS = 32;

  /** With its fill rate by renewal theory: how long the position stays at each level in a cycle. */
  public static MinMax of(double min, double max, ItemTerms terms, Forecast forecast) {
    Exposure exposure = Exposure.of(forecast, 0, terms.leadTime());
    if (exposure.mean() <= 0) {
      return new MinMax(min, max, 1);
    }
    int steps =
        (int) Math.min(LEVELS, terms.isWhole() ? Math.rint(max - min) : max > min ? LEVELS : 0);
    Grid grid = new Grid(min, steps > 0 ? (max - min) / steps : exposure.mean(), steps + 1);
    double[] falls = grid.falls(forecast.total(terms.leadTime(), 1));
    double[] stays = new double[grid.size()];
    double periods = 0;
    double missed = 0;
    for (int depth = 0; depth < stays.length; depth++) {
      double enters = depth == 0 ? 1 : 0;
      for (int fall = 1; fall <= depth && fall < falls.length; fall++) {
        enters += falls[fall] * stays[depth - fall];
      }
      stays[depth] = enters / Math.max(1e-12, 1 - falls[0]);
      periods += stays[depth];
      missed += stays[depth] * exposure.missed(grid.at(steps - depth));
    }
    return new MinMax(min, max, max > 0 ? 1 - missed / periods / exposure.mean() : 0);
  }

  /** What it keeps beyond the demand that an order is exposed to. */
  public double safetyStock(Forecast forecast, int leadTime) {
    return Math.max(0, min - forecast.mean(0, leadTime + 1));
  }
}
