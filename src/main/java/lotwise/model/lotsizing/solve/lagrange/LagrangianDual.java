package lotwise.model.lotsizing.solve.lagrange;

import java.util.Arrays;
import java.util.Objects;
import lotwise.model.Cores;
import lotwise.model.Deadline;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.item.Charges;
import lotwise.model.lotsizing.solve.item.ItemPlan;

/**
 * The Lagrangian bound at given prices. Each item is planned alone and pays for what it shares, and
 * the deliveries are chosen for what they earn. Every valid plan pays no more than its cost at such
 * prices, so the cheapest choice is a lower bound.
 *
 * @param plans each item's cheapest plan; empty if the bound is infinite or time ran out
 */
public record LagrangianDual(double bound, ItemPlan[] plans) {
  private static final int ITEMS_PER_TASK = 16;

  public static LagrangianDual at(
      Group group, Multipliers prices, Deliveries deliveries, Deadline deadline) {
    ItemPlan[] plans = new ItemPlan[group.size()];
    Cores.forEach(
        (plans.length + ITEMS_PER_TASK - 1) / ITEMS_PER_TASK,
        task -> {
          int end = deadline.passed() ? 0 : Math.min(plans.length, (task + 1) * ITEMS_PER_TASK);
          for (int item = task * ITEMS_PER_TASK; item < end; item++) {
            plans[item] = group.planners().get(item).plan(charges(group, item, prices, deliveries));
          }
        });
    if (Arrays.stream(plans).anyMatch(Objects::isNull)) {
      return new LagrangianDual(Double.NEGATIVE_INFINITY, new ItemPlan[0]);
    }
    double bound = Arrays.stream(plans).mapToDouble(ItemPlan::bound).sum();
    for (int supplier = 0; supplier < group.suppliers(); supplier++) {
      bound += deliveries.cheapest(supplier, deliveryCosts(group, supplier, prices, deliveries));
    }
    for (int row = 0; row < prices.limitPrices().length; row++) {
      bound -= prices.limitPrices()[row] > 0 ? prices.limitPrices()[row] * group.amount(row) : 0;
    }
    return new LagrangianDual(bound, Double.isFinite(bound) ? plans : new ItemPlan[0]);
  }

  private static Charges charges(Group group, int at, Multipliers prices, Deliveries deliveries) {
    Charges charges = group.charges(at, prices.limitPrices());
    Sku item = group.item(at);
    int periods = group.periods();
    for (int supply = 0; supply < item.supplies().size(); supply++) {
      int delivery = item.supplies().get(supply).supplier() * periods;
      for (int slot = supply * periods; slot < (supply + 1) * periods; slot++, delivery++) {
        if (deliveries.isRuledOut(delivery)) {
          charges.close(slot);
        } else if (deliveries.isFree(delivery)) {
          charges.addPerOrder(slot, prices.shares()[at][slot]);
        }
        charges.credit(slot, prices.credits()[delivery]);
      }
    }
    return charges;
  }

  /** By period: a delivery's cost and its minimum's credit, less the shares that the items pay. */
  private static double[] deliveryCosts(
      Group group, int supplier, Multipliers prices, Deliveries deliveries) {
    int periods = group.periods();
    double[] costs = new double[periods];
    for (int item : group.members(supplier)) {
      int first = group.item(item).firstSlotWith(supplier);
      for (int period = 0; period < periods; period++) {
        costs[period] -= prices.shares()[item][first + period];
      }
    }
    for (int period = 0; period < periods; period++) {
      int delivery = supplier * periods + period;
      costs[period] =
          (deliveries.isFree(delivery) ? costs[period] : 0)
              + group.jointCost(delivery)
              + group.weight() * prices.credits()[delivery] * group.minValue(delivery);
    }
    return costs;
  }
}
