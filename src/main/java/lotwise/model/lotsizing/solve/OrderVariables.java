package lotwise.model.lotsizing.solve;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lotwise.mip.LinearModel;
import lotwise.mip.Sum;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.Item;
import lotwise.model.lotsizing.Limit;
import lotwise.model.lotsizing.OrderRules;
import lotwise.model.lotsizing.rules.Needs;

/**
 * One item's orders in the MILP: whether it orders in each period, how much, and for what value.
 */
final class OrderVariables {
  /** What may happen in a period. */
  enum Choice {
    FREE,
    ORDER,
    NO_ORDER
  }

  private final Needs needs;
  private final double unit;

  /** By order period: the variable that says whether it orders, or -1 where it cannot. */
  final int[] orders;

  final Sum[] quantity;
  final Sum[] value;

  private boolean anyFree;

  OrderVariables(LinearModel model, Group group, int at, IntFunction<Choice> choices) {
    needs = group.needs().get(at);
    Item item = needs.item();
    unit = item.rules().step() > 0 ? item.rules().step() : 1;
    orders = new int[needs.periods()];
    quantity = new Sum[orders.length];
    value = new Sum[orders.length];
    for (int period = 0; period < orders.length; period++) {
      quantity[period] = new Sum();
      value[period] = new Sum();
      Choice choice = needs.largest()[period] > 0 ? choices.apply(period) : Choice.NO_ORDER;
      orders[period] =
          choice == Choice.NO_ORDER
              ? -1
              : model.whole(
                  choice == Choice.ORDER ? 1 : 0, 1, group.weight() * item.orderCost().at(period));
      anyFree |= choice == Choice.FREE;
      if (orders[period] >= 0) {
        addTiers(
            model,
            period,
            mostUseful(group, at, period),
            group.problem().supplierOf(item).minValue().at(period) > 0);
        model.addCost(value[period], group.weight());
      }
    }
  }

  /**
   * The largest order that a cheapest plan can need. A loose limit would let an order go unpaid.
   */
  private double mostUseful(Group group, int at, int period) {
    Item item = needs.item();
    int arrival = period + item.leadTime();
    double top = needs.floor()[needs.periods() - 1];
    for (int later = arrival; later < needs.periods(); later++) {
      top = Math.max(top, needs.net()[later]);
    }
    double most =
        item.lags().isGiven()
            ? top + IntStream.range(0, needs.periods()).mapToDouble(item::knownSupply).sum()
            : top - (arrival > 0 ? needs.floor()[arrival - 1] : 0);
    most =
        Math.max(
            most,
            Math.max(
                item.rules().smallest(period),
                Arrays.stream(item.breaks().from()).max().orElse(0)));
    double price = item.price(period, Double.POSITIVE_INFINITY);
    most =
        Math.max(
            most, price > 0 ? group.problem().supplierOf(item).minValue().at(period) / price : 0);
    most = Math.min(item.rules().roundUp(most), needs.largest()[period]);
    for (Limit limit : group.limits()) {
      Limit.Use use = limit.uses().get(at);
      double each = use.perUnit().at(period) + use.perValue() * price;
      if (!limit.onStock() && limit.isStrict(period) && each > 0) {
        most =
            Math.min(
                most,
                item.rules()
                    .roundDown((limit.amount().at(period) - use.perOrder().at(period)) / each));
      }
    }
    return Math.max(0, most);
  }

  private void addTiers(LinearModel model, int period, double most, boolean valueCounts) {
    Item item = needs.item();
    OrderRules rules = item.rules();
    double[] starts =
        DoubleStream.concat(
                DoubleStream.of(rules.smallest(period)),
                Arrays.stream(item.breaks().from())
                    .map(rules::roundUp)
                    .filter(from -> from > rules.smallest(period) && from <= most))
            .distinct()
            .toArray();
    Sum chosen = Sum.of(orders[period], -1);
    for (int tier = 0; tier < starts.length; tier++) {
      // Only a minimum order value could make it pay to claim the higher price at the break itself.
      double end =
          tier + 1 == starts.length
              ? most
              : starts[tier + 1] - (rules.step() > 0 ? unit : valueCounts ? 1e-4 : 0);
      int inTier = starts.length == 1 ? orders[period] : model.binary(0);
      int units =
          rules.step() > 0
              ? model.whole(0, Math.rint(end / unit), 0)
              : model.continuous(0, Math.max(0, end), 0);
      model.atMost(Sum.of(units).plus(inTier, -steps(end)), 0);
      if (starts[tier] > 0) {
        model.atLeast(Sum.of(units).plus(inTier, -steps(starts[tier])), 0);
      }
      chosen.plus(inTier, 1);
      quantity[period].plus(units, unit);
      value[period].plus(units, unit * item.price(period, starts[tier]));
    }
    if (starts.length > 1) {
      model.equal(chosen, 0);
    }
  }

  private double steps(double size) {
    return needs.item().rules().step() > 0 ? Math.rint(size / unit) : size;
  }

  boolean anyFree() {
    return anyFree;
  }

  /** The order that arrives in a period, or -1. */
  int arriving(int period) {
    return period >= needs.item().leadTime() ? orders[period - needs.item().leadTime()] : -1;
  }

  Sum arrivingQuantity(int period) {
    return period >= needs.item().leadTime()
        ? quantity[period - needs.item().leadTime()]
        : new Sum();
  }

  /** The quantities of a solution, cleared of the solver's tolerances. */
  double[] quantitiesIn(double[] solution) {
    OrderRules rules = needs.item().rules();
    double[] quantities = new double[orders.length];
    double exact = 0;
    double level = 0;
    for (int period = 0; period < orders.length; period++) {
      double raw = quantity[period].valueIn(solution);
      exact += raw;
      if (orders[period] < 0 || solution[orders[period]] < 0.5 || raw < Amounts.TOLERANCE) {
        continue;
      }
      double reached = exact;
      double snapped =
          Arrays.stream(needs.floor())
              .filter(floor -> Math.abs(floor - reached) <= Amounts.TOLERANCE + 1e-9 * floor)
              .findFirst()
              .orElse(exact);
      double size = rules.step() > 0 ? unit * Math.rint(raw / unit) : snapped - level;
      double rounded = Math.rint(size * 1e4) / 1e4;
      quantities[period] =
          Amounts.tidy(Math.abs(rounded - size) < 1e-7 && rules.step() == 0 ? rounded : size);
      level += quantities[period];
    }
    return quantities;
  }
}
