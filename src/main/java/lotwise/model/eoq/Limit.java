package lotwise.model.eoq;

import lotwise.cells.Place;

/**
 * A shared limit, and by item its use.
 *
 * @param perValue 1 for an item that uses its price per unit, else 0
 */
record Limit(
    String name,
    boolean onStock,
    double amount,
    double[] perUnit,
    double[] perOrder,
    double[] perValue,
    Place place) {
  double use(int item, double price, double demand, double peakStock, double orders) {
    double each = perUnit[item] + perValue[item] * price;
    if (onStock) {
      return each == 0 ? 0 : each * peakStock;
    }
    return each * demand + (perOrder[item] == 0 ? 0 : perOrder[item] * orders);
  }

  Limit withAmount(double other) {
    return new Limit(name, onStock, other, perUnit, perOrder, perValue, place);
  }

  String appliesTo() {
    return onStock ? "stock" : "orders";
  }
}
