package lotwise.input.sheets.locations;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.cells.SizeLimits;
import lotwise.cells.Texts;
import lotwise.input.Choice;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Message;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Resource;
import lotwise.input.Setting;
import lotwise.input.Settings;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Tally;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Words;

/**
 * Gives each row of a table the code of its item at its location. A row without a location is
 * repeated for each location of its item, and a row for * at a location for each item there.
 */
public final class Locations {
  /** A general row as it stands for one stock point. */
  private record Copy(Row typed, String code, boolean ofAllItems) {}

  private final Settings settings;
  private final ModelKind model;
  private final Findings findings;
  private final StockPoints points = new StockPoints();
  private final Precedence precedence = new Precedence();
  private long copied;

  public Locations(Settings settings, ModelKind model, Findings findings) {
    this.settings = settings;
    this.model = model;
    this.findings = findings;
  }

  public boolean areApart() {
    return settings.is(Setting.LOCATIONS, Choice.Locations.APART);
  }

  /** Learns the stock points from the tables of items, costs and demand, and reshapes those. */
  public List<InputTable> settle(List<InputTable> typed) {
    if (!areApart()) {
      return typed;
    }
    List<InputTable> tables = typed.stream().map(this::withoutSubtotals).toList();
    List<InputTable> used =
        tables.stream().filter(table -> !isDown(table) && isUsed(table)).toList();
    used.forEach(points::learn);
    used.forEach(table -> precedence.learn(table, points));
    if (points.isEmpty()) {
      messages()
          .warning(
              settings.place(Setting.LOCATIONS),
              "Locations is apart, but no row names a location, so each item is one stock. Map your"
                  + " column to Location on a Names sheet.");
    }
    return tables.stream().map(this::reshaped).toList();
  }

  /** Reshapes a table that only refers to items, such as Open orders. */
  public InputTable refer(InputTable table) {
    if (!areApart() || !table.columns().has(Field.ITEM)) {
      return table;
    }
    InputTable real = withoutSubtotals(table);
    precedence.learn(real, points);
    return reshaped(real);
  }

  /** A limit at a location that holds nothing is a slip, and would limit nothing. */
  public void check(List<Resource> limits) {
    for (Resource limit : limits) {
      String location = limit.location();
      if (!location.isEmpty() && !points.isKnown(points.spelt(location))) {
        unknown(Message.Level.ERROR, limit.place(), location);
      }
    }
  }

  private void unknown(Message.Level level, Place place, String location) {
    messages()
        .add(
            new Message(
                level,
                place,
                "no item has stock or demand at the location "
                    + Texts.quote(location)
                    + ", so this row applies to nothing. Correct its name, or delete the row."));
  }

  private Messages messages() {
    return findings.messages();
  }

  private boolean isUsed(InputTable table) {
    return table.role().isUsedBy(model);
  }

  private static boolean isDown(InputTable table) {
    return table.layout() == InputTable.Layout.DOWN;
  }

  private InputTable withoutSubtotals(InputTable table) {
    if (!table.columns().has(Field.LOCATION)) {
      return table;
    }
    int column = table.columns().source(Field.LOCATION).column();
    List<String> totals = table.grid().distinct(column).stream().filter(Words::isTotal).toList();
    if (totals.isEmpty()) {
      return table;
    }
    messages()
        .note(
            table.columns().source(Field.LOCATION).place(),
            "the rows for " + Texts.list(totals) + " are skipped as totals.");
    Grid grid = table.grid();
    return table.with(
        table.columns().on(grid.where(row -> !totals.contains(grid.cell(row, column).display()))));
  }

  private InputTable reshaped(InputTable table) {
    if (isDown(table)) {
      refuseItemsAcross(table);
      return table;
    }
    StockPoints.Keys keys = points.keys(table);
    Map<Integer, String> subjects = Precedence.subjects(table);
    IdentityHashMap<Row, Copy> copies = new IdentityHashMap<>();
    List<Row> rows = new ArrayList<>();
    Tally spread = new Tally();
    Tally nowhere = new Tally();
    for (Row row : table.grid().rows()) {
      Cell cell = keys.item(row);
      String item = cell.display();
      String location = keys.location(row);
      boolean ofAllItems = item.equals(StockPoints.ALL) && !location.isEmpty();
      boolean general = ofAllItems || (location.isEmpty() && points.isLocated(item));
      double quantity =
          location.isEmpty() && !item.equals(StockPoints.ALL) ? quantity(table, row) : 0;
      if (!general) {
        rows.add(row);
        if (quantity != 0 && !points.isEmpty() && (table.holdsItemFields() && !cell.isBlank())) {
          nowhere.add(cell.place(), quantity);
        }
        continue;
      }
      List<String> codes = points.codes(item, location);
      if (codes.isEmpty() && isUsed(table)) {
        unknown(Message.Level.WARNING, cell.place(), location);
      } else if (codes.size() > 1 && quantity != 0) {
        spread.add(cell.place(), quantity);
      }
      String whole = subjects.get(Precedence.WHOLE_ROW);
      for (String code : codes) {
        if (whole == null || !precedence.givesWay(code, ofAllItems, whole, "")) {
          SizeLimits.checkCells(++copied);
          Row copy = row.twin();
          copies.put(copy, new Copy(row, code, ofAllItems));
          rows.add(copy);
        }
      }
    }
    if (isUsed(table)) {
      spread.report(
          findings,
          Message.Level.WARNING,
          "without a location, and so counted in full at each location of the item. If that is too"
              + " much, name the location");
      nowhere.report(
          findings,
          Message.Level.WARNING,
          "for an item that has no location in any table, which is planned as a stock of its own");
    }
    return table.with(table.columns().on(grid(table, rows, copies, subjects)));
  }

  /** The stock, demand or orders in a row, of which repeating it makes more. */
  private static double quantity(InputTable table, Row row) {
    double sum = table.isDemand() ? table.roughQuantity(row, table.quantityColumns()) : 0;
    if (table.layout() == InputTable.Layout.ACROSS && table.role() == InputSheet.OPEN_ORDERS) {
      return table.roughQuantity(row, table.quantityColumns());
    }
    for (Field field : List.of(Field.ON_HAND, Field.ON_ORDER, Field.QUANTITY, Field.DEMAND_RATE)) {
      double value = Values.rough(table.grid().cell(row, table.columns().source(field).column()));
      sum += sum == 0 && !Double.isNaN(value) ? value : 0;
    }
    return sum;
  }

  private Grid grid(
      InputTable table,
      List<Row> rows,
      IdentityHashMap<Row, Copy> copies,
      Map<Integer, String> subjects) {
    StockPoints.Keys keys = points.keys(table);
    Grid grid =
        table
            .grid()
            .repeating(rows, row -> copies.getOrDefault(row, new Copy(row, "", false)).typed);
    for (Map.Entry<Integer, String> subject : subjects.entrySet()) {
      int column = subject.getKey();
      Predicate<Row> givesWay =
          row -> {
            Copy copy = copies.get(row);
            return copy != null
                && precedence.givesWay(
                    copy.code,
                    copy.ofAllItems,
                    subject.getValue(),
                    Precedence.when(table, copy.typed));
          };
      if (column != Precedence.WHOLE_ROW && copies.keySet().stream().anyMatch(givesWay)) {
        Grid whole = grid;
        grid =
            grid.deriving(
                column,
                row ->
                    givesWay.test(row)
                        ? Cell.blank(whole.cell(row, column).place())
                        : whole.cell(row, column));
      }
    }
    return grid.deriving(
        table.columns().source(Field.ITEM).column(),
        row -> {
          Copy copy = copies.get(row);
          Cell typed = keys.item(copy == null ? row : copy.typed);
          if (copy != null) {
            return Cell.ofText(typed.place(), copy.code);
          }
          // Titles, totals and items without a location stay as they are.
          String item = typed.display();
          return points.isLocated(item)
              ? Cell.ofText(typed.place(), points.code(item, keys.location(row)))
              : typed;
        });
  }

  private void refuseItemsAcross(InputTable table) {
    table.grid().headers().stream()
        .filter(header -> isUsed(table) && points.isLocated(header.text()))
        .findFirst()
        .ifPresent(
            header ->
                messages()
                    .error(
                        header.place(),
                        "this table has a column for each item, so it cannot say at which location"
                            + " the demand is. Give it a row for each item and location."));
  }
}
