package lotwise.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lotwise.forecast.Distribution;
import lotwise.forecast.Forecast;
import lotwise.forecast.History;
import lotwise.forecast.Lull;
import org.apache.commons.math3.distribution.PoissonDistribution;

/** Made-up demand, and forecasts that know the truth. */
public final class Demands {
  private Demands() {}

  /** Poisson counts around each period's mean. */
  public static double[] counts(int periods, IntToDoubleFunction mean, Random random) {
    double[] counts = new double[periods];
    for (int period = 0; period < periods; period++) {
      double limit = Math.exp(-mean.applyAsDouble(period));
      for (double left = random.nextDouble(); left > limit; left *= random.nextDouble()) {
        counts[period]++;
      }
    }
    return counts;
  }

  public static Distribution poisson(double mean) {
    PoissonDistribution truth = new PoissonDistribution(mean);
    int most = truth.inverseCumulativeProbability(1 - 1e-12);
    return new Distribution(
        IntStream.rangeClosed(0, most).asDoubleStream().toArray(),
        IntStream.rangeClosed(0, most).mapToDouble(truth::probability).toArray());
  }

  public static Forecast steadyPoisson(double mean, int leadTime) {
    return new Forecast(
        new double[] {mean},
        leadTime + 1,
        poisson(mean),
        poisson(mean * (leadTime + 1)),
        Lull.NONE,
        0);
  }

  public static History weekly(double[]... sales) {
    int[] groups = new int[sales.length];
    Arrays.fill(groups, History.NO_GROUP);
    return new History(sales, groups, 52, 1, 0);
  }
}
