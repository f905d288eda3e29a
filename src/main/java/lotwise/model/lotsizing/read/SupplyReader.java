package lotwise.model.lotsizing.read;

import java.util.List;
import lotwise.cells.Texts;
import lotwise.input.Choice;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.Series;
import lotwise.input.Setting;
import lotwise.model.Amounts;
import lotwise.model.ItemValues;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Supply;

/** Reads how an item is bought: from whom, how fast, in what sizes and at what price. */
final class SupplyReader {
  private final Inputs inputs;
  private final ItemValues values;
  private final int periods;
  private final SupplierReader suppliers;
  private final PriceReader prices;
  private final LeadTimeReader leadTimes;
  private final FirmOrders firmOrders;

  SupplyReader(Inputs inputs, ItemValues values, Messages messages) {
    this.inputs = inputs;
    this.values = values;
    this.periods = inputs.periods().count();
    this.suppliers = new SupplierReader(inputs, messages);
    this.leadTimes = new LeadTimeReader(inputs);
    this.firmOrders = new FirmOrders(inputs, messages);
    this.prices = new PriceReader(inputs, values, messages);
  }

  SupplierReader suppliers() {
    return suppliers;
  }

  /**
   * The item's supplies.
   *
   * @param whole whether its demand and stock are in whole units
   */
  List<Supply> of(int at, boolean whole) {
    String name = inputs.items().text(Field.SUPPLIER, at);
    int supplier = suppliers.position(name, at);
    Prices price = prices.of(at, name, values.cost(Field.UNIT_COST, at));
    boolean wholeBreaks = price.breaks().stream().allMatch(tier -> Amounts.isWhole(tier.from()));
    Supply supply =
        Supply.of(
            supplier, 0, rules(at, whole && wholeBreaks), price, values.cost(Field.ORDER_COST, at));
    Layers.Given lead =
        Double.isNaN(values.constant(Field.LEAD_TIME, at))
            ? suppliers.leadTime(supplier)
            : inputs.items().field(Field.LEAD_TIME).find(at, 0);
    return firmOrders.apply(
        at, List.of(leadTimes.apply(supply, lead)), List.of(name.equals("*") ? "" : name));
  }

  private OrderRules rules(int at, boolean othersWhole) {
    Series min = values.series(Field.MIN_ORDER, at).or(0);
    Series max = values.series(Field.MAX_ORDER, at).or(Double.POSITIVE_INFINITY);
    double pack = values.constant(Field.ORDER_MULTIPLE, at, 0);
    if (pack > 0 && pack < Amounts.TOLERANCE) {
      values.error(
          Field.ORDER_MULTIPLE,
          at,
          "is " + Texts.plain(pack) + ", which is too fine to plan with. Leave it empty.");
      pack = 0;
    }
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
      values.error(
          Field.MAX_ORDER,
          at,
          "is 0, so nothing could ever be ordered. Leave it empty for no limit.");
    }
    for (int period = 0; period < periods && rules.hasMax(); period++) {
      // A maximum of 0 in one period closes just that period.
      if (max.at(period) > 0) {
        values.checkOrderSize(at, rules.smallest(period), max.at(period));
      }
    }
    return rules;
  }
}
