package lotwise.benchmark;

import java.util.List;
import java.util.Map;

/**
 * One term for one item or period, to add to a catalogue that has none.
 *
 * @param rows for the sheet. On Items they join the first item's row, and on Periods a row's Demand
 *     replaces its third period's
 */
record OneTerm(String name, String sheet, List<Map<String, Object>> rows) {
  static final OneTerm NONE = new OneTerm("", "", List.of());

  private static final String ITEM = "SKU-0";

  static final List<OneTerm> ALL =
      List.of(
          of("one open order", "Open orders", "Item", ITEM, "Period", 3, "Quantity", 900),
          of("one fractional demand", "Periods", "Demand", 12.5),
          of("one return", "Periods", "Demand", -40),
          of("one stock on hand", "Items", "On hand", 500),
          of("one lead time", "Items", "Lead time", 2),
          of("one safety stock", "Items", "Safety stock", 50),
          of("one minimum order", "Items", "Min order", 2000),
          of("one maximum order", "Items", "Max order", 5000),
          of("one order multiple", "Items", "Order multiple", 48),
          of("one maximum stock", "Items", "Max stock", 300),
          of("one order cost", "Items", "Order cost", 400),
          of(
              "one price break",
              "Price breaks",
              "Item",
              ITEM,
              "From quantity",
              1500,
              "Unit cost",
              2),
          of("one firm order", "Firm orders", "Item", ITEM, "Period", 5, "Quantity", 100),
          new OneTerm(
              "one second source",
              "Sources",
              List.of(
                  Workloads.row("Item", ITEM, "Supplier", "Main", "Unit cost", 3),
                  Workloads.row("Item", ITEM, "Supplier", "Far", "Unit cost", 2, "Lead time", 4))),
          of("one closed period", "Suppliers", "Supplier", "*", "Period", 9, "Closed", "yes"),
          of(
              "a minimum order value that is met",
              "Suppliers",
              "Supplier",
              "*",
              "Min order value",
              1),
          of(
              "a limit that is kept",
              "Capacity",
              "Resource",
              "Orders",
              "Applies to",
              "orders",
              "Limit",
              20_000));

  private static OneTerm of(String name, String sheet, Object... namesAndValues) {
    return new OneTerm(name, sheet, List.of(Workloads.row(namesAndValues)));
  }

  List<Map<String, Object>> on(String other) {
    return sheet.equals(other) ? rows : List.of();
  }
}
