package lotwise.model.lotsizing.solve.milp;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.input.Series;
import lotwise.mip.LinearModel;
import lotwise.mip.Sum;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.group.Group;

/**
 * One item's stock in the MILP. Each demand is also traced to the order that serves it, as in a
 * facility-location model, which is what makes the formulation strong.
 */
final class StockVariables {
  private static final int NONE = OrderVariables.NONE;

  /** Up to this many periods every demand is traced to every order. */
  private static final int SHORT_HORIZON = 12;

  private static final int LONGEST_REACH = 60;

  private final LinearModel model;
  private final NetRequirements needs;
  private final StockPoint point;
  private final OrderVariables orders;
  private final int periods;
  private final int[] inStock;
  private final int[] backlog;

  StockVariables(LinearModel model, Group group, int at, OrderVariables orders, boolean traced) {
    this.model = model;
    this.needs = group.needs().get(at);
    this.point = needs.point();
    this.orders = orders;
    periods = needs.periods();
    inStock = new int[periods];
    backlog = new int[periods];
    Series backorder = point.backorder().or(0);
    double weight = point.lags().isGiven() || point.errors().isGiven() ? 0 : group.weight();
    for (int period = 0; period < periods; period++) {
      double least = leastStock(period);
      inStock[period] =
          model.continuous(
              Math.max(0, least), Double.POSITIVE_INFINITY, weight * point.holding().at(period));
      backlog[period] =
          least < 0 ? model.continuous(0, -least, weight * backorder.at(period)) : NONE;
      Sum change =
          stock(period)
              .plus(period > 0 ? stock(period - 1) : new Sum().plusConstant(point.onHand()), -1)
              .plus(orders.arrivingQuantity(period), -1);
      model.equal(change, point.openOrders().at(period) - point.demand().at(period));
      if (Double.isFinite(needs.ceiling(period))) {
        model.atMost(stock(period), Amounts.tidy(needs.ceiling(period) - needs.net()[period]));
      }
      if (point.errors().isGiven()) {
        addExpectedCosts(
            period,
            group.weight() * point.holding().at(period),
            group.weight() * backorder.at(period));
      }
    }
    if (point.lags().isGiven() && group.weight() > 0) {
      matchByLag();
    } else if (traced && orders.anyFree()) {
      trace(reach(group));
    }
  }

  private double leastStock(int period) {
    return Amounts.tidy(needs.floor()[period] - needs.net()[period]);
  }

  private Sum stock(int period) {
    return Sum.of(inStock[period]).plus(backlog[period], -1);
  }

  private void addExpectedCosts(int period, double holding, double backorder) {
    int outcomes = point.errors().count(period);
    for (int rank = 0; rank < outcomes; rank++) {
      int left = model.nonNegative(holding / outcomes);
      int lacking = model.nonNegative(backorder / outcomes);
      model.equal(stock(period).plus(left, -1).plus(lacking, 1), point.errors().at(period, rank));
    }
  }

  /** The stock just after a period's arrivals, or 0 if it is still short then. */
  Sum peak(int period) {
    Sum beforeDemand = stock(period).plusConstant(point.demand().at(period));
    if (leastStock(period) + point.demand().at(period) >= 0) {
      return beforeDemand;
    }
    int peak = model.nonNegative(0);
    model.atLeast(Sum.of(peak).plus(beforeDemand, -1), 0);
    return Sum.of(peak);
  }

  /** How many periods ahead an order is traced: about twice its natural cycle. */
  private int reach(Group group) {
    Supply supply = needs.item().cheapest();
    double fixed =
        supply.orderCost().mean()
            + group.problem().supplierOf(supply).jointCost().mean()
                / group.members(supply.supplier()).length;
    double cycle = Math.sqrt(2 * fixed / (point.meanDemand() * point.typicalHolding()));
    return periods <= SHORT_HORIZON || !(cycle < periods)
        ? Math.min(periods, LONGEST_REACH)
        : (int) (2 * cycle) + 2;
  }

  /** Demand served from further away than the reach counts as served from just beyond it. */
  private void trace(int reach) {
    double[] target = new double[periods];
    Sum[] served = sums(orders.orders.length);
    Sum[] ahead = sums(periods + 1);
    Sum[] behind = sums(periods + 1);
    double level = 0;
    for (int period = needs.firstArrival(); period < periods; period++) {
      target[period] =
          Math.min(
              needs.floor()[periods - 1],
              Math.max(level, Math.max(needs.net()[period], needs.floor()[period])));
      double need = Amounts.tidy(target[period] - level);
      int latest = period;
      while (needs.floor()[latest] < level + need - Amounts.TOLERANCE && latest < periods - 1) {
        latest++;
      }
      level = target[period];
      Sum sources = new Sum();
      for (int arrival = Math.max(0, period - reach - 1);
          arrival <= Math.min(latest, period + reach + 1) && need > 0;
          arrival++) {
        for (int slot :
            Math.abs(arrival - period) > reach ? List.of(NONE) : orders.arrivingNew(arrival)) {
          int share = model.continuous(0, 1, 0);
          sources.plus(share, 1);
          Sum[] carried = arrival < period ? ahead : behind;
          carried[Math.min(arrival, period)].plus(share, need);
          carried[Math.max(arrival, period)].plus(share, -need);
          if (slot != NONE) {
            model.atMost(Sum.of(share).plus(orders.orders[slot], -1), 0);
            served[slot].plus(share, need);
          }
        }
      }
      if (need > 0) {
        model.equal(sources, 1);
      }
    }
    link(target, served, ahead, behind);
  }

  private static Sum[] sums(int count) {
    return Stream.generate(Sum::new).limit(count).toArray(Sum[]::new);
  }

  /**
   * What is traced to an order must be ordered, and what is traced across a period is in stock or
   * owed.
   */
  private void link(double[] target, Sum[] served, Sum[] aheadChange, Sum[] behindChange) {
    boolean everLate =
        IntStream.range(0, periods).anyMatch(period -> target[period] > needs.floor()[period]);
    int ahead = NONE;
    int behind = NONE;
    for (int period = 0; period < periods; period++) {
      for (int slot : orders.arriving(period)) {
        if (served[slot].size() > 0) {
          model.atMost(served[slot].plus(orders.quantity[slot], -1), 0);
        }
      }
      double spare = target[period] - needs.net()[period];
      ahead = running(ahead, aheadChange[period]);
      model.atLeast(
          Sum.of(inStock[period]).plus(ahead, -1),
          target[period] > needs.floor()[period] ? Math.min(0, spare) : spare);
      if (everLate) {
        behind = running(behind, behindChange[period]);
        model.atLeast(Sum.of(backlog[period]).plus(behind, -1), -Math.max(0, spare));
      }
    }
  }

  private int running(int previous, Sum change) {
    int total = model.nonNegative(0);
    model.equal(change.plus(previous, 1).plus(total, -1), 0);
    return total;
  }

  /** The transportation problem from arrivals to demands, as the evaluator solves it. */
  private void matchByLag() {
    Sum[] fromOrder = sums(orders.orders.length);
    Sum[] fromKnown = sums(periods + 1);
    for (int use = 0; use <= periods; use++) {
      double demand = use < periods ? point.grossDemand(use) : Double.POSITIVE_INFINITY;
      Sum sources = new Sum();
      int latest = Math.min(use, periods - 1);
      while (use < periods
          && latest < periods
          && (point.hasBackorderCost(latest) || leastStock(latest) < 0)) {
        latest++;
      }
      for (int arrival = 0; arrival <= latest && demand > 0; arrival++) {
        if (arrival == periods ? backlog[periods - 1] != NONE : point.knownSupply(arrival) > 0) {
          int flow = model.nonNegative(point.carryCost(arrival, use));
          sources.plus(flow, 1);
          fromKnown[arrival].plus(flow, 1);
        }
        for (int slot : arrival < periods ? orders.arriving(arrival) : List.<Integer>of()) {
          int flow = model.nonNegative(point.carryCost(arrival, use));
          sources.plus(flow, 1);
          fromOrder[slot].plus(flow, 1);
          if (use < periods) {
            model.atMost(Sum.of(flow).plus(orders.orders[slot], -demand), 0);
          }
        }
      }
      if (use < periods) {
        model.equal(sources, demand);
      } else if (backlog[periods - 1] != NONE) {
        // Units stay unserved only if no more can be ordered, and then none are left over.
        model.equal(sources, 0);
      }
    }
    for (int arrival = 0; arrival < periods; arrival++) {
      for (int slot : orders.arriving(arrival)) {
        model.equal(fromOrder[slot].plus(orders.quantity[slot], -1), 0);
      }
      model.equal(fromKnown[arrival], point.knownSupply(arrival));
    }
  }
}
