package lotwise.model.makeorbuy.anneal;

import java.util.List;
import lotwise.model.makeorbuy.problem.Problem;

/**
 * The best start times for runs in a given order on one machine, by pool adjacent violators: runs
 * that collide are joined into a block, which moves to the weighted mean of their best starts. It
 * is exact, since each run's cost is a convex quadratic in its start.
 */
final class Timetable {
  private final boolean sequenced;
  private final double[] starts;
  private final double[] offsets;
  private final double[] pull;
  private final double[] weight;
  private final double[] low;
  private final double[] high;
  private final double[] idle;
  private final int[] firstRun;

  Timetable(Problem problem) {
    sequenced = problem.sequenced();
    int most = problem.items() + 1;
    starts = new double[most];
    offsets = new double[most];
    pull = new double[most];
    weight = new double[most];
    low = new double[most];
    high = new double[most];
    idle = new double[most];
    firstRun = new int[most];
  }

  /** The start of a run in the order that was last priced. */
  double start(int position) {
    return starts[position];
  }

  /** What the runs cost at their best starts; infinite if they do not fit. */
  double cost(List<Run> runs) {
    double busy = 0;
    for (int at = 0; at < runs.size(); at++) {
      offsets[at] = busy + runs.get(at).setup();
      busy += runs.get(at).length();
    }
    if (busy > 1 || (sequenced && !pool(runs))) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = 0;
    for (int at = 0; at < runs.size(); at++) {
      Run run = runs.get(at);
      starts[at] =
          sequenced ? starts[at] : Math.max(run.earliest(), Math.min(run.latest(), run.best()));
      cost += run.costAt(starts[at]);
    }
    return cost;
  }

  /**
   * Runs that follow one another without a break share the idle time before them, which cannot
   * fall.
   */
  private boolean pool(List<Run> runs) {
    int blocks = 0;
    for (int at = 0; at < runs.size(); at++) {
      Run run = runs.get(at);
      pull[blocks] = run.weight() * (run.best() - offsets[at]);
      weight[blocks] = run.weight();
      low[blocks] = Math.max(0, run.earliest() - offsets[at]);
      high[blocks] = run.latest() - offsets[at];
      firstRun[blocks] = at;
      while (true) {
        if (low[blocks] > high[blocks]) {
          return false;
        }
        idle[blocks] = Math.max(low[blocks], Math.min(high[blocks], pull[blocks] / weight[blocks]));
        if (blocks == 0 || idle[blocks - 1] <= idle[blocks]) {
          break;
        }
        blocks--;
        pull[blocks] += pull[blocks + 1];
        weight[blocks] += weight[blocks + 1];
        low[blocks] = Math.max(low[blocks], low[blocks + 1]);
        high[blocks] = Math.min(high[blocks], high[blocks + 1]);
      }
      blocks++;
    }
    for (int at = runs.size() - 1, block = blocks - 1; at >= 0; at--) {
      block -= firstRun[block] > at ? 1 : 0;
      starts[at] = offsets[at] + idle[block];
    }
    return true;
  }
}
