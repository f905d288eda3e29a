package lotwise.model.makeorbuy.ways;

import lotwise.model.makeorbuy.problem.Limit;
import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.problem.Slot;

/**
 * What one item pays in one period, with the limits priced in.
 *
 * @param perShort for each unit that is left owing, and bought in the next period
 */
public record Rates(
    Slot slot, double perPeak, double perBought, double perShort, double perMade, double perOrder) {
  public static Rates of(Problem problem, int item, int period, double[][] limitPrices) {
    Slot slot = problem.slot(item, period);
    int next = Math.min(period + 1, problem.periods() - 1);
    double perPeak = 0;
    double perBought = slot.unitCost();
    double perShort = problem.slot(item, next).unitCost();
    double perMade = slot.makeCost();
    double perOrder = slot.orderCost();
    for (int resource = 0; resource < limitPrices.length; resource++) {
      Limit.Use[] uses = problem.limits().get(resource).uses()[item];
      double price = limitPrices[resource][period];
      perPeak += price * uses[period].perPeak();
      perBought += price * uses[period].perBought();
      perShort += limitPrices[resource][next] * uses[next].perBought();
      perMade += price * uses[period].perMade();
      perOrder += price * uses[period].perOrder();
    }
    return new Rates(slot, perPeak, perBought, perShort, perMade, perOrder);
  }

  /** The cost of a way, but for its purchase order and its machine. */
  public double cost(Way way) {
    double cost =
        perPeak * way.peak(slot) + perBought * (way.stock() - slot.opening() + slot.owed());
    if (!slot.isActive()) {
      return cost + slot.idleCost();
    }
    double areas =
        slot.holding() * way.stock() * way.stock()
            + slot.backorder() * way.endShort() * way.endShort();
    if (way.runs()) {
      double after = way.stockAfterRun(slot);
      areas +=
          (slot.holding() * after * after + slot.backorder() * way.backlog() * way.backlog())
              / slot.surplusShare();
      cost += slot.setupCost() + perMade * way.made();
    }
    return cost + perShort * way.endShort() + areas / (2 * slot.demand());
  }

  /** The ways without a run that can be best: buying all, leaving some owing, and leaving all. */
  public Way[] withoutRun(boolean mayEndShort) {
    return !mayEndShort
        ? new Way[] {bought(false)}
        : new Way[] {
          bought(false),
          bought(true),
          new Way(slot.opening(), 0, -1, 0, slot.demand() - slot.opening())
        };
  }

  /** The cheapest way without a run, if an order is paid for anyway. */
  public Way bought(boolean mayEndShort) {
    if (!slot.isActive()) {
      return Way.idle(slot);
    }
    double share =
        (slot.holding() + perPeak + perBought - perShort) / (slot.holding() + slot.backorder());
    double endShort =
        mayEndShort && share > 0
            ? Math.min(share * slot.demand(), slot.demand() - slot.opening())
            : 0;
    return Way.cleaned(slot, slot.demand() - endShort, -1, 0, endShort);
  }
}
