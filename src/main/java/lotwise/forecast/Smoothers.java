package lotwise.forecast;

/**
 * What one series has shown up to some period: exponential smoothers from quick to slow, their
 * blend by recent error (Bates and Granger), and how often and how much it sells. Levels are per
 * unit of seasonal factor.
 */
final class Smoothers {
  static final int COUNT = 7;

  /** The slowest smoother that still forgets. */
  private static final int SLOW = COUNT - 2;

  /** At equal errors each smoother counts this much more than the next quicker one. */
  private static final double CALM = 1.5;

  /** What each smoother keeps of its past in a period. */
  private final double[] keep;

  private final double[] sold = new double[COUNT];
  private final double[] exposure = new double[COUNT];
  private final double[] errors = new double[COUNT];
  private final double[] sums = new double[Mean.ALL.length];
  private final double[] weights = new double[Mean.ALL.length];
  private double level;
  private double last;
  private double beforeLast;
  private double lastSize;
  private double peak;
  private int age;
  private int idle;
  private int unknownRun;

  /** Further means, each of which forgets as fast as one of the smoothers. */
  enum Mean {
    /** The share of periods with a sale. */
    QUICK_RATE(2),
    SLOW_RATE(SLOW),
    /** The variance of one period's error. */
    QUICK_VARIANCE(3),
    SLOW_VARIANCE(SLOW),
    ABSOLUTE_ERROR(SLOW),
    /** The sales of the periods that had any. */
    SIZE(4),
    SQUARED_SIZE(4),
    /** The share of periods that say nothing. */
    UNKNOWN(2),
    LEVEL_SINCE_LAUNCH(COUNT - 1);

    private static final Mean[] ALL = values();

    private final int smoother;

    Mean(int smoother) {
      this.smoother = smoother;
    }
  }

  private Smoothers(double[] keep) {
    this.keep = keep;
  }

  /** Half-lives run from one period to most of a year, but to two years of months. */
  static Smoothers empty(double year) {
    double longest = Math.max(24, 0.75 * year);
    double[] keep = new double[COUNT];
    for (int at = 0; at < COUNT; at++) {
      keep[at] = at > SLOW ? 1 : Math.pow(0.5, 1 / Math.pow(longest, at / (double) SLOW));
    }
    return new Smoothers(keep);
  }

  Smoothers copy() {
    Smoothers copy = new Smoothers(keep);
    System.arraycopy(sold, 0, copy.sold, 0, COUNT);
    System.arraycopy(exposure, 0, copy.exposure, 0, COUNT);
    System.arraycopy(errors, 0, copy.errors, 0, COUNT);
    System.arraycopy(sums, 0, copy.sums, 0, sums.length);
    System.arraycopy(weights, 0, copy.weights, 0, weights.length);
    copy.level = level;
    copy.last = last;
    copy.beforeLast = beforeLast;
    copy.lastSize = lastSize;
    copy.peak = peak;
    copy.age = age;
    copy.idle = idle;
    copy.unknownRun = unknownRun;
    return copy;
  }

  /** Takes in the next period. */
  void add(double sales, double season) {
    boolean isKnown = !Double.isNaN(sales);
    add(Mean.UNKNOWN, isKnown ? 0 : 1, 1);
    unknownRun = isKnown ? 0 : unknownRun + 1;
    if (!isKnown) {
      return;
    }
    if (sales > 0 || age > 0) {
      double error = error(sales, level * season);
      add(Mean.QUICK_VARIANCE, error * error / season, Math.sqrt(season));
      add(Mean.SLOW_VARIANCE, error * error / season, Math.sqrt(season));
      add(Mean.ABSOLUTE_ERROR, Math.abs(error), season);
      add(Mean.LEVEL_SINCE_LAUNCH, sales, season);
      age++;
    }
    add(Mean.QUICK_RATE, sales > 0 ? 1 : 0, 1);
    add(Mean.SLOW_RATE, sales > 0 ? 1 : 0, 1);
    idle = sales > 0 ? 0 : idle + 1;
    beforeLast = last;
    last = sales / season;
    peak = Math.max(keep[SLOW] * peak, last);
    if (sales > 0) {
      lastSize = sales;
      add(Mean.SIZE, sales, 1);
      add(Mean.SQUARED_SIZE, sales * sales, 1);
    }
    smooth(sales, season);
  }

  private void add(Mean mean, double value, double weight) {
    sums[mean.ordinal()] = keep[mean.smoother] * sums[mean.ordinal()] + value;
    weights[mean.ordinal()] = keep[mean.smoother] * weights[mean.ordinal()] + weight;
  }

  /** With nothing before it, the first period is taken to be half off. */
  private double error(double sales, double forecast) {
    return exposure[COUNT - 1] == 0 ? sales / 2 : sales - forecast;
  }

  private void smooth(double sales, double season) {
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < COUNT; at++) {
      double error = error(sales, level(at) * season);
      errors[at] = keep[SLOW - 1] * errors[at] + error * error / season;
      sold[at] = keep[at] * sold[at] + sales;
      exposure[at] = keep[at] * exposure[at] + season;
      least = Math.min(least, errors[at]);
    }
    double total = 0;
    double blend = 0;
    double calm = 1;
    for (int at = 0; at < COUNT; at++) {
      // The eighth power: 9% more squared error halves a smoother's weight.
      double weight = errors[at] > 0 ? least / errors[at] : 1;
      weight *= weight;
      weight *= weight;
      weight *= weight * calm;
      calm *= at < SLOW ? CALM : 1;
      total += weight;
      blend += weight * level(at);
    }
    level = blend / total;
  }

  /** The blend. */
  double level() {
    return level;
  }

  double level(int smoother) {
    return exposure[smoother] > 0 ? sold[smoother] / exposure[smoother] : 0;
  }

  double of(Mean mean) {
    return weights[mean.ordinal()] > 0 ? sums[mean.ordinal()] / weights[mean.ordinal()] : 0;
  }

  double variance() {
    return (of(Mean.QUICK_VARIANCE) + 3 * of(Mean.SLOW_VARIANCE)) / 4;
  }

  double last() {
    return last;
  }

  double beforeLast() {
    return beforeLast;
  }

  double lastSize() {
    return lastSize;
  }

  double peak() {
    return peak;
  }

  /** The known periods from the first sale on. */
  int age() {
    return age;
  }

  /** The known periods since the last sale. */
  int idle() {
    return idle;
  }

  /** The periods since the last one that is known. */
  int unknownRun() {
    return unknownRun;
  }
}
