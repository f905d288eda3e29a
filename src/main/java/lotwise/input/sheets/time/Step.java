package lotwise.input.sheets.time;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import lotwise.cells.Label;
import lotwise.input.Periods;

/** A period's length: whole calendar months, or else days. */
record Step(int months, int days) {
  /** Keeps the dates of an absurd Period length inside the calendar. */
  private static final int LONGEST_DAYS = 100_000;

  static Step lasting(double days) {
    double months = days / Periods.MONTH;
    return Math.abs(months - Math.rint(months)) < 1e-6 && months >= 1 && days < LONGEST_DAYS
        ? new Step((int) Math.rint(months), 0)
        : new Step(0, (int) Math.max(1, Math.min(Math.rint(days), LONGEST_DAYS)));
  }

  double length() {
    return months > 0 ? months * Periods.YEAR / 12 : days;
  }

  LocalDate start(LocalDate origin, long period) {
    return months > 0 ? origin.plusMonths(period * months) : origin.plusDays(period * days);
  }

  long period(LocalDate origin, LocalDate day) {
    return months > 0
        ? monthsBetween(origin, day) / months
        : ChronoUnit.DAYS.between(origin, day) / days;
  }

  static long monthsBetween(LocalDate from, LocalDate to) {
    return ChronoUnit.MONTHS.between(YearMonth.from(from), YearMonth.from(to));
  }

  static Label label(LocalDate day, boolean wholeMonth) {
    String month = day.getMonth().name();
    return new Label(
        wholeMonth
            ? month.charAt(0) + month.substring(1, 3).toLowerCase(Locale.ROOT) + " " + day.getYear()
            : day.toString(),
        day,
        wholeMonth);
  }
}
