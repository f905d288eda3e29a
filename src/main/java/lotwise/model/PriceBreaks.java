package lotwise.model;

/** All-units discounts, by rising quantity and falling price. */
public record PriceBreaks(double[] from, double[] prices) {
  public static final PriceBreaks NONE = new PriceBreaks(new double[0], new double[0]);

  public int count() {
    return from.length;
  }

  /** The price of each unit in an order of this size. */
  public double price(double quantity, double listPrice) {
    double price = listPrice;
    for (int tier = 0; tier < from.length && quantity >= from[tier] - Amounts.TOLERANCE; tier++) {
      price = Math.min(listPrice, prices[tier]);
    }
    return price;
  }
}
