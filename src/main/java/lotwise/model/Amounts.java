package lotwise.model;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Arithmetic on quantities that were typed as decimals. */
public final class Amounts {
  /** Two quantities this close are the same. */
  public static final double TOLERANCE = 1e-6;

  /** Below this, the allowance for noise is less than a unit. */
  private static final double NOISELESS = 1e12;

  private Amounts() {}

  /** Without binary noise, so that 7 times 0.3 is 2.1: at most 9 decimals and 13 digits. */
  public static double tidy(double quantity) {
    double size = Math.abs(quantity);
    if (isExactlyWhole(quantity) || !(size < 1e13)) {
      return quantity + 0.0;
    }
    double scale = size < 1e4 ? 1e9 : Math.pow(10, 12 - Math.floor(Math.log10(size)));
    return Math.rint(quantity * scale) / scale + 0.0;
  }

  /** The least whole number that is not below this one, but for noise. */
  public static double ceil(double count) {
    if (isExactlyWhole(count) && Math.abs(count) < NOISELESS) {
      return count + 0.0;
    }
    return Math.ceil(count * (count > 0 ? 1 - 1e-13 : 1 + 1e-13) - 1e-9) + 0.0;
  }

  public static double floor(double count) {
    return Math.floor(count + 1e-9 + 1e-13 * Math.abs(count));
  }

  public static boolean isWhole(double quantity) {
    return isExactlyWhole(quantity) || ceil(quantity) == floor(quantity);
  }

  /** Most quantities are, and Java's quick compiler makes a cast far cheaper than Math.rint. */
  public static boolean isExactlyWhole(double quantity) {
    return quantity == (double) (long) quantity;
  }

  /** The smallest whole number of units that is also a whole number of packs. */
  public static double wholePacks(double pack) {
    BigDecimal exact = BigDecimal.valueOf(tidy(pack)).stripTrailingZeros();
    if (exact.scale() <= 0) {
      return exact.doubleValue();
    }
    // A pack of a third, typed as 0.333333333333333, makes a whole unit in threes.
    for (int packs = 1; packs <= 1000; packs++) {
      if (isWhole(packs * pack)) {
        return Math.rint(packs * pack);
      }
    }
    return exact
        .unscaledValue()
        .divide(exact.unscaledValue().gcd(BigInteger.TEN.pow(exact.scale())))
        .doubleValue();
  }
}
