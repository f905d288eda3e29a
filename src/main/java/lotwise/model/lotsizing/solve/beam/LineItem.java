package lotwise.model.lotsizing.solve.beam;

import java.util.Arrays;
import java.util.stream.IntStream;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.item.Charges;

/**
 * One item on a shared line whose time is priced. Holding is folded into the unit cost, as if each
 * unit were kept to the end, so that a plan's cost is a sum over its orders.
 */
final class LineItem {
  /**
   * By order period: the level that earlier orders must have reached; one more entry for the end.
   */
  final double[] dueBefore;

  final double[] perOrder;
  final double[] perUnit;

  /**
   * By period: cost = height + slope × level, for each period that can be the last to order before
   * it.
   */
  private final double[][] heights;

  private final double[][] slopes;

  LineItem(NetRequirements needs, Charges charges) {
    int periods = needs.periods();
    int lead = needs.item().arrivalOf(0);
    dueBefore = new double[periods + 1];
    Arrays.setAll(
        dueBefore,
        period -> period + lead == 0 ? 0 : needs.floor()[Math.min(periods - 1, period + lead - 1)]);
    perOrder = IntStream.range(0, periods).mapToDouble(charges::fixedCost).toArray();
    perUnit = new double[periods];
    double toEnd = 0;
    for (int period = periods - lead - 1; period >= 0; period--) {
      toEnd += needs.point().holding().at(period + lead);
      perUnit[period] = charges.unitCost(period, needs.item().price(period, 0)) + toEnd;
    }
    heights = new double[periods + 1][0];
    slopes = new double[periods + 1][0];
    for (int period = 0; period < periods; period++) {
      double[] height = Arrays.copyOf(heights[period], heights[period].length + 1);
      double[] slope = Arrays.copyOf(slopes[period], height.length);
      slope[height.length - 1] = perUnit[period];
      height[height.length - 1] =
          costBefore(period, dueBefore[period])
              + perOrder[period]
              - perUnit[period] * dueBefore[period];
      double from = dueBefore[period + 1];
      int[] useful =
          IntStream.range(0, height.length)
              .filter(
                  line ->
                      Double.isFinite(height[line])
                          && IntStream.range(0, height.length)
                              .noneMatch(
                                  other ->
                                      slope[other] <= slope[line]
                                          && height[other] + slope[other] * from
                                              < height[line] + slope[line] * from))
              .toArray();
      heights[period + 1] = Arrays.stream(useful).mapToDouble(line -> height[line]).toArray();
      slopes[period + 1] = Arrays.stream(useful).mapToDouble(line -> slope[line]).toArray();
    }
  }

  /** The least that it costs to reach this level with orders before this period. */
  double costBefore(int period, double level) {
    double cheapest = level <= 0 ? 0 : Double.POSITIVE_INFINITY;
    for (int line = 0; line < heights[period].length; line++) {
      double cost = heights[period][line] + slopes[period][line] * level;
      cheapest = cost < cheapest ? cost : cheapest;
    }
    return cheapest;
  }
}
