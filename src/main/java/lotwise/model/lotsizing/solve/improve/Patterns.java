package lotwise.model.lotsizing.solve.improve;

import java.util.Arrays;
import java.util.List;
import lotwise.input.Series;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.OrderWindows;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Rhythm;
import lotwise.model.lotsizing.solve.item.Charges;
import lotwise.model.lotsizing.solve.item.ItemPlanner;

/** Good guesses at the periods in which a supplier should deliver. */
final class Patterns {
  private Patterns() {}

  /**
   * Plans all the supplier's items as one, counted in money. Its order cost is the delivery's and
   * the fast movers', and its minimum order is the minimum order value. The others only add their
   * value.
   */
  static boolean[] aggregate(Group group, int supplier) {
    int periods = group.periods();
    Rhythm rhythm = group.rhythm(supplier);
    int[] members = group.members(supplier);
    double[] wanted = new double[periods];
    double orderCosts = 0;
    double holding = 0;
    for (int at = 0; at < members.length; at++) {
      NetRequirements needs = group.needs().get(members[at]);
      Supply supply = needs.item().supplyOf(needs.item().firstSlotWith(supplier));
      // Without a minimum value, prices mean nothing here, and may not even be given.
      double weight =
          group.supplier(supplier).minValue().isZero()
              ? needs.point().typicalHolding()
              : supply.prices().lowest();
      double[] levels = needs.withoutShortage();
      double before = 0;
      for (int period = 0;
          period < periods && needs.item().cheapest().supplier() == supplier;
          period++) {
        double level = needs.roundUp(levels[Math.min(periods - 1, supply.arrival(period))]);
        wanted[period] += weight * (level - before);
        before = level;
      }
      boolean fast = rhythm.shares()[at] > 0;
      orderCosts += fast ? supply.orderCost().mean() : 0;
      holding += fast ? before * needs.point().typicalHolding() : 0;
    }
    double total = Arrays.stream(wanted).sum();
    double ownCosts = orderCosts;
    SupplierTerms terms = group.supplier(supplier);
    Sku all =
        Sku.of(
            StockPoint.of(terms.name(), wanted, Series.of(total > 0 ? holding / total : 0)),
            Supply.of(
                0,
                0,
                new OrderRules(terms.minValue(), Series.UNLIMITED, 0, 0),
                Prices.of(Series.of(1)),
                terms.jointCost().map(cost -> cost + ownCosts)));
    Series closed = Series.of(periods, period -> group.isOpen(supplier * periods + period) ? 0 : 1);
    Problem alone =
        new Problem(
            periods,
            List.of(all),
            List.of(new SupplierTerms("", Series.ZERO, Series.ZERO, closed)),
            List.of());
    NetRequirements needs = NetRequirements.of(alone, all, OrderWindows.of(alone));
    double[] orders =
        new ItemPlanner(needs, false, group.work()).plan(new Charges(needs, 1)).orders();
    boolean[] pattern = new boolean[periods];
    for (int period = 0; period < orders.length; period++) {
      pattern[period] = orders[period] > 0;
    }
    return withWhatIsFree(group, supplier, pattern);
  }

  /**
   * Rounds a relaxation's deliveries along their running sum: one for each whole number past the
   * offset, in the period nearby that the relaxation likes best.
   *
   * @param made by delivery, from 0 to 1
   * @param offset between 0 and 1; a lower one delivers earlier
   */
  static boolean[] rounded(Group group, int supplier, double[] made, double offset) {
    int periods = group.periods();
    int base = supplier * periods;
    double total = Arrays.stream(made, base, base + periods).sum();
    boolean[] pattern = new boolean[periods];
    for (double mark = offset; mark < total; mark++) {
      double before = 0;
      double bestScore = 0;
      int best = -1;
      for (int period = 0; period < periods; period++) {
        double share = made[base + period];
        double score = pattern[period] ? 0 : share * (1 - Math.abs(before + share / 2 - mark));
        best = score > bestScore ? period : best;
        bestScore = Math.max(bestScore, score);
        before += share;
      }
      if (best >= 0) {
        pattern[best] = true;
      }
    }
    return withWhatIsFree(group, supplier, pattern);
  }

  /** With the deliveries that cost nothing, and those that firm orders bring anyway. */
  static boolean[] withWhatIsFree(Group group, int supplier, boolean[] pattern) {
    for (int period = 0; period < pattern.length; period++) {
      int delivery = supplier * pattern.length + period;
      pattern[period] |=
          group.isFirm(delivery)
              || (group.jointCost(delivery) == 0 && group.minValue(delivery) == 0);
    }
    return pattern;
  }
}
