package lotwise.input.sheets.demand;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lotwise.cells.Cell;
import lotwise.cells.Range;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.Layers;
import lotwise.input.Message;
import lotwise.input.ModelKind;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.items.ItemIndex;
import lotwise.input.sheets.items.StockUnits;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Source;
import lotwise.input.sheets.values.Tally;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Units;
import lotwise.input.text.Words;

/** Reads the quantities in tables of demand or of past sales. */
public final class DemandReader {
  private static final double LARGEST_PLAIN = 1e15;

  private final Stacked stacked;
  private final ItemIndex items;
  private final StockUnits units;
  private final Values values;
  private final boolean returnsAllowed;
  private final Quantities quantities;
  private final Tally summed = new Tally();
  private final Tally returned = new Tally();
  private final Tally tooLate = new Tally();

  /** What was sold under each cell of the axis, by all items together. */
  private final double[] byCell;

  private Optional<LocalDate> end = Optional.empty();

  public DemandReader(
      Stacked stacked, ItemIndex items, StockUnits units, Values values, ModelKind model) {
    this.stacked = stacked;
    this.items = items;
    this.units = units;
    this.values = values;
    this.returnsAllowed = model != ModelKind.PARTIAL_BACKLOG && model != ModelKind.MAKE_OR_BUY;
    this.quantities = new Quantities(stacked.periods().count());
    this.byCell = new double[stacked.axis().periodOf().length];
  }

  /** Reads what is dated before this day, if one is given, and else all. */
  public Quantities read(Optional<LocalDate> before) {
    end = stacked.axis().dates().isEmpty() ? Optional.empty() : before;
    for (int at = 0; at < stacked.tables().size() && stacked.periods().count() > 0; at++) {
      InputTable table = stacked.tables().get(at).table();
      switch (table.layout()) {
        case ACROSS -> {
          if (!table.periods().isEmpty()) {
            readAcross(at, table);
          }
        }
        case DOWN -> readDown(at, table);
        case LONG, LIST -> readLong(at, table);
      }
    }
    Findings findings = values.findings();
    summed.report(
        findings, Message.Level.NOTE, "summed with an earlier one for the same item and period");
    returned.report(findings, Message.Level.NOTE, "taken off the sales as returned");
    tooLate.reportLeftOut(findings, Message.Level.WARNING, "the history ends before the Plan date");
    return quantities;
  }

  double[] soldByCell() {
    return byCell.clone();
  }

  private static Source source(InputTable table) {
    Source column = table.columns().source(Field.DEMAND);
    boolean exported =
        table.columns().matches().stream()
            .anyMatch(match -> table.columns().source(match).exported());
    return new Source(
        "demand", Kind.SIGNED_QUANTITY, column.column(), column.place(), column.unit(), exported);
  }

  private void readAcross(int index, InputTable table) {
    Grid grid = table.grid();
    int[] columns = table.quantityColumns();
    int key = table.columns().source(Field.ITEM).column();
    int unitColumn = table.columns().source(Field.UNIT).column();
    Source source = source(table);
    Repeats repeats = new Repeats(table, items, values.findings());
    for (Row row : grid.rows()) {
      Cell code = grid.cell(row, key);
      int item = items.add(code);
      boolean onlyFields = item == Layers.ALL && table.roughQuantity(row, columns) == 0;
      if (!onlyFields && !repeats.isNew(row, item, code.place())) {
        continue;
      }
      double[] own = quantities.row(item);
      Cell first = grid.cell(row, columns[0]);
      double factor =
          units.factor(
              item, StockUnits.unitOf(first, source, grid.cell(row, unitColumn)), first.place());
      for (int at = 0; at < columns.length; at++) {
        double plain = row.plainNumber(columns[at]);
        if (plain >= 0
            && plain < LARGEST_PLAIN
            && grid.sheet().mergeAt(row.index(), columns[at]) == null
            && end.isEmpty()) {
          add(index, at, own, plain * factor);
        } else {
          Cell cell = row.cell(columns[at]);
          String unit = Values.unitOf(cell);
          double scale =
              Units.stockUnit(unit).isEmpty() ? factor : units.factor(item, unit, cell.place());
          addChecked(index, at, item, cell, scale * number(index, at, item, cell, source));
        }
      }
    }
  }

  private void readDown(int index, InputTable table) {
    Grid grid = table.grid();
    Source source = source(table);
    int key = table.columns().source(Field.PERIOD).column();
    List<Header> headers =
        grid.headers().stream().filter(header -> header.column() != key).toList();
    Repeats repeats = new Repeats(table, items, values.findings());
    for (Header header : headers) {
      boolean known = items.knows(header.text());
      boolean numbers =
          grid.rows().stream()
              .anyMatch(row -> !Double.isNaN(Values.rough(row.cell(header.column()))));
      boolean own =
          Words.mentionsTotal(header.text())
              || table.columns().isIgnored(header)
              || (!numbers && grid.hasData(header.column()));
      if (Words.isTotal(header.text()) || (!known && own)) {
        values
            .messages()
            .note(
                header.place(),
                "the column " + header.cell().quoted() + " is no item's demand, so it is skipped.");
        continue;
      }
      // Period | Demand is the demand of the only item.
      boolean only =
          !known
              && headers.size() == 1
              && items.codes().size() == 1
              && table.columns().has(Field.DEMAND);
      int item = only ? 0 : items.add(header.cell());
      if (!repeats.isNew(item, header.place())) {
        continue;
      }
      quantities.row(item);
      for (int at = 0; at < grid.rows().size(); at++) {
        Cell cell = grid.rows().get(at).cell(header.column());
        double factor =
            units.factor(
                item,
                StockUnits.unitOf(cell, Source.plain("", Kind.QUANTITY), Cell.blank(cell.place())),
                cell.place());
        addChecked(index, at, item, cell, factor * number(index, at, item, cell, source));
      }
    }
  }

  private void readLong(int index, InputTable table) {
    Grid grid = table.grid();
    int key = table.columns().source(Field.ITEM).column();
    int unitColumn = table.columns().source(Field.UNIT).column();
    Source source = source(table);
    Source returns = table.columns().source(Field.RETURNS);
    for (int at = 0; at < grid.rows().size(); at++) {
      Row row = grid.rows().get(at);
      int item = items.add(grid.cell(row, key));
      quantities.row(item);
      Cell cell = grid.ownCell(row, source.column());
      double quantity = table.sign().of(row, number(index, at, item, cell, source));
      double back =
          returns.column() < 0
              ? 0
              : Math.abs(
                  values.number(
                      grid.cell(row, returns.column()), returns, () -> items.whose(item)));
      if (back > 0) {
        returned.add(grid.cell(row, returns.column()).place(), quantity < 0 ? 0 : back);
        quantity = (Double.isNaN(quantity) ? 0 : quantity) - back;
      }
      double factor =
          units.factor(
              item, StockUnits.unitOf(cell, source, grid.cell(row, unitColumn)), cell.place());
      if (addChecked(index, at, item, cell, factor * quantity)) {
        summed.add(cell.place(), Double.NaN);
      }
    }
  }

  private boolean add(int table, int position, double[] row, double quantity) {
    stacked.cellOf(table, position).ifPresent(cell -> byCell[cell] += Math.max(0, quantity));
    return quantities.add(row, stacked.periodOf(table, position), quantity);
  }

  private boolean addChecked(int table, int position, int item, Cell cell, double quantity) {
    if (Double.isNaN(quantity)) {
      return false;
    }
    OptionalInt dated = stacked.cellOf(table, position);
    if (end.isPresent()
        && dated.isPresent()
        && !stacked.axis().dates().get(dated.getAsInt()).isBefore(end.get())) {
      tooLate.add(cell.place(), quantity);
      return false;
    }
    if (quantity < 0) {
      reportReturn(table, position, item, cell, quantity);
    }
    return add(table, position, quantities.row(item), quantity);
  }

  private String whose(int table, int position, int item) {
    return items.whose(item) + " in " + stacked.periods().name(stacked.periodOf(table, position));
  }

  /** NaN for an empty cell, and 0 for a wrong one, which has had its error. */
  private double number(int table, int position, int item, Cell cell, Source source) {
    if (cell.isBlank()) {
      return Double.NaN;
    }
    double quantity = values.number(cell, source, () -> whose(table, position, item));
    if (quantity != 0
        && !Double.isNaN(quantity)
        && spansSeveral(stacked.tables().get(table).table().grid(), cell)) {
      values
          .messages()
          .error(
              cell.place(),
              "demand "
                  + whose(table, position, item)
                  + " is merged over several periods or items, so "
                  + cell.quoted()
                  + " could be for each or for all. Unmerge it and fill in each cell.");
    }
    return Double.isNaN(quantity) && !Values.isNull(cell) ? 0 : quantity;
  }

  private void reportReturn(int table, int position, int item, Cell cell, double quantity) {
    InputTable from = stacked.tables().get(table).table();
    if (returnsAllowed
        && (from.role() == InputSheet.SALES_HISTORY || from.columns().purpose() == Purpose.PAST)) {
      returned.add(cell.place(), -quantity);
      return;
    }
    String what = "demand " + whose(table, position, item) + " is " + Texts.plain(quantity);
    if (returnsAllowed) {
      values
          .messages()
          .warning(cell.place(), what + ". It is read as a return, which adds to stock.");
    } else {
      values
          .messages()
          .error(cell.place(), what + ", but this model cannot plan returns. Enter 0 or more.");
    }
  }

  private static boolean spansSeveral(Grid grid, Cell cell) {
    Range merge = grid.sheet().mergeAt(cell.place().row(), cell.place().column());
    return merge != null
        && (merge.lastRow() > merge.firstRow()
            || grid.headers().stream()
                .anyMatch(
                    header ->
                        header.column() > merge.firstColumn()
                            && header.column() <= merge.lastColumn()));
  }
}
