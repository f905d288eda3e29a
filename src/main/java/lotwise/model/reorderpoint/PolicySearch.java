package lotwise.model.reorderpoint;

import java.util.List;
import lotwise.model.Amounts;
import lotwise.model.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * What the exact searches of both triggers share: the item as arrays, the best policy, and the
 * budget.
 */
abstract class PolicySearch {
  static final double NEVER = Double.POSITIVE_INFINITY;

  final Item item;
  final int periods;

  /** The closing stock if nothing were ordered. */
  final double[] unaided;

  final double[] holding;
  final double[] backorder;
  final double[] lowestStock;
  final double highestStock;
  final double mostMissed;

  private @Nullable Policy best;
  private double bestCost = NEVER;
  private double lowestSkipped = NEVER;
  private long nodesLeft;
  private Deadline deadline = Deadline.in(0);

  /**
   * What a search found. Costs leave out purchases.
   *
   * @param policy null if it found no valid one
   * @param bound infinite if there is proven to be none
   */
  record Result(@Nullable Policy policy, double bound, boolean complete) {}

  PolicySearch(Item item) {
    this.item = item;
    periods = item.periods();
    unaided = new double[periods];
    holding = new double[periods];
    backorder = new double[periods];
    lowestStock = new double[periods];
    double level = item.onHand();
    for (int period = 0; period < periods; period++) {
      level = Amounts.tidy(level - item.demand()[period]);
      unaided[period] = level;
      holding[period] = item.holding().at(period);
      backorder[period] =
          Double.isNaN(item.backorder().at(period)) ? 0 : item.backorder().at(period);
      lowestStock[period] = item.lowestStock(period) - Amounts.TOLERANCE;
    }
    highestStock = item.limit(Limit.MAX_STOCK) + Amounts.TOLERANCE;
    mostMissed =
        item.limit(Limit.FILL_RATE) >= 1
            ? NEVER
            : (item.limit(Limit.FILL_RATE) + Limit.FILL_RATE.tolerance()) * item.totalDemand();
  }

  /**
   * Searches until it is complete, or has used that many nodes, or time is up.
   *
   * @param known policies to start from
   */
  static Result run(Item given, List<Policy> known, long nodes, Deadline deadline) {
    Item item = given.inGrains();
    PolicySearch search =
        item.trigger() == Trigger.POSITION ? new PositionSearch(item) : new CrossingSearch(item);
    search.nodesLeft = deadline.passed() ? 1 : nodes;
    search.deadline = deadline;
    for (Policy policy : known) {
      Replay.Figures figures = Replay.of(item, policy).figures();
      search.offer(policy, figures.broken(item).isEmpty() ? figures.variableCost() : NEVER);
    }
    search.search();
    return new Result(
        search.best,
        Math.min(search.bestCost, search.lowestSkipped),
        search.lowestSkipped == NEVER);
  }

  abstract void search();

  final double stockCost(int period, double stock) {
    return stock >= 0 ? holding[period] * stock : -backorder[period] * stock;
  }

  /** Costs above this cannot even tie with the best. */
  final double cutoff() {
    return bestCost + 1e-11 * bestCost + 1e-9;
  }

  final void offer(Policy policy, double cost) {
    if (mayWin(cost, policy.lot(), policy.point())) {
      best = policy;
      bestCost = cost;
    }
  }

  private boolean mayWin(double bound, long lot, long point) {
    if (bound == NEVER || best == null) {
      return bound < NEVER;
    }
    return bound < 2 * bestCost - cutoff()
        || (bound <= cutoff() && new Policy(lot, point).comesBefore(best));
  }

  /** Whether to look at policies from this one on, of which none costs less than the bound. */
  final boolean worthExploring(double bound, long firstLot, long firstPoint) {
    if (!mayWin(bound, firstLot, firstPoint)) {
      return false;
    }
    nodesLeft = nodesLeft % 1024 == 0 && deadline.passed() ? 0 : nodesLeft;
    if (nodesLeft <= 0) {
      lowestSkipped = Math.min(lowestSkipped, bound);
      return false;
    }
    nodesLeft--;
    return true;
  }
}
