package lotwise.model.lotsizing.solve.item;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cheapest order periods as a shortest path, after Wagner and Whitin. It is exact for one
 * item's spans, and for the summed spans of items that pay only for the delivery that they share.
 *
 * @param periods the periods that order, rising
 */
public record WagnerWhitinPath(double cost, int[] periods) {

  /**
   * The summed costs between consecutive order periods, laid out as {@link ZangwillSpans#addTo}
   * says.
   */
  public static double[][] spanCosts(int periods, Stream<ZangwillSpans> items) {
    double[][] costs = new double[periods + 1][];
    Arrays.setAll(costs, row -> new double[periods + 1 - row]);
    items.forEach(
        spans -> {
          spans.addTo(costs);
          // Every path leaves the start once.
          Arrays.setAll(costs[0], next -> costs[0][next] + spans.fixedCost());
        });
    return costs;
  }

  public static WagnerWhitinPath shortest(double[][] spanCosts, IntToDoubleFunction orderCost) {
    int periods = spanCosts.length - 1;
    double[] cost = new double[periods + 2];
    int[] previous = new int[periods + 2];
    for (int next = 0; next <= periods; next++) {
      cost[next + 1] = Double.POSITIVE_INFINITY;
      double fixed = next < periods ? orderCost.applyAsDouble(next) : 0;
      for (int first = -1; first < next; first++) {
        double through = cost[first + 1] + spanCosts[first + 1][next - first - 1] + fixed;
        if (through < cost[next + 1]) {
          cost[next + 1] = through;
          previous[next + 1] = first;
        }
      }
    }
    int[] path =
        cost[periods + 1] == Double.POSITIVE_INFINITY
            ? new int[0]
            : IntStream.iterate(
                    previous[periods + 1], period -> period >= 0, period -> previous[period + 1])
                .sorted()
                .toArray();
    return new WagnerWhitinPath(cost[periods + 1], path);
  }
}
