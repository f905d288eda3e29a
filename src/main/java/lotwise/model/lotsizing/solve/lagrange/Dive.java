package lotwise.model.lotsizing.solve.lagrange;

import java.util.function.DoubleSupplier;
import lotwise.model.Deadline;
import lotwise.model.lotsizing.solve.group.Group;

/**
 * Decides the deliveries along the relaxation: each supplier's likeliest first, with new prices
 * after each.
 */
public record Dive(Group group, Relaxation relaxation, int iterations, DoubleSupplier noise) {
  private static final double SURE = 0.9;
  private static final double UNLIKELY = 0.2;

  /** The relaxation once it is torn about no delivery any more. */
  public Relaxation.Ascent from(Relaxation.Ascent root, Deadline deadline) {
    Relaxation.Ascent ascent = root;
    Deliveries deliveries = Deliveries.undecided(group);
    for (boolean torn = true; torn && !deadline.passed(); ) {
      torn = false;
      for (int supplier = 0; supplier < group.members().length; supplier++) {
        double[] delivered = ascent.delivered()[supplier];
        int likeliest = -1;
        double likelihood = 0;
        for (int period = 0; period < delivered.length; period++) {
          double noisy = delivered[period] + noise.getAsDouble();
          if (deliveries.isFree(supplier, period) && delivered[period] > SURE) {
            deliveries = deliveries.with(supplier, period, true);
          } else if (deliveries.isFree(supplier, period)
              && delivered[period] > UNLIKELY
              && noisy > likelihood) {
            likeliest = period;
            likelihood = noisy;
          }
        }
        deliveries = likeliest < 0 ? deliveries : deliveries.with(supplier, likeliest, true);
        torn |= likeliest >= 0;
      }
      Relaxation.Ascent next =
          relaxation.ascend(
              ascent.prices(), deliveries, iterations, 0.3, Double.POSITIVE_INFINITY, deadline);
      ascent = next.quantities().length > 0 ? next : ascent;
    }
    return ascent;
  }
}
