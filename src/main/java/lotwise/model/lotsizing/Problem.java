package lotwise.model.lotsizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A lot-sizing problem. Periods count from 0. */
public record Problem(
    int periods, List<Item> items, List<SupplierTerms> suppliers, List<Limit> limits) {
  public SupplierTerms supplierOf(Item item) {
    return suppliers.get(item.supplier());
  }

  /** Whether an order can be placed then and still arrive within the horizon. */
  public boolean canOrder(Item item, int period) {
    return period + item.leadTime() < periods && !supplierOf(item).isClosed(period);
  }

  /** The first period in which an order can arrive, or the number of periods if none can. */
  public int firstArrival(Item item) {
    for (int period = 0; period + item.leadTime() < periods; period++) {
      if (canOrder(item, period)) {
        return period + item.leadTime();
      }
    }
    return periods;
  }

  /** Each supplier's items. */
  public int[][] itemsBySupplier() {
    int[] counts = new int[suppliers.size()];
    items.forEach(item -> counts[item.supplier()]++);
    int[][] grouped = new int[counts.length][];
    Arrays.setAll(grouped, supplier -> new int[counts[supplier]]);
    for (int item = items.size() - 1; item >= 0; item--) {
      int supplier = items.get(item).supplier();
      grouped[supplier][--counts[supplier]] = item;
    }
    return grouped;
  }

  public Problem withLimits(List<Limit> others) {
    return new Problem(periods, items, suppliers, others);
  }

  /** The problem of some items alone, with only their suppliers and the limits that they use. */
  public Problem restrictedTo(int[] chosen) {
    Map<Integer, Integer> renumbered = new LinkedHashMap<>();
    List<Item> own = new ArrayList<>();
    for (int at : chosen) {
      Item item = items.get(at);
      int supplier = renumbered.computeIfAbsent(item.supplier(), key -> renumbered.size());
      own.add(
          supplier == item.supplier()
              ? item
              : new Item(
                  item.code(),
                  supplier,
                  item.demand(),
                  item.openOrders(),
                  item.onHand(),
                  item.leadTime(),
                  item.safetyStock(),
                  item.rules(),
                  item.unitCost(),
                  item.breaks(),
                  item.orderCost(),
                  item.holding(),
                  item.backorder(),
                  item.lags()));
    }
    List<Limit> used =
        limits.stream()
            .map(
                limit ->
                    new Limit(
                        limit.name(),
                        limit.onStock(),
                        limit.amount(),
                        limit.overuseCost(),
                        Arrays.stream(chosen).mapToObj(limit.uses()::get).toList()))
            .filter(limit -> !limit.uses().stream().allMatch(Limit.Use::isNone))
            .toList();
    return new Problem(
        periods, own, renumbered.keySet().stream().map(suppliers::get).toList(), used);
  }
}
