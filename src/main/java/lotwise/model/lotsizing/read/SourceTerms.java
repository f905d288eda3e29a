package lotwise.model.lotsizing.read;

import java.math.BigDecimal;
import lotwise.cells.Texts;
import lotwise.input.Choice;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.ItemSource;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.PurchaseUnit;
import lotwise.input.Series;
import lotwise.input.Setting;
import lotwise.input.text.Units;
import lotwise.model.Amounts;
import lotwise.model.ItemValues;
import lotwise.model.lotsizing.problem.OrderRules;
import org.jspecify.annotations.Nullable;

/** One source's terms for an item: its own, and where its row is empty, the item's. */
record SourceTerms(
    Inputs inputs, ItemValues values, Messages messages, int item, ItemSource source) {
  private boolean gives(Field field) {
    return source.terms().containsKey(field);
  }

  private Series series(Field field) {
    return gives(field) ? Series.of(source.value(field)) : values.series(field, item);
  }

  /** At the source's own cell if it has one, and else at the item's. */
  private void error(Field field, String problem) {
    Layers.Given own = source.terms().get(field);
    if (own == null) {
      values.error(field, item, problem);
    } else {
      messages.error(
          own.place(),
          field.label()
              + " for "
              + values.quoted(item)
              + " from "
              + Texts.quote(source.supplier())
              + " "
              + problem);
    }
  }

  Series orderCost() {
    return gives(Field.ORDER_COST) ? series(Field.ORDER_COST) : values.cost(Field.ORDER_COST, item);
  }

  /** The source's, else the item's, else null. */
  Layers.@Nullable Given leadTime() {
    return gives(Field.LEAD_TIME)
        ? source.terms().get(Field.LEAD_TIME)
        : Double.isNaN(values.constant(Field.LEAD_TIME, item))
            ? null
            : inputs.items().field(Field.LEAD_TIME).find(item, 0);
  }

  /**
   * Below the first price break. A source never borrows another's price, and is never free by
   * oversight.
   */
  Series listPrice() {
    if (!inputs.sources().containsKey(item)) {
      return values.cost(Field.UNIT_COST, item);
    }
    Series price =
        gives(Field.UNIT_COST)
            ? series(Field.UNIT_COST)
            : inputs
                .items()
                .field(Field.UNIT_COST)
                .series(item, inputs.periods().count())
                .or(values.ownPrice(item, source));
    if (price.any(Double::isNaN) && values.series(Field.UNIT_COST, item).any(Double::isFinite)) {
      messages.error(
          source.place(),
          values.quoted(item)
              + " has no Unit cost from "
              + Texts.quote(source.supplier())
              + ", which would make this source free. Enter one in this row.");
    }
    return price.or(0);
  }

  /**
   * What one order may be.
   *
   * @param othersWhole whether the item's other quantities are whole
   */
  OrderRules rules(boolean othersWhole) {
    Series min = series(Field.MIN_ORDER).or(0);
    Series max = series(Field.MAX_ORDER).or(Double.POSITIVE_INFINITY);
    double pack = pack();
    boolean whole =
        inputs.settings().has(Setting.WHOLE_UNITS)
            ? inputs.settings().is(Setting.WHOLE_UNITS, Choice.YesNo.YES)
            : othersWhole
                && Amounts.isWhole(pack)
                && ProblemReader.isWhole(min)
                && ProblemReader.isWhole(max);
    OrderRules rules =
        new OrderRules(min, max, pack, !whole ? pack : pack > 0 ? Amounts.wholePacks(pack) : 1);
    if (max.isZero()) {
      error(
          Field.MAX_ORDER, "is 0, so nothing could ever be ordered. Leave it empty for no limit.");
    }
    for (int period = 0; period < inputs.periods().count() && rules.hasMax(); period++) {
      // A maximum of 0 in one period closes just that period.
      if (max.at(period) > 0 && rules.smallest(period) > max.at(period) + Amounts.TOLERANCE) {
        error(
            Field.MAX_ORDER, ItemValues.belowSmallestOrder(rules.smallest(period), max.at(period)));
      }
    }
    return rules;
  }

  /** The least quantity that is both whole packs and whole purchase units, or 0 for any. */
  private double pack() {
    double multiple =
        gives(Field.ORDER_MULTIPLE)
            ? source.value(Field.ORDER_MULTIPLE)
            : values.constant(Field.ORDER_MULTIPLE, item, 0);
    PurchaseUnit unit = PurchaseUnit.of(inputs.items(), item, source);
    if (!values.series(Field.UNITS_PER_PURCHASE_UNIT, item).isConstant()) {
      values.error(
          Field.UNITS_PER_PURCHASE_UNIT,
          item,
          "differs by period. Give it once, in a row without a Period.");
    }
    // ERPs fill in pcs or kg where an item is bought as it is stocked.
    if (unit.lacksSize() && Units.stockUnit(unit.name()).isEmpty()) {
      messages.warning(
          source.purchaseUnit().isEmpty() ? inputs.items().places().get(item) : source.place(),
          values.quoted(item)
              + " is bought by the "
              + Texts.quote(unit.name())
              + ", but nothing says how much that is, so its orders are shown in units of stock."
              + " Enter its Units per purchase unit.");
    }
    return commonMultiple(
        usable(Field.ORDER_MULTIPLE, multiple), usable(Field.UNITS_PER_PURCHASE_UNIT, unit.size()));
  }

  private double usable(Field field, double size) {
    if (size > 0 && size < Amounts.TOLERANCE) {
      error(field, "is " + Texts.plain(size) + ", which is too fine to plan with. Leave it empty.");
      return 0;
    }
    return size;
  }

  private static double commonMultiple(double one, double other) {
    double larger = Math.max(one, other);
    if (one == 0 || other == 0 || Amounts.isWhole(larger / Math.min(one, other))) {
      return larger;
    }
    BigDecimal first = BigDecimal.valueOf(Amounts.tidy(one));
    BigDecimal second = BigDecimal.valueOf(Amounts.tidy(other));
    int scale = Math.max(first.scale(), second.scale());
    BigDecimal divisor =
        new BigDecimal(
            first.setScale(scale).unscaledValue().gcd(second.setScale(scale).unscaledValue()),
            scale);
    return first.multiply(second.divide(divisor)).doubleValue();
  }
}
