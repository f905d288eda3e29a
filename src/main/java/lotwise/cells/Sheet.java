package lotwise.cells;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The filled rows of one sheet, top to bottom, with what was merged and hidden. */
public final class Sheet {
  private final String name;
  private final String title;
  private final String file;
  private final List<Row> rows;
  private final BitSet hiddenRows;
  private final BitSet hiddenColumns;
  private final Map<Integer, NavigableMap<Integer, Range>> mergesByColumn = new HashMap<>();

  Sheet(
      String name,
      String title,
      String file,
      List<Row> rows,
      List<Range> merges,
      BitSet hiddenRows,
      BitSet hiddenColumns) {
    this.name = name;
    this.title = title;
    this.file = file;
    this.rows = List.copyOf(rows);
    this.hiddenRows = hiddenRows;
    this.hiddenColumns = hiddenColumns;
    int lastColumn = merges.isEmpty() ? 0 : rows.stream().mapToInt(Row::lastColumn).max().orElse(0);
    for (Range merge : merges) {
      int last = Math.min(lastColumn, merge.lastColumn());
      for (int column = Math.max(0, merge.firstColumn()); column <= last; column++) {
        mergesByColumn.computeIfAbsent(column, key -> new TreeMap<>()).put(merge.firstRow(), merge);
      }
    }
  }

  /** As messages give it: see {@link Book#sheetNames}. */
  public String name() {
    return name;
  }

  /** The name to know it by, without file or extension. */
  public String title() {
    return title;
  }

  /** Its file's name. Empty in a single workbook. */
  public String file() {
    return file;
  }

  public List<Row> rows() {
    return rows;
  }

  public boolean isRowHidden(int row) {
    return hiddenRows.get(row);
  }

  public boolean isColumnHidden(int column) {
    return hiddenColumns.get(column);
  }

  public Cell cell(int row, int column) {
    Row filled = row(row);
    return filled == null ? Cell.blank(new Place(name, row, column)) : filled.cell(column);
  }

  /** The row with this index, or null if it is empty. */
  public @Nullable Row row(int index) {
    int low = 0;
    int high = rows.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int found = rows.get(middle).index();
      if (found == index) {
        return rows.get(middle);
      } else if (found < index) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return null;
  }

  /** The merged blocks that reach into its filled columns. */
  public List<Range> merges() {
    return mergesByColumn.values().stream()
        .flatMap(column -> column.values().stream())
        .distinct()
        .toList();
  }

  /** The merged block that holds this cell, if any. */
  public @Nullable Range mergeAt(int row, int column) {
    NavigableMap<Integer, Range> merges = mergesByColumn.get(column);
    Map.Entry<Integer, Range> above = merges == null ? null : merges.floorEntry(row);
    return above != null && above.getValue().lastRow() >= row ? above.getValue() : null;
  }
}
