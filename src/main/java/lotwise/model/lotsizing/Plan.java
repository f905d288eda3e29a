package lotwise.model.lotsizing;

/** The decisions: the quantity of each item that is ordered in each period. */
public record Plan(double[][] quantities) {
  public double[] of(int item) {
    return quantities[item];
  }
}
