package lotwise.cells;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Collects a sheet's cells in reading order and drops the empty ones. */
public final class SheetBuilder {
  private static final int ROWS = 1 << 20;
  private static final int COLUMNS = 1 << 14;

  private final String name;
  private final AtomicLong cellsInBook;
  private final List<Row> rows = new ArrayList<>();
  private final List<Range> merges = new ArrayList<>();
  private final BitSet hiddenRows = new BitSet();
  private final BitSet hiddenColumns = new BitSet();
  private char[] columns = new char[64];
  private double[] numbers = new double[64];
  private @Nullable Object[] details = new Object[64];
  private char[] lastColumns = new char[0];
  private boolean anyDetail;
  private int filled;
  private int currentRow = -1;

  public SheetBuilder(String name, AtomicLong cellsInBook) {
    this.name = name;
    this.cellsInBook = cellsInBook;
  }

  public void number(int row, int column, double number, @Nullable NumberFormat format) {
    if (Double.isFinite(number)) {
      add(row, column, number, format);
    } else {
      error(row, column, "#NUM!");
    }
  }

  public void text(int row, int column, String text) {
    String clean = Texts.clean(text);
    if (!clean.isEmpty()) {
      add(row, column, 0, clean);
    }
  }

  public void truth(int row, int column, boolean value) {
    add(row, column, 0, value ? "TRUE" : "FALSE");
  }

  public void date(int row, int column, LocalDate date) {
    add(row, column, 0, date);
  }

  public void error(int row, int column, String shown) {
    add(row, column, 0, new Row.Fault(shown));
  }

  public void merge(Range range) {
    merges.add(range);
  }

  public void hideRow(int row) {
    hiddenRows.set(Math.max(0, Math.min(row, ROWS)));
  }

  public void hideColumns(int first, int last) {
    if (first >= 0 && first <= last && first < COLUMNS) {
      hiddenColumns.set(first, Math.min(last, COLUMNS) + 1);
    }
  }

  public Sheet build() {
    endRow();
    return new Sheet(name, rows, merges, hiddenRows, hiddenColumns);
  }

  private void add(int row, int column, double number, @Nullable Object detail) {
    boolean inOrder = row > currentRow || (row == currentRow && column > columns[filled - 1]);
    if (row < 0 || row >= ROWS || column < 0 || column >= COLUMNS || !inOrder) {
      throw Refusal.damaged("the cells of sheet " + Texts.quote(name) + " are out of order");
    }
    if (row != currentRow) {
      endRow();
      currentRow = row;
    }
    if (filled == columns.length) {
      columns = Arrays.copyOf(columns, 2 * filled);
      numbers = Arrays.copyOf(numbers, 2 * filled);
      details = Arrays.copyOf(details, 2 * filled);
    }
    columns[filled] = (char) column;
    numbers[filled] = number;
    details[filled++] = detail;
    anyDetail |= detail != null;
  }

  private void endRow() {
    if (filled == 0) {
      return;
    }
    SizeLimits.checkCells(cellsInBook.addAndGet(filled));
    // Most rows fill the same columns, and can share the list of them.
    if (!Arrays.equals(lastColumns, 0, lastColumns.length, columns, 0, filled)) {
      lastColumns = Arrays.copyOf(columns, filled);
    }
    rows.add(
        new Row(
            name,
            currentRow,
            lastColumns,
            Arrays.copyOf(numbers, filled),
            anyDetail ? Arrays.copyOf(details, filled) : null));
    filled = 0;
    anyDetail = false;
  }
}
