package lotwise.model.partialbacklog;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Demand at the rate (level + trend t + curvature t²) e^(growth t). */
record FormulaDemand(double level, double trend, double curvature, double growth)
    implements Demand {
  @Override
  public double total(double time) {
    return level * integral(0, time) + trend * integral(1, time) + curvature * integral(2, time);
  }

  @Override
  public double moment(double time) {
    return level * integral(1, time) + trend * integral(2, time) + curvature * integral(3, time);
  }

  /**
   * The integral of t^power e^(growth t). The closed form cancels badly near 0, so a series serves
   * there.
   */
  private double integral(int power, double time) {
    double exponent = growth * time;
    double unit = 1.0 / (power + 1);
    if (Math.abs(exponent) >= 1) {
      double end = Math.exp(exponent);
      unit = (end - 1) / exponent;
      for (int lower = 1; lower <= power; lower++) {
        unit = (end - lower * unit) / exponent;
      }
    } else {
      double term = exponent;
      for (int order = 1; Math.abs(term) > 1e-17; order++) {
        unit += term / (power + order + 1);
        term *= exponent / (order + 1);
      }
    }
    for (int factor = 0; factor <= power; factor++) {
      unit *= time;
    }
    return unit;
  }

  private double polynomial(double time) {
    return level + time * (trend + time * curvature);
  }

  /** The times at which the polynomial can be highest or lowest. */
  private DoubleStream extremes(double horizon) {
    return DoubleStream.of(
        0, curvature == 0 ? 0 : Math.max(0, Math.min(horizon, -trend / (2 * curvature))), horizon);
  }

  /** When the rate first turns negative, if it does by the horizon. */
  OptionalDouble turnsNegative(double horizon) {
    double noise = 1e-12 * (level + horizon * (Math.abs(trend) + horizon * Math.abs(curvature)));
    return extremes(horizon)
        .filter(time -> polynomial(time) < -noise)
        .limit(1)
        .map(
            negative ->
                new BrentSolver(1e-9)
                    .solve(
                        1000,
                        time -> polynomial(time) + noise,
                        extremes(horizon).filter(time -> time < negative).max().orElse(0),
                        negative))
        .findFirst();
  }

  @Override
  public double highestRate(double horizon) {
    return extremes(horizon).map(this::polynomial).max().orElse(0)
        * Math.max(1, Math.exp(growth * horizon));
  }

  @Override
  public double steepestSlope(double horizon) {
    return Math.max(Math.abs(trend), Math.abs(trend + 2 * curvature * horizon))
            * Math.max(1, Math.exp(growth * horizon))
        + Math.abs(growth) * highestRate(horizon);
  }

  @Override
  public boolean jumps() {
    return false;
  }
}
