package lotwise.input.sheets.earlier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import lotwise.cells.Book;
import lotwise.cells.Cell;
import lotwise.cells.Label;
import lotwise.cells.Located;
import lotwise.cells.Refusal;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.input.EarlierPlan;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.Series;
import lotwise.input.Setting;
import lotwise.input.Settings;
import lotwise.input.sheets.InputReader;

/** Reads the plan in a result of this release or an earlier one. Its columns are found by name. */
public final class EarlierReader {
  private static final String ORDERS = "Orders";
  private static final String STOCK = "Stock";

  private final Inputs inputs;
  private final Map<String, Integer> items = new HashMap<>();
  private final Map<String, Integer> periods = new HashMap<>();

  private EarlierReader(Inputs inputs) {
    this.inputs = inputs;
    inputs.items().codes().forEach(code -> items.put(code, items.size()));
    for (int period = 0; period < inputs.periods().count(); period++) {
      Label label = inputs.periods().label(period);
      periods.put(label.text(), period);
      periods.put(Objects.toString(label.date(), label.text()), period);
    }
  }

  /**
   * Empty for a result without orders by period: a rejection, or another model's. Throws {@link
   * Refusal} for what is no result, or has orders that cannot be read.
   */
  public static Optional<EarlierPlan> read(Book book) {
    if (!book.sheetNames().containsAll(List.of("Summary", "Messages"))) {
      throw new Refusal("it is not a result of Lotwise.");
    }
    if (!book.sheetNames().contains(ORDERS)) {
      return Optional.empty();
    }
    Inputs inputs = InputReader.read(book, Settings.NONE, new Messages());
    if (!Setting.STABILITY.isUsedBy(inputs.settings().model())) {
      return Optional.empty();
    }
    EarlierReader reader = new EarlierReader(inputs);
    List<EarlierPlan.Order> orders = new ArrayList<>();
    parts(book, ORDERS).forEach(sheet -> reader.addOrders(sheet, orders));
    Map<Integer, Series> stock = new HashMap<>();
    parts(book, STOCK).forEach(sheet -> reader.addStock(sheet, stock));
    return Optional.of(new EarlierPlan(inputs, orders, stock));
  }

  /** A long table goes on in Orders (2) and so on. */
  private static List<Sheet> parts(Book book, String name) {
    return book.read(
        book.sheetNames().stream().filter(each -> each.matches(name + "( \\(\\d+\\))?")).toList());
  }

  private void addOrders(Sheet sheet, List<EarlierPlan.Order> orders) {
    int item = column(sheet, "Item");
    int supplier = column(sheet, "Supplier");
    int period = column(sheet, "Order period");
    int arrival = column(sheet, "Arrival period");
    int quantity = column(sheet, "Quantity");
    int value = column(sheet, "Value");
    OptionalInt location = optionalColumn(sheet, Field.LOCATION.label());
    for (Row row : sheet.rows().subList(1, sheet.rows().size())) {
      Cell amount = row.cell(quantity);
      // A row without an item is the planner's own remark or total.
      if (row.cell(item).isBlank() || amount.isBlank()) {
        continue;
      }
      if (amount.kind() != Cell.Kind.NUMBER || amount.number() < 0) {
        throw new Refusal(amount.place() + " is " + amount.quoted() + ", which is no quantity.");
      }
      if (amount.number() > 0) {
        orders.add(
            new EarlierPlan.Order(
                find(items, located(row, item, location), row.cell(item)),
                located(row, supplier, location),
                find(periods, row.cell(period).display(), row.cell(period)),
                periods.getOrDefault(row.cell(arrival).display(), inputs.periods().count()),
                amount.number(),
                row.cell(value).number()));
      }
    }
  }

  private void addStock(Sheet sheet, Map<Integer, Series> stock) {
    OptionalInt location = optionalColumn(sheet, Field.LOCATION.label());
    for (Row row : sheet.rows()) {
      Integer item = items.get(located(row, 0, location));
      if (item != null && row.index() > 0 && inputs.periods().count() > 0) {
        stock.put(
            item, Series.of(inputs.periods().count(), period -> row.cell(period + 1).number()));
      }
    }
  }

  /** With locations planned apart, a name counts together with its location. */
  private static String located(Row row, int column, OptionalInt location) {
    String name = row.cell(column).display();
    String place = location.isPresent() ? row.cell(location.getAsInt()).display() : "";
    return place.isEmpty() ? name : Located.at(name, place);
  }

  private static OptionalInt optionalColumn(Sheet sheet, String header) {
    return sheet.rows().stream()
        .limit(1)
        .flatMap(row -> row.filled().stream())
        .filter(cell -> cell.text().equals(header))
        .mapToInt(cell -> cell.place().column())
        .findFirst();
  }

  private static int column(Sheet sheet, String header) {
    return optionalColumn(sheet, header)
        .orElseThrow(
            () -> new Refusal("its sheet " + sheet.name() + " has no column " + header + "."));
  }

  private static int find(Map<String, Integer> known, String name, Cell cell) {
    Integer found = known.get(name);
    if (found == null) {
      throw new Refusal(
          cell.place() + " is " + cell.quoted() + ", which is not in its copy of the inputs.");
    }
    return found;
  }
}
