package lotwise.model.lotsizing.solve.lagrange;

import java.util.Arrays;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Rhythm;

/**
 * Prices for all that items share. Any such prices give a lower bound. The arrays are not changed.
 *
 * @param shares by item and slot: its share of the cost of a delivery
 * @param credits by delivery: the share of an order's value that is paid back, from 0 to 1
 * @param limitPrices by limit times the periods, plus the period
 * @param countPrices by supplier: for each delivery beyond its most, or below its fewest if
 *     negative
 */
public record Multipliers(
    double[][] shares, double[] credits, double[] limitPrices, double[] countPrices) {
  /** The prices that would be right under steady demand and limits that do not bind. */
  public static Multipliers steady(Group group) {
    int periods = group.periods();
    double[][] shares = new double[group.size()][];
    Arrays.setAll(shares, item -> new double[group.item(item).slots()]);
    double[] credits = new double[group.suppliers() * periods];
    for (int supplier = 0; supplier < group.suppliers() && group.weight() > 0; supplier++) {
      Rhythm rhythm = group.rhythm(supplier);
      spread(group, supplier, shares);
      for (int delivery = supplier * periods; delivery < (supplier + 1) * periods; delivery++) {
        credits[delivery] = group.minValue(delivery) > 0 ? rhythm.credit() : 0;
      }
    }
    double[] limitPrices = new double[group.limits().size() * periods];
    Arrays.setAll(
        limitPrices,
        row ->
            group.amount(row) == 0 && Double.isFinite(group.overuseCost(row))
                ? group.overuseCost(row)
                : 0);
    return new Multipliers(shares, credits, limitPrices, new double[group.suppliers()]);
  }

  /**
   * Shares each delivery's cost by the rhythm, and by what each item needs in the half cycle after
   * it.
   */
  private static void spread(Group group, int supplier, double[][] shares) {
    int periods = group.periods();
    Rhythm rhythm = group.rhythm(supplier);
    int[] members = group.members(supplier);
    int window = (int) Math.ceil(rhythm.cycle() / 2);
    double[] sums = new double[periods];
    for (int at = 0; at < members.length; at++) {
      NetRequirements needs = group.needs().get(members[at]);
      int first = needs.item().firstSlotWith(supplier);
      Supply supply = needs.item().supplyOf(first);
      double[] wanted = needs.withoutShortage();
      double usual = needs.point().meanDemand() * window;

      for (int period = 0;
          period < periods && supply.arrival(period) < periods && usual > 0;
          period++) {
        int arrival = supply.arrival(period);
        double local =
            wanted[Math.min(periods - 1, arrival + window - 1)]
                - (arrival > 0 ? wanted[arrival - 1] : 0);
        shares[members[at]][first + period] = rhythm.shares()[at] * local / usual;
        sums[period] += shares[members[at]][first + period];
      }
    }
    double total = Arrays.stream(rhythm.shares()).sum();
    for (int item : members) {
      int first = group.item(item).firstSlotWith(supplier);
      for (int period = 0; period < periods; period++) {
        shares[item][first + period] *= sums[period] > 0 ? total / sums[period] : 0;
      }
    }
  }

  public Multipliers withLimitPrices(double[] others) {
    return new Multipliers(shares, credits, others, countPrices);
  }

  /** With more paid back on all of one supplier's deliveries, and as much paid for making each. */
  public Multipliers creditingMore(Group group, int supplier, double share) {
    double[] more = credits.clone();
    double[] counts = countPrices.clone();
    double raised = 0;
    for (int delivery = supplier * group.periods();
        delivery < (supplier + 1) * group.periods();
        delivery++) {
      more[delivery] = group.minValue(delivery) > 0 ? Math.min(1, credits[delivery] + share) : 0;
      raised = Math.max(raised, (more[delivery] - credits[delivery]) * group.minValue(delivery));
    }
    counts[supplier] -= raised;
    return new Multipliers(shares, more, limitPrices, counts);
  }
}
