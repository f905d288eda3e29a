package lotwise.input.sheets.terms;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import lotwise.cells.Cell;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.ItemSource;
import lotwise.input.Periods;
import lotwise.input.sheets.items.ItemIndex;
import lotwise.input.sheets.items.StockUnits;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.time.PeriodFinder;
import lotwise.input.sheets.values.Tally;

/** What has been read before the small sheets, and what their rows refer to. */
public record Known(
    ItemIndex index,
    Catalogue items,
    StockUnits units,
    SupplierReader suppliers,
    PeriodFinder finder,
    Map<Integer, List<ItemSource>> sources) {
  /** The same, once Sources has been read. */
  public Known with(Map<Integer, List<ItemSource>> read) {
    return new Known(index, items, units, suppliers, finder, read);
  }

  /** The item's rows on Sources, if it has any. */
  List<ItemSource> sourcesOf(int item) {
    return sources.getOrDefault(item, List.of());
  }

  /** In periods. Where it is not known which source will deliver, the slowest is the safe guess. */
  double leadTime(int item) {
    return sourcesOf(item).stream()
        .mapToDouble(
            source ->
                Double.isNaN(source.value(Field.LEAD_TIME))
                    ? suppliers.leadTime(items, item, source.supplier())
                    : source.value(Field.LEAD_TIME))
        .max()
        .orElseGet(() -> suppliers.leadTime(items, item, items.text(Field.SUPPLIER, item)));
  }

  Periods periods() {
    return finder.periods();
  }

  /**
   * The item that a row names, with an error if there is none such. An export lists much that is
   * not planned, so there the row is only counted, unless its code looks like a slip.
   */
  OptionalInt item(Line line, double quantity, Tally unknown) {
    Cell code = line.cell(Field.ITEM);
    String text = code.display();
    boolean typed =
        code.place().sheet().equals(line.columns().grid().sheet().title())
            && line.columns().matches(Field.ITEM).stream()
                .anyMatch(match -> match.basis() == Basis.OUR_NAME);
    if (line.columns().source(Field.ITEM).exported()
        && !typed
        && !text.equals("*")
        && !index.knows(text)
        && index.twinOf(text).isEmpty()) {
      unknown.add(code.place(), quantity);
      return OptionalInt.empty();
    }
    return index.find(code, line.values().messages());
  }
}
