package lotwise.model.lotsizing.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lotwise.input.EarlierPlan;
import lotwise.input.Inputs;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;

/** The earlier plan in today's items, suppliers and periods, without what has been placed since. */
final class Baseline {
  private final EarlierPlan earlier;
  private final Problem problem;
  private final PeriodMatch periods;
  private final int[] earlierItems;
  private final List<List<Carried>> orders = new ArrayList<>();
  private final List<List<Carried>> placed = new ArrayList<>();
  private final List<Carried> ofItemsGone = new ArrayList<>();

  Baseline(EarlierPlan earlier, Inputs inputs, Problem problem) {
    this.earlier = earlier;
    this.problem = problem;
    periods = new PeriodMatch(earlier.inputs().periods(), inputs.periods());
    earlierItems = matchItems(earlier.inputs().items().codes(), inputs.items().codes());
    Map<Integer, List<Carried>> planned = new TreeMap<>();
    for (EarlierPlan.Order order : earlier.orders()) {
      planned
          .computeIfAbsent(order.item(), item -> new ArrayList<>())
          .add(
              new Carried(
                  order,
                  periods.today(order.period()),
                  periods.today(order.arrival()),
                  order.quantity()));
    }
    OpenOrders known = new OpenOrders(earlier.inputs());
    OpenOrders open = new OpenOrders(inputs);
    for (int item = 0; item < earlierItems.length; item++) {
      List<Carried> own = Objects.requireNonNullElse(planned.remove(earlierItems[item]), List.of());
      List<Carried> left =
          PlacedOrders.takenOff(
              own,
              due(known.of(earlierItems[item]), periods::today),
              due(open.of(item), period -> period));
      orders.add(stillAhead(left));
      placed.add(own.stream().filter(order -> !left.contains(order)).toList());
    }
    planned.values().forEach(gone -> ofItemsGone.addAll(stillAhead(gone)));
  }

  /** An item's code may have changed its case. */
  private static int[] matchItems(List<String> then, List<String> now) {
    Map<String, Integer> exact = new HashMap<>();
    Map<String, Integer> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Set<String> current = new HashSet<>(now);
    for (int at = 0; at < then.size(); at++) {
      (current.contains(then.get(at)) ? exact : anyCase).put(then.get(at), at);
    }
    return now.stream()
        .mapToInt(code -> exact.getOrDefault(code, anyCase.getOrDefault(code, -1)))
        .toArray();
  }

  private static List<PlacedOrders.Open> due(
      List<Inputs.OpenOrder> orders, IntUnaryOperator today) {
    return orders.stream()
        .map(order -> new PlacedOrders.Open(today.applyAsInt(order.period()), order.quantity()))
        .toList();
  }

  /** An order that was to have arrived by now is in the stock on hand, or has lapsed. */
  private static List<Carried> stillAhead(List<Carried> orders) {
    return orders.stream()
        .filter(order -> order.arrival() != PeriodMatch.PAST)
        .sorted(Comparator.comparingInt(Carried::period))
        .toList();
  }

  EarlierPlan earlier() {
    return earlier;
  }

  PeriodMatch periods() {
    return periods;
  }

  /** The item's position in the earlier plan, or -1 if it is new. */
  int earlierItem(int item) {
    return earlierItems[item];
  }

  List<Carried> ordersOf(int item) {
    return orders.get(item);
  }

  /** The earlier orders that are open orders now, whole or in part. */
  List<Carried> placed(int item) {
    return placed.get(item);
  }

  List<Carried> ofItemsGone() {
    return ofItemsGone;
  }

  /** Whether the two plans have any item and any period in common. */
  boolean overlaps() {
    return periods.lastShared() >= 0 && Arrays.stream(earlierItems).anyMatch(item -> item >= 0);
  }

  /** Where the order would stand today, or -1 if its period or its supplier is gone. */
  int slotOf(int at, Carried order) {
    Sku item = problem.item(at);
    for (int supply = 0; supply < item.supplies().size(); supply++) {
      boolean fits =
          item.supplies().size() == 1
              || problem
                  .supplierOf(item.supplies().get(supply))
                  .name()
                  .equalsIgnoreCase(order.original().supplier());
      if (fits && order.period() != PeriodMatch.PAST && order.period() < problem.periods()) {
        return item.slot(supply, order.period());
      }
    }
    return -1;
  }

  /** The earlier orders, with today's firm orders in the place of any that they overrule. */
  Plan plan() {
    return Plan.of(
        orders.size(),
        at -> {
          Sku item = problem.item(at);
          double[] quantities = item.firmOrders();
          for (Carried order : orders.get(at)) {
            int slot = slotOf(at, order);
            if (slot >= 0
                && !item.supplyOf(slot).isFirm(order.period())
                && item.arrivalOf(slot) < problem.periods()) {
              quantities[slot] += order.quantity();
            }
          }
          return quantities;
        });
  }

  /** By item: for how many periods the earlier plan had a say in its orders. */
  int[] reach() {
    int last = periods.lastShared();
    return IntStream.range(0, earlierItems.length).map(at -> reach(at, last)).toArray();
  }

  private int reach(int at, int last) {
    if (earlierItems[at] < 0 || last == problem.periods() - 1) {
      return earlierItems[at] < 0 ? 0 : problem.periods();
    }
    return (int)
        IntStream.range(0, problem.periods())
            .takeWhile(
                period ->
                    problem.item(at).supplies().stream()
                        .anyMatch(supply -> supply.arrival(period) <= last))
            .count();
  }
}
