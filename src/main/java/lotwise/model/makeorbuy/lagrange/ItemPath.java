package lotwise.model.makeorbuy.lagrange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.problem.Slot;
import lotwise.model.makeorbuy.ways.Rates;
import lotwise.model.makeorbuy.ways.Way;

/**
 * One item planned alone against prices. A period only passes on whether the next must order, so
 * the item's plan is a shortest path through two states. Runs found by exact pricing are kept, to
 * be tried again cheaply while the prices move.
 */
final class ItemPath {
  private static final int RUNS_KEPT = 30;

  private final Problem problem;
  private final int item;
  private final List<List<Way>> runs = new ArrayList<>();

  /** The item's ways by period, whether each period orders, and their priced cost. */
  record Path(Way[] ways, boolean[] orders, double cost) {}

  /** For one period, by 2 × (it orders) + (it may end short): the least cost, and a way. */
  private record Options(double[] costs, Way[] ways) {
    void offer(int mode, Way way, double cost) {
      // What is possible without ordering or ending short is also possible with.
      for (int wider = mode; wider < costs.length; wider++) {
        if ((wider & mode) == mode && cost < costs[wider]) {
          costs[wider] = cost;
          ways[wider] = way;
        }
      }
    }
  }

  ItemPath(Problem problem, int item) {
    this.problem = problem;
    this.item = item;
    IntStream.range(0, problem.periods()).forEach(period -> runs.add(new ArrayList<>()));
  }

  /** The runs of a period that are kept, the most promising first. */
  List<Way> runs(int period) {
    return runs.get(period);
  }

  /**
   * The cheapest path.
   *
   * @param exact true to search all runs, which makes the cost a bound; false to try only those
   *     kept
   */
  Path cheapest(double[][] limitPrices, TimePrices[] time, boolean exact) {
    int periods = problem.periods();
    Options[] options = new Options[periods];
    double[][] toGo = new double[periods + 1][2];
    int[][] modes = new int[periods][2];
    for (int period = periods - 1; period >= 0; period--) {
      Rates rates = Rates.of(problem, item, period, limitPrices);
      options[period] = options(rates, period, time[period], exact);
      double[] costs = options[period].costs();
      for (int mustOrder = 0; mustOrder < 2; mustOrder++) {
        toGo[period][mustOrder] = Double.POSITIVE_INFINITY;
        for (int mode = 2 * mustOrder;
            mode < (problem.mayEndShort(item, period) ? 4 : 3);
            mode += problem.mayEndShort(item, period) ? 1 : 2) {
          double cost =
              costs[mode] + (mode >= 2 ? rates.perOrder() : 0) + toGo[period + 1][mode % 2];
          modes[period][mustOrder] =
              cost < toGo[period][mustOrder] ? mode : modes[period][mustOrder];
          toGo[period][mustOrder] = Math.min(cost, toGo[period][mustOrder]);
        }
      }
    }
    Way[] ways = new Way[periods];
    boolean[] orders = new boolean[periods];
    int owing = problem.slot(item, 0).owed() > 0 ? 1 : 0;
    double cost = toGo[0][owing];
    for (int period = 0; period < periods; period++) {
      int mode = modes[period][owing];
      ways[period] = options[period].ways()[mode];
      orders[period] = mode >= 2;
      owing = mode % 2;
    }
    return new Path(ways, orders, cost);
  }

  private Options options(Rates rates, int period, TimePrices time, boolean exact) {
    Slot slot = rates.slot();
    Options options = new Options(new double[4], new Way[4]);
    Arrays.fill(options.costs(), Double.POSITIVE_INFINITY);
    for (Way way : rates.withoutRun(problem.mayEndShort(item, period))) {
      options.offer(mode(slot, way), way, rates.cost(way));
    }
    for (Way run : runs.get(period)) {
      int machine = cheapestMachine(slot, run, time);
      options.offer(
          mode(slot, run),
          run.on(machine),
          rates.cost(run) + machineCost(slot, run, machine, time));
    }
    if (exact && slot.canMake()) {
      priceExactly(rates, period, time, options);
    }
    return options;
  }

  private void priceExactly(Rates rates, int period, TimePrices time, Options options) {
    Slot slot = rates.slot();
    List<Way> kept = runs.get(period);
    for (int mode = 0; mode < 4; mode += problem.mayEndShort(item, period) ? 1 : 2) {
      RunPricing.Priced priced =
          RunPricing.cheapest(
              problem,
              rates,
              time,
              mode >= 2,
              mode % 2 == 1,
              options.costs()[mode] - 1e-9 * Math.abs(rates.perOrder()));
      Way way = priced.way();
      if (way != null) {
        options.offer(mode, way, priced.bound());
        if (way.runs()) {
          kept.add(way);
        }
      }
      options.costs()[mode] = Math.min(options.costs()[mode], priced.bound());
    }
    kept.sort(
        Comparator.comparingDouble(
            run ->
                rates.cost(run)
                    + machineCost(slot, run, cheapestMachine(slot, run, time), time)
                    + (run.buys(slot) ? rates.perOrder() / 2 : 0)));
    kept.subList(Math.min(RUNS_KEPT, kept.size()), kept.size()).clear();
  }

  private static int mode(Slot slot, Way way) {
    return (way.buys(slot) ? 2 : 0) + (way.endShort() > 0 ? 1 : 0);
  }

  private int cheapestMachine(Slot slot, Way run, TimePrices time) {
    int best = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int machine = 0; machine < problem.machines().size(); machine++) {
      double cost = machineCost(slot, run, machine, time);
      best = cost < lowest ? machine : best;
      lowest = Math.min(lowest, cost);
    }
    return best;
  }

  private double machineCost(Slot slot, Way run, int machine, TimePrices time) {
    return problem.machines().get(machine).costPerRun()
        + time.upTo(machine, run.end(slot))
        - time.upTo(machine, run.start(slot) - slot.setupTime());
  }
}
