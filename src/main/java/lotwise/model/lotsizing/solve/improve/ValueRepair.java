package lotwise.model.lotsizing.solve.improve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.group.Column;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Rhythm;
import lotwise.model.lotsizing.solve.method.SearchParams;

/**
 * Brings a supplier's deliveries up to their minimum value, first to last, by the transfers that
 * cost least for the value that they bring: units from an item's next order, or spare ones from its
 * order before, and only then units that nobody needs.
 */
final class ValueRepair {
  private static final int NO_DONOR = -1;

  /** The work of finding one item's best transfer, for each of its slots. */
  private static final int WORK_PER_SLOT = 6;

  private final Draft draft;
  private final Penalties penalties;
  private final Group group;
  private final int supplier;
  private final int base;

  /** The last period with a delivery: what that lacks, nothing later can make up. */
  private int lastDelivery;

  /**
   * Units that move into the short delivery from another period, and what that is thought to cost.
   */
  private record Transfer(
      int item,
      int donor,
      double units,
      double value,
      double ownCost,
      double donorCost,
      double rank) {}

  ValueRepair(Draft draft, Penalties penalties, int supplier) {
    this.draft = draft;
    this.penalties = penalties;
    this.group = draft.group();
    this.supplier = supplier;
    this.base = supplier * group.periods();
  }

  void run() {
    for (int period = 0; period < group.periods(); period++) {
      int[] items = group.members(supplier);
      for (int round = 0;
          round < SearchParams.TRANSFER_ROUNDS && items.length > 0 && draft.isShort(base + period);
          round++) {
        lastDelivery = group.periods() - 1;
        while (draft.lines(base + lastDelivery) == 0) {
          lastDelivery--;
        }
        items = transferInto(period, items);
      }
    }
  }

  /**
   * Makes the best transfers for as long as they fit into what is missing, and at least one.
   *
   * @return the items to ask for what is then missing
   */
  private int[] transferInto(int period, int[] items) {
    List<Transfer> transfers = new ArrayList<>();
    group.work().add((long) WORK_PER_SLOT * items.length * group.periods());
    for (int item : items) {
      bestOf(item, period).ifPresent(transfers::add);
    }
    transfers.sort(Comparator.comparingDouble(Transfer::rank));
    if (group.rows() > 0) {
      List<Transfer> first =
          transfers.subList(0, Math.min(transfers.size(), SearchParams.TRANSFERS_PRICED));
      first.replaceAll(transfer -> withLimits(transfer, period));
      first.sort(Comparator.comparingDouble(Transfer::rank));
    }
    boolean any = false;
    for (int at = 0; at < transfers.size(); at++) {
      Transfer transfer = transfers.get(at);
      if (any && transfer.value() > draft.missing(base + period)) {
        return transfers.stream()
            .skip(at)
            .limit(SearchParams.TRANSFERS_PRICED)
            .mapToInt(Transfer::item)
            .toArray();
      }
      double[] orders = ordersAfter(transfer, period);
      if (group.needs().get(transfer.item()).allow(orders)) {
        draft.set(transfer.item(), Column.of(group, transfer.item(), orders));
        any = true;
      }
    }
    return any ? group.members(supplier) : new int[0];
  }

  private Transfer withLimits(Transfer transfer, int period) {
    Column old = draft.get(transfer.item());
    double before = old.cost() + draft.limitCosts(penalties);
    Column column = Column.of(group, transfer.item(), ordersAfter(transfer, period));
    draft.set(transfer.item(), column);
    double cost = column.cost() + draft.limitCosts(penalties) - before;
    draft.set(transfer.item(), old);
    return ranked(
        transfer.item(),
        period,
        transfer.donor(),
        transfer.units(),
        transfer.value(),
        cost,
        transfer.donorCost());
  }

  private Transfer ranked(
      int item,
      int period,
      int donor,
      double units,
      double value,
      double ownCost,
      double donorCost) {
    return new Transfer(
        item,
        donor,
        units,
        value,
        ownCost,
        donorCost,
        (ownCost + donorCost) / Math.min(value, draft.missing(base + period)));
  }

  private double[] ordersAfter(Transfer transfer, int period) {
    double[] orders = draft.orders(transfer.item());
    int first = group.item(transfer.item()).firstSlotWith(supplier);
    orders[first + period] = Amounts.tidy(orders[first + period] + transfer.units());
    if (transfer.donor() != NO_DONOR) {
      orders[first + transfer.donor()] =
          Amounts.tidy(orders[first + transfer.donor()] - transfer.units());
    }
    return orders;
  }

  private Optional<Transfer> bestOf(int item, int period) {
    NetRequirements needs = group.needs().get(item);
    int first = needs.item().firstSlotWith(supplier);
    Supply supply = needs.item().supplyOf(first);
    double[] orders = draft.orders(item);
    double has = orders[first + period];
    double price = supply.price(period, has);

    if (needs.largest()[first + period] <= has || price <= 0) {
      return Optional.empty();
    }
    double least = Math.max(0, supply.rules().smallest(period) - has);
    double wanted =
        Math.min(
            needs.largest()[first + period] - has,
            Math.max(least, supply.rules().roundUp(draft.missing(base + period) / price)));
    Transfer best = priced(item, orders, period, NO_DONOR, wanted);
    for (int direction = -1; direction <= 1; direction += 2) {
      int donor = period + direction;
      while (donor >= 0 && donor < group.periods() && orders[first + donor] == 0) {
        donor += direction;
      }
      if (donor >= 0 && donor < group.periods() && needs.largest()[first + donor] > 0) {
        double all = orders[first + donor];
        double spare =
            direction > 0
                ? all
                : supply.rules().roundDown(spareBefore(needs, supply, orders, donor, period));
        double part = Math.min(Math.min(wanted, spare), all - leastAtSamePrice(supply, donor, all));
        if (part > Amounts.TOLERANCE && part >= least) {
          best = cheaper(best, priced(item, orders, period, donor, part));
        }
        if (all <= spare && all >= least && has + all <= needs.largest()[first + period]) {
          best = cheaper(best, priced(item, orders, period, donor, all));
        }
      }
    }
    return Optional.of(best).filter(transfer -> transfer.value() > 0);
  }

  private static Transfer cheaper(Transfer one, Transfer other) {
    return other.value() > 0 && (one.value() <= 0 || other.rank() < one.rank()) ? other : one;
  }

  private static double leastAtSamePrice(Supply supply, int period, double quantity) {
    double least = supply.rules().smallest(period);
    for (Prices.Break tier : supply.prices().breaks()) {
      least =
          tier.from() <= quantity ? Math.max(least, supply.rules().roundUp(tier.from())) : least;
    }
    return least;
  }

  /** What an earlier order could do without until the later one arrives, and its delivery too. */
  private double spareBefore(
      NetRequirements needs, Supply supply, double[] orders, int donor, int period) {
    double spare = -draft.missing(base + donor) / supply.prices().list().at(donor);
    if (spare < supply.rules().step()) {
      return 0;
    }
    double[] levels = needs.levels(orders);
    for (int held = supply.arrival(donor); held < supply.arrival(period); held++) {
      spare = Math.min(spare, levels[held] - Math.max(needs.floor()[held], needs.net()[held]));
    }
    return Double.isFinite(spare) ? spare : 0;
  }

  private Transfer priced(int item, double[] orders, int period, int donor, double units) {
    Sku sku = group.item(item);
    int first = sku.firstSlotWith(supplier);
    Supply supply = sku.supplyOf(first);
    double has = orders[first + period];
    double value = supply.value(period, has + units) - supply.value(period, has);
    double cost = value + (has > 0 ? 0 : supply.orderCost().at(period));
    int until = donor == NO_DONOR ? group.periods() : supply.arrival(donor);
    cost += units * sku.point().typicalHolding() * (until - supply.arrival(period));
    double donorCost = 0;
    if (donor != NO_DONOR) {
      double had = orders[first + donor];
      double lost = supply.value(donor, had) - supply.value(donor, had - units);
      cost -= lost + (units < had ? 0 : supply.orderCost().at(donor));
      double missing = draft.missing(base + donor);
      Rhythm rhythm = group.rhythm(supplier);
      double rate =
          donor == lastDelivery || donor < period ? 1 : rhythm.holdingRate() * rhythm.cycle();
      donorCost = rate * (Math.max(0, missing + lost) - Math.max(0, missing));
    }
    return ranked(item, period, donor, units, value, cost, donorCost);
  }
}
