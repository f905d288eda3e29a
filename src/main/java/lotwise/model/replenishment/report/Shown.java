package lotwise.model.replenishment.report;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds estimates to the digits that mean something. */
final class Shown {
  private Shown() {}

  /** Three significant digits, and every whole unit. */
  static double quantity(double estimate) {
    if (estimate == 0 || Math.abs(estimate) >= 100) {
      return Math.rint(estimate);
    }
    return new BigDecimal(estimate).round(new MathContext(3)).doubleValue();
  }
}
