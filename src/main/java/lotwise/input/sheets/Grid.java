package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Range;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.input.text.NumberText;
import lotwise.input.text.Units;
import org.jspecify.annotations.Nullable;

/** A sheet's table: where its header is, and the rows below. */
record Grid(Sheet sheet, List<Header> headers, List<Row> rows) {
  private static final int ROWS_SEARCHED = 200;
  private static final int CELLS_SEARCHED = 80;

  /**
   * Finds the row that looks most like a header, below any titles.
   *
   * @param isKey whether a text heads the column that no such table can lack
   * @param isOurs whether a text heads any column of ours
   */
  static @Nullable Grid find(Sheet sheet, Predicate<String> isKey, Predicate<String> isOurs) {
    int best = -1;
    int bestScore = 0;
    Cell bestKey = null;
    for (int at = 0;
        at < Math.min(ROWS_SEARCHED, sheet.rows().size()) && (best < 0 || at < best + 12);
        at++) {
      Row row = sheet.rows().get(at);
      List<Cell> texts =
          row.filled().stream()
              .filter(cell -> cell.kind() == Cell.Kind.TEXT)
              .limit(CELLS_SEARCHED)
              .toList();
      Cell key = texts.stream().filter(cell -> isKey.test(cell.text())).findFirst().orElse(null);
      int score =
          key == null
              ? 0
              : 10 * (int) texts.stream().filter(cell -> isOurs.test(cell.text())).count()
                  + Math.min(3, row.filledCount());
      // A row of data may hold a word of ours, but a real header does not follow a filled one.
      boolean followsHeader =
          best >= 0 && sheet.rows().get(best).filledCount() >= Math.max(3, row.filledCount());
      if (score > bestScore && !followsHeader) {
        best = at;
        bestScore = score;
        bestKey = key;
      }
    }
    return bestKey == null ? null : at(sheet, best, bestKey.place().column());
  }

  private static Grid at(Sheet sheet, int position, int keyColumn) {
    List<Row> rows = sheet.rows();
    Row top = rows.get(position);
    Row next = position + 1 < rows.size() ? rows.get(position + 1) : null;
    Range keyMerge = sheet.mergeAt(top.index(), keyColumn);
    boolean twoRows =
        next != null
            && next.cell(keyColumn).isBlank()
            && ((keyMerge != null && keyMerge.lastRow() >= next.index())
                || (next.index() == top.index() + 1 && continuesHeader(sheet, top, next)));
    Row bottom = twoRows && next != null ? next : top;
    List<Header> headers = new ArrayList<>();
    for (int column = 0; column <= Math.max(top.lastColumn(), bottom.lastColumn()); column++) {
      Cell own = bottom.cell(column);
      if (!own.isBlank()) {
        headers.add(
            new Header(
                own,
                above(sheet, twoRows ? top.index() : top.index() - 1, column, keyColumn, twoRows)));
      } else if (!top.cell(column).isBlank()) {
        headers.add(new Header(top.cell(column), ""));
      } else if (!filledDown(sheet, top, column).isBlank()) {
        headers.add(new Header(filledDown(sheet, top, column), ""));
      }
    }
    return new Grid(sheet, headers, rows.subList(position + (twoRows ? 2 : 1), rows.size()));
  }

  /** Units or months under the header row, as opposed to a title inside the table. */
  private static boolean continuesHeader(Sheet sheet, Row top, Row next) {
    List<Cell> cells = next.filled();
    boolean noNumbers =
        cells.stream()
            .noneMatch(
                cell ->
                    cell.kind() == Cell.Kind.NUMBER || NumberText.parse(cell.text()).isNumber());
    Cell first = cells.get(0);
    boolean unit =
        first.text().matches("[(\\[].*|(?i)(per|in) .*") || !Double.isNaN(Units.days(first.text()));
    return noNumbers
        && (cells.size() > 1 || unit || sheet.mergeAt(top.index(), first.place().column()) != null);
  }

  private static String above(
      Sheet sheet, int row, int column, int keyColumn, boolean partOfHeader) {
    Range merge = sheet.mergeAt(row, column);
    if (merge == null) {
      return partOfHeader ? sheet.cell(row, column).display() : "";
    }
    boolean title = merge.firstColumn() <= keyColumn && keyColumn <= merge.lastColumn();
    return title ? "" : sheet.cell(merge.firstRow(), merge.firstColumn()).display();
  }

  /** A cell, where a value merged down a column counts in each of its rows. */
  Cell cell(Row row, int column) {
    return filledDown(sheet, row, column);
  }

  private static Cell filledDown(Sheet sheet, Row row, int column) {
    Cell cell = row.cell(column);
    Range merge = cell.isBlank() ? sheet.mergeAt(row.index(), column) : null;
    return merge != null && merge.firstColumn() == column
        ? sheet.cell(merge.firstRow(), column)
        : cell;
  }

  Place place() {
    return Place.ofSheet(sheet.name());
  }

  boolean hasData(int column) {
    return rows.stream().anyMatch(row -> !row.cell(column).isBlank());
  }
}
