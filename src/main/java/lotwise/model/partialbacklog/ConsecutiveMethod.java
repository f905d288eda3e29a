package lotwise.model.partialbacklog;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;

/** The heuristic of Astanti and Luong, and the simple rule that it is compared with. */
final class ConsecutiveMethod {
  private ConsecutiveMethod() {}

  /**
   * Splits each cycle where that saves most holding cost, for as long as the saving exceeds an
   * order.
   */
  static Schedule solve(Item item) {
    if (item.totalDemand() <= 0) {
      return Schedule.EMPTY;
    }
    TreeSet<Double> starts = new TreeSet<>(Set.of(0.0));
    Deque<double[]> unsplit = new ArrayDeque<>(List.of(new double[] {0, item.horizon()}));
    while (!unsplit.isEmpty()) {
      double[] cycle = unsplit.pop();
      double total = item.demand().total(cycle[1]);
      UnivariateFunction loss =
          split -> -item.holding() * (split - cycle[0]) * (total - item.demand().total(split));
      double split = Timing.lowestAnywhere(loss, cycle[0], cycle[1]);
      if (-loss.value(split) > item.orderCost()) {
        starts.add(split);
        unsplit.push(new double[] {cycle[0], split});
        unsplit.push(new double[] {split, cycle[1]});
      }
    }
    return Timing.schedule(item, starts.stream().mapToDouble(Double::doubleValue).toArray());
  }

  /**
   * Equal cycles of about the EOQ's length, each replenished at its best time. One without demand
   * is skipped.
   */
  static Schedule equalCycles(Item item) {
    if (item.totalDemand() <= 0) {
      return Schedule.EMPTY;
    }
    int cycles = (int) Math.max(1, Math.round(item.textbook().orders()));
    double length = item.horizon() / cycles;
    double[] starts =
        IntStream.range(0, cycles)
            .mapToDouble(cycle -> cycle * length)
            .filter(
                start ->
                    item.demand().total(Math.min(item.horizon(), start + length))
                        > item.demand().total(start))
            .toArray();
    double first = starts[0];
    starts[0] = 0;
    Schedule schedule = Timing.schedule(item, starts);
    schedule.times()[0] = item.mayBeShort() ? schedule.times()[0] : first;
    return schedule;
  }
}
