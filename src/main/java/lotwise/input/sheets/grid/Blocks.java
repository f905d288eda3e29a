package lotwise.input.sheets.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.input.text.Lexicon;

/** Parts a sheet that holds several tables, side by side or one below the other. */
public final class Blocks {
  /** Nobody types a second table below an export of more rows than these. */
  private static final int ROWS_SEARCHED = 5_000;

  private static final int MOST_TABLES = 12;

  private Blocks() {}

  /**
   * The tables, of which the first has this grid's header.
   *
   * @param isKey whether a text heads a column of items or suppliers
   */
  public static List<Grid> of(Grid grid, Predicate<String> isKey) {
    List<Grid> below = new ArrayList<>();
    Grid rest = grid;
    for (int at = nextHeader(rest, isKey);
        at >= 0 && below.size() < MOST_TABLES;
        at = nextHeader(rest, isKey)) {
      Row header = rest.rows().get(at);
      int end =
          at > 0 && rest.rows().get(at - 1).filledCount() == 1 && isAfterGap(rest.rows(), at - 1)
              ? at - 1
              : at;
      below.add(rest.withRows(rest.rows().subList(0, end)));
      rest =
          Headers.at(
              grid.sheet(),
              grid.sheet().rows().indexOf(header),
              header.filled().get(0).place().column());
    }
    below.add(rest);
    return below.stream().flatMap(table -> sideBySide(withLabels(table), isKey).stream()).toList();
  }

  /** The position of the first row that heads another table, or -1. */
  private static int nextHeader(Grid grid, Predicate<String> isKey) {
    List<Row> rows = grid.rows();
    for (int at = 1; at < Math.min(ROWS_SEARCHED, rows.size() - 1); at++) {
      Row row = rows.get(at);
      boolean apart =
          isAfterGap(rows, at) || (rows.get(at - 1).filledCount() == 1 && isAfterGap(rows, at - 1));
      if (apart
          && row.filledCount() > 1
          && row.filled().stream().anyMatch(cell -> isKey.test(cell.text()))) {
        // A header that only repeats starts another page, unless a title gives it another meaning.
        boolean repeats =
            grid.headers().stream()
                .allMatch(
                    header -> row.cell(header.column()).display().equalsIgnoreCase(header.text()));
        boolean retitled =
            !isAfterGap(rows, at)
                && Lexicon.sense(rows.get(at - 1).filled().get(0).text()).isKnown();
        if (!repeats || retitled) {
          return at;
        }
      }
    }
    return -1;
  }

  private static boolean isAfterGap(List<Row> rows, int at) {
    return at > 0 && rows.get(at).index() > rows.get(at - 1).index() + 1;
  }

  /** Reports and scripts leave the columns of their labels without a heading. */
  private static Grid withLabels(Grid grid) {
    Place first = grid.headers().get(0).place();
    List<Header> headers = new ArrayList<>();
    Set<Integer> headed = grid.headers().stream().map(Header::column).collect(Collectors.toSet());
    for (int column = 0; column < Collections.max(headed); column++) {
      Contents contents = headed.contains(column) ? null : Contents.of(grid, column);
      if (contents != null && (column < first.column() ? contents.isCodes() : contents.isText())) {
        headers.add(
            new Header(
                Cell.ofText(new Place(first.sheet(), first.row(), column), Header.unheaded(column)),
                ""));
      }
    }
    headers.addAll(grid.headers());
    headers.sort(Comparator.comparingInt(Header::column));
    return grid.withHeaders(headers);
  }

  /** An empty column, and then another column of codes, starts another table. */
  private static List<Grid> sideBySide(Grid grid, Predicate<String> isKey) {
    List<Header> headers = grid.headers();
    List<Grid> tables = new ArrayList<>();
    int start = 0;
    for (int at = 1; at <= headers.size(); at++) {
      boolean parted =
          at == headers.size()
              || (at > start + 1
                  && headers.get(at).column() > headers.get(at - 1).column() + 1
                  && isKey.test(headers.get(at).text())
                  && !grid.hasData(headers.get(at).column() - 1));
      if (parted && at - start < headers.size()) {
        List<Header> own = headers.subList(start, at);
        tables.add(
            grid.withHeaders(own)
                .where(
                    row -> own.stream().anyMatch(header -> !row.cell(header.column()).isBlank())));
        start = at;
      }
    }
    return tables.isEmpty() ? List.of(grid) : tables;
  }
}
