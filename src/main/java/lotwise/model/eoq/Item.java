package lotwise.model.eoq;

import lotwise.model.PriceBreaks;
import lotwise.model.Textbook;

/**
 * One item with steady demand. All rates are per period.
 *
 * @param holding the cost of holding a unit, to which holdingShare of the price paid is added
 * @param backorder NaN if it is not given; the same goes for the penalty
 * @param stockedShare the share of a lot that is ever in stock or owed: 1 - demand / production
 *     rate
 */
record Item(
    String code,
    double demand,
    double orderCost,
    double holding,
    double holdingShare,
    double backorder,
    double penalty,
    double stockedShare,
    double listPrice,
    PriceBreaks breaks,
    double leadTime,
    LotRules lots) {
  boolean mayBeLate() {
    return !Double.isNaN(backorder) || !Double.isNaN(penalty);
  }

  double holdingAt(double price) {
    return holding + holdingShare * price;
  }

  double lateCost() {
    return Double.isNaN(backorder) ? 0 : backorder;
  }

  double latePenalty() {
    return Double.isNaN(penalty) ? 0 : penalty;
  }

  double price(double lot) {
    return breaks.price(lot, listPrice);
  }

  /** The price in the largest lot that is allowed. */
  double lowestPrice() {
    return price(lots.largest());
  }

  Textbook textbook() {
    return Textbook.of(demand, orderCost, holdingAt(listPrice), backorder, 1);
  }
}
