package lotwise.model.lotsizing.evaluate;

import java.util.Arrays;
import java.util.stream.IntStream;
import lotwise.model.Costs;
import lotwise.model.lotsizing.problem.StockPoint;

/**
 * The cheapest way to match an item's arrivals to its demands when costs depend on the lag: a
 * transportation problem, solved by shortest augmenting paths. The period after the last takes what
 * is left over and supplies what is still missing.
 */
final class LagMatching {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final double[] supply;
  private final double[][] cost;
  private final double[][] flow;
  private final double[] sourcePrice;
  private final double[] sinkPrice;
  private final double noise;

  private LagMatching(double[] supply, double[][] cost, double noise) {
    this.supply = supply;
    this.cost = cost;
    this.noise = noise;
    flow = new double[cost.length][supply.length];
    sourcePrice = new double[supply.length];
    sinkPrice = new double[cost.length];
  }

  static Costs cheapest(StockPoint item, double[] ordered, double[] stock) {
    int periods = item.periods();
    double[] arriving = new double[periods + 1];
    double[] wanted = new double[periods + 1];
    for (int period = 0; period < periods; period++) {
      arriving[period] = item.knownSupply(period) + Math.max(0, ordered[period]);
      wanted[period] = item.grossDemand(period);
    }
    arriving[periods] = Math.max(0, -stock[periods - 1]);
    wanted[periods] = Math.max(0, stock[periods - 1]);
    int[] sources =
        IntStream.rangeClosed(0, periods).filter(period -> arriving[period] > 0).toArray();
    int[] sinks = IntStream.rangeClosed(0, periods).filter(period -> wanted[period] > 0).toArray();
    double[][] cost = new double[sinks.length][sources.length];
    for (int sink = 0; sink < sinks.length; sink++) {
      // Without a backorder cost, demand can wait only while the item is short anyway.
      int latest = sinks[sink];
      while (latest < periods && (item.hasBackorderCost(latest) || stock[latest] < 0)) {
        latest++;
      }
      for (int source = 0; source < sources.length; source++) {
        cost[sink][source] =
            sources[source] > latest ? NONE : item.carryCost(sources[source], sinks[sink]);
      }
    }
    LagMatching matching =
        new LagMatching(
            Arrays.stream(sources).mapToDouble(period -> arriving[period]).toArray(),
            cost,
            1e-13 * Arrays.stream(wanted).sum());
    double[] paid = new double[2];
    for (int sink = 0; sink < sinks.length; sink++) {
      matching.serve(sink, wanted[sinks[sink]]);
    }
    for (int sink = 0; sink < sinks.length; sink++) {
      for (int source = 0; source < sources.length; source++) {
        if (matching.flow[sink][source] > 0) {
          paid[sources[source] <= sinks[sink] ? 0 : 1] +=
              matching.flow[sink][source] * cost[sink][source];
        }
      }
    }
    return Costs.of(0, 0, paid[0], paid[1]);
  }

  private void serve(int sink, double quantity) {
    double missing = quantity;
    while (missing > noise) {
      int[] viaSink = new int[supply.length];
      int[] viaSource = new int[cost.length];
      int end = cheapestPath(sink, viaSink, viaSource);
      if (end < 0) {
        return;
      }
      double moved = Math.min(missing, supply[end]);
      for (int at = viaSink[end]; at != sink; at = viaSink[viaSource[at]]) {
        moved = Math.min(moved, flow[at][viaSource[at]]);
      }
      flow[viaSink[end]][end] += moved;
      for (int at = viaSink[end]; at != sink; at = viaSink[viaSource[at]]) {
        flow[at][viaSource[at]] -= moved;
        flow[viaSink[viaSource[at]]][viaSource[at]] += moved;
      }
      supply[end] -= moved;
      missing -= moved;
    }
  }

  /** Dijkstra's method from a demand to the nearest arrival with units to spare, or -1. */
  private int cheapestPath(int start, int[] viaSink, int[] viaSource) {
    double[] toSource = new double[supply.length];
    double[] toSink = new double[cost.length];
    boolean[] settled = new boolean[supply.length];
    Arrays.fill(toSource, NONE);
    Arrays.fill(toSink, NONE);
    reach(start, 0, toSink, toSource, viaSink, settled);
    while (true) {
      int nearest = -1;
      for (int source = 0; source < supply.length; source++) {
        nearest =
            !settled[source] && toSource[source] < (nearest < 0 ? NONE : toSource[nearest])
                ? source
                : nearest;
      }
      if (nearest < 0) {
        return -1;
      }
      double distance = toSource[nearest];
      if (supply[nearest] > noise) {
        Arrays.setAll(
            sourcePrice,
            source -> sourcePrice[source] + (settled[source] ? distance - toSource[source] : 0));
        Arrays.setAll(
            sinkPrice,
            sink -> sinkPrice[sink] + (toSink[sink] < NONE ? distance - toSink[sink] : 0));
        return nearest;
      }
      settled[nearest] = true;
      for (int sink = 0; sink < cost.length; sink++) {
        if (toSink[sink] == NONE && flow[sink][nearest] > noise) {
          viaSource[sink] = nearest;
          reach(sink, distance, toSink, toSource, viaSink, settled);
        }
      }
    }
  }

  private void reach(
      int sink,
      double distance,
      double[] toSink,
      double[] toSource,
      int[] viaSink,
      boolean[] settled) {
    toSink[sink] = distance;
    for (int source = 0; source < supply.length; source++) {
      double through = distance + cost[sink][source] + sourcePrice[source] - sinkPrice[sink];
      if (!settled[source] && through < toSource[source]) {
        toSource[source] = through;
        viaSink[source] = sink;
      }
    }
  }
}
