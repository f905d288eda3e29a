package lotwise.model.lotsizing.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import lotwise.model.Cores;
import lotwise.model.Proof;
import lotwise.model.SolverTrust;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.rules.Rule;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Grouping;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.lotsizing.solve.method.SearchParams;
import lotwise.model.lotsizing.solve.method.Solution;
import lotwise.model.lotsizing.solve.method.Work;
import lotwise.model.lotsizing.solve.path.Attempt;
import lotwise.model.lotsizing.solve.path.JointPath;
import lotwise.model.lotsizing.solve.path.LoneItem;
import org.jspecify.annotations.Nullable;

/**
 * Splits a problem into groups, solves exactly what it can, and searches the rest in rounds. Each
 * round's work goes to the groups in proportion to their gaps, since those have the most to gain.
 */
final class Rounds {
  private final Problem problem;
  private final List<NetRequirements> needs;
  private final Budget budget;
  private final Work work;
  private final SolverTrust trust;
  private final double unavoidable;
  private final List<int[]> groups;
  private final @Nullable Solution[] settled;
  private final @Nullable GroupSolver[] solvers;

  /** By group: the work that it has been given in all. */
  private final double[] allotted;

  private final int[] searched;
  private final double settledCost;

  Rounds(
      Problem problem,
      List<NetRequirements> needs,
      List<Plan> starts,
      Budget budget,
      Work work,
      SolverTrust trust) {
    this.problem = problem;
    this.needs = needs;
    this.budget = budget;
    this.work = work;
    this.trust = trust;
    unavoidable = Evaluator.unavoidable(problem);
    groups =
        Grouping.of(problem).stream()
            .sorted(Comparator.comparingInt(group -> -group.length))
            .toList();
    settled = new Solution[groups.size()];
    solvers = new GroupSolver[groups.size()];
    allotted = new double[groups.size()];
    Cores.forEach(groups.size(), at -> begin(at, starts));
    searched = IntStream.range(0, groups.size()).filter(at -> solvers[at] != null).toArray();
    settledCost =
        Arrays.stream(settled).filter(Objects::nonNull).mapToDouble(Solution::bound).sum();
  }

  /** Solves a group exactly if it can, and else gets its search a first bound and a first plan. */
  private void begin(int at, List<Plan> starts) {
    int[] items = groups.get(at);
    Problem own = problem.restrictedTo(items);
    List<NetRequirements> ownNeeds =
        IntStream.range(0, items.length)
            .mapToObj(item -> needs.get(items[item]).renumbered(own.item(item)))
            .toList();
    if (budget.isStopped()) {
      settled[at] =
          new Solution(
              Rule.SILVER_MEAL.plan(own, ownNeeds),
              ownNeeds.stream().anyMatch(NetRequirements::missesAFloor)
                  ? 0
                  : Evaluator.unavoidable(own));
      return;
    }
    Work part = work.part();
    Optional<Attempt> quick =
        items.length == 1
            ? LoneItem.solve(own, ownNeeds.get(0), part)
            : JointPath.solve(own, ownNeeds, budget, part);
    if (quick.isPresent() && quick.get().isFinal()) {
      settled[at] = quick.get().solution();
      return;
    }
    GroupSolver solver = new GroupSolver(Group.of(own, ownNeeds, part), budget, trust);
    starts.forEach(start -> solver.offer(start.restrictedTo(items).orders()));
    quick.ifPresent(
        attempt -> {
          solver.offer(attempt.solution().plan().orders());
          solver.raise(attempt.solution().bound());
        });
    for (int step = 0;
        step < SearchParams.OPENING_STEPS && !solver.isOver() && !budget.isStopped();
        step++) {
      solver.step();
    }
    allotted[at] = solver.workDone();
    solvers[at] = solver;
  }

  private GroupSolver solver(int at) {
    return Objects.requireNonNull(solvers[at]);
  }

  private double cost() {
    return settledCost
        + Arrays.stream(searched).mapToDouble(at -> solver(at).best().validCost()).sum();
  }

  private double bound() {
    return settledCost + Arrays.stream(searched).mapToDouble(at -> solver(at).bound()).sum();
  }

  /** Runs all rounds, given a bound that is known already. */
  Solution finish(double known) {
    boolean going = true;
    while (going) {
      going = advance(known);
    }
    Solution found = solution();
    return new Solution(found.plan(), Math.max(known, found.bound()), found.stalled());
  }

  /** Runs one more round, unless the whole is proven close enough or nothing more can be done. */
  boolean advance(double known) {
    double bound = Math.max(known, bound());
    boolean proven = Double.isFinite(bound) && budget.accepts(cost(), bound, unavoidable);
    long left = budget.work() - work.done();
    Arrays.stream(searched).forEach(at -> solver(at).allow(left, false));
    int[] open = Arrays.stream(searched).filter(at -> !solver(at).isOver()).toArray();
    if (open.length == 0 || left <= 0 || budget.isStopped() || proven) {
      return false;
    }
    budget
        .onGap()
        .accept(Double.isFinite(cost()) ? Proof.gap(cost(), bound, unavoidable) : Double.NaN);
    double gaps = Arrays.stream(open).mapToDouble(at -> solver(at).gap()).sum();
    double round = Math.min((double) left, SearchParams.ROUND_SHARE * work.done() + 1);
    for (int at : open) {
      allotted[at] += round * (gaps > 0 ? solver(at).gap() / gaps : 1.0 / open.length);
    }
    Cores.forEach(
        open.length,
        turn -> {
          GroupSolver solver = solver(open[turn]);
          long before = solver.workDone();
          while (solver.workDone() < allotted[open[turn]]
              && !solver.isOver()
              && !budget.isStopped()) {
            solver.allow(left - (solver.workDone() - before), open.length == 1);
            solver.step();
          }
        });
    return true;
  }

  Solution solution() {
    double[][] orders = new double[needs.size()][];
    for (int at = 0; at < groups.size(); at++) {
      Solution exact = settled[at];
      for (int item = 0; item < groups.get(at).length; item++) {
        orders[groups.get(at)[item]] =
            exact != null ? exact.plan().orders(item) : solver(at).best().orders()[item];
      }
    }
    boolean stalled =
        !budget.isStopped()
            && work.done() < budget.work()
            && Arrays.stream(searched).allMatch(at -> solver(at).isOver());
    return new Solution(Plan.of(orders), bound(), stalled);
  }
}
