package lotwise.model.eoq;

/**
 * The decision for one item: its lot, and the backlog at which the lot arrives. A lot of 0 is a
 * steady trickle, and an infinite one means never stocking: all demand is served late.
 */
record Policy(double lot, double backlog) {
  static final Policy NEVER_STOCK = new Policy(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  boolean neverStocks() {
    return lot == Double.POSITIVE_INFINITY;
  }
}
