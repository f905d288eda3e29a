package lotwise.input.sheets.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Range;
import lotwise.cells.Row;
import lotwise.cells.Sheet;

/**
 * A table on a sheet: its headers and the rows below. A table is reshaped without copying it, by
 * choosing rows and by deriving columns, so that each cell still knows where it was typed.
 */
public final class Grid {
  /** Added columns are numbered from here, past any that a sheet can have. */
  private static final int FIRST_ADDED = 1 << 14;

  private final Sheet sheet;
  private final List<Header> headers;
  private final List<Row> rows;
  private final Map<Integer, Function<Row, Cell>> derived;

  Grid(Sheet sheet, List<Header> headers, List<Row> rows) {
    this(sheet, headers, rows, Map.of());
  }

  private Grid(
      Sheet sheet,
      List<Header> headers,
      List<Row> rows,
      Map<Integer, Function<Row, Cell>> derived) {
    this.sheet = sheet;
    this.headers = List.copyOf(headers);
    this.rows = rows;
    this.derived = derived;
  }

  public Sheet sheet() {
    return sheet;
  }

  public List<Header> headers() {
    return headers;
  }

  public List<Row> rows() {
    return rows;
  }

  public Place place() {
    return Place.ofSheet(sheet.name());
  }

  /** A cell, where a value merged down a column counts in each of its rows. */
  public Cell cell(Row row, int column) {
    Function<Row, Cell> made = derived.isEmpty() ? null : derived.get(column);
    return made != null ? made.apply(row) : filledDown(sheet, row, column);
  }

  /** The same without merged values, for quantities that must not be counted twice. */
  public Cell ownCell(Row row, int column) {
    return !derived.isEmpty() && derived.containsKey(column) ? cell(row, column) : row.cell(column);
  }

  /** The quick way to an ordinary number: NaN for anything that needs a closer look. */
  public double plainNumber(Row row, int column) {
    return !derived.isEmpty() && derived.containsKey(column) ? Double.NaN : row.plainNumber(column);
  }

  static Cell filledDown(Sheet sheet, Row row, int column) {
    Cell cell = row.cell(column);
    Range merge = cell.isBlank() ? sheet.mergeAt(row.index(), column) : null;
    return merge != null && merge.firstColumn() == column
        ? sheet.cell(merge.firstRow(), column)
        : cell;
  }

  public boolean hasData(int column) {
    return rows.stream().anyMatch(row -> !ownCell(row, column).isBlank());
  }

  /** The texts that the column holds, in the order in which they first stand there. */
  public Set<String> distinct(int column) {
    Set<String> texts = new LinkedHashSet<>();
    rows.forEach(row -> texts.add(cell(row, column).display()));
    texts.remove("");
    return texts;
  }

  public Grid withRows(List<Row> chosen) {
    return new Grid(sheet, headers, chosen, derived);
  }

  /** The table with these rows, of which some are twins of its own. */
  public Grid repeating(List<Row> chosen, UnaryOperator<Row> original) {
    Map<Integer, Function<Row, Cell>> ofOriginals = new HashMap<>();
    derived.forEach((column, cells) -> ofOriginals.put(column, cells.compose(original)));
    return new Grid(sheet, headers, chosen, ofOriginals);
  }

  public Grid where(Predicate<Row> wanted) {
    return withRows(rows.stream().filter(wanted).toList());
  }

  public Grid withHeaders(List<Header> chosen) {
    return new Grid(sheet, chosen, rows, derived);
  }

  /** The same table, with this column's cells made from their rows. */
  public Grid deriving(int column, Function<Row, Cell> cells) {
    Map<Integer, Function<Row, Cell>> more = new HashMap<>(derived);
    more.put(column, cells);
    return new Grid(sheet, headers, rows, more);
  }

  /** The same table with one more column, which is the last of its headers. */
  public Grid adding(Cell heading, Function<Row, Cell> cells) {
    int column = FIRST_ADDED + derived.size();
    List<Header> more = new ArrayList<>(headers);
    more.add(new Header(heading, "", column));
    return withHeaders(more).deriving(column, cells);
  }

  /**
   * The same table, where an empty cell of this column takes the last value above it, as in a
   * report that names each item once.
   *
   * @param continues whether a row belongs to the one above
   */
  public Grid carryingDown(int column, Predicate<Row> continues) {
    return carrying(column, continues, false);
  }

  /** The same, but never from beyond the first row of a block, even if that is empty there. */
  public Grid carryingWithin(int column, Predicate<Row> continues) {
    return carrying(column, continues, true);
  }

  private Grid carrying(int column, Predicate<Row> continues, boolean withinBlock) {
    Map<Row, Row> owners = new HashMap<>();
    Row owner = null;
    for (Row row : rows) {
      if (!cell(row, column).isBlank() || (withinBlock && !continues.test(row))) {
        owner = row;
      } else if (owner != null && continues.test(row)) {
        owners.put(row, owner);
      }
    }
    return owners.isEmpty()
        ? this
        : deriving(column, row -> cell(owners.getOrDefault(row, row), column));
  }
}
