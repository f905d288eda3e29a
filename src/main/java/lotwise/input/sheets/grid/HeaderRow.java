package lotwise.input.sheets.grid;

import java.util.List;
import java.util.function.Predicate;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.input.sheets.time.CalendarCells;
import lotwise.input.sheets.time.Shapes;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Term;
import org.jspecify.annotations.Nullable;

/** Finds the row that heads a sheet's table, below any titles. */
public final class HeaderRow {
  private static final int ROWS_SEARCHED = 200;
  private static final int CELLS_SEARCHED = 80;

  /** How far below a likely header a better one may still stand. */
  private static final int RIVAL_ROWS = 12;

  /** A heading that we know outweighs this many that we do not. */
  private static final int KNOWN = 4;

  /** A bare number is this much evidence against a header. */
  private static final int AGAINST = 3;

  private HeaderRow() {}

  /**
   * By the heading of a column that the table cannot lack.
   *
   * @param isKey whether a text heads that column
   * @param isOurs whether a text heads any column of ours
   */
  public static @Nullable Grid byKey(
      Sheet sheet, Predicate<String> isKey, Predicate<String> isOurs) {
    int best = -1;
    int bestScore = 0;
    Cell bestKey = null;
    for (int at = 0; at < searched(sheet) && (best < 0 || at < best + RIVAL_ROWS); at++) {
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
    return bestKey == null ? null : Headers.at(sheet, best, bestKey.place().column());
  }

  /**
   * By its looks alone: known words, a series of periods, and no other numbers.
   *
   * @param isNamed whether the planner has mapped a text on the Names sheet
   */
  public static @Nullable Grid byLooks(Sheet sheet, Predicate<String> isNamed) {
    int best = -1;
    int bestScore = 0;
    int lastTitle = 0;
    for (int at = 0; at < searched(sheet) - 1 && at < lastTitle + RIVAL_ROWS; at++) {
      Row row = sheet.rows().get(at);
      int score = score(row, isNamed);
      boolean followsHeader =
          best >= 0 && sheet.rows().get(best).filledCount() >= Math.max(3, row.filledCount());
      if (score > (followsHeader ? 2 * bestScore : bestScore)) {
        best = at;
        bestScore = score;
      }
      // A list of parameters, in two or three columns, may run on for long above the table.
      lastTitle = best < 0 || best == at || row.filledCount() <= 3 ? at : lastTitle;
    }
    if (best < 0) {
      return null;
    }
    // Periods in the lower row of a header have the other headings in the row above them.
    Row row = sheet.rows().get(best);
    int first = row.filled().get(0).place().column();
    Row upper = best > 0 ? sheet.rows().get(best - 1) : row;
    Cell corner = upper.filled().get(0);
    boolean lower =
        upper.index() == row.index() - 1
            && corner.place().column() < first
            && Lexicon.sense(corner.text()).has(Term.ITEM, Term.CODE, Term.NAME)
            && Lexicon.sense(corner.text()).isKnown();
    return lower
        ? Headers.at(sheet, best - 1, corner.place().column())
        : Headers.at(sheet, best, first);
  }

  private static int searched(Sheet sheet) {
    return Math.min(ROWS_SEARCHED, sheet.rows().size());
  }

  private static int score(Row row, Predicate<String> isNamed) {
    List<Cell> cells = row.filled().stream().limit(CELLS_SEARCHED).toList();
    if (cells.size() < 2) {
      return 0;
    }
    int score = 0;
    for (int at = 0; at < cells.size(); at++) {
      Cell cell = cells.get(at);
      boolean inSeries =
          (at > 0 && areNeighbours(cells.get(at - 1), cell))
              || (at + 1 < cells.size() && areNeighbours(cell, cells.get(at + 1)));
      if (inSeries) {
        // Counting numbers are also what a row of quantities may happen to hold.
        score += cell.kind() == Cell.Kind.NUMBER ? 2 : KNOWN;
      } else if (cell.kind() == Cell.Kind.DATE && cells.size() == 2) {
        score += 1;
      } else if (cell.kind() != Cell.Kind.TEXT || !Double.isNaN(Values.rough(cell))) {
        score -= AGAINST;
      } else {
        score += isNamed.test(cell.text()) || Lexicon.sense(cell.text()).isKnown() ? KNOWN : 1;
      }
    }
    return score;
  }

  /** Whether two cells could be consecutive periods. */
  private static boolean areNeighbours(Cell left, Cell right) {
    if (left.kind() == Cell.Kind.NUMBER && right.kind() == Cell.Kind.NUMBER) {
      return Math.abs(right.number() - left.number()) == 1
          || (CalendarCells.compactNumber(left) > 0 && CalendarCells.compactNumber(right) > 0);
    }
    String shape = Shapes.of(left);
    return Shapes.isTime(shape)
        && shape.equals(Shapes.of(right))
        && !left.display().equals(right.display());
  }
}
