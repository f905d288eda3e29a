package lotwise.input.sheets.locations;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lotwise.cells.Located;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Words;

/**
 * Which values give way to a more specific row. For each field, an item at a location wins over the
 * item, and the item over all items at the location.
 */
final class Precedence {
  /** Stands for a whole row of demand, or for an item's price breaks. */
  static final int WHOLE_ROW = -1;

  /** A value that some row gives, for a plain or a located code. */
  private record Given(String code, String what, String when) {}

  private final Set<Given> given = new HashSet<>();

  /** For each of a table's columns of values, a name that is the same in all tables. */
  static Map<Integer, String> subjects(InputTable table) {
    Map<Integer, String> subjects = new HashMap<>();
    Columns columns = table.columns();
    if (table.holdsItemFields()) {
      for (Match match : columns.matches()) {
        // Either of these two is the cost of holding.
        Field field = match.field() == Field.HOLDING_RATE ? Field.HOLDING_COST : match.field();
        if (Field.ofItems().contains(field) || field == Field.ON_ORDER) {
          subjects.put(match.header().column(), field.name());
        }
      }
      for (Header header : columns.others()) {
        if (columns.isResource(header)) {
          subjects.put(header.column(), Words.key(columns.translated(header)));
        }
      }
    }
    // Dated lines add up, wherever they apply.
    if (table.role() == InputSheet.PRICE_BREAKS
        || (table.isDemand() && table.layout() == InputTable.Layout.ACROSS)) {
      subjects.put(WHOLE_ROW, table.role().name());
    }
    return subjects;
  }

  void learn(InputTable table, StockPoints points) {
    Map<Integer, String> subjects = subjects(table);
    StockPoints.Keys keys = points.keys(table);
    for (Row row : subjects.isEmpty() ? List.<Row>of() : table.grid().rows()) {
      String code = points.code(keys.item(row).display(), keys.location(row));
      String when = when(table, row);
      subjects.forEach(
          (column, what) -> {
            if (column == WHOLE_ROW
                ? hasQuantities(table, row)
                : !Values.isBlank(table.grid().cell(row, column))) {
              given.add(new Given(code, what, when));
            }
          });
    }
  }

  static boolean hasQuantities(InputTable table, Row row) {
    if (!table.isDemand()) {
      return true;
    }
    for (int column : table.quantityColumns()) {
      if (!Values.isBlank(table.grid().cell(row, column))) {
        return true;
      }
    }
    return false;
  }

  /** The period and lag that a row of items or costs is for, as typed. */
  static String when(InputTable table, Row row) {
    Columns columns = table.columns();
    return table.isDemand() || !table.holdsItemFields()
        ? ""
        : table.grid().cell(row, columns.source(Field.PERIOD).column()).display()
            + table.grid().cell(row, columns.source(Field.LAG).column()).display();
  }

  /**
   * Whether a general row's value gives way at this stock point, to a value for the same period or
   * for all periods.
   *
   * @param ofAllItems whether the row is one for * at a location
   */
  boolean givesWay(String code, boolean ofAllItems, String what, String when) {
    return gives(code, what, when) || (ofAllItems && gives(Located.name(code), what, when));
  }

  private boolean gives(String code, String what, String when) {
    return given.contains(new Given(code, what, when)) || given.contains(new Given(code, what, ""));
  }
}
