package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Range;
import lotwise.cells.Row;
import lotwise.cells.SizeLimits;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Kind;
import lotwise.input.Layers;
import lotwise.input.ModelKind;
import lotwise.input.Periods;
import lotwise.input.text.NumberText;
import lotwise.input.text.Words;

/** Reads the quantities on the Periods sheet. */
final class DemandReader {
  private static final Source DEMAND = Source.plain("demand", Kind.SIGNED_QUANTITY);

  private final DemandTable table;
  private final Grid grid;
  private final Periods periods;
  private final ItemIndex items;
  private final Values values;
  private final boolean returnsAllowed;
  private final BitSet filledPeriods = new BitSet();
  private int withDemand;

  /** The demand of the row for *, which stands for every item that has none of its own. */
  private double[] sharedDemand = new double[0];

  DemandReader(DemandTable table, ItemIndex items, Values values, ModelKind model) {
    this.table = table;
    this.grid = table.columns().grid();
    this.periods = table.periods();
    this.items = items;
    this.values = values;
    this.returnsAllowed = model != ModelKind.PARTIAL_BACKLOG && model != ModelKind.MAKE_OR_BUY;
  }

  /** Reads the demand, leaving out the rows that are only titles. */
  void read(Predicate<Cell> isTitle) {
    if (periods.count() == 0) {
      return;
    }
    switch (table.layout()) {
      case ACROSS -> readAcross(isTitle);
      case DOWN -> readDown();
      case LONG -> readLong();
    }
    if (filledPeriods.length() < periods.count()
        && !filledPeriods.isEmpty()
        && table.layout() != DemandTable.Layout.LONG) {
      values
          .messages()
          .warning(
              grid.place(),
              "nothing is filled in for "
                  + periods.span(filledPeriods.length(), periods.count() - 1)
                  + ", which counts as no demand. If the plan should end earlier, delete those"
                  + " headings.");
    }
    items.shareDemand(sharedDemand);
  }

  private void readAcross(Predicate<Cell> isTitle) {
    int[] columns = table.periodColumns();
    int key = table.columns().source(Field.ITEM).column();
    Map<Integer, Place> firstRow = new HashMap<>();
    for (Row row : table.rows()) {
      Cell code = grid.cell(row, key);
      if (isTitle.test(code)) {
        continue;
      }
      int item = items.add(code);
      double[] demand = new double[periods.count()];
      for (int at = 0; at < columns.length; at++) {
        demand[table.periodOfColumn(at)] =
            quantity(row, columns[at], item, table.periodOfColumn(at));
      }
      // A row that only carries item fields, as one for * does, gives no demand.
      if (item != Layers.ALL || Arrays.stream(demand).anyMatch(quantity -> quantity != 0)) {
        store(item, demand, code.place(), firstRow);
      }
    }
  }

  private void readDown() {
    Map<Integer, Place> firstColumn = new HashMap<>();
    int key = table.columns().source(Field.PERIOD).column();
    List<Header> headers =
        grid.headers().stream().filter(header -> header.column() != key).toList();
    for (Header header : headers) {
      boolean known = items.knows(header.text());
      boolean numbers =
          table.rows().stream()
              .map(row -> row.cell(header.column()))
              .anyMatch(
                  cell ->
                      cell.kind() == Cell.Kind.NUMBER || NumberText.parse(cell.text()).isNumber());
      boolean own =
          Words.mentionsTotal(header.text())
              || table.columns().names().isIgnored(header.text())
              || (!numbers && grid.hasData(header.column()));
      if (Words.isTotal(header.text()) || (!known && own)) {
        values
            .messages()
            .note(
                header.cell().place(),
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
      double[] demand = new double[periods.count()];
      for (int at = 0; at < table.rows().size(); at++) {
        demand[table.periodOfRow(at)] =
            quantity(table.rows().get(at), header.column(), item, table.periodOfRow(at));
      }
      store(item, demand, header.cell().place(), firstColumn);
    }
  }

  private void readLong() {
    int key = table.columns().source(Field.ITEM).column();
    int column = table.columns().source(Field.DEMAND).column();
    Map<Integer, BitSet> seen = new HashMap<>();
    List<Place> repeats = new ArrayList<>();
    for (int at = 0; at < table.rows().size(); at++) {
      Row row = table.rows().get(at);
      int item = items.add(grid.cell(row, key));
      int period = table.periodOfRow(at);
      if (demandOf(item).length == 0) {
        store(item, new double[periods.count()], Place.NOWHERE, new HashMap<>());
      }
      demandOf(item)[period] += quantity(row, column, item, period);
      BitSet named = seen.computeIfAbsent(item, first -> new BitSet());
      if (named.get(period)) {
        repeats.add(row.cell(key).place());
      }
      named.set(period);
    }
    if (!repeats.isEmpty()) {
      values
          .messages()
          .note(
              repeats.get(0),
              "rows for the same item and period are summed: "
                  + Texts.count(repeats.size(), "row")
                  + ", of which this is the first.");
    }
  }

  private double[] demandOf(int item) {
    return item == Layers.ALL ? sharedDemand : items.demand().get(item);
  }

  private void store(int item, double[] demand, Place place, Map<Integer, Place> first) {
    Place earlier = first.putIfAbsent(item, place);
    if (earlier != null) {
      // Even an equal row may be a second customer's, or a copy.
      values
          .messages()
          .error(
              place,
              "demand "
                  + items.whose(item)
                  + " is given here and in "
                  + earlier
                  + ". Add the two together, or delete one.");
    } else if (item == Layers.ALL) {
      sharedDemand = demand;
    } else {
      SizeLimits.checkPlan(++withDemand, periods.count());
      items.demand().set(item, demand);
    }
  }

  private double quantity(Row row, int column, int item, int period) {
    double plain = row.plainNumber(column);
    if (plain >= 0 && plain < 1e15 && grid.sheet().mergeAt(row.index(), column) == null) {
      filledPeriods.set(period);
      return plain;
    }
    Cell cell = row.cell(column);
    if (cell.isBlank()) {
      return 0;
    }
    filledPeriods.set(period);
    String whose = items.whose(item) + " in " + periods.name(period);
    double quantity = values.number(cell, DEMAND, () -> whose);
    if (quantity != 0 && !Double.isNaN(quantity) && spansSeveral(cell)) {
      values
          .messages()
          .error(
              cell.place(),
              "demand "
                  + whose
                  + " is merged over several periods or items, so "
                  + cell.quoted()
                  + " could be for each or for all. Unmerge it and fill in each cell.");
    } else if (quantity < 0 && returnsAllowed) {
      values
          .messages()
          .warning(
              cell.place(),
              "demand "
                  + whose
                  + " is "
                  + cell.quoted()
                  + ". It is read as a return, which adds to stock.");
    } else if (quantity < 0) {
      values
          .messages()
          .error(
              cell.place(),
              "demand "
                  + whose
                  + " is "
                  + cell.quoted()
                  + ", but this model cannot plan returns. Enter 0 or more.");
    }
    return Double.isNaN(quantity) ? 0 : quantity;
  }

  private boolean spansSeveral(Cell cell) {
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
