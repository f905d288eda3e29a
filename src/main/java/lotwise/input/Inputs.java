package lotwise.input;

import java.util.List;
import java.util.Map;
import lotwise.cells.Place;

/**
 * A workbook as understood: checked, converted to periods, and free of layout.
 *
 * @param suppliers the names on the Suppliers sheet, by which the supplier fields are owned
 */
public record Inputs(
    Settings settings,
    Periods periods,
    Catalogue items,
    List<Resource> resources,
    List<String> suppliers,
    Map<Field, Layers> supplierFields,
    List<OpenOrder> openOrders,
    List<PriceBreak> priceBreaks,
    List<Machine> machines) {
  /** Already bought. The item may be {@link Layers#ALL}. */
  public record OpenOrder(int item, int period, double quantity, Place place) {}

  /** An all-units discount. The item may be {@link Layers#ALL}. */
  public record PriceBreak(int item, double from, double price, Place place) {}

  /** A machine, which can make any item. */
  public record Machine(String name, double costPerRun) {}

  public Layers supplierField(Field field) {
    return supplierFields.getOrDefault(field, new Layers());
  }
}
