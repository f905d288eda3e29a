package lotwise.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import lotwise.cells.Label;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.ModelKind;
import lotwise.input.Periods;
import lotwise.input.Setting;
import lotwise.input.Settings;
import lotwise.report.Column;
import lotwise.report.Document;
import lotwise.report.Format;
import lotwise.report.Part;
import lotwise.report.Table;

/** The empty workbook for a model: a guide, then only the sheets and columns that it uses. */
public final class Templates {
  private static final int PERIODS = 12;
  private static final double SUGGESTED_STABILITY = 0.01;

  private Templates() {}

  public static Document of(ModelKind model) {
    List<Part> parts = new ArrayList<>(List.of(Guide.of(model)));
    sheets(model)
        .forEach(
            sheet ->
                parts.add(
                    sheet == InputSheet.SETTINGS
                        ? EntryColumns.settings(settings(model))
                        : new Table(
                            sheet.label(),
                            columns(sheet, model),
                            0,
                            (row, cells) -> cells.blank())));
    return new Document(parts, "");
  }

  private static Settings settings(ModelKind model) {
    Settings settings = Settings.NONE.with(Setting.MODEL, model);
    return Setting.STABILITY.isUsedBy(model)
        ? settings.with(Setting.STABILITY, SUGGESTED_STABILITY)
        : settings;
  }

  static List<InputSheet> sheets(ModelKind model) {
    return Arrays.stream(InputSheet.values())
        .filter(
            sheet ->
                sheet.isUsedBy(model)
                    && sheet != InputSheet.NAMES
                    && !(sheet == InputSheet.PERIODS && model == ModelKind.EOQ))
        .toList();
  }

  /** Whether the model has nothing to go on without this sheet. */
  static boolean isNeeded(InputSheet sheet, ModelKind model) {
    return switch (sheet) {
      case COSTS -> model != ModelKind.REPLENISHMENT;
      case SALES_HISTORY -> true;
      case ITEMS ->
          model == ModelKind.EOQ
              || model == ModelKind.MAKE_OR_BUY
              || model == ModelKind.REPLENISHMENT;
      case PERIODS -> model != ModelKind.EOQ && model != ModelKind.REPLENISHMENT;
      case MACHINES -> model == ModelKind.MAKE_OR_BUY;
      default -> false;
    };
  }

  private static List<Column> columns(InputSheet sheet, ModelKind model) {
    if (model == ModelKind.REPLENISHMENT
        && (sheet == InputSheet.SALES_HISTORY || sheet == InputSheet.PERIODS)) {
      return datedLines(sheet == InputSheet.SALES_HISTORY);
    }
    boolean byPeriod = model != ModelKind.EOQ && model != ModelKind.PARTIAL_BACKLOG;
    List<Column> columns =
        new ArrayList<>(
            sheet.columns().stream()
                .filter(field -> field.isUsedBy(model) && (byPeriod || field != Field.PERIOD))
                .sorted(Comparator.comparing(field -> !isEssential(field, sheet, model)))
                .map(field -> EntryColumns.of(field, isEssential(field, sheet, model)))
                .toList());
    if (sheet == InputSheet.PERIODS) {
      Column.Entry entry =
          EntryColumns.entry(
              Kind.SIGNED_QUANTITY,
              "Units needed in this period. Type your own label or date over this"
                  + " heading, and add or delete columns as you need.",
              true,
              List.of());
      Periods.numbered(PERIODS)
          .labels()
          .forEach(label -> columns.add(new Column(label, Format.EXACT, entry)));
    }
    if (sheet == InputSheet.ITEMS && InputSheet.CAPACITY.isUsedBy(model)) {
      columns.add(EntryColumns.use("Space"));
    }
    return columns;
  }

  /** Lines need no headings to be typed over, and suit a history of any length. */
  private static List<Column> datedLines(boolean sold) {
    Column.Entry date =
        EntryColumns.entry(
            Kind.PERIOD,
            sold
                ? "The day of the sale, or the first day of its week or month."
                : "A day in the period that you forecast.",
            true,
            List.of());
    Column.Entry units =
        EntryColumns.entry(
            Kind.SIGNED_QUANTITY,
            sold
                ? "Units sold. Negative is a return."
                : "Units that you expect to sell in that period.",
            true,
            List.of());
    return List.of(
        EntryColumns.of(Field.ITEM, true),
        new Column(Label.of(Field.PERIOD.label()), Format.DATE, date),
        new Column(Label.of(Field.DEMAND.label()), Format.EXACT, units));
  }

  private static boolean isEssential(Field field, InputSheet sheet, ModelKind model) {
    if (model == ModelKind.REPLENISHMENT
        && (sheet == InputSheet.ITEMS || sheet == InputSheet.COSTS)) {
      return Set.of(Field.ITEM, Field.ON_HAND, Field.LEAD_TIME, Field.UNIT_COST, Field.ORDER_COST)
          .contains(field);
    }
    return field == sheet.columns().get(0)
        || switch (sheet) {
          case ITEMS, COSTS ->
              field.isEssentialTo(model)
                  || (model == ModelKind.MAKE_OR_BUY
                      && (field == Field.PRODUCTION_RATE || field == Field.MAKE_COST));
          case CAPACITY -> field == Field.APPLIES_TO || field == Field.LIMIT;
          case OPEN_ORDERS, PRICE_BREAKS -> true;
          case SOURCES ->
              field == Field.SUPPLIER || field == Field.UNIT_COST || field == Field.LEAD_TIME;
          case FIRM_ORDERS -> field != Field.SUPPLIER;
          default -> false;
        };
  }
}
