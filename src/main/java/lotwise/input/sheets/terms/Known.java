package lotwise.input.sheets.terms;

import java.util.OptionalInt;
import lotwise.cells.Cell;
import lotwise.input.Catalogue;
import lotwise.input.Field;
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
    PeriodFinder finder) {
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
