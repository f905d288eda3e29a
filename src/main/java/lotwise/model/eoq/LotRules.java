package lotwise.model.eoq;

import lotwise.model.Amounts;

/**
 * The lots that a supplier accepts.
 *
 * @param smallest a whole number of packs; the same goes for the largest, which may be infinite
 * @param pack 0 if any size will do
 */
record LotRules(double smallest, double largest, double pack) {
  static final LotRules ANY = new LotRules(0, Double.POSITIVE_INFINITY, 0);

  static LotRules of(double minOrder, double maxOrder, double pack) {
    return pack > 0
        ? new LotRules(
            pack * Math.max(1, Amounts.ceil(minOrder / pack)),
            pack * Amounts.floor(maxOrder / pack),
            pack)
        : new LotRules(minOrder, maxOrder, 0);
  }

  boolean allows(double lot) {
    double noise = 1e-12 * lot;
    return lot == Double.POSITIVE_INFINITY
        ? largest == lot
        : lot + noise >= smallest
            && lot - noise <= largest
            && (pack == 0 || Amounts.isWhole(lot / pack));
  }

  /** The next allowed lot from this one up, or else the largest. */
  double up(double lot) {
    return within(pack > 0 ? pack * Amounts.ceil(lot / pack) : lot);
  }

  /** The next allowed lot from this one down, or else the smallest. */
  double down(double lot) {
    return within(pack > 0 ? pack * Amounts.floor(lot / pack) : lot);
  }

  double nearest(double lot) {
    return within(pack > 0 ? pack * Math.rint(lot / pack) : lot);
  }

  private double within(double lot) {
    return Math.max(smallest, Math.min(largest, lot));
  }
}
