package lotwise.forecast;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/** The probabilities at which quantiles are learnt, and the distribution that runs through them. */
final class Quantiles {
  /** They are closest where orders are decided: in the upper tail. */
  private static final double[] KNOTS = {
    0.02, 0.1, 0.2, 0.32, 0.44, 0.56, 0.67, 0.76, 0.83, 0.88, 0.92, 0.95, 0.972, 0.987, 0.996
  };

  static final int COUNT = KNOTS.length;

  private static final double[] NORMAL =
      Arrays.stream(KNOTS).map(share -> Math.sqrt(2) * Erf.erfInv(2 * share - 1)).toArray();

  /** Each stretch between two knots becomes this many outcomes. */
  private static final int SLICES = 3;

  /** Past the last knot, the chance that is left is halved this often. */
  private static final int HALVINGS = 4;

  /** Whole units are kept apart if the outcomes span no more of them than this. */
  private static final int MOST_COUNTS = 60;

  private Quantiles() {}

  /** The slope of the pinball loss, for a quantile that lay above or below what came. */
  static float slope(int knot, boolean above) {
    return (float) ((above ? 1 : 0) - KNOTS[knot]);
  }

  static double tail(int knot) {
    return 1 - KNOTS[knot];
  }

  static double normal(int knot) {
    return NORMAL[knot];
  }

  /**
   * Straight lines between the knots, and an exponential tail.
   *
   * @param whole the quantiles are those of a count plus uniform noise of ±0.5, which is rounded
   *     off
   */
  static Distribution through(double[] quantiles, boolean whole) {
    int points = COUNT + 1 + HALVINGS;
    double[] values = new double[points];
    double[] below = new double[points];
    System.arraycopy(quantiles, 0, values, 1, COUNT);
    System.arraycopy(KNOTS, 0, below, 1, COUNT);
    Arrays.sort(values, 1, COUNT + 1);
    values[0] = values[1] - (values[2] - values[1]) * 0.8;
    double halving =
        (values[COUNT] - values[COUNT - 2])
            * Math.log(2)
            / Math.log((1 - KNOTS[COUNT - 3]) / (1 - KNOTS[COUNT - 1]));
    for (int at = COUNT + 1; at < points; at++) {
      values[at] = values[at - 1] + halving;
      below[at] = at == points - 1 ? 1 : (1 + below[at - 1]) / 2;
    }
    return whole && values[points - 1] - Math.max(0, values[0]) <= MOST_COUNTS
        ? counts(values, below)
        : slices(values, below);
  }

  private static Distribution counts(double[] values, double[] below) {
    double first = Math.max(0, Math.rint(values[0]));
    int count = (int) Math.max(0, Math.rint(values[values.length - 1]) - first) + 1;
    double[] outcomes = new double[count];
    double[] chances = new double[count];
    double reached = 0;
    int point = 0;
    for (int at = 0; at < count; at++) {
      outcomes[at] = first + at;
      double edge = outcomes[at] + 0.5;
      while (point < values.length && values[point] <= edge) {
        point++;
      }
      double upTo = point == 0 ? 0 : 1;
      if (point > 0 && point < values.length && at < count - 1) {
        double share = (edge - values[point - 1]) / (values[point] - values[point - 1]);
        upTo = below[point - 1] + share * (below[point] - below[point - 1]);
      }
      chances[at] = upTo - reached;
      reached = upTo;
    }
    return new Distribution(outcomes, chances);
  }

  private static Distribution slices(double[] values, double[] below) {
    double[] outcomes = new double[(values.length - 1) * SLICES];
    double[] chances = new double[outcomes.length];
    for (int at = 0; at < outcomes.length; at++) {
      int from = at / SLICES;
      double share = (at % SLICES + 0.5) / SLICES;
      outcomes[at] = Math.max(0, values[from] + share * (values[from + 1] - values[from]));
      chances[at] = (below[from + 1] - below[from]) / SLICES;
    }
    return new Distribution(outcomes, chances);
  }
}
