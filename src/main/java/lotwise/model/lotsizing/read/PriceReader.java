package lotwise.model.lotsizing.read;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.Series;
import lotwise.model.ItemValues;
import lotwise.model.lotsizing.problem.Prices;

/** Reads an item's price breaks, each for its supplier and its periods. */
final class PriceReader {
  private final ItemValues values;
  private final Messages messages;
  private final int periods;
  private final Map<Integer, List<Inputs.PriceBreak>> rows;

  PriceReader(Inputs inputs, ItemValues values, Messages messages) {
    this.values = values;
    this.messages = messages;
    this.periods = inputs.periods().count();
    this.rows =
        inputs.priceBreaks().stream()
            .sorted(Comparator.comparingDouble(Inputs.PriceBreak::from))
            .collect(Collectors.groupingBy(Inputs.PriceBreak::item));
  }

  /**
   * The item's prices with this supplier.
   *
   * @param list the price below the first break, or 0 where none is given
   */
  Prices of(int item, String supplier, Series list) {
    if (rows.isEmpty()) {
      return Prices.of(list);
    }
    List<Inputs.PriceBreak> granted = grantedBy(supplier, item);
    List<Inputs.PriceBreak> tiers = granted.isEmpty() ? grantedBy(supplier, Layers.ALL) : granted;
    if (!tiers.isEmpty()
        && list.any(price -> price == 0)
        && values.series(Field.UNIT_COST, item).any(Double::isNaN)) {
      values.missing(
          Field.UNIT_COST, item, " for orders below its first price break. Enter one on Costs.");
    }
    tiers.forEach(tier -> refuseRise(item, tier, tiers));
    return new Prices(list, tiers.stream().map(this::priceBreak).toList());
  }

  private List<Inputs.PriceBreak> grantedBy(String supplier, int owner) {
    return rows.getOrDefault(owner, List.of()).stream()
        .filter(tier -> tier.isGrantedBy(supplier))
        .toList();
  }

  private Prices.Break priceBreak(Inputs.PriceBreak tier) {
    return new Prices.Break(
        tier.from(),
        tier.holdsAlways()
            ? Series.of(tier.price())
            : Series.of(periods, period -> tier.holdsIn(period) ? tier.price() : Double.NaN));
  }

  /** Only the breaks of one price list are compared: a special offer may undercut a larger lot. */
  private void refuseRise(int item, Inputs.PriceBreak tier, List<Inputs.PriceBreak> tiers) {
    tiers.stream()
        .filter(
            smaller ->
                smaller.from() < tier.from()
                    && smaller.firstPeriod() == tier.firstPeriod()
                    && smaller.lastPeriod() == tier.lastPeriod()
                    && smaller.supplier().equalsIgnoreCase(tier.supplier()))
        .reduce((earlier, later) -> later)
        .filter(before -> tier.price() > before.price())
        .ifPresent(
            before ->
                messages.error(
                    tier.place(),
                    "Unit cost for "
                        + values.quoted(item)
                        + " rises to "
                        + Texts.amount(tier.price())
                        + " from "
                        + Texts.amount(tier.from())
                        + " units. A larger order cannot have a higher price: correct the price or"
                        + " the quantity."));
  }
}
