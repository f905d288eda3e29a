package lotwise.model.makeorbuy.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.problem.Slot;
import lotwise.model.makeorbuy.ways.Candidate;
import lotwise.model.makeorbuy.ways.Way;

/**
 * The paper's four matrices as genes from 0 to 1: for each item and period, how much is bought, how
 * much is made, the backlog at which the run starts, and its machine. Decoding mends what would
 * break a machine's rules, and shrinks the stock until it fits.
 */
public final class Chromosome {
  public static final int GENES_PER_SLOT = 4;
  private static final double[] SHRINKING = {1, 0.8, 0.6, 0.4, 0.2, 0.1, 0.03, 0};

  private Chromosome() {}

  public static Candidate decode(Problem problem, double[] genes) {
    Way[][] ways = new Way[problem.items()][problem.periods()];
    for (int period = 0; period < problem.periods(); period++) {
      for (double kept : SHRINKING) {
        for (int item = 0; item < problem.items(); item++) {
          ways[item][period] = way(problem, item, period, genes, kept);
        }
        fitMachines(problem, period, ways);
        if (fitsStockLimits(problem, period, ways)) {
          break;
        }
      }
    }
    return Candidate.of(problem, ways);
  }

  /** Stretched, so that none and all are likely too. */
  private static double share(double gene) {
    return Math.max(0, Math.min(1, 2 * gene - 0.5));
  }

  private static Way way(Problem problem, int item, int period, double[] genes, double kept) {
    Slot slot = problem.slot(item, period);
    if (!slot.isActive()) {
      return Way.idle(slot);
    }
    int at = GENES_PER_SLOT * (item * problem.periods() + period);
    double stock = slot.opening() + kept * share(genes[at]) * (slot.demand() - slot.opening());
    boolean mayEndShort = problem.mayEndShort(item, period);
    double made =
        !slot.canMake() ? 0 : (slot.demand() - stock) * (mayEndShort ? share(genes[at + 1]) : 1);
    if (made == 0) {
      return Way.cleaned(slot, stock, -1, 0, mayEndShort ? slot.demand() - stock : 0);
    }
    int machine =
        Math.min(problem.machines().size() - 1, (int) (genes[at + 3] * problem.machines().size()));
    return Way.cleaned(
        slot,
        stock,
        machine,
        slot.surplusShare() * made * (1 - kept * genes[at + 2]),
        slot.demand() - stock - made);
  }

  /**
   * Each run, from the last to start, takes its own machine or the next that has room before then.
   */
  private static void fitMachines(Problem problem, int period, Way[][] ways) {
    double[] free = new double[problem.machines().size()];
    Arrays.fill(free, 1);
    List<Integer> runs =
        IntStream.range(0, problem.items())
            .filter(item -> ways[item][period].runs())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    item -> -ways[item][period].start(problem.slot(item, period))))
            .toList();
    for (int item : runs) {
      Slot slot = problem.slot(item, period);
      Way wanted = ways[item][period];
      ways[item][period] =
          Way.cleaned(slot, wanted.stock() + wanted.made(), -1, 0, wanted.endShort());
      for (int tried = 0; tried < free.length; tried++) {
        int machine = (wanted.machine() + tried) % free.length;
        double latest = free[machine] - wanted.made() / slot.rate();
        double start =
            problem.sequenced()
                ? Math.min(latest, Math.max(slot.setupTime(), wanted.start(slot)))
                : latest;
        Way placed =
            problem.sequenced() ? wanted.startingAt(slot, machine, start) : wanted.on(machine);
        if (start >= slot.setupTime()
            && (!problem.sequenced() || Math.abs(placed.start(slot) - start) < 1e-9)) {
          ways[item][period] = placed;
          free[machine] = start - slot.setupTime();
          break;
        }
      }
    }
  }

  private static boolean fitsStockLimits(Problem problem, int period, Way[][] ways) {
    return problem.limits().stream()
        .allMatch(
            limit ->
                limit.amount().at(period)
                    >= IntStream.range(0, problem.items())
                        .mapToDouble(
                            item ->
                                limit.uses()[item][period].perPeak()
                                    * ways[item][period].peak(problem.slot(item, period)))
                        .sum());
  }
}
