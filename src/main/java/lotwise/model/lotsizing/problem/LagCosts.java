package lotwise.model.lotsizing.problem;

import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one unit costs in all when it is held, or late, for so many periods. An empty table leaves
 * that side to the item's cost per period.
 */
public final class LagCosts {
  public static final LagCosts NONE = new LagCosts(new double[0], new double[0], 0);

  private final double[] held;
  private final double[] late;
  private final int longestListed;

  public LagCosts(double[] held, double[] late, int longestListed) {
    this.held = held.clone();
    this.late = late.clone();
    this.longestListed = longestListed;
  }

  public boolean isGiven() {
    return held.length + late.length > 0;
  }

  public boolean pricesHolding() {
    return held.length > 0;
  }

  public boolean pricesLateness() {
    return late.length > 0;
  }

  public double held(int lag) {
    return held[Math.min(lag, held.length - 1)];
  }

  public double late(int lag) {
    return late[Math.min(lag, late.length - 1)];
  }

  public int longestListed() {
    return longestListed;
  }

  /** The highest holding cost per period that never passes the one by lag. */
  public double leastHeldPerPeriod() {
    return leastPerPeriod(held);
  }

  public double leastLatePerPeriod() {
    return leastPerPeriod(late);
  }

  private static double leastPerPeriod(double[] byLag) {
    return IntStream.range(1, byLag.length).mapToDouble(lag -> byLag[lag] / lag).min().orElse(0);
  }

  /** Whether a longer lag never costs less. */
  public boolean neverFall() {
    return Stream.of(held, late)
        .allMatch(
            costs ->
                IntStream.range(1, costs.length).allMatch(lag -> costs[lag] >= costs[lag - 1]));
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
