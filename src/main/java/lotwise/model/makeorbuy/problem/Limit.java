package lotwise.model.makeorbuy.problem;

import lotwise.cells.Place;
import lotwise.input.Series;

/**
 * A shared limit.
 *
 * @param uses by item and period
 */
public record Limit(String name, boolean onStock, Series amount, Use[][] uses, Place place) {
  /** What is used by a unit of peak stock, a unit bought, a unit made, and a purchase order. */
  public record Use(double perPeak, double perBought, double perMade, double perOrder) {}

  /** The limit's usual size, by which its breaches are compared with another's. */
  public double scale() {
    return amount.values().filter(value -> value > 0 && Double.isFinite(value)).average().orElse(1);
  }

  public String appliesTo() {
    return onStock ? "stock" : "orders";
  }
}
