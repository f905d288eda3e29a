package lotwise.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lotwise.cells.Label;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.Setting;
import lotwise.input.Settings;
import lotwise.input.text.Units;
import lotwise.report.Column;
import lotwise.report.Format;
import lotwise.report.Look;
import lotwise.report.Table;

/** Makes the columns that planners fill in from the field declarations. */
final class EntryColumns {
  private EntryColumns() {}

  static Column of(Field field, boolean essential) {
    List<String> choices =
        field == Field.APPLIES_TO ? List.of("stock", "orders") : List.of("yes", "no");

    Format format =
        field.kind().isShare()
            ? Format.PERCENT
            : switch (field.kind()) {
              case TEXT, CHOICE, YES_NO -> Format.TEXT;
              // Not forced to text, so that a date can be typed.
              case PERIOD -> Format.PROSE;
              default -> Format.EXACT;
            };
    return new Column(
        Label.of(field.label()), format, entry(field.kind(), field.help(), essential, choices));
  }

  static Column use(String name) {
    return new Column(
        Label.of(name),
        Format.EXACT,
        entry(
            Kind.AMOUNT,
            "This item's use of the resource of that name on Capacity. Empty is 0.",
            false,
            List.of()));
  }

  static Column.Entry entry(Kind kind, String help, boolean essential, List<String> choices) {
    Column.Rule rule =
        switch (kind) {
          case TEXT, PERIOD -> Column.Rule.ANYTHING;
          case YES_NO, CHOICE -> Column.Rule.CHOICE;
          case SIGNED_QUANTITY, NUMBER -> Column.Rule.NUMBER;
          case SHARE -> Column.Rule.SHARE;
          case WHOLE,
              QUANTITY,
              AMOUNT,
              MONEY,
              MONEY_PER_PERIOD,
              QUANTITY_PER_PERIOD,
              DURATION,
              SHARE_PER_YEAR ->
              Column.Rule.NOT_NEGATIVE;
        };
    return new Column.Entry(
        help, essential, rule, rule == Column.Rule.CHOICE ? choices : List.of());
  }

  /** The Settings sheet: every setting that the model uses or that was given. */
  static Table settings(Settings settings) {
    List<Setting> shown =
        Arrays.stream(Setting.values())
            .filter(
                setting ->
                    setting.isUsedBy(settings.model()) || settings.given().containsKey(setting))
            .toList();
    List<Table.Extra> rules = new ArrayList<>();
    for (Setting setting : shown) {
      rules.add(
          new Table.Extra(
              rules.size(),
              1,
              entry(setting.kind(), setting.help(), false, setting.choices()),
              null));
    }
    List<Column> columns =
        List.of(
            new Column(
                Label.of("Setting"),
                Format.TEXT,
                entry(Kind.TEXT, "The setting's name.", false, List.of())),
            Column.text("Value"),
            Column.prose("If left empty"),
            Column.prose("What it means"));
    return Table.of(
            InputSheet.SETTINGS.label(),
            columns,
            shown,
            (setting, cells) -> {
              double number = settings.number(setting, Double.NaN);
              cells.text(setting.label());
              if (Double.isNaN(number) && settings.text(setting).isEmpty()) {
                cells.look(Look.CAUTION).blank();
              } else if (Double.isNaN(number)) {
                cells.look(Look.CAUTION).text(settings.text(setting));
              } else if (setting == Setting.PERIOD_LENGTH && !lengthInWords(number).isEmpty()) {
                cells.look(Look.CAUTION).text(lengthInWords(number));
              } else {
                cells
                    .look(Look.CAUTION)
                    .format(
                        setting.kind().isShare() && number >= 1e-4 ? Format.PERCENT : Format.EXACT)
                    .number(number);
              }
              cells.look(Look.MUTED).text(setting.fallback()).look(Look.MUTED).text(setting.help());
            })
        .with(rules);
  }

  private static String lengthInWords(double days) {
    return Stream.of("day", "week", "month", "quarter", "year")
        .filter(word -> Units.days(word) == days)
        .findFirst()
        .orElse("");
  }
}
