package lotwise.model;

import java.util.stream.IntStream;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.Periods;
import lotwise.input.Series;

/** An item's holding cost per unit and period, from its Holding cost or its Holding rate. */
record HoldingCosts(Inputs inputs, ItemValues values, Messages messages) {
  Series of(int item) {
    Catalogue items = inputs.items();
    int periods = Math.max(1, inputs.periods().count());
    Series cost = values.series(Field.HOLDING_COST, item);
    Series rate = values.series(Field.HOLDING_RATE, item);
    if (rate.any(Double::isFinite)) {
      Series price = values.series(Field.UNIT_COST, item);
      Series plain = cost;
      cost =
          Series.of(
              periods,
              period ->
                  values.usesRate(item, period)
                      ? fromRate(item, rate.at(period), price.at(period), period)
                      : plain.at(period));
      double asRate = rate.at(0) * price.at(0) * inputs.periods().daysOf(0) / Periods.YEAR;
      if (items.field(Field.HOLDING_RATE).rank(item, 0)
              == items.field(Field.HOLDING_COST).rank(item, 0)
          && !(Math.abs(asRate - cost.at(0)) <= 0.01 * asRate)) {
        values.warning(
            Field.HOLDING_RATE,
            item,
            "has no effect, because it also has a Holding cost. Keep one of them.");
      }
    }
    Series holding = cost;
    IntStream.range(0, holding.isConstant() ? 1 : periods)
        .filter(period -> Double.isNaN(holding.at(period)))
        .findFirst()
        .ifPresent(
            period ->
                values.missing(
                    Field.HOLDING_COST,
                    item,
                    (holding.isConstant() ? "" : " in " + inputs.periods().name(period))
                        + ". Give it a Holding cost or a Holding rate on Costs, or check that its"
                        + " code is the same on every sheet."));
    return holding.or(0);
  }

  private double fromRate(int item, double rate, double price, int period) {
    if (Double.isNaN(inputs.periods().daysOf(period))) {
      messages.error(
          inputs.items().field(Field.HOLDING_RATE).first(),
          "Holding rate is per year, but the length of a period is not known. Add Period length to"
              + " Settings (such as week, month or year), or head the periods with dates.");
      return 1;
    }
    if (Double.isNaN(price)) {
      values.missing(
          Field.UNIT_COST,
          item,
          ", of which its Holding rate is a share. Enter one, or use Holding cost.");
      return 1;
    }
    return rate * price * inputs.periods().daysOf(period) / Periods.YEAR;
  }
}
