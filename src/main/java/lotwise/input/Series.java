package lotwise.input;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A value for each period. Most are the same in all, and then take no room. */
public final class Series {
  public static final Series ZERO = new Series(0, null);
  public static final Series NOT_GIVEN = new Series(Double.NaN, null);
  public static final Series UNLIMITED = new Series(Double.POSITIVE_INFINITY, null);

  private final double constant;
  private final double @Nullable [] values;

  private Series(double constant, double @Nullable [] values) {
    this.constant = constant;
    this.values = values;
  }

  public static Series of(double constant) {
    return constant == 0
        ? ZERO
        : Double.isNaN(constant)
            ? NOT_GIVEN
            : constant == Double.POSITIVE_INFINITY ? UNLIMITED : new Series(constant, null);
  }

  public static Series of(int periods, IntToDoubleFunction valueIn) {
    double[] values = new double[periods];
    Arrays.setAll(values, valueIn);
    return owning(values);
  }

  public static Series copyOf(double[] values) {
    return owning(values.clone());
  }

  private static Series owning(double[] values) {
    for (double value : values) {
      if (Double.compare(value, values[0]) != 0) {
        return new Series(Double.NaN, values);
      }
    }
    return of(values.length == 0 ? 0 : values[0]);
  }

  public double at(int period) {
    return values == null ? constant : values[period];
  }

  public boolean isConstant() {
    return values == null;
  }

  public boolean isZero() {
    return values == null && constant == 0;
  }

  public Series map(DoubleUnaryOperator change) {
    double[] each = values;
    return each == null
        ? of(change.applyAsDouble(constant))
        : of(each.length, period -> change.applyAsDouble(each[period]));
  }

  /** This series, with the fallback wherever no value is given. */
  public Series or(double fallback) {
    return values == null && !Double.isNaN(constant)
        ? this
        : map(value -> Double.isNaN(value) ? fallback : value);
  }

  public boolean any(DoublePredicate test) {
    if (values == null) {
      return test.test(constant);
    }
    for (double value : values) {
      if (test.test(value)) {
        return true;
      }
    }
    return false;
  }

  /** The sum over the first periods. */
  public double sum(int periods) {
    double sum = 0;
    for (int period = 0; period < periods; period++) {
      sum += at(period);
    }
    return sum;
  }

  /** The lowest of the values that are given, or NaN. */
  public double least() {
    double least = constant;
    for (int period = 0; values != null && period < values.length; period++) {
      least = values[period] < least || Double.isNaN(least) ? values[period] : least;
    }
    return least;
  }

  /** The one value if it is constant, else each period's. */
  public DoubleStream values() {
    return values == null ? DoubleStream.of(constant) : Arrays.stream(values);
  }

  /** The mean of the values that are given, or NaN. */
  public double mean() {
    return values == null
        ? constant
        : Arrays.stream(values).filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
  }
}
