package lotwise.model.lotsizing.solve;

import java.util.Arrays;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.Limit;
import lotwise.model.lotsizing.rules.Needs;

/** What one item pays, by period, when it is planned alone against prices for what it shares. */
final class Charges {
  static final double CLOSED = Double.POSITIVE_INFINITY;

  final double[] perOrder;
  final double[] perUnit;
  final double[] priceFactor;
  final double[] perPeakUnit;

  /** Caps that steer a heuristic. A plan under them proves nothing. */
  final double[] mostOrdered;

  final double[] mostAtPeak;

  /** What the item's own costs count: 1, or 0 while only looking for a plan within the limits. */
  final double weight;

  private boolean plain = true;

  Charges(Needs needs, double weight) {
    int periods = needs.periods();
    this.weight = weight;
    perOrder = new double[periods];
    perUnit = new double[periods];
    priceFactor = new double[periods];
    perPeakUnit = new double[periods];
    mostOrdered = needs.largest().clone();
    mostAtPeak = new double[periods];
    Arrays.fill(priceFactor, weight);
    Arrays.fill(mostAtPeak, Double.POSITIVE_INFINITY);
    for (int period = 0; period < periods; period++) {
      perOrder[period] =
          mostOrdered[period] > 0 ? weight * needs.item().orderCost().at(period) : CLOSED;
    }
  }

  /** Charges for the use of a limit at these prices. */
  void price(Limit limit, int item, double[] prices) {
    Limit.Use use = limit.uses().get(item);
    for (int period = 0; period < prices.length; period++) {
      if (prices[period] == 0) {
        continue;
      }
      plain = false;
      if (limit.onStock()) {
        perPeakUnit[period] += prices[period] * use.perUnit().at(period);
      } else {
        perUnit[period] += prices[period] * use.perUnit().at(period);
        perOrder[period] += prices[period] * use.perOrder().at(period);
        priceFactor[period] += prices[period] * use.perValue();
      }
    }
  }

  /** Pays back a share of the value ordered, to draw orders towards a minimum order value. */
  void credit(int period, double share) {
    priceFactor[period] -= weight * share;
    plain &= share == 0;
  }

  /** Keeps the item's use of a limit within the room that is left. */
  void cap(Limit limit, Limit.Use use, int period, double room, double price) {
    plain = false;
    double each = use.perUnit().at(period) + use.perValue() * price;
    if (limit.onStock()) {
      mostAtPeak[period] =
          Math.min(
              mostAtPeak[period], each > 0 ? Math.max(0, room) / each : Double.POSITIVE_INFINITY);
    } else if (room < use.perOrder().at(period) - Amounts.TOLERANCE / 10 && !use.isNone()) {
      perOrder[period] = CLOSED;
    } else if (each > 0) {
      mostOrdered[period] =
          Math.min(mostOrdered[period], (room - use.perOrder().at(period)) / each);
    }
  }

  /** Whether the item pays its own costs and nothing but a sum per order. */
  boolean isPlain() {
    return plain && weight == 1;
  }
}
