package lotwise.model.lotsizing;

import java.util.Optional;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.Setting;
import lotwise.model.Effort;
import lotwise.model.ItemValues;
import lotwise.model.Model;
import lotwise.model.Outcome;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.read.ProblemReader;
import lotwise.model.lotsizing.report.Findings;
import lotwise.model.lotsizing.report.PlanReport;
import lotwise.model.lotsizing.report.Rivals;
import lotwise.model.lotsizing.rules.Rule;
import lotwise.model.lotsizing.solve.LotSizer;
import lotwise.model.lotsizing.solve.Planned;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.lotsizing.solve.method.Solution;
import lotwise.model.lotsizing.solve.milp.PaperMilp;

/** The lot-sizing model, as an adapter to the planning core: read, plan, report. */
public final class LotSizing implements Model {
  @Override
  public Task read(Inputs inputs, Messages messages) {
    Problem problem = ProblemReader.read(inputs, messages);
    if (inputs.settings().paperMethod()) {
      new ItemValues(inputs, messages).refuseForPaper(PaperMilp.METHOD.lacking(problem.terms()));
    }
    return effort -> solve(inputs, problem, effort, messages);
  }

  private static Outcome solve(Inputs inputs, Problem problem, Effort effort, Messages messages) {
    // The rules come first, so that the time limit covers them too.
    Rivals rivals = effort.comparing().time(() -> Rivals.of(problem));
    Planned planned =
        inputs.settings().paperMethod()
            ? byThePaper(inputs, rivals, effort, messages)
            : byOurMethod(rivals, effort);
    new Findings(inputs, problem, planned.plan(), planned.figures(), messages).report();
    PlanReport report = new PlanReport(inputs, problem, planned.plan(), planned.figures());
    return effort.comparing().time(() -> report.outcome(planned.proof(), rivals.comparison()));
  }

  private static Planned byOurMethod(Rivals rivals, Effort effort) {
    Budget budget = Budget.of(effort);
    Planned planned = LotSizer.solve(rivals.problem(), rivals.needs(), budget, Optional.empty());
    return rivals
        .betterThan(planned.figures())
        .map(plan -> planned.replacedBy(plan, rivals.problem(), budget))
        .orElse(planned);
  }

  private static Planned byThePaper(
      Inputs inputs, Rivals rivals, Effort effort, Messages messages) {
    Budget budget = Budget.of(effort);
    Optional<Solution> found = PaperMilp.solve(rivals.problem(), budget);
    if (found.isEmpty()) {
      messages.warning(
          inputs.settings().place(Setting.METHOD),
          "the paper's method found no plan in time, so this is the lot-for-lot plan. Set Method to"
              + " auto for a better one.");
    }
    return Planned.of(
        rivals.problem(),
        found.orElseGet(
            () -> new Solution(Rule.LOT_FOR_LOT.plan(rivals.problem(), rivals.needs()), 0)),
        budget);
  }
}
