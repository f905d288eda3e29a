package lotwise.model.replenishment.policy;

/**
 * What an item has and what is on its way.
 *
 * @param onHand below 0 if customers are waiting
 * @param arrivals by period from now on; nothing arrives after its end
 */
public record Stock(double onHand, double[] arrivals) {
  public static final Stock EMPTY = new Stock(0, new double[0]);

  public double arriving(int period) {
    return period < arrivals.length ? arrivals[period] : 0;
  }

  /** The stock on hand with all that arrives up to and in this period. */
  public double position(int period) {
    double sum = onHand;
    for (int at = 0; at <= period && at < arrivals.length; at++) {
      sum += arrivals[at];
    }
    return sum;
  }
}
