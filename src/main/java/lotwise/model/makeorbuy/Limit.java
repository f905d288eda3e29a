package lotwise.model.makeorbuy;

import lotwise.cells.Place;
import lotwise.input.Series;

/**
 * A shared limit.
 *
 * @param uses by item and period
 */
record Limit(String name, boolean onStock, Series amount, Use[][] uses, Place place) {
  /** What is used by a unit of peak stock, a unit bought, a unit made, and a purchase order. */
  record Use(double perPeak, double perBought, double perMade, double perOrder) {}

  /** The limit's usual size, by which its breaches are compared with another's. */
  double scale() {
    return amount.values().filter(value -> value > 0 && Double.isFinite(value)).average().orElse(1);
  }

  String appliesTo() {
    return onStock ? "stock" : "orders";
  }
}
