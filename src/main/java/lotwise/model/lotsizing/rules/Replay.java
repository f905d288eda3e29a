package lotwise.model.lotsizing.rules;

import java.util.function.IntPredicate;
import lotwise.model.lotsizing.OrderRules;

/** Runs a lot-sizing rule through the periods, on the item's real terms. */
public final class Replay {
  /** Decides on an order that would arrive now and must last until a given period. */
  public interface Lots {
    /** The level to order up to. One that is not above the present level means no order. */
    double target(int arrival, int lastsUntil, double level);
  }

  private Replay() {}

  /**
   * The quantities that the rule orders. It is overruled only to keep the stock floors.
   *
   * @param open the periods in which it may order, as far as the item's terms allow too
   */
  public static double[] run(Needs needs, IntPredicate open, Lots lots) {
    int periods = needs.periods();
    int lead = needs.item().leadTime();
    int[] lastsUntil = new int[periods];
    double[] required = new double[periods];
    int next = periods;
    double ahead = 0;
    for (int period = periods - 1; period >= 0; period--) {
      lastsUntil[period] = needs.largest()[period] > 0 && open.test(period) ? next - 1 : -1;
      if (lastsUntil[period] >= 0) {
        // A maximum order forces building up stock before a peak.
        required[period] = Math.max(needs.floor()[next - 1], ahead);
        ahead = required[period] - needs.largest()[period];
        next = period + lead;
      }
    }
    OrderRules rules = needs.item().rules();
    double[] quantities = new double[periods];
    double level = 0;
    for (int period = 0; period < periods; period++) {
      double missing =
          lastsUntil[period] < 0
              ? 0
              : Math.max(required[period], lots.target(period + lead, lastsUntil[period], level))
                  - level;
      if (missing > 1e-8 + 1e-13 * level) {
        quantities[period] =
            Math.min(
                needs.largest()[period], Math.max(rules.smallest(period), rules.roundUp(missing)));
        level += quantities[period];
      }
    }
    return quantities;
  }
}
