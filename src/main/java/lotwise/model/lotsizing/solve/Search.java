package lotwise.model.lotsizing.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lotwise.model.SolverTrust;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Term;
import lotwise.model.lotsizing.solve.beam.BeamSearch;
import lotwise.model.lotsizing.solve.group.Candidate;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Incumbent;
import lotwise.model.lotsizing.solve.group.Phase;
import lotwise.model.lotsizing.solve.improve.DeliverySearch;
import lotwise.model.lotsizing.solve.improve.Rounding;
import lotwise.model.lotsizing.solve.item.ItemPlanner;
import lotwise.model.lotsizing.solve.lagrange.BranchAndBound;
import lotwise.model.lotsizing.solve.lagrange.ProximalBundle;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.lotsizing.solve.method.Method;
import lotwise.model.lotsizing.solve.method.SearchParams;
import lotwise.model.lotsizing.solve.milp.FixAndOptimise;
import lotwise.model.lotsizing.solve.milp.KrarupBildeMilp;
import lotwise.model.lotsizing.solve.milp.WholeMilp;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * The anytime search for one group. Its phases take turns by counted work, and one that gains
 * nothing waits longer for its next turn. So a search that ends early gives the same plan each run.
 */
final class Search {
  /** All that the items' programmes take, and what their prices can stand for. */
  static final Method METHOD =
      ItemPlanner.METHOD.and(
          Term.SHARED_ORDER_COST,
          Term.JOINT_ORDER_COST,
          Term.MIN_ORDER_VALUE,
          Term.CLOSED,
          Term.ORDER_LIMIT,
          Term.STOCK_LIMIT,
          Term.OVERUSE_COST);

  private static final Logger LOG = LogManager.getLogger(Search.class);

  private final Group group;
  private final Incumbent incumbent;
  private final List<Turn> turns;
  private int steps;

  /** A phase, and its place in the queue. */
  private static final class Turn {
    final Phase phase;
    double due;
    int idleSteps;

    Turn(Phase phase) {
      this.phase = phase;
      due = phase.headStart();
    }
  }

  Search(Group group, Incumbent incumbent, List<Phase> phases) {
    this.group = group;
    this.incumbent = incumbent;
    turns = phases.stream().map(Turn::new).toList();
  }

  static Search of(Group group, double[][] start, Budget budget, SolverTrust trust) {
    return new Search(group, new Incumbent(group, start, budget, trust), phasesFor(group, budget));
  }

  private static List<Phase> phasesFor(Group group, Budget budget) {
    ProximalBundle root = ProximalBundle.start(group);
    List<Phase> phases = new ArrayList<>();
    phases.add(
        new BranchAndBound(
            group, root, node -> Rounding.of(group, node, () -> 0.5, budget.hardStop())));
    Set<Term> terms = group.problem().terms();
    if (group.rows() > 0
        || terms.contains(Term.LAG_COSTS)
        || group.problem().suppliers().stream().noneMatch(SupplierTerms::linksItems)) {
      phases.add(new Rounding(group, root));
    }
    phases.add(new DeliverySearch(group, root));
    boolean treeIsExact =
        group.rows() == 0
            && !terms.contains(Term.MIN_ORDER_VALUE)
            && group.suppliers() == 1
            && (group.slots() > SearchParams.SMALL_SLOTS
                || group.planners().stream().allMatch(ItemPlanner::isExact));
    if (treeIsExact || !KrarupBildeMilp.METHOD.covers(terms)) {
      return phases;
    }
    BeamSearch beam = new BeamSearch(group, root);
    phases.add(beam);
    if (group.slots() <= SearchParams.SMALL_SLOTS) {
      phases.add(
          new WholeMilp(group, (start, stop) -> beam.improve(start, SearchParams.WIDE_BEAM, stop)));
    }
    if (group.size() <= SearchParams.MOST_ITEMS_FOR_WINDOWS
        && group.slots() > SearchParams.TINY_SLOTS) {
      phases.add(new FixAndOptimise(group));
    }
    return phases;
  }

  Group group() {
    return group;
  }

  Incumbent incumbent() {
    return incumbent;
  }

  int steps() {
    return steps;
  }

  /** Whether it is proven, or no phase gains anything any more. */
  boolean isOver() {
    return incumbent.isDone() || next().isEmpty();
  }

  private Optional<Turn> next() {
    return turns.stream()
        .filter(turn -> turn.idleSteps < turn.phase.patience() && !turn.phase.isSpent(incumbent))
        .min(Comparator.comparingDouble(turn -> turn.due));
  }

  void step() {
    next().ifPresent(this::take);
  }

  private void take(Turn turn) {
    Candidate before = incumbent.best();
    double gap = incumbent.gap();
    double bound = incumbent.bound();
    long work = group.work().done();
    turn.phase.step(incumbent);
    Candidate after = incumbent.best();
    boolean better =
        after.excess() < before.excess()
            || before.cost() - after.cost() > SearchParams.TELLING_GAIN * gap;
    if (better) {
      turns.forEach(
          other -> other.idleSteps = Math.min(other.idleSteps, other.phase.patience() / 2));
    }
    turn.idleSteps =
        better || incumbent.bound() - bound > SearchParams.TELLING_GAIN * gap
            ? 0
            : turn.idleSteps + 1;
    turn.due +=
        (group.work().done() - work + 1)
            * (1 + Math.min(SearchParams.LONGEST_DELAY, SearchParams.IDLE_DELAY * turn.idleSteps));
    steps++;
    if (LOG.isDebugEnabled() && (better || turn.idleSteps == 0)) {
      LOG.debug(
          "{} on {} items: cost {}, bound {}, {} s left",
          turn.phase.getClass().getSimpleName(),
          group.size(),
          after.validCost(),
          incumbent.bound(),
          (int) incumbent.deadline().secondsLeft());
    }
  }
}
