package lotwise.model.lotsizing.replan;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import lotwise.input.Periods;

/**
 * Where an earlier plan's periods lie among today's: by date where both have dates, else by label.
 */
final class PeriodMatch {
  /** A period that is over. */
  static final int PAST = -1;

  private final int[] today;
  private final int[] earlier;

  PeriodMatch(Periods then, Periods now) {
    boolean dated = !then.boundaries().isEmpty() && !now.boundaries().isEmpty();
    today = dated ? byDate(then, now) : byLabel(then, now);
    earlier = new int[now.count()];
    Arrays.fill(earlier, PAST);
    for (int period = then.count() - 1; period >= 0; period--) {
      if (today[period] != PAST && today[period] < now.count()) {
        earlier[today[period]] = period;
      }
    }
  }

  /**
   * Today's period for an earlier one: {@link #PAST}, or the number of periods if it lies after
   * them.
   */
  int today(int earlierPeriod) {
    return earlierPeriod < today.length ? today[earlierPeriod] : earlier.length;
  }

  /** The earlier plan's period for one of today's, or -1 if it had none. */
  int earlier(int period) {
    return earlier[period];
  }

  /** The last of today's periods that the earlier plan had, or -1 if they share none. */
  int lastShared() {
    return IntStream.range(0, earlier.length)
        .filter(period -> earlier[period] >= 0)
        .max()
        .orElse(-1);
  }

  /** Weeks that start on the Plan date shift by a day each night, so the nearest start counts. */
  private static int[] byDate(Periods then, Periods now) {
    return IntStream.range(0, then.count())
        .map(
            period -> {
              LocalDate start = then.boundaries().get(period);
              int holder = Math.max(0, Math.min(now.count() - 1, now.holding(start)));
              long shorter = Math.min(days(then, period), days(now, holder));
              return now.holding(start.plusDays((shorter - 1) / 2));
            })
        .toArray();
  }

  private static long days(Periods periods, int period) {
    return ChronoUnit.DAYS.between(
        periods.boundaries().get(period), periods.boundaries().get(period + 1));
  }

  private static int[] byLabel(Periods then, Periods now) {
    Map<String, Integer> positions = new HashMap<>();
    IntStream.range(0, now.count())
        .forEach(period -> positions.putIfAbsent(key(now.name(period)), period));
    int[] today = new int[then.count()];
    boolean begun = false;
    for (int period = 0; period < today.length; period++) {
      today[period] = positions.getOrDefault(key(then.name(period)), begun ? now.count() : PAST);
      begun |= today[period] != PAST;
    }
    return today;
  }

  private static String key(String label) {
    return label.toLowerCase(Locale.ROOT).replace(" ", "");
  }
}
