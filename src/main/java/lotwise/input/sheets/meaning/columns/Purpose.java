package lotwise.input.sheets.meaning.columns;

import java.util.ArrayList;
import java.util.List;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;

/** The kinds of table, in each of which a heading such as Quantity or Date means something else. */
public enum Purpose {
  ITEMS,
  /** A table of items that is about their stock. */
  STOCK,
  FUTURE,
  PAST,
  /** Purchase orders. */
  ORDERS,
  BREAKS,
  SUPPLIERS,
  OTHER;

  public static Purpose of(InputSheet role) {
    return switch (role) {
      case ITEMS, COSTS, SOURCES -> ITEMS;
      case PERIODS -> FUTURE;
      case SALES_HISTORY, STOCKOUTS -> PAST;
      case OPEN_ORDERS -> ORDERS;
      case PRICE_BREAKS -> BREAKS;
      case SUPPLIERS -> SUPPLIERS;
      default -> OTHER;
    };
  }

  /** The fields that a table of this role may have, its key first. */
  public static List<Field> fields(InputSheet role, boolean dated) {
    List<Field> fields = new ArrayList<>(role.columns());
    switch (role) {
      case ITEMS, COSTS, PERIODS, SALES_HISTORY -> {
        boolean demand = role == InputSheet.PERIODS || role == InputSheet.SALES_HISTORY;
        if (demand && dated) {
          fields.addAll(List.of(Field.PERIOD, Field.DEMAND, Field.RETURNS, Field.STATUS));
        }
        fields.addAll(Field.ofItems());
        fields.addAll(
            demand ? List.of(Field.YEAR, Field.MEASURE) : List.of(Field.PERIOD, Field.LAG));
        fields.addAll(
            List.of(Field.LOCATION, Field.UNIT, Field.CURRENCY, Field.PRICE_PER, Field.ON_ORDER));
      }
      case OPEN_ORDERS -> {
        fields.addAll(
            List.of(Field.LOCATION, Field.UNIT, Field.STATUS, Field.RECEIVED, Field.YEAR));
        fields.removeIf(field -> !dated && field != Field.ITEM && field.kind() != Kind.TEXT);
      }
      case PRICE_BREAKS ->
          fields.addAll(
              List.of(
                  Field.PERIOD,
                  Field.LOCATION,
                  Field.VALID_FROM,
                  Field.VALID_TO,
                  Field.SUPPLIER,
                  Field.CURRENCY,
                  Field.PRICE_PER));
      case SOURCES -> fields.addAll(List.of(Field.LOCATION, Field.CURRENCY));
      case CAPACITY -> fields.add(Field.LOCATION);
      case FIRM_ORDERS -> fields.addAll(List.of(Field.LOCATION, Field.UNIT));
      case STOCKOUTS -> fields.addAll(List.of(Field.LOCATION, Field.YEAR));
      default -> {}
    }
    return fields.stream().distinct().toList();
  }
}
