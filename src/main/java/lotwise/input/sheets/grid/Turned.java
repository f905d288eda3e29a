package lotwise.input.sheets.grid;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.cells.SheetBuilder;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Term;
import org.jspecify.annotations.Nullable;

/**
 * Tables that lie on their side: the names of fields run down a column, with values beside them.
 */
public final class Turned {
  private static final int ROWS_SEARCHED = 60;

  private Turned() {}

  /**
   * A table with a row for each column of values, whose last column holds the text above them, or
   * the fallback if there is only one. Null unless most rows give a field, each once.
   */
  public static @Nullable Grid itemsAcross(
      Sheet sheet, Predicate<String> isField, String onlyItem) {
    if (sheet.rows().size() > ROWS_SEARCHED) {
      return null;
    }
    List<Row> filled = sheet.rows().stream().filter(row -> !numbers(row).isEmpty()).toList();
    List<Row> fields = filled.stream().filter(row -> isField.test(label(row).text())).toList();
    if (fields.size() < 2
        || 2 * fields.size() < filled.size()
        || fields.stream().map(row -> label(row).text()).distinct().count() < fields.size()) {
      return null;
    }
    List<Integer> columns =
        fields.stream()
            .flatMap(row -> numbers(row).stream())
            .map(cell -> cell.place().column())
            .distinct()
            .sorted()
            .toList();
    Row names =
        sheet.rows().stream()
            .filter(row -> row.index() < fields.get(0).index())
            .filter(row -> columns.stream().noneMatch(column -> row.cell(column).isBlank()))
            .findFirst()
            .orElse(null);
    boolean unnamed =
        names == null
            || Lexicon.sense(names.cell(columns.get(0)).text()).has(Term.AMOUNT, Term.ASSUMPTION);
    if (unnamed && columns.size() > 1) {
      return null;
    }
    Grid grid = blank(sheet, columns);
    for (Row field : fields) {
      grid = grid.adding(label(field), row -> field.cell(row.index()));
    }
    Place corner = label(fields.get(0)).place();
    return grid.adding(
        Cell.ofText(corner, "Item"),
        row -> names == null || unnamed ? Cell.ofText(corner, onlyItem) : names.cell(row.index()));
  }

  /** A table of one row, for all items, from labels that each have a number right of them. */
  public static @Nullable Grid pairs(Sheet sheet, List<Row> rows, Predicate<String> isField) {
    Grid grid = blank(sheet, List.of(0));
    for (Row row : rows.subList(0, Math.min(ROWS_SEARCHED, rows.size()))) {
      List<Cell> cells = row.filled();
      for (int at = 1; at < cells.size(); at++) {
        Cell value = cells.get(at);
        boolean alone = at + 1 == cells.size() || Double.isNaN(Values.rough(cells.get(at + 1)));
        if (alone && !Double.isNaN(Values.rough(value)) && isField.test(cells.get(at - 1).text())) {
          grid = grid.adding(cells.get(at - 1), any -> value);
        }
      }
    }
    if (grid.headers().isEmpty()) {
      return null;
    }
    Place corner = grid.headers().get(0).place();
    return grid.adding(Cell.ofText(corner, "Item"), row -> Cell.ofText(corner, "*"));
  }

  private static Cell label(Row row) {
    return row.filled().get(0);
  }

  private static List<Cell> numbers(Row row) {
    return row.filled().stream().skip(1).filter(cell -> !Double.isNaN(Values.rough(cell))).toList();
  }

  /** A table without columns, whose rows only carry these numbers as their indexes. */
  private static Grid blank(Sheet sheet, List<Integer> indexes) {
    SheetBuilder rows = new SheetBuilder(sheet.name(), new AtomicLong());
    for (int index : indexes) {
      // A row with a single cell would pass for a title.
      rows.number(index, 0, 0, null);
      rows.number(index, 1, 0, null);
    }
    return new Grid(sheet, List.of(), rows.build().rows());
  }
}
