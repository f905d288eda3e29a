package lotwise.model.eoq;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import lotwise.model.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Lagrangian relaxation of the shared limits, inside a best-first branch and bound.
 *
 * <p>With a price on each limit the items fall apart, and each has an exact optimum. Their sum,
 * less the worth of the limits, is a bound for any prices (weak duality), and the optimum itself
 * where the problem is convex. With penalties, price breaks or packs an item may jump as a
 * multiplier passes its value; then branching on that item closes the gap.
 */
final class LagrangeSolver {
  private static final double CEILING = 1e7;
  private static final double[] MARGINS = {1e-8, 1e-5, 1e-3, 1e-1};

  private final Problem problem;
  private final Effort effort;
  private final Region[] whole;
  private final double[] ceilings;
  private final double unavoidable;
  private Multipliers.@Nullable Trial best;
  private Map<Integer, Region> bestNarrowed = Map.of();

  /**
   * Decisions, and what is proved.
   *
   * @param bound infinite if the limits cannot hold together; the policies are then the nearest
   */
  record Solution(List<Policy> policies, double[] multipliers, double bound) {}

  private record Node(double bound, Map<Integer, Region> narrowed, double[] multipliers) {}

  private LagrangeSolver(Problem problem, Effort effort) {
    this.problem = problem;
    this.effort = effort;
    unavoidable = problem.unavoidable();
    whole =
        IntStream.range(0, problem.items().size())
            .mapToObj(at -> Region.all(problem, at))
            .toArray(Region[]::new);
    double scale =
        problem.items().stream()
                .mapToDouble(
                    item ->
                        item.textbook().cost()
                            + item.orderCost()
                            + item.demand()
                                * (item.holdingAt(item.listPrice())
                                    + item.latePenalty()
                                    + item.listPrice()
                                    - item.price(Double.POSITIVE_INFINITY)))
                .sum()
            + 1e-6;
    ceilings =
        problem.limits().stream()
            .mapToDouble(limit -> CEILING * scale / (limit.amount() > 0 ? limit.amount() : 1))
            .toArray();
  }

  /**
   * Solves the problem.
   *
   * @param start the multipliers to begin with
   * @param mostNodes a limit on the branching
   */
  static Solution solve(Problem problem, double[] start, long mostNodes, Effort effort) {
    return new LagrangeSolver(problem, effort).search(start, mostNodes);
  }

  private Solution search(double[] start, long mostNodes) {
    PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    open.add(new Node(unavoidable, Map.of(), start));
    double closed = Double.POSITIVE_INFINITY;
    double[] root = start;
    for (long nodes = 0;
        !open.isEmpty()
            && (nodes == 0
                || (nodes < mostNodes && !effort.timeIsUp() && !isProven(open.element().bound())));
        nodes++) {
      Node node = open.remove();
      Region[] regions = regions(node.narrowed());
      Multipliers multipliers =
          new Multipliers(problem, regions, node.multipliers(), ceilings, effort.deadline());
      multipliers.solve(0);
      Multipliers.Trial top = multipliers.highest();
      root = nodes == 0 ? top.multipliers() : root;
      if (top.bound() == Double.POSITIVE_INFINITY || multipliers.provesInfeasible()) {
        continue;
      }
      keepBest(multipliers, node);
      for (int at = 0;
          at < MARGINS.length
              && ceilings.length > 1
              && !isProven(top.bound())
              && (nodes == 0 || multipliers.cheapestValid().isEmpty());
          at++) {
        multipliers.solve(MARGINS[at]);
        keepBest(multipliers, node);
      }
      double bound = Math.max(node.bound(), top.bound());
      List<Map<Integer, Region>> branches =
          isProven(bound) ? List.of() : branches(node.narrowed(), regions, top.multipliers());

      closed = branches.isEmpty() ? Math.min(closed, bound) : closed;
      branches.forEach(narrowed -> open.add(new Node(bound, narrowed, top.multipliers())));
    }
    double bound =
        Math.min(closed, open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound());
    double[] multipliers = best == null ? root : best.multipliers();
    Region[] regions = regions(bestNarrowed);
    List<Policy> policies =
        IntStream.range(0, regions.length)
            .mapToObj(
                at ->
                    ItemOptimum.of(problem, at, regions[at], multipliers, 1)
                        .policy(problem.items().get(at)))
            .toList();
    return new Solution(policies, multipliers, bound);
  }

  private void keepBest(Multipliers multipliers, Node node) {
    Multipliers.Trial valid = multipliers.cheapestValid().orElse(null);
    if (valid != null && (best == null || valid.cost() < best.cost())) {
      best = valid;
      bestNarrowed = node.narrowed();
    }
  }

  private boolean isProven(double bound) {
    return best != null && effort.accepts(best.cost(), bound, unavoidable);
  }

  private Region[] regions(Map<Integer, Region> narrowed) {
    Region[] regions = whole.clone();
    narrowed.forEach((at, region) -> regions[at] = region);
    return regions;
  }

  /** Parts the two choices of the item whose use jumps most around these multipliers. */
  private List<Map<Integer, Region>> branches(
      Map<Integer, Region> narrowed, Region[] regions, double[] multipliers) {
    double largest = 0;
    List<Map<Integer, Region>> branches = List.of();
    for (int resource = 0; resource < multipliers.length; resource++) {
      Limit limit = problem.limits().get(resource);
      double[] below = multipliers.clone();
      double[] above = multipliers.clone();
      below[resource] *= 1 - 1e-7;
      above[resource] = multipliers[resource] * (1 + 1e-7) + 1e-24 * ceilings[resource];
      for (int at = 0; at < regions.length; at++) {
        double demand = problem.items().get(at).demand();
        Choice one = ItemOptimum.of(problem, at, regions[at], below, 1);
        Choice other = ItemOptimum.of(problem, at, regions[at], above, 1);
        double jump =
            (limit.use(at, one.price(), demand, one.peak(), one.orders())
                    - limit.use(at, other.price(), demand, other.peak(), other.orders()))
                / Math.max(limit.amount(), 1e-9);
        List<Region> halves = jump > largest ? regions[at].between(one, other) : List.of();
        if (!halves.isEmpty()) {
          int item = at;
          largest = jump;
          branches =
              halves.stream()
                  .map(
                      half -> {
                        Map<Integer, Region> branch = new HashMap<>(narrowed);
                        branch.put(item, half);
                        return branch;
                      })
                  .toList();
        }
      }
    }
    return branches;
  }
}
