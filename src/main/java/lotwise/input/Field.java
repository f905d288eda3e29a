package lotwise.input;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Every column of the workbook format, declared once. The reader, the templates, the copy of the
 * inputs and the field reference all come from here.
 *
 * <p>Models are given by their initials: all that use the field, then those that need it.
 */
public enum Field implements Named {
  ITEM(
      "Item",
      Kind.TEXT,
      "LREPM",
      "LREPM",
      "SKU, Item code, Item no, Item number, Item ID, Part number, Part no, Part, Product code,"
          + " Product ID, Product number, Article number, Article no, Material number, Material,"
          + " Article, Product, Stock code, SKU code, Code, Row labels",
      "The item's code, the same on every sheet. * gives a value for all items."),
  DESCRIPTION(
      "Description",
      Kind.TEXT,
      "LREPM",
      "",
      "Item description, Item name, Product name, Product description, Name",
      "Any text. It is copied to the result."),
  SUPPLIER(
      "Supplier",
      Kind.TEXT,
      "L",
      "",
      "Vendor, Supplier name, Vendor name, Supplier code",
      "Who delivers. Items of one supplier share its joint order cost. On Suppliers, * means all"
          + " suppliers, and also covers items that have none."),
  PERIOD(
      "Period",
      Kind.PERIOD,
      "LREPM",
      "",
      "Date, Month, Week, Bucket, Quarter, Day, Due date, Delivery date, Arrival date, Arrival"
          + " period, Arrival, Due, ETA",
      "A heading from Periods, a period's number from 1, or a date inside it. Empty means every"
          + " period."),
  LAG(
      "Lag",
      Kind.WHOLE,
      "L",
      "",
      "",
      "Rarely needed. With a lag, this row's holding and backorder costs are the totals for one"
          + " unit held or late for that many periods."),
  DEMAND(
      "Demand",
      Kind.SIGNED_QUANTITY,
      "LREPM",
      "",
      "Forecast, Quantity, Qty, Units, Sales, Requirement, Usage, Consumption, Demand quantity,"
          + " Forecast quantity",
      "Units needed in this period. Empty is 0. Negative is a return."),
  ON_HAND(
      "On hand",
      Kind.SIGNED_QUANTITY,
      "LRM",
      "",
      "Stock on hand, On hand quantity, On hand qty, Quantity on hand, Qty on hand, Opening stock,"
          + " Initial stock, Starting stock, Current stock, Opening inventory, Initial inventory,"
          + " Beginning inventory, Starting inventory, Inventory on hand, In stock, SOH, QOH,"
          + " Stock, Inventory",
      "Stock before the first period. Negative is an opening backlog. Empty is 0."),
  LEAD_TIME(
      "Lead time",
      Kind.DURATION,
      "LRE",
      "",
      "Delivery time, Replenishment time, Supplier lead time, LT",
      "Periods from order to arrival. Empty is the supplier's, else 0. For days, rename the column"
          + " to Lead time (days)."),
  SAFETY_STOCK(
      "Safety stock",
      Kind.QUANTITY,
      "L",
      "",
      "Buffer stock, Minimum stock, Min stock, Safety inventory, Reserve stock",
      "The least stock at each period's end. Above 0, it rules out backorders."),
  MIN_ORDER(
      "Min order",
      Kind.QUANTITY,
      "LR",
      "",
      "MOQ, Minimum order, Minimum order quantity, Min order quantity, Min order qty, Minimum order"
          + " qty, Minimum lot size, Min lot size, Min qty",
      "The smallest quantity of one order."),
  MAX_ORDER(
      "Max order",
      Kind.QUANTITY,
      "LR",
      "",
      "Maximum order, Maximum order quantity, Max order quantity, Max order qty, Maximum order qty,"
          + " Maximum lot size, Max lot size, Max qty",
      "The largest quantity of one order. Empty is no limit."),
  ORDER_MULTIPLE(
      "Order multiple",
      Kind.QUANTITY,
      "LR",
      "",
      "Pack size, Multiple, Case pack, Case size, Pack quantity, Pack qty, Lot multiple, Rounding"
          + " value, Order increment, Batch size",
      "The pack size: every order is a whole number of these."),
  MAX_STOCK(
      "Max stock",
      Kind.QUANTITY,
      "R",
      "",
      "Maximum stock, Max inventory, Maximum inventory",
      "The most stock at any period's end. Empty is no limit."),
  MAX_BACKLOG(
      "Max backlog",
      Kind.QUANTITY,
      "R",
      "",
      "Maximum backlog, Max backorder, Maximum backorder",
      "The largest backlog at any period's end. Empty is no limit."),
  FILL_RATE(
      "Fill rate",
      Kind.SHARE,
      "R",
      "",
      "Target fill rate, Min fill rate",
      "The least share of demand served in its own period, such as 95%."),
  DEMAND_RATE(
      "Demand rate",
      Kind.QUANTITY_PER_PERIOD,
      "EP",
      "E",
      "Demand, Usage rate",
      "Units needed per period; in partial-backlog, at the start. Empty takes the demand from"
          + " Periods."),
  DEMAND_TREND(
      "Demand trend",
      Kind.NUMBER,
      "P",
      "",
      "",
      "How much the demand rate rises each period: b in (rate + bt + ct²)e^(gt). Negative if it"
          + " falls. Empty is 0."),
  DEMAND_CURVATURE(
      "Demand curvature",
      Kind.NUMBER,
      "P",
      "",
      "",
      "c in (rate + bt + ct²)e^(gt). Negative for demand that rises and then falls. Empty is 0."),
  DEMAND_GROWTH(
      "Demand growth",
      Kind.NUMBER,
      "P",
      "",
      "",
      "Continuous growth per period: g in (rate + bt + ct²)e^(gt), such as 0.05 or -0.2. Empty is"
          + " 0."),
  BACKLOG_FRACTION(
      "Backlog fraction",
      Kind.SHARE,
      "P",
      "",
      "Backorder fraction",
      "The share of customers who wait when you are out of stock. The rest are lost. Empty is"
          + " 100%."),
  PRODUCTION_RATE(
      "Production rate",
      Kind.QUANTITY_PER_PERIOD,
      "ME",
      "",
      "Run rate",
      "Units made per period while running. Empty: the item is only bought."),
  SETUP_TIME(
      "Setup time",
      Kind.DURATION,
      "M",
      "",
      "Changeover time",
      "Machine time before each run, in periods (0.05 is a twentieth of one). For days, rename the"
          + " column to Setup time (days)."),
  HOLDING_COST(
      "Holding cost",
      Kind.MONEY_PER_PERIOD,
      "LREPM",
      "LREPM",
      "Carrying cost, Storage cost, Inventory holding cost, Inventory carrying cost, Unit holding"
          + " cost",
      "The cost of keeping one unit for one period. Every item needs this or a Holding rate."),
  ORDER_COST(
      "Order cost",
      Kind.MONEY,
      "LREPM",
      "LREPM",
      "Ordering cost, Cost per order, Fixed order cost, Reorder cost, Fixed cost",
      "The fixed cost of each order of this item, whatever its size. Empty is 0."),
  UNIT_COST(
      "Unit cost",
      Kind.MONEY,
      "LREPM",
      "M",
      "Purchase price, Purchase cost, Cost price, Cost per unit, Item cost, Standard cost, Unit"
          + " price, Price, Cost",
      "The price of one unit bought. Empty is 0."),
  HOLDING_RATE(
      "Holding rate",
      Kind.SHARE_PER_YEAR,
      "LREPM",
      "",
      "Carrying rate, Carrying charge, Holding cost rate, Carrying cost rate",
      "Instead of Holding cost: a share of Unit cost per year, such as 24%. Needs dated periods or"
          + " the setting Period length."),
  BACKORDER_COST(
      "Backorder cost",
      Kind.MONEY_PER_PERIOD,
      "LREPM",
      "M",
      "Backlog cost, Shortage cost, Backlogging cost, Backordering cost, Stockout cost",
      "The cost of one unit being one period late. Empty forbids being late, and 0 makes it free."
          + " Make-or-buy needs it."),
  BACKORDER_PENALTY(
      "Backorder penalty",
      Kind.MONEY,
      "E",
      "",
      "Shortage penalty",
      "Paid once for each unit that is late, however long."),
  LOST_SALE_COST(
      "Lost sale cost",
      Kind.MONEY,
      "P",
      "",
      "Cost of lost sale",
      "The whole revenue lost per unit, not the margin. Needed where Backlog fraction is below"
          + " 100%."),
  MAKE_COST(
      "Make cost",
      Kind.MONEY,
      "M",
      "",
      "Production cost, Manufacturing cost, Unit production cost",
      "The cost of making one unit. Empty is 0."),
  SETUP_COST(
      "Setup cost",
      Kind.MONEY,
      "M",
      "",
      "Changeover cost",
      "The fixed cost of each production run. Empty is 0."),
  RESOURCE(
      "Resource",
      Kind.TEXT,
      "LEM",
      "",
      "Constraint, Name",
      "What is limited, such as Space. Give each item's use in a column of the same name on Items."
          + " Budget and Orders need no column."),
  APPLIES_TO(
      "Applies to",
      Kind.CHOICE,
      "LEM",
      "",
      "Type, Kind",
      "stock limits what is held at once (space, money tied up). orders limits what is ordered in a"
          + " period (a line, a dock, spending)."),
  LIMIT(
      "Limit",
      Kind.AMOUNT,
      "LEM",
      "",
      "Capacity, Available, Maximum, Max",
      "The most that all items together may use."),
  OVERUSE_COST(
      "Overuse cost",
      Kind.MONEY,
      "L",
      "",
      "Overtime cost, Overflow cost",
      "Lets the plan pass the limit at this price per unit and period. Empty: never."),
  JOINT_ORDER_COST(
      "Joint order cost",
      Kind.MONEY,
      "L",
      "",
      "Joint cost, Joint ordering cost, Joint setup cost, Major setup cost, Delivery cost, Freight"
          + " cost, Shipping cost, Order cost, Ordering cost, Setup cost",
      "Paid once in each period in which anything is ordered from this supplier."),
  MIN_ORDER_VALUE(
      "Min order value",
      Kind.MONEY,
      "L",
      "",
      "Minimum order value, MOV, Minimum spend, Min spend",
      "The least that one period's orders from this supplier must be worth."),
  CLOSED(
      "Closed",
      Kind.YES_NO,
      "L",
      "",
      "Shutdown, Holiday",
      "yes: no order can be placed in this period."),
  QUANTITY(
      "Quantity",
      Kind.QUANTITY,
      "L",
      "",
      "Qty, Open quantity, Open qty, Order quantity, Order qty, Units",
      "Units already bought that arrive in this period."),
  FROM_QUANTITY(
      "From quantity",
      Kind.QUANTITY,
      "LE",
      "",
      "From qty, From, Break quantity, Min quantity, Minimum quantity, Min qty, Quantity, Qty",
      "An order of at least this many units pays this row's price on all its units."),
  MACHINE(
      "Machine",
      Kind.TEXT,
      "M",
      "",
      "Work center, Work centre, Line, Name",
      "The machine's name. Each machine can make every item."),
  COST_PER_RUN(
      "Cost per run",
      Kind.MONEY,
      "M",
      "",
      "Run cost, Cost",
      "Paid for each run on this machine. Empty is 0."),
  YOUR_NAME("Your name", Kind.TEXT, "LREPM", "", "", "A sheet, column or setting as you call it."),
  OUR_NAME(
      "Our name",
      Kind.TEXT,
      "LREPM",
      "",
      "",
      "What Lotwise calls it, or ignore to have it left alone.");

  private final String label;
  private final Kind kind;
  private final String usedBy;
  private final String neededBy;
  private final String synonyms;
  private final String help;

  Field(String label, Kind kind, String usedBy, String neededBy, String synonyms, String help) {
    this.label = label;
    this.kind = kind;
    this.usedBy = usedBy;
    this.neededBy = neededBy;
    this.synonyms = synonyms;
    this.help = help;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public List<String> synonyms() {
    return Named.split(synonyms);
  }

  public Kind kind() {
    return kind;
  }

  public String help() {
    return help;
  }

  public boolean isUsedBy(ModelKind model) {
    return model.isAmong(usedBy);
  }

  /** Whether a plan of that model means little without it. */
  public boolean isEssentialTo(ModelKind model) {
    return model.isAmong(neededBy);
  }

  /** The facts about an item, which the templates put on Items. */
  public static List<Field> facts() {
    return Stream.concat(
            Stream.of(DESCRIPTION, SUPPLIER), EnumSet.range(ON_HAND, SETUP_TIME).stream())
        .toList();
  }

  /** An item's costs, which the templates put on Costs. */
  public static List<Field> costs() {
    return List.copyOf(EnumSet.range(HOLDING_COST, SETUP_COST));
  }

  public static List<Field> ofItems() {
    return Stream.concat(facts().stream(), costs().stream()).toList();
  }
}
