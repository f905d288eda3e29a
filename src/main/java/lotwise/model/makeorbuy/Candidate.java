package lotwise.model.makeorbuy;

import java.util.Arrays;

/** A plan that a search has priced. */
record Candidate(Way[][] ways, Plan plan, Evaluation figures) {
  static Candidate of(Problem problem, Way[][] ways) {
    Plan plan = Plan.of(problem, ways);
    return new Candidate(ways, plan, Evaluation.of(problem, plan));
  }

  /**
   * The like-for-like rule: nothing is made, and each period buys with the best backlog that it may
   * leave.
   */
  static Candidate buyingEverything(Problem problem) {
    double[][] free = new double[problem.limits().size()][problem.periods()];
    Way[][] ways = new Way[problem.items()][problem.periods()];
    for (int item = 0; item < ways.length; item++) {
      int own = item;
      Arrays.setAll(
          ways[item],
          period -> Rates.of(problem, own, period, free).bought(problem.mayEndShort(own, period)));
    }
    return of(problem, ways);
  }

  double cost() {
    return figures.costs().total();
  }

  /** The cost if it is valid, else infinite. */
  double validCost() {
    return figures.isValid() ? cost() : Double.POSITIVE_INFINITY;
  }

  private double breach() {
    return figures.faults().isEmpty() ? figures.excess() : Double.POSITIVE_INFINITY;
  }

  /** By how little they break the rules, and then by cost. */
  static int compare(Candidate one, Candidate other) {
    boolean alike =
        one.breach() == other.breach()
            || (one.breach() > 0
                && other.breach() > 0
                && Math.abs(one.breach() - other.breach()) < 1e-7);
    return alike
        ? Double.compare(one.cost(), other.cost())
        : Double.compare(one.breach(), other.breach());
  }

  Candidate orBetter(Candidate other) {
    return compare(other, this) < 0 ? other : this;
  }
}
