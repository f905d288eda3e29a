package lotwise.generated;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.ModelKind;
import lotwise.input.Setting;

/** Writes docs/fields.md from the declarations. */
final class FieldReference {
  private FieldReference() {}

  static String markdown() {
    StringBuilder page =
        new StringBuilder(
            """
            # Sheets, settings and fields

            This page is generated from the declarations in `lotwise.input`. [Reading workbooks](reading.md)
            has the rules that hold on every sheet.

            ## Sheets

            | Sheet | Holds | Models | Also read as |
            |---|---|---|---|
            """);
    for (InputSheet sheet : InputSheet.values()) {
      row(
          page,
          sheet.label(),
          sheet.help(),
          models(sheet::isUsedBy),
          String.join(", ", sheet.synonyms()));
    }
    page.append(
        "\n"
            + "## Settings\n\n"
            + "| Setting | Meaning | Choices | If left empty | Models |\n"
            + "|---|---|---|---|---|\n");
    for (Setting setting : Setting.values()) {
      row(
          page,
          setting.label(),
          setting.help(),
          String.join(", ", setting.choices()),
          setting.fallback(),
          models(setting::isUsedBy));
    }
    for (InputSheet sheet :
        EnumSet.complementOf(EnumSet.of(InputSheet.SETTINGS, InputSheet.SALES_HISTORY))) {
      page.append(
          "\n## "
              + sheet.label()
              + "\n\n"
              + remark(sheet)
              + "| Column | Meaning | Holds | Models | Also read as |\n|---|---|---|---|---|\n");
      for (Field field :
          sheet == InputSheet.PERIODS ? List.of(Field.PERIOD, Field.DEMAND) : sheet.columns()) {
        if (field != Field.ITEM || sheet == InputSheet.ITEMS) {
          row(
              page,
              field.label(),
              field.help(),
              field.kind().description(),
              models(model -> field.isUsedBy(model) && sheet.isUsedBy(model)),
              String.join(", ", field.synonyms()));
        }
      }
    }
    page.append(
        "\n## Columns of exports\n\nThese help to read the other columns.\n\n"
            + "| Column | Meaning |\n|---|---|\n");
    Field.aids().forEach(field -> row(page, field.label(), field.help()));
    return page.toString();
  }

  private static String remark(InputSheet sheet) {
    return switch (sheet) {
      case ITEMS ->
          "Any column of Items or Costs may stand on either sheet, or beside the demand on"
              + " Periods.\n"
              + "A resource on Capacity adds two more: its name, for the use per unit, and its name"
              + " with `per order`.\n\n";
      case PERIODS ->
          "`Item` and one column for each period; or `Period` and one column for each item; or the"
              + " long form,\n"
              + "with `Item` and these two columns.\n\n";
      case COSTS, OPEN_ORDERS, PRICE_BREAKS, STOCKOUTS -> "`Item`, and:\n\n";
      default -> "";
    };
  }

  private static String models(Predicate<ModelKind> uses) {
    List<String> labels =
        Arrays.stream(ModelKind.values()).filter(uses).map(ModelKind::label).toList();
    return labels.size() == ModelKind.values().length ? "all" : String.join(", ", labels);
  }

  private static void row(StringBuilder page, String name, String... cells) {
    page.append("| `" + name + "` | " + String.join(" | ", cells).replace("*", "`*`") + " |\n");
  }
}
