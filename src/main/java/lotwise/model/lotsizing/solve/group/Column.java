package lotwise.model.lotsizing.solve.group;

import lotwise.model.lotsizing.evaluate.ItemEvaluator;
import lotwise.model.lotsizing.problem.Sku;

/**
 * One item's plan, with what it costs the item and what it takes of all that items share. Only the
 * slots that order are kept, since a search holds many plans for each item.
 *
 * @param deliveries for each order: its supplier times the periods, plus its period
 * @param use by limit times the periods, plus the period
 */
public record Column(
    int[] slots,
    int[] deliveries,
    double[] quantities,
    double[] values,
    double cost,
    double[] use) {
  private static final double[] NO_USE = {};

  /** The work of pricing a plan, for each slot and for each period of a limit. */
  private static final int WORK_PER_SLOT = 12;

  public static Column of(Group group, int at, double[] orders) {
    Sku item = group.item(at);
    int periods = group.periods();
    int count = 0;
    for (double quantity : orders) {
      count += quantity > 0 ? 1 : 0;
    }
    double[] stock = ItemEvaluator.stock(item, orders);
    double cost = group.weight() * ItemEvaluator.price(item, orders, stock).costs().total();
    double[][] byLimit = new double[group.limits().size()][periods];
    ItemEvaluator.addUse(group.problem(), at, orders, stock, byLimit);
    double[] use = byLimit.length == 0 ? NO_USE : new double[byLimit.length * periods];
    for (int resource = 0; resource < byLimit.length; resource++) {
      System.arraycopy(byLimit[resource], 0, use, resource * periods, periods);
    }
    Column column =
        new Column(new int[count], new int[count], new double[count], new double[count], cost, use);
    for (int slot = 0, next = 0; slot < orders.length; slot++) {
      if (orders[slot] > 0) {
        column.slots[next] = slot;
        column.deliveries[next] = item.supplyOf(slot).supplier() * periods + item.periodOf(slot);
        column.quantities[next] = orders[slot];
        column.values[next++] = orders[slot] * item.price(slot, orders[slot]);
      }
    }
    group
        .work()
        .add(
            (long) WORK_PER_SLOT
                * (orders.length + use.length)
                * (item.point().lags().isGiven() ? periods : 1));
    return column;
  }

  /** By slot. */
  public double[] orders(int slotCount) {
    double[] orders = new double[slotCount];
    for (int at = 0; at < slots.length; at++) {
      orders[slots[at]] = quantities[at];
    }
    return orders;
  }

  /** Whether it is the plan with these orders, by slot. */
  public boolean is(double[] orders) {
    for (int at = 0; at < slots.length; at++) {
      if (orders[slots[at]] != quantities[at]) {
        return false;
      }
    }
    int count = 0;
    for (double quantity : orders) {
      count += quantity > 0 ? 1 : 0;
    }
    return count == slots.length;
  }
}
