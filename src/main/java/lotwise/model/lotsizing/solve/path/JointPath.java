package lotwise.model.lotsizing.solve.path;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.model.Cores;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.problem.OrderWindows;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.problem.Term;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.item.Charges;
import lotwise.model.lotsizing.solve.item.ItemPlan;
import lotwise.model.lotsizing.solve.item.ItemPlanner;
import lotwise.model.lotsizing.solve.item.WagnerWhitinPath;
import lotwise.model.lotsizing.solve.item.ZangwillSpans;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.lotsizing.solve.method.Method;
import lotwise.model.lotsizing.solve.method.SearchParams;
import lotwise.model.lotsizing.solve.method.Solution;
import lotwise.model.lotsizing.solve.method.Work;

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
  private final Kind[] kinds;
  private final Map<Integer, ItemPlanner> planners = new ConcurrentHashMap<>();

  /**
   * The spans' costs, by {@link ZangwillSpans#addTo}, of the plain items and of all but the odd.
   */
  private double[][] plain = {};

  private double[][] spans = {};
  private double[] toEnd = {};
  private double unavoidable;
  private boolean[] best = {};
  private double bestCost = Double.POSITIVE_INFINITY;
  private double lowestLeft = Double.POSITIVE_INFINITY;
  private long workBefore;

  private enum Kind {
    PLAIN,
    BOUNDED,
    ODD
  }

  private JointPath(
      Problem problem, List<NetRequirements> needs, Budget budget, Work work, int supplier) {
    this.problem = problem;
    this.needs = needs;
    this.budget = budget;
    this.work = work;
    this.supplier = supplier;
    periods = problem.periods();
    kinds = new Kind[needs.size()];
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
    sumSpans();
    if (budget.isStopped()) {
      return Optional.empty();
    }
    costToEnd();
    workBefore = work.done();
    boolean[] open = new boolean[periods];
    Arrays.fill(open, true);
    descend(START, open, 0, 0, cost(Kind.ODD, open));
    if (best.length == 0) {
      return Optional.empty();
    }
    int[] path = IntStream.range(0, periods).filter(period -> best[period]).toArray();
    // Spans are made again rather than kept: for 100,000 items they would fill the heap.
    List<double[]> orders =
        Cores.map(
            needs.size(),
            at ->
                kinds[at] == Kind.PLAIN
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

  private void sumSpans() {
    int shares =
        needs.size() > SearchParams.PATH_SHARES && periods <= SearchParams.LONGEST_IN_PARALLEL
            ? SearchParams.PATH_SHARES
            : 1;
    plain =
        sum(
            shares,
            share ->
                WagnerWhitinPath.spanCosts(
                    periods,
                    itemsOf(share, shares).mapToObj(this::classify).flatMap(Optional::stream)));
    spans = Arrays.stream(plain).map(double[]::clone).toArray(double[][]::new);
    if (Arrays.asList(kinds).contains(Kind.BOUNDED)) {
      add(sum(shares, share -> boundedSpans(itemsOf(share, shares))), spans);
    }
    work.add((long) needs.size() * periods * periods);
  }

  private IntStream itemsOf(int share, int shares) {
    return IntStream.iterate(
        share, at -> at < kinds.length && !budget.isStopped(), at -> at + shares);
  }

  private double[][] boundedSpans(IntStream items) {
    double[][] costs = WagnerWhitinPath.spanCosts(periods, Stream.empty());
    items
        .filter(at -> kinds[at] == Kind.BOUNDED)
        .forEach(at -> SpanBound.addTo(needs.get(at), costs));
    return costs;
  }

  private static double[][] sum(int shares, IntFunction<double[][]> tableOf) {
    List<double[][]> parts = Cores.map(shares, tableOf);
    parts.subList(1, shares).forEach(part -> add(part, parts.get(0)));
    return parts.get(0);
  }

  private Optional<ZangwillSpans> classify(int at) {
    Sku item = problem.item(at);
    ZangwillSpans own =
        item.supplies().get(0).orderCost().isZero() ? ZangwillSpans.of(needs.get(at)) : null;
    boolean bounded =
        own == null
            && periods <= SearchParams.LONGEST_WITH_SPANS
            && SpanBound.METHOD.covers(Term.in(item));
    kinds[at] = own != null ? Kind.PLAIN : bounded ? Kind.BOUNDED : Kind.ODD;
    return Optional.ofNullable(own);
  }

  private static void add(double[][] part, double[][] sum) {
    for (int row = 0; row < part.length; row++) {
      for (int column = 0; column < part[row].length; column++) {
        sum[row][column] += part[row][column];
      }
    }
  }

  /**
   * The cost of going on from one delivery to the next, or to the end, with that delivery's own.
   */
  private double arc(double[][] table, int from, int to) {
    SupplierTerms terms = problem.suppliers().get(supplier);
    return table[from + 1][to - from - 1] + (to == periods ? 0 : terms.jointCost().at(to));
  }

  /** Fills in the shortest path from each delivery to the end. No span may skip a firm order. */
  private void costToEnd() {
    boolean[] firm = new boolean[periods];
    for (int at = 0; at < kinds.length; at++) {
      int first = problem.item(at).firstSlotWith(supplier);
      for (int period = 0; period < periods && kinds[at] == Kind.ODD; period++) {
        firm[period] |= problem.item(at).supplyOf(first).firmQuantity(period) > 0;
      }
    }
    boolean[] usable = OrderWindows.of(problem)[supplier];
    for (int period = 0; period < periods; period++) {
      if (firm[period] && !usable[period]) {
        // No other order can join this delivery, so every path just pays for it.
        firm[period] = false;
        double cost = problem.suppliers().get(supplier).jointCost().at(period);
        Stream.of(spans[0], plain[0]).forEach(row -> Arrays.setAll(row, to -> row[to] + cost));
      }
    }
    toEnd = new double[periods + 2];
    for (int from = periods - 1; from >= START; from--) {
      toEnd[from + 1] = Double.POSITIVE_INFINITY;
      boolean skipsFirm = false;
      for (int to = from + 1; to <= periods; to++) {
        if (skipsFirm || (to < periods && !usable[to])) {
          spans[from + 1][to - from - 1] = Double.POSITIVE_INFINITY;
        }
        skipsFirm |= to < periods && firm[to];
        toEnd[from + 1] = Math.min(toEnd[from + 1], arc(spans, from, to) + toEnd[to + 1]);
      }
    }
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
    IntToDoubleFunction through = to -> spent + arc(spans, from, to) + toEnd[to + 1];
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
            to, narrower, spent + arc(spans, from, to), spentOnPlain + arc(plain, from, to), odd);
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
    for (int at = 0; at < kinds.length; at++) {
      cost += kinds[at] == kind ? plan(at, open).bound() : 0;
    }
    work.add(kinds.length);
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
