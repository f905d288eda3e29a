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
    boolean same = Arrays.stream(values).allMatch(value -> Double.compare(value, values[0]) == 0);
    return same ? of(values[0]) : new Series(Double.NaN, values);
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
    return values == null ? test.test(constant) : Arrays.stream(values).anyMatch(test);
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
