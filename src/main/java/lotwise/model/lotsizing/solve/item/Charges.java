package lotwise.model.lotsizing.solve.item;

import java.util.Arrays;
import lotwise.input.Series;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.rules.NetRequirements;
import org.jspecify.annotations.Nullable;

/** What one item pays when it is planned alone against prices for what it shares. */
public final class Charges {
  private static final double CLOSED = Double.POSITIVE_INFINITY;

  private final Sku item;

  // By slot.
  final double[] perOrder;
  final double[] perUnit;
  final double[] priceFactor;

  /** By period: for each unit in stock just after the arrivals. */
  final double[] perPeakUnit;

  // Caps that steer a heuristic, by slot and by period. A plan under them proves nothing.
  double[] mostOrdered;
  private double @Nullable [] mostAtPeak;

  /** What the item's own costs count: 1, or 0 while only looking for a plan within the limits. */
  final double weight;

  /** For each unit and period above Max stock. */
  double perExcessUnit = Double.POSITIVE_INFINITY;

  private boolean plain = true;

  public Charges(NetRequirements needs, double weight) {
    this.item = needs.item();
    this.weight = weight;
    int periods = needs.periods();
    perOrder = new double[item.slots()];
    perUnit = new double[perOrder.length];
    priceFactor = new double[perOrder.length];
    perPeakUnit = new double[periods];
    mostOrdered = needs.largest();
    Arrays.fill(priceFactor, weight);

    for (int supply = 0; supply < item.supplies().size(); supply++) {
      Series orderCost = item.supplies().get(supply).orderCost();
      for (int period = 0; period < periods; period++) {
        perOrder[supply * periods + period] = weight * orderCost.at(period);
      }
    }
  }

  /** Nothing costs but passing Max stock. */
  public static Charges forExcessAlone(NetRequirements needs) {
    Charges charges = new Charges(needs, 0);
    charges.perExcessUnit = 1;
    return charges;
  }

  public void addPerOrder(int slot, double cost) {
    perOrder[slot] += cost;
  }

  /** Forbids an order in this slot. If it has a firm one, there is no plan. */
  public void close(int slot) {
    perOrder[slot] = CLOSED;
  }

  /** Whether a new order can be placed in this slot. */
  public boolean isOpen(int slot) {
    return perOrder[slot] < CLOSED && mostOrdered[slot] > 0;
  }

  /** The cost of an order apart from its units, or infinite where no new one can be placed. */
  public double fixedCost(int slot) {
    return isOpen(slot) ? perOrder[slot] : CLOSED;
  }

  /** The cost of each unit in an order at this price. */
  public double unitCost(int slot, double price) {
    return price * priceFactor[slot] + perUnit[slot];
  }

  /** Charges for the use of a limit, at the prices for its periods that start at that row. */
  public void price(Limit limit, Limit.Use use, double[] prices, int firstRow) {
    int periods = perPeakUnit.length;
    for (int period = 0; period < periods; period++) {
      double price = prices[firstRow + period];
      if (price == 0) {
        continue;
      }
      plain = false;
      if (limit.onStock()) {
        perPeakUnit[period] += price * use.perUnit().at(period);
        continue;
      }
      for (int slot = period; slot < perOrder.length; slot += periods) {
        perUnit[slot] += price * use.perUnit().at(period);
        perOrder[slot] += price * use.perOrder().at(period);
        priceFactor[slot] += price * use.perValue();
      }
    }
  }

  /** Pays back a share of the value ordered, up to all, to draw orders to a minimum order value. */
  public void credit(int slot, double share) {
    priceFactor[slot] -= weight * share;
    plain &= share == 0;
  }

  /** Keeps the item's use of a limit in one period within the room that is left. */
  public void cap(Limit limit, Limit.Use use, int period, double room) {
    plain = false;
    if (mostAtPeak == null) {
      mostAtPeak = new double[perPeakUnit.length];
      Arrays.fill(mostAtPeak, Double.POSITIVE_INFINITY);
      mostOrdered = mostOrdered.clone();
    }
    if (limit.onStock()) {
      double each = use.perUnit().at(period);
      mostAtPeak[period] =
          Math.min(
              mostAtPeak[period], each > 0 ? Math.max(0, room) / each : Double.POSITIVE_INFINITY);
      return;
    }
    for (int slot = period; slot < perOrder.length; slot += mostAtPeak.length) {
      double each = use.perUnit().at(period) + use.perValue() * item.price(slot, 0);
      if (room < use.perOrder().at(period) - Amounts.TOLERANCE / 10 && !use.isNone()) {
        mostOrdered[slot] = 0;
      } else if (each > 0) {
        mostOrdered[slot] = Math.min(mostOrdered[slot], (room - use.perOrder().at(period)) / each);
      }
    }
  }

  boolean isCapped() {
    return mostAtPeak != null;
  }

  double mostAtPeak(int period) {
    return mostAtPeak == null ? Double.POSITIVE_INFINITY : mostAtPeak[period];
  }

  /** Whether the item pays its own costs and nothing but a sum per order. */
  boolean isPlain() {
    return plain && weight == 1;
  }
}
