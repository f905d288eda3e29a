package lotwise.input;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import lotwise.cells.Label;

/**
 * The time axis.
 *
 * @param boundaries each period's first day and the day after the last, or empty without dates
 * @param days the length of a period, or NaN if it is not known
 */
public record Periods(List<Label> labels, List<LocalDate> boundaries, double days) {
  public static final double YEAR = 365;
  public static final double MONTH = YEAR / 12;
  public static final double WEEK = 7;

  /** P1, P2 and so on. */
  public static Periods numbered(int count) {
    return new Periods(
        IntStream.rangeClosed(1, count).mapToObj(number -> Label.of("P" + number)).toList(),
        List.of(),
        Double.NaN);
  }

  public int count() {
    return labels.size();
  }

  public Label label(int period) {
    return labels.get(period);
  }

  public String name(int period) {
    return labels.get(period).text();
  }

  /** One period's name, or the first and the last. */
  public String span(int first, int last) {
    return first == last ? name(first) : name(first) + " to " + name(last);
  }

  /** Whether the periods are dated but of no one length, as with weeks followed by months. */
  public boolean isUneven() {
    IntSummaryStatistics lengths =
        IntStream.range(0, boundaries.size() - 1).map(this::calendarDays).summaryStatistics();
    // Months and quarters differ by a tenth at most.
    return lengths.getCount() > 1 && lengths.getMax() > 1.15 * lengths.getMin();
  }

  /** The length of a period, or for uneven dates without a set one, their mean. Else NaN. */
  public double usualDays() {
    return Double.isNaN(days) && boundaries.size() > 2
        ? (double) ChronoUnit.DAYS.between(boundaries.get(0), boundaries.get(count())) / count()
        : days;
  }

  /** The days for which rates are charged in one period, or NaN. */
  public double daysOf(int period) {
    return Double.isNaN(days) && boundaries.size() > 2 ? calendarDays(period) : days;
  }

  private int calendarDays(int period) {
    return (int) ChronoUnit.DAYS.between(boundaries.get(period), boundaries.get(period + 1));
  }

  /** These dated periods from one of them on. */
  public Periods from(int first) {
    return first == 0
        ? this
        : new Periods(
            labels.subList(first, count()), boundaries.subList(first, boundaries.size()), days);
  }

  public Periods lasting(double length) {
    return new Periods(labels, boundaries, length);
  }

  /** The period that holds this day: -1 before the first, and the count after the last. */
  public int holding(LocalDate day) {
    int found = Collections.binarySearch(boundaries, day);
    return found >= 0 ? found : -found - 2;
  }
}
