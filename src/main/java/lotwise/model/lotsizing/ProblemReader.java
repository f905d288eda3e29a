package lotwise.model.lotsizing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.cells.Place;
import lotwise.cells.Texts;
import lotwise.input.Catalogue;
import lotwise.input.Choice;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.Resource;
import lotwise.input.Series;
import lotwise.input.Setting;
import lotwise.model.Amounts;
import lotwise.model.ItemValues;
import lotwise.model.PriceBreaks;

/** Builds the lot-sizing problem from the inputs. */
public final class ProblemReader {
  private final Inputs inputs;
  private final Catalogue catalogue;
  private final ItemValues values;
  private final Messages messages;
  private final int periods;
  private final Map<String, Integer> listed = new HashMap<>();
  private final Map<String, Integer> supplierPositions = new HashMap<>();
  private final List<SupplierTerms> suppliers = new ArrayList<>();
  private final List<Double> supplierLeadTimes = new ArrayList<>();
  private final Map<Integer, List<Inputs.OpenOrder>> openOrders;

  private ProblemReader(Inputs inputs, Messages messages) {
    this.inputs = inputs;
    this.catalogue = inputs.items();
    this.values = new ItemValues(inputs, messages);
    this.messages = messages;
    this.periods = inputs.periods().count();
    this.openOrders =
        inputs.openOrders().stream().collect(Collectors.groupingBy(Inputs.OpenOrder::item));
    inputs.suppliers().forEach(name -> listed.put(name.toLowerCase(Locale.ROOT), listed.size()));
  }

  public static Problem read(Inputs inputs, Messages messages) {
    ProblemReader reader = new ProblemReader(inputs, messages);
    if (!reader.values.requirePeriods()) {
      return new Problem(0, List.of(), List.of(), List.of());
    }
    List<Item> items = IntStream.range(0, inputs.items().size()).mapToObj(reader::item).toList();
    reader.warnOfUnusedSuppliers();
    List<Limit> limits =
        inputs.resources().stream()
            .filter(resource -> !resource.limit().isEmpty())
            .map(resource -> reader.limit(resource, items))
            .toList();
    return new Problem(reader.periods, items, List.copyOf(reader.suppliers), limits);
  }

  private Item item(int at) {
    int supplier = supplier(at);
    double[] demand = values.demand(at);
    double[] arriving = arriving(at);
    double onHand = values.constant(Field.ON_HAND, at, 0);
    Series safety = values.series(Field.SAFETY_STOCK, at).or(0);
    PriceBreaks breaks = values.priceBreaks(at);
    boolean whole =
        Amounts.isWhole(onHand)
            && allWhole(demand)
            && allWhole(arriving)
            && allWhole(breaks.from())
            && !safety.any(floor -> !Amounts.isWhole(floor));
    double[] held = lagTable(Field.HOLDING_COST, at);
    double[] late = lagTable(Field.BACKORDER_COST, at);
    LagCosts lags =
        held.length + late.length == 0
            ? LagCosts.NONE
            : new LagCosts(
                held,
                late,
                Math.max(lastLag(Field.HOLDING_COST, at), lastLag(Field.BACKORDER_COST, at)));
    return new Item(
        catalogue.codes().get(at),
        supplier,
        demand,
        arriving,
        onHand,
        ItemValues.wholePeriods(
            values.constant(Field.LEAD_TIME, at, supplierLeadTimes.get(supplier))),
        safety,
        rules(at, whole),
        values.cost(Field.UNIT_COST, at),
        breaks,
        values.cost(Field.ORDER_COST, at),
        held.length > 0 ? Series.ZERO : values.holding(at),
        late.length > 0 ? Series.NOT_GIVEN : values.series(Field.BACKORDER_COST, at),
        lags);
  }

  private static boolean allWhole(double[] quantities) {
    for (double quantity : quantities) {
      if (!Amounts.isWhole(quantity)) {
        return false;
      }
    }
    return true;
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
                && !min.any(least -> !Amounts.isWhole(least))
                && !max.any(most -> !Amounts.isWhole(most));
    OrderRules rules =
        new OrderRules(min, max, pack, !whole ? pack : pack > 0 ? Amounts.wholePacks(pack) : 1);
    if (max.isZero()) {
      values.error(
          Field.MAX_ORDER,
          at,
          "is 0, so nothing could ever be ordered. Leave it empty for no limit.");
    }
    for (int period = 0; period < periods && max.any(Double::isFinite); period++) {
      // A maximum of 0 in one period closes just that period.
      if (max.at(period) > 0) {
        values.checkOrderSize(at, rules.smallest(period), max.at(period));
      }
    }
    return rules;
  }

  private double[] arriving(int at) {
    List<Inputs.OpenOrder> orders =
        openOrders.isEmpty()
            ? List.of()
            : openOrders.getOrDefault(at, openOrders.getOrDefault(Layers.ALL, List.of()));
    double[] arriving = new double[orders.isEmpty() ? 0 : periods];
    orders.forEach(order -> arriving[order.period()] += order.quantity());
    return arriving;
  }

  private int lastLag(Field field, int at) {
    return Stream.of(at, Layers.ALL)
        .map(catalogue.lags(field)::byPeriod)
        .filter(rows -> !rows.isEmpty())
        .mapToInt(NavigableMap::lastKey)
        .max()
        .orElse(0);
  }

  private double[] lagTable(Field field, int at) {
    Layers lags = catalogue.lags(field);
    boolean plain =
        lags.variesFor(at)
            && Math.max(
                    catalogue.field(field).rank(at, 0),
                    field == Field.HOLDING_COST
                        ? catalogue.field(Field.HOLDING_RATE).rank(at, 0)
                        : 0)
                > 2;
    if (!lags.variesFor(at) || (plain && lags.byPeriod(at).isEmpty())) {
      return LagCosts.NONE.held();
    }
    Place place = lags.place(at, catalogue.places().get(at));
    if (plain) {
      messages.warning(
          place,
          field.label()
              + " for "
              + values.quoted(at)
              + " is given both by lag and per period. The rows with a Lag count.");
    }
    NavigableMap<Integer, Double> byLag = new TreeMap<>();
    Stream.of(Layers.ALL, at)
        .forEach(
            owner -> lags.byPeriod(owner).forEach((lag, given) -> byLag.put(lag, given.value())));
    if (byLag.getOrDefault(0, 0.0) != 0 || byLag.lastKey() == 0) {
      messages.error(
          place,
          field.label()
              + " for "
              + values.quoted(at)
              + " has a row with Lag 0, but a unit used in the period in which it arrives costs"
              + " nothing. Count lags from 1, or leave Lag empty for a cost per period.");
      byLag.put(1, 0.0);
    }
    byLag.put(0, 0.0);
    if (byLag.size() <= byLag.lastKey()) {
      messages.warning(
          place,
          field.label()
              + " for "
              + values.quoted(at)
              + " skips some lags. They are filled in along a straight line between their"
              + " neighbours.");
    }
    return LagCosts.extend(byLag, periods);
  }

  private int supplier(int item) {
    String name =
        catalogue.text(Field.SUPPLIER, item).equals("*")
            ? ""
            : catalogue.text(Field.SUPPLIER, item);
    return supplierPositions.computeIfAbsent(
        name.toLowerCase(Locale.ROOT),
        key -> {
          int owner = listed.getOrDefault(key, Layers.ALL);
          if (owner == Layers.ALL
              && !listed.isEmpty()
              && inputs.supplierFields().values().stream()
                  .allMatch(field -> field.rank(Layers.ALL, 0) == 0)) {
            messages.warning(
                catalogue.places().get(item),
                (name.isEmpty()
                        ? values.quoted(item) + " has no Supplier"
                        : "the supplier " + Texts.quote(name) + " is not on Suppliers")
                    + ", so no joint order cost or other terms apply. Check the name, or add a row"
                    + " with * to Suppliers.");
          }
          Series leadTime = inputs.supplierField(Field.LEAD_TIME).series(owner, periods).or(0);
          if (!leadTime.isConstant()) {
            messages.error(
                inputs.supplierField(Field.LEAD_TIME).place(owner, InputSheet.SUPPLIERS.place()),
                "a supplier's Lead time must be the same in all periods. Give it in a row without a"
                    + " Period.");
          }
          supplierLeadTimes.add(leadTime.mean());
          Function<Field, Series> term =
              field -> inputs.supplierField(field).series(owner, periods).or(0);
          suppliers.add(
              new SupplierTerms(
                  name,
                  term.apply(Field.JOINT_ORDER_COST),
                  term.apply(Field.MIN_ORDER_VALUE),
                  term.apply(Field.CLOSED)));
          return suppliers.size() - 1;
        });
  }

  private void warnOfUnusedSuppliers() {
    List<String> unused =
        inputs.suppliers().stream()
            .filter(name -> !supplierPositions.containsKey(name.toLowerCase(Locale.ROOT)))
            .toList();
    if (!unused.isEmpty()) {
      messages.warning(
          InputSheet.SUPPLIERS.place(),
          "no item names these in its Supplier column, so their terms have no effect: "
              + Texts.list(unused)
              + ".");
    }
  }

  private Limit limit(Resource resource, List<Item> items) {
    List<Limit.Use> uses = new ArrayList<>();
    for (int at = 0; at < items.size(); at++) {
      Series perUnit = resource.perUnit().series(at, periods);
      boolean byPrice = resource.isBudget() && !perUnit.any(Double::isFinite);
      uses.add(
          new Limit.Use(
              byPrice && resource.onStock() ? items.get(at).unitCost() : perUnit.or(0),
              resource.perOrder().series(at, periods).or(resource.countsOrders() ? 1 : 0),
              byPrice && !resource.onStock() ? 1 : 0));
    }
    if (resource.isBudget()
        && resource.perUnit().isEmpty()
        && items.stream().allMatch(item -> item.unitCost().isZero())) {
      messages.warning(resource.place(), "no item has a Unit cost, so Budget limits nothing.");
    }
    return new Limit(
        resource.name(),
        resource.onStock(),
        resource.limit().series(Layers.ALL, periods).or(Double.POSITIVE_INFINITY),
        resource.overuseCost().series(Layers.ALL, periods),
        uses);
  }
}
