package lotwise.input;

import java.util.List;
import java.util.Map;
import lotwise.cells.Place;

/**
 * A workbook as understood: checked, converted to periods, and free of layout.
 *
 * @param periods the periods to plan; for replenishment, those from the Plan date on, in which the
 *     items' demand is the planner's own forecast, and NaN where none is given
 * @param sources by item, for those that have rows on Sources
 * @param suppliers the names on the Suppliers sheet, by which the supplier fields are owned
 */
public record Inputs(
    Settings settings,
    Periods periods,
    Catalogue items,
    List<Resource> resources,
    List<String> suppliers,
    Map<Field, Layers> supplierFields,
    Map<Integer, List<ItemSource>> sources,
    List<OpenOrder> openOrders,
    List<PriceBreak> priceBreaks,
    List<Machine> machines,
    History history,
    Reading reading,
    PlanContext context) {
  /** Already bought. The item may be {@link Layers#ALL}. */
  public record OpenOrder(int item, int period, double quantity, Place place) {}

  /**
   * An all-units discount. The item may be {@link Layers#ALL}.
   *
   * @param firstPeriod the first period in which an order gets it, from 0
   * @param lastPeriod the last such period, or {@link #OPEN_ENDED}
   * @param supplier who grants it, or empty for any
   */
  public record PriceBreak(
      int item,
      double from,
      double price,
      int firstPeriod,
      int lastPeriod,
      String supplier,
      Place place) {
    public static final int OPEN_ENDED = Integer.MAX_VALUE;

    public boolean holdsIn(int period) {
      return firstPeriod <= period && period <= lastPeriod;
    }

    public boolean holdsAlways() {
      return firstPeriod == 0 && lastPeriod == OPEN_ENDED;
    }

    public boolean isGrantedBy(String name) {
      return supplier.isEmpty() || supplier.equalsIgnoreCase(name);
    }
  }

  /** A machine, which can make any item. */
  public record Machine(String name, double costPerRun) {}

  public Inputs with(PlanContext other) {
    return new Inputs(
        settings,
        periods,
        items,
        resources,
        suppliers,
        supplierFields,
        sources,
        openOrders,
        priceBreaks,
        machines,
        history,
        reading,
        other);
  }

  /** The item's rows on Sources, or else its one supplier, which may have no name. */
  public List<ItemSource> sourcesOf(int item) {
    List<ItemSource> listed = sources.get(item);
    String name = items.text(Field.SUPPLIER, item);
    return listed != null ? listed : List.of(ItemSource.only(name.equals("*") ? "" : name));
  }

  public Layers supplierField(Field field) {
    return supplierFields.getOrDefault(field, new Layers());
  }
}
