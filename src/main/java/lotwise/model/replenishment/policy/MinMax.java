package lotwise.model.replenishment.policy;

import lotwise.forecast.Distribution;
import lotwise.forecast.Forecast;

/**
 * A rule for an ERP: when stock and open orders fall below the min, order up to the max.
 *
 * @param fillRate the share of demand that it serves at once in the long run
 */
public record MinMax(double min, double max, double fillRate) {
  /** What it keeps beyond the demand that an order is exposed to. */
  public double safetyStock(Forecast forecast, int leadTime) {
    return Math.max(0, min - forecast.mean(0, leadTime + 1));
  }

  /** Any min and max, with the fill rate that they give. */
  public static MinMax given(double min, double max, ItemTerms terms, Forecast forecast) {
    double low = terms.isWhole() ? Math.ceil(min) : min;
    Grid grid = Grid.between(low, Math.max(max, low + 1e-3 * max), terms.isWhole());
    int top =
        (int)
            Math.min(
                grid.size() - 1, Math.rint((Math.max(low, max) - grid.lowest()) / grid.step()));
    Exposure exposure = Exposure.of(forecast, 0, terms.leadTime());
    return new MinMax(
        low,
        Math.max(low, max),
        of(grid, 0, top, exposure, forecast.total(terms.leadTime(), 1)).fillRate);
  }

  /** By renewal theory: how long the position stays at each level between two orders. */
  static MinMax of(Grid grid, int min, int max, Exposure exposure, Distribution demand) {
    double[] falls = grid.falls(demand);
    if (exposure.mean() <= 0 || falls[0] >= 1) {
      return new MinMax(Math.max(0, grid.at(min)), Math.max(0, grid.at(max)), 1);
    }
    double[] stays = new double[max - min + 1];
    double periods = 0;
    double missed = 0;
    for (int depth = 0; depth < stays.length; depth++) {
      double enters = depth == 0 ? 1 : 0;
      for (int fall = 1; fall <= depth && fall < falls.length; fall++) {
        enters += falls[fall] * stays[depth - fall];
      }
      stays[depth] = enters / (1 - falls[0]);
      periods += stays[depth];
      missed += stays[depth] * exposure.missed(grid.at(max - depth));
    }
    return new MinMax(
        Math.max(0, grid.at(min)),
        Math.max(0, grid.at(max)),
        1 - missed / periods / exposure.mean());
  }
}
