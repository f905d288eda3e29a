package lotwise.model.lotsizing.rules;

import java.util.List;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.Item;
import lotwise.model.lotsizing.Problem;

/**
 * An item's demand as levels: how much must have arrived in all by each period. Solvers and rules
 * plan in levels, because stock is then just the level less the net demand.
 *
 * @param net demand so far, less stock on hand and open orders
 * @param floor the least level in each period, rising, in whole steps, and never more than can be
 *     ordered
 * @param largest the largest order that can be placed in each period; 0 if none can
 */
public record Needs(Item item, int firstArrival, double[] net, double[] floor, double[] largest) {
  /**
   * Works out an item's needs.
   *
   * @param usable the periods in which its supplier can take a valid order
   */
  public static Needs of(Problem problem, Item item, boolean[] usable) {
    int periods = problem.periods();
    int first = problem.firstArrival(item);
    double[] net = new double[periods];
    double[] floor = new double[periods];
    double[] largest = new double[periods];
    double total = -item.onHand();
    double reachable = 0;
    double highest = 0;
    for (int period = 0; period < periods; period++) {
      total = Amounts.tidy(total + item.demand()[period] - item.openOrder(period));
      net[period] = total;
      largest[period] =
          usable[period] && period + item.leadTime() < periods ? item.rules().largest(period) : 0;
      reachable += period >= item.leadTime() ? largest[period - item.leadTime()] : 0;
      if (period >= first && total + item.stockFloor(period) > highest) {
        highest =
            Math.max(
                highest,
                Math.min(
                    Amounts.tidy(reachable),
                    item.rules().roundUp(total + item.stockFloor(period))));
      }
      floor[period] = highest;
    }
    return new Needs(item, first, net, floor, largest);
  }

  public static List<Needs> ofAll(Problem problem) {
    boolean[][] usable = OrderValues.usablePeriods(problem);
    return problem.items().stream()
        .map(item -> of(problem, item, usable[item.supplier()]))
        .toList();
  }

  /**
   * The same needs for the item as it stands in a restricted problem, whose suppliers are numbered
   * anew.
   */
  public Needs renumbered(Item same) {
    return new Needs(same, firstArrival, net, floor, largest);
  }

  public int periods() {
    return net.length;
  }

  /** The rising level that avoids every shortage from the first arrival on. */
  public double[] withoutShortage() {
    double[] wanted = new double[net.length];
    double highest = 0;
    for (int period = firstArrival; period < net.length; period++) {
      highest = Math.max(highest, net[period] + item.safetyStock().at(period));
      wanted[period] = highest;
    }
    return wanted;
  }

  /** By how much even the largest orders must miss the stock floor. */
  public double unreachable(int period) {
    return period < firstArrival
        ? 0
        : Math.max(0, net[period] + item.stockFloor(period) - floor[period]);
  }
}
