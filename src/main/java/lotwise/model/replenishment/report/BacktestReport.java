package lotwise.model.replenishment.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lotwise.cells.Texts;
import lotwise.input.Inputs;
import lotwise.model.Amounts;
import lotwise.model.Comparison;
import lotwise.model.replenishment.backtest.Backtest;
import lotwise.model.replenishment.backtest.Ledger;
import lotwise.model.replenishment.backtest.Tally;
import lotwise.model.replenishment.plan.Goal;
import lotwise.model.replenishment.plan.Situation;
import lotwise.model.replenishment.policy.Service;
import lotwise.report.Cells;
import lotwise.report.Chart;
import lotwise.report.Column;
import lotwise.report.Look;
import lotwise.report.Table;

/** The Backtest sheet, and its verdict in words and figures. */
public record BacktestReport(Inputs inputs, Situation situation, Backtest test) {
  /** Fill rates that differ by less are called the same. */
  private static final double SAME_SERVICE = 0.01;

  private static final List<Column> FIGURES =
      List.of(
          Column.quantity("Demand"),
          Column.money("Our cost"),
          Column.money("Min-max cost"),
          Column.percent("Our fill rate"),
          Column.percent("Min-max fill rate"),
          Column.quantity("Our stock"),
          Column.quantity("Min-max stock"),
          Column.percent("Our forecast error"),
          Column.percent("Min-max forecast error"));

  /** The total first, then each period, then each item. Stock is the mean at a period's end. */
  public Table table() {
    List<Column> columns = new ArrayList<>(List.of(Column.text("Period"), Column.text("Item")));
    columns.addAll(FIGURES);
    return new Table(
        "Backtest",
        columns,
        1 + test.periods() + test.items().length,
        (row, cells) -> {
          if (row == 0) {
            write(
                cells.look(Look.BOLD).text("All").look(Look.BOLD).text("All"),
                test.ours().total(),
                test.rule().total(),
                stock(test.ours()),
                stock(test.rule()));
          } else if (row <= test.periods()) {
            Tally ours = test.ours().ofPeriod(row - 1);
            Tally rule = test.rule().ofPeriod(row - 1);
            write(
                cells.label(inputs.history().periods().label(test.start() + row - 1)).text("All"),
                ours,
                rule,
                ours.stock(),
                rule.stock());
          } else {
            int at = row - 1 - test.periods();
            Tally ours = test.ours().ofItem(at);
            Tally rule = test.rule().ofItem(at);
            write(
                cells.text("All").text(inputs.items().codes().get(test.items()[at])),
                ours,
                rule,
                ours.meanStock(),
                rule.meanStock());
          }
        });
  }

  private double stock(Ledger ledger) {
    return IntStream.range(0, test.items().length)
        .mapToDouble(item -> ledger.ofItem(item).meanStock())
        .sum();
  }

  private static void write(
      Cells cells, Tally ours, Tally rule, double ourStock, double ruleStock) {
    cells
        .number(Amounts.tidy(ours.demand()))
        .number(ours.cost())
        .number(rule.cost())
        .number(ours.fillRate())
        .number(rule.fillRate())
        .number(Shown.quantity(ourStock))
        .number(Shown.quantity(ruleStock))
        .number(ours.forecastError())
        .number(rule.forecastError());
  }

  public Comparison.Trial trial() {
    Tally ours = test.ours().total();
    Tally rule = test.rule().total();
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("periods", (double) test.periods());
    figures.put("items", (double) test.items().length);
    figures.put("cost", ours.cost());
    figures.put("rule_cost", rule.cost());
    figures.put("fill_rate", ours.fillRate());
    figures.put("rule_fill_rate", rule.fillRate());
    figures.put("stock", stock(test.ours()));
    figures.put("rule_stock", stock(test.rule()));
    figures.put("forecast_error", ours.forecastError());
    figures.put("rule_forecast_error", rule.forecastError());
    return new Comparison.Trial("backtest", ours.cost(), rule.cost(), figures);
  }

  public Chart chart() {
    return Chart.ranking(
        "Cost in the backtest",
        List.of("Lotwise", "Min-max"),
        Chart.bars("Cost", new double[] {test.ours().total().cost(), test.rule().total().cost()}));
  }

  /** Won or lost, and by how much. */
  public String verdict() {
    Tally ours = test.ours().total();
    Tally rule = test.rule().total();
    String scope =
        "Replayed on your last "
            + Texts.count(test.periods(), "period")
            + (test.items().length < situation.items()
                ? ", for a sample of " + Texts.count(test.items().length, "item")
                : "");
    if (!(ours.demand() > 0)) {
      return scope + ", there were no sales to judge the method by.";
    }
    double saving = rule.cost() - ours.cost();
    String cost =
        Math.abs(saving) <= 1e-9 * rule.cost()
            ? "the same as"
            : (rule.cost() > 0
                    ? Texts.percent(Math.abs(saving) / rule.cost())
                    : Texts.money(-saving))
                + (saving > 0 ? " less than" : " more than");
    return word(saving, ours, rule)
        + scope
        + ", this method cost "
        + cost
        + " min-max from a moving average, and served "
        + Texts.percent(ours.fillRate())
        + " of demand at once against "
        + Texts.percent(rule.fillRate())
        + "."
        + (situation.problem().limits().isEmpty()
                && situation.problem().suppliers().stream()
                    .allMatch(supplier -> supplier.minValue().isZero())
            ? ""
            : " Min-max did not have to keep your limits or minimum order values.");
  }

  /**
   * Where a shortage has no cost, a saving counts only if it was not made by serving too little.
   */
  private String word(double saving, Tally ours, Tally rule) {
    double target =
        situation.goals().stream()
            .map(Goal::service)
            .filter(Service::isAsked)
            .mapToDouble(Service::target)
            .average()
            .orElse(0);
    Tally cheaper = saving > 0 ? ours : rule;
    Tally dearer = saving > 0 ? rule : ours;
    if (Math.abs(saving) <= 1e-9 * rule.cost()) {
      return "Backtest drawn. ";
    }
    if (cheaper.fillRate() < Math.min(target, dearer.fillRate()) - SAME_SERVICE) {
      return saving > 0
          ? "Backtest won on cost, lost on service. "
          : "Backtest won on service, lost on cost. ";
    }
    return saving > 0 ? "Backtest won. " : "Backtest lost. ";
  }
}
