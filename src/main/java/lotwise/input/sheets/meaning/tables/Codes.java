package lotwise.input.sheets.meaning.tables;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.sheets.grid.Contents;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.Profile;

/** Reshapes a table so that each of its rows names its item by the code alone. */
public final class Codes {
  private static final Pattern CODE_AND_NAME = Pattern.compile("\\[([^]]+)] .*");

  private Codes() {}

  /** Odoo writes "[E-COM06] Corner desk" wherever it names a product. */
  static String withoutName(String text) {
    Matcher parts = CODE_AND_NAME.matcher(text);
    return text.startsWith("[") && parts.matches() ? parts.group(1) : text;
  }

  /** The table with codes in place of "[code] name", and of the names that have an alias. */
  static Grid plain(Profile table, Header key, Map<String, String> aliases) {
    Grid grid = table.grid();
    int column = key.column();
    boolean bracketed =
        Contents.sample(grid).stream()
            .anyMatch(row -> grid.cell(row, column).text().startsWith("["));
    if (!bracketed && aliases.isEmpty()) {
      return grid;
    }
    return grid.deriving(
        column,
        row -> {
          Cell cell = grid.cell(row, column);
          String code = aliases.getOrDefault(cell.display(), withoutName(cell.display()));
          return code.equals(cell.display()) ? cell : Cell.ofText(cell.place(), code);
        });
  }

  /** Whether the item is named only at the top of each block of rows. */
  static boolean headsBlocks(Grid grid, Header key, Predicate<Row> isLine) {
    List<Row> lines = Contents.sample(grid).stream().filter(isLine).toList();
    long unnamed = lines.stream().filter(row -> grid.cell(row, key.column()).isBlank()).count();
    return unnamed > 0 && 3 * unnamed >= lines.size();
  }

  /** For a table about one item, which no column names. */
  static Grid naming(Grid grid, String item) {
    Place place = grid.headers().get(0).place();
    return grid.adding(Cell.ofText(place, Field.ITEM.label()), row -> Cell.ofText(place, item));
  }

  /** The column that was added last, as the one of items. */
  public static Match added(Grid grid) {
    return Match.byContents(grid.headers().get(grid.headers().size() - 1), Field.ITEM);
  }
}
