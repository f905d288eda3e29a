package lotwise.model.lotsizing.solve.milp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import lotwise.mip.MipSolver;
import lotwise.model.Deadline;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.solve.group.Candidate;
import lotwise.model.lotsizing.solve.group.Group;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * Fix and optimise: frees a few items or a few periods at a time, and lets the MILP plan them
 * again.
 */
public final class FixAndOptimise {
  private static final int MOST_ITEM_PERIODS = 1500;
  private static final Logger LOG = LogManager.getLogger(FixAndOptimise.class);
  private static final int NODES = 300;

  private final Group group;
  private final Random random = new Random(1);

  /** How many yes/no choices are freed. It grows while the solver finishes without a gain. */
  private double freed = 50;

  public FixAndOptimise(Group group) {
    this.group = group;
  }

  /** Searches that many neighbourhoods of a valid plan. */
  public Candidate improve(Candidate start, long count, Deadline deadline, BooleanSupplier stop) {
    Candidate best = start;
    for (long done = 0; done < count && !deadline.passed() && !stop.getAsBoolean(); done++) {
      KrarupBildeMilp.Result result =
          around(best)
              .solve(
                  MipSolver.of(MipSolver.Engine.SCIP_QUICK, deadline.secondsLeft(), 1e-6)
                      .withNodes(NODES)
                      .stoppedBy(stop));
      Candidate better = result.found().map(best::orBetter).orElse(best);
      freed =
          Math.max(
              20,
              Math.min(
                  MOST_ITEM_PERIODS,
                  freed * (!result.closed() ? 0.9 : better.cost() < best.cost() ? 1 : 1.04)));
      if (better.cost() < best.cost()) {
        LOG.debug(
            "Neighbourhood {} of {} choices: cost {}, {} s left",
            done,
            (int) freed,
            better.cost(),
            (int) deadline.secondsLeft());
      }
      best = better;
    }
    return best;
  }

  private KrarupBildeMilp around(Candidate best) {
    int periods = group.periods();
    List<Integer> items = new ArrayList<>(IntStream.range(0, group.size()).boxed().toList());
    Collections.shuffle(items, random);
    if (random.nextBoolean()) {
      // A delivery can only move if all its items are free to.
      List<Supply> supplies = group.item(items.get(0)).supplies();
      int supplier =
          supplies.get(supplies.size() > 1 ? random.nextInt(supplies.size()) : 0).supplier();
      items.sort(Comparator.comparing(item -> group.item(item).firstSlotWith(supplier) < 0));
    }
    List<Integer> chosen =
        items.subList(0, Math.min(items.size(), Math.max(1, MOST_ITEM_PERIODS / periods)));
    int narrowest = Math.min(periods, Math.max(3, (int) (freed / chosen.size())));
    int width =
        (int)
            Math.round(
                narrowest
                    * Math.pow(
                        (double) Math.max(narrowest, Math.min(periods, freed / 2)) / narrowest,
                        random.nextDouble()));
    int first = Math.max(0, Math.min(periods - width, random.nextInt(periods + 2) - width / 2 - 1));
    Set<Integer> free =
        Set.copyOf(
            chosen.subList(
                0, Math.min(chosen.size(), Math.max(1, (int) Math.round(freed / width)))));
    return new KrarupBildeMilp(
        group,
        chosen.stream().mapToInt(Integer::intValue).sorted().toArray(),
        (item, slot) ->
            free.contains(item) && slot % periods >= first && slot % periods < first + width
                ? KrarupBildeMilp.Choice.FREE
                : KrarupBildeMilp.as(best.orders()).of(item, slot),
        best,
        true);
  }
}
