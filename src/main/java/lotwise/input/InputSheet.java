package lotwise.input;

import java.util.List;
import java.util.stream.Stream;
import lotwise.cells.Place;

/** The sheets that are read. No synonym may be the name of a result sheet. */
public enum InputSheet implements Named {
  SETTINGS(
      "Settings",
      "LREPM",
      "Parameters, Options, Config, Configuration",
      "The model and how it runs. The defaults are fine to start with."),
  ITEMS(
      "Items",
      "LREPM",
      "Products, SKUs, Parts, Articles, Materials, Item master, Master data",
      "One row per item."),
  PERIODS(
      "Periods",
      "LREPM",
      "Demand, Forecast, Demand forecast, Demand history, Requirements",
      "Demand: one row per item, one column per period."),
  COSTS(
      "Costs",
      "LREPM",
      "Item costs, Prices",
      "What ordering, holding and being late cost. A row with * covers all items."),
  CAPACITY(
      "Capacity",
      "LEM",
      "Limits, Constraints, Resources",
      "Limits that items share, such as space or budget."),
  SUPPLIERS("Suppliers", "L", "Vendors", "Cost per delivery, minimum order value, closed periods."),
  OPEN_ORDERS(
      "Open orders",
      "L",
      "Scheduled receipts, Open POs, Open purchase orders, On order, In transit, Receipts",
      "What is already bought and on its way."),
  PRICE_BREAKS(
      "Price breaks",
      "LE",
      "Discounts, Quantity discounts, Volume discounts, Price tiers",
      "Lower prices for larger orders."),
  MACHINES("Machines", "M", "Work centers, Work centres", "One row per machine."),
  NAMES("Names", "LREPM", "", "Your own sheet and column names, mapped to ours.");

  private final String label;
  private final String usedBy;
  private final String synonyms;
  private final String help;

  InputSheet(String label, String usedBy, String synonyms, String help) {
    this.label = label;
    this.usedBy = usedBy;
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

  public String help() {
    return help;
  }

  public boolean isUsedBy(ModelKind model) {
    return model.isAmong(usedBy);
  }

  public Place place() {
    return Place.ofSheet(label);
  }

  /** The sheet's columns in template layout, its key first. */
  public List<Field> columns() {
    return switch (this) {
      case SETTINGS -> List.of();
      case ITEMS -> Stream.concat(Stream.of(Field.ITEM), Field.facts().stream()).toList();
      case PERIODS -> List.of(Field.ITEM);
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
      case PRICE_BREAKS -> List.of(Field.ITEM, Field.FROM_QUANTITY, Field.UNIT_COST);
      case MACHINES -> List.of(Field.MACHINE, Field.COST_PER_RUN);
      case NAMES -> List.of(Field.YOUR_NAME, Field.OUR_NAME);
    };
  }
}
