package lotwise.model.lotsizing.solve;

import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import lotwise.mip.MipSolver;
import lotwise.model.Effort;
import lotwise.model.lotsizing.problem.Term;
import lotwise.model.lotsizing.solve.beam.LineBeam;
import lotwise.model.lotsizing.solve.group.Candidate;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.improve.Descent;
import lotwise.model.lotsizing.solve.item.ItemPlanner;
import lotwise.model.lotsizing.solve.lagrange.Deliveries;
import lotwise.model.lotsizing.solve.lagrange.Dive;
import lotwise.model.lotsizing.solve.lagrange.Multipliers;
import lotwise.model.lotsizing.solve.lagrange.Relaxation;
import lotwise.model.lotsizing.solve.method.Method;
import lotwise.model.lotsizing.solve.milp.FixAndOptimise;
import lotwise.model.lotsizing.solve.milp.KrarupBildeMilp;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The anytime search for one group. It advances in steps that are measured in work and not in time,
 * so that a search that ends early gives the same plan each run.
 */
final class Search {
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

  /** Up to this many pairs of item and period, one MILP for the whole group is worth trying. */
  private static final int SMALL = 2500;

  /** About the steps of the items' programmes that two cores make in a second. */
  private static final double WORK_PER_SECOND = 2.5e8;

  private static final int NARROW_BEAM = 2_000;
  private static final int WIDE_BEAM = 50_000;

  private final Group group;
  private final Relaxation relaxation;
  private final FixAndOptimise neighbourhoods;
  private final Random random = new Random(1);
  private final double unavoidable;

  /** The work of planning each item once, as if the whole problem were like this group. */
  private final double work;

  private Multipliers prices;
  private @Nullable DeliveryTree tree;
  private Candidate best;
  private double bound;
  private int steps;
  private boolean exhausted;

  /**
   * Starts from a plan.
   *
   * @param share this group's part of all the items, and so of the time
   */
  Search(Group group, double[][] start, double share) {
    this.group = group;
    relaxation = new Relaxation(group);
    neighbourhoods = new FixAndOptimise(group);
    unavoidable = group.unavoidable();
    work = (1 + group.planners().stream().mapToLong(ItemPlanner::work).sum()) / share;
    prices = relaxation.start();
    best = group.judge(start);
    // Where a stock floor cannot be reached, less than the net requirement is bought.
    bound =
        group.needs().stream().anyMatch(needs -> needs.unreachable(needs.periods() - 1) > 0)
            ? 0
            : unavoidable;
  }

  Candidate best() {
    return best;
  }

  double bound() {
    return bound;
  }

  double unavoidable() {
    return unavoidable;
  }

  int steps() {
    return steps;
  }

  boolean isSmall() {
    return (long) group.size() * group.periods() <= SMALL;
  }

  boolean isDone(Effort effort) {
    return exhausted
        || bound == Double.POSITIVE_INFINITY
        || effort.accepts(best.validCost(), bound, unavoidable);
  }

  void offer(double[][] plan) {
    best = best.orBetter(group.judge(plan));
  }

  /** Raises the bound by what these prices for the limits prove. */
  void tryLimitPrices(double[][] limitPrices, Effort effort) {
    Multipliers given = new Multipliers(prices.shares(), prices.credits(), limitPrices);
    bound =
        Math.max(
            bound,
            relaxation
                .ascend(
                    given,
                    Deliveries.undecided(group),
                    1,
                    0,
                    Double.POSITIVE_INFINITY,
                    effort.deadline())
                .bound());
  }

  /**
   * Does the next, larger, piece of work.
   *
   * @param alone whether no other group is waiting, so that this one may take all the time left
   */
  void step(Effort effort, boolean alone) {
    if (steps == 0) {
      climb(1, 1, effort);
    } else if (steps == 1 || !(isSmall() || canBranch())) {
      climb(iterations(0.15, 10, 150, effort) * Math.min(steps, 4), steps == 1 ? 1 : 0.3, effort);
      if (steps == 1 && LineBeam.fits(group) && !isDone(effort)) {
        climb(iterations(0.1, 10, 1500, effort), 0.1, effort);
        best = beam(best, NARROW_BEAM, effort::timeIsUp);
      }
      if (steps > 1 && best.isValid() && !isDone(effort) && group.size() <= 300) {
        best = neighbourhoods.improve(best, 2, effort.deadline(), () -> false);
      }
    } else if (canBranch()) {
      branch(effort);
    } else if (alone) {
      race(effort);
    } else {
      solveWhole(20L << Math.min(30, 2 * steps), effort);
    }
    steps++;
    LOG.debug(
        "Step {} on {} items: cost {}, bound {}, {} s left",
        steps,
        group.size(),
        best.validCost(),
        bound,
        (int) effort.deadline().secondsLeft());
  }

  /** How often all items can be planned in about that share of the time limit. */
  private int iterations(double timeShare, int fewest, int most, Effort effort) {
    return (int)
        Math.max(
            fewest,
            Math.min(most, timeShare * effort.deadline().seconds() * WORK_PER_SECOND / work));
  }

  private boolean canBranch() {
    return group.limits().isEmpty()
        && group.suppliers() == 1
        && group.supplier(0).minValue().isZero()
        && group.planners().stream().allMatch(ItemPlanner::isExact);
  }

  /**
   * Raises the bound, then fixes deliveries one by one along the relaxation and repairs that plan.
   */
  private void climb(int iterations, double step, Effort effort) {
    Deliveries deliveries = Deliveries.undecided(group);
    double enough =
        best.isValid()
            ? best.cost() - 0.5 * effort.slack(best.cost(), unavoidable)
            : Double.POSITIVE_INFINITY;
    Relaxation.Ascent ascent =
        relaxation.ascend(prices, deliveries, iterations, step, enough, effort.deadline());
    prices = ascent.bound() >= bound || steps <= 1 ? ascent.prices() : prices;
    bound = Math.max(bound, ascent.bound());
    // Repairing a plan made without prices for the limits is slow, and worth it only if time is
    // plenty.
    boolean premature =
        steps == 0 && !group.limits().isEmpty() && iterations(1, 0, 1000, effort) < 1000;
    if (ascent.quantities().length == 0 || isDone(effort) || premature) {
      return;
    }
    Dive dive =
        new Dive(
            group,
            relaxation,
            iterations(0.015, 2, 20, effort) * Math.min(steps, 2),
            () -> steps > 1 ? 0.15 * random.nextDouble() : 0);
    Relaxation.Ascent dived = iterations > 1 ? dive.from(ascent, effort.deadline()) : ascent;
    Descent descent =
        new Descent(
            group,
            dived.quantities(),
            dived.prices().limitPrices(),
            relaxation.usualLimitPrices(),
            effort.deadline());
    descent.adopt((supplier, period) -> dived.delivered()[supplier][period] > 0.5);
    int passes =
        group.weight() == 0 || canBranch()
            ? 0
            : Math.min(
                Math.min(steps, 2), iterations(0.3, 0, 1_000_000, effort) / (3 * group.periods()));
    for (int pass = 0; pass < passes; pass++) {
      if (!descent.improveDeliveries()) {
        break;
      }
    }
    offer(descent.finish());
    if (best.isValid() && !group.limits().isEmpty() && !isDone(effort) && steps > 0) {
      offer(
          new Descent(
                  group,
                  best.orders(),
                  prices.limitPrices(),
                  relaxation.usualLimitPrices(),
                  effort.deadline())
              .polish());
    }
  }

  /**
   * The beam splits only one lot in each period, so its quantities are then chosen again by the LP.
   */
  private Candidate beam(Candidate known, int width, BooleanSupplier stop) {
    Candidate found =
        LineBeam.search(group, prices.limitPrices()[0], width, stop)
            .map(group::judge)
            .filter(Candidate::isValid)
            .orElse(null);
    if (found == null) {
      return known;
    }
    KrarupBildeMilp sameOrders = KrarupBildeMilp.withSlotsOf(group, found);
    MipSolver solver =
        MipSolver.of(MipSolver.Engine.SCIP_QUICK, Double.MAX_VALUE, 0)
            .withNodes(50)
            .stoppedBy(stop);
    return known.orBetter(sameOrders.solve(solver).found().map(found::orBetter).orElse(found));
  }

  private void branch(Effort effort) {
    if (tree == null) {
      Descent descent =
          new Descent(group, best.orders(), new double[0][], new double[0], effort.deadline());
      descent.improveDeliveries();
      offer(descent.polish());
      tree = new DeliveryTree(group, relaxation, prices, bound);
    }
    best = tree.explore(2L << Math.min(steps, 6), best, unavoidable, effort);
    bound = Math.max(bound, Math.min(best.cost(), tree.bound()));
    exhausted = tree.isExhausted();
  }

  private MipSolver wholeSolver(Effort effort) {
    return MipSolver.of(
        MipSolver.Engine.SCIP_TIGHT, effort.deadline().secondsLeft(), 0.98 * effort.targetGap());
  }

  private void solveWhole(long nodes, Effort effort) {
    take(KrarupBildeMilp.whole(group, best).solve(wholeSolver(effort).withNodes(nodes)));
    if (best.isValid() && !isDone(effort)) {
      best = neighbourhoods.improve(best, 5L * steps, effort.deadline(), () -> false);
    }
  }

  private void take(KrarupBildeMilp.Result result) {
    best = result.found().map(best::orBetter).orElse(best);
    // A plan that the evaluator has passed outweighs a solver that, within its tolerances, denies
    // it.
    if (result.bound() <= best.validCost() + 1e-6 * Math.abs(best.cost())) {
      bound = Math.max(bound, Math.min(result.bound(), best.validCost()));
    }
    exhausted = result.closed();
  }

  /**
   * The whole MILP on one core and fix-and-optimise on the other, which counts only if time runs
   * out.
   */
  private void race(Effort effort) {
    if (!best.isValid()) {
      solveWhole(20L << Math.min(30, 2 * steps), effort);
      return;
    }
    Candidate start = best;
    AtomicBoolean over = new AtomicBoolean();
    CompletableFuture<Candidate> polished =
        CompletableFuture.supplyAsync(
            () ->
                neighbourhoods.improve(
                    LineBeam.fits(group)
                        ? beam(start, WIDE_BEAM, () -> over.get() || effort.timeIsUp())
                        : start,
                    Long.MAX_VALUE,
                    effort.deadline(),
                    over::get),
            CompletableFuture.delayedExecutor(
                500, TimeUnit.MILLISECONDS, task -> new Thread(task, "neighbourhoods").start()));
    try {
      take(KrarupBildeMilp.whole(group, start).solve(wholeSolver(effort)));
    } finally {
      over.set(true);
    }
    if (!isDone(effort)) {
      best = best.orBetter(polished.join());
    }
  }
}
