package lotwise.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Draws questions from the past, with what really came. Large series and recent periods are drawn
 * more often, and half of the questions are about the span that matters most for their series.
 */
final class Examples {
  /** A period that lies this many years back is drawn half as often. */
  private static final double HALF_LIFE = 1;

  /** In full proportion to their stakes, a few series would be all that is learnt. */
  private static final double STAKE_POWER = 0.3;

  /** How often one series and period is drawn on average, at most. */
  private static final double MOST_DRAWS = 2;

  private Examples() {}

  /** The periods that follow a first sale, over all series: what there is to learn from. */
  static long available(History history) {
    long count = 0;
    for (int series = 0; series < history.series(); series++) {
      count += Math.max(0, history.periods() - history.firstSale(series) - 1);
    }
    return count;
  }

  /** How many spans that is without overlap. */
  static double independent(History history, int[] spans) {
    double count = 0;
    for (int series = 0; series < history.series(); series++) {
      count +=
          Math.max(0, (history.periods() - history.firstSale(series) - 1.0) / spans[series] - 1);
    }
    return count;
  }

  static List<Network.Example> draw(
      Evidence evidence, int[] spans, double[] stakes, int most, long seed) {
    History history = evidence.history();
    int periods = history.periods();
    double[] recency = new double[periods];
    for (int period = 0; period < periods; period++) {
      recency[period] = Math.pow(0.5, (periods - period) / (HALF_LIFE * history.year()));
    }
    double[] weights = new double[history.series()];
    double total = 0;
    for (int series = 0; series < weights.length; series++) {
      weights[series] =
          Math.pow(stakes[series] * evidence.own(series).level(0, periods, 0), STAKE_POWER);
      for (int period = history.firstSale(series) + 1; period < periods; period++) {
        total += weights[series] * recency[period];
      }
    }
    double rate = Math.min(most, MOST_DRAWS * available(history)) / total;
    SplittableRandom random = new SplittableRandom(seed);
    List<Network.Example> examples = new ArrayList<>();
    for (int series = 0; series < weights.length; series++) {
      Smoothers past = Smoothers.empty(history.year());
      for (int now = 0; now < periods; now++) {
        double due = past.age() == 0 ? 0 : rate * weights[series] * recency[now];
        for (int draws = (int) (due + random.nextDouble()); draws > 0; draws--) {
          int span = span(spans[series], history.year(), random);
          double came = total(history.sales()[series], now, span);
          if (!Double.isNaN(came)) {
            examples.add(example(Question.of(evidence, series, past, now, span), came));
          }
        }
        past.add(history.sales()[series][now], evidence.season(series)[now]);
      }
    }
    return examples;
  }

  private static int span(int own, double year, SplittableRandom random) {
    double kind = random.nextDouble();
    if (kind < 0.5) {
      return own;
    }
    return kind < 0.65
        ? 1
        : (int) Math.round(Math.pow(Forecaster.longestSpan(own, year), random.nextDouble()));
  }

  /** NaN unless all these periods are known. */
  private static double total(double[] sales, int from, int span) {
    if (from + span > sales.length) {
      return Double.NaN;
    }
    double sum = 0;
    for (int period = from; period < from + span; period++) {
      sum += sales[period];
    }
    return sum;
  }

  private static Network.Example example(Question question, double came) {
    float[] misses = new float[Quantiles.COUNT];
    for (int knot = 0; knot < misses.length; knot++) {
      misses[knot] =
          (float) ((came - question.mean()) / question.spread() - question.plainQuantile(knot));
    }
    return new Network.Example(
        question.features(), misses, question.whole() ? (float) (1 / question.spread()) : 0);
  }
}
