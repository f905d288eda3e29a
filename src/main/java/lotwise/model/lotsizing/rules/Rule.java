package lotwise.model.lotsizing.rules;

import java.util.List;
import lotwise.model.Amounts;
import lotwise.model.Textbook;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.Supply;

/** The simple rules that ERP systems offer. */
public enum Rule {
  EOQ_LOTS("EOQ lots"),
  COMMON_CYCLE("Common EOQ cycle"),
  LOT_FOR_LOT("Lot-for-lot"),
  SILVER_MEAL("Silver-Meal"),
  LEAST_UNIT_COST("Least unit cost"),
  PART_PERIOD("Part-period balancing"),
  GROFF("Groff");

  private final String label;

  Rule(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public boolean isEoqBased() {
    return this == EOQ_LOTS || this == COMMON_CYCLE;
  }

  /** The plan that this rule makes. It keeps the terms of each order, but knows no shared limit. */
  public Plan plan(Problem problem, List<NetRequirements> needs) {
    return Plan.of(orders(problem, needs));
  }

  /** The same, by item and slot. */
  public double[][] orders(Problem problem, List<NetRequirements> needs) {
    return orders(Buyers.of(problem, needs));
  }

  /** The same, for a caller that tries several rules. */
  public double[][] orders(Buyers buyers) {
    Problem problem = buyers.problem();
    List<NetRequirements> needs = buyers.needs();
    double[][] orders = new double[needs.size()][];
    for (int at = 0; at < problem.suppliers().size(); at++) {
      int supplier = at;
      int[] regulars = buyers.regulars()[at];
      double joint = problem.suppliers().get(at).jointCost().mean();
      int[] nextInCycle = this == COMMON_CYCLE ? CommonCycle.of(buyers, at, joint) : new int[0];
      for (int item : regulars) {
        Sku sku = problem.item(item);
        double[] wanted = buyers.wanted().get(item);
        Replay.Lots lots = lots(needs.get(item), wanted, joint, regulars.length, nextInCycle);
        // A dearer source only bridges the time until the cheapest can deliver.
        orders[item] =
            buyers
                .replays()
                .get(item)
                .run(
                    sku.supplies().size() == 1
                        ? lots
                        : (slot, until, level) ->
                            sku.supplyOf(slot).supplier() == supplier
                                ? lots.target(slot, until, level)
                                : wanted[until]);
      }
    }
    for (int supplier = 0; supplier < problem.suppliers().size(); supplier++) {
      TopUp.meet(problem, supplier, buyers.members()[supplier], needs, orders);
    }
    return orders;
  }

  private Replay.Lots lots(
      NetRequirements needs, double[] wanted, double joint, int sharing, int[] nextInCycle) {
    Sku item = needs.item();
    StockPoint point = item.point();
    Supply supply = item.cheapest();
    int last = wanted.length - 1;
    if (this == EOQ_LOTS) {
      Textbook eoq =
          Textbook.of(
              point.meanDemand(),
              supply.orderCost().mean() + joint,
              point.typicalHolding(),
              point.typicalBackorder(),
              1);
      // The last lot is cut to what is still needed, as any planner would.
      return (slot, until, level) ->
          level >= wanted[until] - eoq.peakBacklog() - Amounts.TOLERANCE
                  && (until < last || level >= needs.floor()[last])
              ? 0
              : Math.min(
                  wanted[last], Math.max(level + eoq.lot(), wanted[until] - eoq.peakBacklog()));
    }
    if (this == COMMON_CYCLE) {
      return (slot, until, level) -> {
        int next = nextInCycle[item.periodOf(slot)];
        return next == CommonCycle.OFF_CYCLE
            ? 0
            : wanted[
                next > last ? last : Math.max(until, Math.min(last, supply.arrival(next) - 1))];
      };
    }
    return (slot, until, level) -> {
      if (level >= wanted[until] - Amounts.TOLERANCE) {
        return 0;
      }
      double orderCost = supply.orderCost().at(item.periodOf(slot)) + joint / sharing;
      return wanted[lastCovered(point, wanted, item.arrivalOf(slot), until, level, orderCost)];
    };
  }

  /** Takes in one more period's demand for as long as the rule's measure says so. */
  private int lastCovered(
      StockPoint point, double[] wanted, int arrival, int until, double level, double orderCost) {
    double held = 0;
    for (int period = arrival + 1; period < wanted.length; period++) {
      double covered = wanted[period - 1] > level ? wanted[period - 1] - level : 0;
      double rise = wanted[period] - level - covered;
      double more = rise > 0 ? rise : 0;
      double extra = more > 0 ? more * point.carryCost(arrival, period) : 0;
      int age = period - arrival;
      boolean pays =
          switch (this) {
            case SILVER_MEAL -> extra * age <= orderCost + held;
            case LEAST_UNIT_COST -> extra * covered <= (orderCost + held) * more;
            case PART_PERIOD -> held + extra / 2 <= orderCost;
            case GROFF -> extra * (age + 1) / 2 <= orderCost;
            case LOT_FOR_LOT, EOQ_LOTS, COMMON_CYCLE -> false;
          };
      if (period > until && !pays) {
        return period - 1;
      }
      held += extra;
    }
    return wanted.length - 1;
  }
}
