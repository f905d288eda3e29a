package lotwise.model.lotsizing.problem;

import lotwise.input.Series;

/**
 * What holds for all orders placed with one supplier in one period.
 *
 * @param closed 1 in the periods in which no order can be placed
 */
public record SupplierTerms(String name, Series jointCost, Series minValue, Series closed) {
  /** Always open, and no cost or minimum for a delivery. */
  public static final SupplierTerms NONE =
      new SupplierTerms("", Series.ZERO, Series.ZERO, Series.ZERO);

  public boolean isClosed(int period) {
    return closed.at(period) > 0;
  }

  /** Whether its items must be planned together. */
  public boolean linksItems() {
    return !jointCost.isZero() || !minValue.isZero();
  }
}
