package lotwise.input;

import static lotwise.input.Declaration.sheet;
import static lotwise.input.ModelKind.EOQ;
import static lotwise.input.ModelKind.LOT_SIZING;
import static lotwise.input.ModelKind.MAKE_OR_BUY;
import static lotwise.input.ModelKind.REPLENISHMENT;

import java.util.List;
import java.util.stream.Stream;
import lotwise.cells.Place;
import lotwise.input.text.TradeWords;

/** The sheets that are read. Their synonyms are {@link TradeWords}. */
public enum InputSheet implements Named {
  SETTINGS(
      sheet("Settings")
          .usedByAll()
          .help("The model and how it runs. The defaults are fine to start with.")),
  ITEMS(sheet("Items").usedByAll().help("One row per item.")),
  SALES_HISTORY(
      sheet("Sales history")
          .usedBy(REPLENISHMENT)
          .help("Past demand: one row per item and one column per period, or dated lines.")),
  PERIODS(sheet("Periods").usedByAll().help("Demand: one row per item, one column per period.")),
  COSTS(
      sheet("Costs")
          .usedByAll()
          .help("What ordering, holding and being late cost. A row with * covers all items.")),
  CAPACITY(
      sheet("Capacity")
          .usedBy(LOT_SIZING, REPLENISHMENT, EOQ, MAKE_OR_BUY)
          .help("Limits that items share, such as space or budget.")),
  SUPPLIERS(
      sheet("Suppliers")
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help("Cost per delivery, minimum order value, closed periods.")),
  OPEN_ORDERS(
      sheet("Open orders")
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help("What is already bought and on its way.")),
  PRICE_BREAKS(
      sheet("Price breaks")
          .usedBy(LOT_SIZING, REPLENISHMENT, EOQ)
          .help("Lower prices for larger orders.")),
  SOURCES(
      sheet("Sources")
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help(
              "For items with several suppliers: one row per item and supplier. What is left empty"
                  + " comes from the item.")),
  FIRM_ORDERS(
      sheet("Firm orders")
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help(
              "What you have decided to order in a period, or with 0 not to. The rest is planned"
                  + " around it.")),
  HOLIDAYS(
      sheet("Holidays")
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help("The days that a lead time in working days skips, besides weekends.")),
  STOCKOUTS(
      sheet("Stockouts")
          .usedBy(REPLENISHMENT)
          .help("Past periods in which an item was out of stock, so that it could not sell.")),
  MACHINES(sheet("Machines").usedBy(MAKE_OR_BUY).help("One row per machine.")),
  NAMES(sheet("Names").usedByAll().help("Your own sheet and column names, mapped to ours."));

  @SuppressWarnings("ImmutableEnumChecker") // Its collections are unmodifiable.
  private final Declaration declared;

  InputSheet(Declaration declared) {
    this.declared = declared;
  }

  @Override
  public String label() {
    return declared.label();
  }

  @Override
  public List<String> synonyms() {
    return TradeWords.of("sheet." + name());
  }

  public String help() {
    return declared.help();
  }

  public boolean isUsedBy(ModelKind model) {
    return declared.users().contains(model);
  }

  public Place place() {
    return Place.ofSheet(label());
  }

  /** The sheet's columns in template layout, its key first. */
  public List<Field> columns() {
    return switch (this) {
      case SETTINGS -> List.of();
      case ITEMS -> Stream.concat(Stream.of(Field.ITEM), Field.facts().stream()).toList();
      case PERIODS, SALES_HISTORY -> List.of(Field.ITEM);
      case STOCKOUTS -> List.of(Field.ITEM, Field.PERIOD);
      case COSTS ->
          Stream.of(List.of(Field.ITEM), Field.costs(), List.of(Field.PERIOD, Field.LAG))
              .flatMap(List::stream)
              .toList();
      case CAPACITY ->
          List.of(Field.RESOURCE, Field.APPLIES_TO, Field.LIMIT, Field.PERIOD, Field.OVERUSE_COST);
      case SUPPLIERS ->
          List.of(
              Field.SUPPLIER,
              Field.JOINT_ORDER_COST,
              Field.MIN_ORDER_VALUE,
              Field.LEAD_TIME,
              Field.PERIOD,
              Field.CLOSED);
      case OPEN_ORDERS -> List.of(Field.ITEM, Field.PERIOD, Field.QUANTITY);
      case SOURCES ->
          List.of(
              Field.ITEM,
              Field.SUPPLIER,
              Field.UNIT_COST,
              Field.LEAD_TIME,
              Field.ORDER_COST,
              Field.MIN_ORDER,
              Field.MAX_ORDER,
              Field.ORDER_MULTIPLE,
              Field.SUPPLIERS_CODE,
              Field.PURCHASE_UNIT,
              Field.UNITS_PER_PURCHASE_UNIT,
              Field.PRICE_PER);
      case FIRM_ORDERS -> List.of(Field.ITEM, Field.PERIOD, Field.QUANTITY, Field.SUPPLIER);
      case HOLIDAYS -> List.of(Field.DATE);
      case PRICE_BREAKS -> List.of(Field.ITEM, Field.FROM_QUANTITY, Field.UNIT_COST);
      case MACHINES -> List.of(Field.MACHINE, Field.COST_PER_RUN);
      case NAMES -> List.of(Field.YOUR_NAME, Field.OUR_NAME);
    };
  }
}
