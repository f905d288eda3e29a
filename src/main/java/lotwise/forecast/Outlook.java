package lotwise.forecast;

import java.util.ArrayList;
import java.util.List;

/** The forecasts of all series from one history. It may be asked from several threads. */
public final class Outlook {
  /** In a lull, each period sells this quantile of its forecast. */
  private static final double LULL = 0.25;

  /** More would come of a first period that is all but certain to sell nothing. */
  private static final double MOST_DRIFT = 0.2;

  private final Forecaster forecaster;
  private final Evidence evidence;
  private final int periods;

  Outlook(Forecaster forecaster, Evidence evidence, int periods) {
    this.forecaster = forecaster;
    this.evidence = evidence;
    this.periods = periods;
  }

  public History history() {
    return evidence.history();
  }

  /** The forecast from the end of the history. */
  public Forecast of(int series) {
    int now = history().periods();
    return forecast(series, evidence.smoothed(series, now), now);
  }

  public Pattern pattern(int series) {
    return Pattern.of(evidence, series, evidence.smoothed(series, history().periods()));
  }

  /**
   * The forecasts before each of some past periods. Their seasons and corrections come from the
   * whole history, so they serve to calibrate, and are no test.
   */
  public List<Forecast> inRetrospect(int series, int from, int to) {
    Smoothers past = evidence.smoothed(series, from);
    List<Forecast> forecasts = new ArrayList<>();
    for (int now = from; now < to; now++) {
      forecasts.add(forecast(series, past, now));
      past.add(history().sales()[series][now], evidence.season(series)[now]);
    }
    return forecasts;
  }

  private Forecast forecast(int series, Smoothers past, int now) {
    if (past.age() == 0) {
      return Forecast.nothing(periods);
    }
    int own = forecaster.span(series);
    int longest = Forecaster.longestSpan(own, history().year());
    Distribution first = total(series, past, now, 1);
    Distribution span = own == 1 ? first : total(series, past, now, own);
    double near = span.mean() / evidence.exposure(series, now, own);
    // The mean over the longest span: its difference from the near one would be mostly noise.
    Distribution all = total(series, past, now, longest);
    double far = all.mean() / evidence.exposure(series, now, longest);
    double[] means = new double[periods];
    for (int period = 0; period < periods; period++) {
      means[period] = evidence.season(series)[now + period] * (period < own ? near : far);
    }
    return new Forecast(
        means,
        own,
        first,
        span,
        lull(series, past.copy(), now, first, span),
        drift(first, all, longest));
  }

  /** If the level is a random walk, the variance of n periods has a part that grows as n³/3. */
  private static double drift(Distribution first, Distribution all, int periods) {
    if (first.variance() == 0 || all.mean() == 0) {
      return 0;
    }
    double alone = first.variance() * all.mean() / first.mean();
    return Math.min(MOST_DRIFT, Math.max(0, all.variance() / alone - 1) * 3 / (periods * periods));
  }

  /** Asks the same question again after some periods of low sales. */
  private Lull lull(int series, Smoothers past, int now, Distribution first, Distribution span) {
    if (span.mean() == 0) {
      return Lull.NONE;
    }
    double[] left = new double[2];
    for (int period = 1; period <= Lull.LONG; period++) {
      past.add(first.quantile(LULL), evidence.season(series)[now]);
      if (period == Lull.SHORT || period == Lull.LONG) {
        double mean = total(series, past, now, forecaster.span(series)).mean();
        left[period == Lull.SHORT ? 0 : 1] = Math.min(1, mean / span.mean());
      }
    }
    return new Lull(left[0], Math.min(left[0], left[1]));
  }

  private Distribution total(int series, Smoothers past, int now, int span) {
    return forecaster.answer(Question.of(evidence, series, past, now, span));
  }
}
