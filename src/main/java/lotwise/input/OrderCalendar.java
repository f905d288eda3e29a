package lotwise.input;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;

/** Counts lead times on the real calendar of dated periods. */
public final class OrderCalendar {
  private final Periods periods;
  private final List<LocalDate> starts;
  private final Set<LocalDate> holidays;
  private final boolean uneven;

  public OrderCalendar(Periods periods, List<LocalDate> holidays) {
    this.periods = periods;
    this.starts = periods.boundaries();
    this.uneven = periods.isUneven() || Double.isNaN(periods.days());
    this.holidays = Set.copyOf(holidays);
  }

  /**
   * The last day on which to order what is to be there when a period starts.
   *
   * @param placed the period in which the plan places the order
   */
  public LocalDate orderBy(LeadTime lead, int placed, int arrival) {
    return lead.unit() == LeadTime.Unit.PERIODS || arrival >= periods.count()
        ? starts.get(placed)
        : before(starts.get(arrival), lead);
  }

  /** Whether the lead time spans more periods at some times than at others. */
  public boolean varies(LeadTime lead) {
    return !starts.isEmpty()
        && (lead.unit() == LeadTime.Unit.WORKING_DAYS
            || (lead.unit() != LeadTime.Unit.PERIODS && uneven));
  }

  /**
   * For each period's order, the period in which it arrives; the number of periods if that is after
   * the last. The first arrives as early as it can, and from then on no period is left without one.
   * So where a weekend or holiday stretches the lead time, an order's last day may fall before its
   * period.
   */
  public int[] arrivals(LeadTime lead) {
    int count = periods.count();
    int[] earliest = new int[count];
    int arrival = 0;
    for (int period = 0; period < count; period++) {
      while (arrival < count && before(starts.get(arrival), lead).isBefore(starts.get(period))) {
        arrival++;
      }
      earliest[period] = arrival;
    }
    int[] latest = earliest.clone();
    for (int period = count - 2; period >= 0; period--) {
      latest[period] = Math.max(earliest[period], latest[period + 1] - 1);
    }
    int[] arrivals = earliest.clone();
    for (int period = 1; period < count; period++) {
      arrivals[period] = Math.min(latest[period], arrivals[period - 1] + 1);
    }
    return arrivals;
  }

  private LocalDate before(LocalDate day, LeadTime lead) {
    // Whatever is longer than the plan arrives after it, and the calendar need not reach that far.
    long count =
        (long)
            Math.min(
                Math.ceil(lead.amount() - 1e-9),
                ChronoUnit.DAYS.between(starts.get(0), starts.get(periods.count())) + 1.0);
    return switch (lead.unit()) {
      case DAYS, PERIODS -> day.minusDays(count);
      case MONTHS -> day.minusMonths(count);
      case WORKING_DAYS -> workingDaysBefore(day, count);
    };
  }

  private LocalDate workingDaysBefore(LocalDate day, long count) {
    LocalDate earlier = day;
    for (long left = count; left > 0; ) {
      earlier = earlier.minusDays(1);
      boolean weekend =
          earlier.getDayOfWeek() == DayOfWeek.SATURDAY
              || earlier.getDayOfWeek() == DayOfWeek.SUNDAY;
      left -= weekend || holidays.contains(earlier) ? 0 : 1;
    }
    return earlier;
  }
}
