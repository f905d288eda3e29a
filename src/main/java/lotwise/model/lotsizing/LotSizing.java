package lotwise.model.lotsizing;

import java.util.Optional;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.Setting;
import lotwise.model.Effort;
import lotwise.model.ItemValues;
import lotwise.model.Model;
import lotwise.model.Outcome;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.read.ProblemReader;
import lotwise.model.lotsizing.replan.Replanning;
import lotwise.model.lotsizing.report.Findings;
import lotwise.model.lotsizing.report.OrderTables;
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
    Replanning replanning = new Replanning(inputs, ProblemReader.read(inputs, messages), messages);
    if (inputs.settings().paperMethod()) {
      new ItemValues(inputs, messages)
          .refuseForPaper(PaperMilp.METHOD.lacking(replanning.problem().terms()));
    }
    return effort -> solve(inputs, replanning, effort, messages);
  }

  private static Outcome solve(
      Inputs inputs, Replanning replanning, Effort effort, Messages messages) {
    Problem problem = replanning.problem();
    // The rules come first, so that the time limit covers them too.
    Rivals rivals = effort.comparing().time(() -> Rivals.of(problem));
    Budget budget = Budget.of(effort);
    Planned cheapest =
        inputs.settings().paperMethod()
            ? byThePaper(inputs, rivals, effort, messages)
            : byOurMethod(
                rivals, replanning.mendedStart(budget), replanning.forTheCheapest(budget));
    if (cheapest.stalled()) {
      messages.note(
          inputs.settings().place(Setting.TIME_LIMIT),
          "the search ended early, since it found neither a cheaper plan nor a closer proof any"
              + " more. A longer Time limit would not help.");
    }
    Replanning.Night night = replanning.steadied(cheapest, budget, LotSizer::solve);
    Planned planned = night.planned();
    new Findings(inputs, problem, planned.plan(), planned.figures(), messages).report();
    return effort.comparing().time(() -> report(inputs, replanning, night, rivals));
  }

  private static Outcome report(
      Inputs inputs, Replanning replanning, Replanning.Night night, Rivals rivals) {
    Problem problem = replanning.problem();
    Planned planned = night.planned();
    OrderTables orders =
        replanning.explained(
            OrderTables.of(inputs, problem, planned.plan(), planned.figures()), night);
    PlanReport report = new PlanReport(inputs, problem, planned.plan(), planned.figures());
    return replanning.completed(
        steps -> report.outcome(planned.proof(), rivals.comparison(), orders, steps),
        night,
        orders,
        1);
  }

  private static Planned byOurMethod(Rivals rivals, Optional<Plan> start, Budget budget) {
    Planned planned = LotSizer.solve(rivals.problem(), rivals.needs(), budget, start);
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
