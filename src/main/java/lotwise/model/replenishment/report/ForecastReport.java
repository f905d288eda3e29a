package lotwise.model.replenishment.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lotwise.cells.Label;
import lotwise.cells.Texts;
import lotwise.forecast.Distribution;
import lotwise.forecast.Forecast;
import lotwise.forecast.Pattern;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.model.Amounts;
import lotwise.model.Cores;
import lotwise.model.ItemTotals;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.replenishment.plan.Expectation;
import lotwise.model.replenishment.plan.Prospect;
import lotwise.model.replenishment.plan.Replenisher;
import lotwise.model.replenishment.plan.Situation;
import lotwise.model.replenishment.policy.MinMax;
import lotwise.model.replenishment.policy.Service;
import lotwise.model.replenishment.policy.Shortage;
import lotwise.report.Chart;
import lotwise.report.Column;
import lotwise.report.Look;
import lotwise.report.Table;

/** The sheets Expected demand, Policy and Item totals, and the chart of a forecast. */
public final class ForecastReport {
  /** The range holds 80% of outcomes. */
  private static final double LOW = 0.1;

  private static final double HIGH = 0.9;

  /** An item that misses this many times what a shared fill rate allows is left far below it. */
  private static final double FAR_BELOW = 3;

  /** An item's own rate counts as missed from this far below it on. */
  private static final double OWN_TOLERANCE = 0.02;

  /** The chart shows at most so many past periods. */
  private static final int CHARTED = 110;

  private final Inputs inputs;
  private final Situation situation;
  private final List<Prospect> prospects;
  private final List<Pattern> patterns;
  private final List<MinMax> rules;

  public ForecastReport(Inputs inputs, Situation situation, Replenisher method) {
    this.inputs = inputs;
    this.situation = situation;
    prospects = method.prospects();
    patterns = Cores.map(prospects.size(), item -> pattern(method, item));
    rules = Cores.map(prospects.size(), this::rule);
  }

  private Pattern pattern(Replenisher method, int item) {
    boolean unsold = situation.history().firstSale(item) == situation.history().periods();
    return unsold && isGiven(item, -1) ? Pattern.NEW : method.pattern(item);
  }

  /** Whether the planner gave the forecast for this period, or for any if that is -1. */
  private boolean isGiven(int item, int period) {
    double[] given = situation.given().get(item);
    return period < 0
        ? Arrays.stream(given).anyMatch(units -> units > 0)
        : period < given.length && !Double.isNaN(given[period]);
  }

  /** The item's own rule, raised to the planner's Safety stock and held to the Max stock. */
  private MinMax rule(int item) {
    Prospect prospect = prospects.get(item);
    MinMax own = prospect.minMax();
    StockPoint point = situation.problem().item(item).point();
    int lead = prospect.terms().leadTime();
    double exposed = prospect.forecast().mean(0, lead + 1);
    double floor = point.safetyStock().at(lead) > 0 ? exposed + point.safetyStock().at(lead) : 0;
    double raised = Math.max(0, floor - own.min());
    double max = Math.min(own.max() + raised, exposed + point.maxStock().at(lead));
    double min = Math.min(own.min() + raised, max);
    if (min == own.min() && max == own.max()) {
      return own;
    }
    return MinMax.of(min, max, prospect.terms(), prospect.forecast());
  }

  public Table expectedDemand() {
    int periods = inputs.periods().count();
    return new Table(
        "Expected demand",
        List.of(
            Column.text("Item"),
            Column.text("Period"),
            Column.quantity("Expected"),
            Column.quantity("Low (10%)"),
            Column.quantity("High (90%)"),
            Column.text("From")),
        prospects.size() * periods,
        (row, cells) -> {
          int item = row / periods;
          int period = row % periods;
          Distribution sales = prospects.get(item).forecast().seenFromToday(period);
          cells
              .text(inputs.items().codes().get(item))
              .label(inputs.periods().label(period))
              .number(
                  isGiven(item, period)
                      ? prospects.get(item).forecast().mean(period)
                      : Shown.quantity(prospects.get(item).forecast().mean(period)))
              .number(units(item, sales.quantile(LOW)))
              .number(units(item, sales.quantile(HIGH)))
              .text(isGiven(item, period) ? "your forecast" : "history");
        });
  }

  private double units(int item, double quantity) {
    return prospects.get(item).terms().isWhole() ? Math.rint(quantity) : Shown.quantity(quantity);
  }

  public Table policy() {
    return new Table(
        "Policy",
        List.of(
            Column.text("Item"),
            Column.text("Description"),
            Column.text("Pattern"),
            Column.quantity("Demand per period"),
            Column.quantity("Safety stock"),
            Column.percent("Expected fill rate"),
            Column.quantity("Min"),
            Column.quantity("Max"),
            Column.prose("Note")),
        prospects.size(),
        (item, cells) -> {
          Forecast forecast = prospects.get(item).forecast();
          int lead = prospects.get(item).terms().leadTime();
          MinMax rule = rules.get(item);
          cells
              .text(inputs.items().codes().get(item))
              .text(inputs.items().text(Field.DESCRIPTION, item))
              .text(patterns.get(item).label())
              .number(Shown.quantity(forecast.mean(0, lead + 1) / (lead + 1)))
              .number(units(item, rule.safetyStock(forecast, lead)))
              .look(fallsShort(item) ? Look.CAUTION : Look.NORMAL)
              .number(
                  forecast.mean(lead) > 0 && patterns.get(item) != Pattern.DEAD
                      ? rule.fillRate()
                      : Double.NaN)
              .number(units(item, rule.min()))
              .number(units(item, rule.max()))
              .text(note(item));
        });
  }

  public Table itemTotals(Expectation expected, Evaluation figures) {
    return ItemTotals.table(
        inputs,
        expected.total(),
        expected.items()::get,
        List.of(
            Column.quantity("Expected demand"),
            Column.quantity("Orders"),
            Column.quantity("Ordered")),
        (item, cells) ->
            cells
                .number(
                    Shown.quantity(
                        prospects.get(item).forecast().mean(0, inputs.periods().count())))
                .number(figures.items().get(item).orders())
                .number(Amounts.tidy(figures.items().get(item).ordered())));
  }

  private boolean fallsShort(int item) {
    Service service = prospects.get(item).goal().service();
    double allowed =
        service.shared()
            ? FAR_BELOW * (1 - service.target())
            : 1 - service.target() + OWN_TOLERANCE;
    return service.isAsked()
        && patterns.get(item) != Pattern.DEAD
        && 1 - rules.get(item).fillRate() > allowed;
  }

  private String note(int item) {
    if (fallsShort(item)) {
      return prospects.get(item).goal().service().shared()
          ? "Far below the Fill rate for all items. Give it its own to raise it"
          : "Below its Fill rate";
    }
    if (rules.get(item).min() > 0) {
      return "";
    }
    return prospects.get(item).goal().shortage() == Shortage.LOST_SALE || rules.get(item).max() == 0
        ? "Not worth stocking now"
        : "Reorder only when customers wait";
  }

  /** The item that matters most: a range for all items together would hide every item's own. */
  public Chart chart() {
    int periods = inputs.periods().count();
    int item =
        IntStream.range(0, prospects.size())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    at ->
                        prospects.get(at).terms().holding()
                            * prospects.get(at).forecast().mean(0, periods)))
            .orElse(0);
    int end = situation.history().periods();
    int past = Math.min(CHARTED, end);
    List<Label> labels =
        new ArrayList<>(inputs.history().periods().labels().subList(end - past, end));
    labels.addAll(inputs.periods().labels());
    double[][] lines = new double[4][past + periods];
    Arrays.stream(lines).forEach(line -> Arrays.fill(line, Double.NaN));
    System.arraycopy(situation.history().sales()[item], end - past, lines[0], 0, past);
    for (int period = 0; period < periods; period++) {
      Distribution sales = prospects.get(item).forecast().seenFromToday(period);
      lines[1][past + period] = Shown.quantity(prospects.get(item).forecast().mean(period));
      lines[2][past + period] = units(item, sales.quantile(LOW));
      lines[3][past + period] = units(item, sales.quantile(HIGH));
    }
    return Chart.overTime(
        "Sales and forecast of "
            + Texts.shorten(Texts.printable(inputs.items().codes().get(item)), 30)
            + (prospects.size() > 1 ? ", the largest item" : ""),
        labels,
        Chart.bars("Sold", lines[0]),
        Chart.line("Expected", lines[1]),
        Chart.dashed("Low", lines[2]),
        Chart.dashed("High", lines[3]));
  }
}
