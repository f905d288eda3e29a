package lotwise.model.lotsizing.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lotwise.model.CapacityUse;
import lotwise.model.SolverTrust;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.lotsizing.solve.method.Solution;
import lotwise.model.lotsizing.solve.method.Work;

/**
 * Leaves the limits out for as long as the plan keeps them anyway, since limits that do not bind
 * only tie together what is much easier apart. A bound without them holds with them too.
 */
final class LimitsLast {
  private LimitsLast() {}

  static Solution solve(
      Problem problem, List<NetRequirements> needs, Budget budget, Optional<Plan> start) {
    Work work = new Work();
    SolverTrust trust = new SolverTrust("SCIP");
    List<Plan> starts = new ArrayList<>(start.stream().toList());
    Rounds free = new Rounds(problem.withLimits(List.of()), needs, starts, budget, work, trust);
    if (problem.limits().isEmpty()) {
      return free.finish(0);
    }
    Solution relaxed = free.solution();
    Optional<Plan> fitting = Optional.empty();
    while (fits(problem, relaxed.plan())) {
      if (!free.advance(0)) {
        return free.solution();
      }
      fitting = Optional.of(relaxed.plan());
      relaxed = free.solution();
    }
    if (fitting.isPresent() && budget.isStopped()) {
      return new Solution(fitting.get(), relaxed.bound());
    }
    starts.add(relaxed.plan());
    fitting.ifPresent(starts::add);
    return new Rounds(problem, needs, starts, budget, work, trust).finish(relaxed.bound());
  }

  private static boolean fits(Problem problem, Plan plan) {
    double[][] use = Evaluator.evaluate(problem, plan).use();
    for (int resource = 0; resource < use.length; resource++) {
      for (int period = 0; period < problem.periods(); period++) {
        if (CapacityUse.passes(
            use[resource][period], problem.limits().get(resource).amount().at(period))) {
          return false;
        }
      }
    }
    return true;
  }
}
