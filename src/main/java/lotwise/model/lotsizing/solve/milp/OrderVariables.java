package lotwise.model.lotsizing.solve.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.mip.LinearModel;
import lotwise.mip.Sum;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.OrderWindows;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.group.Group;

/** One item's orders in the MILP: whether it orders in each slot, how much, and for what value. */
final class OrderVariables {
  /** Stands for a variable that the model does not have, as {@link Sum} expects. */
  static final int NONE = -1;

  private final NetRequirements needs;
  private final Sku item;

  /** By slot: the variable that says whether it orders. */
  final int[] orders;

  final Sum[] quantity;
  final Sum[] value;

  private final List<List<Integer>> byArrival;
  private final List<Tier> tiers = new ArrayList<>();
  private boolean anyFree;

  /** The orders of one slot that pay one price: from which size to which, and their variables. */
  private record Tier(int slot, double from, double to, double unit, int chosen, int units) {}

  OrderVariables(
      LinearModel model, Group group, int at, IntFunction<KrarupBildeMilp.Choice> choices) {
    needs = group.needs().get(at);
    item = needs.item();
    orders = new int[item.slots()];
    quantity = new Sum[orders.length];
    value = new Sum[orders.length];
    byArrival = Stream.<List<Integer>>generate(ArrayList::new).limit(needs.periods()).toList();
    for (int slot = 0; slot < orders.length; slot++) {
      Supply supply = item.supplyOf(slot);
      int period = item.periodOf(slot);
      double orderCost = group.weight() * supply.orderCost().at(period);
      double firm = supply.firmQuantity(period);
      quantity[slot] = new Sum().plusConstant(firm);
      value[slot] = new Sum().plusConstant(supply.value(period, firm));
      KrarupBildeMilp.Choice choice =
          firm > 0
              ? KrarupBildeMilp.Choice.ORDER
              : needs.largest()[slot] > 0 ? choices.apply(slot) : KrarupBildeMilp.Choice.NO_ORDER;
      anyFree |= choice == KrarupBildeMilp.Choice.FREE;
      if (choice == KrarupBildeMilp.Choice.NO_ORDER) {
        orders[slot] = NONE;
        continue;
      }
      orders[slot] = model.whole(choice == KrarupBildeMilp.Choice.ORDER ? 1 : 0, 1, orderCost);
      if (firm == 0) {
        addTiers(
            model,
            slot,
            mostUseful(group, at, slot),
            group.problem().supplierOf(supply).minValue().at(period) > 0);
      }
      model.addCost(value[slot], group.weight());
      if (supply.arrival(period) < needs.periods()) {
        byArrival.get(supply.arrival(period)).add(slot);
      }
    }
  }

  /**
   * The largest order that a cheapest plan can need. A loose limit would let an order go unpaid.
   */
  private double mostUseful(Group group, int at, int slot) {
    Supply supply = item.supplyOf(slot);
    StockPoint point = item.point();
    int period = item.periodOf(slot);
    int arrival = supply.arrival(period);
    double top = needs.floor()[needs.periods() - 1];
    for (int later = arrival; later < needs.periods(); later++) {
      top = Math.max(top, needs.net()[later] + point.errors().largest(later));
    }
    double before = arrival > 0 ? needs.floor()[arrival - 1] : 0;
    double most =
        point.lags().isGiven()
            ? top
                + IntStream.range(0, needs.periods()).mapToDouble(point::knownSupply).sum()
                + Arrays.stream(item.firmOrders()).sum()
            : top - before;
    most = Math.max(most, Math.max(supply.rules().smallest(period), supply.prices().lastBreak()));
    double price = supply.prices().lowest(period);

    most =
        Math.max(
            most, price > 0 ? group.problem().supplierOf(supply).minValue().at(period) / price : 0);
    most = Math.min(supply.rules().roundUp(most), needs.largest()[slot]);
    if (needs.ceiling().length > 0) {
      most = Math.min(most, supply.rules().roundDown(needs.ceiling(arrival) - before));
    }
    for (Limit limit : group.limits()) {
      Limit.Use use = limit.uses().get(at);
      double each = use.perUnit().at(period) + use.perValue() * price;
      if (!limit.onStock() && limit.isStrict(period) && each > 0) {
        most =
            Math.min(
                most,
                supply
                    .rules()
                    .roundDown((limit.amount().at(period) - use.perOrder().at(period)) / each));
      }
    }
    return Math.max(0, most);
  }

  private void addTiers(LinearModel model, int slot, double most, boolean valueCounts) {
    Supply supply = item.supplyOf(slot);
    int period = item.periodOf(slot);
    OrderRules rules = supply.rules();
    boolean stepped = rules.step() > 0;
    double unit = stepped ? rules.step() : 1;
    DoubleUnaryOperator steps = size -> stepped ? Math.rint(size / unit) : size;
    double[] starts =
        DoubleStream.concat(
                DoubleStream.of(rules.smallest(period)),
                supply.prices().breaks().stream()
                    .filter(tier -> !Double.isNaN(tier.price().at(period)))
                    .mapToDouble(tier -> rules.roundUp(tier.from()))
                    .filter(from -> from > rules.smallest(period) && from <= most))
            .distinct()
            .toArray();
    Sum chosen = Sum.of(orders[slot], -1);
    for (int tier = 0; tier < starts.length; tier++) {
      // Only a minimum order value could make it pay to claim the higher price at the break itself.
      double end =
          tier + 1 == starts.length
              ? most
              : starts[tier + 1] - (stepped ? unit : valueCounts ? OrderWindows.BELOW_BREAK : 0);
      int inTier = starts.length == 1 ? orders[slot] : model.binary(0);
      int units =
          stepped
              ? model.whole(0, Math.rint(end / unit), 0)
              : model.continuous(0, Math.max(0, end), 0);
      model.atMost(Sum.of(units).plus(inTier, -steps.applyAsDouble(end)), 0);
      if (starts[tier] > 0) {
        model.atLeast(Sum.of(units).plus(inTier, -steps.applyAsDouble(starts[tier])), 0);
      }
      tiers.add(new Tier(slot, starts[tier], end, unit, inTier, units));
      chosen.plus(inTier, 1);
      quantity[slot].plus(units, unit);
      value[slot].plus(units, unit * supply.price(period, starts[tier]));
    }
    if (starts.length > 1) {
      model.equal(chosen, 0);
    }
  }

  /** Gives the solver these orders to start from. */
  void hint(LinearModel model, double[] known) {
    for (Tier tier : tiers) {
      double quantity = known[tier.slot()];
      boolean inTier = quantity > 0 && quantity >= tier.from() && quantity <= tier.to();
      model.hint(orders[tier.slot()], quantity > 0 ? 1 : 0);
      if (quantity == 0 || item.supplyOf(tier.slot()).rules().step() > 0) {
        model.hint(tier.chosen(), inTier ? 1 : 0);
        model.hint(tier.units(), inTier ? Math.rint(quantity / tier.unit()) : 0);
      }
    }
  }

  boolean anyFree() {
    return anyFree;
  }

  /** The slots whose orders, firm ones too, may arrive in a period. */
  List<Integer> arriving(int period) {
    return byArrival.get(period);
  }

  /** Those of them that are new orders. */
  List<Integer> arrivingNew(int period) {
    return arriving(period).stream().filter(slot -> needs.largest()[slot] > 0).toList();
  }

  Sum arrivingQuantity(int period) {
    Sum sum = new Sum();
    arriving(period).forEach(slot -> sum.plus(quantity[slot], 1));
    return sum;
  }

  /** The orders of a solution, cleared of the solver's tolerances. */
  double[] ordersIn(double[] solution) {
    double[] found = item.firmOrders();
    double exact = 0;
    double level = 0;
    for (int slot : needs.openSlots()) {
      double step = item.supplyOf(slot).rules().step();
      double raw = quantity[slot].valueIn(solution);
      exact += raw;
      if (orders[slot] == NONE || solution[orders[slot]] < 0.5 || raw < Amounts.TOLERANCE) {
        continue;
      }
      double reached = exact;
      double snapped =
          DoubleStream.concat(Arrays.stream(needs.floor()), Arrays.stream(needs.ceiling()))
              .filter(bound -> Math.abs(bound - reached) <= Amounts.TOLERANCE + 1e-9 * reached)
              .findFirst()
              .orElse(exact);
      double size = step > 0 ? step * Math.rint(raw / step) : snapped - level;
      // Planners type few decimals, so a size next to one with four is that one.
      double rounded = Math.rint(size * 1e4) / 1e4;
      found[slot] =
          Amounts.tidy(
              Math.abs(rounded - size) < Amounts.TOLERANCE / 10 && step == 0 ? rounded : size);
      level += found[slot];
    }
    return found;
  }
}
