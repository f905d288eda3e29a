package lotwise.model.lotsizing.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import lotwise.input.Series;

/**
 * A stock point and its supplies, each from another supplier.
 *
 * <p>A <i>slot</i> is one supply in one period: a place for an order. Slots are numbered supply by
 * supply, so that with one supply a slot is just a period.
 */
public record Sku(StockPoint point, List<Supply> supplies) {
  public Sku {
    supplies = List.copyOf(supplies);
    if (supplies.size() != 1
        && (supplies.isEmpty()
            || supplies.stream().map(Supply::supplier).distinct().count() < supplies.size())) {
      throw new IllegalArgumentException(
          point.code() + " needs supplies, each from another supplier");
    }
  }

  public static Sku of(StockPoint point, Supply... supplies) {
    return new Sku(point, List.of(supplies));
  }

  public Sku with(StockPoint other) {
    return new Sku(other, supplies);
  }

  public Sku withEachSupply(UnaryOperator<Supply> change) {
    return new Sku(point, supplies.stream().map(change).toList());
  }

  public String code() {
    return point.code();
  }

  public int periods() {
    return point.periods();
  }

  public int slots() {
    return supplies.size() * point.periods();
  }

  public int slot(int supply, int period) {
    return supply * point.periods() + period;
  }

  public Supply supplyOf(int slot) {
    return supplies.get(slot < point.periods() ? 0 : slot / point.periods());
  }

  public int periodOf(int slot) {
    return slot < point.periods() ? slot : slot % point.periods();
  }

  public int arrivalOf(int slot) {
    return supplyOf(slot).arrival(periodOf(slot));
  }

  public double price(int slot, double quantity) {
    return supplyOf(slot).price(periodOf(slot), quantity);
  }

  /** The slot for this supplier in the first period, or -1 if it is none of the item's. */
  public int firstSlotWith(int supplier) {
    for (int at = 0; at < supplies.size(); at++) {
      if (supplies.get(at).supplier() == supplier) {
        return slot(at, 0);
      }
    }
    return -1;
  }

  /** The supply with the lowest mean list price; the first of equals. */
  public Supply cheapest() {
    Supply cheapest = supplies.get(0);
    for (int at = 1; at < supplies.size(); at++) {
      Supply other = supplies.get(at);
      cheapest = other.prices().list().mean() < cheapest.prices().list().mean() ? other : cheapest;
    }
    return cheapest;
  }

  /** The firm orders alone, by slot. */
  public double[] firmOrders() {
    double[] orders = new double[slots()];
    for (int at = 0; at < supplies.size(); at++) {
      Supply supply = supplies.get(at);
      for (int period = 0; period < periods() && supply.firm() != Series.NOT_GIVEN; period++) {
        orders[slot(at, period)] = supply.firmQuantity(period);
      }
    }
    return orders;
  }

  /** The slots that have a quantity, in the order in which they arrive. */
  public int[] byArrival(double[] quantities) {
    int[] slots = new int[quantities.length];
    int count = 0;
    for (int slot = 0; slot < slots.length; slot++) {
      if (quantities[slot] > 0) {
        // One supply's slots are in order already, so an insertion sort has little to do.
        int place = count++;
        while (slot >= periods() && place > 0 && arrivalOf(slots[place - 1]) > arrivalOf(slot)) {
          slots[place] = slots[place - 1];
          place--;
        }
        slots[place] = slot;
      }
    }
    return Arrays.copyOf(slots, count);
  }

  /** What these orders, by slot, bring in each period. */
  public double[] arrivals(double[] orders) {
    double[] arrivals = new double[periods()];
    for (int at = 0; at < supplies.size(); at++) {
      Supply supply = supplies.get(at);
      for (int period = 0, slot = slot(at, 0); period < arrivals.length; period++, slot++) {
        if (orders[slot] != 0 && supply.arrival(period) < arrivals.length) {
          arrivals[supply.arrival(period)] += orders[slot];
        }
      }
    }
    return arrivals;
  }
}
