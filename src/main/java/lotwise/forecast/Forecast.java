package lotwise.forecast;

/**
 * One series' future. Two distributions are learnt: that of the first period, and that of the total
 * over the span that matters most. Those of other stretches take their shape from these.
 */
public final class Forecast {
  /** How the spread grows with the mean: between that of counts, 0.5, and that of shares, 1. */
  private static final double SPREAD_POWER = 0.75;

  /** The spread, as a share of the mean, of a given figure with no history to judge it by. */
  private static final double UNKNOWN_VARIATION = 0.3;

  /** The history says nothing about the shape of a figure so many times what it leads to expect. */
  private static final double OUT_OF_SCALE = 20;

  private static final Distribution UNKNOWN = unknown();

  private final double[] means;
  private final int span;
  private final Distribution first;
  private final Distribution overSpan;
  private final Lull lull;
  private final double drift;

  /**
   * Takes the array over.
   *
   * @param drift by what share a period's variance grows for each period that it lies ahead
   */
  public Forecast(
      double[] means,
      int span,
      Distribution first,
      Distribution overSpan,
      Lull lull,
      double drift) {
    this.drift = drift;
    this.means = means;
    this.span = span;
    this.first = first;
    this.overSpan = overSpan;
    this.lull = lull;
  }

  static Forecast nothing(int periods) {
    return new Forecast(new double[periods], 1, Distribution.ZERO, Distribution.ZERO, Lull.NONE, 0);
  }

  /** What a period is expected to sell. After the last one, that goes on. */
  public double mean(int period) {
    return means[Math.min(period, means.length - 1)];
  }

  public double mean(int from, int count) {
    double sum = 0;
    for (int period = from; period < from + count; period++) {
      sum += mean(period);
    }
    return sum;
  }

  public Lull lull() {
    return lull;
  }

  /** The total of some periods, as uncertain as it will be just before the first of them. */
  public Distribution total(int from, int count) {
    return around(mean(from, count), count);
  }

  /** One period's sales, as uncertain as they are today. */
  public Distribution seenFromToday(int period) {
    return total(period, 1).widened(Math.sqrt(1 + drift * period));
  }

  /** The total of so many periods, if this is its mean. */
  public Distribution around(double mean, int count) {
    if (mean <= 0) {
      return Distribution.ZERO;
    }
    boolean likeFirst = count * count < span;
    Distribution like = likeFirst ? first : overSpan;
    double longer = likeFirst ? count : (double) count / span;
    double higher = mean / (longer * like.mean());
    if (higher > OUT_OF_SCALE) {
      return UNKNOWN.moved(mean, mean / Math.sqrt(count));
    }
    return longer == 1 && Math.abs(higher - 1) < 1e-9
        ? like
        : like.moved(mean, Math.sqrt(longer) * Math.pow(higher, SPREAD_POWER));
  }

  /** This forecast with other means wherever one is given, that is, not NaN. */
  public Forecast overruledBy(double[] given) {
    double[] merged = means.clone();
    boolean any = false;
    for (int period = 0; period < Math.min(given.length, merged.length); period++) {
      if (!Double.isNaN(given[period])) {
        merged[period] = Math.max(0, given[period]);
        any = true;
      }
    }
    return any ? new Forecast(merged, span, first, overSpan, Lull.NONE, drift) : this;
  }

  private static Distribution unknown() {
    double[] quantiles = new double[Quantiles.COUNT];
    for (int knot = 0; knot < quantiles.length; knot++) {
      quantiles[knot] = 1 + UNKNOWN_VARIATION * Quantiles.normal(knot);
    }
    return Quantiles.through(quantiles, false);
  }
}
