package lotwise.input.sheets.locations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lotwise.cells.Cell;
import lotwise.cells.Located;
import lotwise.cells.Row;
import lotwise.cells.SizeLimits;
import lotwise.input.Field;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Values;

/** Which items are kept at which locations: wherever a row of items, costs or demand says so. */
final class StockPoints {
  static final String ALL = "*";

  /** By item, then by location, the code under which the pair is planned. */
  private final Map<String, Map<String, String>> codes = new LinkedHashMap<>();

  private final Map<String, List<String>> itemsAt = new HashMap<>();

  /** Each location in lower case, and as it was first spelt. */
  private final Map<String, String> spellings = new HashMap<>();

  private int count;

  /** A table's rows, by their item and location. */
  final class Keys {
    private final InputTable table;
    private final int itemColumn;
    private final int locationColumn;

    private Keys(InputTable table) {
      this.table = table;
      itemColumn = table.columns().source(Field.ITEM).column();
      locationColumn = table.columns().source(Field.LOCATION).column();
    }

    Cell item(Row row) {
      return table.grid().cell(row, itemColumn);
    }

    /** Empty for all locations. */
    String location(Row row) {
      Cell cell = table.grid().cell(row, locationColumn);
      return Values.isBlank(cell) || cell.text().equals(ALL) ? "" : spelt(cell.display());
    }
  }

  Keys keys(InputTable table) {
    return new Keys(table);
  }

  String spelt(String location) {
    return spellings.computeIfAbsent(location.toLowerCase(Locale.ROOT), first -> location);
  }

  void learn(InputTable table) {
    Keys keys = keys(table);
    for (Row row : table.grid().rows()) {
      String item = keys.item(row).display();
      String location = keys.location(row);
      if (!item.equals(ALL) && !location.isEmpty()) {
        Map<String, String> own = codes.computeIfAbsent(item, first -> new LinkedHashMap<>());
        if (!own.containsKey(location)) {
          own.put(location, Located.at(item, location));
          itemsAt.computeIfAbsent(location, first -> new ArrayList<>()).add(item);
          SizeLimits.checkItems(++count);
        }
      }
    }
  }

  boolean isEmpty() {
    return codes.isEmpty();
  }

  boolean isLocated(String item) {
    return codes.containsKey(item);
  }

  boolean isKnown(String location) {
    return itemsAt.containsKey(location);
  }

  String code(String item, String location) {
    String known = codes.getOrDefault(item, Map.of()).get(location);
    return known != null ? known : Located.at(item, location);
  }

  /** The codes that a row for all items at a location, or for an item at all locations, means. */
  List<String> codes(String item, String location) {
    return item.equals(ALL)
        ? itemsAt.getOrDefault(location, List.of()).stream()
            .map(each -> code(each, location))
            .toList()
        : List.copyOf(codes.getOrDefault(item, Map.of()).values());
  }
}
