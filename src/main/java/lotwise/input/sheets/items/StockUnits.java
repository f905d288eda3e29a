package lotwise.input.sheets.items;

import java.util.HashMap;
import java.util.Map;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Texts;
import lotwise.input.Messages;
import lotwise.input.sheets.values.Source;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Units;

/** Counts each item in one unit: the one that its table of items names, or else the first met. */
public final class StockUnits {
  private record Named(String unit, Place place) {}

  private final ItemIndex items;
  private final Messages messages;
  private final Map<Integer, Named> own = new HashMap<>();

  public StockUnits(ItemIndex items, Messages messages) {
    this.items = items;
    this.messages = messages;
  }

  /** The unit of a quantity: the one in its cell, else in its heading, else in its row. */
  public static String unitOf(Cell quantity, Source column, Cell ofRow) {
    String inCell = Values.unitOf(quantity);
    if (!inCell.isEmpty() && !Units.stockUnit(inCell).isEmpty()) {
      return inCell;
    }
    return !column.unit().stock().isEmpty() || Values.isBlank(ofRow)
        ? column.unit().stock()
        : ofRow.display();
  }

  /** Names the item's unit, unless it has one already. */
  public void suggest(int item, String unit, Place place) {
    if (!unit.isEmpty()) {
      own.putIfAbsent(item, new Named(unit, place));
    }
  }

  /**
   * What turns a quantity in this unit into the item's own. 1, with an error, if that is not
   * certain.
   */
  public double factor(int item, String unit, Place place) {
    if (unit.isEmpty()) {
      return 1;
    }
    Named base = own.computeIfAbsent(item, first -> new Named(unit, place));
    double factor = base.unit().equals(unit) ? 1 : Units.factor(unit, base.unit());
    if (Double.isNaN(factor)) {
      messages.error(
          place,
          "the unit "
              + items.whose(item)
              + " is "
              + Texts.quote(unit)
              + " here but "
              + Texts.quote(base.unit())
              + " in "
              + base.place()
              + ", and one cannot be converted to the other. Give all its quantities in one unit,"
              + " or, if they are the same, map the column of units to ignore on a Names sheet.");
      return 1;
    }
    if (factor != 1) {
      messages.warning(
          base.place(),
          "figures "
              + items.whose(item)
              + " in "
              + Texts.quote(unit)
              + " are converted to "
              + Texts.quote(base.unit())
              + ", in which its orders are given. Its costs and rules without a unit are taken to"
              + " be in that unit too.");
    }
    return factor;
  }
}
