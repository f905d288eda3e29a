package lotwise.input;

import lotwise.cells.Located;
import lotwise.cells.Place;
import lotwise.input.text.Words;

/**
 * A shared limit from the Capacity sheet, and the items' use of it.
 *
 * @param location the only one that it limits, or empty for all together
 * @param onStock true if it limits stock, false if orders
 * @param limit by period, under the owner {@link Layers#ALL}; so is the overuse cost
 */
public record Resource(
    String name,
    String location,
    boolean onStock,
    Layers limit,
    Layers overuseCost,
    Layers perUnit,
    Layers perOrder,
    Place place) {
  /** Uses the price paid, where an item has no value of its own. */
  public boolean isBudget() {
    return Words.same(Located.name(name), "Budget");
  }

  /** Uses 1 per order, where an item has no value of its own. */
  public boolean countsOrders() {
    return !onStock && Words.same(Located.name(name), "Orders");
  }

  public String appliesTo() {
    return onStock ? "stock" : "orders";
  }
}
