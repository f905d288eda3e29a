package lotwise.model.lotsizing.solve.milp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import lotwise.mip.MipSolver;
import lotwise.model.Deadline;
import lotwise.model.lotsizing.solve.group.Candidate;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Incumbent;
import lotwise.model.lotsizing.solve.group.Phase;
import lotwise.model.lotsizing.solve.method.SearchParams;

/**
 * The whole group as one MILP, with more nodes in each step. A group that no other waits for gets
 * one last step with all the work that is left, and the second core searches for plans meanwhile.
 */
public final class WholeMilp implements Phase {
  private final Group group;
  private final BiFunction<Candidate, BooleanSupplier, Candidate> firstSearch;
  private final boolean mayTakeAll;
  private long nodes = SearchParams.FIRST_NODES;
  private boolean triedBare;
  private boolean spent;

  /**
   * Prepares the phase.
   *
   * @param firstSearch what the second core tries before fix and optimise, until it is told to stop
   */
  public WholeMilp(Group group, BiFunction<Candidate, BooleanSupplier, Candidate> firstSearch) {
    this.group = group;
    this.firstSearch = firstSearch;
    // Without limits, branching on the deliveries does better on all but the smallest groups.
    mayTakeAll = group.rows() > 0 || group.slots() <= SearchParams.TINY_SLOTS;
    if (group.slots() <= SearchParams.BARE_SLOTS) {
      MipSolver.prepare();
    }
  }

  @Override
  public boolean isSpent(Incumbent incumbent) {
    return spent || incumbent.affordableWork() < SearchParams.milpWork(group.slots(), 0);
  }

  @Override
  public int patience() {
    return Integer.MAX_VALUE;
  }

  @Override
  public long headStart() {
    return SearchParams.milpWork(group.slots(), 0) / SearchParams.MILP_HEAD_START_DIVISOR;
  }

  @Override
  public void step(Incumbent incumbent) {
    long affordable = SearchParams.milpNodes(group.slots(), incumbent.affordableWork());
    if (!triedBare && group.slots() <= SearchParams.BARE_SLOTS) {
      triedBare = true;
      solve(incumbent, MipSolver.Engine.SCIP_BARE, Math.min(affordable, SearchParams.BARE_NODES));
      group.work().add(SearchParams.milpWork(group.slots(), 0));
    } else if (mayTakeAll && incumbent.isAlone() && incumbent.best().isValid()) {
      race(incumbent, affordable);
      spent = true;
      group.work().add(incumbent.isDone() ? headStart() : incumbent.affordableWork());
    } else {
      solve(incumbent, MipSolver.Engine.SCIP_TIGHT, Math.min(nodes, affordable));
      spent = nodes >= affordable;
      group.work().add(SearchParams.milpWork(group.slots(), Math.min(nodes, affordable)));
      nodes *= SearchParams.NODE_GROWTH;
    }
  }

  private void solve(Incumbent incumbent, MipSolver.Engine engine, long mostNodes) {
    MipSolver solver =
        MipSolver.of(
            engine,
            incumbent.deadline().secondsLeft(),
            SearchParams.SOLVER_GAP_SHARE * incumbent.targetGap());
    KrarupBildeMilp.Result result =
        KrarupBildeMilp.whole(group, incumbent.best()).solve(solver.withNodes(mostNodes));
    result.found().ifPresent(incumbent::offer);
    incumbent.raiseBySolver(result.bound());
    if (result.closed()) {
      incumbent.close();
    }
  }

  /**
   * The second core's plan counts only if the MILP ends unproven, so that timing changes nothing.
   */
  private void race(Incumbent incumbent, long mostNodes) {
    Candidate start = incumbent.best();
    Deadline deadline = incumbent.deadline();
    FixAndOptimise windows = new FixAndOptimise(group);
    long count = incumbent.affordableWork() / windows.workOfOne();
    AtomicBoolean proven = new AtomicBoolean();
    BooleanSupplier stop = () -> proven.get() || deadline.passed();
    CompletableFuture<Candidate> searched =
        CompletableFuture.supplyAsync(
            () ->
                stop.getAsBoolean()
                    ? start
                    : windows.improve(firstSearch.apply(start, stop), count, deadline, stop),
            CompletableFuture.delayedExecutor(
                SearchParams.RACE_DELAY_MILLISECONDS,
                TimeUnit.MILLISECONDS,
                task -> new Thread(task, "neighbourhoods").start()));
    boolean unproven = false;
    try {
      solve(incumbent, MipSolver.Engine.SCIP_TIGHT, mostNodes);
      unproven = !incumbent.isDone();
    } finally {
      proven.set(!unproven);
    }
    if (unproven) {
      incumbent.offer(searched.join());
    }
  }
}
