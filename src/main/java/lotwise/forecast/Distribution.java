package lotwise.forecast;

/** An uncertain quantity, as outcomes in rising order and their chances. */
public final class Distribution {
  public static final Distribution ZERO = new Distribution(new double[] {0}, new double[] {1});

  /** A quantity is rare if it is above 0 with less than this chance. */
  private static final double RARE = 0.5;

  /** Beyond this chance, more of a rare quantity means larger sizes. */
  private static final double MOST_OFTEN = 0.7;

  private final double[] outcomes;
  private final double[] chances;
  private final double mean;

  /** Takes the arrays over. The chances sum to 1. */
  public Distribution(double[] outcomes, double[] chances) {
    this.outcomes = outcomes;
    this.chances = chances;
    double sum = 0;
    for (int at = 0; at < outcomes.length; at++) {
      sum += outcomes[at] * chances[at];
    }
    mean = sum;
  }

  public int size() {
    return outcomes.length;
  }

  public double outcome(int at) {
    return outcomes[at];
  }

  public double chance(int at) {
    return chances[at];
  }

  public double mean() {
    return mean;
  }

  public double variance() {
    double sum = 0;
    for (int at = 0; at < outcomes.length; at++) {
      sum += chances[at] * (outcomes[at] - mean) * (outcomes[at] - mean);
    }
    return sum;
  }

  /** The least outcome that is not passed with this probability. */
  public double quantile(double probability) {
    double reached = 0;
    for (int at = 0; at < outcomes.length - 1; at++) {
      reached += chances[at];
      if (reached >= probability) {
        return outcomes[at];
      }
    }
    return outcomes[outcomes.length - 1];
  }

  /** The loss function: by how much the quantity is expected to pass this level. */
  public double excessOver(double level) {
    double sum = 0;
    for (int at = outcomes.length - 1; at >= 0 && outcomes[at] > level; at--) {
      sum += chances[at] * (outcomes[at] - level);
    }
    return sum;
  }

  /** The loss function at evenly spaced levels, in one sweep. */
  public double[] excessOver(double lowest, double step, int levels) {
    double[] excess = new double[levels];
    double chance = 0;
    double sum = 0;
    int at = outcomes.length - 1;
    for (int index = levels - 1; index >= 0; index--) {
      double level = lowest + index * step;
      for (; at >= 0 && outcomes[at] > level; at--) {
        chance += chances[at];
        sum += chances[at] * outcomes[at];
      }
      excess[index] = sum - chance * level;
    }
    return excess;
  }

  /** The means of so many equally likely slices, in rising order. */
  public double[] slices(int count) {
    double[] means = new double[count];
    int slice = 0;
    double room = 1.0 / count;
    for (int at = 0; at < outcomes.length; at++) {
      double left = chances[at];
      while (left > room && slice < count - 1) {
        means[slice++] += room * outcomes[at] * count;
        left -= room;
        room = 1.0 / count;
      }
      means[slice] += left * outcomes[at] * count;
      room -= left;
    }
    return means;
  }

  /** With its spread times a factor, but for what would fall below 0. */
  Distribution widened(double factor) {
    double[] widened = new double[outcomes.length];
    for (int at = 0; at < widened.length; at++) {
      widened[at] = Math.max(0, mean + factor * (outcomes[at] - mean));
    }
    return new Distribution(widened, chances);
  }

  /**
   * The same shape around another mean, with its spread times a factor, and never below 0. A
   * quantity that is mostly 0 keeps its sizes instead, and comes more or less often.
   */
  public Distribution moved(double otherMean, double spreadFactor) {
    double any = 0;
    for (int at = outcomes.length - 1; at >= 0 && outcomes[at] > 0; at--) {
      any += chances[at];
    }
    if (any > 0 && any < RARE) {
      return thinned(any, otherMean / mean);
    }
    double room = mean - outcomes[0];
    double factor = room > 0 ? Math.min(spreadFactor, otherMean / room) : 0;
    double[] moved = new double[outcomes.length];
    for (int at = 0; at < moved.length; at++) {
      moved[at] = Math.max(0, otherMean + factor * (outcomes[at] - mean));
    }
    return new Distribution(moved, chances);
  }

  private Distribution thinned(double any, double ratio) {
    double oftener = Math.min(ratio, MOST_OFTEN / any);
    double[] sizes = new double[outcomes.length];
    double[] odds = new double[outcomes.length];
    for (int at = 0; at < sizes.length; at++) {
      sizes[at] = outcomes[at] * ratio / oftener;
      odds[at] = chances[at] * (outcomes[at] > 0 ? oftener : (1 - any * oftener) / (1 - any));
    }
    return new Distribution(sizes, odds);
  }
}
