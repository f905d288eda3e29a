package lotwise.model.partialbacklog;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;

/**
 * Coordinate descent: moves a schedule's times off the grid, one at a time, until no small move
 * lowers its cost.
 */
final class Polish {
  private static final int MOST_SWEEPS = 400;
  private static final int MOST_MOVES = 20_000;

  private final Item item;
  private final double[] times;

  private Polish(Item item, double[] times) {
    this.item = item;
    this.times = times;
  }

  static Schedule of(Item item, Schedule rough, double step) {
    Polish polish = new Polish(item, rough.times().clone());
    int sweeps = Math.max(2, Math.min(MOST_SWEEPS, MOST_MOVES / rough.cycles()));
    double gain = Double.POSITIVE_INFINITY;
    for (int sweep = 0;
        sweep < sweeps && gain > 1e-11 * item.orderCost() * rough.cycles();
        sweep++) {
      gain =
          IntStream.range(item.mayBeShort() ? 0 : 1, rough.cycles())
              .mapToDouble(cycle -> polish.move(cycle, 3 * step))
              .sum();
    }
    return new Schedule(
        IntStream.range(0, rough.cycles()).mapToDouble(polish::start).toArray(), polish.times);
  }

  private double move(int cycle, double reach) {
    double old = times[cycle];
    UnivariateFunction cost =
        time -> {
          times[cycle] = time;
          double sum = 0;
          for (int near = Math.max(0, cycle - 1);
              near <= Math.min(times.length - 1, cycle + 1);
              near++) {
            sum += Timing.cost(item, start(near), times[near], start(near + 1));
          }
          return sum;
        };
    double best =
        Timing.lowestNear(
            cost,
            old,
            Math.max(cycle > 0 ? times[cycle - 1] : 0, old - reach),
            Math.min(cycle + 1 < times.length ? times[cycle + 1] : item.horizon(), old + reach));
    return cost.value(old) - cost.value(best);
  }

  /**
   * Stock should run out when holding a unit from the last order costs as much as waiting for the
   * next.
   */
  private double start(int cycle) {
    if (cycle == 0 || cycle == times.length) {
      return cycle == 0 ? 0 : item.horizon();
    }
    double balanced =
        (item.holding() * times[cycle - 1] + item.waitingCost() * times[cycle] + item.lossCost())
            / (item.holding() + item.waitingCost());
    return item.mayBeShort() && balanced < times[cycle]
        ? Math.max(times[cycle - 1], balanced)
        : times[cycle];
  }
}
