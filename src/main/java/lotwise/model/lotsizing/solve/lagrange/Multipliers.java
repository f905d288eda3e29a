package lotwise.model.lotsizing.solve.lagrange;

import java.util.Arrays;
import lotwise.model.lotsizing.solve.group.Group;

/**
 * Prices for all that items share. Any such prices give a lower bound.
 *
 * @param shares by item and period: its share of the cost of a delivery
 * @param credits by supplier and period: the share of an order's value that is paid back, from 0 to
 *     1
 * @param limitPrices by limit and period
 */
public record Multipliers(double[][] shares, double[][] credits, double[][] limitPrices) {
  public static Multipliers zero(Group group) {
    return new Multipliers(
        group.problem().items().stream()
            .map(item -> new double[item.slots()])
            .toArray(double[][]::new),
        new double[group.members().length][group.periods()],
        new double[group.limits().size()][group.periods()]);
  }

  public Multipliers copy() {
    return new Multipliers(copy(shares), copy(credits), copy(limitPrices));
  }

  public static double[][] copy(double[][] table) {
    return Arrays.stream(table).map(double[]::clone).toArray(double[][]::new);
  }
}
