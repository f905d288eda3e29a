package lotwise.input.sheets.terms;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Kind;
import lotwise.input.Layers;
import lotwise.input.Message;
import lotwise.input.Messages;
import lotwise.input.Periods;
import lotwise.input.Reading;
import lotwise.input.sheets.grid.Records;
import lotwise.input.sheets.items.StockUnits;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.meaning.tables.Tense;
import lotwise.input.sheets.time.CalendarCells;
import lotwise.input.sheets.time.PeriodFinder;
import lotwise.input.sheets.time.When;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Source;
import lotwise.input.sheets.values.Tally;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Term;

/** Reads what is bought and on its way, from lists of orders, rows of an MRP grid or On order. */
public final class OpenOrderReader {
  private final Known known;
  private final Periods periods;
  private final List<Inputs.OpenOrder> orders = new ArrayList<>();
  private final List<Inputs.OpenOrder> beyond = new ArrayList<>();

  public OpenOrderReader(Known known) {
    this.known = known;
    this.periods = known.periods();
  }

  public List<Inputs.OpenOrder> orders() {
    return List.copyOf(orders);
  }

  /** Those that arrive after the last period. */
  public List<Inputs.OpenOrder> beyond() {
    return List.copyOf(beyond);
  }

  /** The control total, which includes what arrives after the last period. */
  public double total() {
    return beyond.stream().mapToDouble(Inputs.OpenOrder::quantity).sum()
        + orders.stream()
            .mapToDouble(
                order -> order.quantity() * (order.item() == Layers.ALL ? known.items().size() : 1))
            .sum();
  }

  public void read(InputTable table, Values values) {
    new Rows(table, values).read();
  }

  /** Reads the items' On order, which has no dates. */
  public void readUndated(Findings findings) {
    Layers given = known.items().field(Field.ON_ORDER);
    Tally undated = new Tally();
    for (int item = 0; item < known.items().size() && periods.count() > 0; item++) {
      Layers.Given order = given.find(item, 0);
      if (order != null && order.value() > 0) {
        addAfterLeadTime(item, order.value(), order.place(), undated);
      }
    }
    reportUndated(undated, findings);
  }

  private void addAfterLeadTime(int item, double quantity, Place place, Tally undated) {
    double lead = Math.ceil(known.leadTime(item) - 1e-9);
    orders.add(
        new Inputs.OpenOrder(item, (int) Math.min(lead, periods.count() - 1), quantity, place));
    undated.add(place, quantity);
  }

  private static void reportUndated(Tally undated, Findings findings) {
    undated.report(
        findings,
        Message.Level.WARNING,
        "on order without a date, and taken to arrive one lead time from now. For a better plan,"
            + " give each open order its due date");
  }

  /** One table's rows, and the counts of those that are left out. */
  private final class Rows {
    private final InputTable table;
    private final Columns columns;
    private final Values values;
    private final Tally unknown = new Tally();
    private final Tally arrived = new Tally();
    private final Tally undated = new Tally();
    private final Tally late = new Tally();

    Rows(InputTable table, Values values) {
      this.table = table;
      this.columns = table.columns();
      this.values = values;
    }

    void read() {
      Source key = columns.source(Field.ITEM);
      int[] quantities = table.quantityColumns();
      boolean across = table.layout() == InputTable.Layout.ACROSS;
      List<Row> rows =
          key.exported() || across
              ? Records.ofLines(table.grid(), key, quantities, quantities, values.findings())
              : columns.records(InputSheet.OPEN_ORDERS.columns(), values.messages());
      if (!across && !rows.isEmpty() && !isComplete(key)) {
        return;
      }
      for (Row row : rows) {
        Line line = new Line(columns, row, values);
        if (across) {
          table.periods().forEach(period -> readCell(line, period));
        } else {
          readLine(line);
        }
      }
      Findings findings = values.findings();
      unknown.reportLeftOut(
          findings, Message.Level.WARNING, "the item has no demand, stock or costs in any table");
      arrived.reportLeftOut(
          findings,
          Message.Level.WARNING,
          "the order was due before the plan starts, and nothing says that it is still open");
      reportUndated(undated, findings);
      if (late.rows() > 0) {
        findings.add(
            late.entry("it arrives after the last period: in the total, but not in the plan"));
      }
    }

    private boolean isComplete(Source key) {
      Field missing =
          !columns.has(Field.QUANTITY)
              ? Field.QUANTITY
              : !columns.has(Field.PERIOD) && !key.exported() ? Field.PERIOD : null;
      if (missing != null) {
        values
            .findings()
            .ask(
                missing == Field.PERIOD ? columns.source(Field.QUANTITY).place() : key.place(),
                "this sheet has no column headed "
                    + missing.label()
                    + ". Add it, or map yours to it on a Names sheet, to say "
                    + (missing == Field.PERIOD
                        ? "when each order arrives."
                        : "how much each order brings."),
                columns.others().stream()
                    .map(
                        header ->
                            new Reading.Question(
                                columns.yourName(header),
                                header.place(),
                                List.of(missing.label(), OwnNames.IGNORE)))
                    .toList());
      }
      return missing == null;
    }

    private void readCell(Line line, InputTable.PeriodColumn period) {
      Cell cell = line.row().cell(period.header().column());
      Source source = Source.plain(Field.QUANTITY.label(), Kind.QUANTITY);
      double quantity = values.number(cell, source, () -> "for " + line.cell(Field.ITEM).quoted());
      OptionalInt item = quantity > 0 ? known.item(line, quantity, unknown) : OptionalInt.empty();
      if (item.isPresent() && periods.count() > 0) {
        double factor =
            known
                .units()
                .factor(
                    item.getAsInt(),
                    StockUnits.unitOf(cell, source, line.cell(Field.UNIT)),
                    cell.place());
        add(
            item.getAsInt(),
            factor * quantity,
            cell.place(),
            known.finder().find(period.period(), source, values),
            period.period());
      }
    }

    private void readLine(Line line) {
      Source source = columns.source(Field.QUANTITY);
      String whose = "for " + line.cell(Field.ITEM).quoted();
      double ordered =
          source.exported()
              ? line.number(Field.QUANTITY, whose)
              : line.required(Field.QUANTITY, whose);
      double received = line.number(Field.RECEIVED, whose);
      double quantity = received > 0 ? Math.max(0, ordered - received) : ordered;
      if (received > 0) {
        values
            .messages()
            .note(
                columns.source(Field.RECEIVED).place(),
                "what has been received is taken off each open order.");
      }
      if (!(quantity > 0) && (source.exported() || received > 0)) {
        return;
      }
      OptionalInt item = known.item(line, quantity, unknown);
      When when = arrival(line, item);
      if (item.isEmpty() || Double.isNaN(quantity) || periods.count() == 0) {
        return;
      }
      Cell cell = line.cell(Field.QUANTITY);
      quantity *=
          known
              .units()
              .factor(
                  item.getAsInt(),
                  StockUnits.unitOf(cell, source, line.cell(Field.UNIT)),
                  cell.place());
      if (when.is(When.Position.EVERY) && source.exported()) {
        addAfterLeadTime(item.getAsInt(), quantity, cell.place(), undated);
      } else {
        add(item.getAsInt(), quantity, cell.place(), when, line.cell(Field.PERIOD));
      }
    }

    /** The day on which an order was placed is not the day on which it comes. */
    private When arrival(Line line, OptionalInt item) {
      Source date = columns.source(Field.PERIOD);
      boolean placed =
          columns
              .match(Field.PERIOD)
              .filter(
                  match ->
                      match.basis() != Basis.NAMES
                          && columns.says(match.header(), Term.ORDER, Term.DOCUMENT)
                          && !columns.says(match.header(), Term.DUE))
              .isPresent();
      LocalDate day =
          placed && item.isPresent() && !Double.isNaN(periods.days())
              ? values.date(line.cell(Field.PERIOD))
              : null;
      if (day == null) {
        return line.when(Field.PERIOD, known.finder());
      }
      values
          .messages()
          .warning(
              date.place(),
              "this is the day of ordering, so each order is taken to arrive one lead time after"
                  + " it. For a better plan, add the due dates.");
      long days = Math.round(known.leadTime(item.getAsInt()) * periods.days());
      return known
          .finder()
          .find(
              CalendarCells.day(
                  line.cell(Field.PERIOD), day.plusDays(Math.min(days, Short.MAX_VALUE))),
              date,
              values);
    }

    private void add(int item, double quantity, Place place, When when, Cell date) {
      Messages messages = values.messages();
      String order =
          "the open order of " + Texts.amount(quantity) + " " + known.index().whose(item);
      switch (when.position()) {
        case INSIDE -> orders.add(new Inputs.OpenOrder(item, when.period(), quantity, place));
        case EVERY -> {
          messages.warning(
              date.place(),
              order
                  + " has no Period, so it arrives in every period. Enter one if it arrives once.");
          IntStream.range(0, periods.count())
              .forEach(each -> orders.add(new Inputs.OpenOrder(item, each, quantity, place)));
        }
        case AFTER -> {
          messages.warning(
              date.place(),
              order
                  + " arrives after the last period ("
                  + date.quoted()
                  + "), so the plan does not count it.");
          late.add(place, quantity);
          beyond.add(new Inputs.OpenOrder(item, periods.count(), quantity, place));
        }
        case BEFORE -> {
          boolean open =
              table.verdict().tense() == Tense.FUTURE && table.layout() == InputTable.Layout.LIST;
          if (open
              || PeriodFinder.isPastDue(date.text())
              || (table.verdict().basis().isDeclared() && table.verdict().part().isEmpty())) {
            messages.warning(
                date.place(),
                order
                    + " is overdue ("
                    + date.quoted()
                    + "). It is counted as arriving in "
                    + periods.name(0)
                    + ".");
            orders.add(new Inputs.OpenOrder(item, 0, quantity, place));
          } else {
            arrived.add(place, quantity);
          }
        }
        case UNREADABLE -> {}
      }
    }
  }
}
