package lotwise.input;

import java.util.List;

/** The rows of the Settings sheet, declared once. */
public enum Setting implements Named {
  MODEL("Model", Kind.CHOICE, "LREPM", "lot-sizing", "Which question this workbook asks."),
  METHOD(
      "Method",
      Kind.CHOICE,
      "LREPM",
      "auto",
      "auto finds the best plan. paper runs the published method instead."),
  TIME_LIMIT(
      "Time limit", Kind.QUANTITY, "LREPM", "60", "Seconds of solving for the whole workbook."),
  TARGET_GAP(
      "Target gap",
      Kind.SHARE,
      "LREPM",
      "0.01%",
      "A plan proven this close to the cheapest counts as optimal."),
  PERIOD_LENGTH(
      "Period length",
      Kind.TEXT,
      "LREPM",
      "from dated headers",
      "A number of days, or day, week, month, quarter or year. Needed to convert days or yearly"
          + " rates."),
  CURRENCY("Currency", Kind.TEXT, "LREPM", "none", "A label for amounts of money, such as EUR."),
  WHOLE_UNITS(
      "Whole units",
      Kind.CHOICE,
      "L",
      "yes for an item whose quantities are all whole",
      "Whether orders must be whole numbers."),
  TRIGGER(
      "Trigger",
      Kind.CHOICE,
      "R",
      "position",
      "position counts what is on order, as an ERP does. crossing orders once when the stock on"
          + " hand falls to the reorder point."),
  HORIZON(
      "Horizon",
      Kind.DURATION,
      "P",
      "the number of periods",
      "How many periods to plan. Needed if Periods is empty."),
  SEQUENCE_RUNS(
      "Sequence runs",
      Kind.CHOICE,
      "M",
      "yes",
      "yes gives a timetable without overlaps. no checks only each machine's total time."),
  DECIMAL_SEPARATOR(
      "Decimal separator",
      Kind.CHOICE,
      "LREPM",
      "found from the workbook",
      "For numbers typed as text that could be read two ways, such as 1,250."),
  DATE_ORDER(
      "Date order",
      Kind.CHOICE,
      "LREPM",
      "found from the workbook",
      "For dates typed as text that could be read two ways: DMY is day first, MDY month first.");

  private final String label;
  private final Kind kind;
  private final String usedBy;
  private final String fallback;
  private final String help;

  Setting(String label, Kind kind, String usedBy, String fallback, String help) {
    this.label = label;
    this.kind = kind;
    this.usedBy = usedBy;
    this.fallback = fallback;
    this.help = help;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public List<String> synonyms() {
    return this == HORIZON
        ? List.of("Planning horizon")
        : this == TARGET_GAP ? List.of("Gap") : List.of();
  }

  public Kind kind() {
    return kind;
  }

  /** What holds when the value is left empty, in words. */
  public String fallback() {
    return fallback;
  }

  public String help() {
    return help;
  }

  public boolean isUsedBy(ModelKind model) {
    return model.isAmong(usedBy);
  }

  public List<String> choices() {
    return switch (this) {
      case MODEL -> ModelKind.labels();
      case METHOD -> List.of("auto", "paper");
      case WHOLE_UNITS, SEQUENCE_RUNS -> List.of("yes", "no");
      case TRIGGER -> List.of("position", "crossing");
      case DECIMAL_SEPARATOR -> List.of("point", "comma");
      case DATE_ORDER -> List.of("DMY", "MDY");
      case TIME_LIMIT, TARGET_GAP, PERIOD_LENGTH, CURRENCY, HORIZON -> List.of();
    };
  }
}
