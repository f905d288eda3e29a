package lotwise.model.lotsizing.problem;

import lotwise.input.LeadTime;
import lotwise.input.Series;

/**
 * One way to replenish a stock point.
 *
 * @param supplier its position among the problem's suppliers
 * @param leadTime whole periods, by the period of the order. A later order never arrives earlier
 * @param firm what the planner has fixed, where 0 forbids an order; NaN in the other periods
 * @param quoted the lead time in its own unit, which only the dates of the report follow
 */
public record Supply(
    int supplier,
    Series leadTime,
    OrderRules rules,
    Prices prices,
    Series orderCost,
    Series firm,
    LeadTime quoted) {
  public Supply(
      int supplier,
      Series leadTime,
      OrderRules rules,
      Prices prices,
      Series orderCost,
      Series firm) {
    this(supplier, leadTime, rules, prices, orderCost, firm, LeadTime.NONE);
  }

  public static Supply of(
      int supplier, int leadTime, OrderRules rules, Prices prices, Series orderCost) {
    return new Supply(supplier, Series.of(leadTime), rules, prices, orderCost, Series.NOT_GIVEN);
  }

  public Supply from(int otherSupplier) {
    return new Supply(otherSupplier, leadTime, rules, prices, orderCost, firm, quoted);
  }

  public Supply withFirm(Series fixed) {
    return new Supply(supplier, leadTime, rules, prices, orderCost, fixed, quoted);
  }

  public Supply withLeadTime(Series periods, LeadTime asQuoted) {
    return new Supply(supplier, periods, rules, prices, orderCost, firm, asQuoted);
  }

  /** When an order placed in this period arrives, which may be after the plan. */
  public int arrival(int period) {
    return period + (int) leadTime.at(period);
  }

  public boolean isFirm(int period) {
    return !Double.isNaN(firm.at(period));
  }

  /** The firm order's quantity, or 0 if there is none. */
  public double firmQuantity(int period) {
    return isFirm(period) ? firm.at(period) : 0;
  }

  public double price(int period, double quantity) {
    return prices.of(period, quantity);
  }

  public double value(int period, double quantity) {
    return quantity * prices.of(period, quantity);
  }
}
