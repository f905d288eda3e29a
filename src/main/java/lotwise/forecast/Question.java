package lotwise.forecast;

import lotwise.forecast.Smoothers.Mean;

/**
 * How much will one series sell in some periods from now? It holds the smoothers' plain answer, and
 * the features from which the network corrects it. Quantities are in units of the plain answer's
 * spread, so that a screw and an engine can learn from each other.
 *
 * @param mean the plain answer's mean
 * @param spread its standard deviation
 * @param sales how many of the periods are expected to sell anything
 */
record Question(double mean, double spread, double sales, boolean whole, float[] features) {
  static final int FEATURES = 30;

  /** An error in the level stays for the whole span. This is its variance, as a share of noise. */
  private static final double LEVEL_ERROR = 0.04;

  /** The variance of rounding to whole units. */
  private static final double ROUNDING = 1 / 12.0;

  /** No forecast is surer than this share of a usual sale. */
  private static final double LEAST_SPREAD = 0.01;

  /** Asked before period {@code now}, when the smoothers have seen at least one sale. */
  static Question of(Evidence evidence, int series, Smoothers past, int now, int span) {
    double exposure = evidence.exposure(series, now, span);
    double mean = past.level() * exposure;
    double season = exposure / span;
    double levelError = Math.max(LEVEL_ERROR, 1.0 / (past.age() + 1));
    double variance =
        past.variance() * exposure * Math.sqrt(season) * (1 + levelError * (span - 1));
    boolean whole = evidence.isWhole(series);
    double size = past.of(Mean.SIZE);
    double least = LEAST_SPREAD * size;
    double spread = Math.sqrt(variance + least * least + (whole ? ROUNDING : 0));
    Row row = new Row(past.level(), exposure / spread);
    for (int smoother = 0; smoother < Smoothers.COUNT; smoother++) {
      row.level(past.level(smoother));
    }
    row.level(past.of(Mean.LEVEL_SINCE_LAUNCH));
    row.level(past.last());
    row.level(past.beforeLast());
    row.add(Math.log(mean / spread + 0.05));
    row.add(Math.log(spread) / 2 - 0.5);
    row.add(Math.log(past.level(Smoothers.COUNT - 1) + 0.02) / 2);
    row.add(Math.log(span) - 1);
    row.add(3 * past.of(Mean.QUICK_RATE) - 1.5);
    row.add(3 * past.of(Mean.SLOW_RATE) - 1.5);
    row.add(Math.log1p(past.idle()) - 1);
    row.add(past.idle() * past.of(Mean.SLOW_RATE) / 2);
    row.add(4 / Math.sqrt(past.age()) - 1);
    row.add(size / spread - 1);
    row.add(2 * Math.sqrt(Math.max(0, past.of(Mean.SQUARED_SIZE) / (size * size) - 1)) - 1);
    row.add((past.lastSize() - size) / spread);
    row.add(Math.log(past.peak() / spread + 0.05));
    double noise = past.variance() + least * least;
    row.add(2 * (past.of(Mean.QUICK_VARIANCE) / noise - 1));
    row.add(3 * past.of(Mean.ABSOLUTE_ERROR) / Math.sqrt(noise) - 2);
    row.add(2 * Math.log(season));
    row.add(3 * past.of(Mean.UNKNOWN));
    row.add(Math.log1p(past.unknownRun()));
    addGroupTrend(row, evidence, series, now);
    double sales = span * Math.max(past.of(Mean.QUICK_RATE), past.level() / size);
    return new Question(mean, spread, sales, whole, row.features);
  }

  /**
   * How the series' group has moved of late. Last year's sales are no feature: their seasonal
   * factors come from this year's, and so would give the answer away.
   */
  private static void addGroupTrend(Row row, Evidence evidence, int series, int now) {
    int year = (int) Math.round(evidence.history().year());
    int quarter = Math.max(2, year / 4);
    int month = Math.max(1, year / 13);
    Evidence.Totals group = evidence.group(series);
    boolean alone = group.equals(evidence.own(series));
    row.level(row.level * (alone ? 1 : growth(group, now - quarter, now - month / 2 - 1, now)));
    row.level(row.level * (alone ? 1 : growth(group, now - year, now - quarter / 2, now)));
  }

  /** The later stretch over the earlier one, between 1/3 and 3, and near 1 if little was sold. */
  private static double growth(Evidence.Totals totals, int from, int split, int to) {
    double before = totals.level(from, split, Double.NaN);
    double after = totals.level(split, to, Double.NaN);
    double ballast = (before + after + totals.level(0, to, 0)) / 3;
    return ballast > 0 ? Math.min(3, (after + ballast) / (before + ballast)) : 1;
  }

  /** The plain answer's quantile, in spreads above the mean: a gamma's, by Wilson and Hilferty. */
  double plainQuantile(int knot) {
    // The approximation fails for a gamma that is more skewed than this.
    double variation = Math.min(2, spread / Math.max(mean, 1e-9 * spread));
    double root = 1 - variation * variation / 9 + Quantiles.normal(knot) * variation / 3;
    double standard = (Math.max(0, root * root * root) - 1) / variation;
    double aboveZero =
        Math.max(0, mean / spread + standard * Math.min(1, 2 * Math.sqrt(mean / spread)));
    // A quantile fades to 0 as any sale at all becomes less likely than its tail.
    return aboveZero * Math.min(1, sales / Quantiles.tail(knot)) - mean / spread;
  }

  private static final class Row {
    /** Features level off towards this size, so that one wild sale cannot steer the network. */
    private static final double LIMIT = 4;

    private final float[] features = new float[FEATURES];
    private final double level;
    private final double scale;
    private int count;

    Row(double level, double scale) {
      this.level = level;
      this.scale = scale;
    }

    void add(double value) {
      features[count++] = (float) (value / Math.sqrt(1 + value * value / (LIMIT * LIMIT)));
    }

    /** Another opinion on the level, as its distance from the blend. */
    void level(double other) {
      add((other - level) * scale);
    }
  }
}
