package lotwise.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lotwise.cells.Place;
import lotwise.cells.Texts;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.ItemSource;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Series;
import lotwise.input.Setting;

/** Looks up an item's fields as the models need them, and reports what is missing or unfit. */
public final class ItemValues {
  private final Inputs inputs;
  private final Catalogue items;
  private final Messages messages;
  private final int periods;
  private final Map<Integer, List<Inputs.PriceBreak>> breaks;

  public ItemValues(Inputs inputs, Messages messages) {
    this.inputs = inputs;
    this.items = inputs.items();
    this.messages = messages;
    this.periods = Math.max(1, inputs.periods().count());
    this.breaks =
        !InputSheet.PRICE_BREAKS.isUsedBy(inputs.settings().model())
            ? Map.of()
            : inputs.priceBreaks().stream()
                .filter(tier -> isUsable(tier, inputs, messages))
                .sorted(Comparator.comparingDouble(Inputs.PriceBreak::from))
                .collect(Collectors.groupingBy(Inputs.PriceBreak::item));
  }

  /** Steady demand has no calendar, so a price that holds only for a while cannot be counted on. */
  private static boolean isUsable(Inputs.PriceBreak tier, Inputs inputs, Messages messages) {
    if (tier.holdsAlways() || inputs.settings().model() != ModelKind.EOQ) {
      return true;
    }
    messages.warning(
        tier.place(),
        "this price break holds only in some periods, so the eoq model leaves it out. Clear its"
            + " period and dates to have it count always.");
    return false;
  }

  /** Whether there are periods, with an error if not. */
  public boolean requirePeriods() {
    if (inputs.periods().count() == 0 && !messages.hasErrors()) {
      messages.error(
          InputSheet.PERIODS.place(),
          "there is no demand by period, which the "
              + inputs.settings().model().label()
              + " model needs. Fill in Periods: Item, then one column for each period.");
    }
    return inputs.periods().count() > 0;
  }

  /** An error that names the terms, if any, that the paper's method does not have. */
  public void refuseForPaper(List<String> terms) {
    if (!terms.isEmpty()) {
      messages.error(
          inputs.settings().place(Setting.METHOD),
          "the paper's method cannot handle these terms: "
              + String.join(", ", terms)
              + ". Set Method to auto, or remove them.");
    }
  }

  public String quoted(int item) {
    return Texts.quote(items.codes().get(item));
  }

  /** The cell that gives the field, or else the one that names the item. */
  public Place place(Field field, int item) {
    return items.field(field).place(item, items.places().get(item));
  }

  public void error(Field field, int item, String problem) {
    messages.error(place(field, item), field.label() + " for " + quoted(item) + " " + problem);
  }

  public void warning(Field field, int item, String problem) {
    messages.warning(place(field, item), field.label() + " for " + quoted(item) + " " + problem);
  }

  /**
   * A field that is missing. That is no news if a cell was wrong, since it may have been this one.
   */
  public void missing(Field field, int item, String remedy) {
    if (!items.field(field).hasFault(item)
        && !(field == Field.HOLDING_COST
            && (items.field(Field.HOLDING_RATE).hasFault(item)
                || items.lags(field).hasFault(item)))) {
      messages.lacks(field, item);
      if (field == Field.HOLDING_COST && items.size() > 1 && hasNoHoldingCosts()) {
        messages.error(
            InputSheet.COSTS.place(),
            "no item has a Holding cost. Give one for all of them on Costs, in a row with * as the"
                + " Item, or a Holding rate there.");
      } else {
        messages.error(
            items.places().get(item), quoted(item) + " has no " + field.label() + remedy);
      }
    }
  }

  private boolean hasNoHoldingCosts() {
    return items.field(Field.HOLDING_COST).isEmpty()
        && items.field(Field.HOLDING_RATE).isEmpty()
        && items.lags(Field.HOLDING_COST).isEmpty();
  }

  public double[] demand(int item) {
    double[] demand = items.demand().get(item);
    return demand.length == 0 ? new double[inputs.periods().count()] : demand;
  }

  /** By period, NaN where it is not given. */
  public Series series(Field field, int item) {
    Series series = items.field(field).series(item, periods);
    if (field == Field.UNIT_COST
        && inputs.sources().containsKey(item)
        && InputSheet.SOURCES.isUsedBy(inputs.settings().model())) {
      // Stock is worth the item's own Unit cost, or else its sources' lowest.
      return series.or(
          inputs.sourcesOf(item).stream()
              .mapToDouble(source -> ownPrice(item, source))
              .filter(Double::isFinite)
              .min()
              .orElse(Double.NaN));
    }
    if (field == Field.UNIT_COST && !breaks.isEmpty()) {
      // A price list that starts at one unit makes a Unit cost needless.
      List<Inputs.PriceBreak> tiers = tiers(item);
      return !tiers.isEmpty() && tiers.get(0).from() <= 1
          ? series.or(tiers.get(0).price())
          : series;
    }
    if (items.lags(field).variesFor(item) && !Field.LAG.isUsedBy(inputs.settings().model())) {
      return withoutLags(field, item, series);
    }
    return series;
  }

  /**
   * The price that a source's row gives, or else its price list from one unit. NaN if neither does.
   */
  public double ownPrice(int item, ItemSource source) {
    double given = source.value(Field.UNIT_COST);
    return !Double.isNaN(given)
        ? given
        : tiers(item).stream()
            .filter(
                tier ->
                    tier.from() <= 1 && tier.holdsAlways() && tier.isGrantedBy(source.supplier()))
            .mapToDouble(Inputs.PriceBreak::price)
            .findFirst()
            .orElse(Double.NaN);
  }

  private Series withoutLags(Field field, int item, Series plain) {
    Layers lags = items.lags(field);
    double first = lags.value(item, 1);
    messages.warning(
        lags.first(),
        "Lag is not used by the "
            + inputs.settings().model().label()
            + " model. Where an item has no plain "
            + field.label()
            + ", the one at lag 1 counts for each period.");
    return plain.or(first);
  }

  /** A cost that is 0 if left out. One given for only some periods is probably a slip. */
  public Series cost(Field field, int item) {
    Series series = series(field, item);
    if (field == Field.UNIT_COST && !series.isConstant() && series.any(Double::isNaN)) {
      warning(
          field,
          item,
          "is given for only some periods, so it is 0 in the others. Add a row without a Period for"
              + " the usual price.");
    }
    return series.or(0);
  }

  /** A field that cannot change over time, or NaN. */
  public double constant(Field field, int item) {
    Series series = series(field, item);
    if (!series.isConstant()) {
      error(
          field,
          item,
          "differs by period, but it must be the same in all. Give it once, in a row without a"
              + " Period.");
    }
    return series.mean();
  }

  public double constant(Field field, int item, double fallback) {
    double value = constant(field, item);
    return Double.isNaN(value) ? fallback : value;
  }

  /** For a model whose costs do not change over time: the mean, with a warning if they do. */
  public double steady(Field field, int item, Series series) {
    if (!series.isConstant()) {
      warning(
          field,
          item,
          "differs by period. The "
              + inputs.settings().model().label()
              + " model uses its mean, "
              + Texts.amount(series.mean())
              + ".");
    }
    return series.mean();
  }

  public double steady(Field field, int item, double fallback) {
    double value = steady(field, item, series(field, item));
    return Double.isNaN(value) ? fallback : value;
  }

  /** Whole periods, rounded up. */
  public static int wholePeriods(double leadTime) {
    return (int) Math.min(1e6, Amounts.ceil(leadTime));
  }

  /** Whether Holding rate, not Holding cost, is the more specific for this item and period. */
  public boolean usesRate(int item, int period) {
    return items.field(Field.HOLDING_RATE).rank(item, period)
        > items.field(Field.HOLDING_COST).rank(item, period);
  }

  /** Per unit and period, from Holding cost or Holding rate. An error if there is neither. */
  public Series holding(int item) {
    return new HoldingCosts(inputs, this, messages).of(item);
  }

  private List<Inputs.PriceBreak> tiers(int item) {
    return breaks.getOrDefault(item, breaks.getOrDefault(Layers.ALL, List.of()));
  }

  public PriceBreaks priceBreaks(int item) {
    List<Inputs.PriceBreak> tiers = breaks.isEmpty() ? List.of() : tiers(item);
    if (tiers.isEmpty()) {
      return PriceBreaks.NONE;
    }
    if (series(Field.UNIT_COST, item).any(Double::isNaN)) {
      missing(
          Field.UNIT_COST, item, " for orders below its first price break. Enter one on Costs.");
    }
    for (int tier = 1; tier < tiers.size(); tier++) {
      if (tiers.get(tier).price() > tiers.get(tier - 1).price()) {
        messages.error(
            tiers.get(tier).place(),
            "Unit cost for "
                + quoted(item)
                + " rises to "
                + Texts.amount(tiers.get(tier).price())
                + " from "
                + Texts.amount(tiers.get(tier).from())
                + " units. A larger order cannot have a higher price: correct the price or the"
                + " quantity.");
      }
    }
    return new PriceBreaks(
        tiers.stream().mapToDouble(Inputs.PriceBreak::from).toArray(),
        tiers.stream().mapToDouble(Inputs.PriceBreak::price).toArray());
  }

  /** An error if no quantity meets an item's rules for one order. */
  public void checkOrderSize(int item, double smallest, double max) {
    if (smallest > max + Amounts.TOLERANCE) {
      error(Field.MAX_ORDER, item, belowSmallestOrder(smallest, max));
    }
  }

  /** What is wrong with such a Max order. */
  public static String belowSmallestOrder(double smallest, double max) {
    return "is "
        + Texts.amount(max)
        + ", but the smallest order that Min order, Order multiple and whole units allow is "
        + Texts.amount(smallest)
        + ". Raise Max order, or lower the others.";
  }
}
