package lotwise.model.eoq;

/**
 * One item's best policy when the limits are priced.
 *
 * @param cost its own cost per period
 * @param priced that cost and what it pays for the limits; infinite if its region is empty
 */
record Choice(
    int tier, double price, double swing, double peak, double orders, double cost, double priced) {
  Policy policy(Item item) {
    if (item.demand() == 0) {
      return new Policy(0, 0);
    }
    return swing == Double.POSITIVE_INFINITY
        ? Policy.NEVER_STOCK
        : new Policy(item.lots().nearest(swing / item.stockedShare()), swing - peak);
  }
}
