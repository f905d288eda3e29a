package lotwise.model.lotsizing.rules;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.Supply;

/** Runs a lot-sizing rule through the periods, on the item's real terms. */
public final class Replay {
  /** Decides on an order that must last until a given period. */
  public interface Lots {
    /** The level to order up to. One that is not above the present level means no order. */
    double target(int slot, int lastsUntil, double level);
  }

  private Replay() {}

  /**
   * The orders that the rule places, by slot, with the firm ones. It is overruled only to keep the
   * stock floors and Max stock.
   *
   * @param slots those in which it may order, by their arrival
   */
  public static double[] run(NetRequirements needs, int[] slots, Lots lots) {
    Sku item = needs.item();
    int[] lastsUntil = new int[slots.length];
    double[] required = new double[slots.length];
    int[] arrivals = new int[slots.length];
    int next = needs.periods();
    double ahead = 0;
    for (int at = slots.length - 1; at >= 0; at--) {
      lastsUntil[at] = next - 1;
      // A maximum order forces building up stock before a peak.
      required[at] = Math.max(next > 0 ? needs.floor()[next - 1] : 0, ahead);
      ahead = required[at] - needs.largest()[slots[at]];
      next = item.arrivalOf(slots[at]);
      arrivals[at] = next;
    }
    double[] orders = item.firmOrders();
    double level = 0;
    for (int at = 0; at < slots.length; at++) {
      int slot = slots[at];
      int arrival = arrivals[at];
      double wished = lastsUntil[at] < arrival ? 0 : lots.target(slot, lastsUntil[at], level);
      if (needs.ceiling().length > 0) {
        OrderRules rules = item.supplyOf(slot).rules();
        double room = rules.roundDown(needs.ceiling(arrival) - level);
        wished = room < rules.smallest(item.periodOf(slot)) ? 0 : Math.min(wished, level + room);
      }
      double missing = Math.max(required[at], wished) - level;
      if (missing > Amounts.TOLERANCE / 100 + 1e-13 * level) {
        OrderRules rules = item.supplyOf(slot).rules();
        orders[slot] =
            Math.min(
                needs.largest()[slot],
                Math.max(rules.smallest(item.periodOf(slot)), rules.roundUp(missing)));
        level += orders[slot];
      }
    }
    return orders;
  }

  /**
   * The slots of a buyer who takes the cheapest source that can deliver in time. Where orders have
   * a maximum, the dearer ones stay in the list, ahead of it, for what it cannot bring.
   */
  static int[] cheapestInTime(Problem problem, NetRequirements needs) {
    Sku item = needs.item();
    int[] open = needs.openSlots();
    if (item.supplies().size() == 1) {
      return open;
    }
    List<Supply> byPrice =
        item.supplies().stream()
            .filter(
                supply ->
                    Arrays.stream(open)
                        .anyMatch(slot -> item.supplyOf(slot).supplier() == supply.supplier()))
            .sorted(Comparator.comparingDouble(supply -> supply.prices().list().mean()))
            .toList();
    int[] firstOffered = new int[problem.suppliers().size()];
    for (int at = open.length - 1; at >= 0; at--) {
      firstOffered[item.supplyOf(open[at]).supplier()] = item.arrivalOf(open[at]);
    }
    boolean capped = byPrice.stream().anyMatch(supply -> supply.rules().hasMax());
    return Arrays.stream(open)
        .filter(
            slot ->
                capped
                    || byPrice.subList(0, byPrice.indexOf(item.supplyOf(slot))).stream()
                        .allMatch(
                            cheaper -> firstOffered[cheaper.supplier()] > item.arrivalOf(slot)))
        .boxed()
        .sorted(
            Comparator.comparingInt(item::arrivalOf)
                .thenComparingInt(slot -> -byPrice.indexOf(item.supplyOf(slot))))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
