package lotwise.model.lotsizing.problem;

import java.util.EnumSet;
import java.util.Set;
import lotwise.model.Amounts;

/**
 * What a problem may hold beyond demand, a holding cost and one steady price. A method declares the
 * terms that it supports, so a new one is never ignored in silence. The labels are the planner's.
 */
public enum Term {
  SHARED_ORDER_COST("Order cost of single items"),
  ORDER_COST("Order cost"),
  ON_HAND("On hand"),
  OPEN_ORDERS("Open orders"),
  RETURNS("returns"),
  LEAD_TIME("Lead time"),
  LEAD_TIME_BY_PERIOD("Lead time over periods of different lengths"),
  SAFETY_STOCK("Safety stock"),
  MAX_STOCK("Max stock"),
  BACKORDERS("Backorder cost"),
  LAG_COSTS("Lag"),
  FORECAST_ERRORS("uncertain demand"),
  MIN_ORDER("Min order"),
  MAX_ORDER("Max order"),
  ORDER_MULTIPLE("Order multiple"),
  ROUNDED_DEMAND("Whole units with fractional demand"),
  PRICE_BY_PERIOD("Unit cost by period"),
  PRICE_BREAKS("Price breaks"),
  FIRM_ORDERS("Firm orders"),
  SEVERAL_SOURCES("Sources"),
  JOINT_ORDER_COST("Joint order cost"),
  MIN_ORDER_VALUE("Min order value"),
  CLOSED("Closed"),
  ORDER_LIMIT("Capacity"),
  STOCK_LIMIT("Capacity"),
  OVERUSE_COST("Overuse cost");

  private final String label;

  Term(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** The terms of one item alone, without its suppliers' and the limits. */
  public static Set<Term> in(Sku item) {
    StockPoint point = item.point();
    Set<Term> terms = EnumSet.noneOf(Term.class);
    ON_HAND.addIf(point.onHand() != 0, terms);
    OPEN_ORDERS.addIf(!point.openOrders().isZero(), terms);
    RETURNS.addIf(point.demand().least() < 0, terms);
    SAFETY_STOCK.addIf(!point.safetyStock().isZero(), terms);
    MAX_STOCK.addIf(point.hasMaxStock(), terms);
    BACKORDERS.addIf(
        point.lags().pricesLateness() || point.backorder().any(Double::isFinite), terms);
    LAG_COSTS.addIf(point.lags().isGiven(), terms);
    FORECAST_ERRORS.addIf(point.errors().isGiven(), terms);
    SEVERAL_SOURCES.addIf(item.supplies().size() > 1, terms);
    for (Supply supply : item.supplies()) {
      OrderRules rules = supply.rules();
      ORDER_COST.addIf(!supply.orderCost().isZero(), terms);
      LEAD_TIME.addIf(!supply.leadTime().isZero(), terms);
      LEAD_TIME_BY_PERIOD.addIf(!supply.leadTime().isConstant(), terms);
      MIN_ORDER.addIf(rules.hasMin(), terms);
      MAX_ORDER.addIf(rules.hasMax(), terms);
      ORDER_MULTIPLE.addIf(rules.pack() > 0, terms);
      ROUNDED_DEMAND.addIf(
          rules.pack() == 0
              && rules.step() > 0
              && point.demand().any(units -> !Amounts.isWhole(units / rules.step())),
          terms);
      PRICE_BY_PERIOD.addIf(!supply.prices().list().isConstant(), terms);
      PRICE_BREAKS.addIf(!supply.prices().breaks().isEmpty(), terms);
      FIRM_ORDERS.addIf(supply.firm().any(Double::isFinite), terms);
    }
    return terms;
  }

  /** The terms of the suppliers and the limits. */
  public static Set<Term> sharedIn(Problem problem) {
    Set<Term> terms = EnumSet.noneOf(Term.class);
    for (SupplierTerms supplier : problem.suppliers()) {
      JOINT_ORDER_COST.addIf(!supplier.jointCost().isZero(), terms);
      MIN_ORDER_VALUE.addIf(!supplier.minValue().isZero(), terms);
      CLOSED.addIf(!supplier.closed().isZero(), terms);
    }
    for (Limit limit : problem.limits()) {
      terms.add(limit.onStock() ? STOCK_LIMIT : ORDER_LIMIT);
      OVERUSE_COST.addIf(limit.overuseCost().any(Double::isFinite), terms);
    }
    return terms;
  }

  static Set<Term> in(Problem problem) {
    Set<Term> terms = sharedIn(problem);
    int[][] members = problem.itemsBySupplier();
    for (Sku item : problem.items()) {
      terms.addAll(in(item));
      for (Supply supply : item.supplies()) {
        SHARED_ORDER_COST.addIf(
            !supply.orderCost().isZero()
                && members[supply.supplier()].length > 1
                && problem.supplierOf(supply).linksItems(),
            terms);
      }
    }
    return terms;
  }

  private void addIf(boolean holds, Set<Term> terms) {
    if (holds) {
      terms.add(this);
    }
  }
}
