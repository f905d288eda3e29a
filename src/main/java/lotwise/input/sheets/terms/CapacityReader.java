package lotwise.input.sheets.terms;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import lotwise.cells.Cell;
import lotwise.cells.Located;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Resource;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.time.PeriodFinder;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Words;

/**
 * Reads the Capacity sheet: first its resources, which name columns elsewhere, then their limits.
 */
public final class CapacityReader {
  private final Columns columns;
  private final Map<Row, Resource> resourceOfRow = new LinkedHashMap<>();

  public CapacityReader(Columns columns, boolean byLocation, Messages messages) {
    this.columns = columns;
    List<Row> rows = columns.records(InputSheet.CAPACITY.columns(), messages);
    Map<String, Resource> known = new HashMap<>();
    for (Row row : rows) {
      Cell name = cell(row, Field.RESOURCE);
      Cell appliesTo = cell(row, Field.APPLIES_TO);
      if (appliesTo.isBlank()
          && Values.isBlank(cell(row, Field.LIMIT))
          && Values.isBlank(cell(row, Field.OVERUSE_COST))) {
        messages.warning(name.place(), name.quoted() + " has no Limit, so it limits nothing.");
        continue;
      }
      String kind = Words.key(appliesTo.isBlank() ? inherited(rows, name) : appliesTo.display());
      boolean onStock = kind.matches("stock|inventory|storage");
      if (!onStock && !kind.matches("order|purchase")) {
        messages.error(
            appliesTo.place().column() < 0 ? name.place() : appliesTo.place(),
            "Applies to for "
                + name.quoted()
                + " is "
                + appliesTo.quoted()
                + ". Enter stock for a limit on what is held, or orders for one on what is ordered"
                + " in a period.");
        continue;
      }
      Cell named = cell(row, Field.LOCATION);
      boolean anywhere = Values.isBlank(named) || named.text().equals("*");
      String location = byLocation && !anywhere ? named.display() : "";
      if (!byLocation && !anywhere) {
        messages.warning(
            columns.source(Field.LOCATION).place(),
            "the locations are planned together, so each limit holds for all of them. To limit one,"
                + " set Locations to apart.");
      }
      resourceOfRow.put(
          row,
          known.computeIfAbsent(
              onStock + Located.at(Words.key(name.display()), location.toLowerCase(Locale.ROOT)),
              key ->
                  new Resource(
                      name.display(),
                      location,
                      onStock,
                      new Layers(),
                      new Layers(),
                      new Layers(),
                      new Layers(),
                      name.place())));
    }
  }

  /** A resource's later rows may leave Applies to empty. */
  private String inherited(List<Row> rows, Cell name) {
    List<String> given =
        rows.stream()
            .filter(row -> Words.same(cell(row, Field.RESOURCE).display(), name.display()))
            .map(row -> Words.key(cell(row, Field.APPLIES_TO).display()))
            .filter(text -> !text.isEmpty())
            .distinct()
            .toList();
    return given.size() == 1
        ? given.get(0)
        : given.isEmpty() && Words.same(name.display(), "Orders") ? "orders" : "";
  }

  private Cell cell(Row row, Field field) {
    return columns.grid().cell(row, columns.source(field).column());
  }

  public List<Resource> resources() {
    return resourceOfRow.values().stream().distinct().toList();
  }

  public void readLimits(PeriodFinder finder, Values values, ModelKind model) {
    resourceOfRow.forEach(
        (row, resource) -> {
          OptionalInt inside = new Line(columns, row, values).period(finder);
          if (inside.isPresent()) {
            int period = inside.getAsInt();
            Supplier<String> whose = () -> "for " + Texts.quote(resource.name());
            values.put(
                resource.limit(),
                Layers.ALL,
                period,
                cell(row, Field.LIMIT),
                columns.source(Field.LIMIT),
                whose);
            values.put(
                resource.overuseCost(),
                Layers.ALL,
                period,
                cell(row, Field.OVERUSE_COST),
                columns.source(Field.OVERUSE_COST),
                whose);
          }
        });
    for (Resource resource : resources()) {
      String name = Texts.quote(resource.name());
      if (resource.limit().isEmpty()) {
        values.messages().warning(resource.place(), name + " has no Limit, so it limits nothing.");
      } else if (resource.perUnit().isEmpty()
          && resource.perOrder().isEmpty()
          && !resource.isBudget()
          && !resource.countsOrders()) {
        values
            .messages()
            .warning(
                resource.place(),
                "no item uses "
                    + name
                    + ", so it limits nothing. Add a column headed "
                    + name
                    + " to Items, with each item's use per unit.");
      }
      if (!resource.overuseCost().isEmpty() && !Field.OVERUSE_COST.isUsedBy(model)) {
        values
            .messages()
            .warning(
                columns.source(Field.OVERUSE_COST).place(),
                "Overuse cost is not used by the "
                    + model.label()
                    + " model: the limit holds strictly.");
      }
    }
  }
}
