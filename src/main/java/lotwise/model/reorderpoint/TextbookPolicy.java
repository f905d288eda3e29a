package lotwise.model.reorderpoint;

import java.util.Arrays;
import lotwise.model.Textbook;
import org.apache.commons.math3.special.Erf;

/** The policy that a planner would set by hand: the EOQ, and lead-time demand plus safety stock. */
final class TextbookPolicy {
  private static final double SERVICE_WITHOUT_BACKORDERS = 0.99;

  private TextbookPolicy() {}

  static Textbook eoq(Item item) {
    double mean = Math.max(0, Arrays.stream(item.demand()).average().orElse(0));
    return Textbook.of(
        mean,
        item.orderCost().mean(),
        item.holding().mean(),
        item.backorder().mean(),
        item.periods());
  }

  static Policy of(Item given) {
    Item item = given.inGrains();
    double mean = Arrays.stream(item.demand()).average().orElse(0);
    double variance =
        Arrays.stream(item.demand()).map(demand -> (demand - mean) * (demand - mean)).sum()
            / Math.max(1, item.periods() - 1);
    double backorder = item.backorder().mean();
    double service =
        item.limits().containsKey(Limit.FILL_RATE)
            ? 1 - item.limit(Limit.FILL_RATE)
            : Double.isNaN(backorder)
                ? SERVICE_WITHOUT_BACKORDERS
                : backorder > 0 ? backorder / (backorder + item.holding().mean()) : 0;
    double factor = Math.sqrt(2) * Erf.erfInv(2 * Math.max(0.5, Math.min(0.999, service)) - 1);
    double point = mean * item.leadTime() + factor * Math.sqrt(variance * item.leadTime());
    // Under crossing a lot must lift the stock above the point again, or nothing is ever ordered
    // after it.
    double least =
        item.trigger() == Trigger.CROSSING
            ? mean * (item.leadTime() + 1) + 3 * Math.sqrt(variance * (item.leadTime() + 1))
            : 0;
    long lot =
        item.step()
            * Math.round(
                Math.min((double) item.largestLot(), Math.max(least, eoq(item).lot()))
                    / item.step());
    return new Policy(
        Math.max(item.smallestLot(), Math.min(item.largestLot(), lot)),
        Math.max(0, Math.round(point)));
  }
}
