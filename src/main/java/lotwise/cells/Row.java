package lotwise.cells;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The filled cells of one row, kept in arrays because a sheet may hold millions of them. */
public final class Row {
  /** What an error cell shows. */
  record Fault(String text) {}

  private final String sheet;
  private final int index;
  private final char[] columns;

  /** Shared with the rows around it, since millions of small arrays keep the collector busy. */
  private final double[] numbers;

  private final int offset;

  /** Per cell: null for a plain number, else its format, text, date or fault. */
  private final @Nullable Object @Nullable [] details;

  Row(
      String sheet,
      int index,
      char[] columns,
      int offset,
      double[] numbers,
      @Nullable Object @Nullable [] details) {
    this.sheet = sheet;
    this.index = index;
    this.columns = columns;
    this.offset = offset;
    this.numbers = numbers;
    this.details = details;
  }

  /** The same cells as a row of its own, for a table that repeats this one. */
  public Row twin() {
    return new Row(sheet, index, columns, offset, numbers, details);
  }

  public int index() {
    return index;
  }

  public int filledCount() {
    return columns.length;
  }

  public int lastColumn() {
    return columns[columns.length - 1];
  }

  public List<Cell> filled() {
    List<Cell> cells = new ArrayList<>(columns.length);
    for (int slot = 0; slot < columns.length; slot++) {
      cells.add(cellAt(slot));
    }
    return cells;
  }

  public Cell cell(int column) {
    int slot = slotOf(column);
    return slot < 0 ? Cell.blank(new Place(sheet, index, column)) : cellAt(slot);
  }

  /** The quick way to an ordinary number: NaN for anything that needs a closer look. */
  public double plainNumber(int column) {
    int slot = slotOf(column);
    if (slot < 0) {
      return Double.NaN;
    }
    Object detail = details == null ? null : details[offset + slot];
    boolean plain =
        detail == null
            || (detail instanceof NumberFormat format
                && !format.isPercent()
                && !format.isGuessed());
    return plain ? numbers[offset + slot] : Double.NaN;
  }

  private int slotOf(int column) {
    int guess = column - columns[0];
    if (guess >= 0 && guess < columns.length && columns[guess] == column) {
      return guess;
    }
    return column < 0 ? -1 : Arrays.binarySearch(columns, (char) column);
  }

  private Cell cellAt(int slot) {
    Place place = new Place(sheet, index, columns[slot]);
    Object detail = details == null ? null : details[offset + slot];
    if (detail instanceof String text) {
      return Cell.ofText(place, text);
    }
    if (detail instanceof LocalDate date) {
      return new Cell(place, Cell.Kind.DATE, (double) date.toEpochDay(), "", null);
    }
    if (detail instanceof Fault fault) {
      return new Cell(place, Cell.Kind.ERROR, 0, fault.text(), null);
    }
    return new Cell(place, Cell.Kind.NUMBER, numbers[offset + slot], "", (NumberFormat) detail);
  }
}
