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
import lotwise.model.lotsizing.solve.group.Incumbent;
import lotwise.model.lotsizing.solve.group.Phase;
import lotwise.model.lotsizing.solve.method.SearchParams;

/**
 * Fix and optimise, after Helber and Sahling: frees a few items or a few periods at a time, and
 * lets the MILP plan them again. It finds plans and proves nothing.
 */
public final class FixAndOptimise implements Phase {
  private final Group group;
  private final Random random = new Random(1);

  /** How many yes/no choices are freed. It grows while the solver finishes without a gain. */
  private double freed = SearchParams.FIRST_FREED;

  public FixAndOptimise(Group group) {
    this.group = group;
  }

  @Override
  public boolean isSpent(Incumbent incumbent) {
    return !incumbent.best().isValid();
  }

  @Override
  public int patience() {
    return SearchParams.WINDOW_PATIENCE;
  }

  @Override
  public long headStart() {
    return Math.max(
        workOfOne(),
        SearchParams.SEARCH_WORK_PER_SLOT * SearchParams.STEPS_BEFORE_WINDOWS * group.slots());
  }

  @Override
  public void step(Incumbent incumbent) {
    incumbent.offer(improve(incumbent.best(), 1, incumbent.deadline(), () -> false));
    group.work().add(workOfOne());
  }

  /** About the work of one neighbourhood, in which most choices are fixed. */
  long workOfOne() {
    return SearchParams.milpWork(
        Math.min(group.slots(), SearchParams.WINDOW_SLOTS) / 4 + (long) freed, 0);
  }

  /** Searches that many neighbourhoods of a valid plan. */
  Candidate improve(Candidate start, long count, Deadline deadline, BooleanSupplier stop) {
    Candidate best = start;
    for (long done = 0; done < count && !deadline.passed() && !stop.getAsBoolean(); done++) {
      MipSolver solver =
          MipSolver.of(
              MipSolver.Engine.SCIP_QUICK, deadline.secondsLeft(), SearchParams.WINDOW_GAP);
      KrarupBildeMilp.Result result =
          around(best).solve(solver.withNodes(SearchParams.WINDOW_NODES).stoppedBy(stop));
      Candidate better = result.found().map(best::orBetter).orElse(best);
      freed *=
          !result.closed()
              ? SearchParams.FREED_SHRINKS
              : better.cost() < best.cost() ? 1 : SearchParams.FREED_GROWS;
      freed = Math.max(SearchParams.FEWEST_FREED, Math.min(SearchParams.WINDOW_SLOTS, freed));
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
        items.subList(0, Math.min(items.size(), Math.max(1, SearchParams.WINDOW_SLOTS / periods)));
    // From all items in a few periods to two items in many, evenly on a logarithmic scale.
    int narrowest =
        Math.min(periods, Math.max(SearchParams.NARROWEST_WINDOW, (int) (freed / chosen.size())));
    double widest = Math.max(narrowest, Math.min(periods, freed / 2));
    int width = (int) Math.round(narrowest * Math.pow(widest / narrowest, random.nextDouble()));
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
