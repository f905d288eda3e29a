package lotwise.input.sheets.demand;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import java.util.TreeSet;
import lotwise.input.Periods;
import lotwise.input.sheets.time.Axis;

/**
 * How sales spread over the days of the week, so that Monday and Tuesday are known for their share.
 */
final class Weekdays {
  /** With fewer weeks than this, a day without sales is more likely chance than a closed day. */
  private static final int FEWEST_WEEKS = 3;

  private final Periods periods;
  private final TreeSet<LocalDate> dates = new TreeSet<>();
  private final double[] weights = new double[DayOfWeek.values().length];

  /**
   * Whether the dates are single days or weeks inside longer periods, and not one for each period.
   */
  private final boolean lines;

  private final boolean weeklyLines;

  Weekdays(Axis axis, double[] soldByCell, Optional<LocalDate> before) {
    this.periods = axis.periods();
    for (int cell = 0; cell < soldByCell.length; cell++) {
      LocalDate date = axis.dates().get(cell);
      if (before.isEmpty() || date.isBefore(before.get())) {
        dates.add(date);
        weights[date.getDayOfWeek().ordinal()] += soldByCell[cell];
      }
    }
    boolean oneWeekday = dates.stream().map(LocalDate::getDayOfWeek).distinct().count() == 1;
    boolean oneEach = dates.stream().map(periods::holding).distinct().count() == dates.size();
    boolean monthly =
        dates.stream().map(LocalDate::getDayOfMonth).distinct().count() == 1
            || dates.stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth());
    this.lines = !oneEach || !(oneWeekday || monthly || periods.days() < Periods.WEEK);
    this.weeklyLines = oneWeekday;
    if (!lines
        || oneWeekday
        || ChronoUnit.WEEKS.between(dates.first(), dates.last()) < FEWEST_WEEKS
        || Arrays.stream(weights).sum() == 0) {
      Arrays.fill(weights, 1);
      return;
    }
    int[] occurs = new int[weights.length];
    dates
        .first()
        .datesUntil(dates.last().plusDays(1))
        .forEach(day -> occurs[day.getDayOfWeek().ordinal()]++);
    Arrays.setAll(weights, day -> weights[day] / occurs[day]);
  }

  /** The first day that the history covers. */
  LocalDate first() {
    return lines ? dates.first() : periods.boundaries().get(0);
  }

  /** The day after the last that it covers, where its last period ends on this day. */
  LocalDate end(LocalDate lastEnd) {
    LocalDate next = lines ? dates.last().plusDays(weeklyLines ? weights.length : 1) : lastEnd;
    return next.isBefore(lastEnd) ? next : lastEnd;
  }

  /** The share of a period's usual sales that falls on these of its days. */
  double share(LocalDate from, LocalDate until, int period) {
    return weight(from, until)
        / weight(periods.boundaries().get(period), periods.boundaries().get(period + 1));
  }

  private double weight(LocalDate from, LocalDate until) {
    return until.isBefore(from)
        ? 0
        : from.datesUntil(until).mapToDouble(day -> weights[day.getDayOfWeek().ordinal()]).sum();
  }
}
