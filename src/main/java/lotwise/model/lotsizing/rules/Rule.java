package lotwise.model.lotsizing.rules;

import java.util.Arrays;
import java.util.List;
import lotwise.model.Amounts;
import lotwise.model.Textbook;
import lotwise.model.lotsizing.Item;
import lotwise.model.lotsizing.Plan;
import lotwise.model.lotsizing.Problem;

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
  public Plan plan(Problem problem, List<Needs> needs) {
    double[][] quantities = new double[needs.size()][];
    int[][] members = problem.itemsBySupplier();
    for (int supplier = 0; supplier < members.length; supplier++) {
      double joint = problem.suppliers().get(supplier).jointCost().mean();
      int[] nextInCycle =
          this == COMMON_CYCLE
              ? CommonCycle.of(
                  Arrays.stream(members[supplier]).mapToObj(needs::get).toList(),
                  joint,
                  problem.periods())
              : new int[0];
      for (int at : members[supplier]) {
        quantities[at] =
            Replay.run(
                needs.get(at),
                period -> true,
                lots(needs.get(at), joint, members[supplier].length, nextInCycle));
      }
      OrderValues.meet(problem.suppliers().get(supplier), members[supplier], needs, quantities);
    }
    return new Plan(quantities);
  }

  private Replay.Lots lots(Needs needs, double joint, int sharing, int[] nextInCycle) {
    Item item = needs.item();
    double[] wanted = needs.withoutShortage();
    int last = wanted.length - 1;
    if (this == EOQ_LOTS) {
      Textbook eoq =
          Textbook.of(
              item.meanDemand(),
              item.orderCost().mean() + joint,
              item.typicalHolding(),
              item.typicalBackorder(),
              1);
      // The last lot is cut to what is still needed, as any planner would.
      return (arrival, until, level) ->
          level >= wanted[until] - eoq.peakBacklog() - Amounts.TOLERANCE
                  && (until < last || level >= needs.floor()[last])
              ? 0
              : Math.min(
                  wanted[last], Math.max(level + eoq.lot(), wanted[until] - eoq.peakBacklog()));
    }
    if (this == COMMON_CYCLE) {
      return (arrival, until, level) -> {
        int next = nextInCycle[arrival - item.leadTime()];
        return next < 0 ? 0 : wanted[Math.min(last, next + item.leadTime() - 1)];
      };
    }
    return (arrival, until, level) ->
        level >= wanted[until] - Amounts.TOLERANCE
            ? 0
            : wanted[
                lastCovered(
                    item,
                    wanted,
                    arrival,
                    until,
                    level,
                    item.orderCost().at(arrival - item.leadTime()) + joint / sharing)];
  }

  /** Takes in one more period's demand for as long as the rule's measure says so. */
  private int lastCovered(
      Item item, double[] wanted, int arrival, int until, double level, double orderCost) {
    double held = 0;
    for (int period = arrival + 1; period < wanted.length; period++) {
      double covered = Math.max(level, wanted[period - 1]) - level;
      double more = Math.max(0, wanted[period] - level - covered);
      double extra = more > 0 ? more * item.carryCost(arrival, period) : 0;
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
