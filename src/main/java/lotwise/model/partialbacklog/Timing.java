package lotwise.model.partialbacklog;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** What the solvers share: the cost that a cycle's times decide, and searches along one time. */
final class Timing {
  private static final int SCAN = 48;

  private Timing() {}

  static double cost(Item item, double start, double time, double end) {
    Demand demand = item.demand();
    double total = demand.total(time);
    double moment = demand.moment(time);
    double whileShort = total - demand.total(start);
    return item.holding() * (demand.moment(end) - moment - time * (demand.total(end) - total))
        + item.waitingCost() * (time * whileShort - moment + demand.moment(start))
        + item.lossCost() * whileShort;
  }

  /**
   * The best replenishment time of a cycle, which solves the paper's equation (7) if it lies
   * inside.
   */
  static double bestTime(Item item, double start, double end) {
    return item.mayBeShort()
        ? lowestAnywhere(time -> cost(item, start, time, end), start, end)
        : start;
  }

  /** The schedule with these cycles, each replenished at its best time. */
  static Schedule schedule(Item item, double[] starts) {
    Schedule schedule = new Schedule(starts, new double[starts.length]);
    Arrays.setAll(
        schedule.times(), at -> bestTime(item, starts[at], schedule.end(at, item.horizon())));
    return schedule;
  }

  /** The lowest point of a function that may have several dips. */
  static double lowestAnywhere(UnivariateFunction function, double from, double to) {
    int points = SCAN + (int) Math.min(2000, 4 * (to - from));
    double width = (to - from) / points;
    double best = from;
    double lowest = function.value(from);
    for (int point = 1; point <= points; point++) {
      double time = point == points ? to : from + point * width;
      double value = function.value(time);
      best = value < lowest ? time : best;
      lowest = Math.min(lowest, value);
    }
    return lowestNear(function, best, Math.max(from, best - width), Math.min(to, best + width));
  }

  /**
   * The lowest point around this one. The ends and a period's boundary, where it may bend, are
   * tried too.
   */
  static double lowestNear(UnivariateFunction function, double around, double from, double to) {
    if (!(from < to)) {
      return around;
    }
    double smooth =
        new BrentOptimizer(1e-9, 1e-9)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(function),
                GoalType.MINIMIZE,
                new SearchInterval(from, to, around))
            .getPoint();
    double best = around;
    double lowest = function.value(around);
    for (double time :
        new double[] {Math.max(from, Math.min(to, Math.rint(around))), from, to, smooth}) {
      double value = function.value(time);
      if (value < lowest - 1e-14 * Math.abs(lowest)) {
        best = time;
        lowest = value;
      }
    }
    return best;
  }
}
