package lotwise.model.lotsizing.solve.improve;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lotwise.model.Deadline;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.rules.TopUp;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.item.Charges;
import lotwise.model.lotsizing.solve.item.ItemPlan;

/** Local search: plans one item, or all items of one supplier, again while the rest stays. */
public final class Descent {
  private static final int REPAIR_ROUNDS = 30;
  private static final double GAIN = 1e-10;

  private final Group group;
  private final Deadline deadline;
  private Draft draft;
  private Penalties penalties;

  /** While set, a move must keep the limits, and only real costs count. */
  private boolean strict;

  public Descent(
      Group group,
      double[][] quantities,
      double[][] limitPrices,
      double[] usualPrices,
      Deadline deadline) {
    this.group = group;
    this.deadline = deadline;
    draft = new Draft(group, quantities);
    double[] slopes =
        IntStream.range(0, usualPrices.length)
            .mapToDouble(
                resource -> 2 * usualPrices[resource] / group.limits().get(resource).scale())
            .toArray();
    penalties = new Penalties(group.limits(), limitPrices, slopes);
  }

  /** Moves each supplier's orders to these periods, as far as its items can do without others. */
  public void adopt(BiPredicate<Integer, Integer> delivered) {
    for (int supplier = 0; supplier < group.members().length; supplier++) {
      int own = supplier;
      boolean[] open = pattern(period -> delivered.test(own, period));
      for (int item : group.members()[supplier]) {
        if (!deadline.passed() && !replanWithin(item, supplier, open)) {
          improveItem(item, false, 1);
        }
      }
    }
  }

  /** Tries to drop, add or shift each delivery. Returns whether any of that paid. */
  public boolean improveDeliveries() {
    boolean improved = false;
    for (int supplier = 0; supplier < group.members().length; supplier++) {
      int own = supplier;
      for (int period = 0;
          period < group.periods() && group.supplier(supplier).linksItems() && !deadline.passed();
          period++) {
        int now = period;
        improved |=
            tryDeliveries(
                supplier, pattern(other -> draft.lines(own, other) > 0 != (other == now)));
        for (int shift : new int[] {-1, 1}) {
          int to = period + shift;
          if (draft.lines(supplier, period) > 0
              && to >= 0
              && to < group.periods()
              && draft.lines(supplier, to) == 0) {
            improved |=
                tryDeliveries(
                    supplier,
                    pattern(other -> other == to || (other != now && draft.lines(own, other) > 0)));
          }
        }
      }
    }
    return improved;
  }

  private boolean[] pattern(IntPredicate delivered) {
    boolean[] open = new boolean[group.periods()];
    IntStream.range(0, open.length).forEach(period -> open[period] = delivered.test(period));
    return open;
  }

  private boolean tryDeliveries(int supplier, boolean[] open) {
    int[] members = group.members()[supplier];
    Draft.Entry[] old = Arrays.stream(members).mapToObj(draft::get).toArray(Draft.Entry[]::new);
    boolean onlyDrops =
        IntStream.range(0, open.length)
            .noneMatch(period -> open[period] && draft.lines(supplier, period) == 0);
    double before = sharedCost(supplier) + Arrays.stream(old).mapToDouble(Draft.Entry::cost).sum();
    boolean possible = true;
    for (int at = 0; at < members.length && possible; at++) {
      double[] quantities = old[at].quantities();
      int first = group.item(members[at]).firstSlotWith(supplier);
      boolean untouched =
          onlyDrops
              && IntStream.range(0, open.length)
                  .noneMatch(period -> quantities[first + period] > 0 && !open[period]);
      possible = untouched || (!deadline.passed() && replanWithin(members[at], supplier, open));
    }
    if (possible
        && sharedCost(supplier)
                + Arrays.stream(members).mapToDouble(item -> draft.get(item).cost()).sum()
            < before - GAIN * Math.abs(before)) {
      return true;
    }
    IntStream.range(0, members.length).forEach(at -> draft.set(members[at], old[at]));
    return false;
  }

  private boolean replanWithin(int item, int supplier, boolean[] open) {
    Charges charges = group.charges(item, penalties.pricesIn(draft));
    for (int period = 0; period < open.length; period++) {
      if (!open[period]) {
        charges.close(group.item(item).firstSlotWith(supplier) + period);
      }
    }
    ItemPlan plan = group.planners().get(item).plan(charges);
    if (plan.exists() && !Arrays.equals(plan.orders(), draft.get(item).quantities())) {
      draft.set(item, draft.entry(item, plan.orders()));
    }
    return plan.exists();
  }

  /**
   * Meets the minimum order values, presses the plan under the limits, and uses the room that is
   * left.
   */
  public double[][] finish() {
    sweep(false, 1);
    meetOrderValues();
    for (int round = 0;
        round < REPAIR_ROUNDS
            && !deadline.passed()
            && (round < 3 ? !group.limits().isEmpty() : !draft.keepsLimits());
        round++) {
      penalties = penalties.tightened(draft, 1.5);
      sweep(false, 1);
      if (round >= 3 && !draft.keepsLimits()) {
        sweep(true, 1);
      }
    }
    meetOrderValues();
    return polish();
  }

  /** Improves a plan without ever leaving the limits. */
  public double[][] polish() {
    strict = draft.keepsLimits();
    for (double share :
        group.limits().isEmpty() ? new double[] {1} : new double[] {1, 0.7, 0.4, 0.1, 0}) {
      if (strict && sweep(!group.limits().isEmpty(), share)) {
        sweep(!group.limits().isEmpty(), share);
      }
    }
    return draft.quantities();
  }

  private void meetOrderValues() {
    if (group.problem().suppliers().stream().anyMatch(supplier -> !supplier.minValue().isZero())) {
      double[][] quantities = draft.quantities();
      for (int supplier = 0; supplier < group.members().length; supplier++) {
        TopUp.meet(group.problem(), supplier, group.members()[supplier], group.needs(), quantities);
      }
      draft = new Draft(group, quantities);
    }
  }

  private boolean sweep(boolean capped, double priceShare) {
    boolean improved = false;
    for (int item = 0; item < group.size() && !deadline.passed(); item++) {
      improved |= improveItem(item, capped, priceShare);
    }
    return improved;
  }

  private boolean improveItem(int item, boolean capped, double priceShare) {
    Sku sku = group.item(item);
    Draft.Entry old = draft.get(item);
    double[][] prices = penalties.pricesIn(draft);
    Arrays.stream(prices).forEach(row -> Arrays.setAll(row, period -> priceShare * row[period]));
    Charges charges = group.charges(item, prices);
    for (int slot = 0; slot < sku.slots(); slot++) {
      int supplier = sku.supplyOf(slot).supplier();
      int period = sku.periodOf(slot);
      SupplierTerms terms = group.supplier(supplier);
      if (draft.lines(supplier, period) == (old.quantities()[slot] > 0 ? 1 : 0)) {
        charges.addPerOrder(
            slot,
            group.weight()
                * (terms.jointCost().at(period)
                    + (old.quantities()[slot] > 0 ? 0 : terms.minValue().at(period) / 2)));
      }
      charges.credit(slot, draft.shortfall(supplier, period) > 0 ? 0.1 : 0);
    }
    for (int period = 0; period < group.periods(); period++) {
      for (int resource = 0; resource < prices.length && capped; resource++) {
        Limit limit = group.limits().get(resource);
        double own = old.use()[resource][period];
        double room = limit.amount().at(period) - draft.use(resource, period) + own;
        // Where others alone pass the limit, the item cannot mend it and must only not add to it.
        charges.cap(
            limit,
            limit.uses().get(item),
            period,
            strict || room <= 0 ? Math.max(room, own) : room);
      }
    }
    ItemPlan plan = group.planners().get(item).plan(charges);
    if (!plan.exists() || Arrays.equals(plan.orders(), old.quantities())) {
      return false;
    }
    double before = sharedCost(sku) + old.cost();
    draft.set(item, draft.entry(item, plan.orders()));
    if (sharedCost(sku) + draft.get(item).cost() < before - GAIN * Math.abs(before)) {
      return true;
    }
    draft.set(item, old);
    return false;
  }

  /**
   * What the supplier's deliveries and all limits cost. Value that is missing counts as money lost.
   */
  private double sharedCost(Sku item) {
    return item.supplies().stream().mapToDouble(supply -> sharedCost(supply.supplier())).sum();
  }

  private double sharedCost(int supplier) {
    double cost = 0;
    for (int period = 0; period < group.periods(); period++) {
      cost +=
          draft.lines(supplier, period) > 0
              ? group.weight() * group.supplier(supplier).jointCost().at(period)
              : 0;
      cost += draft.shortfall(supplier, period) * (strict ? 1e9 : 1);
      for (int resource = 0; resource < group.limits().size(); resource++) {
        Limit limit = group.limits().get(resource);
        double use = draft.use(resource, period);
        if (!strict) {
          cost += penalties.cost(resource, period, use);
        } else if (draft.isOver(resource, period)) {
          return Double.POSITIVE_INFINITY;
        } else if (!limit.isStrict(period)) {
          cost += limit.overuseCost().at(period) * Math.max(0, use - limit.amount().at(period));
        }
      }
    }
    return cost;
  }
}
