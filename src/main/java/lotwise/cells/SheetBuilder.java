package lotwise.cells;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Collects a sheet's cells in reading order and drops the empty ones. */
public final class SheetBuilder {
  public static final int COLUMNS = 1 << 14;

  /** A text file may be longer than Excel's sheets are. */
  public static final int ROWS = 1 << 28;

  /** As many as there may be items. A column with more different texts has few repeats to share. */
  private static final int MOST_SHARED_TEXTS = 200_000;

  /** Rows are stored in blocks of so many cells, which is far more than the widest has. */
  private static final int BLOCK_CELLS = 1 << 16;

  private final String name;
  private final String title;
  private final String file;
  private final List<Remark> remarks = new ArrayList<>();

  /** For each column, its texts as the file has them and as they are kept. */
  private final List<Map<String, String>> sharedTexts = new ArrayList<>();

  private final Map<LocalDate, LocalDate> sharedDates = new HashMap<>();
  private final AtomicLong cellsInBook;
  private final List<Row> rows = new ArrayList<>();
  private final List<Range> merges = new ArrayList<>();
  private final BitSet hiddenRows = new BitSet();
  private final BitSet hiddenColumns = new BitSet();
  private char[] columns = new char[64];
  private double[] numbers = new double[64];
  private @Nullable Object[] details = new Object[64];
  private char[] lastColumns = new char[0];
  private double[] storedNumbers = new double[0];
  private @Nullable Object @Nullable [] storedDetails;
  private int stored;
  private LocalDate lastDate = LocalDate.EPOCH;
  private boolean anyDetail;
  private int filled;
  private int currentRow = -1;

  public SheetBuilder(String name, AtomicLong cellsInBook) {
    this(name, name, "", cellsInBook);
  }

  public SheetBuilder(String name, String title, String file, AtomicLong cellsInBook) {
    this.name = name;
    this.title = title;
    this.file = file;
    this.cellsInBook = cellsInBook;
  }

  /** Says something about a cell, or with a row of -1 about the whole sheet. */
  public void remark(Remark.Weight weight, int row, int column, String text) {
    remarks.add(new Remark(weight, new Place(name, row, column), text));
  }

  public List<Remark> remarks() {
    return List.copyOf(remarks);
  }

  public void number(int row, int column, double number, @Nullable NumberFormat format) {
    if (Double.isFinite(number)) {
      add(row, column, number, format);
    } else {
      error(row, column, "#NUM!");
    }
  }

  public void text(int row, int column, String text) {
    String clean = column >= 0 && column < COLUMNS ? shared(column, text) : Texts.clean(text);
    if (!clean.isEmpty()) {
      add(row, column, 0, clean);
    }
  }

  private String shared(int column, String text) {
    while (sharedTexts.size() <= column) {
      sharedTexts.add(new HashMap<>());
    }
    Map<String, String> known = sharedTexts.get(column);
    String clean = known.get(text);
    if (clean == null) {
      clean = Texts.clean(text);
      if (known.size() < MOST_SHARED_TEXTS) {
        known.put(text, clean);
      }
    }
    return clean;
  }

  public void truth(int row, int column, boolean value) {
    add(row, column, 0, value ? "TRUE" : "FALSE");
  }

  public void date(int row, int column, LocalDate date) {
    lastDate = date.equals(lastDate) ? lastDate : sharedDates.computeIfAbsent(date, first -> first);
    add(row, column, 0, lastDate);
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
    return new Sheet(name, title, file, rows, merges, hiddenRows, hiddenColumns);
  }

  private void add(int row, int column, double number, @Nullable Object detail) {
    SizeLimits.checkColumns(column + 1L);
    boolean inOrder =
        row >= 0 && (row > currentRow || (row == currentRow && column > columns[filled - 1]));
    if (row >= ROWS || column < 0 || !inOrder) {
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
    if (stored + filled > storedNumbers.length) {
      int room = Math.max(filled, Math.min(BLOCK_CELLS, 2 * storedNumbers.length));
      storedNumbers = new double[room];
      storedDetails = null;
      stored = 0;
    }
    System.arraycopy(numbers, 0, storedNumbers, stored, filled);
    if (anyDetail) {
      storedDetails = storedDetails == null ? new Object[storedNumbers.length] : storedDetails;
      System.arraycopy(details, 0, storedDetails, stored, filled);
    }
    rows.add(
        new Row(
            name,
            currentRow,
            lastColumns,
            stored,
            storedNumbers,
            anyDetail ? storedDetails : null));
    stored += filled;
    filled = 0;
    anyDetail = false;
  }
}
