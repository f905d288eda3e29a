package lotwise.input.sheets.time;

import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lotwise.cells.Cell;
import lotwise.cells.Label;
import lotwise.cells.Place;
import lotwise.cells.SizeLimits;
import lotwise.cells.Texts;
import lotwise.input.Messages;
import lotwise.input.Periods;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.DateText;

/** Orders dated periods, and finds how long they are. */
final class DatedAxis {
  private static final int SURE_RHYTHM = 5;

  private DatedAxis() {}

  /** Each cell's date, or nothing unless all are dates. */
  static List<LocalDate> datesOf(List<Cell> cells, Values values) {
    List<DateText> texts =
        cells.stream()
            .filter(cell -> cell.kind() != Cell.Kind.DATE)
            .map(cell -> DateText.parse(cell.display()))
            .toList();
    if (!texts.stream().allMatch(DateText::isDate)) {
      if (texts.stream().filter(text -> !text.isDate() || text.doubtful()).count() * 2
          < cells.size()) {
        cells.stream()
            .filter(
                cell -> cell.kind() != Cell.Kind.DATE && !DateText.parse(cell.display()).isDate())
            .forEach(
                cell ->
                    values
                        .messages()
                        .error(
                            cell.place(),
                            "the period "
                                + cell.quoted()
                                + " is not a date, as the others are. Enter a date."));
      }
      return List.of();
    }
    List<LocalDate> dates = cells.stream().map(values::date).filter(Objects::nonNull).toList();
    if (dates.size() < cells.size()) {
      return List.of();
    }
    if (!texts.isEmpty() && texts.stream().allMatch(DateText::doubtful)) {
      // Jan 4, Jan 11 are days without a year, and only Jan 27, Feb 27 are months.
      TreeSet<LocalDate> sorted = new TreeSet<>(dates);
      return Step.monthsBetween(sorted.first(), sorted.last()) < 2L * sorted.size()
          ? dates
          : List.of();
    }
    return dates;
  }

  /** Whether these are single days, as opposed to dates that each stand for a longer period. */
  static boolean needsWeeks(List<Cell> cells, List<LocalDate> dates, boolean listed) {
    List<LocalDate> sorted = List.copyOf(new TreeSet<>(dates));
    Step step = ownStep(sorted, DateText.parse(cells.get(0).text()).months());
    long spanned = step.period(sorted.get(0), sorted.get(sorted.size() - 1)) + 1;
    // A few lines may lie ten days, or two weeks, apart by chance.
    boolean chance =
        listed
            && step.months() == 0
            && step.days() != Periods.WEEK
            && (spanned > sorted.size() || sorted.size() < SURE_RHYTHM);
    return chance || (step.length() < Periods.WEEK && (listed || spanned > sorted.size()));
  }

  /** Lines are summed into the Period length, however far apart their dates happen to lie. */
  static Axis of(
      List<Cell> cells, List<LocalDate> dates, boolean listed, boolean lines, Values values) {
    List<LocalDate> sorted = List.copyOf(new TreeSet<>(dates));
    Place place = cells.get(0).place();
    Step step = ownStep(sorted, DateText.parse(cells.get(0).text()).months());
    LocalDate origin = origin(sorted.get(0), step);
    double set = values.periodDays();
    if (!Double.isNaN(set) && set == Math.rint(set) && sorted.size() == 1 && !lines) {
      step = new Step(0, (int) Math.min(set, 100_000));
    } else if (!Double.isNaN(set)
        && (listed || sorted.size() == 1)
        && (lines || set > 1.1 * step.length())) {
      // Dated transactions are summed into the periods that the planner asked for.
      step = Step.lasting(set);
      LocalDate first = sorted.get(0);
      origin =
          step.months() > 0
              ? first
                  .withDayOfMonth(1)
                  .minusMonths((first.getMonthValue() - 1) % Math.min(12, step.months()))
              : step.days() == 7 ? first.with(DayOfWeek.MONDAY) : first;
    }
    long count = step.period(origin, sorted.get(sorted.size() - 1)) + 1;
    if (!listed && count > sorted.size() && (step.length() < 7 || count > 1.5 * sorted.size())) {
      return uneven(cells, dates, sorted, values);
    }
    SizeLimits.checkPeriods(count);
    if (sorted.size() > 1 && Math.abs(set / step.length() - 1) > 0.1) {
      values
          .messages()
          .error(
              place,
              "these dates are "
                  + Texts.amount(step.length())
                  + " days apart, but the setting Period length is "
                  + Texts.amount(set)
                  + " days. Empty the setting, or correct the dates.");
    }
    boolean unknown = sorted.size() == 1 && step.months() == 0;
    return regular(
        cells,
        dates,
        step,
        origin,
        (int) count,
        !Double.isNaN(set) || unknown ? set : step.length(),
        listed,
        values.messages());
  }

  private static Axis regular(
      List<Cell> cells,
      List<LocalDate> dates,
      Step step,
      LocalDate origin,
      int count,
      double days,
      boolean listed,
      Messages messages) {
    List<LocalDate> boundaries =
        IntStream.rangeClosed(0, count).mapToObj(period -> step.start(origin, period)).toList();
    int[] periodOf = dates.stream().mapToInt(date -> (int) step.period(origin, date)).toArray();
    Label[] labels = new Label[count];
    Arrays.setAll(labels, period -> Step.label(boundaries.get(period), step.months() > 0));
    // A planner's own labels stay, as long as they alone would give these same periods again.
    boolean oneEach =
        Arrays.stream(periodOf).distinct().count() == cells.size() && cells.size() == count;
    for (int at = 0; at < cells.size() && oneEach; at++) {
      boolean fits = !listed || dates.get(at).equals(boundaries.get(periodOf[at]));
      labels[periodOf[at]] =
          cells.get(at).kind() == Cell.Kind.TEXT && fits
              ? Label.of(cells.get(at).text())
              : labels[periodOf[at]];
    }
    Periods periods = new Periods(List.of(labels), boundaries, days);
    Axis.reportGaps(periods, periodOf, cells.get(0).place(), listed, messages);
    return new Axis(periods, periodOf, dates);
  }

  /** Working days, or weeks followed by months: each column is a period, of no one length. */
  private static Axis uneven(
      List<Cell> cells, List<LocalDate> dates, List<LocalDate> sorted, Values values) {
    values
        .messages()
        .warning(
            cells.get(0).place(),
            "these dates are not evenly spaced. Each counts as one period, however long it is, so"
                + " costs and lead times per period apply alike to all. Lot-sizing counts lead"
                + " times in days, and rates per year, by the calendar.");
    List<LocalDate> boundaries = new ArrayList<>(sorted);
    LocalDate last = sorted.get(sorted.size() - 1);
    boundaries.add(last.plusDays(ChronoUnit.DAYS.between(sorted.get(sorted.size() - 2), last)));
    return new Axis(
        new Periods(
            sorted.stream().map(date -> Step.label(date, false)).toList(),
            boundaries,
            values.periodDays()),
        dates.stream().mapToInt(date -> Collections.binarySearch(sorted, date)).toArray(),
        dates);
  }

  /** The last day of a quarter or year stands for the one that it ends. */
  private static LocalDate origin(LocalDate first, Step step) {
    if (step.months() == 0) {
      return first;
    }
    return first.withDayOfMonth(1).minusMonths(isMonthEnd(first) ? step.months() - 1 : 0);
  }

  private static Step ownStep(List<LocalDate> sorted, int monthsNamed) {
    if (sorted.size() == 1) {
      return new Step(monthsNamed, 1);
    }
    long days = 0;
    long months = 0;
    boolean consecutiveMonths = true;
    for (int at = 1; at < sorted.size(); at++) {
      long apart = ChronoUnit.DAYS.between(sorted.get(at - 1), sorted.get(at));
      long monthsApart = Step.monthsBetween(sorted.get(at - 1), sorted.get(at));
      days = gcd(days, apart);
      months = gcd(months, monthsApart);
      consecutiveMonths &= monthsApart == 1 && apart > 14;
    }
    boolean sameDay =
        sorted.stream().map(LocalDate::getDayOfMonth).distinct().count() == 1
            || sorted.stream().allMatch(DatedAxis::isMonthEnd);
    if (sameDay) {
      return new Step(monthsNamed == 1 && months % 3 != 0 ? 1 : (int) months, 0);
    }
    return consecutiveMonths && days != 28 ? new Step(1, 0) : new Step(0, (int) days);
  }

  private static boolean isMonthEnd(LocalDate day) {
    return day.getDayOfMonth() == day.lengthOfMonth();
  }

  private static long gcd(long one, long other) {
    return BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).longValue();
  }
}
