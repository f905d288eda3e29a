package lotwise.model.lotsizing.read;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import lotwise.cells.Place;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.model.ItemValues;
import lotwise.model.lotsizing.problem.LagCosts;

/** Reads the holding and backorder costs that are given by lag. */
record LagReader(Inputs inputs, ItemValues values, Messages messages) {
  /** {@link Layers#rank} is above this for a value that is the item's own. */
  private static final int RANK_OF_ALL_ITEMS = 2;

  LagCosts of(int item) {
    if (inputs.items().lagCosts().isEmpty() || !Field.LAG.isUsedBy(inputs.settings().model())) {
      return LagCosts.NONE;
    }
    double[] held = table(Field.HOLDING_COST, item);
    double[] late = table(Field.BACKORDER_COST, item);
    return held.length + late.length == 0
        ? LagCosts.NONE
        : new LagCosts(
            held,
            late,
            Math.max(lastLag(Field.HOLDING_COST, item), lastLag(Field.BACKORDER_COST, item)));
  }

  private int lastLag(Field field, int item) {
    return Stream.of(item, Layers.ALL)
        .map(inputs.items().lags(field)::byPeriod)
        .filter(rows -> !rows.isEmpty())
        .mapToInt(NavigableMap::lastKey)
        .max()
        .orElse(0);
  }

  private double[] table(Field field, int item) {
    Catalogue catalogue = inputs.items();
    Layers lags = catalogue.lags(field);
    if (!lags.variesFor(item)) {
      return new double[0];
    }
    int rateRank =
        field == Field.HOLDING_COST ? catalogue.field(Field.HOLDING_RATE).rank(item, 0) : 0;
    boolean plain = Math.max(catalogue.field(field).rank(item, 0), rateRank) > RANK_OF_ALL_ITEMS;
    if (plain && lags.byPeriod(item).isEmpty()) {
      return new double[0];
    }
    Place place = lags.place(item, catalogue.places().get(item));
    String subject = field.label() + " for " + values.quoted(item);
    if (plain) {
      messages.warning(
          place, subject + " is given both by lag and per period. The rows with a Lag count.");
    }
    NavigableMap<Integer, Double> byLag = new TreeMap<>();
    Stream.of(Layers.ALL, item)
        .forEach(
            owner -> lags.byPeriod(owner).forEach((lag, given) -> byLag.put(lag, given.value())));
    if (byLag.getOrDefault(0, 0.0) != 0 || byLag.lastKey() == 0) {
      messages.error(
          place,
          subject
              + " has a row with Lag 0, but a unit used in the period in which it arrives costs"
              + " nothing. Count lags from 1, or leave Lag empty for a cost per period.");
      byLag.put(1, 0.0);
    }
    byLag.put(0, 0.0);
    if (byLag.size() <= byLag.lastKey()) {
      messages.warning(
          place,
          subject
              + " skips some lags. They are filled in along a straight line between their"
              + " neighbours.");
    }
    return LagCosts.extend(byLag, inputs.periods().count());
  }
}
