package lotwise.model.replenishment.policy;

import java.util.Arrays;

/** One item's stock as real demand is played against it, period by period. */
public final class Shelf {
  private final boolean customersGo;
  private double onHand;
  private double[] arrivals = new double[0];

  /**
   * How a period went.
   *
   * @param served the demand that was served at once
   * @param left the stock at its end
   * @param lacking the sales lost in it, or all that customers wait for at its end
   */
  public record Closing(double served, double left, double lacking) {}

  public Shelf(Shortage shortage, double onHand) {
    customersGo = shortage == Shortage.LOST_SALE;
    this.onHand = onHand;
  }

  public Stock stock() {
    return new Stock(onHand, arrivals.clone());
  }

  /** Books an order that arrives in so many periods. */
  public void expect(int periods, double quantity) {
    if (quantity > 0) {
      arrivals = Arrays.copyOf(arrivals, Math.max(arrivals.length, periods + 1));
      arrivals[periods] += quantity;
    }
  }

  /** Receives what is due, serves the demand, and moves on to the next period. */
  public Closing pass(double demand) {
    double ready = onHand;
    if (arrivals.length > 0) {
      ready += arrivals[0];
      arrivals = Arrays.copyOfRange(arrivals, 1, arrivals.length);
    }
    onHand = customersGo ? Math.max(0, ready - demand) : ready - demand;
    return new Closing(
        Math.min(demand, Math.max(0, ready)),
        Math.max(0, ready - demand),
        Math.max(0, demand - ready));
  }
}
