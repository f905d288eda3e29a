package lotwise.input.sheets.time;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import lotwise.input.Periods;
import lotwise.input.text.DateText;

/** A bare number under Week or Month is the calendar's: 12 is W12, not the twelfth column. */
final class CalendarNumbers {
  private static final int WEEKS = 53;
  private static final int MONTHS = 12;

  private CalendarNumbers() {}

  /**
   * Empty where the periods have no calendar, so that the number is a position.
   *
   * @param unitDays the unit of time that the heading names, or NaN
   */
  static Optional<When> find(int number, double unitDays, Periods periods) {
    boolean week = unitDays == Periods.WEEK;
    int perYear = week ? WEEKS : MONTHS;
    if ((!week && unitDays != Periods.MONTH) || number < 1 || number > perYear) {
      return Optional.empty();
    }
    return periods.boundaries().isEmpty()
        ? amongLabels(number, perYear, periods)
        : Optional.of(amongDates(number, week, periods));
  }

  private static Optional<When> amongLabels(int number, int perYear, Periods periods) {
    List<Integer> numbers = periods.labels().stream().map(label -> numberOf(label.text())).toList();
    if (numbers.contains(0)) {
      return Optional.empty();
    }
    if (numbers.contains(number)) {
      return Optional.of(When.among(numbers.indexOf(number), numbers.size()));
    }
    int before = Math.floorMod(numbers.get(0) - number, perYear);
    int after = Math.floorMod(number - numbers.get(numbers.size() - 1), perYear);
    // Periods that are counted from 1 have nothing before them.
    return Optional.of(numbers.get(0) > 1 && before < after ? When.BEFORE : When.AFTER);
  }

  /** The number in a label such as W12 or Dec, or 0. */
  private static int numberOf(String label) {
    return label.matches("\\D*\\d{1,3}")
        ? Integer.parseInt(label.replaceAll("\\D", ""))
        : LabelledAxis.month(label);
  }

  /** In the first year in which it falls inside the plan, or else the year that comes nearest. */
  private static When amongDates(int number, boolean week, Periods periods) {
    LocalDate start = periods.boundaries().get(0);
    LocalDate end = periods.boundaries().get(periods.count());
    long daysBefore = Long.MAX_VALUE;
    for (int year = start.getYear() - 1; year <= end.getYear() + 1; year++) {
      LocalDate first = week ? DateText.monday(year, number) : DateText.day(year, number, 1);
      if (first == null) {
        continue;
      }
      LocalDate next = week ? first.plusWeeks(1) : first.plusMonths(1);
      if (!next.isAfter(start)) {
        daysBefore = ChronoUnit.DAYS.between(next, start);
      } else if (first.isBefore(end)) {
        return When.among(Math.max(0, periods.holding(first)), periods.count());
      } else {
        return daysBefore < ChronoUnit.DAYS.between(end, first) ? When.BEFORE : When.AFTER;
      }
    }
    return When.BEFORE;
  }
}
