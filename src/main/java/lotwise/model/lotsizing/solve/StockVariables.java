package lotwise.model.lotsizing.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import lotwise.mip.LinearModel;
import lotwise.mip.Sum;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.Item;
import lotwise.model.lotsizing.rules.Needs;

/**
 * One item's stock in the MILP. Each demand is also traced to the order that serves it, as in a
 * facility-location model, which is what makes the formulation strong.
 */
final class StockVariables {
  private final LinearModel model;
  private final Needs needs;
  private final Item item;
  private final OrderVariables orders;
  private final int periods;
  private final int[] inStock;
  private final int[] backlog;

  StockVariables(LinearModel model, Group group, int at, OrderVariables orders, boolean traced) {
    this.model = model;
    this.needs = group.needs().get(at);
    this.item = needs.item();
    this.orders = orders;
    periods = needs.periods();
    inStock = new int[periods];
    backlog = new int[periods];
    double weight = item.lags().isGiven() ? 0 : group.weight();
    for (int period = 0; period < periods; period++) {
      double least = leastStock(period);
      inStock[period] =
          model.continuous(
              Math.max(0, least), Double.POSITIVE_INFINITY, weight * item.holding().at(period));
      backlog[period] =
          least < 0 ? model.continuous(0, -least, weight * item.backorder().or(0).at(period)) : -1;
      Sum change =
          stock(period)
              .plus(period > 0 ? stock(period - 1) : new Sum().plusConstant(item.onHand()), -1)
              .plus(orders.arrivingQuantity(period), -1);
      model.equal(change, item.openOrder(period) - item.demand()[period]);
    }
    if (item.lags().isGiven() && group.weight() > 0) {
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

  /** The stock just after a period's arrivals, or 0 if it is still short then. */
  Sum peak(int period) {
    Sum beforeDemand = stock(period).plusConstant(item.demand()[period]);
    if (leastStock(period) + item.demand()[period] >= 0) {
      return beforeDemand;
    }
    int peak = model.nonNegative(0);
    model.atLeast(Sum.of(peak).plus(beforeDemand, -1), 0);
    return Sum.of(peak);
  }

  /** How many periods ahead an order is traced: about twice its natural cycle. */
  private int reach(Group group) {
    double fixed =
        item.orderCost().mean()
            + group.problem().supplierOf(item).jointCost().mean()
                / group.members()[item.supplier()].length;
    double cycle = Math.sqrt(2 * fixed / (item.meanDemand() * item.typicalHolding()));
    return periods <= 12 || !(cycle < periods) ? Math.min(periods, 60) : (int) (2 * cycle) + 2;
  }

  /** Demand served from further away than the reach counts as served from just beyond it. */
  private void trace(int reach) {
    double[] target = new double[periods];
    Sum[] served = new Sum[periods];
    Sum[] ahead = new Sum[periods + 1];
    Sum[] behind = new Sum[periods + 1];
    Arrays.setAll(served, period -> new Sum());
    Arrays.setAll(ahead, period -> new Sum());
    Arrays.setAll(behind, period -> new Sum());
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
        boolean beyond = Math.abs(arrival - period) > reach;
        if (beyond || orders.arriving(arrival) >= 0) {
          int share = model.continuous(0, 1, 0);
          sources.plus(share, 1);
          Sum[] carried = arrival < period ? ahead : behind;
          carried[Math.min(arrival, period)].plus(share, need);
          carried[Math.max(arrival, period)].plus(share, -need);
          if (!beyond) {
            model.atMost(Sum.of(share).plus(orders.arriving(arrival), -1), 0);
            served[arrival].plus(share, need);
          }
        }
      }
      if (need > 0) {
        model.equal(sources, 1);
      }
    }
    link(target, served, ahead, behind);
  }

  /**
   * What is traced to an order must be ordered, and what is traced across a period is in stock or
   * owed.
   */
  private void link(double[] target, Sum[] served, Sum[] aheadChange, Sum[] behindChange) {
    boolean everLate =
        IntStream.range(0, periods).anyMatch(period -> target[period] > needs.floor()[period]);
    int ahead = -1;
    int behind = -1;
    for (int period = 0; period < periods; period++) {
      if (served[period].size() > 0) {
        model.atMost(served[period].plus(orders.arrivingQuantity(period), -1), 0);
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
    Sum[] fromOrder = new Sum[periods];
    Sum[] fromKnown = new Sum[periods + 1];
    Arrays.setAll(fromOrder, period -> new Sum());
    Arrays.setAll(fromKnown, period -> new Sum());
    for (int use = 0; use <= periods; use++) {
      double demand = use < periods ? item.grossDemand(use) : Double.POSITIVE_INFINITY;
      Sum sources = new Sum();
      int latest = Math.min(use, periods - 1);
      while (use < periods
          && latest < periods
          && (item.hasBackorderCost(latest) || leastStock(latest) < 0)) {
        latest++;
      }
      for (int arrival = 0; arrival <= latest && demand > 0; arrival++) {
        if (arrival == periods ? backlog[periods - 1] >= 0 : item.knownSupply(arrival) > 0) {
          int flow = model.nonNegative(item.carryCost(arrival, use));
          sources.plus(flow, 1);
          fromKnown[arrival].plus(flow, 1);
        }
        if (arrival < periods && orders.arriving(arrival) >= 0) {
          int flow = model.nonNegative(item.carryCost(arrival, use));
          sources.plus(flow, 1);
          fromOrder[arrival].plus(flow, 1);
          if (use < periods) {
            model.atMost(Sum.of(flow).plus(orders.arriving(arrival), -demand), 0);
          }
        }
      }
      if (use < periods) {
        model.equal(sources, demand);
      } else if (backlog[periods - 1] >= 0) {
        // Units stay unserved only if no more can be ordered, and then none are left over.
        model.equal(sources, 0);
      }
    }
    for (int arrival = 0; arrival < periods; arrival++) {
      model.equal(fromOrder[arrival].plus(orders.arrivingQuantity(arrival), -1), 0);
      model.equal(fromKnown[arrival], item.knownSupply(arrival));
    }
  }
}
