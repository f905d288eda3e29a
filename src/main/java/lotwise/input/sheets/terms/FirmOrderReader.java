package lotwise.input.sheets.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import lotwise.cells.Cell;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.PlanContext;
import lotwise.input.sheets.items.StockUnits;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.time.When;
import lotwise.input.sheets.values.Values;

/** Reads the orders that the planner has fixed or forbidden. */
public final class FirmOrderReader {
  private final Known known;
  private final List<PlanContext.FirmOrder> orders = new ArrayList<>();

  public FirmOrderReader(Known known) {
    this.known = known;
  }

  public List<PlanContext.FirmOrder> orders() {
    return List.copyOf(orders);
  }

  public void read(InputTable table, Values values) {
    for (Line line : Line.of(table, InputSheet.FIRM_ORDERS.columns(), values)) {
      String whose = "for " + line.cell(Field.ITEM).quoted();
      OptionalInt item = known.index().find(line.cell(Field.ITEM), values.messages());
      double quantity = line.required(Field.QUANTITY, whose);
      When when = line.when(Field.PERIOD, known.finder());
      if (item.isPresent() && quantity >= 0 && holds(line, when, quantity, whose)) {
        Cell cell = line.cell(Field.QUANTITY);
        String unit =
            StockUnits.unitOf(cell, table.columns().source(Field.QUANTITY), line.cell(Field.UNIT));
        Cell supplier = line.cell(Field.SUPPLIER);
        orders.add(
            new PlanContext.FirmOrder(
                item.getAsInt(),
                Values.isBlank(supplier) || supplier.text().equals("*") ? "" : supplier.display(),
                when.is(When.Position.EVERY) ? Layers.ALL : when.period(),
                quantity * known.units().factor(item.getAsInt(), unit, cell.place()),
                cell.place()));
      }
    }
  }

  /** Whether the row says something of the plan's periods, with a message if it does not. */
  private static boolean holds(Line line, When when, double quantity, String whose) {
    Messages messages = line.values().messages();
    Cell period = line.cell(Field.PERIOD);
    String order = "the firm order of " + Texts.amount(quantity) + " " + whose;
    if (quantity > 0 && when.is(When.Position.EVERY) && Values.isBlank(period)) {
      messages.error(
          period.place(),
          order + " has no Period. Enter the one in which it is placed, or * for every period.");
    } else if (quantity > 0 && when.is(When.Position.BEFORE)) {
      messages.warning(
          period.place(),
          order
              + " is for a period that is over ("
              + period.quoted()
              + "), so it has no effect. If it is on its way, move it to Open orders. If it is"
              + " still to be placed, give it a later Period.");
    } else if (when.is(When.Position.AFTER)) {
      messages.warning(
          period.place(),
          order
              + " lies after the last period ("
              + period.quoted()
              + "), so it has no effect yet.");
    }
    return when.is(When.Position.INSIDE) || when.is(When.Position.EVERY);
  }
}
