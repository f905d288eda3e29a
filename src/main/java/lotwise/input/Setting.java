package lotwise.input;

import static lotwise.input.Declaration.choice;
import static lotwise.input.Declaration.setting;
import static lotwise.input.ModelKind.LOT_SIZING;
import static lotwise.input.ModelKind.MAKE_OR_BUY;
import static lotwise.input.ModelKind.PARTIAL_BACKLOG;
import static lotwise.input.ModelKind.REORDER_POINT;
import static lotwise.input.ModelKind.REPLENISHMENT;

import java.util.List;
import lotwise.input.text.TradeWords;

/** The rows of the Settings sheet, declared once. Their synonyms are {@link TradeWords}. */
public enum Setting implements Named {
  MODEL(
      choice("Model", ModelKind.offered())
          .usedByAll()
          .ifEmpty("lot-sizing")
          .help("Which question this workbook asks.")),
  METHOD(
      choice("Method", List.of(Choice.Method.values()))
          .usedByAll()
          .ifEmpty("auto")
          .help("auto finds the best plan. paper runs the published method instead.")),
  TIME_LIMIT(
      setting("Time limit", Kind.QUANTITY)
          .usedByAll()
          .ifEmpty("60")
          .help("Seconds of solving for the whole workbook.")),
  TARGET_GAP(
      setting("Target gap", Kind.SHARE)
          .usedByAll()
          .ifEmpty("0.01%")
          .help("A plan proven this close to the cheapest counts as optimal.")),
  PERIOD_LENGTH(
      setting("Period length", Kind.TEXT)
          .usedByAll()
          .ifEmpty("from dated headers")
          .help(
              "A number of days, or day, week, month, quarter or year. Needed to convert days or"
                  + " yearly rates.")),
  CURRENCY(
      setting("Currency", Kind.TEXT)
          .usedByAll()
          .ifEmpty("none")
          .help("A label for amounts of money, such as EUR.")),
  LOCATIONS(
      choice("Locations", List.of(Choice.Locations.values()))
          .usedByAll()
          .ifEmpty("together")
          .help("together sums the rows of a Location column. apart plans each location's stock.")),
  WHOLE_UNITS(
      choice("Whole units", List.of(Choice.YesNo.values()))
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .ifEmpty("yes for an item whose quantities are all whole")
          .help("Whether orders must be whole numbers.")),
  TRIGGER(
      choice("Trigger", List.of(Choice.Trigger.values()))
          .usedBy(REORDER_POINT)
          .ifEmpty("position")
          .help(
              "position counts what is on order, as an ERP does. crossing orders once when the"
                  + " stock on hand falls to the reorder point.")),
  HORIZON(
      setting("Horizon", Kind.DURATION)
          .usedBy(REPLENISHMENT, PARTIAL_BACKLOG)
          .ifEmpty("the number of periods; in replenishment, well past the longest lead time")
          .help("How many periods to plan. Partial-backlog needs it if Periods is empty.")),
  PLAN_DATE(
      setting("Plan date", Kind.PERIOD)
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .ifEmpty("the first period; in replenishment, the day after the history ends")
          .help("The day on which the plan starts. Periods that ended before it are left out.")),
  FROZEN_PERIODS(
      setting("Frozen periods", Kind.DURATION)
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .ifEmpty("0")
          .help(
              "In so many first periods the earlier plan's orders stay, and no new one is"
                  + " placed.")),
  STABILITY(
      setting("Stability", Kind.SHARE)
          .usedBy(LOT_SIZING, REPLENISHMENT)
          .ifEmpty("0%")
          .help(
              "What keeping the earlier plan's orders may cost, as a share of the cost that"
                  + " planning can change. 1% is a good start.")),
  BACKTEST(
      setting("Backtest", Kind.DURATION)
          .usedBy(REPLENISHMENT)
          .ifEmpty("chosen from the length of the history")
          .help("How many past periods to test the method on. 0 skips the test.")),
  LAST_PERIOD_COVERED(
      setting("Last period covered", Kind.SHARE)
          .usedBy(REPLENISHMENT)
          .ifEmpty("found from the dates")
          .help("Rarely needed. The share of the history's last period that its sales cover.")),
  SEQUENCE_RUNS(
      choice("Sequence runs", List.of(Choice.YesNo.values()))
          .usedBy(MAKE_OR_BUY)
          .ifEmpty("yes")
          .help(
              "yes gives a timetable without overlaps. no checks only each machine's total time.")),
  DECIMAL_SEPARATOR(
      choice("Decimal separator", List.of(Choice.Separator.values()))
          .usedByAll()
          .ifEmpty("found from the workbook")
          .help("For numbers typed as text that could be read two ways, such as 1,250.")),
  DATE_ORDER(
      choice("Date order", List.of(Choice.DateOrder.values()))
          .usedByAll()
          .ifEmpty("found from the workbook")
          .help(
              "For dates typed as text that could be read two ways: DMY is day first, MDY month"
                  + " first."));

  @SuppressWarnings("ImmutableEnumChecker") // Its collections are unmodifiable.
  private final Declaration declared;

  Setting(Declaration declared) {
    this.declared = declared;
  }

  @Override
  public String label() {
    return declared.label();
  }

  @Override
  public List<String> synonyms() {
    return TradeWords.of("setting." + name());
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

  /** What holds when the value is left empty, in words. */
  public String fallback() {
    return declared.fallback();
  }

  /** What may be typed, if the setting is one of a list. */
  public List<String> choices() {
    return declared.choices().stream().map(Choice::label).toList();
  }

  List<Choice> options() {
    return declared.choices();
  }
}
