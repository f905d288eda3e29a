package lotwise.model.makeorbuy.lagrange;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lotwise.model.Cores;
import lotwise.model.Deadline;
import lotwise.model.makeorbuy.problem.Limit;
import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.problem.Slot;
import lotwise.model.makeorbuy.ways.Candidate;
import lotwise.model.makeorbuy.ways.Way;

/**
 * Lagrangian relaxation with subgradient ascent. Machine time and limits are priced, so that each
 * item is planned alone. A valid plan uses no more than there is, so it never pays more at these
 * prices than the capacity is worth: the items' priced optima, less that worth, are a bound for any
 * prices.
 */
public final class Relaxation {
  private static final int PARTS_OF_A_PERIOD = 16;

  /**
   * Until this many exact pricings have found enough runs, time costs the same all through a
   * period.
   */
  private static final int FLAT_PRICINGS = 3;

  private static final double MOMENTUM = 0.8;

  private final Problem problem;
  private final List<ItemPath> items;
  private final int parts;

  /** By period, machine and part. */
  private final double[][][] timePrices;

  private final double[][][] timeHeading;
  private final double[][] limitPrices;
  private final double[][] limitHeading;

  /** About what planning can change in one period. It sets the size of the steps. */
  private final double usualCost;

  private double bound = Double.NEGATIVE_INFINITY;
  private int pricings;

  public Relaxation(Problem problem) {
    this.problem = problem;
    items =
        IntStream.range(0, problem.items()).mapToObj(item -> new ItemPath(problem, item)).toList();
    parts = problem.sequenced() ? PARTS_OF_A_PERIOD : 1;
    timePrices = new double[problem.periods()][problem.machines().size()][parts];
    timeHeading = new double[problem.periods()][problem.machines().size()][parts];
    limitPrices = new double[problem.limits().size()][problem.periods()];
    limitHeading = new double[problem.limits().size()][problem.periods()];
    usualCost =
        (Candidate.buyingEverything(problem).cost() - problem.unavoidable()) / problem.periods()
            + 1e-9;
  }

  public double bound() {
    return bound;
  }

  public double[][] limitPrices() {
    return Arrays.stream(limitPrices).map(double[]::clone).toArray(double[][]::new);
  }

  public double usualPrice(int resource) {
    return usualCost / problem.limits().get(resource).scale();
  }

  /** What a whole period of machine time is worth at the period's end, where idle time gathers. */
  public double timePrice(int period) {
    return Arrays.stream(timePrices[period])
        .mapToDouble(own -> own[own.length - 1])
        .average()
        .orElse(0);
  }

  public List<Way> runs(int item, int period) {
    return items.get(item).runs(period);
  }

  /**
   * Alternates exact pricing, which gives a bound and new runs, with cheap steps among the runs
   * kept.
   */
  public void climb(
      int rounds, int stepsPerRound, double firstStep, double lastStep, Deadline deadline) {
    for (int round = 0; round <= rounds && !deadline.passed(); round++) {
      if (pricings == 0 || canPriceExactly(deadline.seconds() / 3)) {
        bound = Math.max(bound, exactBound(limitPrices, deadline));
        pricings++;
      }
      double step = firstStep * Math.pow(lastStep / firstStep, (double) round / rounds);
      for (int at = 0; at < stepsPerRound && round < rounds && !deadline.passed(); at++) {
        TimePrices[] time = time();
        move(
            Cores.map(items.size(), item -> items.get(item).cheapest(limitPrices, time, false)),
            at < stepsPerRound / 2 ? step : step / 3);
      }
    }
  }

  /** With hundreds of items and dozens of machines, one exact pricing would take all the time. */
  public boolean canPriceExactly(double seconds) {
    return 1.5e-6 * problem.items() * problem.periods() * problem.machines().size() * parts
        < seconds;
  }

  /** What these prices for the limits prove, with the present ones for machine time. */
  public double exactBound(double[][] prices, Deadline deadline) {
    TimePrices[] time = time();
    double sum =
        Cores.map(
                    items.size(),
                    item ->
                        deadline.passed()
                            ? Double.NEGATIVE_INFINITY
                            : items.get(item).cheapest(prices, time, true).cost())
                .stream()
                .mapToDouble(Double::doubleValue)
                .sum()
            - Arrays.stream(time).mapToDouble(TimePrices::total).sum();
    for (int resource = 0; resource < prices.length; resource++) {
      for (int period = 0; period < problem.periods(); period++) {
        sum -=
            prices[resource][period] > 0
                ? prices[resource][period] * problem.limits().get(resource).amount().at(period)
                : 0;
      }
    }
    return sum;
  }

  private TimePrices[] time() {
    return Arrays.stream(timePrices).map(TimePrices::of).toArray(TimePrices[]::new);
  }

  private void move(List<ItemPath.Path> paths, double step) {
    for (int period = 0; period < problem.periods(); period++) {
      double[][] busy = new double[problem.machines().size()][parts];
      double[] use = new double[limitPrices.length];
      for (int item = 0; item < paths.size(); item++) {
        Slot slot = problem.slot(item, period);
        Way way = paths.get(item).ways()[period];
        if (way.runs()) {
          occupy(busy[way.machine()], way.start(slot) - slot.setupTime(), way.end(slot));
        }
        double bought =
            way.stock()
                - slot.opening()
                + (period > 0 ? paths.get(item).ways()[period - 1].endShort() : slot.owed());
        for (int resource = 0; resource < use.length; resource++) {
          Limit.Use each = problem.limits().get(resource).uses()[item][period];
          use[resource] +=
              each.perPeak() * way.peak(slot)
                  + each.perBought() * bought
                  + each.perMade() * way.made()
                  + (paths.get(item).orders()[period] ? each.perOrder() : 0);
        }
      }
      moveTimePrices(period, busy, step);
      for (int resource = 0; resource < use.length; resource++) {
        Limit limit = problem.limits().get(resource);
        double over =
            Math.max(-1, Math.min(2, (use[resource] - limit.amount().at(period)) / limit.scale()));
        limitHeading[resource][period] += (1 - MOMENTUM) * (over - limitHeading[resource][period]);
        limitPrices[resource][period] =
            Math.max(
                0,
                limitPrices[resource][period]
                    + 10 * step * usualPrice(resource) * limitHeading[resource][period]);
      }
    }
  }

  private void occupy(double[] busy, double from, double to) {
    if (parts == 1) {
      busy[0] += to - from;
      return;
    }
    for (int part = Math.max(0, (int) (from * parts)); part < parts && part < to * parts; part++) {
      busy[part] += Math.min(to * parts, part + 1) - Math.max(from * parts, part);
    }
  }

  /**
   * Runs flock to whichever machine is a little cheaper, so prices move mostly by the load of all
   * machines.
   */
  private void moveTimePrices(int period, double[][] busy, double step) {
    double stride = step * usualCost / Math.max(1, busy.length);
    if (pricings <= FLAT_PRICINGS) {
      Arrays.stream(busy).forEach(own -> Arrays.fill(own, Arrays.stream(own).average().orElse(0)));
    }

    for (int part = 0; part < parts; part++) {
      double mean = 0;
      for (int machine = 0; machine < busy.length; machine++) {
        mean +=
            timePrices[period][machine][part] > 0 || busy[machine][part] > 1
                ? (busy[machine][part] - 1) / busy.length
                : 0;
      }
      for (int machine = 0; machine < busy.length; machine++) {
        double over = busy[machine][part] - 1;
        double[] heading = timeHeading[period][machine];
        heading[part] +=
            (1 - MOMENTUM)
                * (0.3 * over
                    + (timePrices[period][machine][part] > 0 || over > 0 ? 0.7 * mean : 0)
                    - heading[part]);
        timePrices[period][machine][part] =
            Math.max(0, timePrices[period][machine][part] + stride * heading[part]);
      }
    }
  }
}
