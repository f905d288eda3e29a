package lotwise.model.makeorbuy;

import lotwise.model.Amounts;

/**
 * One item in one period, which has length 1.
 *
 * @param opening what is left of the stock on hand when the period starts
 * @param owed the opening backlog, in the first period only
 * @param rate the production rate, or NaN
 */
record Slot(
    double demand,
    double opening,
    double owed,
    double rate,
    double setupTime,
    double unitCost,
    double orderCost,
    double makeCost,
    double setupCost,
    double holding,
    double backorder) {
  /** Whether stock on hand leaves any demand to be bought or made. */
  boolean isActive() {
    return demand > opening + Amounts.TOLERANCE;
  }

  boolean canMake() {
    return isActive() && rate > demand && setupTime < 1;
  }

  /** The share of what is made that is not used while the machine runs. */
  double surplusShare() {
    return 1 - demand / rate;
  }

  /** The holding cost of a period that stock on hand covers whole. */
  double idleCost() {
    return holding * (opening - demand / 2);
  }
}
