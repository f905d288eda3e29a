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

  private final NetRequirements needs;
  private final int[] slots;

  /** By place among the slots, and then the number of periods. */
  private final int[] arrivals;

  /** By place: the level that the stock floors ask for, until the next arrival and beyond. */
  private final double[] required;

  /** For the slots in which the rule may order, by their arrival. */
  public Replay(NetRequirements needs, int[] slots) {
    this.needs = needs;
    this.slots = slots;
    arrivals = new int[slots.length + 1];
    required = new double[slots.length];
    arrivals[slots.length] = needs.periods();
    double ahead = 0;
    for (int at = slots.length - 1; at >= 0; at--) {
      int next = arrivals[at + 1];
      // A maximum order forces building up stock before a peak.
      required[at] = Math.max(next > 0 ? needs.floor()[next - 1] : 0, ahead);
      ahead = required[at] - needs.largest()[slots[at]];
      arrivals[at] = needs.item().arrivalOf(slots[at]);
    }
  }

  /**
   * The orders that the rule places, by slot, with the firm ones. It is overruled only to keep the
   * stock floors and Max stock.
   */
  public double[] run(Lots lots) {
    Sku item = needs.item();
    double[] orders = item.firmOrders();
    double level = 0;
    for (int at = 0; at < slots.length; at++) {
      int slot = slots[at];
      int arrival = arrivals[at];
      int lastsUntil = arrivals[at + 1] - 1;
      double wished = lastsUntil < arrival ? 0 : lots.target(slot, lastsUntil, level);
      if (wished <= level && required[at] <= level) {
        continue;
      }
      OrderRules rules = item.supplyOf(slot).rules();
      double smallest = rules.smallest(item.periodOf(slot));
      if (needs.ceiling().length > 0) {
        double room = rules.roundDown(needs.ceiling(arrival) - level);
        wished = room < smallest ? 0 : Math.min(wished, level + room);
      }
      double missing = Math.max(required[at], wished) - level;
      if (missing > Amounts.TOLERANCE / 100 + 1e-13 * level) {
        orders[slot] = Math.min(needs.largest()[slot], Math.max(smallest, rules.roundUp(missing)));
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
