package lotwise.model.lotsizing.solve.improve;

import java.util.function.IntPredicate;
import lotwise.model.Deadline;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.solve.group.Column;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.item.Charges;
import lotwise.model.lotsizing.solve.item.ItemPlan;

/** Plans one item again while the rest stays, at the prices that the penalties now set. */
record ItemMoves(Draft draft, Penalties penalties, Deadline deadline) {
  /** The work of making up the charges and weighing the answer, for each slot and each row. */
  private static final int WORK_PER_ENTRY = 12;

  /**
   * How an item is planned.
   *
   * @param capped whether it must stay within the room that the others leave under the limits
   * @param priceShare how much of the prices and credits it sees
   */
  record Manner(boolean capped, double priceShare) {
    static final Manner PRICED = new Manner(false, 1);
  }

  private Group group() {
    return draft.group();
  }

  /** Lets every item improve, and open a delivery if it pays for it. Returns whether any did. */
  boolean sweep(Manner manner) {
    boolean improved = false;
    for (int item = 0; item < group().size() && !deadline.passed(); item++) {
      improved |= improve(item, charges(item, manner));
    }
    return improved;
  }

  /**
   * Plans an item with this supplier's deliveries given, by period, and already paid for. If its
   * old plan used no others, it is kept unless the new one is cheaper.
   *
   * @return false if the item cannot do with those
   */
  boolean replanWithin(int item, int supplier, boolean[] open) {
    Charges charges = chargesWithin(item, supplier, open);
    int first = group().item(item).firstSlotWith(supplier);
    for (int period = 0; period < open.length; period++) {
      if (!open[period]) {
        charges.close(first + period);
      }
    }
    if (!usesOthers(item, supplier, open)) {
      improve(item, charges);
      return true;
    }
    return force(item, charges);
  }

  /** Plans an item that cannot do with these deliveries, with as few others as it can. */
  void replanNear(int item, int supplier, boolean[] open) {
    Charges charges = chargesWithin(item, supplier, open);
    int first = group().item(item).firstSlotWith(supplier);
    for (int period = 0; period < open.length; period++) {
      charges.addPerOrder(
          first + period, open[period] ? 0 : openingCost(supplier * open.length + period));
    }
    force(item, charges);
  }

  boolean usesOthers(int item, int supplier, boolean[] open) {
    for (int delivery : draft.get(item).deliveries()) {
      int period = delivery - supplier * open.length;
      if (period >= 0 && period < open.length && !open[period]) {
        return true;
      }
    }
    return false;
  }

  private boolean force(int item, Charges charges) {
    ItemPlan plan = group().planners().get(item).plan(charges);
    if (plan.exists()) {
      draft.set(item, Column.of(group(), item, plan.orders()));
    }
    return plan.exists();
  }

  private boolean improve(int item, Charges charges) {
    ItemPlan plan = group().planners().get(item).plan(charges);
    return plan.exists()
        && !draft.get(item).is(plan.orders())
        && draft.setIfCheaper(item, Column.of(group(), item, plan.orders()), penalties);
  }

  /** A new delivery's cost, and a guess at that of filling it: half its minimum value. */
  private double openingCost(int delivery) {
    return group().jointCost(delivery) + group().weight() * group().minValue(delivery) / 2;
  }

  private Charges charges(int item, Manner manner) {
    return charges(item, manner, delivery -> false);
  }

  private Charges chargesWithin(int item, int supplier, boolean[] open) {
    return charges(
        item,
        Manner.PRICED,
        delivery -> delivery >= supplier * open.length && delivery < (supplier + 1) * open.length);
  }

  private Charges charges(int at, Manner manner, IntPredicate paidFor) {
    Group group = group();
    Sku item = group.item(at);
    Column old = draft.get(at);
    int periods = group.periods();
    double[] prices = new double[group.rows()];
    for (int row = 0; row < prices.length; row++) {
      prices[row] = manner.priceShare() * penalties.limitPrice(row, draft.use()[row]);
    }
    Charges charges = group.charges(at, prices);
    for (int supply = 0, next = 0; supply < item.supplies().size(); supply++) {
      int delivery = item.supplies().get(supply).supplier() * periods;
      for (int slot = supply * periods; slot < (supply + 1) * periods; slot++, delivery++) {
        boolean orders = next < old.slots().length && old.slots()[next] == slot;
        next += orders ? 1 : 0;
        if (!paidFor.test(delivery) && draft.lines(delivery) == (orders ? 1 : 0)) {
          charges.addPerOrder(slot, orders ? group.jointCost(delivery) : openingCost(delivery));
        }
        if (group.minValue(delivery) > 0) {
          charges.credit(
              slot,
              manner.priceShare()
                  * penalties.credit(
                      delivery, draft.lines(delivery) > 0 ? draft.missing(delivery) : 0));
        }
      }
    }
    for (int row = 0; row < prices.length && manner.capped(); row++) {
      Limit limit = group.limits().get(row / periods);
      double own = old.use()[row];
      double room = group.amount(row) - draft.use()[row] + own;
      // Where others alone pass the limit, the item cannot mend it and must only not add to it.
      charges.cap(
          limit,
          limit.uses().get(at),
          row % periods,
          penalties.strictLimits || room <= 0 ? Math.max(room, own) : room);
    }
    group.work().add((long) WORK_PER_ENTRY * (item.slots() + prices.length));
    return charges;
  }
}
