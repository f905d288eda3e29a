package lotwise.input;

import static lotwise.input.Declaration.aid;
import static lotwise.input.Declaration.cost;
import static lotwise.input.Declaration.fact;
import static lotwise.input.Declaration.field;
import static lotwise.input.ModelKind.EOQ;
import static lotwise.input.ModelKind.LOT_SIZING;
import static lotwise.input.ModelKind.MAKE_OR_BUY;
import static lotwise.input.ModelKind.PARTIAL_BACKLOG;
import static lotwise.input.ModelKind.REORDER_POINT;
import static lotwise.input.ModelKind.REPLENISHMENT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lotwise.input.text.TradeWords;

/**
 * Every column of the workbook format, declared once. The reader, the templates, the copy of the
 * inputs and the field reference all come from here. Their synonyms are {@link TradeWords}.
 */
public enum Field implements Named {
  ITEM(
      field("Item", Kind.TEXT)
          .usedByAll()
          .essentialToAll()
          .help("The item's code, the same on every sheet. * gives a value for all items.")),
  DESCRIPTION(
      fact("Description", Kind.TEXT).usedByAll().help("Any text. It is copied to the result.")),
  SUPPLIER(
      fact("Supplier", Kind.TEXT)
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help(
              "Who delivers. Items of one supplier share its joint order cost. On Suppliers, *"
                  + " means all suppliers, and also covers items that have none.")),
  GROUP(
      fact("Group", Kind.TEXT)
          .usedBy(REPLENISHMENT)
          .help("Items of one group may share a season.")),
  PERIOD(
      field("Period", Kind.PERIOD)
          .usedByAll()
          .help(
              "A heading from Periods, a period's number from 1, or a date inside it. Empty means"
                  + " every period.")),
  LAG(
      field("Lag", Kind.WHOLE)
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help(
              "Rarely needed. With a lag, this row's holding and backorder costs are the totals for"
                  + " one unit held or late for that many periods.")),
  DEMAND(
      field("Demand", Kind.SIGNED_QUANTITY)
          .usedByAll()
          .help("Units needed in this period. Empty is 0. Negative is a return.")),
  ON_HAND(
      fact("On hand", Kind.SIGNED_QUANTITY)
          .usedBy(LOT_SIZING, REPLENISHMENT, REORDER_POINT, MAKE_OR_BUY)
          .help("Stock before the first period. Negative is an opening backlog. Empty is 0.")),
  LEAD_TIME(
      fact("Lead time", Kind.DURATION)
          .usedBy(LOT_SIZING, REPLENISHMENT, REORDER_POINT, EOQ)
          .help(
              "Periods from order to arrival. Empty is the supplier's, else 0. For days, rename the"
                  + " column to Lead time (days) or Lead time (working days).")),
  SAFETY_STOCK(
      fact("Safety stock", Kind.QUANTITY)
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help("The least stock at each period's end. Above 0, it rules out backorders.")),
  MIN_ORDER(
      fact("Min order", Kind.QUANTITY)
          .usedBy(LOT_SIZING, REPLENISHMENT, REORDER_POINT, EOQ)
          .help("The smallest quantity of one order.")),
  MAX_ORDER(
      fact("Max order", Kind.QUANTITY)
          .usedBy(LOT_SIZING, REPLENISHMENT, REORDER_POINT, EOQ)
          .help("The largest quantity of one order. Empty is no limit.")),
  ORDER_MULTIPLE(
      fact("Order multiple", Kind.QUANTITY)
          .usedBy(LOT_SIZING, REPLENISHMENT, REORDER_POINT, EOQ)
          .help("The pack size: every order is a whole number of these.")),
  MAX_STOCK(
      fact("Max stock", Kind.QUANTITY)
          .usedBy(LOT_SIZING, REPLENISHMENT, REORDER_POINT)
          .help("The most stock at any period's end. Empty is no limit.")),
  PURCHASE_UNIT(
      fact("Purchase unit", Kind.TEXT)
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help("What the item is bought by, such as box. All quantities stay in units of stock.")),
  UNITS_PER_PURCHASE_UNIT(
      fact("Units per purchase unit", Kind.QUANTITY)
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help(
              "How many units of stock one Purchase unit holds. Orders are whole numbers of it.")),
  MAX_BACKLOG(
      fact("Max backlog", Kind.QUANTITY)
          .usedBy(REORDER_POINT)
          .help("The largest backlog at any period's end. Empty is no limit.")),
  FILL_RATE(
      fact("Fill rate", Kind.SHARE)
          .usedBy(REPLENISHMENT, REORDER_POINT)
          .help("The least share of demand served in its own period, such as 95%.")),
  DEMAND_RATE(
      fact("Demand rate", Kind.QUANTITY_PER_PERIOD)
          .usedBy(EOQ, PARTIAL_BACKLOG)
          .essentialTo(EOQ)
          .help(
              "Units needed per period; in partial-backlog, at the start. Empty takes the demand"
                  + " from Periods.")),
  DEMAND_TREND(
      fact("Demand trend", Kind.NUMBER)
          .usedBy(PARTIAL_BACKLOG)
          .help(
              "How much the demand rate rises each period: b in (rate + bt + ct²)e^(gt). Negative"
                  + " if it falls. Empty is 0.")),
  DEMAND_CURVATURE(
      fact("Demand curvature", Kind.NUMBER)
          .usedBy(PARTIAL_BACKLOG)
          .help(
              "c in (rate + bt + ct²)e^(gt). Negative for demand that rises and then falls. Empty"
                  + " is 0.")),
  DEMAND_GROWTH(
      fact("Demand growth", Kind.NUMBER)
          .usedBy(PARTIAL_BACKLOG)
          .help(
              "Continuous growth per period: g in (rate + bt + ct²)e^(gt), such as 0.05 or -0.2."
                  + " Empty is 0.")),
  BACKLOG_FRACTION(
      fact("Backlog fraction", Kind.SHARE)
          .usedBy(PARTIAL_BACKLOG)
          .help(
              "The share of customers who wait when you are out of stock. The rest are lost. Empty"
                  + " is 100%.")),
  PRODUCTION_RATE(
      fact("Production rate", Kind.QUANTITY_PER_PERIOD)
          .usedBy(MAKE_OR_BUY, EOQ)
          .help("Units made per period while running. Empty: the item is only bought.")),
  SETUP_TIME(
      fact("Setup time", Kind.DURATION)
          .usedBy(MAKE_OR_BUY)
          .help(
              "Machine time before each run, in periods (0.05 is a twentieth of one). For days,"
                  + " rename the column to Setup time (days).")),
  HOLDING_COST(
      cost("Holding cost", Kind.MONEY_PER_PERIOD)
          .usedByAll()
          .essentialToAll()
          .help(
              "The cost of keeping one unit for one period. Every item needs this or a Holding"
                  + " rate.")),
  ORDER_COST(
      cost("Order cost", Kind.MONEY)
          .usedByAll()
          .essentialToAll()
          .help("The fixed cost of each order of this item, whatever its size. Empty is 0.")),
  UNIT_COST(
      cost("Unit cost", Kind.MONEY)
          .usedByAll()
          .essentialTo(MAKE_OR_BUY)
          .help("The price of one unit bought. Empty is 0.")),
  HOLDING_RATE(
      cost("Holding rate", Kind.SHARE_PER_YEAR)
          .usedByAll()
          .help(
              "Instead of Holding cost: a share of Unit cost per year, such as 24%. Needs dated"
                  + " periods or the setting Period length.")),
  BACKORDER_COST(
      cost("Backorder cost", Kind.MONEY_PER_PERIOD)
          .usedByAll()
          .essentialTo(MAKE_OR_BUY)
          .help(
              "The cost of one unit being one period late. Empty forbids being late, and 0 makes it"
                  + " free. Make-or-buy needs it.")),
  BACKORDER_PENALTY(
      cost("Backorder penalty", Kind.MONEY)
          .usedBy(EOQ)
          .help("Paid once for each unit that is late, however long.")),
  LOST_SALE_COST(
      cost("Lost sale cost", Kind.MONEY)
          .usedBy(REPLENISHMENT, PARTIAL_BACKLOG)
          .help(
              "The cost of each unit that a customer does not wait for. In replenishment, the"
                  + " margin lost. In partial-backlog, the whole revenue, needed where Backlog"
                  + " fraction is below 100%.")),
  MAKE_COST(
      cost("Make cost", Kind.MONEY)
          .usedBy(MAKE_OR_BUY)
          .help("The cost of making one unit. Empty is 0.")),
  SETUP_COST(
      cost("Setup cost", Kind.MONEY)
          .usedBy(MAKE_OR_BUY)
          .help("The fixed cost of each production run. Empty is 0.")),
  RESOURCE(
      field("Resource", Kind.TEXT)
          .usedBy(LOT_SIZING, REPLENISHMENT, EOQ, MAKE_OR_BUY)
          .help(
              "What is limited, such as Space. Give each item's use in a column of the same name on"
                  + " Items. Budget and Orders need no column.")),
  APPLIES_TO(
      field("Applies to", Kind.CHOICE)
          .usedBy(LOT_SIZING, REPLENISHMENT, EOQ, MAKE_OR_BUY)
          .help(
              "stock limits what is held at once (space, money tied up). orders limits what is"
                  + " ordered in a period (a line, a dock, spending).")),
  LIMIT(
      field("Limit", Kind.AMOUNT)
          .usedBy(LOT_SIZING, REPLENISHMENT, EOQ, MAKE_OR_BUY)
          .help("The most that all items together may use.")),
  OVERUSE_COST(
      field("Overuse cost", Kind.MONEY)
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help("Lets the plan pass the limit at this price per unit and period. Empty: never.")),
  JOINT_ORDER_COST(
      field("Joint order cost", Kind.MONEY)
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help("Paid once in each period in which anything is ordered from this supplier.")),
  MIN_ORDER_VALUE(
      field("Min order value", Kind.MONEY)
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help("The least that one period's orders from this supplier must be worth.")),
  CLOSED(
      field("Closed", Kind.YES_NO)
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help("yes: no order can be placed in this period.")),
  QUANTITY(
      field("Quantity", Kind.QUANTITY)
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help(
              "On Open orders, the units that arrive in this period. On Firm orders, the units to"
                  + " order in it, where 0 forbids an order.")),
  FROM_QUANTITY(
      field("From quantity", Kind.QUANTITY)
          .usedBy(LOT_SIZING, REPLENISHMENT, EOQ)
          .help("An order of at least this many units pays this row's price on all its units.")),
  SUPPLIERS_CODE(
      field("Supplier's code", Kind.TEXT)
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help("What the supplier calls the item. It is copied to the orders.")),
  DATE(
      field("Date", Kind.PERIOD)
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .help("A day that is no working day.")),
  MACHINE(
      field("Machine", Kind.TEXT)
          .usedBy(MAKE_OR_BUY)
          .help("The machine's name. Each machine can make every item.")),
  COST_PER_RUN(
      field("Cost per run", Kind.MONEY)
          .usedBy(MAKE_OR_BUY)
          .help("Paid for each run on this machine. Empty is 0.")),
  LOCATION(
      aid(
          "Location",
          Kind.TEXT,
          "A store, warehouse, site or plant. Summed, unless Locations is apart.")),
  UNIT(aid("Unit", Kind.TEXT, "The unit of the row's quantities, such as kg.")),
  CURRENCY(aid("Currency", Kind.TEXT, "The currency of the row's money. All must be the same.")),
  PRICE_PER(aid("Price per", Kind.QUANTITY, "How many units the Unit cost and its breaks buy.")),
  ON_ORDER(aid("On order", Kind.QUANTITY, "Bought and on its way, where no date is known.")),
  YEAR(aid("Year", Kind.WHOLE, "The year of the week, month or quarter beside it.")),
  VALID_FROM(aid("Valid from", Kind.PERIOD, "The first day or period of a price break.")),
  VALID_TO(aid("Valid to", Kind.PERIOD, "The last day or period of a price break.")),
  STATUS(aid("Status", Kind.TEXT, "Whether a line is open, closed or cancelled.")),
  RECEIVED(aid("Received", Kind.QUANTITY, "The part of an open order that has already come.")),
  RETURNS(aid("Returns", Kind.SIGNED_QUANTITY, "Units that came back, taken off the sales.")),
  MEASURE(aid("Measure", Kind.TEXT, "What a row holds, such as demand, receipts or stock.")),
  YOUR_NAME(
      field("Your name", Kind.TEXT).usedByAll().help("A sheet, column or setting as you call it.")),
  OUR_NAME(
      field("Our name", Kind.TEXT)
          .usedByAll()
          .help("What Lotwise calls it, or ignore to have it left alone."));

  @SuppressWarnings("ImmutableEnumChecker") // Its collections are unmodifiable.
  private final Declaration declared;

  Field(Declaration declared) {
    this.declared = declared;
  }

  @Override
  public String label() {
    return declared.label();
  }

  @Override
  public List<String> synonyms() {
    return TradeWords.of("field." + name());
  }

  public String help() {
    return declared.help();
  }

  public boolean isUsedBy(ModelKind model) {
    return declared.users().contains(model);
  }

  public Kind kind() {
    return declared.kind();
  }

  /** Whether a plan of that model means little without it. */
  public boolean isEssentialTo(ModelKind model) {
    return declared.essential().contains(model);
  }

  /** The facts about an item, which the templates put on Items. */
  public static List<Field> facts() {
    return about(Declaration.Topic.ITEM_FACT);
  }

  /** An item's costs, which the templates put on Costs. */
  public static List<Field> costs() {
    return about(Declaration.Topic.ITEM_COST);
  }

  public static List<Field> ofItems() {
    return Stream.concat(facts().stream(), costs().stream()).toList();
  }

  /** The columns of exports that help to read the others, and that no template has. */
  public static List<Field> aids() {
    return about(Declaration.Topic.AID);
  }

  private static List<Field> about(Declaration.Topic topic) {
    return Arrays.stream(values()).filter(field -> field.declared.topic() == topic).toList();
  }
}
