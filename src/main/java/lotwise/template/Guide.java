package lotwise.template;

import java.util.ArrayList;
import java.util.List;
import lotwise.input.InputSheet;
import lotwise.input.ModelKind;
import lotwise.report.Look;
import lotwise.report.Page;

/** A template's first sheet. The examples stand only here, so that none is ever ordered. */
final class Guide {
  private static final int COLUMNS = 8;

  private Guide() {}

  static Page of(ModelKind model) {
    List<List<Page.Box>> rows = new ArrayList<>();
    rows.add(List.of(Page.Box.text(COLUMNS, "Lotwise: " + model.label(), Look.TITLE)));
    rows.add(List.of(Page.Box.text(COLUMNS, model.purpose() + ".", Look.BOLD)));
    rows.add(List.of());
    for (String step :
        List.of(
            "1. Fill in the sheets marked \"needed\" below. Columns with an orange heading matter"
                + " most, and the others may stay empty. Click a heading for help.",
            "2. Rates and costs are per period"
                + (model == ModelKind.EOQ
                    ? ", which is a year if your Demand rate is per year."
                    : model == ModelKind.REPLENISHMENT
                        ? ": a week, unless the history or Period length says otherwise."
                        : ": a week, if each column on Periods is a week.")
                + " An empty cell means \"not given\", which is not the same as 0.",
            "3. Save the file and put it in your drop folder. The result appears in its results"
                + " folder, and this file is never changed.")) {
      rows.add(List.of(Page.Box.text(COLUMNS, step, Look.NORMAL)));
    }
    for (InputSheet sheet : Templates.sheets(model)) {
      List<String> example = example(sheet, model);
      boolean needed = Templates.isNeeded(sheet, model);
      rows.add(List.of());
      rows.add(
          List.of(
              Page.Box.text(1, sheet.label(), needed ? Look.ESSENTIAL : Look.HEADER),
              Page.Box.text(
                  COLUMNS - 1,
                  (needed ? "Needed. " : "Optional. ") + sheet.help() + remark(sheet, model),
                  needed ? Look.BOLD : Look.NORMAL)));
      for (int line = 0; line < example.size(); line++) {
        List<Page.Box> boxes =
            new ArrayList<>(List.of(Page.Box.text(1, line == 0 ? "for example" : "", Look.MUTED)));
        for (String value : example.get(line).split("\\|", -1)) {
          boxes.add(Page.Box.text(1, value, line == 0 ? Look.CAUTION : Look.MUTED));
        }
        rows.add(boxes);
      }
    }
    return new Page("Start here", List.of(16, 19, 19, 19, 19, 19, 19, 19), rows, List.of());
  }

  private static String remark(InputSheet sheet, ModelKind model) {
    if (model == ModelKind.PARTIAL_BACKLOG && sheet == InputSheet.PERIODS) {
      return " Or leave it empty, and give Demand rate on Items and Horizon on Settings.";
    }
    if (model == ModelKind.REPLENISHMENT && sheet == InputSheet.PERIODS) {
      return " Here it is your own forecast, such as a promotion. It wins where it is given.";
    }
    if (model == ModelKind.REPLENISHMENT && sheet == InputSheet.COSTS) {
      return " Give a Lost sale cost or a Backorder cost here, or a Fill rate on Items.";
    }
    if (model == ModelKind.REORDER_POINT && sheet == InputSheet.PERIODS) {
      return " Use past sales, the more periods the better.";
    }
    return sheet == InputSheet.CAPACITY
        ? " Each item's use goes in the Space column on Items."
        : "";
  }

  private static List<String> example(InputSheet sheet, ModelKind model) {
    return switch (sheet) {
      case ITEMS ->
          switch (model) {
            case LOT_SIZING, REPLENISHMENT ->
                List.of(
                    "Item|Supplier|On hand|Lead time|Min order|Order multiple|Space",
                    "PEN-01|Acme|150|1|100|50|0.2");
            case REORDER_POINT ->
                List.of("Item|On hand|Lead time|Order multiple|Fill rate", "PEN-01|300|2|50|95%");
            case EOQ -> List.of("Item|Demand rate|Space", "PEN-01|5200|0.2");
            case PARTIAL_BACKLOG -> List.of("Item|Backlog fraction", "PEN-01|70%");
            case MAKE_OR_BUY ->
                List.of("Item|Production rate|Setup time|Space", "PEN-01|900|0.05|0.2");
          };
      case PERIODS ->
          model == ModelKind.REPLENISHMENT
              ? List.of("Item|Period|Demand", "PEN-01|2027-02-01|400")
              : List.of("Item|Jan 2027|Feb 2027|Mar 2027|Apr 2027", "PEN-01|120|80|0|200");
      case COSTS ->
          switch (model) {
            case MAKE_OR_BUY ->
                List.of(
                    "Item|Holding cost|Order cost|Unit cost|Backorder cost|Make cost|Setup cost",
                    "PEN-01|0.05|25|1.80|0.40|1.20|40");
            case REPLENISHMENT ->
                List.of(
                    "Item|Order cost|Unit cost|Holding rate|Lost sale cost",
                    "PEN-01|25|1.80|25%|0.70");
            case PARTIAL_BACKLOG ->
                List.of(
                    "Item|Holding cost|Order cost|Unit cost|Backorder cost|Lost sale cost",
                    "PEN-01|0.05|25|1.80|0.40|2.50");
            default ->
                List.of(
                    "Item|Holding cost|Order cost|Unit cost|Backorder cost",
                    "PEN-01|0.05|25|1.80|0.40");
          };
      case CAPACITY -> List.of("Resource|Applies to|Limit", "Space|stock|500");
      case SUPPLIERS -> List.of("Supplier|Joint order cost|Min order value", "Acme|60|250");
      case OPEN_ORDERS -> List.of("Item|Period|Quantity", "PEN-01|Feb 2027|100");
      case PRICE_BREAKS -> List.of("Item|From quantity|Unit cost", "PEN-01|500|1.65");
      case SALES_HISTORY ->
          List.of("Item|Period|Demand", "PEN-01|2026-12-14|12", "PEN-01|2026-12-17|30");
      case STOCKOUTS -> List.of("Item|Period", "PEN-01|2026-11-23");
      case SOURCES ->
          List.of(
              "Item|Supplier|Unit cost|Lead time|Min order",
              "PEN-01|Acme|1.80|1|100",
              "PEN-01|Orient Pens|1.35|6|2000");
      case FIRM_ORDERS -> List.of("Item|Period|Quantity", "PEN-01|Mar 2027|250");
      case HOLIDAYS -> List.of("Date", "2027-01-01");
      case MACHINES -> List.of("Machine|Cost per run", "Press 1|15");
      case SETTINGS, NAMES -> List.of();
    };
  }
}
