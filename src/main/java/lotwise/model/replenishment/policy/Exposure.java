package lotwise.model.replenishment.policy;

import lotwise.forecast.Distribution;
import lotwise.forecast.Forecast;

/**
 * The demand that one order is exposed to. It decides the stock of the period in which it arrives.
 *
 * @param before the demand until that period
 * @param through the demand until its end
 * @param mean the period's own expected demand
 */
public record Exposure(Distribution before, Distribution through, double mean) {
  public static Exposure of(Forecast forecast, int ordered, int leadTime) {
    return of(forecast, ordered, leadTime, 1);
  }

  /** With only a share of the forecast left. */
  static Exposure of(Forecast forecast, int ordered, int leadTime, double share) {
    double before = share * forecast.mean(ordered, leadTime);
    double mean = share * forecast.mean(ordered + leadTime);
    return new Exposure(
        forecast.around(before, leadTime), forecast.around(before + mean, leadTime + 1), mean);
  }

  /** The expected stock on the shelf at the period's end, from this position after ordering. */
  public double left(double position) {
    return position - through.mean() + through.excessOver(position);
  }

  /** The period's expected demand that is not served at once. */
  public double missed(double position) {
    return missed(through.excessOver(position), before.excessOver(position));
  }

  /** The period's expected holding and shortage cost. */
  public double cost(ItemTerms terms, double position) {
    double waiting = through.excessOver(position);
    double earlier = terms.shortage() == Shortage.BACKORDER ? 0 : before.excessOver(position);
    return cost(terms, position, waiting, earlier);
  }

  double[] costs(ItemTerms terms, Grid grid) {
    double[] costs = through.excessOver(grid.lowest(), grid.step(), grid.size());
    double[] earlier =
        terms.shortage() == Shortage.BACKORDER
            ? costs
            : before.excessOver(grid.lowest(), grid.step(), grid.size());
    for (int index = 0; index < costs.length; index++) {
      costs[index] = cost(terms, grid.at(index), costs[index], earlier[index]);
    }
    return costs;
  }

  private double cost(ItemTerms terms, double position, double waiting, double earlier) {
    double lacking = terms.shortage() == Shortage.BACKORDER ? waiting : missed(waiting, earlier);
    return terms.holding() * (position - through.mean() + waiting) + terms.shortageCost() * lacking;
  }

  private double missed(double waiting, double earlier) {
    return Math.max(0, Math.min(mean, waiting - earlier));
  }
}
