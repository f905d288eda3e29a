package lotwise.model.lotsizing.problem;

import java.util.stream.IntStream;
import lotwise.input.Series;

/**
 * Where an item is kept: its demand, its stock, and what holding it or lacking it costs.
 *
 * @param openOrders what arrives in each period without being ordered
 * @param maxStock the most stock at each period's end
 * @param backorder NaN in the periods in which it may not be short
 */
public record StockPoint(
    String code,
    int periods,
    Series demand,
    double onHand,
    Series openOrders,
    Series safetyStock,
    Series maxStock,
    Series holding,
    Series backorder,
    LagCosts lags,
    ForecastErrors errors) {
  public StockPoint {
    if (lags.isGiven() && errors.isGiven()) {
      throw new IllegalArgumentException("costs by lag need a known demand: " + code);
    }
  }

  /** Known demand that must be served on time, from no stock. */
  public static StockPoint of(String code, double[] demand, Series holding) {
    return new StockPoint(
        code,
        demand.length,
        Series.copyOf(demand),
        0,
        Series.ZERO,
        Series.ZERO,
        Series.UNLIMITED,
        holding,
        Series.NOT_GIVEN,
        LagCosts.NONE,
        ForecastErrors.NONE);
  }

  public StockPoint withDemand(Series wanted, ForecastErrors spread) {
    return new StockPoint(
        code,
        periods,
        wanted,
        onHand,
        openOrders,
        safetyStock,
        maxStock,
        holding,
        backorder,
        lags,
        spread);
  }

  public StockPoint withStock(double opening, Series arriving) {
    return new StockPoint(
        code,
        periods,
        demand,
        opening,
        arriving,
        safetyStock,
        maxStock,
        holding,
        backorder,
        lags,
        errors);
  }

  public StockPoint withBounds(Series least, Series most) {
    return new StockPoint(
        code, periods, demand, onHand, openOrders, least, most, holding, backorder, lags, errors);
  }

  public StockPoint withCosts(Series held, Series late, LagCosts byLag) {
    return new StockPoint(
        code,
        periods,
        demand,
        onHand,
        openOrders,
        safetyStock,
        maxStock,
        held,
        late,
        byLag,
        errors);
  }

  public double meanDemand() {
    return Math.max(0, demand.sum(periods)) / periods;
  }

  public boolean hasBackorderCost(int period) {
    return lags.pricesLateness() || !Double.isNaN(backorder.at(period));
  }

  public boolean hasMaxStock() {
    return maxStock.any(Double::isFinite);
  }

  /**
   * The least stock at a period's end once orders can arrive; minus infinity if it may be short.
   */
  public double stockFloor(int period) {
    boolean mayBeShort =
        period < periods - 1 && safetyStock.at(period) == 0 && hasBackorderCost(period);
    return mayBeShort ? Double.NEGATIVE_INFINITY : safetyStock.at(period);
  }

  /** What one unit costs to hold, or to be late with, from its arrival to its use. */
  public double carryCost(int arrival, int use) {
    boolean late = arrival > use;
    if (late ? lags.pricesLateness() : lags.pricesHolding()) {
      return late ? lags.late(arrival - use) : lags.held(use - arrival);
    }
    Series rate = late ? backorder.or(0) : holding;
    if (rate.isConstant()) {
      return rate.at(0) * Math.abs(use - arrival);
    }
    return IntStream.range(Math.min(arrival, use), Math.max(arrival, use))
        .mapToDouble(rate::at)
        .sum();
  }

  /** The holding cost of a first period in stock, on average. */
  public double typicalHolding() {
    return lags.pricesHolding() ? lags.held(1) : holding.mean();
  }

  /** The cost of a first period late, on average, or NaN if the item may not be. */
  public double typicalBackorder() {
    return safetyStock.any(floor -> floor > 0)
        ? Double.NaN
        : lags.pricesLateness() ? lags.late(1) : backorder.mean();
  }

  /** What is there in a period without any order: stock on hand, open orders and returns. */
  public double knownSupply(int period) {
    return openOrders.at(period)
        + Math.max(0, -demand.at(period))
        + (period == 0 ? Math.max(0, onHand) : 0);
  }

  /** A period's demand, with the opening backlog in the first. */
  public double grossDemand(int period) {
    return Math.max(0, demand.at(period)) + (period == 0 ? Math.max(0, -onHand) : 0);
  }
}
