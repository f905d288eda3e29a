package lotwise.model.lotsizing.solve;

import java.util.List;
import java.util.Optional;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.group.Candidate;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.lotsizing.solve.method.Solution;

/** The planning core: from a problem to a plan with its figures and its proof. */
public final class LotSizer {
  private LotSizer() {}

  /**
   * Plans as cheaply as the budget allows. The same call gives the same plan, unless the budget's
   * hard stop ends it. If the rules clash, the plan is the nearest one and its figures say where.
   *
   * @param start a plan to begin from. If it is valid, it is given back unless one is found that is
   *     cheaper. It may break rules, and then its items' orders are used as far as they keep theirs
   */
  public static Planned solve(Problem problem, Budget budget, Optional<Plan> start) {
    return solve(problem, NetRequirements.ofAll(problem), budget, start);
  }

  /** The same, for a caller that has the problem's net requirements already. */
  public static Planned solve(
      Problem problem, List<NetRequirements> needs, Budget budget, Optional<Plan> start) {
    List<String> unhandled = Search.METHOD.lacking(problem.terms());
    if (!unhandled.isEmpty()) {
      throw new IllegalStateException("no method handles these terms: " + unhandled);
    }
    Optional<Problem> roomier = RaisedCeilings.of(problem, needs);
    Solution solution =
        roomier.isPresent()
            ? LimitsLast.solve(roomier.get(), NetRequirements.ofAll(roomier.get()), budget, start)
            : LimitsLast.solve(problem, needs, budget, start);
    boolean impossible =
        roomier.isPresent() || needs.stream().anyMatch(NetRequirements::missesAFloor);
    Planned planned = Planned.of(problem, impossible ? solution.infeasible() : solution, budget);
    return start
        .filter(plan -> isAsCheap(problem, plan, planned))
        .map(plan -> planned.replacedBy(plan, problem, budget))
        .orElse(planned);
  }

  private static boolean isAsCheap(Problem problem, Plan start, Planned found) {
    Evaluation figures = Evaluator.evaluate(problem, start);
    return figures.isValid() && !Candidate.isCheaper(found.validCost(), figures.costs().total());
  }
}
