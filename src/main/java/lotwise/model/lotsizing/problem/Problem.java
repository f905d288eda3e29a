package lotwise.model.lotsizing.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What is to be planned: items, their suppliers, and the limits that they share. */
public record Problem(
    int periods, List<Sku> items, List<SupplierTerms> suppliers, List<Limit> limits) {
  public Problem {
    items = List.copyOf(items);
    suppliers = List.copyOf(suppliers);
    limits = List.copyOf(limits);
  }

  public Sku item(int at) {
    return items.get(at);
  }

  public SupplierTerms supplierOf(Supply supply) {
    return suppliers.get(supply.supplier());
  }

  /** All that a method must handle to solve this problem. */
  public Set<Term> terms() {
    return Term.in(this);
  }

  /** Whether the plan is free to order then, and the order would arrive within the horizon. */
  public boolean canOrder(Supply supply, int period) {
    return supply.arrival(period) < periods
        && !supplierOf(supply).isClosed(period)
        && !supply.isFirm(period);
  }

  /** The first period in which a new order can arrive, or the number of periods if none can. */
  public int firstArrival(Sku item) {
    int first = periods;
    for (Supply supply : item.supplies()) {
      first = Math.min(first, firstArrival(supply));
    }
    return first;
  }

  public int firstArrival(Supply supply) {
    for (int period = 0; period < periods && supply.arrival(period) < periods; period++) {
      if (canOrder(supply, period)) {
        return supply.arrival(period);
      }
    }
    return periods;
  }

  /** The items that each supplier can deliver. */
  public int[][] itemsBySupplier() {
    int[] counts = new int[suppliers.size()];
    items.forEach(item -> item.supplies().forEach(supply -> counts[supply.supplier()]++));
    int[][] grouped = new int[counts.length][];
    Arrays.setAll(grouped, supplier -> new int[counts[supplier]]);
    for (int item = items.size() - 1; item >= 0; item--) {
      for (Supply supply : items.get(item).supplies()) {
        grouped[supply.supplier()][--counts[supply.supplier()]] = item;
      }
    }
    return grouped;
  }

  /** The same problem with each item replaced by the one at its position. */
  public Problem withItems(List<Sku> others) {
    return new Problem(periods, others, suppliers, limits);
  }

  public Problem withSuppliers(List<SupplierTerms> others) {
    return new Problem(periods, items, others, limits);
  }

  public Problem withLimits(List<Limit> others) {
    return new Problem(periods, items, suppliers, others);
  }

  /** The problem of some items alone, with only their suppliers and the limits that they use. */
  public Problem restrictedTo(int[] chosen) {
    Map<Integer, Integer> renumbered = new LinkedHashMap<>();
    List<Sku> own = new ArrayList<>(chosen.length);
    for (int at : chosen) {
      boolean same = true;
      for (Supply supply : items.get(at).supplies()) {
        same &=
            renumbered.computeIfAbsent(supply.supplier(), key -> renumbered.size())
                == supply.supplier();
      }
      own.add(
          same
              ? items.get(at)
              : items
                  .get(at)
                  .withEachSupply(
                      supply ->
                          supply.from(Objects.requireNonNull(renumbered.get(supply.supplier())))));
    }
    List<SupplierTerms> theirs = new ArrayList<>(renumbered.size());
    renumbered.keySet().forEach(supplier -> theirs.add(suppliers.get(supplier)));
    List<Limit> used = new ArrayList<>();
    for (Limit limit : limits) {
      List<Limit.Use> uses = Arrays.stream(chosen).mapToObj(limit.uses()::get).toList();
      if (!uses.stream().allMatch(Limit.Use::isNone)) {
        used.add(
            new Limit(limit.name(), limit.onStock(), limit.amount(), limit.overuseCost(), uses));
      }
    }
    return new Problem(periods, own, theirs, used);
  }
}
