package lotwise.model.lotsizing.solve.path;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lotwise.model.Cores;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.problem.OrderWindows;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.problem.Term;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.item.Charges;
import lotwise.model.lotsizing.solve.item.ItemPlan;
import lotwise.model.lotsizing.solve.item.ItemPlanner;
import lotwise.model.lotsizing.solve.item.ZangwillSpans;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.lotsizing.solve.method.Method;
import lotwise.model.lotsizing.solve.method.SearchParams;
import lotwise.model.lotsizing.solve.method.Solution;
import lotwise.model.lotsizing.solve.method.Work;
import lotwise.model.lotsizing.solve.path.GroupSpans.Kind;

/**
 * One supplier's items, of which nearly all pay only for the delivery. Their spans add up to one
 * shortest path over the deliveries. The few odd items, with terms of their own, are planned by
 * their programmes, and bounded by what they cost with every delivery open. Where that leaves a
 * gap, a depth-first search decides the deliveries from first to last. A minimum order value is
 * left out of the bound and checked on the plan.
 */
public final class JointPath {
  /** Those that a group may share. An odd item may have all that its programme takes. */
  public static final Method METHOD =
      Method.supporting(Term.JOINT_ORDER_COST, Term.MIN_ORDER_VALUE, Term.CLOSED);

  private static final int START = -1;

  private final Problem problem;
  private final List<NetRequirements> needs;
  private final Budget budget;
  private final Work work;
  private final int supplier;
  private final int periods;
  private final GroupSpans spans;
  private final Map<Integer, ItemPlanner> planners = new ConcurrentHashMap<>();

  /** By delivery, from the start on: the latest next one that skips no firm order. */
  private int[] latestNext = {};

  private boolean[] usable = {};
  private double[] toEnd = {};
  private double unavoidable;
  private boolean[] best = {};
  private double bestCost = Double.POSITIVE_INFINITY;
  private double lowestLeft = Double.POSITIVE_INFINITY;
  private long workBefore;

  private JointPath(
      Problem problem, List<NetRequirements> needs, Budget budget, Work work, int supplier) {
    this.problem = problem;
    this.needs = needs;
    this.budget = budget;
    this.work = work;
    this.supplier = supplier;
    periods = problem.periods();
    spans = new GroupSpans(needs, periods, budget);
    work.add((long) needs.size() * periods * periods);
  }

  /** Empty if the group is not of that kind, or no plan was found. */
  public static Optional<Attempt> solve(
      Problem problem, List<NetRequirements> needs, Budget budget, Work work) {
    int[][] members = problem.itemsBySupplier();
    int[] shared =
        IntStream.range(0, members.length)
            .filter(at -> members[at].length > 1 && problem.suppliers().get(at).linksItems())
            .toArray();
    long odd = needs.stream().filter(own -> !mayHaveSpans(own.item())).count();
    if (!METHOD.covers(Term.sharedIn(problem))
        || shared.length != 1
        || odd > SearchParams.ODD_SHARE * needs.size()) {
      return Optional.empty();
    }
    return new JointPath(problem, needs, budget, work, shared[0]).run();
  }

  private static boolean mayHaveSpans(Sku item) {
    Set<Term> terms = Term.in(item);
    return !terms.contains(Term.ORDER_COST) && ZangwillSpans.METHOD.covers(terms);
  }

  private Optional<Attempt> run() {
    unavoidable = Evaluator.unavoidable(problem);
    if (budget.isStopped()) {
      return Optional.empty();
    }
    double firmCost = costToEnd();
    workBefore = work.done();
    boolean[] open = new boolean[periods];
    Arrays.fill(open, true);
    descend(START, open, firmCost, firmCost, cost(Kind.ODD, open));
    if (best.length == 0) {
      return Optional.empty();
    }
    int[] path = IntStream.range(0, periods).filter(period -> best[period]).toArray();
    // Spans are made again rather than kept: for 100,000 items they would fill the heap.
    List<double[]> orders =
        Cores.map(
            needs.size(),
            at ->
                spans.kind(at) == Kind.PLAIN
                    ? Objects.requireNonNull(ZangwillSpans.of(needs.get(at))).quantities(path)
                    : plan(at, best).orders());
    Plan plan = Plan.of(orders.size(), orders::get);
    double bound = Math.min(bestCost, lowestLeft);
    boolean asCosted =
        planners.isEmpty()
            && problem.suppliers().stream().allMatch(terms -> terms.minValue().isZero());
    Evaluation figures = asCosted ? null : Evaluator.evaluate(problem, plan);
    boolean proven =
        figures == null
            || (figures.isValid() && budget.accepts(figures.costs().total(), bound, unavoidable));
    return Optional.of(new Attempt(new Solution(plan, bound), proven));
  }

  /**
   * The cost of going on from one delivery to the next, or to the end, with that delivery's own.
   */
  private double arc(int from, int to) {
    boolean allowed = to <= latestNext[from + 1] && (to == periods || usable[to]);
    return allowed ? spans.ofAll(from, to) + deliveryCost(to) : Double.POSITIVE_INFINITY;
  }

  private double deliveryCost(int period) {
    return period == periods ? 0 : problem.suppliers().get(supplier).jointCost().at(period);
  }

  /**
   * Fills in the shortest path from each delivery to the end. Returns the cost of the firm
   * deliveries that no other order can join, which every path just pays.
   */
  private double costToEnd() {
    boolean[] firm = new boolean[periods];
    for (int at = 0; at < needs.size(); at++) {
      int first = problem.item(at).firstSlotWith(supplier);
      for (int period = 0; period < periods && spans.kind(at) == Kind.ODD; period++) {
        firm[period] |= problem.item(at).supplyOf(first).firmQuantity(period) > 0;
      }
    }
    usable = OrderWindows.of(problem)[supplier];
    latestNext = new int[periods + 1];
    toEnd = new double[periods + 2];
    double firmCost = 0;
    int nextFirm = periods;
    for (int from = periods - 1; from >= START; from--) {
      latestNext[from + 1] = nextFirm;
      toEnd[from + 1] = Double.POSITIVE_INFINITY;
      for (int to = from + 1; to <= nextFirm; to++) {
        toEnd[from + 1] = Math.min(toEnd[from + 1], arc(from, to) + toEnd[to + 1]);
      }
      if (from > START && firm[from]) {
        nextFirm = usable[from] ? from : nextFirm;
        firmCost += usable[from] ? 0 : deliveryCost(from);
      }
    }
    return firmCost;
  }

  /**
   * Tries the next deliveries after this one, the most promising first.
   *
   * @param open decided up to this delivery, and true after it
   * @param spent on the spans and deliveries so far
   * @param oddCost the least that the odd items cost with those deliveries
   */
  private void descend(
      int from, boolean[] open, double spent, double spentOnPlain, double oddCost) {
    if (from == periods) {
      double cost = spentOnPlain + cost(Kind.BOUNDED, open) + oddCost;
      best = cost < bestCost ? open : best;
      bestCost = Math.min(bestCost, cost);
      return;
    }
    IntToDoubleFunction through = to -> spent + arc(from, to) + toEnd[to + 1];
    for (int to :
        IntStream.rangeClosed(from + 1, periods)
            .boxed()
            .sorted(Comparator.comparingDouble(through::applyAsDouble))
            .toList()) {
      if (isLeftOut(through.applyAsDouble(to) + oddCost)) {
        return;
      }
      boolean[] narrower = open.clone();
      Arrays.fill(narrower, from + 1, to, false);
      double odd = to == from + 1 ? oddCost : cost(Kind.ODD, narrower);
      if (!isLeftOut(through.applyAsDouble(to) + odd)) {
        descend(
            to,
            narrower,
            spent + arc(from, to),
            spentOnPlain + spans.ofPlain(from, to) + deliveryCost(to),
            odd);
      }
    }
    work.add(periods);
  }

  /**
   * Whether a branch of this bound is not worth trying, or cannot be afforded. Its bound is kept.
   */
  private boolean isLeftOut(double bound) {
    long mostWork =
        Math.min(best.length > 0 ? budget.work() : Long.MAX_VALUE, SearchParams.PATH_SEARCH_WORK);
    boolean leftOut =
        bound == Double.POSITIVE_INFINITY
            || work.done() - workBefore > mostWork
            || (best.length > 0
                && bound
                    >= bestCost
                        - SearchParams.SOLVER_GAP_SHARE * budget.slack(bestCost, unavoidable));
    lowestLeft = leftOut ? Math.min(lowestLeft, bound) : lowestLeft;
    return leftOut;
  }

  private double cost(Kind kind, boolean[] open) {
    double cost = 0;
    for (int at = 0; at < needs.size(); at++) {
      cost += spans.kind(at) == kind ? plan(at, open).bound() : 0;
    }
    work.add(needs.size());
    return cost;
  }

  /** An item's plan within these deliveries. It pays for those of its other suppliers itself. */
  private ItemPlan plan(int at, boolean[] open) {
    Sku item = problem.item(at);
    Charges charges = new Charges(needs.get(at), 1);
    for (int slot = 0; slot < item.slots(); slot++) {
      Supply supply = item.supplyOf(slot);
      if (supply.supplier() != supplier) {
        charges.addPerOrder(slot, problem.supplierOf(supply).jointCost().at(item.periodOf(slot)));
      } else if (!open[item.periodOf(slot)] && !supply.isFirm(item.periodOf(slot))) {
        charges.close(slot);
      }
    }
    return planners
        .computeIfAbsent(at, key -> new ItemPlanner(needs.get(at), false, work))
        .plan(charges);
  }
}
