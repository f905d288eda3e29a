package lotwise.model.lotsizing.solve.lagrange;

import java.util.Arrays;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Rhythm;

/**
 * How far each price moves for a unit of breach: about its own likely size for a breach of the
 * rule's own size. The bound is true whatever they are; they decide how fast it rises.
 *
 * @param share by item and supply
 * @param credit by delivery
 * @param limit by row
 * @param count by supplier
 */
record Strides(double[][] share, double[] credit, double[] limit, double[] count) {
  /** Even an item without demand can move its share by this part of an equal one. */
  private static final double LEAST_SHARE = 0.01;

  /** A count moves all of a supplier's deliveries at once, so its price moves less than theirs. */
  private static final double COUNT_SHARE = 0.3;

  static Strides of(Group group) {
    int periods = group.periods();
    double[][] share = new double[group.size()][];
    Arrays.setAll(share, item -> new double[group.item(item).supplies().size()]);
    double[] credit = new double[group.deliveries()];
    double[] count = new double[group.suppliers()];
    for (int supplier = 0; supplier < count.length; supplier++) {
      Rhythm rhythm = group.rhythm(supplier);
      int[] members = group.members(supplier);
      double least =
          LEAST_SHARE * Arrays.stream(rhythm.shares()).average().orElse(0) + Amounts.TOLERANCE;
      double total = 0;
      for (int at = 0; at < members.length; at++) {
        Sku item = group.item(members[at]);
        // What it costs the item to move one lot by a period.
        double shift =
            item.point().meanDemand() * item.point().typicalHolding() * Math.max(1, rhythm.cycle());
        share[members[at]][item.firstSlotWith(supplier) / periods] =
            rhythm.shares()[at] + shift + least;
        total += rhythm.shares()[at] + shift + least;
      }
      count[supplier] = COUNT_SHARE * total;
      for (int delivery = supplier * periods; delivery < (supplier + 1) * periods; delivery++) {
        double value = group.minValue(delivery);
        credit[delivery] = value > 0 && group.weight() > 0 ? total / (value * value) : 0;
      }
    }
    double[] limit = new double[group.rows()];
    double[] usual = group.usualLimitPrices();
    for (int resource = 0; resource < usual.length; resource++) {
      Arrays.fill(
          limit,
          resource * periods,
          (resource + 1) * periods,
          usual[resource] / group.limits().get(resource).scale());
    }
    return new Strides(share, credit, limit, count);
  }
}
