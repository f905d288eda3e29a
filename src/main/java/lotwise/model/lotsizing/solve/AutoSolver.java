package lotwise.model.lotsizing.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import lotwise.model.CapacityUse;
import lotwise.model.Cores;
import lotwise.model.Effort;
import lotwise.model.Proof;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.rules.Rule;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Grouping;
import lotwise.model.lotsizing.solve.item.Charges;
import lotwise.model.lotsizing.solve.item.ItemPlanner;
import lotwise.model.lotsizing.solve.method.Solution;

/** Our method: splits the problem, solves exactly what it can, and searches the rest in rounds. */
public final class AutoSolver {

  private static final int ROUNDS_WITHOUT_LIMITS = 12;

  /** A larger problem has no time for a search without its limits as well as one with them. */
  private static final double ITEM_PERIODS_PER_SECOND = 3000;

  private final Problem problem;
  private final List<NetRequirements> needs;
  private final Effort effort;
  private final double unavoidable;
  private final List<int[]> groups;
  private final Solution[] solutions;
  private final Map<Integer, GroupSolver> searches = new ConcurrentHashMap<>();

  private AutoSolver(Problem problem, List<NetRequirements> needs, Effort effort) {
    this.problem = problem;
    this.needs = needs;
    this.effort = effort;
    unavoidable = Evaluator.unavoidable(problem);
    groups = Grouping.of(problem);
    solutions = new Solution[groups.size()];
    Cores.forEach(groups.size(), this::begin);
  }

  public static Solution solve(
      Problem problem, List<NetRequirements> needs, Effort effort, Optional<Plan> given) {
    if (problem.limits().isEmpty()) {
      AutoSolver all = new AutoSolver(problem, needs, effort);
      given.ifPresent(all::offer);
      return all.search(Integer.MAX_VALUE);
    }
    // Limits that do not bind only tie together what is much easier apart.
    AutoSolver free = new AutoSolver(problem.withLimits(List.of()), needs, effort);
    boolean timeForBoth =
        (double) needs.size() * problem.periods()
            < ITEM_PERIODS_PER_SECOND * effort.deadline().seconds();
    Solution relaxed = free.search(timeForBoth ? 1 : 0);
    for (int round = 0;
        round < (timeForBoth ? ROUNDS_WITHOUT_LIMITS : 1) && fits(problem, relaxed.plan());
        round++) {
      if (effort.accepts(
          Evaluator.evaluate(problem, relaxed.plan()).costs().total(),
          relaxed.bound(),
          free.unavoidable)) {
        return relaxed;
      }
      relaxed = free.search(timeForBoth ? 1 : 0);
    }
    AutoSolver full = new AutoSolver(problem, needs, effort);
    Plan start = relaxed.plan();
    full.offer(start);
    given.ifPresent(full::offer);
    Solution solution = full.search(Integer.MAX_VALUE);
    boolean late =
        effort.timeIsUp()
            && fits(problem, start)
            && Evaluator.evaluate(problem, start).costs().total()
                < Evaluator.evaluate(problem, solution.plan()).costs().total();
    return new Solution(
        late ? start : solution.plan(), Math.max(relaxed.bound(), solution.bound()));
  }

  private void offer(Plan plan) {
    searches.forEach((at, search) -> search.offer(plan.restrictedTo(groups.get(at)).orders()));
  }

  private static boolean fits(Problem problem, Plan plan) {
    double[][] use = Evaluator.evaluate(problem, plan).use();
    return IntStream.range(0, use.length)
        .allMatch(
            resource ->
                IntStream.range(0, problem.periods())
                    .noneMatch(
                        period ->
                            CapacityUse.passes(
                                use[resource][period],
                                problem.limits().get(resource).amount().at(period))));
  }

  private void begin(int at) {
    int[] items = groups.get(at);
    Problem own = problem.restrictedTo(items);
    List<NetRequirements> ownNeeds =
        IntStream.range(0, items.length)
            .mapToObj(item -> needs.get(items[item]).renumbered(own.items().get(item)))
            .toList();
    Optional<Solution> exact =
        effort.timeIsUp()
            ? Optional.empty()
            : items.length == 1
                ? solveAlone(own, ownNeeds.get(0))
                : JointPath.solve(own, ownNeeds, effort.deadline());
    if (exact.isPresent()) {
      solutions[at] = exact.get();
    } else if (effort.timeIsUp()) {
      solutions[at] =
          new Solution(Rule.SILVER_MEAL.plan(own, ownNeeds), Evaluator.unavoidable(own));
    } else {
      searches.put(
          at, new GroupSolver(Group.of(own, ownNeeds), (double) items.length / needs.size()));
    }
  }

  private static Optional<Solution> solveAlone(Problem own, NetRequirements needs) {
    if (!own.limits().isEmpty()
        || own.suppliers().stream().anyMatch(supplier -> !supplier.minValue().isZero())) {
      return Optional.empty();
    }
    ItemPlanner planner = new ItemPlanner(needs, false);
    Charges charges = new Charges(needs, 1);
    Sku item = needs.item();
    for (int slot = 0; slot < item.slots(); slot++) {
      charges.addPerOrder(
          slot, own.supplierOf(item.supplyOf(slot)).jointCost().at(item.periodOf(slot)));
    }
    return Optional.of(planner)
        .filter(ItemPlanner::isExact)
        .map(exact -> exact.plan(charges))
        .map(plan -> new Solution(Plan.of(plan.orders()), plan.bound()));
  }

  /** Each round, every unfinished group takes one step, until the whole is proven close enough. */
  private Solution search(int rounds) {
    double settled =
        Arrays.stream(solutions).filter(Objects::nonNull).mapToDouble(Solution::bound).sum();
    List<GroupSolver> all = new TreeMap<>(searches).values().stream().toList();
    for (int round = 0; round < rounds && !effort.timeIsUp(); round++) {
      List<GroupSolver> open = all.stream().filter(search -> !search.isDone(effort)).toList();
      double cost = settled + all.stream().mapToDouble(GroupSolver::cost).sum();
      double bound = settled + all.stream().mapToDouble(search -> search.solution().bound()).sum();
      if (open.isEmpty() || (Double.isFinite(bound) && effort.accepts(cost, bound, unavoidable))) {
        break;
      }
      effort
          .onGap()
          .accept(Double.isFinite(cost) ? Proof.gap(cost, bound, unavoidable) : Double.NaN);
      Cores.forEach(
          open.size(),
          at -> open.get(at).step(effort, open.size() == 1 && open.get(at).wantsProof()));
    }
    double[][] quantities = new double[needs.size()][];
    double bound = 0;
    for (int at = 0; at < groups.size(); at++) {
      GroupSolver search = searches.get(at);
      Solution solution = search == null ? solutions[at] : search.solution();
      bound += solution.bound();
      for (int item = 0; item < groups.get(at).length; item++) {
        quantities[groups.get(at)[item]] = solution.plan().orders(item);
      }
    }
    return new Solution(Plan.of(quantities), bound);
  }
}
