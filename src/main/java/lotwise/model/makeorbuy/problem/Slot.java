package lotwise.model.makeorbuy.problem;

import lotwise.model.Amounts;

/**
 * One item in one period, which has length 1.
 *
 * @param opening what is left of the stock on hand when the period starts
 * @param owed the opening backlog, in the first period only
 * @param rate the production rate, or NaN
 */
public record Slot(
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
  public boolean isActive() {
    return demand > opening + Amounts.TOLERANCE;
  }

  public boolean canMake() {
    return isActive() && rate > demand && setupTime < 1;
  }

  /** The share of what is made that is not used while the machine runs. */
  public double surplusShare() {
    return 1 - demand / rate;
  }

  /** The holding cost of a period that stock on hand covers whole. */
  public double idleCost() {
    return holding * (opening - demand / 2);
  }
}
