package lotwise.input.sheets;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.cells.Located;
import lotwise.cells.Refusal;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.History;
import lotwise.input.InputSheet;
import lotwise.input.ModelKind;
import lotwise.input.Periods;
import lotwise.input.Reading;
import lotwise.input.Setting;
import lotwise.input.Settings;
import lotwise.input.sheets.demand.DemandReader;
import lotwise.input.sheets.demand.DemandTable;
import lotwise.input.sheets.demand.HistoryReader;
import lotwise.input.sheets.demand.OwnForecast;
import lotwise.input.sheets.demand.Quantities;
import lotwise.input.sheets.demand.Stacked;
import lotwise.input.sheets.items.ItemIndex;
import lotwise.input.sheets.items.StockUnits;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.meaning.survey.Survey;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.terms.SettingsReader;
import lotwise.input.sheets.time.Axis;
import lotwise.input.sheets.time.FutureAxis;
import lotwise.input.sheets.time.PeriodFinder;
import lotwise.input.sheets.time.PlanDate;
import lotwise.input.sheets.values.Values;
import org.jspecify.annotations.Nullable;

/**
 * The past and the future of a workbook: its history, the periods to plan, and the demand in them.
 */
final class Timeline {
  private final Survey survey;
  private final SettingsReader settings;
  private final Values values;
  private final boolean replenishing;
  private final Stacked past;
  private final Stacked future;

  /**
   * A history that the model does not use is read apart, so that it adds no items and no errors.
   */
  private final Values forHistory;

  private ItemIndex historyItems = new ItemIndex();
  private @Nullable HistoryReader history;
  private @Nullable OwnForecast forecast;
  private @Nullable Quantities demand;

  /** How many of the given periods ended before the Plan date. */
  private final int over;

  private Periods periods;
  private double demandTotal;

  Timeline(Survey survey, List<InputTable> tables, SettingsReader settings, Values values) {
    this.survey = survey;
    this.settings = settings;
    this.values = values;
    this.replenishing = survey.model() == ModelKind.REPLENISHMENT;
    this.forHistory = replenishing ? values : values.unchecked();
    this.past = pastOf(tables);
    boolean follows = replenishing && past.periods().count() > 0;
    boolean ofPast =
        tables.stream()
            .anyMatch(
                table ->
                    table.role() == InputSheet.PERIODS
                        && table.columns().purpose() == Purpose.PAST);
    Stacked.AxisMaker axis =
        follows
            ? (cells, listed, reader) ->
                Axis.ofForecast(cells, listed, reader.lasting(past.periods().days()))
            : ofPast ? Axis::ofHistory : Axis::of;
    this.future = stack(tables, InputSheet.PERIODS, axis, values);
    this.over =
        survey.model() != ModelKind.LOT_SIZING
            ? 0
            : PlanDate.periodsOver(
                future.periods(),
                settings.numbers(values.unchecked(), survey.model()),
                values.messages());
    this.periods = future.periods().from(over);
  }

  private Stacked pastOf(List<InputTable> tables) {
    try {
      return stack(tables, InputSheet.SALES_HISTORY, Axis::ofHistory, forHistory);
    } catch (Refusal tooLarge) {
      if (replenishing) {
        throw tooLarge;
      }
      return new Stacked(List.of(), Axis::of, forHistory);
    }
  }

  private static Stacked stack(
      List<InputTable> tables, InputSheet role, Stacked.AxisMaker axis, Values values) {
    return new Stacked(
        tables.stream()
            .filter(table -> table.role() == role)
            .map(table -> DemandTable.of(table, values.findings()))
            .toList(),
        axis,
        values);
  }

  /** The length of a period, or NaN. */
  double days() {
    return replenishing && past.periods().count() > 0
        ? past.periods().days()
        : survey.model() == ModelKind.LOT_SIZING ? periods.usualDays() : periods.days();
  }

  List<InputTable> tables() {
    return Stream.of(past, future)
        .flatMap(stack -> stack.tables().stream())
        .map(DemandTable::table)
        .toList();
  }

  /** Whether dated lines are summed into the periods. */
  boolean sumsLines() {
    return (replenishing ? past : future).sumsDates();
  }

  boolean runsDown() {
    return tables().stream()
        .anyMatch(
            table ->
                table.layout() == InputTable.Layout.DOWN && table.role().isUsedBy(survey.model()));
  }

  /** Reads the history first, because for replenishment the plan's periods start where it ends. */
  void readHistory(ItemIndex items, StockUnits units) {
    historyItems = replenishing ? items : historyItems;
    Values timed = forHistory.lasting(days());
    Settings given = replenishing ? settings.numbers(timed, survey.model()) : Settings.NONE;
    StockUnits counted = replenishing ? units : new StockUnits(historyItems, timed.messages());
    HistoryReader read =
        new HistoryReader(
            past,
            new DemandReader(past, historyItems, counted, timed, survey.model()),
            given,
            timed);
    history = read;
    if (replenishing && read.periods().count() > 0) {
      forecast = new OwnForecast(future.periods(), read.periods(), read.planDate());
      periods =
          forecast.axis(
              given.number(Setting.HORIZON, Double.NaN),
              FutureAxis.defaultLength(LeadTimes.longest(survey, timed), days()));
    }
  }

  void readDemand(ItemIndex items, StockUnits units) {
    Quantities read =
        new DemandReader(future, items, units, values.lasting(days()), survey.model())
            .read(Optional.empty());
    demand = read;
    int count = future.periods().count();
    boolean listed =
        future.tables().stream()
            .anyMatch(table -> table.table().layout() == InputTable.Layout.LONG);
    if (read.filledPeriods() < count && read.filledPeriods() > 0 && !listed && forecast == null) {
      values
          .messages()
          .warning(
              future.place(),
              "nothing is filled in for "
                  + future.periods().span(read.filledPeriods(), count - 1)
                  + ", which counts as no demand. If the plan should end earlier, delete those"
                  + " headings.");
    }
  }

  /**
   * Calls for each table with fields beside its quantities, with its rows' periods if they are the
   * plan's.
   */
  void forEachBeside(BiConsumer<InputTable, Optional<IntUnaryOperator>> reader) {
    for (Stacked stack : replenishing ? List.of(past, future) : List.of(future)) {
      for (int at = 0; at < stack.tables().size(); at++) {
        int index = at;
        InputTable table = stack.tables().get(at).table();
        boolean planned =
            forecast == null
                && table.role() == InputSheet.PERIODS
                && table.columns().purpose() != Purpose.PAST
                && periods.count() > 0;
        if (table.layout() != InputTable.Layout.DOWN) {
          reader.accept(
              table,
              planned ? Optional.of(row -> stack.periodOf(index, row) - over) : Optional.empty());
        }
      }
    }
  }

  Periods periods() {
    return periods;
  }

  PeriodFinder finder() {
    return forecast == null
        ? PeriodFinder.skipping(future.periods(), over)
        : new PeriodFinder(periods, past.periods().labels());
  }

  /** The demand of so many items in the plan's periods. */
  List<double[]> demand(int items) {
    Quantities read = Objects.requireNonNull(demand);
    List<double[]> rows = replenishing ? read.rows(items) : read.filledRows(items);
    if (over > 0) {
      rows =
          rows.stream()
              .map(row -> Arrays.copyOfRange(row, Math.min(over, row.length), row.length))
              .toList();
    }
    demandTotal = Quantities.sum(rows);
    return forecast == null ? rows : forecast.on(periods, rows, future.place(), values.messages());
  }

  boolean hasSales(int item) {
    return replenishing && Objects.requireNonNull(history).lists(item);
  }

  /** Whether any cell of demand, or of the history that stands in for it, was filled. */
  boolean hasDemand() {
    return Objects.requireNonNull(demand).filledPeriods() > 0
        || (replenishing && Objects.requireNonNull(history).periods().count() > 0);
  }

  Optional<LocalDate> planDate() {
    return replenishing ? Objects.requireNonNull(history).planDate() : Optional.empty();
  }

  History history(Catalogue catalogue, List<InputTable> stockouts) {
    return Objects.requireNonNull(history).history(historyItems, catalogue.codes(), stockouts);
  }

  /** The control totals. Past sales that a model fits itself to still count as history. */
  Reading.Totals totals(Catalogue catalogue, double openOrders) {
    double sales = Objects.requireNonNull(history).total(historyItems.codes().size());
    boolean standsIn =
        survey.model() == ModelKind.REORDER_POINT
            && future.tables().stream()
                .anyMatch(table -> table.table().columns().purpose() == Purpose.PAST);
    double onHand =
        IntStream.range(0, catalogue.size())
            .mapToDouble(item -> catalogue.field(Field.ON_HAND).value(item, 0))
            .filter(Double::isFinite)
            .sum();
    double rates =
        future.periods().count() > 0
            ? 0
            : IntStream.range(0, catalogue.size())
                .mapToDouble(item -> catalogue.field(Field.DEMAND_RATE).value(item, 0))
                .filter(Double::isFinite)
                .sum();
    return new Reading.Totals(
        (int) catalogue.codes().stream().map(Located::name).distinct().count(),
        (replenishing && past.periods().count() > 0 ? past : future).periods().count() - over,
        standsIn ? 0 : demandTotal + rates,
        standsIn ? demandTotal : sales,
        onHand,
        openOrders);
  }
}
