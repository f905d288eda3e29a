package lotwise.model.lotsizing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.Setting;
import lotwise.model.Comparison;
import lotwise.model.Cores;
import lotwise.model.Effort;
import lotwise.model.ItemValues;
import lotwise.model.Model;
import lotwise.model.Outcome;
import lotwise.model.Proof;
import lotwise.model.Status;
import lotwise.model.Textbook;
import lotwise.model.lotsizing.rules.Needs;
import lotwise.model.lotsizing.rules.Rule;
import lotwise.model.lotsizing.solve.AutoSolver;
import lotwise.model.lotsizing.solve.PaperMilp;
import lotwise.model.lotsizing.solve.Solution;

/** The lot-sizing model: what to order of each item in each period. */
public final class LotSizing implements Model {
  @Override
  public Task read(Inputs inputs, Messages messages) {
    Problem problem = ProblemReader.read(inputs, messages);
    if (inputs.settings().paperMethod()) {
      new ItemValues(inputs, messages).refuseForPaper(PaperMilp.unsupported(problem));
    }
    return effort -> solve(inputs, problem, effort, messages);
  }

  private static Outcome solve(Inputs inputs, Problem problem, Effort effort, Messages messages) {
    List<Needs> needs = Needs.ofAll(problem);
    // The rules come first, so that the time limit covers them too.
    List<Comparison.Rival> rivals =
        effort
            .comparing()
            .time(
                () ->
                    Cores.map(
                        Rule.values().length, at -> rival(problem, needs, Rule.values()[at])));
    boolean paper = inputs.settings().paperMethod();
    Optional<Solution> found =
        paper
            ? PaperMilp.solve(problem, effort)
            : Optional.of(AutoSolver.solve(problem, needs, effort));
    double bound = found.map(Solution::bound).orElse(0.0);
    Plan plan = found.map(Solution::plan).orElseGet(() -> Rule.LOT_FOR_LOT.plan(problem, needs));
    Evaluation figures = Evaluator.evaluate(problem, plan);
    if (found.isEmpty()) {
      messages.warning(
          inputs.settings().place(Setting.METHOD),
          "the paper's method found no plan in time, so this is the lot-for-lot plan. Set Method to"
              + " auto for a better one.");
    }
    for (int at = 0; at < rivals.size() && !paper; at++) {
      if (rivals.get(at).isValid()
          && (!figures.isValid()
              || rivals.get(at).costs().total() < (1 - 1e-12) * figures.costs().total())) {
        plan = Rule.values()[at].plan(problem, needs);
        figures = Evaluator.evaluate(problem, plan);
      }
    }
    double unavoidable = Evaluator.unavoidable(problem);
    boolean impossible =
        bound == Double.POSITIVE_INFINITY
            || figures.breaches().stream()
                .anyMatch(
                    breach ->
                        breach.rule() == Breach.Rule.STOCK_FLOOR
                            && needs.get(breach.subject()).unreachable(breach.period()) > 0);
    Proof proof =
        figures.isValid()
            ? Proof.of(figures.costs().total(), bound, unavoidable, effort)
            : Proof.none(impossible ? Status.INFEASIBLE : Status.NO_PLAN, unavoidable);
    if (figures.breaches().stream().anyMatch(breach -> !breach.isBendable())) {
      throw new IllegalStateException(
          "the plan breaks a rule for single orders: " + figures.breaches().get(0));
    }
    new Findings(inputs, problem, plan, figures, messages).report();
    PlanReport report = new PlanReport(inputs, problem, plan, figures);
    return effort
        .comparing()
        .time(
            () ->
                report.outcome(
                    proof,
                    new Comparison(
                        inputs.items().codes(),
                        problem.items().stream().map(item -> textbook(problem, item)).toList(),
                        rivals)));
  }

  private static Comparison.Rival rival(Problem problem, List<Needs> needs, Rule rule) {
    Evaluation figures = Evaluator.evaluate(problem, rule.plan(problem, needs));
    String breaks =
        figures.breaches().stream()
            .map(
                breach ->
                    breach.rule() == Breach.Rule.LIMIT
                        ? "the limit on " + problem.limits().get(breach.subject()).name()
                        : breach.rule().label())
            .distinct()
            .collect(Collectors.joining(", "));
    return new Comparison.Rival(
        rule.label(),
        rule.isEoqBased(),
        figures.costs(),
        breaks.isEmpty() ? "" : "breaks " + breaks);
  }

  /**
   * With lag costs it follows the paper: the horizon as one period, at the costs of the longest
   * lag.
   */
  static Textbook textbook(Problem problem, Item item) {
    double orderCost = item.orderCost().mean() + problem.supplierOf(item).jointCost().mean();
    if (!item.lags().isGiven()) {
      return Textbook.of(
          item.meanDemand(),
          orderCost,
          item.typicalHolding(),
          item.typicalBackorder(),
          problem.periods());
    }
    LagCosts lags = item.lags();
    int lag = lags.longestListed();
    Textbook whole =
        Textbook.of(
            item.meanDemand() * problem.periods(),
            orderCost,
            lags.held().length > 0
                ? lags.held()[Math.min(lag, lags.held().length - 1)]
                : lag * item.holding().mean(),
            lags.late().length > 0 && item.safetyStock().isZero()
                ? lags.late()[Math.min(lag, lags.late().length - 1)]
                : lag * item.typicalBackorder(),
            1);
    return new Textbook(
        whole.lot(),
        whole.peakStock(),
        whole.peakBacklog(),
        whole.orders(),
        whole.cycle() * problem.periods(),
        whole.cost());
  }
}
