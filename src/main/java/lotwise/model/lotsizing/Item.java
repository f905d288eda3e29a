package lotwise.model.lotsizing;

import java.util.stream.IntStream;
import lotwise.input.Series;
import lotwise.model.PriceBreaks;

/**
 * One item's demand, terms and costs.
 *
 * @param openOrders what arrives in each period without being ordered; empty if nothing does
 * @param backorder NaN in the periods in which it may not be short
 */
public record Item(
    String code,
    int supplier,
    double[] demand,
    double[] openOrders,
    double onHand,
    int leadTime,
    Series safetyStock,
    OrderRules rules,
    Series unitCost,
    PriceBreaks breaks,
    Series orderCost,
    Series holding,
    Series backorder,
    LagCosts lags) {
  public int periods() {
    return demand.length;
  }

  public double openOrder(int period) {
    return openOrders.length == 0 ? 0 : openOrders[period];
  }

  public double price(int period, double quantity) {
    return breaks.price(quantity, unitCost.at(period));
  }

  public double lowestPrice() {
    double lowest = unitCost.isConstant() ? unitCost.at(0) : unitCost.values().min().orElse(0);
    return breaks.price(Double.POSITIVE_INFINITY, lowest);
  }

  public double meanDemand() {
    double total = 0;
    for (double quantity : demand) {
      total += quantity;
    }
    return Math.max(0, total) / demand.length;
  }

  public boolean hasBackorderCost(int period) {
    return lags.late().length > 0 || !Double.isNaN(backorder.at(period));
  }

  /**
   * The least stock at a period's end once orders can arrive; minus infinity if it may be short.
   */
  public double stockFloor(int period) {
    boolean mayBeShort =
        period < demand.length - 1 && safetyStock.at(period) == 0 && hasBackorderCost(period);
    return mayBeShort ? Double.NEGATIVE_INFINITY : safetyStock.at(period);
  }

  /**
   * What one unit costs to hold, or to be late with, if it arrives in one period and is used in
   * another.
   */
  public double carryCost(int arrival, int use) {
    double[] table = arrival <= use ? lags.held() : lags.late();
    if (table.length > 0) {
      return table[Math.abs(use - arrival)];
    }
    Series rate = arrival <= use ? holding : backorder.or(0);
    if (rate.isConstant()) {
      return rate.at(0) * Math.abs(use - arrival);
    }
    return IntStream.range(Math.min(arrival, use), Math.max(arrival, use))
        .mapToDouble(rate::at)
        .sum();
  }

  /** The holding cost of a first period in stock, on average. */
  public double typicalHolding() {
    return lags.held().length > 0 ? lags.held()[1] : holding.mean();
  }

  /** The cost of a first period late, on average, or NaN if the item may not be. */
  public double typicalBackorder() {
    return safetyStock.any(floor -> floor > 0)
        ? Double.NaN
        : lags.late().length > 0 ? lags.late()[1] : backorder.mean();
  }

  /** What is there in a period without any order: stock on hand, open orders and returns. */
  public double knownSupply(int period) {
    return openOrder(period)
        + Math.max(0, -demand[period])
        + (period == 0 ? Math.max(0, onHand) : 0);
  }

  /** A period's demand, with the opening backlog in the first. */
  public double grossDemand(int period) {
    return Math.max(0, demand[period]) + (period == 0 ? Math.max(0, -onHand) : 0);
  }
}
