package lotwise.model.lotsizing.solve.item;

import java.util.Arrays;
import java.util.List;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.problem.Term;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.method.Method;
import lotwise.model.lotsizing.solve.method.Work;
import org.jspecify.annotations.Nullable;

/**
 * A label-setting programme for one item that is never short, with minimum orders, price breaks and
 * several sources, but no upper limits.
 *
 * <p>Holding is folded into the unit costs, as if each unit were kept to the end. The cost of
 * having ordered at least a given level is then the lowest of a few rays: a label has reached a
 * level at a cost, and any more comes from the order of its plan whose units are cheapest. A label
 * is dropped only if another is no dearer at any level, or if its last order could wait at no cost,
 * so the programme is exact. Its work grows with the open slots and not with the quantities.
 */
final class RayProgramme {
  /** Maximum orders and Max stock are left out of its bound, and its caller checks them. */
  static final Method METHOD =
      Method.supporting(
          Term.ORDER_COST,
          Term.ON_HAND,
          Term.OPEN_ORDERS,
          Term.RETURNS,
          Term.LEAD_TIME,
          Term.LEAD_TIME_BY_PERIOD,
          Term.SAFETY_STOCK,
          Term.MAX_STOCK,
          Term.BACKORDERS,
          Term.MIN_ORDER,
          Term.MAX_ORDER,
          Term.ORDER_MULTIPLE,
          Term.ROUNDED_DEMAND,
          Term.PRICE_BY_PERIOD,
          Term.PRICE_BREAKS,
          Term.FIRM_ORDERS,
          Term.SEVERAL_SOURCES);

  /**
   * The slope of the plan without orders, which cannot rise. Unlike infinity, it can multiply 0.
   */
  private static final double NO_SOURCE = 1e150;

  private static final double DEAD = 1e100;
  private static final int NO_ORDER = -1;

  /** How many later slots are tried as a cheaper place for the same order. */
  private static final int LOOK_AHEAD = 6;

  // The work of setting up one period or one label, and of trying one size in one slot.
  private static final int WORK_PER_PERIOD = 8;

  private static final int WORK_PER_SLOT = 30;

  private static final ThreadLocal<RayProgramme> SPARE = ThreadLocal.withInitial(RayProgramme::new);

  /** A plan so far, as its last order and the plan before that. */
  private static final class Label {
    @Nullable Label before;
    int slot = NO_ORDER;
    double size;

    /** The slot of the order that any further units are added to. */
    int flexible = NO_ORDER;

    /** The level of the plan before, when this order was added. */
    double levelBefore;

    double level;
    double cost;
    double slope = NO_SOURCE;
    double costAtTop;

    double costAt(double wanted) {
      return wanted > level ? cost + slope * (wanted - level) : cost;
    }
  }

  private Label[] labels = new Label[64];
  private Label[] fresh = new Label[64];
  private int count;
  private int freshCount;
  private long steps;
  private double top;

  private RayProgramme() {}

  /**
   * Whether stock and peak stock are never negative once orders arrive, so that their costs are
   * linear.
   */
  static boolean suits(NetRequirements needs, boolean peaksPriced) {
    for (int period = needs.firstArrival(); period < needs.periods(); period++) {
      double returned = peaksPriced ? Math.max(0, -needs.point().demand().at(period)) : 0;
      if (needs.floor()[period]
          < needs.net()[period] + returned - Levels.noise(needs.floor()[period])) {
        return false;
      }
    }
    return true;
  }

  /** The cheapest plan without regard to maximum orders, Max stock and caps. */
  static ItemPlan solve(NetRequirements needs, int[] slots, Charges charges, Work work) {
    RayProgramme programme = SPARE.get();
    ItemPlan plan = programme.run(needs, slots, charges);
    work.add(programme.steps);
    return plan;
  }

  private ItemPlan run(NetRequirements needs, int[] allSlots, Charges charges) {
    Sku item = needs.item();
    int periods = needs.periods();
    double[] toEnd = new double[periods + 1];
    double fixedCost = foldHolding(needs, charges, toEnd);
    int[] slots = new int[allSlots.length];
    double[] due = new double[allSlots.length + 1];
    int open = 0;
    for (int slot : allSlots) {
      if (charges.isOpen(slot)) {
        int arrival = item.arrivalOf(slot);
        due[open] = arrival == 0 ? 0 : needs.floor()[arrival - 1];
        slots[open++] = slot;
      }
    }
    top = needs.floor()[periods - 1];
    due[open] = top;
    steps = (long) WORK_PER_PERIOD * periods;
    if (due[0] > 0) {
      return ItemPlan.NONE;
    }
    labels[0] = new Label();
    labels[0].costAtTop = labels[0].costAt(top);
    count = 1;
    for (int at = 0; at < open; at++) {
      Supply supply = item.supplyOf(slots[at]);
      int period = item.periodOf(slots[at]);
      List<Prices.Break> breaks = supply.prices().breaks();
      freshCount = 0;
      double smallest = supply.rules().smallest(period);
      double price = Double.POSITIVE_INFINITY;
      for (int tier = -1; tier < breaks.size(); tier++) {
        double size =
            tier < 0
                ? smallest
                : Math.max(smallest, supply.rules().roundUp(breaks.get(tier).from()));
        if (supply.price(period, size) < price) {
          price = supply.price(period, size);
          double unit = charges.unitCost(slots[at], price) + toEnd[supply.arrival(period)];
          double canWaitFrom = canWaitFrom(item, charges, toEnd, slots, due, at, open, size, unit);
          order(slots[at], size, charges.perOrder[slots[at]], unit, due[at + 1], canWaitFrom);
        }
      }
      merge(due[at + 1]);
    }
    Label best = labels[0];
    for (int at = 1; at < count; at++) {
      best = labels[at].cost < best.cost ? labels[at] : best;
    }
    return new ItemPlan(fixedCost + best.cost, ordersOf(best, needs));
  }

  /** Fills in what a unit costs from each period to the end, and returns the cost at level 0. */
  private static double foldHolding(NetRequirements needs, Charges charges, double[] toEnd) {
    StockPoint point = needs.point();
    double cost = 0;
    for (int period = needs.periods() - 1; period >= 0; period--) {
      double stock = -needs.net()[period];
      double peak = stock + point.demand().at(period);
      double holding = charges.weight * point.holding().at(period);
      double perPeakUnit = charges.perPeakUnit[period];
      if (period >= needs.firstArrival()) {
        toEnd[period] = toEnd[period + 1] + holding + perPeakUnit;
        cost += holding * stock + perPeakUnit * peak;
      } else {
        double late =
            point.hasBackorderCost(period) ? charges.weight * point.backorder().at(period) : 0;
        cost += (stock > 0 ? holding * stock : -late * stock) + perPeakUnit * Math.max(0, peak);
      }
    }
    return cost;
  }

  /** The level from which a label lasts until a later slot, where this order costs no more. */
  private static double canWaitFrom(
      Sku item,
      Charges charges,
      double[] toEnd,
      int[] slots,
      double[] due,
      int at,
      int open,
      double size,
      double unit) {
    Supply supply = item.supplyOf(slots[at]);
    double cost = charges.perOrder[slots[at]] + unit * size;
    for (int later = at + 1; later < open && later <= at + LOOK_AHEAD; later++) {
      int period = item.periodOf(slots[later]);
      if (item.supplyOf(slots[later]).supplier() == supply.supplier()
          && supply.rules().min().at(period) <= size) {

        double laterUnit =
            charges.unitCost(slots[later], supply.price(period, size))
                + toEnd[supply.arrival(period)];
        if (laterUnit <= unit && charges.perOrder[slots[later]] + laterUnit * size <= cost) {
          return due[later];
        }
      }
    }
    return due[open];
  }

  /**
   * Adds an order of this size to each label. Of those that end at the next floor, the best will
   * do.
   */
  private void order(
      int slot, double size, double fixed, double unit, double floor, double canWaitFrom) {
    Label bestAtFloor = null;
    double leastAtFloor = Double.POSITIVE_INFINITY;
    for (int at = 0; at < count; at++) {
      Label label = labels[at];
      if (label.level >= canWaitFrom) {
        continue;
      }
      if (label.level + size > floor || label.slope < unit) {
        addFresh(label, slot, size, fixed, unit, floor);
      } else if (label.cost - unit * label.level < leastAtFloor) {
        leastAtFloor = label.cost - unit * label.level;
        bestAtFloor = label;
      }
    }
    if (bestAtFloor != null) {
      addFresh(bestAtFloor, slot, size, fixed, unit, floor);
    }
    steps += WORK_PER_SLOT + count;
  }

  private void addFresh(
      Label before, int slot, double size, double fixed, double unit, double floor) {
    Label label = new Label();
    label.before = before;
    label.slot = slot;
    label.size = size;
    label.flexible = before.slope < unit ? before.flexible : slot;
    label.levelBefore = before.level;
    label.level = before.level + size;
    label.slope = Math.min(before.slope, unit);
    label.cost = before.cost + fixed + unit * size;
    label.costAtTop = label.costAt(top);
    raise(label, floor);
    fresh = freshCount < fresh.length ? fresh : Arrays.copyOf(fresh, 2 * freshCount);
    fresh[freshCount++] = label;
  }

  private static void raise(Label label, double floor) {
    if (floor > label.level) {
      label.cost = label.costAt(floor);
      label.level = floor;
    }
  }

  /**
   * Raises the old labels to the floor, adds the fresh ones, and keeps those that none dominates.
   */
  private void merge(double floor) {
    int kept = 0;
    for (int at = 0; at < count; at++) {
      Label label = labels[at];
      if (label.level >= floor) {
        labels[kept++] = label;
        continue;
      }
      raise(label, floor);
      if (label.cost < DEAD) {
        fresh = freshCount < fresh.length ? fresh : Arrays.copyOf(fresh, 2 * freshCount);
        fresh[freshCount++] = label;
      }
    }
    count = kept;
    for (int at = 0; at < freshCount; at++) {
      insert(fresh[at]);
    }
  }

  private void insert(Label label) {
    steps += WORK_PER_PERIOD + 2L * count;
    for (int at = count - 1; at >= 0; at--) {
      if (dominates(labels[at], label)) {
        return;
      }
    }
    int kept = 0;
    for (int at = 0; at < count; at++) {
      if (!dominates(label, labels[at])) {
        labels[kept++] = labels[at];
      }
    }
    labels = kept < labels.length ? labels : Arrays.copyOf(labels, 2 * kept);
    labels[kept] = label;
    count = kept + 1;
  }

  /** One ray is convex and the other bends once, so its bend and the top decide. */
  private boolean dominates(Label one, Label other) {
    return one.costAtTop <= other.costAtTop
        && one.costAt(other.level < top ? other.level : top) <= other.cost;
  }

  private static double[] ordersOf(Label last, NetRequirements needs) {
    double[] orders = new double[needs.item().slots()];
    double step = needs.step();
    double level = last.level;
    for (Label label = last; label != null && label.slot != NO_ORDER; label = label.before) {
      orders[label.flexible] += level - (label.levelBefore + label.size);
      double quantity = orders[label.slot] + label.size;
      orders[label.slot] =
          step > 0
              ? Amounts.tidy(step * Math.rint(quantity / step))
              : quantity > Levels.noise(level) ? Amounts.tidy(quantity) : 0;
      level = label.levelBefore;
    }
    return orders;
  }
}
