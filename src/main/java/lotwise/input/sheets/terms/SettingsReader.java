package lotwise.input.sheets.terms;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Kind;
import lotwise.input.Message;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Setting;
import lotwise.input.Settings;
import lotwise.input.sheets.meaning.columns.FirstFormat;
import lotwise.input.sheets.meaning.columns.Heading;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.columns.Vocabulary;
import lotwise.input.sheets.meaning.survey.SheetNames;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.time.CalendarCells;
import lotwise.input.sheets.values.Source;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.DateText;
import lotwise.input.text.NumberText;
import lotwise.input.text.Term;
import lotwise.input.text.Units;
import lotwise.input.text.Words;

/** Reads the Settings sheet. */
public final class SettingsReader {
  private static final Vocabulary<Setting> SETTINGS = new Vocabulary<>(List.of(Setting.values()));

  private final Map<Setting, Typed> typed = new EnumMap<>(Setting.class);
  private final Messages messages;

  private record Typed(Cell cell, Heading<Setting> heading) {}

  /** Reads the sheet, but for the rows that these tables of costs have taken. */
  public SettingsReader(SheetNames sheets, List<InputTable> costs, Messages messages) {
    OwnNames names = sheets.names();
    this.messages = messages;
    int nameColumn = -1;
    int valueColumn = -1;
    List<Cell> unknown = new ArrayList<>();
    for (Row row : sheets.settings().stream().flatMap(sheet -> sheet.rows().stream()).toList()) {
      List<Cell> cells = row.filled();
      Cell value =
          cells.stream()
              .skip(1)
              .filter(cell -> Words.same(names.translate(cell.text()), "Value"))
              .findFirst()
              .orElse(null);
      Cell setting =
          cells.stream()
              .filter(cell -> Words.same(names.translate(cell.text()), "Setting"))
              .findFirst()
              .orElse(null);
      if (value != null
          || (setting != null
              && cells.stream().anyMatch(cell -> Words.same(cell.text(), "Value")))) {
        nameColumn = (setting == null ? cells.get(0) : setting).place().column();
        valueColumn = (value == null ? cells.get(0) : value).place().column();
        unknown.clear();
        continue;
      }
      Cell name = nameColumn < 0 ? cells.get(0) : row.cell(nameColumn);
      Cell given = row.cell(valueColumn < 0 ? name.place().column() + 1 : valueColumn);
      if (!name.isBlank()
          && !Values.isBlank(given)
          && !names.isIgnored(name.text())
          && !add(names.translate(name.display()), given)) {
        unknown.add(name);
      }
    }
    costs.stream()
        .flatMap(table -> table.columns().matches().stream())
        .forEach(match -> unknown.remove(match.header().cell()));
    unknown.forEach(this::reportUnknown);
  }

  private boolean add(String name, Cell cell) {
    Heading<Setting> heading = Heading.read(name, SETTINGS, Setting::kind);
    if (heading == null || !heading.unknownUnit().isEmpty() || heading.remarked()) {
      return false;
    }
    Typed earlier = typed.putIfAbsent(heading.name(), new Typed(cell, heading));
    if (earlier != null && !earlier.cell().display().equalsIgnoreCase(cell.display())) {
      messages.error(
          cell.place(),
          heading.name().label()
              + " is "
              + cell.quoted()
              + " here but "
              + earlier.cell().quoted()
              + " in "
              + earlier.cell().place()
              + ". Keep one of them.");
    }
    return true;
  }

  private void reportUnknown(Cell name) {
    String text = Heading.beforeBracket(name.display());
    Optional<Setting> meant =
        SETTINGS.nearMiss(text, setting -> !typed.containsKey(setting) && FirstFormat.has(setting));
    Optional<Field> field =
        Stream.concat(
                Field.ofItems().stream(), Stream.of(Field.JOINT_ORDER_COST, Field.MIN_ORDER_VALUE))
            .filter(known -> known.kind() != Kind.TEXT && Words.same(known.label(), text))
            .findFirst();
    if (meant.isPresent()) {
      messages.error(
          name.place(),
          "there is no setting "
              + name.quoted()
              + ". Did you mean "
              + Texts.quote(meant.get().label())
              + "? "
              + OwnNames.HOW_TO_KEEP);
    } else if (field.isPresent()) {
      messages.error(
          name.place(),
          field.get().label()
              + " is a column, not a setting. Give it on "
              + (Field.ofItems().contains(field.get()) ? "Costs" : "Suppliers")
              + ", in a row with * for all. "
              + OwnNames.HOW_TO_KEEP);
    } else {
      messages.warning(
          name.place(),
          "there is no setting "
              + name.quoted()
              + ", so it has no effect. "
              + OwnNames.HOW_TO_KEEP);
    }
  }

  public boolean gives(Setting setting) {
    return typed.containsKey(setting);
  }

  /** The settings that are choices or labels. They decide how the numbers are read. */
  public Settings words() {
    Map<Setting, Settings.Value> given = new EnumMap<>(Setting.class);
    typed.forEach(
        (setting, entry) -> {
          Cell cell = entry.cell();
          String text =
              setting == Setting.CURRENCY
                  ? cell.display()
                  : setting.kind() == Kind.CHOICE ? choice(setting, cell) : "";
          if (!text.isEmpty()) {
            given.put(setting, new Settings.Value(text, Double.NaN, cell.place()));
          }
        });
    return new Settings(given);
  }

  private String choice(Setting setting, Cell cell) {
    String text =
        switch (cell.display()) {
          case "." -> "point";
          case "," -> "comma";
          case "summed" -> "together";
          default ->
              setting.choices().contains("yes")
                  ? Words.yesOrNo(cell.display()).map(yes -> yes ? "yes" : "no").orElse("")
                  : cell.display();
        };
    Optional<String> choice =
        setting.choices().stream().filter(known -> Words.same(known, text)).findFirst();
    if (choice.isEmpty()) {
      // A row that the first release did not know may be the planner's own.
      messages.add(
          new Message(
              FirstFormat.has(setting) ? Message.Level.ERROR : Message.Level.WARNING,
              cell.place(),
              setting.label()
                  + " is "
                  + cell.quoted()
                  + ". Choose one of: "
                  + String.join(", ", setting.choices())
                  + "."));
    }
    return choice.orElse("");
  }

  /** The setting Period length in days, or NaN. */
  public double periodDays(Values values) {
    Typed entry = typed.get(Setting.PERIOD_LENGTH);
    if (entry == null) {
      return Double.NaN;
    }
    Cell cell = entry.cell();
    double named = Units.days(cell.text());
    if (!Double.isNaN(named)) {
      return named;
    }
    if (cell.kind() != Cell.Kind.NUMBER && !NumberText.parse(cell.text()).isNumber()) {
      messages.error(
          cell.place(),
          "Period length is "
              + cell.quoted()
              + ". Enter a number of days, or day, week, month, quarter or year.");
      return Double.NaN;
    }
    return positive(entry, Kind.DURATION, values.lasting(1));
  }

  /** The settings that are numbers or dates, but for Period length. */
  public Settings numbers(Values checked, ModelKind model) {
    Map<Setting, Settings.Value> given = new EnumMap<>(Setting.class);
    typed.forEach(
        (setting, entry) -> {
          Values values =
              FirstFormat.has(setting) || setting.isUsedBy(model) ? checked : checked.unchecked();
          if (model == ModelKind.LOT_SIZING && isOwnRemark(setting, entry.cell())) {
            values
                .messages()
                .warning(
                    entry.cell().place(),
                    setting.label()
                        + " is "
                        + entry.cell().quoted()
                        + ", so it has no effect. Enter "
                        + (setting == Setting.PLAN_DATE ? "a date" : "a number")
                        + " to use it. "
                        + OwnNames.HOW_TO_KEEP);
            return;
          }
          if (setting == Setting.PLAN_DATE) {
            date(entry, values)
                .ifPresent(
                    day ->
                        given.put(
                            setting,
                            new Settings.Value(day.toString(), Double.NaN, entry.cell().place())));
          }
          double number =
              switch (setting) {
                case TIME_LIMIT -> positive(entry, Kind.DURATION, values.lasting(1.0 / 86_400));
                case HORIZON -> positive(entry, Kind.DURATION, values);
                case FROZEN_PERIODS -> Math.ceil(read(entry, Kind.DURATION, values) - 1e-9);
                case TARGET_GAP, STABILITY -> read(entry, Kind.SHARE, values);
                case LAST_PERIOD_COVERED -> positive(entry, Kind.SHARE, values);
                case BACKTEST ->
                    Words.yesOrNo(entry.cell().text()).equals(Optional.of(false))
                        ? 0
                        : Math.rint(read(entry, Kind.DURATION, values));
                default -> Double.NaN;
              };
          if (!Double.isNaN(number)) {
            given.put(setting, new Settings.Value("", number, entry.cell().place()));
          }
        });
    return new Settings(given);
  }

  /** The first format let planners keep notes under names that have since become settings. */
  private static boolean isOwnRemark(Setting setting, Cell cell) {
    return switch (setting) {
      case PLAN_DATE ->
          CalendarCells.dated(cell, Term.DATE, 0).kind() != Cell.Kind.DATE
              && !DateText.parse(cell.display()).isDate();
      case FROZEN_PERIODS, STABILITY ->
          cell.kind() != Cell.Kind.NUMBER && !NumberText.parse(cell.display()).isNumber();
      default -> false;
    };
  }

  private static Optional<LocalDate> date(Typed entry, Values values) {
    Cell cell = CalendarCells.dated(entry.cell(), Term.DATE, 0);
    if (cell.kind() != Cell.Kind.DATE && !DateText.parse(cell.display()).isDate()) {
      values
          .messages()
          .error(
              cell.place(),
              entry.heading().name().label()
                  + " is "
                  + cell.quoted()
                  + ". Enter a date, such as 2027-01-04.");
    }
    return Optional.ofNullable(values.date(cell));
  }

  private static double positive(Typed entry, Kind kind, Values values) {
    double number = read(entry, kind, values);
    if (number == 0) {
      values
          .messages()
          .error(
              entry.cell().place(),
              entry.heading().name().label()
                  + " is 0. Enter more than 0, or leave the cell empty.");
      return Double.NaN;
    }
    return number;
  }

  private static double read(Typed entry, Kind kind, Values values) {
    Heading<Setting> heading = entry.heading();
    Source source =
        new Source(heading.name().label(), kind, -1, entry.cell().place(), heading.unit(), false);
    return values.number(entry.cell(), source, () -> "");
  }

  public void warnUnused(ModelKind model) {
    typed.forEach(
        (setting, entry) -> {
          if (!setting.isUsedBy(model)) {
            messages.warning(
                entry.cell().place(),
                setting.label()
                    + " is not used by the "
                    + model.label()
                    + " model, so it has no effect.");
          }
        });
  }
}
