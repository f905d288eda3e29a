package lotwise.model.lotsizing.problem;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * How far each period's closing stock may fall below its expected value, as a few equally likely
 * errors. Holding and backorder costs are then the means over them, so that the plan itself weighs
 * safety stock against its cost. Floors, ceilings and limits apply to the expected stock.
 */
public final class ForecastErrors {
  public static final ForecastErrors NONE = new ForecastErrors(new double[0][]);

  private final double[][] byPeriod;

  private ForecastErrors(double[][] byPeriod) {
    this.byPeriod = byPeriod;
  }

  /** From at least one error for each period. A positive one is more demand than expected. */
  public static ForecastErrors of(int periods, IntFunction<double[]> errorsIn) {
    double[][] byPeriod = new double[periods][];
    Arrays.setAll(byPeriod, period -> errorsIn.apply(period).clone());
    for (double[] errors : byPeriod) {
      if (errors.length == 0) {
        throw new IllegalArgumentException("each period needs an error, if only 0");
      }
      Arrays.sort(errors);
    }
    return new ForecastErrors(byPeriod);
  }

  public boolean isGiven() {
    return byPeriod.length > 0;
  }

  /** Known demand has one error, of 0. */
  public int count(int period) {
    return isGiven() ? byPeriod[period].length : 1;
  }

  /** The errors rise with their rank. */
  public double at(int period, int rank) {
    return isGiven() ? byPeriod[period][rank] : 0;
  }

  public double largest(int period) {
    return at(period, count(period) - 1);
  }
}
