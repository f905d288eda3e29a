package lotwise.input.sheets.terms;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lotwise.cells.Cell;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.ItemSource;
import lotwise.input.Kind;
import lotwise.input.Layers;
import lotwise.input.Message;
import lotwise.input.Messages;
import lotwise.input.sheets.items.StockUnits;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Source;
import lotwise.input.sheets.values.Tally;
import lotwise.input.sheets.values.Values;

/** Reads the Sources sheet: a row for each item and supplier. */
public final class SourceReader {
  private final Known known;
  private final Map<Integer, List<ItemSource>> sources = new TreeMap<>();

  public SourceReader(Known known) {
    this.known = known;
  }

  public Map<Integer, List<ItemSource>> sources() {
    return sources;
  }

  public void read(InputTable table, Values values) {
    Tally unknown = new Tally();
    for (Line line : Line.of(table, InputSheet.SOURCES.columns(), values)) {
      known.item(line, Double.NaN, unknown).ifPresent(item -> read(line, item));
    }
    unknown.reportLeftOut(
        values.findings(),
        Message.Level.WARNING,
        "the item has no demand, stock or costs in any table");
  }

  private void read(Line line, int item) {
    Messages messages = line.values().messages();
    Cell supplier = line.cell(Field.SUPPLIER);
    if (item == Layers.ALL) {
      messages.error(
          line.cell(Field.ITEM).place(),
          "Item is *, but a source is for one item. Give each item its row. What holds for all of a"
              + " supplier's items belongs on Suppliers.");
      return;
    }
    String whose = known.index().whose(item);
    if (Values.isBlank(supplier)
        || supplier.kind() == Cell.Kind.ERROR
        || supplier.text().equals("*")) {
      messages.error(
          supplier.place(),
          "Supplier "
              + whose
              + " is "
              + supplier.quoted()
              + ". Enter the supplier's name, or delete the row.");
      return;
    }
    ItemSource source =
        new ItemSource(
            supplier.display(),
            terms(line, item, whose + " from " + supplier.quoted()),
            text(line, Field.SUPPLIERS_CODE),
            text(line, Field.PURCHASE_UNIT),
            supplier.place());
    List<ItemSource> own = sources.computeIfAbsent(item, first -> new ArrayList<>());
    own.stream()
        .filter(other -> other.supplier().equalsIgnoreCase(source.supplier()))
        .findFirst()
        .ifPresentOrElse(
            earlier -> requireAlike(earlier, source, whose, messages), () -> own.add(source));
  }

  private static String text(Line line, Field field) {
    Cell cell = line.cell(field);
    return Values.isBlank(cell) || cell.kind() == Cell.Kind.ERROR || Values.isNull(cell)
        ? ""
        : cell.display();
  }

  private Map<Field, Layers.Given> terms(Line line, int item, String whose) {
    Map<Field, Layers.Given> terms = new EnumMap<>(Field.class);
    for (Field field : InputSheet.SOURCES.columns()) {
      double typed = field.kind() == Kind.TEXT ? Double.NaN : line.number(field, whose);
      if (!Double.isNaN(typed)) {
        Cell cell = line.cell(field);
        Source column = line.columns().source(field);
        double value =
            field == Field.UNIT_COST
                ? typed / known.units().factor(item, column.unit().stock(), cell.place())
                : field.kind() == Kind.QUANTITY
                    ? typed
                        * known
                            .units()
                            .factor(
                                item,
                                StockUnits.unitOf(cell, column, Cell.blank(cell.place())),
                                cell.place())
                    : typed;
        terms.put(field, new Layers.Given(value, cell.place(), Values.unitDays(cell, column)));
      }
    }
    Layers.Given own = terms.get(Field.PRICE_PER);
    double per =
        own != null && own.value() > 0
            ? own.value()
            : known.items().field(Field.PRICE_PER).value(item, 0);
    terms.computeIfPresent(
        Field.UNIT_COST,
        (field, price) -> new Layers.Given(price.value() / (per > 0 ? per : 1), price.place()));
    return terms;
  }

  private static void requireAlike(
      ItemSource earlier, ItemSource again, String whose, Messages messages) {
    InputSheet.SOURCES.columns().stream()
        .filter(field -> Double.compare(earlier.value(field), again.value(field)) != 0)
        .findFirst()
        .ifPresent(
            field ->
                messages.error(
                    again.place(),
                    Texts.quote(again.supplier())
                        + " is a source "
                        + whose
                        + " here and in "
                        + earlier.place()
                        + ", with another "
                        + field.label()
                        + ". Keep one row. Prices for larger orders belong on Price breaks."));
  }
}
