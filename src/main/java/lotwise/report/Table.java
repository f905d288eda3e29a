package lotwise.report;

import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import lotwise.cells.Label;
import org.jspecify.annotations.Nullable;

/**
 * A sheet with its header in row 1. Rows are made on request, possibly twice and from several
 * threads, so that a large result never sits in memory.
 *
 * @param extras entry rules and links for single cells
 * @param flat false if it has headings or a second table inside, so that filters and frozen headers
 *     would mislead
 */
public record Table(
    String name, List<Column> columns, int size, Rows rows, List<Extra> extras, boolean flat)
    implements Part {
  /** Writes one row below the header, counted from 0. */
  public interface Rows {
    void write(int row, Cells cells);
  }

  /** Something attached to one cell below the header. */
  public record Extra(int row, int column, Column.@Nullable Entry entry, @Nullable URI link) {}

  public Table(String name, List<Column> columns, int size, Rows rows) {
    this(name, columns, size, rows, List.of(), true);
  }

  public static <T> Table of(
      String name, List<Column> columns, List<T> records, BiConsumer<T, Cells> writer) {
    return new Table(
        name, columns, records.size(), (row, cells) -> writer.accept(records.get(row), cells));
  }

  /** One row for each of the entries that the groups have, as with the orders of all items. */
  public static Table grouped(String name, List<Column> columns, int[] groupSizes, GroupRows rows) {
    int[] groupOfRow = new int[Arrays.stream(groupSizes).sum()];
    int[] firstRow = new int[groupSizes.length + 1];
    for (int group = 0; group < groupSizes.length; group++) {
      firstRow[group + 1] = firstRow[group] + groupSizes[group];
      Arrays.fill(groupOfRow, firstRow[group], firstRow[group + 1], group);
    }
    return new Table(
        name,
        columns,
        groupOfRow.length,
        (row, cells) -> rows.write(groupOfRow[row], row - firstRow[groupOfRow[row]], cells));
  }

  /** Writes one entry of one group. */
  public interface GroupRows {
    void write(int group, int entry, Cells cells);
  }

  /** Items down, periods across, with shortages marked. NaN leaves a cell empty. */
  public static Table byPeriod(
      String name, List<String> items, List<Label> periods, IntFunction<double[]> values) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("Item")));
    periods.forEach(period -> columns.add(new Column(period, Format.QUANTITY, null)));
    return new Table(
        name,
        columns,
        items.size(),
        (row, cells) -> {
          cells.text(items.get(row));
          for (double value : values.apply(row)) {
            cells.alertIf(value < 0).number(value);
          }
        });
  }

  /** The quantities ordered, by item and period. Empty cells make the orders stand out. */
  public static Table schedule(
      List<String> items, List<Label> periods, IntFunction<double[]> ordered) {
    return byPeriod(
        "Schedule",
        items,
        periods,
        item -> {
          double[] shown = ordered.apply(item).clone();
          Arrays.setAll(shown, period -> shown[period] == 0 ? Double.NaN : shown[period]);
          return shown;
        });
  }

  public Table with(List<Extra> attached) {
    return new Table(name, columns, size, rows, attached, flat);
  }

  /** For a table whose rows make sense only in their order. */
  public Table unfiltered() {
    return new Table(name, columns, size, rows, extras, false);
  }

  /** This table, an empty row, and another with its own header, on one sheet. */
  public Table above(Table below) {
    List<Column> wide = new ArrayList<>(columns);
    while (wide.size() < below.columns.size()) {
      wide.add(Column.text(""));
    }
    return new Table(
        name,
        wide,
        size + 1 + below.rowCount(),
        (row, cells) -> {
          if (row < size) {
            rows.write(row, cells);
          } else if (row > size) {
            below.writeRow(row - size - 1, cells.as(below.columns));
            cells.as(wide);
          }
        },
        extras,
        false);
  }

  /** This table as sheets of at most that many rows each: Orders, Orders (2) and so on. */
  public List<Table> split(int rowsPerSheet) {
    List<Table> sheets = new ArrayList<>();
    for (int start = 0; start == 0 || start < size; start += rowsPerSheet) {
      int offset = start;
      String title = start == 0 ? name : name + " (" + (sheets.size() + 1) + ")";
      sheets.add(
          new Table(
              title,
              columns,
              Math.min(rowsPerSheet, size - start),
              (row, cells) -> rows.write(offset + row, cells),
              start == 0 ? extras : List.of(),
              flat));
    }
    return sheets;
  }

  @Override
  public int rowCount() {
    return size + 1;
  }

  @Override
  public void writeRow(int row, Cells cells) {
    if (row > 0) {
      rows.write(row - 1, cells);
      return;
    }
    for (Column column : columns) {
      Column.Entry entry = column.entry();
      cells
          .look(entry != null && entry.essential() ? Look.ESSENTIAL : Look.HEADER)
          .label(column.header());
    }
  }
}
