package lotwise.model.lotsizing.solve;

import lotwise.model.Proof;
import lotwise.model.Status;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.lotsizing.solve.method.Solution;

/**
 * A plan, what the evaluator makes of it, and what is proven about it.
 *
 * @param stalled whether the search ended unproven and early, so that a larger budget would not
 *     help
 */
public record Planned(Plan plan, Evaluation figures, Proof proof, boolean stalled) {
  public Planned(Plan plan, Evaluation figures, Proof proof) {
    this(plan, figures, proof, false);
  }

  /** Has a solver's answer checked and priced. */
  public static Planned of(Problem problem, Solution solution, Budget budget) {
    Evaluation figures = Evaluator.evaluate(problem, solution.plan());
    figures.breaches().stream()
        .filter(breach -> !breach.isBendable())
        .findFirst()
        .ifPresent(
            breach -> {
              throw new IllegalStateException(
                  "the plan breaks a rule for single orders: " + breach);
            });
    double unavoidable = Evaluator.unavoidable(problem);
    Proof proof =
        figures.isValid()
            ? Proof.of(figures.costs().total(), solution.bound(), unavoidable, budget.effort())
            : Proof.none(solution.isInfeasible() ? Status.INFEASIBLE : Status.NO_PLAN, unavoidable);
    return new Planned(
        solution.plan(), figures, proof, solution.stalled() && proof.status() == Status.FEASIBLE);
  }

  /** Another plan for the same problem, judged against the same bound. */
  public Planned replacedBy(Plan other, Problem problem, Budget budget) {
    double bound =
        proof.status() == Status.INFEASIBLE
            ? Double.POSITIVE_INFINITY
            : figures.isValid() ? proof.bound() : 0;
    return of(problem, new Solution(other, bound, stalled), budget);
  }

  /** The cost if the plan keeps all rules, else infinite. */
  public double validCost() {
    return figures.isValid() ? figures.costs().total() : Double.POSITIVE_INFINITY;
  }
}
