package lotwise.input.sheets.grid;

import java.util.List;
import java.util.stream.Collectors;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.testing.Sheets;

/** Small sheets, with ; between their rows, and what was made of them as text. */
final class Tables {
  private Tables() {}

  static Sheet sheet(String rows) {
    return Sheets.of("[S]", rows.replace(';', '\n')).read(List.of("S")).get(0);
  }

  /** The table whose header is the first row. */
  static Grid grid(String rows) {
    return Headers.at(sheet(rows), 0, 0);
  }

  /** The headings, and the numbers of the rows below them as Excel shows them. */
  static String describe(Grid grid) {
    return grid == null
        ? "none"
        : grid.headers().stream()
                .map(header -> header.readings().get(0))
                .collect(Collectors.joining("|"))
            + " "
            + numbers(grid.rows());
  }

  static String numbers(List<Row> rows) {
    return rows.stream().map(row -> row.index() + 1).toList().toString();
  }
}
