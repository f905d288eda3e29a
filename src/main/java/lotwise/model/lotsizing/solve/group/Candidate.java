package lotwise.model.lotsizing.solve.group;

/**
 * A plan that a search has priced.
 *
 * @param orders by item and slot, never changed
 * @param excess how far it passes strict limits, each as a share of its size; very large if it
 *     breaks another rule
 */
public record Candidate(double[][] orders, double cost, double excess, double[][] use) {
  /** Two costs that differ by less than this share are the same. */
  private static final double NOISE = 1e-12;

  public static boolean isCheaper(double cost, double other) {
    return cost < other - NOISE * Math.abs(cost);
  }

  public boolean isValid() {
    return excess == 0;
  }

  /** The cost if it is valid, else infinite. */
  public double validCost() {
    return isValid() ? cost : Double.POSITIVE_INFINITY;
  }

  /** Whichever breaks the rules less, and then the cheaper. This one in a tie. */
  public Candidate orBetter(Candidate other) {
    return other.excess < excess || (other.excess == excess && isCheaper(other.cost, cost))
        ? other
        : this;
  }
}
