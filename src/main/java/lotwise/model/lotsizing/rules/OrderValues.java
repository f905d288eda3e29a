package lotwise.model.lotsizing.rules;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lotwise.model.Amounts;
import lotwise.model.CapacityUse;
import lotwise.model.lotsizing.Item;
import lotwise.model.lotsizing.OrderRules;
import lotwise.model.lotsizing.Problem;
import lotwise.model.lotsizing.SupplierTerms;

/** Brings a supplier's orders up to its minimum order value, as a buyer would. */
public final class OrderValues {
  private final int[] members;
  private final List<Needs> needs;
  private final double[][] quantities;

  private OrderValues(int[] members, List<Needs> needs, double[][] quantities) {
    this.members = members;
    this.needs = needs;
    this.quantities = quantities;
  }

  /** By supplier: the periods in which it is open and its minimum order value can be reached. */
  public static boolean[][] usablePeriods(Problem problem) {
    double[][] most = new double[problem.suppliers().size()][problem.periods()];
    for (Item item : problem.items()) {
      for (int period = 0;
          period < problem.periods() && !problem.supplierOf(item).minValue().isZero();
          period++) {
        most[item.supplier()][period] +=
            problem.canOrder(item, period) ? greatestValue(item, period) : 0;
      }
    }
    boolean[][] usable = new boolean[most.length][problem.periods()];
    for (int supplier = 0; supplier < most.length; supplier++) {
      SupplierTerms terms = problem.suppliers().get(supplier);
      for (int period = 0; period < problem.periods(); period++) {
        usable[supplier][period] =
            !terms.isClosed(period)
                && !CapacityUse.passes(terms.minValue().at(period), most[supplier][period]);
      }
    }
    return usable;
  }

  private static double greatestValue(Item item, int period) {
    return sizes(item, period, Double.POSITIVE_INFINITY)
        .map(quantity -> quantity * item.price(period, quantity))
        .filter(value -> value > 0)
        .max()
        .orElse(0);
  }

  /**
   * For each price, the allowed order whose value comes nearest to this one. A break takes value
   * away again.
   */
  private static DoubleStream sizes(Item item, int period, double value) {
    OrderRules rules = item.rules();
    double[] breaks = item.breaks().from();
    return IntStream.rangeClosed(0, breaks.length)
        .mapToDouble(
            tier -> {
              double from =
                  Math.max(rules.smallest(period), tier == 0 ? 0 : rules.roundUp(breaks[tier - 1]));
              double most =
                  Math.min(
                      rules.largest(period),
                      tier == breaks.length
                          ? Double.POSITIVE_INFINITY
                          : rules.roundDown(breaks[tier] - 1e-4));
              double price = item.price(period, from);
              return from <= most && price > 0
                  ? Math.min(most, Math.max(from, rules.roundUp(value / price)))
                  : 0;
            })
        .filter(quantity -> quantity > 0);
  }

  /** Replaces the members' rows of quantities with ones that meet the minimum, as far as it can. */
  public static void meet(
      SupplierTerms supplier, int[] members, List<Needs> needs, double[][] quantities) {
    if (supplier.minValue().isZero() || members.length == 0) {
      return;
    }
    Arrays.stream(members).forEach(at -> quantities[at] = quantities[at].clone());
    OrderValues orders = new OrderValues(members, needs, quantities);
    int periods = quantities[members[0]].length;
    int previous = -1;
    for (int period = 0; period < periods; period++) {
      int now = period;
      if (Arrays.stream(members).noneMatch(at -> quantities[at][now] > 0)) {
        continue;
      }
      double least = supplier.minValue().at(period);
      if (orders.value(period) < least) {
        boolean tail = IntStream.range(period, periods).mapToDouble(orders::value).sum() < least;
        if (tail
            && previous >= 0
            && orders.mergeInto(previous, period, supplier.minValue().at(previous))) {
          continue;
        }
        orders.pullForward(period, least, periods);
        orders.buyMore(period, least);
      }
      previous = period;
    }
  }

  private double value(int period) {
    return Arrays.stream(members)
        .mapToDouble(at -> value(at, period, quantities[at][period]))
        .sum();
  }

  private double value(int at, int period, double quantity) {
    return quantity * needs.get(at).item().price(period, quantity);
  }

  private boolean fits(int at, int period, double more) {
    double total = quantities[at][period] + more;
    return total <= needs.get(at).largest()[period]
        && total >= needs.get(at).item().rules().smallest(period);
  }

  private void move(int at, int from, int to) {
    quantities[at][to] = Amounts.tidy(quantities[at][to] + quantities[at][from]);
    quantities[at][from] = 0;
  }

  private boolean mergeInto(int earlier, int period, double least) {
    boolean possible =
        Arrays.stream(members)
                .allMatch(
                    at -> quantities[at][period] == 0 || fits(at, earlier, quantities[at][period]))
            && Arrays.stream(members)
                    .mapToDouble(
                        at -> value(at, earlier, quantities[at][earlier] + quantities[at][period]))
                    .sum()
                >= least;
    if (possible) {
      Arrays.stream(members).forEach(at -> move(at, period, earlier));
    }
    return possible;
  }

  private void pullForward(int period, double least, int periods) {
    double missing = least - value(period);
    for (int later = period + 1; later < periods && missing > 0; later++) {
      for (int at : members) {
        double gain =
            value(at, period, quantities[at][period] + quantities[at][later])
                - value(at, period, quantities[at][period]);
        if (missing > 0 && gain > 0 && fits(at, period, quantities[at][later])) {
          move(at, later, period);
          missing -= gain;
        }
      }
    }
  }

  /** Tops up with what is cheapest to hold for its price. */
  private void buyMore(int period, double least) {
    double missing = least - value(period);
    if (missing <= 0) {
      return;
    }
    List<Integer> cheapestFirst =
        Arrays.stream(members)
            .filter(
                at ->
                    needs.get(at).largest()[period] > 0
                        && needs.get(at).item().unitCost().at(period) > 0)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    at ->
                        needs.get(at).item().typicalHolding()
                            / needs.get(at).item().unitCost().at(period)))
            .toList();
    for (int at : cheapestFirst) {
      double wanted = value(at, period, quantities[at][period]) + missing;
      for (double quantity : sizes(needs.get(at).item(), period, wanted).toArray()) {
        double gain = value(at, period, quantity) - value(at, period, quantities[at][period]);
        if (missing > 1e-9 && quantity > quantities[at][period] && gain > 0) {
          quantities[at][period] = quantity;
          missing -= gain;
        }
      }
    }
  }
}
