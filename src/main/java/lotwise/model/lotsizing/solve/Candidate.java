package lotwise.model.lotsizing.solve;

import lotwise.model.lotsizing.Plan;

/**
 * A plan that a search has priced.
 *
 * @param excess how far it passes strict limits, each as a share of its size; infinite if it breaks
 *     another rule
 */
record Candidate(Plan plan, double cost, double excess, double[][] use) {
  boolean isValid() {
    return excess == 0;
  }

  /** The cost if it is valid, else infinite. */
  double validCost() {
    return isValid() ? cost : Double.POSITIVE_INFINITY;
  }

  /** Whichever breaks the limits less, and then the cheaper. This one in a tie. */
  Candidate orBetter(Candidate other) {
    return other.excess < excess
            || (other.excess == excess && other.cost < cost - 1e-12 * Math.abs(cost))
        ? other
        : this;
  }
}
