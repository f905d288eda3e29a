package lotwise.model.lotsizing.rules;

import java.util.List;
import lotwise.input.Series;
import lotwise.model.Amounts;
import lotwise.model.Cores;
import lotwise.model.lotsizing.evaluate.Tolerances;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.OrderWindows;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockCeilings;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.Supply;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * An item's demand as levels: how much its new orders must have brought in all by each period.
 * Solvers and rules plan in levels, because stock is then just the level less the net demand. The
 * arrays are for reading only.
 *
 * @param step every level is a multiple of this; 0 if it can be any amount
 * @param net demand so far, less stock on hand, open orders and firm orders
 * @param floor the least level in each period: rising, in steps, and never more than can be ordered
 * @param ceiling the highest level in each period, in steps; empty without a Max stock
 * @param largest by slot: the largest new order; 0 if none can be placed
 */
public record NetRequirements(
    Sku item,
    int firstArrival,
    double step,
    double[] net,
    double[] floor,
    double[] ceiling,
    double[] largest) {

  /** Steps are compared as whole numbers of millionths, the finest pack that is read. */
  private static final double FINEST = 1e6;

  /**
   * Works out an item's requirements.
   *
   * @param windows by supplier and period: whether it can take an order
   */
  public static NetRequirements of(Problem problem, Sku item, boolean[][] windows) {
    int periods = problem.periods();
    double[] largest = new double[item.slots()];
    for (int at = 0; at < item.supplies().size(); at++) {
      Supply supply = item.supplies().get(at);
      boolean[] open = windows[supply.supplier()];
      for (int period = 0; period < periods; period++) {
        largest[item.slot(at, period)] =
            open[period] && problem.canOrder(supply, period) ? supply.rules().largest(period) : 0;
      }
    }
    StockPoint point = item.point();
    int first = problem.firstArrival(item);
    double step = commonStep(item);
    double[] net = item.arrivals(item.firmOrders());
    double[] floor = item.arrivals(largest);
    double total = -point.onHand();
    double reachable = 0;
    double highest = 0;
    for (int period = 0; period < periods; period++) {
      total =
          Amounts.tidy(
              total + point.demand().at(period) - point.openOrders().at(period) - net[period]);
      net[period] = total;
      reachable += floor[period];
      double needed = total + point.stockFloor(period);
      if (period >= first && needed > highest) {
        highest =
            Math.max(highest, Math.min(Amounts.tidy(reachable), OrderRules.roundUp(needed, step)));
      }
      floor[period] = highest;
    }
    double[] ceiling = point.hasMaxStock() ? StockCeilings.of(problem, item) : new double[0];
    for (int period = ceiling.length - 1; period >= 0; period--) {
      // Levels never fall, so a later ceiling binds earlier too.
      double own = Math.max(0, OrderRules.roundDown(ceiling[period] + net[period], step));
      ceiling[period] = period + 1 < periods ? Math.min(own, ceiling[period + 1]) : own;
    }
    return new NetRequirements(item, first, step, net, floor, ceiling, largest);
  }

  public static List<NetRequirements> ofAll(Problem problem) {
    boolean[][] windows = OrderWindows.of(problem);
    return Cores.map(problem.items().size(), at -> of(problem, problem.item(at), windows));
  }

  /** The largest step of which all the supplies' steps are multiples, or 0 if there is none. */
  private static double commonStep(Sku item) {
    double first = item.supplies().get(0).rules().step();
    double common = first;
    for (Supply supply : item.supplies()) {
      double step = supply.rules().step();
      if (step != first) {
        if (step == 0
            || common == 0
            || !Amounts.isWhole(step * FINEST)
            || !Amounts.isWhole(common * FINEST)) {
          return 0;
        }
        common =
            ArithmeticUtils.gcd(Math.round(common * FINEST), Math.round(step * FINEST)) / FINEST;
      }
    }
    return common;
  }

  /**
   * The same for the item as it stands in a restricted problem, whose suppliers are numbered anew.
   */
  public NetRequirements renumbered(Sku same) {
    return new NetRequirements(same, firstArrival, step, net, floor, ceiling, largest);
  }

  public StockPoint point() {
    return item.point();
  }

  public int periods() {
    return net.length;
  }

  public double roundUp(double level) {
    return OrderRules.roundUp(level, step);
  }

  public double roundDown(double level) {
    return OrderRules.roundDown(level, step);
  }

  public double ceiling(int period) {
    return ceiling.length == 0 ? Double.POSITIVE_INFINITY : ceiling[period];
  }

  /** The slots that can take a new order, by their arrival. */
  public int[] openSlots() {
    return item.byArrival(largest);
  }

  /** The level in each period under these orders, of which the firm ones are netted already. */
  public double[] levels(double[] orders) {
    double[] levels = new double[net.length];
    for (int slot = 0; slot < orders.length; slot++) {
      if (orders[slot] > 0 && largest[slot] > 0) {
        levels[item.arrivalOf(slot)] += orders[slot];
      }
    }
    for (int period = 1; period < levels.length; period++) {
      levels[period] += levels[period - 1];
    }
    return levels;
  }

  /** Whether these orders stay between the floors and the ceilings. */
  public boolean allow(double[] orders) {
    double[] levels = levels(orders);
    for (int period = 0; period < levels.length; period++) {
      if (Tolerances.isBelow(levels[period], floor[period])
          || Tolerances.isBelow(ceiling(period), levels[period])) {
        return false;
      }
    }
    return true;
  }

  /** The rising level that avoids every shortage from the first arrival on. */
  public double[] withoutShortage() {
    double[] wanted = new double[net.length];
    Series safety = point().safetyStock();
    double highest = 0;
    for (int period = firstArrival; period < net.length; period++) {
      double level = net[period] + safety.at(period);
      highest = level > highest ? level : highest;
      wanted[period] = highest;
    }
    return wanted;
  }

  /** Whether even the largest orders miss a stock floor, so that no plan is valid. */
  public boolean missesAFloor() {
    for (int period = firstArrival; period < net.length; period++) {
      if (floor[period] >= net[period] + point().safetyStock().at(period)) {
        continue;
      }
      double least = point().stockFloor(period);
      if (Tolerances.isBelow(least - unreachable(period), least)) {
        return true;
      }
    }
    return false;
  }

  /** By how much even the largest orders must miss the stock floor. */
  public double unreachable(int period) {
    return period < firstArrival
        ? 0
        : Math.max(0, net[period] + point().stockFloor(period) - floor[period]);
  }
}
