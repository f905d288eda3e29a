package lotwise.input.sheets.terms;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import lotwise.cells.Texts;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Layers;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.time.PeriodFinder;
import lotwise.input.sheets.values.Values;

/** Reads the Suppliers sheet. */
public final class SupplierReader {
  private static final List<Field> TERMS =
      List.of(Field.JOINT_ORDER_COST, Field.MIN_ORDER_VALUE, Field.LEAD_TIME, Field.CLOSED);

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<Field, Layers> fields = new EnumMap<>(Field.class);

  public void read(InputTable table, PeriodFinder finder, Values values) {
    for (Line line : Line.of(table, InputSheet.SUPPLIERS.columns(), values)) {
      String name = line.cell(Field.SUPPLIER).display();
      int supplier =
          name.equals("*")
              ? Layers.ALL
              : positions.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> names.size());
      if (supplier == names.size()) {
        names.add(name);
      }
      OptionalInt period = line.period(finder);
      for (Field field : period.isPresent() ? TERMS : List.<Field>of()) {
        values.put(
            fields.computeIfAbsent(field, key -> new Layers()),
            supplier,
            period.getAsInt(),
            line.cell(field),
            table.columns().source(field),
            () -> supplier == Layers.ALL ? "for all suppliers" : "for " + Texts.quote(name));
      }
    }
  }

  public List<String> names() {
    return List.copyOf(names);
  }

  public Map<Field, Layers> fields() {
    return fields;
  }

  /** The item's lead time in periods, else its supplier's, else 0. */
  public double leadTime(Catalogue items, int item, String name) {
    double own = items.field(Field.LEAD_TIME).value(item, 0);
    int supplier = positions.getOrDefault(name.toLowerCase(Locale.ROOT), Layers.ALL);
    double theirs = fields.getOrDefault(Field.LEAD_TIME, new Layers()).value(supplier, 0);
    return !Double.isNaN(own) ? own : Double.isNaN(theirs) ? 0 : theirs;
  }
}
