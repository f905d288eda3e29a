package lotwise.input.sheets.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lotwise.cells.Cell;
import lotwise.cells.Range;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.input.sheets.time.CalendarCells;
import lotwise.input.sheets.time.Shapes;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Term;
import lotwise.input.text.Units;

/** Reads a header that may take up two rows, merged or not. */
final class Headers {
  private static final int ROWS_SAMPLED = 50;

  private Headers() {}

  /** The table whose header starts in this one of the sheet's filled rows. */
  static Grid at(Sheet sheet, int position, int keyColumn) {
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
    List<Row> body = rows.subList(position + (twoRows ? 2 : 1), rows.size());
    List<Header> headers = new ArrayList<>();
    int last = Math.max(top.lastColumn(), bottom.lastColumn());
    for (int column = 0; column <= last + 1; column++) {
      Cell own = bottom.cell(column);
      Cell upper = Grid.filledDown(sheet, top, column);
      if (!own.isBlank()) {
        int row = twoRows ? top.index() : top.index() - 1;
        headers.add(new Header(own, above(sheet, row, column, keyColumn, twoRows)));
      } else if (!upper.isBlank()) {
        headers.add(new Header(upper, ""));
      } else if (headsAlone(sheet.cell(top.index() - 1, column), body)) {
        headers.add(new Header(sheet.cell(top.index() - 1, column), ""));
      }
    }
    return new Grid(sheet, headers, body);
  }

  /** A word of ours in the row above heads a filled column that has no other heading. */
  private static boolean headsAlone(Cell above, List<Row> body) {
    return above.kind() == Cell.Kind.TEXT
        && !Lexicon.sense(above.text()).terms().isEmpty()
        && body.stream()
            .limit(ROWS_SAMPLED)
            .anyMatch(row -> !Double.isNaN(Values.rough(row.cell(above.place().column()))));
  }

  /** Units or months under the header row, as opposed to a title inside the table. */
  private static boolean continuesHeader(Sheet sheet, Row top, Row next) {
    List<Cell> cells = next.filled();
    boolean noNumbers = cells.stream().allMatch(cell -> Double.isNaN(Values.rough(cell)));
    Cell first = cells.get(0);
    boolean unit =
        first.text().matches("[(\\[].*|(?i)(per|in) .*") || !Double.isNaN(Units.days(first.text()));
    // The numbers of weeks or months may stand under one caption, which leaves gaps above them.
    boolean counted =
        cells.size() > 2
            && top.cell(cells.get(1).place().column()).isBlank()
            && IntStream.range(1, cells.size())
                .allMatch(at -> cells.get(at).number() == cells.get(at - 1).number() + 1);
    return counted
        || (noNumbers
            && (cells.size() > 1
                || unit
                || sheet.mergeAt(top.index(), first.place().column()) != null));
  }

  private static String above(
      Sheet sheet, int row, int column, int keyColumn, boolean partOfHeader) {
    Range merge = sheet.mergeAt(row, column);
    if (merge == null) {
      Cell cell = sheet.cell(row, column);
      boolean caption =
          column != keyColumn
              && (CalendarCells.year(cell) > 0
                  || Shapes.isTime(Shapes.of(cell))
                  || Lexicon.sense(cell.text())
                      .has(Term.FORECAST, Term.HISTORY, Term.SALES, Term.SOLD, Term.DEMAND));
      return partOfHeader || caption ? cell.display() : "";
    }
    boolean title = merge.firstColumn() <= keyColumn && keyColumn <= merge.lastColumn();
    return title ? "" : sheet.cell(merge.firstRow(), merge.firstColumn()).display();
  }
}
