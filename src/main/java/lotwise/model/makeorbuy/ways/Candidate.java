package lotwise.model.makeorbuy.ways;

import java.util.Arrays;
import lotwise.model.Amounts;
import lotwise.model.makeorbuy.problem.Evaluation;
import lotwise.model.makeorbuy.problem.Plan;
import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.problem.Slot;

/** A plan that a search has priced. */
public record Candidate(Way[][] ways, Plan plan, Evaluation figures) {
  public static Candidate of(Problem problem, Way[][] ways) {
    Plan plan = plan(problem, ways);
    return new Candidate(ways, plan, Evaluation.of(problem, plan));
  }

  /**
   * The like-for-like rule: nothing is made, and each period buys with the best backlog that it may
   * leave.
   */
  public static Candidate buyingEverything(Problem problem) {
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

  public double cost() {
    return figures.costs().total();
  }

  /** The cost if it is valid, else infinite. */
  public double validCost() {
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

  public Candidate orBetter(Candidate other) {
    return compare(other, this) < 0 ? other : this;
  }

  /**
   * The plan that meets each period in these ways, buying whatever the period before left owing.
   */
  public static Plan plan(Problem problem, Way[][] ways) {
    Plan.Lot[][] lots = new Plan.Lot[problem.items()][problem.periods()];
    for (int item = 0; item < lots.length; item++) {
      for (int period = 0; period < problem.periods(); period++) {
        Slot slot = problem.slot(item, period);
        Way way = ways[item][period];
        double owed = period > 0 ? ways[item][period - 1].endShort() : slot.owed();
        lots[item][period] =
            new Plan.Lot(
                Amounts.tidy(way.stock() - slot.opening() + owed),
                Amounts.tidy(way.made()),
                way.machine(),
                way.backlog());
      }
    }
    return new Plan(lots);
  }
}
