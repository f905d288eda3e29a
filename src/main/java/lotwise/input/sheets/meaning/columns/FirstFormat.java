package lotwise.input.sheets.meaning.columns;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lotwise.cells.Sheet;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.ModelKind;
import lotwise.input.Setting;
import lotwise.input.sheets.grid.Contents;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.grid.HeaderRow;
import org.jspecify.annotations.Nullable;

/**
 * The names of the first workbook format. A workbook that is complete in those names keeps its
 * model and its plan: no newer name and no guess may capture a sheet or column of the planner's
 * own.
 */
public final class FirstFormat {
  private static final Set<InputSheet> SHEETS =
      EnumSet.of(
          InputSheet.SETTINGS,
          InputSheet.ITEMS,
          InputSheet.PERIODS,
          InputSheet.COSTS,
          InputSheet.CAPACITY,
          InputSheet.SUPPLIERS,
          InputSheet.OPEN_ORDERS,
          InputSheet.PRICE_BREAKS,
          InputSheet.MACHINES,
          InputSheet.NAMES);
  private static final Set<Setting> SETTINGS =
      EnumSet.of(
          Setting.MODEL,
          Setting.METHOD,
          Setting.TIME_LIMIT,
          Setting.TARGET_GAP,
          Setting.PERIOD_LENGTH,
          Setting.CURRENCY,
          Setting.WHOLE_UNITS,
          Setting.TRIGGER,
          Setting.HORIZON,
          Setting.SEQUENCE_RUNS,
          Setting.DECIMAL_SEPARATOR,
          Setting.DATE_ORDER);
  private static final Set<Field> FIELDS =
      Stream.of(
              """
              ITEM DESCRIPTION SUPPLIER PERIOD LAG DEMAND ON_HAND LEAD_TIME SAFETY_STOCK MIN_ORDER
              MAX_ORDER ORDER_MULTIPLE MAX_STOCK MAX_BACKLOG FILL_RATE DEMAND_RATE DEMAND_TREND
              DEMAND_CURVATURE DEMAND_GROWTH BACKLOG_FRACTION PRODUCTION_RATE SETUP_TIME HOLDING_COST
              ORDER_COST UNIT_COST HOLDING_RATE BACKORDER_COST BACKORDER_PENALTY LOST_SALE_COST
              MAKE_COST SETUP_COST RESOURCE APPLIES_TO LIMIT OVERUSE_COST JOINT_ORDER_COST
              MIN_ORDER_VALUE CLOSED QUANTITY FROM_QUANTITY MACHINE COST_PER_RUN YOUR_NAME OUR_NAME\
              """
                  .split("\\s", -1))
          .map(Field::valueOf)
          .collect(Collectors.toUnmodifiableSet());

  private FirstFormat() {}

  public static boolean has(InputSheet sheet) {
    return SHEETS.contains(sheet);
  }

  public static boolean has(Setting setting) {
    return SETTINGS.contains(setting);
  }

  public static boolean has(Field field) {
    return FIELDS.contains(field);
  }

  /** The sheet's table, found by the heading of its key. */
  public static @Nullable Grid grid(Sheet sheet, InputSheet role, OwnNames names) {
    Field key = role.columns().get(0);
    boolean dated = role == InputSheet.PERIODS || role == InputSheet.SALES_HISTORY;
    Vocabulary<Field> vocabulary =
        has(key)
            ? ColumnMatcher.established(Purpose.fields(role, true))
            : ColumnMatcher.vocabulary(role.columns());
    Function<String, Optional<Field>> field =
        text -> field(names.translate(sheet.title(), text), text, vocabulary);
    return HeaderRow.byKey(
        sheet,
        text ->
            field
                .apply(text)
                .filter(found -> found == key || (dated && found == Field.PERIOD))
                .isPresent(),
        text -> field.apply(text).isPresent());
  }

  private static Optional<Field> field(
      String translated, String typed, Vocabulary<Field> vocabulary) {
    String text = translated.equalsIgnoreCase(OwnNames.IGNORE) ? typed : translated;
    return Optional.ofNullable(Heading.read(text, vocabulary, Field::kind)).map(Heading::name);
  }

  /** Whether these sheets, each under one of those names, hold a demand and a holding cost. */
  public static boolean isComplete(
      Map<InputSheet, Sheet> sheets, OwnNames names, Optional<ModelKind> model) {
    Set<Field> filled = EnumSet.noneOf(Field.class);
    boolean periods = false;
    for (Map.Entry<InputSheet, Sheet> named : sheets.entrySet()) {
      InputSheet role = named.getKey();
      if (role != InputSheet.ITEMS && role != InputSheet.COSTS && role != InputSheet.PERIODS) {
        continue;
      }
      Grid grid = grid(named.getValue(), role, names);
      if (grid == null && !named.getValue().rows().isEmpty()) {
        return false;
      }
      Set<Field> own = grid == null ? Set.of() : filled(grid, role, names);
      filled.addAll(own);
      periods |= role == InputSheet.PERIODS && grid != null && holdsDemand(grid, own, names);
    }
    boolean byRates =
        model
            .filter(kind -> kind == ModelKind.EOQ || kind == ModelKind.PARTIAL_BACKLOG)
            .isPresent();
    return !model.equals(Optional.of(ModelKind.REPLENISHMENT))
        && (filled.contains(Field.HOLDING_COST) || filled.contains(Field.HOLDING_RATE))
        && (periods
            || (byRates
                && (filled.contains(Field.DEMAND_RATE)
                    || filled.contains(Field.DEMAND)
                    || filled.contains(Field.DEMAND_TREND))));
  }

  private static Set<Field> filled(Grid grid, InputSheet role, OwnNames names) {
    Vocabulary<Field> vocabulary = ColumnMatcher.established(Purpose.fields(role, true));
    Set<Field> filled = EnumSet.noneOf(Field.class);
    for (Header header : grid.headers()) {
      header.readings().stream()
          .flatMap(
              text -> field(names.translate(grid.sheet().title(), text), text, vocabulary).stream())
          .findFirst()
          .filter(field -> grid.hasData(header.column()))
          .ifPresent(filled::add);
    }
    return filled;
  }

  /** That format had no long form without Demand, and no two rows for one item across. */
  private static boolean holdsDemand(Grid grid, Set<Field> filled, OwnNames names) {
    if (filled.contains(Field.PERIOD)
        && (filled.contains(Field.DEMAND) || !filled.contains(Field.ITEM))) {
      return true;
    }
    Vocabulary<Field> items = ColumnMatcher.established(List.of(Field.ITEM));
    List<Header> keys =
        grid.headers().stream()
            .filter(
                header -> field(names.translate(header.text()), header.text(), items).isPresent())
            .toList();
    boolean once =
        keys.stream()
            .map(header -> Contents.of(grid, header.column()))
            .anyMatch(codes -> 2 * codes.distinct() > codes.filled());
    Vocabulary<Field> fields = ColumnMatcher.established(Purpose.fields(InputSheet.COSTS, true));
    return once
        && grid.headers().stream()
            .anyMatch(
                header -> field(names.translate(header.text()), header.text(), fields).isEmpty());
  }
}
