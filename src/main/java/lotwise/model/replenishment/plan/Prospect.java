package lotwise.model.replenishment.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import lotwise.forecast.Distribution;
import lotwise.forecast.Forecast;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.replenishment.policy.Exposure;
import lotwise.model.replenishment.policy.ItemTerms;
import lotwise.model.replenishment.policy.MinMax;
import lotwise.model.replenishment.policy.OrderPolicy;
import lotwise.model.replenishment.policy.Stock;

/**
 * One item's future: its forecast, and the terms on which to meet it.
 *
 * @param terms with the price of a shortage as calibrated
 */
public record Prospect(Forecast forecast, ItemTerms terms, Goal goal) {
  /** An item is rare if a whole lead time passes without a sale this often. */
  private static final double RARE = 0.2;

  static Stock stockOf(StockPoint point) {
    double[] arrivals = new double[point.openOrders().isZero() ? 0 : point.periods()];
    Arrays.setAll(arrivals, point.openOrders()::at);
    return new Stock(point.onHand(), arrivals);
  }

  public MinMax minMax() {
    return new OrderPolicy(terms, forecast, Stock.EMPTY).minMax();
  }

  /** The periods from one order to the next, but no more than make a difference to the spread. */
  private int cycle() {
    int longest = 2 * (terms.leadTime() + 1);
    double demand = forecast.mean(terms.leadTime(), longest) / longest;
    return demand > 0
        ? (int) Math.max(1, Math.min(longest, Math.rint(terms.economicLot(demand) / demand)))
        : 1;
  }

  /**
   * The demand that a period's closing stock is exposed to: all since the last order that can be
   * expected to have arrived by then.
   */
  public Exposure exposure(int period, SupplierTerms supplier) {
    int ordered = Math.max(0, period - terms.leadTime() - (cycle() - 1));
    while (ordered > 0 && supplier.isClosed(ordered)) {
      ordered--;
    }
    return Exposure.of(forecast, ordered, period - ordered);
  }

  /** The level that the item's own policy would order up to, as a share of the newsvendor's. */
  double caution() {
    Distribution exposed = forecast.total(0, terms.leadTime() + 1);
    double newsvendor = exposed.quantile(terms.criticalRatio());
    // The core takes each order for one that must come anyway. For a rare item it may never have
    // to.
    if (newsvendor > 0 && exposed.quantile(RARE) == 0) {
      return Math.min(1, minMax().min() / newsvendor);
    }
    return newsvendor > 0
        ? Math.min(
            1,
            new OrderPolicy(terms.withoutLots(), forecast, Stock.EMPTY).minMax().max() / newsvendor)
        : 1;
  }

  /** Whether even one unit is worth keeping in some of these periods. */
  boolean isWorthStocking(int periods) {
    int span = terms.leadTime() + 1;
    return IntStream.rangeClosed(0, Math.max(0, periods - span))
        .anyMatch(period -> forecast.total(period, span).quantile(terms.criticalRatio()) > 0);
  }
}
