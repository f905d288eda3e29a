package lotwise.forecast;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One model for all series. Seasons and exponential smoothing give a plain answer, and networks
 * that were trained on the history's own errors correct its quantiles: for drift, for fading, and
 * for the true shape of the tail. The less there is to learn from, the more the plain answer
 * counts.
 */
public final class Forecaster {
  /** Networks differ by their seed, and their mean is better than each. */
  private static final int NETWORKS = 2;

  private static final int MOST_EXAMPLES = 60_000;
  private static final int MOST_LESSONS = 100_000;

  /** How often a network sees one example, at most. More would learn a small history by heart. */
  private static final int PASSES = 4;

  /** The networks also learn what was true of those years only, so they never count in full. */
  private static final double MOST_TRUST = 0.85;

  /** With this many separate spans to learn from, they count half as much. */
  private static final double HALF_TRUST = 1500;

  private final int[] spans;
  private final List<Network> networks;
  private final double trust;

  private Forecaster(int[] spans, List<Network> networks, double trust) {
    this.spans = spans.clone();
    this.networks = networks;
    this.trust = trust;
  }

  /**
   * Learns from a history.
   *
   * @param spans for each series, the number of periods whose total matters most
   * @param stakes for each series, how much an error of one unit matters beside the others'
   */
  public static Forecaster trainedOn(History history, int[] spans, double[] stakes) {
    Evidence evidence = new Evidence(history, 0);
    List<Network> networks =
        IntStream.range(0, NETWORKS)
            .parallel()
            .mapToObj(
                seed -> {
                  List<Network.Example> examples =
                      Examples.draw(evidence, spans, stakes, MOST_EXAMPLES, seed);
                  int lessons = Math.min(MOST_LESSONS, PASSES * examples.size());
                  return Network.trained(examples, lessons, seed);
                })
            .toList();
    double available = Examples.independent(history, spans);
    return new Forecaster(spans, networks, MOST_TRUST * available / (available + HALF_TRUST));
  }

  /** The forecasts after a history, which may be a later one than it was trained on. */
  public Outlook after(History history, int periods) {
    int longest = IntStream.of(spans).map(own -> longestSpan(own, history.year())).max().orElse(1);
    return new Outlook(this, new Evidence(history, Math.max(periods, longest)), periods);
  }

  int span(int series) {
    return spans[series];
  }

  /** The longest span that is asked about: it shows where the level is drifting. */
  static int longestSpan(int own, double year) {
    return own + (int) Math.max(4, Math.round(year / 4));
  }

  Distribution answer(Question question) {
    double[] quantiles = new double[Quantiles.COUNT];
    for (Network network : networks) {
      float[] corrections = network.corrections(question.features());
      for (int knot = 0; knot < quantiles.length; knot++) {
        quantiles[knot] += trust * corrections[knot] / networks.size();
      }
    }
    for (int knot = 0; knot < quantiles.length; knot++) {
      quantiles[knot] =
          question.mean() + question.spread() * (quantiles[knot] + question.plainQuantile(knot));
    }
    return Quantiles.through(quantiles, question.whole());
  }
}
