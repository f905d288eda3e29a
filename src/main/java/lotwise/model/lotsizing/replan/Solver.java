package lotwise.model.lotsizing.replan;

import java.util.Optional;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.solve.Planned;
import lotwise.model.lotsizing.solve.method.Budget;

/** A model's way from a problem, whose firm orders it keeps, to a plan. */
@FunctionalInterface
public interface Solver {
  Planned solve(Problem problem, Budget budget, Optional<Plan> start);
}
