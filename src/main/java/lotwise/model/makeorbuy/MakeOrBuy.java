package lotwise.model.makeorbuy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import lotwise.cells.Texts;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.model.CapacityUse;
import lotwise.model.Comparison;
import lotwise.model.Effort;
import lotwise.model.Model;
import lotwise.model.Outcome;
import lotwise.model.Proof;
import lotwise.model.Status;
import lotwise.model.Textbook;
import lotwise.model.makeorbuy.milp.TangentMilp;
import lotwise.model.makeorbuy.paper.GeneticAlgorithm;
import lotwise.model.makeorbuy.problem.Evaluation;
import lotwise.model.makeorbuy.problem.Limit;
import lotwise.model.makeorbuy.problem.Plan;
import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.problem.Slot;
import lotwise.model.makeorbuy.ways.Candidate;

/** The make-or-buy model: what to produce, on which machine, and what to purchase. */
public final class MakeOrBuy implements Model {
  @Override
  public Task read(Inputs inputs, Messages messages) {
    Problem problem = ProblemReader.read(inputs, messages);
    return effort -> solve(inputs, problem, effort, messages);
  }

  private static Outcome solve(Inputs inputs, Problem problem, Effort effort, Messages messages) {
    List<Comparison.Rival> rivals =
        new ArrayList<>(List.of(rival("Buy everything", Candidate.buyingEverything(problem))));
    AutoSolver.Solution solution;
    if (inputs.settings().paperMethod()) {
      Plan evolved =
          GeneticAlgorithm.evolve(
                  problem, GeneticAlgorithm.GENERATIONS, effort.share(0.45).deadline())
              .plan();
      rivals.add(
          rival(
              "Random search",
              effort
                  .comparing()
                  .time(
                      () ->
                          GeneticAlgorithm.randomSearch(
                              problem,
                              GeneticAlgorithm.GENERATIONS,
                              effort.share(0.8).deadline()))));
      solution =
          new AutoSolver.Solution(evolved, AutoSolver.quickBound(problem, effort.deadline()));
    } else {
      solution = AutoSolver.solve(problem, effort);
    }
    Evaluation figures = Evaluation.of(problem, solution.plan());
    if (!figures.faults().isEmpty()) {
      throw new IllegalStateException("the plan has " + figures.faults().get(0));
    }
    Proof proof =
        figures.isValid()
            ? Proof.of(figures.costs().total(), solution.bound(), problem.unavoidable(), effort)
            : Proof.none(
                solution.bound() > 2 * TangentMilp.ceiling(problem)
                    ? Status.INFEASIBLE
                    : Status.NO_PLAN,
                problem.unavoidable());
    reportBreaches(inputs, problem, figures, messages);
    Comparison comparison =
        new Comparison(
            inputs.items().codes(),
            Arrays.stream(problem.slots()).map(MakeOrBuy::textbook).toList(),
            rivals);
    return new PlanReport(inputs, problem, solution.plan(), figures).outcome(proof, comparison);
  }

  private static Comparison.Rival rival(String name, Candidate candidate) {
    return new Comparison.Rival(
        name,
        false,
        candidate.figures().costs(),
        candidate.figures().isValid() ? "" : "breaks a limit");
  }

  private static Textbook textbook(Slot[] slots) {
    ToDoubleFunction<ToDoubleFunction<Slot>> mean =
        figure -> Arrays.stream(slots).mapToDouble(figure).average().orElse(0);
    return Textbook.of(
        mean.applyAsDouble(Slot::demand),
        mean.applyAsDouble(Slot::orderCost),
        mean.applyAsDouble(Slot::holding),
        mean.applyAsDouble(Slot::backorder),
        slots.length);
  }

  private static void reportBreaches(
      Inputs inputs, Problem problem, Evaluation figures, Messages messages) {
    for (int resource = 0; resource < problem.limits().size(); resource++) {
      Limit limit = problem.limits().get(resource);
      for (int period = 0; period < problem.periods(); period++) {
        double used = figures.use()[resource][period];
        if (CapacityUse.passes(used, limit.amount().at(period))) {
          messages.error(
              limit.place(),
              limit.name()
                  + " in "
                  + inputs.periods().name(period)
                  + " is over its limit of "
                  + Texts.amount(limit.amount().at(period))
                  + " by "
                  + Texts.amount(used - limit.amount().at(period))
                  + ", with all demand served by the last period. Raise the limit to "
                  + Texts.amount(used)
                  + (limit.onStock()
                      ? ", or add machines, so that less must be bought at the period's start."
                      : "."));
        }
      }
    }
  }
}
