package lotwise.model.replenishment.backtest;

/**
 * What happened to some items in some periods of a replay.
 *
 * @param cost of ordering, holding and being short, and of prices above an item's lowest
 * @param stock the sum of the closing stocks
 * @param error the sum of the absolute errors of the forecast for one period ahead
 * @param scored how many closing stocks that is
 */
public record Tally(
    double cost, double demand, double served, double stock, double error, int scored) {
  public static final Tally NONE = new Tally(0, 0, 0, 0, 0, 0);

  static Tally costing(double cost) {
    return new Tally(cost, 0, 0, 0, 0, 0);
  }

  Tally plus(Tally other) {
    return new Tally(
        cost + other.cost,
        demand + other.demand,
        served + other.served,
        stock + other.stock,
        error + other.error,
        scored + other.scored);
  }

  public double meanStock() {
    return stock / Math.max(1, scored);
  }

  /** NaN without demand. */
  public double fillRate() {
    return served / demand;
  }

  /** As a share of demand. */
  public double forecastError() {
    return error / demand;
  }
}
