package lotwise.input.sheets.time;

import java.time.LocalDate;
import java.util.Optional;
import lotwise.cells.Place;
import lotwise.input.Messages;
import lotwise.input.Periods;
import lotwise.input.Setting;
import lotwise.input.Settings;

/** The setting Plan date, for periods that the planner has given. */
public final class PlanDate {
  private PlanDate() {}

  /** How many of the periods ended before it, which the plan then leaves out. */
  public static int periodsOver(Periods periods, Settings settings, Messages messages) {
    Optional<LocalDate> day = settings.planDate();
    if (day.isEmpty() || periods.count() == 0) {
      return 0;
    }
    Place place = settings.place(Setting.PLAN_DATE);
    if (periods.boundaries().isEmpty()) {
      messages.warning(
          place,
          "Plan date has no effect, because the periods have no dates. Head them with dates, or"
              + " delete those that are over.");
      return 0;
    }
    int over = Math.max(0, periods.holding(day.get()));
    if (over == periods.count()) {
      messages.error(
          place,
          "Plan date is "
              + day.get()
              + ", after the last period, "
              + periods.name(over - 1)
              + ". Add the periods to plan, or correct the date.");
      return 0;
    }
    if (over > 0) {
      messages.note(
          place,
          "the plan starts in "
              + periods.name(over)
              + ". It leaves out "
              + periods.span(0, over - 1)
              + ", which ended before the Plan date, with any demand there.");
    }
    return over;
  }
}
