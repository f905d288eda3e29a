package lotwise.input.sheets.items;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.Layers;
import lotwise.input.Message;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.meaning.columns.StockPlaces;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Tally;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Term;
import org.jspecify.annotations.Nullable;

/**
 * Adds up a quantity that stands in several rows for one item, as stock does by warehouse or lot.
 */
final class StockRows {
  /** An item's rows in one table, by what tells them apart. */
  private static final class Parts {
    private final Map<String, Values.Read> byKey = new LinkedHashMap<>();
    private final Set<String> places = new HashSet<>();
    private final Set<String> locations = new HashSet<>();

    Values.Read sum() {
      Cell first = byKey.values().iterator().next().cell();
      double sum = byKey.values().stream().mapToDouble(Values.Read::value).sum();
      return new Values.Read(
          byKey.size() == 1 ? first : new Cell(first.place(), Cell.Kind.NUMBER, sum, "", null),
          sum);
    }
  }

  private final ItemIndex items;
  private final Map<FieldColumn, Map<Integer, Parts>> tables = new LinkedHashMap<>();
  private final Map<FieldColumn, int[]> keyColumns = new HashMap<>();
  private final Tally repeated = new Tally();
  private final Map<FieldColumn, int[]> placeColumns = new HashMap<>();
  private final Tally unexplained = new Tally();

  StockRows(ItemIndex items) {
    this.items = items;
  }

  static boolean addsUp(@Nullable Field field) {
    return field == Field.ON_HAND || field == Field.ON_ORDER || field == Field.DEMAND_RATE;
  }

  boolean has(FieldColumn column, int item) {
    return tables.getOrDefault(column, Map.of()).containsKey(item);
  }

  void add(FieldColumn column, Row row, int item, Values.Read read) {
    Columns columns = column.columns();
    int[] keys = keyColumns.computeIfAbsent(column, StockRows::keyColumns);
    Parts parts =
        tables
            .computeIfAbsent(column, first -> new LinkedHashMap<>())
            .computeIfAbsent(item, first -> new Parts());
    parts.locations.add(column.beside(row, Field.LOCATION).display());
    Values.Read earlier = parts.byKey.putIfAbsent(StockPlaces.key(columns.grid(), row, keys), read);
    if (earlier == null) {
      int[] places = placeColumns.computeIfAbsent(column, any -> StockPlaces.outlets(columns));
      if (!parts.places.add(StockPlaces.key(columns.grid(), row, places)) && read.value() != 0) {
        unexplained.add(read.cell().place(), read.value());
      }
    } else if (earlier.value() != read.value()) {
      Layers conflict = new Layers();
      Stream.of(earlier, read)
          .forEach(
              each ->
                  column
                      .values()
                      .put(
                          conflict,
                          item,
                          Layers.ALL,
                          each,
                          column.source(),
                          () -> items.whose(item)));
    } else if (column.field() == Field.ON_HAND && read.value() != 0 && isListOfStock(columns)) {
      repeated.add(read.cell().place(), read.value());
    }
  }

  /** Beside demand, or in a row for each supplier or period, the stock is only repeated. */
  private static boolean isListOfStock(Columns columns) {
    return (columns.purpose() == Purpose.ITEMS || columns.purpose() == Purpose.STOCK)
        && !columns.has(Field.LAG)
        && !listsSuppliers(columns);
  }

  private static boolean listsSuppliers(Columns columns) {
    return (columns.has(Field.SUPPLIER)
            || columns.others().stream().anyMatch(header -> columns.says(header, Term.SUPPLIER)))
        && !columns.profile().name().has(Term.STOCK)
        && StockPlaces.columns(columns).length == 0;
  }

  private static int[] keyColumns(FieldColumn column) {
    Columns columns = column.columns();
    if (column.field() == Field.DEMAND_RATE) {
      return StockPlaces.outlets(columns);
    }
    if (!isListOfStock(columns)) {
      return StockPlaces.columns(columns);
    }
    IntStream named =
        Stream.of(Field.LOCATION, Field.UNIT, Field.ON_ORDER)
            .filter(field -> field != column.field())
            .mapToInt(field -> columns.source(field).column());
    return IntStream.concat(columns.others().stream().mapToInt(Header::column), named)
        .filter(at -> at >= 0)
        .toArray();
  }

  /** Stores the sums. Those of several tables add up where their locations differ. */
  void store(Findings findings) {
    Map<List<Object>, Parts> merged = new HashMap<>();
    tables.forEach(
        (column, byItem) ->
            byItem
                .entrySet()
                .removeIf(
                    entry -> {
                      Parts parts = entry.getValue();
                      Parts first =
                          column.columns().has(Field.LOCATION)
                              ? merged.putIfAbsent(List.of(column.layers(), entry.getKey()), parts)
                              : null;
                      boolean apart =
                          first != null && Collections.disjoint(first.locations, parts.locations);
                      if (first != null && apart) {
                        first.byKey.put(parts.sum().cell().place().toString(), parts.sum());
                        first.locations.addAll(parts.locations);
                      }
                      return apart;
                    }));
    tables.forEach(
        (column, byItem) ->
            byItem.forEach(
                (item, parts) ->
                    column
                        .values()
                        .put(
                            column.layers(),
                            item,
                            Layers.ALL,
                            parts.sum(),
                            column.source(),
                            () -> items.whose(item))));
    repeated.reportLeftOut(
        findings, Message.Level.WARNING, "an earlier row of stock is alike in every column");
    unexplained.report(
        findings,
        Message.Level.WARNING,
        "added to the same item's other rows, though no location or lot tells them apart");
  }
}
