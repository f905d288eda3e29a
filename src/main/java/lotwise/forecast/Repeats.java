package lotwise.forecast;

import java.util.List;

/**
 * How far sales stray from what was expected in the same way in each cycle. The covariance between
 * cycles is signal and their difference is noise. A factor is the other cycles' deviation, shrunk
 * by signal over signal and noise, as in Bühlmann's credibility.
 */
final class Repeats {
  /** A signal counts from this many standard errors on, since thousands of series are tried. */
  private static final double SIGNIFICANT = 3;

  /** Less than this was expected only through rounding. */
  private static final double NOTHING = 1e-9;

  /** With fewer periods that were seen twice, the noise is unknown. */
  private static final int FEWEST_PAIRS = 6;

  /** The noise assumed until then, as a multiple of what the series' own noise explains. */
  private static final double UNKNOWN_NOISE = 4;

  private final double[] actual;
  private final double[] expected;
  private final double[] otherActual;
  private final double[] otherExpected;
  private final double signal;
  private final double signalError;
  private final double noise;

  Repeats(double[] actual, double[] expected, Cycle cycle, int periods) {
    this.actual = actual;
    this.expected = expected;
    otherActual = cycle.elsewhere(actual, periods);
    otherExpected = cycle.elsewhere(expected, periods);
    int pairs = 0;
    int idle = 0;
    double weights = 0;
    double products = 0;
    double differences = 0;
    double chance = 0;
    for (int period = 0; period < actual.length; period++) {
      if (expected[period] > NOTHING && otherExpected[period] > NOTHING) {
        double here = actual[period] / expected[period] - 1;
        double there = otherActual[period] / otherExpected[period] - 1;
        double weight = 1 / (1 / expected[period] + 1 / otherExpected[period]);
        pairs++;
        idle += actual[period] == 0 ? 1 : 0;
        weights += weight;
        products += weight * here * there;
        differences += weight * (here - there) * (here - there);
        chance += weight * weight / (expected[period] * otherExpected[period]);
      }
    }
    boolean known = pairs >= FEWEST_PAIRS;
    // Two cycles without a sale agree perfectly, and prove nothing.
    noise = known ? Math.max(differences, idle + NOTHING) / pairs : UNKNOWN_NOISE;
    signal = known ? products / weights : 0;
    // Each pair is met from both ends, and blurring repeats a drifting level's chance likeness.
    signalError =
        known
            ? noise * Math.sqrt(2 * chance * (1 + cycle.reach())) / weights
            : Double.POSITIVE_INFINITY;
  }

  /** The signal that the units of a tier show on average, which is each one's prior. */
  static double sharedSignal(List<Repeats> units) {
    double weights = 0;
    double sum = 0;
    int count = 0;
    for (Repeats unit : units) {
      if (Double.isFinite(unit.signalError)) {
        // Not the inverse variance: a few units without noise would speak for all.
        double weight = 1 / (unit.signalError + 0.01);
        weights += weight;
        sum += weight * unit.signal;
        count++;
      }
    }
    return count < 2 ? 0 : Math.max(0, significant(sum / weights, Math.sqrt(count) / weights));
  }

  double[] factors(double sharedSignal) {
    return shrunk(sharedSignal + significant(signal - sharedSignal, signalError), false);
  }

  /** For many series together, which also show the part of a cycle that was seen only once. */
  double[] factorsOfCrowd() {
    double weights = 0;
    double beyondNoise = 0;
    for (int period = 0; period < actual.length; period++) {
      if (expected[period] > NOTHING) {
        double deviation = actual[period] / expected[period] - 1;
        weights += expected[period];
        beyondNoise += expected[period] * deviation * deviation - noise;
      }
    }
    return shrunk(weights > 0 ? beyondNoise / weights : 0, true);
  }

  private double[] shrunk(double trusted, boolean ownCycleIfAlone) {
    double[] factors = new double[otherActual.length];
    for (int period = 0; period < factors.length; period++) {
      double seen = otherActual[period];
      double usual = otherExpected[period];
      if (ownCycleIfAlone && period < actual.length && usual < expected[period] / 2) {
        seen += actual[period];
        usual += expected[period];
      }
      factors[period] = trusted > 0 ? 1 + (seen - usual) / (usual + noise / trusted) : 1;
    }
    return factors;
  }

  /** Breiman's garrote: 0 within the noise, and nearly the estimate far beyond it. */
  private static double significant(double estimate, double error) {
    double threshold = SIGNIFICANT * error;
    return Math.abs(estimate) > threshold ? estimate - threshold * threshold / estimate : 0;
  }
}
