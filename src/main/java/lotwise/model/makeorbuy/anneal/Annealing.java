package lotwise.model.makeorbuy.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.model.Deadline;
import lotwise.model.makeorbuy.lagrange.Relaxation;
import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.problem.Slot;
import lotwise.model.makeorbuy.ways.Candidate;
import lotwise.model.makeorbuy.ways.Rates;
import lotwise.model.makeorbuy.ways.Way;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing over what is made, on which machine and in what order, with the limits
 * priced.
 */
public final class Annealing {
  private static final int PARTIAL_RUNS = 4;

  private final Problem problem;
  private final SplittableRandom random;
  private final Timetable timetable;
  private final Options[][] options;

  /** By item and period: its run, or null if it is only bought; and that run's machine. */
  private final @Nullable Run[][] chosen;

  private final int[][] machineOf;
  private final List<List<List<Run>>> sequences = new ArrayList<>();
  private final double[][] sequenceCosts;
  private final double[][] loads;
  private final double[] timePrices;
  private final double[] purchaseCosts;

  /**
   * From the last call of {@link #purchases}: by period and whether it must order, the way to buy.
   */
  private final int[][] picks;

  private final List<Run> first = new ArrayList<>();
  private final List<Run> second = new ArrayList<>();

  /** What one item can do in one period. */
  private record Options(Rates rates, Way[] bought, double[] boughtCosts, List<Run> runs) {}

  public Annealing(Problem problem, Relaxation relaxation, double[][] limitPrices, long seed) {
    this.problem = problem;
    random = new SplittableRandom(seed);
    timetable = new Timetable(problem);
    options = new Options[problem.items()][problem.periods()];
    chosen = new Run[problem.items()][problem.periods()];
    machineOf = new int[problem.items()][problem.periods()];
    sequenceCosts = new double[problem.periods()][problem.machines().size()];
    for (int period = 0; period < problem.periods(); period++) {
      sequences.add(
          Stream.<List<Run>>generate(ArrayList::new).limit(problem.machines().size()).toList());
      for (int item = 0; item < problem.items(); item++) {
        options[item][period] =
            options(
                item,
                period,
                Rates.of(problem, item, period, limitPrices),
                relaxation.runs(item, period));
      }
    }
    loads = new double[problem.periods()][problem.machines().size()];
    timePrices = IntStream.range(0, problem.periods()).mapToDouble(relaxation::timePrice).toArray();
    picks = new int[problem.periods()][2];
    purchaseCosts = IntStream.range(0, problem.items()).mapToDouble(this::purchases).toArray();
  }

  private Options options(int item, int period, Rates rates, List<Way> found) {
    Slot slot = rates.slot();
    Way[] bought = rates.withoutRun(problem.mayEndShort(item, period));
    Stream<Way> partial =
        found.stream().filter(way -> way.buys(slot) || way.endShort() > 0).limit(PARTIAL_RUNS);
    List<Run> runs =
        !slot.canMake()
            ? List.of()
            : Stream.concat(
                    Stream.of(new Way(slot.opening(), slot.demand() - slot.opening(), 0, 0, 0)),
                    partial)
                .map(way -> Run.of(problem, item, rates, way))
                .toList();
    return new Options(
        rates, bought, Arrays.stream(bought).mapToDouble(rates::cost).toArray(), runs);
  }

  /** Cools from about the cost of a poor choice to nearly nothing, in so many moves. */
  public Way[][] run(long moves, Deadline deadline) {
    double hot =
        0.05
                * (Candidate.buyingEverything(problem).cost() - problem.unavoidable())
                / (problem.items() * problem.periods())
            + 1e-9;
    double temperature = hot;
    double rent = 0;
    for (long move = 0; move < moves && !problem.machines().isEmpty(); move++) {
      if (move % 4096 == 0) {
        if (deadline.passed()) {
          break;
        }
        temperature = hot * Math.pow(0.03, (double) move / moves);
        // While runs pay rent for their time, dropping one costs little, so their number can still
        // change.
        rent = 0.9 * Math.max(0, 1 - Math.pow(1.25 * move / moves, 2));
      }
      tryMove(random.nextInt(problem.periods()), temperature, rent);
    }
    return ways();
  }

  /** Changes one item's run, or lets it trade places with another item. */
  private void tryMove(int period, double temperature, double rent) {
    int one = random.nextInt(problem.items());
    int other = random.nextInt(3) > 0 ? random.nextInt(problem.items()) : one;
    Run oneOld = chosen[one][period];
    Run otherOld = chosen[other][period];
    int from = oneOld == null ? -1 : machineOf[one][period];
    int to =
        other != one
            ? otherOld == null ? -1 : machineOf[other][period]
            : random.nextInt(problem.machines().size() + 1) - 1;
    Run oneNew = to < 0 ? null : pick(one, period);
    Run otherNew = other == one || from < 0 ? null : pick(other, period);
    if ((from < 0 && to < 0) || (from == to && other != one) || (to >= 0 && oneNew == null)) {
      return;
    }
    double gainOfTo = length(oneNew) - (other != one || from == to ? length(otherOld) : 0);
    double gainOfFrom = from == to ? 0 : length(otherNew) - length(oneOld);
    if ((to >= 0 && loads[period][to] + gainOfTo > 1)
        || (from >= 0 && loads[period][from] + gainOfFrom > 1)) {
      return;
    }
    double allowance =
        -temperature * Math.log(random.nextDouble())
            - rent * timePrices[period] * (gainOfTo + gainOfFrom);
    double fromCost = from < 0 || from == to ? 0 : rearranged(period, from, one, otherNew, first);
    double toCost =
        to < 0 || fromCost == Double.POSITIVE_INFINITY
            ? 0
            : rearranged(period, to, other, oneNew, second);
    double change =
        (from < 0 || from == to ? 0 : fromCost - sequenceCosts[period][from])
            + (to < 0 ? 0 : toCost - sequenceCosts[period][to]);
    if (change == Double.POSITIVE_INFINITY) {
      return;
    }
    chosen[other][period] = otherNew;
    chosen[one][period] = oneNew;
    double oneCost = purchases(one);
    double otherCost = other == one ? oneCost : purchases(other);
    if (change
            + oneCost
            - purchaseCosts[one]
            + (other == one ? 0 : otherCost - purchaseCosts[other])
        >= allowance) {
      chosen[other][period] = otherOld;
      chosen[one][period] = oneOld;
      return;
    }
    purchaseCosts[one] = oneCost;
    purchaseCosts[other] = otherCost;
    machineOf[other][period] = from;
    machineOf[one][period] = to;
    if (from >= 0 && from != to) {
      commit(period, from, first, fromCost);
    }
    if (to >= 0) {
      commit(period, to, second, toCost);
    }
  }

  private static double length(@Nullable Run run) {
    return run == null ? 0 : run.length();
  }

  private @Nullable Run pick(int item, int period) {
    List<Run> runs = options[item][period].runs();
    if (runs.isEmpty() || (chosen[item][period] != null && random.nextInt(3) > 0)) {
      return chosen[item][period];
    }
    return runs.get(random.nextBoolean() ? 0 : random.nextInt(runs.size()));
  }

  /**
   * A machine's runs without one item's and with another run, near its place by urgency. Returns
   * their cost.
   */
  private double rearranged(
      int period, int machine, int leaving, @Nullable Run joining, List<Run> runs) {
    runs.clear();
    int place = 0;
    for (Run run : sequences.get(period).get(machine)) {
      if (run.item() != leaving) {
        runs.add(run);
        place += joining != null && run.urgency() > joining.urgency() ? 1 : 0;
      }
    }
    if (joining != null) {
      int shift = random.nextInt(8);
      runs.add(
          shift == 0
              ? random.nextInt(runs.size() + 1)
              : Math.max(0, Math.min(runs.size(), place + (shift == 1 ? 1 : shift == 2 ? -1 : 0))),
          joining);
    }
    return timetable.cost(runs) + runs.size() * problem.machines().get(machine).costPerRun();
  }

  private void commit(int period, int machine, List<Run> runs, double cost) {
    sequences.get(period).get(machine).clear();
    sequences.get(period).get(machine).addAll(runs);
    sequenceCosts[period][machine] = cost;
    loads[period][machine] = 0;
    for (Run run : runs) {
      loads[period][machine] += run.length();
    }
  }

  /**
   * The least that the item's purchases cost around its runs, by a pass back through the periods.
   */
  private double purchases(int item) {
    double ifFree = 0;
    double ifOwing = 0;
    for (int period = problem.periods() - 1; period >= 0; period--) {
      Options own = options[item][period];
      Run run = chosen[item][period];
      double free = Double.POSITIVE_INFINITY;
      double owing = Double.POSITIVE_INFINITY;
      for (int pick = 0; pick < (run == null ? own.bought().length : 1); pick++) {
        Way way = run == null ? own.bought()[pick] : run.way();
        double cost =
            (run == null ? own.boughtCosts()[pick] : 0) + (way.endShort() > 0 ? ifOwing : ifFree);
        double ordered = cost + own.rates().perOrder();
        cost = way.buys(own.rates().slot()) ? ordered : cost;
        if (cost < free) {
          free = cost;
          picks[period][0] = pick;
        }
        if (ordered < owing) {
          owing = ordered;
          picks[period][1] = pick;
        }
      }
      ifFree = free;
      ifOwing = owing;
    }
    return problem.slot(item, 0).owed() > 0 ? ifOwing : ifFree;
  }

  private Way[][] ways() {
    Way[][] ways = new Way[problem.items()][problem.periods()];
    for (int item = 0; item < problem.items(); item++) {
      purchases(item);
      double owed = problem.slot(item, 0).owed();
      for (int period = 0; period < problem.periods(); period++) {
        Run run = chosen[item][period];
        ways[item][period] =
            run == null
                ? options[item][period].bought()[picks[period][owed > 0 ? 1 : 0]]
                : run.way();
        owed = ways[item][period].endShort();
      }
    }
    for (int period = 0; period < problem.periods(); period++) {
      for (int machine = 0; machine < problem.machines().size(); machine++) {
        List<Run> runs = sequences.get(period).get(machine);
        timetable.cost(runs);
        for (int at = 0; at < runs.size(); at++) {
          Run run = runs.get(at);
          ways[run.item()][period] =
              run.way().startingAt(problem.slot(run.item(), period), machine, timetable.start(at));
        }
      }
    }
    return ways;
  }
}
