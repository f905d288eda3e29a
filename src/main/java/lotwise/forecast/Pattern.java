package lotwise.forecast;

import java.util.Arrays;
import java.util.Locale;

/** What kind of series this is, in a word. It describes a forecast and never decides one. */
public enum Pattern {
  STEADY,
  SEASONAL,
  RARE,
  NEW,
  DEAD;

  /** Syntetos and Boylan call demand intermittent from 1.32 periods between sales on. */
  private static final double RARE_BELOW = 1 / 1.32;

  /** A series is seasonal if its weeks' or months' factors differ by this much on average. */
  private static final double SEASONAL_FROM = 0.15;

  /** A silence in which this many sales were due is no chance. */
  private static final double MISSED_SALES = 8;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Pattern of(Evidence evidence, int series, Smoothers past) {
    if (past.age() == 0) {
      return DEAD;
    }
    History history = evidence.history();
    long sales = Arrays.stream(history.sales()[series]).filter(sold -> sold > 0).count();
    double rate = (double) sales / (past.age() - past.idle());
    if (past.idle() >= history.year()
        || (past.idle() >= history.year() / 2 && sales > 2 && past.idle() * rate >= MISSED_SALES)) {
      return swing(evidence, series) >= 2 * SEASONAL_FROM && past.idle() < history.year() - 1
          ? SEASONAL
          : DEAD;
    }
    if (history.periods() - history.firstSale(series) <= history.year() / 4) {
      return NEW;
    }
    if ((double) sales / past.age() < RARE_BELOW) {
      return RARE;
    }
    return swing(evidence, series) >= SEASONAL_FROM ? SEASONAL : STEADY;
  }

  private static double swing(Evidence evidence, int series) {
    int week = evidence.history().week();
    int weeks = evidence.history().periods() / week;
    double sum = 0;
    for (int at = 0; at < weeks; at++) {
      sum += Math.abs(evidence.exposure(series, at * week, week) / week - 1);
    }
    return sum / Math.max(1, weeks);
  }
}
