package lotwise.model.lotsizing.solve.group;

import java.util.Arrays;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.Supply;

/**
 * A supplier's deliveries as they would be under steady demand, after Roundy: the fast movers order
 * with every delivery and share its cost, and the others keep their own, longer cycles. The
 * searches start from this and take their step sizes from it.
 *
 * @param cycle the periods between deliveries
 * @param shares by the supplier's members: what an order would have to cost more for the item's own
 *     cycle to be that long
 * @param credit the share of the order value that makes up the rest of the shares, where the
 *     minimum order value forces a longer cycle than the joint cost would
 * @param holdingRate the cost of holding for one period what costs 1 to buy
 */
public record Rhythm(double cycle, double[] shares, double credit, double holdingRate) {
  private static final int BISECTIONS = 30;

  static Rhythm of(Problem problem, int supplier, int[] members) {
    double[] holding = new double[members.length];
    double[] orderCost = new double[members.length];
    double spend = 0;
    for (int at = 0; at < members.length; at++) {
      Sku item = problem.item(members[at]);
      Supply supply = item.supplyOf(item.firstSlotWith(supplier));
      double demand = item.cheapest().supplier() == supplier ? item.point().meanDemand() : 0;
      double late = item.point().typicalBackorder();
      double held = item.point().typicalHolding();
      holding[at] = demand * (late >= 0 && held > 0 ? held * late / (held + late) : held);
      orderCost[at] = supply.orderCost().mean();
      spend += demand * supply.prices().list().mean();
    }
    double joint = problem.suppliers().get(supplier).jointCost().mean();
    double least = problem.suppliers().get(supplier).minValue().mean();
    double shortest = 0;
    double longest = problem.periods();
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (shortest + longest) / 2;
      boolean covered = Arrays.stream(shares(holding, orderCost, middle)).sum() > joint;
      shortest = covered ? shortest : middle;
      longest = covered ? middle : longest;
    }
    double cycle = Math.max(longest, spend > 0 ? Math.min(problem.periods(), least / spend) : 0);
    double[] shares = shares(holding, orderCost, cycle);
    double sum = Arrays.stream(shares).sum();
    if (sum < joint) {
      Arrays.setAll(shares, at -> shares[at] + (joint - sum) / shares.length);
    }
    return new Rhythm(
        cycle,
        shares,
        least > 0 ? Math.min(1, Math.max(0, sum - joint) / least) : 0,
        spend > 0 ? Arrays.stream(holding).sum() / spend : 0);
  }

  /** The EOQ formula solved for the order cost. */
  private static double[] shares(double[] holding, double[] orderCost, double cycle) {
    double[] shares = new double[holding.length];
    for (int at = 0; at < shares.length; at++) {
      shares[at] = Math.max(0, holding[at] * cycle * cycle / 2 - orderCost[at]);
    }
    return shares;
  }
}
