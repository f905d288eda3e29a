package lotwise.input.sheets.demand;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.History;
import lotwise.input.InputSheet;
import lotwise.input.Layers;
import lotwise.input.Message;
import lotwise.input.Periods;
import lotwise.input.Setting;
import lotwise.input.Settings;
import lotwise.input.sheets.items.ItemIndex;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.time.PeriodFinder;
import lotwise.input.sheets.time.When;
import lotwise.input.sheets.values.Source;
import lotwise.input.sheets.values.Tally;
import lotwise.input.sheets.values.Values;

/**
 * Reads the sales history, and finds where it ends and how much of its first and last period it
 * covers.
 */
public final class HistoryReader {
  /** A period that is covered this far is whole. */
  private static final double WHOLE = 0.999;

  /** A first period that is covered less than this would look like a weak start. */
  private static final double MOSTLY = 0.9;

  private static final int FEWEST_TO_TRIM = 5;

  /** A business may close for three weeks, but a longer silence before one last line is odd. */
  private static final int LONG_LULL = 4;

  private static final double LEAST_COVERED = 0.01;

  private final Stacked stacked;
  private final Values values;
  private final Quantities sold;
  private final Periods periods;
  private final int skipped;
  private final History.End end;
  private final Optional<LocalDate> planDate;

  /** Reads the sales before the setting Plan date. */
  public HistoryReader(Stacked stacked, DemandReader reader, Settings settings, Values values) {
    this.stacked = stacked;
    this.values = values;
    this.sold = reader.read(settings.planDate());
    Periods all = stacked.periods();
    int count = sold.filledPeriods();
    if (count < all.count() && count > 0 && settings.planDate().isEmpty()) {
      values
          .messages()
          .warning(
              stacked.place(),
              "nothing is filled in for "
                  + all.span(count, all.count() - 1)
                  + ", so the history is taken to end before that."
                  + " If nothing was sold then, enter 0.");
    }
    int lull = sold.lullBeforeLast();
    if (lull >= LONG_LULL && settings.planDate().isEmpty()) {
      values
          .messages()
          .warning(
              stacked.place(),
              "the history has nothing at all for "
                  + Texts.count(lull, "period")
                  + ", and then ends in "
                  + all.name(count - 1)
                  + ". They count as no sales, and the plan starts after that. If the last lines"
                  + " are misdated or still to be delivered, set Plan date.");
    }
    boolean dated = !all.boundaries().isEmpty() && count > 0;
    Weekdays days =
        dated ? new Weekdays(stacked.axis(), reader.soldByCell(), settings.planDate()) : null;
    this.skipped =
        days != null
                && count >= FEWEST_TO_TRIM
                && days.share(days.first(), all.boundaries().get(1), 0) < MOSTLY
            ? 1
            : 0;
    this.periods =
        new Periods(
            all.labels().subList(skipped, count),
            dated ? all.boundaries().subList(skipped, count + 1) : List.of(),
            all.days());
    if (skipped > 0) {
      values
          .messages()
          .note(
              stacked.place(),
              "the history starts partway through "
                  + all.name(0)
                  + ", so the forecast leaves that period out.");
    }
    if (days == null) {
      this.planDate = Optional.empty();
      this.end = new History.End(settings.number(Setting.LAST_PERIOD_COVERED, 1), count);
      return;
    }
    LocalDate lastStart = all.boundaries().get(count - 1);
    LocalDate lastEnd = all.boundaries().get(count);
    LocalDate known =
        settings.planDate().filter(day -> day.isBefore(lastEnd)).orElse(days.end(lastEnd));
    double covered = days.share(lastStart, known, count - 1);
    LocalDate start = settings.planDate().orElse(covered >= WHOLE ? lastEnd : known);
    this.planDate = Optional.of(start);
    double since = (double) ChronoUnit.DAYS.between(lastEnd, start);
    double length =
        since < 0 || Double.isNaN(all.days())
            ? (double) ChronoUnit.DAYS.between(lastStart, lastEnd)
            : all.days();
    double share = settings.number(Setting.LAST_PERIOD_COVERED, covered >= WHOLE ? 1 : covered);
    this.end = new History.End(Math.max(LEAST_COVERED, share), periods.count() + since / length);
    if (share < 1) {
      values
          .messages()
          .note(
              stacked.place(),
              "the history covers "
                  + Texts.percent(share)
                  + " of its last period, "
                  + all.name(count - 1)
                  + ".");
    }
  }

  public Periods periods() {
    return periods;
  }

  /** The plan's first day, where the history has dates. */
  public Optional<LocalDate> planDate() {
    return planDate;
  }

  public boolean lists(int item) {
    return sold.lists(item);
  }

  public double total(int items) {
    return Quantities.sum(sold.rows(items));
  }

  /** The history of the items with these codes, with the stockouts that these tables list. */
  public History history(ItemIndex items, List<String> codes, List<InputTable> stockouts) {
    if (periods.count() == 0) {
      return History.NONE;
    }
    List<double[]> rows = sold.rows(items.codes().size());
    List<BitSet> marked = new ArrayList<>();
    rows.forEach(row -> marked.add(new BitSet()));
    stockouts.forEach(table -> mark(table, items, marked));
    List<OptionalInt> order = codes.stream().map(items::position).toList();
    return new History(
        periods,
        order.stream()
            .map(item -> item.isEmpty() ? new double[0] : trimmed(rows.get(item.getAsInt())))
            .toList(),
        order.stream()
            .map(item -> item.isEmpty() ? new BitSet() : marked.get(item.getAsInt()))
            .toList(),
        end,
        stacked.place());
  }

  /** An empty cell is 0, but not before the item's first filled one. */
  private double[] trimmed(double[] row) {
    double[] filled = row.clone();
    for (int period = 1; period < filled.length; period++) {
      filled[period] =
          Double.isNaN(filled[period]) && !Double.isNaN(filled[period - 1]) ? 0 : filled[period];
    }
    return row.length == 0 ? row : Arrays.copyOfRange(filled, skipped, skipped + periods.count());
  }

  private void mark(InputTable table, ItemIndex items, List<BitSet> marked) {
    Columns columns = table.columns();
    Source period = columns.source(Field.PERIOD);
    PeriodFinder finder = new PeriodFinder(periods);
    Tally outside = new Tally();
    for (Row row : columns.records(InputSheet.STOCKOUTS.columns(), values.messages())) {
      Cell cell = table.grid().cell(row, period.column());
      OptionalInt item =
          items.find(
              table.grid().cell(row, columns.source(Field.ITEM).column()), values.messages());
      When when = finder.find(cell, period, values);
      if (when.is(When.Position.EVERY)) {
        values
            .messages()
            .error(
                cell.place(),
                "Period is empty. Enter the period, or a day in it, in which the item was out of"
                    + " stock.");
      } else if (when.is(When.Position.INSIDE) && item.isPresent()) {
        (item.getAsInt() == Layers.ALL ? marked : List.of(marked.get(item.getAsInt())))
            .forEach(own -> own.set(when.period()));
      } else if (when.is(When.Position.BEFORE) || when.is(When.Position.AFTER)) {
        outside.add(cell.place(), Double.NaN);
      }
    }
    outside.reportLeftOut(
        values.findings(), Message.Level.NOTE, "the period lies outside the history");
  }
}
