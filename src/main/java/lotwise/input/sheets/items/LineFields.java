package lotwise.input.sheets.items;

import java.util.LinkedHashMap;
import java.util.Map;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.Layers;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.values.Values;

/** Makes one value for each item from a column beside dated lines, such as the price on each. */
final class LineFields {
  /** An item's lines so far. */
  private static final class Lines {
    private final Values.Read first;
    private final double firstQuantity;
    private double weighted;
    private double plain;
    private double quantity;
    private boolean varies;

    Lines(Values.Read first, double quantity) {
      this.first = first;
      this.firstQuantity = quantity;
    }
  }

  private LineFields() {}

  /**
   * The mean of each item's lines, weighted by their quantities. Returns and free lines say
   * nothing.
   */
  static void read(FieldColumn column, int[] itemOfRow, ItemIndex items, StockUnits units) {
    Columns columns = column.columns();
    Grid grid = columns.grid();
    int demand = columns.source(Field.DEMAND).column();
    boolean money = column.source().kind().isMoney();
    Map<Integer, Lines> byItem = new LinkedHashMap<>();
    int likeTotals = 0;
    for (int at = 0; at < itemOfRow.length; at++) {
      Row row = grid.rows().get(at);
      double sold = Values.rough(grid.cell(row, demand));
      double quantity = sold > 0 ? sold : 1;
      if (money && (sold < 0 || Values.rough(column.cell(row)) <= 0)) {
        continue;
      }
      int item = itemOfRow[at];
      Values.Read read = column.read(row, item, items, units);
      if (Double.isNaN(read.value())) {
        continue;
      }
      Lines lines = byItem.computeIfAbsent(item, any -> new Lines(read, quantity));
      lines.weighted += quantity * read.value();
      lines.plain += read.value();
      lines.quantity += quantity;
      lines.varies |= read.value() != lines.first.value();
      // A line's total grows with its quantity, and a price does not.
      double growth = read.value() / lines.first.value();
      double more = quantity / lines.firstQuantity;
      likeTotals += more == 1 ? 0 : (growth * growth > more) == (more > 1) ? 1 : -1;
    }
    boolean totals = column.field() == Field.UNIT_COST && likeTotals > 0;
    byItem.forEach(
        (item, lines) -> {
          double mean =
              totals
                  ? lines.plain / lines.quantity
                  : lines.varies ? lines.weighted / lines.quantity : lines.first.value();
          column
              .values()
              .put(
                  column.layers(),
                  item,
                  Layers.ALL,
                  new Values.Read(lines.first.cell(), mean),
                  column.source(),
                  () -> items.whose(item));
        });
    if (totals || byItem.values().stream().anyMatch(lines -> lines.varies)) {
      column
          .values()
          .messages()
          .warning(
              column.source().place(),
              column.source().label()
                  + (totals
                      ? " grows with the quantity, so it is read as each line's total and divided"
                          + " by it."
                      : " differs between the rows of an item, so each item's mean is taken."));
    }
  }
}
