package lotwise.model.lotsizing.report;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import lotwise.input.Series;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.ItemEvaluator;
import lotwise.model.lotsizing.evaluate.Tolerances;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;

/**
 * Finds what is true of one order.
 *
 * @param needed by period: what the item's orders must have brought in all, never falling
 * @param level what they have brought with this one
 * @param first the first period that it serves, first in, first out
 * @param last the last such period
 */
record Reasons(
    Problem problem,
    Evaluation figures,
    Sku item,
    double[] orders,
    int slot,
    double[] needed,
    double level,
    int first,
    int last) {
  /** A delivery counts as sized by its minimum value while that is this share of it or more. */
  private static final double NEAR_MINIMUM = 0.9;

  Set<Reason> find() {
    Set<Reason> reasons = EnumSet.noneOf(Reason.class);
    if (supply().isFirm(period())) {
      reasons.add(Reason.FIRM);
      return reasons;
    }
    addSize(reasons);
    addTiming(reasons);
    if (reasons.isEmpty()) {
      reasons.add(last > first ? whyNotSplit() : isExact() ? Reason.EXACT : Reason.FOUND);
    }
    if (item.supplies().size() > 1) {
      whyThisSource().ifPresent(reasons::add);
    }
    return reasons;
  }

  private Supply supply() {
    return item.supplyOf(slot);
  }

  private int period() {
    return item.periodOf(slot);
  }

  private boolean isExact() {
    return last < needed.length && Math.abs(needed[last] - level) <= Amounts.TOLERANCE;
  }

  /** What it brings beyond the last period that it serves in full. */
  private double surplus() {
    int full = last < needed.length && needed[last] <= level + Amounts.TOLERANCE ? last : last - 1;
    return level - (full < 0 ? 0 : needed[full]);
  }

  private void addSize(Set<Reason> reasons) {
    Supply supply = supply();
    OrderRules rules = supply.rules();
    int period = period();
    double quantity = orders[slot];
    boolean atMinimum = rules.min().at(period) > rules.step() && quantity == rules.smallest(period);
    if (atMinimum && !(isExact() && last == first)) {
      reasons.add(Reason.MINIMUM);
    }
    if (quantity == rules.largest(period)) {
      reasons.add(Reason.MAXIMUM);
    }
    if (supply.price(period, quantity) < supply.prices().list().at(period)) {
      reasons.add(Reason.PRICE_BREAK);
    }
    if (!isExact() && surplus() < rules.step() - Amounts.TOLERANCE) {
      reasons.add(rules.pack() > 0 && rules.pack() != 1 ? Reason.PACK : Reason.WHOLE);
    }
    if (item.point().hasMaxStock()
        && ItemEvaluator.stock(item, orders)[supply.arrival(period)]
                + Math.max(rules.step(), Amounts.TOLERANCE)
            > item.point().maxStock().at(supply.arrival(period))) {
      reasons.add(Reason.MAX_STOCK);
    }
    double least = problem.supplierOf(supply).minValue().at(period);
    if (least > 0 && NEAR_MINIMUM * figures.spend()[supply.supplier()][period] <= least) {
      reasons.add(Reason.ORDER_VALUE);
    }
  }

  /** The latest period whose order arrives by then, or the first if none does. */
  static int inTimeFor(Supply supply, int use) {
    int period = use;
    while (period > 0 && supply.arrival(period) > use) {
      period--;
    }
    return period;
  }

  private void addTiming(Set<Reason> reasons) {
    Supply supply = supply();
    SupplierTerms supplier = problem.supplierOf(supply);
    int period = period();
    int arrival = supply.arrival(period);
    int onTime = inTimeFor(supply, Math.min(first, needed.length - 1));
    boolean closed = onTime != period && supplier.isClosed(onTime);
    if (closed) {
      reasons.add(Reason.CLOSED);
    }
    Series list = supply.prices().list();
    if (last > arrival
        && last < needed.length
        && !list.isConstant()
        && list.at(inTimeFor(supply, last)) > list.at(period)) {
      reasons.add(Reason.PRICE);
    }
    if (supplier.jointCost().at(period) > 0 && figures.lines()[supply.supplier()][period] > 1) {
      reasons.add(Reason.SHARED);
    }
    if (first < arrival && arrival == problem.firstArrival(item)) {
      reasons.add(Reason.EARLIEST);
    } else if (first < arrival && !closed && item.point().stockFloor(first) < 0) {
      boolean unforced =
          problem.limits().isEmpty()
              && supplier.minValue().isZero()
              && !supply.rules().hasMax()
              && !item.point().hasMaxStock()
              && problem.canOrder(supply, onTime);
      reasons.add(unforced ? Reason.LATE : Reason.BACKLOG);
    }
    if (item.point().safetyStock().at(arrival) > 0) {
      reasons.add(Reason.SAFETY);
    }
  }

  /** Tries a second order for each of the later periods that this one serves. */
  private Reason whyNotSplit() {
    Supply supply = supply();
    SupplierTerms supplier = problem.supplierOf(supply);
    int period = period();
    boolean tried = false;
    for (int later = period + 1; later < needed.length && supply.arrival(later) <= last; later++) {
      int arrival = supply.arrival(later);
      double rest = supply.rules().roundDown(level - needed[Math.max(0, arrival - 1)]);
      if (arrival <= first || rest <= 0) {
        continue;
      }
      double saved = rest * item.point().carryCost(supply.arrival(period), arrival);
      double extra =
          supply.orderCost().at(later)
              + (figures.lines()[supply.supplier()][later] > 0
                  ? 0
                  : supplier.jointCost().at(later));
      if (saved > extra) {
        return supplier.isClosed(later)
            ? Reason.CLOSED
            : !problem.canOrder(supply, later) || supply.rules().largest(later) == 0
                ? Reason.NO_LATER_ORDER
                : Reason.FOUND;
      }
      tried = true;
    }
    return tried ? Reason.HOLDING : Reason.FOUND;
  }

  private Optional<Reason> whyThisSource() {
    double quantity = orders[slot];
    int arrival = item.arrivalOf(slot);
    int cheapest = slot;
    for (int other = 0; other < item.supplies().size(); other++) {
      int rival = item.slot(other, inTimeFor(item.supplies().get(other), arrival));
      boolean cheaper = item.price(rival, quantity) < item.price(cheapest, quantity);
      cheapest =
          cheaper && item.supplyOf(rival).supplier() != supply().supplier() ? rival : cheapest;
    }
    if (cheapest == slot) {
      return Optional.of(Reason.CHEAPEST_SOURCE);
    }
    Supply rival = item.supplyOf(cheapest);
    int period = item.periodOf(cheapest);
    if (rival.arrival(period) > arrival || !problem.canOrder(rival, period)) {
      return Optional.of(Reason.NEARER_SOURCE);
    }
    if (orders[cheapest] + quantity > rival.rules().largest(period)) {
      return Optional.of(Reason.SOURCE_AT_MAXIMUM);
    }
    if (figures.lines()[rival.supplier()][period] == 0 && problem.supplierOf(rival).linksItems()) {
      return Optional.of(Reason.SPARES_DELIVERY);
    }
    if (quantity < rival.rules().smallest(period)
        || Tolerances.isOffPack(quantity, rival.rules().step())) {
      return Optional.of(Reason.SOURCE_SIZES);
    }
    return Optional.of(Reason.SPARES_ORDER_COST)
        .filter(reason -> rival.orderCost().at(period) > supply().orderCost().at(period()));
  }
}
