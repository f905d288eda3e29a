package lotwise.model.lotsizing;

import java.util.Map;
import java.util.NavigableMap;

/**
 * What one unit costs in all when it is held, or late, for so many periods. An empty table leaves
 * that side to the item's cost per period.
 */
public record LagCosts(double[] held, double[] late, int longestListed) {
  public static final LagCosts NONE = new LagCosts(new double[0], new double[0], 0);

  public boolean isGiven() {
    return held.length + late.length > 0;
  }

  /** The cost at each lag from 0 on, from those that are listed. */
  public static double[] extend(NavigableMap<Integer, Double> listed, int longest) {
    double[] costs = new double[Math.max(longest, listed.lastKey()) + 1];
    double step = 0;
    for (int lag = 1; lag < costs.length; lag++) {
      Map.Entry<Integer, Double> next = listed.ceilingEntry(lag);
      step =
          next == null
              ? Math.max(0, step)
              : (next.getValue() - costs[lag - 1]) / (next.getKey() - lag + 1);
      costs[lag] = listed.getOrDefault(lag, costs[lag - 1] + step);
    }
    return costs;
  }
}
