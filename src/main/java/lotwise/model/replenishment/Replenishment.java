package lotwise.model.replenishment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lotwise.cells.Place;
import lotwise.cells.Texts;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.Setting;
import lotwise.model.CapacityUse;
import lotwise.model.Comparison;
import lotwise.model.Effort;
import lotwise.model.ItemValues;
import lotwise.model.Model;
import lotwise.model.Outcome;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.replan.Replanning;
import lotwise.model.lotsizing.report.Findings;
import lotwise.model.lotsizing.report.OrderTables;
import lotwise.model.lotsizing.report.PlanReport;
import lotwise.model.lotsizing.solve.Planned;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.replenishment.backtest.Backtest;
import lotwise.model.replenishment.plan.Expectation;
import lotwise.model.replenishment.plan.Replenisher;
import lotwise.model.replenishment.plan.Situation;
import lotwise.model.replenishment.read.Assumptions;
import lotwise.model.replenishment.read.SituationReader;
import lotwise.model.replenishment.report.BacktestReport;
import lotwise.model.replenishment.report.ForecastReport;
import lotwise.model.replenishment.report.OrderReasons;
import lotwise.report.Chart;
import lotwise.report.Table;

/** The replenishment model, as an adapter: read, forecast and plan, test on the past, report. */
public final class Replenishment implements Model {
  /** The core's share of the time limit's work, for the plan and again for the whole backtest. */
  private static final double CORE_SHARE = 0.15;

  /** Unless the planner asks for less: a closer search would only fit the forecast's errors. */
  private static final double CLOSE_ENOUGH = 0.002;

  @Override
  public Task read(Inputs inputs, Messages messages) {
    Assumptions assumptions = new Assumptions(messages);
    Optional<Situation> situation = SituationReader.read(inputs, assumptions, messages);
    return effort -> solve(inputs, situation.orElseThrow(), assumptions, effort, messages);
  }

  private static Outcome solve(
      Inputs inputs,
      Situation situation,
      Assumptions assumptions,
      Effort effort,
      Messages messages) {
    Budget budget =
        Budget.of(effort)
            .share(CORE_SHARE)
            .withGap(inputs.settings().number(Setting.TARGET_GAP, CLOSE_ENOUGH));
    Replenisher method = Replenisher.of(situation);
    Replanning replanning = new Replanning(inputs, method.problem(), messages);
    Problem problem = replanning.problem();
    Replanning.Night night =
        replanning.steadied(method.plan(problem, budget, replanning.start()), budget, method::plan);
    Planned planned = night.planned();
    if (budget.isStopped() && method.coupled(problem).length > 0) {
      messages.warning(
          inputs.settings().place(Setting.TIME_LIMIT),
          "the Time limit ended the search early, so these orders may cost more than they need to."
              + " Raise Time limit.");
    }
    new Findings(inputs, problem, planned.plan(), planned.figures(), messages).reportBreaches();
    OrderReasons reasons = new OrderReasons(inputs, problem, method);
    reasons.warnOfShortages(messages);
    Expectation expected = Expectation.of(problem, method.prospects(), planned);
    ForecastReport forecasts = new ForecastReport(inputs, situation, method);
    Optional<BacktestReport> backtest =
        effort
            .comparing()
            .time(() -> backtest(inputs, situation, budget, messages))
            .map(test -> new BacktestReport(inputs, situation, test));

    OrderTables plain =
        OrderTables.of(inputs, method.withSafetyStocks(problem), planned.plan(), planned.figures());
    OrderTables orders =
        replanning.explained(
            new OrderTables(
                inputs,
                problem,
                planned.figures(),
                plain.lines().stream().map(reasons::explained).toList()),
            night);
    List<Table> tables =
        new ArrayList<>(
            List.of(
                orders.purchaseOrders(),
                orders.orders(),
                forecasts.policy(),
                forecasts.expectedDemand()));
    backtest.ifPresent(report -> tables.add(report.table()));
    tables.add(forecasts.itemTotals(expected, planned.figures()));
    List<CapacityUse> uses =
        new PlanReport(inputs, problem, planned.plan(), planned.figures()).capacityUse();
    if (!uses.isEmpty()) {
      tables.add(CapacityUse.table(uses));
    }
    List<Chart> charts = new ArrayList<>();
    backtest.ifPresent(report -> charts.add(report.chart()));
    charts.add(forecasts.chart());
    CapacityUse.chart(uses).ifPresent(charts::add);
    Function<Table, Outcome> outcome =
        firstSteps ->
            new Outcome(
                    planned.proof(),
                    expected.total(),
                    new Comparison(
                        inputs.items().codes(),
                        List.of(),
                        List.of(),
                        backtest.map(BacktestReport::trial)),
                    firstSteps,
                    List.of(
                        backtest.map(BacktestReport::verdict).orElse("No backtest was run."),
                        orders.size()),
                    tables,
                    charts)
                .assuming(assumptions.all());
    return replanning.completed(outcome, night, orders, 0);
  }

  private static Optional<Backtest> backtest(
      Inputs inputs, Situation situation, Budget budget, Messages messages) {
    Place place = inputs.settings().place(Setting.BACKTEST);
    int asked =
        ItemValues.wholePeriods(
            inputs.settings().number(Setting.BACKTEST, Backtest.defaultPeriods(situation)));
    int periods =
        Math.max(0, Math.min(asked, situation.history().periods() - Backtest.LEAST_TO_LEARN_FROM));
    if (periods < asked) {
      messages.warning(
          place,
          "the history is too short for a Backtest of "
              + Texts.count(asked, "period")
              + ", so it has "
              + periods
              + ". Give a longer history, or leave Backtest empty.");
    } else if (periods == 0 && !inputs.settings().has(Setting.BACKTEST)) {
      messages.note(inputs.history().place(), "the history is too short for a backtest.");
    }
    if (periods == 0) {
      return Optional.empty();
    }
    Optional<Backtest> test =
        Backtest.of(situation, periods, inputs.settings().timeLimit(), budget);
    if (test.isEmpty()) {
      messages.warning(
          inputs.settings().place(Setting.TIME_LIMIT),
          "the backtest did not end within the Time limit, so there is none. The orders are not"
              + " affected. Raise Time limit, or shorten Backtest.");
    }
    return test;
  }
}
