package lotwise.model.partialbacklog;

import lotwise.model.Textbook;

/**
 * One item over a continuous horizon.
 *
 * @param backorder NaN if it may not be short
 * @param waiting the share of the demand while short that waits
 */
record Item(
    String code,
    Demand demand,
    double horizon,
    double orderCost,
    double unitCost,
    double holding,
    double backorder,
    double waiting,
    double lostSale) {
  boolean mayBeShort() {
    return !Double.isNaN(backorder);
  }

  double totalDemand() {
    return demand.total(horizon);
  }

  /**
   * The backorder cost for each unit of demand met while short, and each period until the order.
   */
  double waitingCost() {
    return mayBeShort() ? waiting * backorder : 0;
  }

  /** What each unit of demand met while short costs in lost sales, less the purchase saved. */
  double lossCost() {
    return mayBeShort() ? (1 - waiting) * (lostSale - unitCost) : 0;
  }

  /** All demand at its lowest price, to buy or to lose. */
  double unavoidable() {
    return totalDemand() * (mayBeShort() && waiting < 1 ? Math.min(unitCost, lostSale) : unitCost);
  }

  Textbook textbook() {
    return Textbook.of(totalDemand() / horizon, orderCost, holding, backorder, horizon);
  }
}
