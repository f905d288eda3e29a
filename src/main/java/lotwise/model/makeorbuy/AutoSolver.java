package lotwise.model.makeorbuy;

import java.util.ArrayList;
import java.util.List;
import lotwise.mip.MipSolver;
import lotwise.model.CapacityUse;
import lotwise.model.Cores;
import lotwise.model.Deadline;
import lotwise.model.Effort;
import lotwise.model.Proof;
import lotwise.model.SolverTrust;
import lotwise.model.makeorbuy.anneal.Annealing;
import lotwise.model.makeorbuy.lagrange.Relaxation;
import lotwise.model.makeorbuy.milp.Polisher;
import lotwise.model.makeorbuy.milp.TangentMilp;
import lotwise.model.makeorbuy.problem.Limit;
import lotwise.model.makeorbuy.problem.Plan;
import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.ways.Candidate;
import lotwise.model.makeorbuy.ways.Way;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * Our method. A Lagrangian bound and annealing give a good plan early at any size. Where the whole
 * is small enough, the MILP with tangent cuts then closes the gap.
 */
final class AutoSolver {
  private static final Logger LOG = LogManager.getLogger(AutoSolver.class);
  private static final int SMALL = 100;
  private static final double MOVES_PER_SECOND = 1.5e6;
  private static final int FIRST_NODES = 1000;
  private static final int MOST_MILP_ROUNDS = 25;

  private final Problem problem;
  private final Effort effort;
  private final Relaxation relaxation;
  private final int size;
  private Candidate best;
  private double bound;
  private final SolverTrust milp = new SolverTrust("The tangent MILP");

  /**
   * A plan and what is proved.
   *
   * @param bound infinite if no plan keeps the limits
   */
  record Solution(Plan plan, double bound) {}

  private AutoSolver(Problem problem, Effort effort) {
    this.problem = problem;
    this.effort = effort;
    relaxation = new Relaxation(problem);
    size = problem.items() * problem.periods();
    best = Candidate.buyingEverything(problem);
    bound = problem.unavoidable();
  }

  static Solution solve(Problem problem, Effort effort) {
    AutoSolver solver = new AutoSolver(problem, effort);
    solver.search();
    return new Solution(solver.best.plan(), solver.bound);
  }

  private boolean isDone() {
    effort
        .onGap()
        .accept(
            best.figures().isValid()
                ? Proof.gap(best.cost(), bound, problem.unavoidable())
                : Double.NaN);
    LOG.debug(
        "Cost {}, bound {}, {} s left",
        best.validCost(),
        bound,
        (int) effort.deadline().secondsLeft());
    return effort.timeIsUp() || effort.accepts(best.validCost(), bound, problem.unavoidable());
  }

  private void search() {
    // The rounds are counted, not timed. The share of the time only guards against a huge workbook.
    relaxation.climb(12, size <= SMALL ? 20 : 60, 0.02, 0.005, effort.share(0.3).deadline());
    bound = Math.max(bound, relaxation.bound());
    double[][] prices = relaxation.limitPrices();
    for (int round = 0;
        !isDone()
            && (round
                < (size <= SMALL ? 2 : bound == Double.POSITIVE_INFINITY ? 4 : Integer.MAX_VALUE));
        round++) {
      if (size > SMALL
          && round == 1
          && relaxation.canPriceExactly(effort.deadline().seconds() / 20)) {
        relaxation.climb(15, 80, 0.002, 0.0002, effort.share(0.3).deadline());
        bound = Math.max(bound, relaxation.bound());
        prices = relaxation.limitPrices();
      }
      Candidate found = anneal(prices, round);
      best = best.orBetter(found);
      raiseWhereOver(prices, found, round);
    }
    if (size <= SMALL) {
      closeGap();
    }
  }

  private Candidate anneal(double[][] prices, int round) {
    long moves =
        (long) Math.min(2_000.0 * size, MOVES_PER_SECOND * effort.deadline().seconds() / 40)
            << (best.figures().isValid() ? Math.min(2 * round, 4) : 0);
    Deadline deadline = effort.share(0.8).deadline();
    // The linear programmes grow with the square of the items. Without them, prices alone keep the
    // limits.
    int polishing = 2e-6 * size * problem.items() < effort.deadline().seconds() / 10 ? 3 : 0;
    return Cores.map(
            2,
            seed ->
                Polisher.polish(
                    problem,
                    new Annealing(problem, relaxation, prices, 2L * round + seed)
                        .run(moves, deadline),
                    polishing,
                    effort.deadline()))
        .stream()
        .reduce(Candidate::orBetter)
        .orElseThrow();
  }

  /**
   * Makes a limit dearer where the plan passes it, and tests whether any plan can keep it there.
   */
  private void raiseWhereOver(double[][] prices, Candidate found, int round) {
    double[][] prohibitive = new double[prices.length][problem.periods()];
    for (int resource = 0; resource < prices.length; resource++) {
      Limit limit = problem.limits().get(resource);
      for (int period = 0; period < problem.periods(); period++) {
        if (CapacityUse.passes(
            found.figures().use()[resource][period], limit.amount().at(period))) {
          double push = best.figures().isValid() ? 0.1 : 0.3 * (round + 1);
          prices[resource][period] =
              (1 + push) * prices[resource][period] + 0.1 * push * relaxation.usualPrice(resource);
          prohibitive[resource][period] = 1e3 * TangentMilp.penalty(problem) / limit.scale();
        }
      }
    }
    if (!best.figures().isValid()
        && relaxation.canPriceExactly(effort.deadline().seconds() / 20)
        && Math.max(bound, relaxation.exactBound(prohibitive, effort.deadline()))
            > 2 * TangentMilp.ceiling(problem)) {
      bound = Double.POSITIVE_INFINITY;
    }
  }

  /** Solves the MILP, adds tangents where its plan lies, and solves again. */
  private void closeGap() {
    List<Way[][]> known = new ArrayList<>();
    double lagrangian = bound;
    double claimed = Double.NEGATIVE_INFINITY;
    double wanted = 0.5 * effort.targetGap();
    for (int round = 0; round < MOST_MILP_ROUNDS && !isDone(); round++) {
      boolean impossible = bound == Double.POSITIVE_INFINITY;
      known.add(best.ways());
      TangentMilp.Result result =
          new TangentMilp(
                  problem,
                  known,
                  impossible ? TangentMilp.penalty(problem) : Double.POSITIVE_INFINITY)
              .solve(
                  MipSolver.of(
                          MipSolver.Engine.SCIP_TIGHT,
                          0.97 * effort.deadline().secondsLeft(),
                          impossible ? 1e-7 : wanted)
                      .withNodes(impossible || round == 0 ? FIRST_NODES : 0));
      if (result.ways().isPresent()) {
        Candidate polished = Polisher.polish(problem, result.ways().get(), 7, effort.deadline());
        known.addAll(List.of(result.ways().get(), polished.ways()));
        best = best.orBetter(polished);
      }
      if (impossible) {
        return;
      }
      claimed = Math.max(claimed, result.bound());
      bound = Math.max(lagrangian, milp.bound(claimed, best.validCost()));
    }
  }

  /** The bound alone, for a plan that another method has made. */
  static double quickBound(Problem problem, Deadline deadline) {
    Relaxation relaxation = new Relaxation(problem);
    relaxation.climb(20, 40, 0.02, 0.001, deadline);
    return relaxation.bound();
  }
}
