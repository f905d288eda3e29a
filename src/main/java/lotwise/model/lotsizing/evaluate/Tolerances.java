package lotwise.model.lotsizing.evaluate;

import lotwise.model.Amounts;

/** How far a plan may miss a rule through binary arithmetic alone. */
public final class Tolerances {
  /** A sum of many doubles is right to about this share of the amounts that went into it. */
  private static final double ROUNDING = 1e-12;

  /** An order is on its pack to eight decimals, since a pack has at most six. */
  private static final double OFF_PACK = 1e-8;

  private Tolerances() {}

  /** Whether a stock is none at all, after this volume has passed through it. */
  static boolean isEmpty(double stock, double volume) {
    return Math.abs(stock) <= Amounts.TOLERANCE / 10 + ROUNDING * volume;
  }

  /** Whether a quantity is really less than it must be. */
  public static boolean isBelow(double quantity, double least) {
    return quantity < least - Amounts.TOLERANCE - 10 * ROUNDING * Math.abs(least);
  }

  public static boolean isOffPack(double quantity, double step) {
    return step > 0
        && !(step == 1 && Amounts.isExactlyWhole(quantity))
        && Math.abs(quantity - step * Math.rint(quantity / step)) > OFF_PACK + ROUNDING * quantity;
  }
}
