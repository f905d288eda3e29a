package lotwise.model.lotsizing.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.LocalLimits;
import lotwise.input.Messages;
import lotwise.input.Resource;
import lotwise.input.Series;
import lotwise.model.Amounts;
import lotwise.model.ItemValues;
import lotwise.model.lotsizing.problem.ForecastErrors;
import lotwise.model.lotsizing.problem.LagCosts;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;

/** Builds the lot-sizing problem from the inputs. */
public final class ProblemReader {
  private final Inputs inputs;
  private final ItemValues values;
  private final Basis basis;
  private final Messages messages;
  private final int periods;
  private final SupplyReader supplies;
  private final LagReader lags;
  private final Map<Integer, List<Inputs.OpenOrder>> openOrders;

  private ProblemReader(Inputs inputs, ItemValues values, Basis basis, Messages messages) {
    this.inputs = inputs;
    this.values = values;
    this.basis = basis;
    this.messages = messages;
    this.periods = inputs.periods().count();
    this.supplies = new SupplyReader(inputs, values, messages);
    this.lags = new LagReader(inputs, values, messages);
    this.openOrders =
        inputs.openOrders().stream().collect(Collectors.groupingBy(Inputs.OpenOrder::item));
  }

  public static Problem read(Inputs inputs, Messages messages) {
    return read(inputs, Basis.asGiven(new ItemValues(inputs, messages)), messages);
  }

  public static Problem read(Inputs inputs, Basis basis, Messages messages) {
    ItemValues values = new ItemValues(inputs, messages);
    if (!values.requirePeriods()) {
      return new Problem(0, List.of(), List.of(), List.of());
    }
    ProblemReader reader = new ProblemReader(inputs, values, basis, messages);
    List<Sku> items = IntStream.range(0, inputs.items().size()).mapToObj(reader::item).toList();
    List<SupplierTerms> suppliers = reader.supplies.suppliers().finish();
    List<Limit> limits =
        LocalLimits.of(inputs).stream()
            .filter(resource -> !resource.limit().isEmpty())
            .map(resource -> reader.limit(resource, items))
            .toList();
    return new Problem(reader.periods, items, suppliers, limits);
  }

  private Sku item(int at) {
    double onHand = values.constant(Field.ON_HAND, at, 0);
    Series arriving = arriving(at);
    Series safety = values.series(Field.SAFETY_STOCK, at).or(0);
    boolean whole =
        Amounts.isWhole(onHand) && isWhole(arriving) && isWhole(safety) && basis.hasWholeDemand(at);
    List<Supply> own = supplies.of(at, whole);
    LagCosts byLag = lags.of(at);
    StockPoint point =
        new StockPoint(
            inputs.items().codes().get(at),
            periods,
            Series.copyOf(basis.demand(at)),
            onHand,
            arriving,
            safety,
            maxStock(at, safety),
            byLag.pricesHolding() ? Series.ZERO : basis.holding(at),
            byLag.pricesLateness() ? Series.NOT_GIVEN : values.series(Field.BACKORDER_COST, at),
            byLag,
            ForecastErrors.NONE);
    return new Sku(point, own);
  }

  static boolean allWhole(double[] quantities) {
    for (double quantity : quantities) {
      if (!Amounts.isWhole(quantity)) {
        return false;
      }
    }
    return true;
  }

  static boolean isWhole(Series quantities) {
    return !quantities.any(quantity -> !Amounts.isWhole(quantity));
  }

  private Series maxStock(int at, Series safety) {
    Series most = values.series(Field.MAX_STOCK, at);
    if (most == Series.NOT_GIVEN) {
      return Series.UNLIMITED;
    }
    // ERPs export 0 where no maximum is kept, and a plan that may hold nothing is a rare wish.
    if (most.isZero()) {
      values.warning(
          Field.MAX_STOCK,
          at,
          "is 0, which is read as no maximum. To order just what each period needs, enter 0.001.");
      return Series.UNLIMITED;
    }
    IntStream.range(0, periods)
        .filter(period -> most.at(period) < safety.at(period))
        .findFirst()
        .ifPresent(
            period ->
                values.warning(
                    Field.MAX_STOCK,
                    at,
                    "is "
                        + Texts.amount(most.at(period))
                        + ", below its Safety stock of "
                        + Texts.amount(safety.at(period))
                        + ", which counts in its place. Raise the one or lower the other."));
    Series given = most.or(Double.POSITIVE_INFINITY);
    return Series.of(periods, period -> Math.max(given.at(period), safety.at(period)));
  }

  private Series arriving(int at) {
    List<Inputs.OpenOrder> orders =
        openOrders.isEmpty()
            ? List.of()
            : openOrders.getOrDefault(at, openOrders.getOrDefault(Layers.ALL, List.of()));
    double[] arriving = new double[orders.isEmpty() ? 0 : periods];
    orders.forEach(order -> arriving[order.period()] += order.quantity());
    return Series.copyOf(arriving);
  }

  private Limit limit(Resource resource, List<Sku> items) {
    List<Limit.Use> uses = new ArrayList<>();
    for (int at = 0; at < items.size(); at++) {
      Series perUnit = resource.perUnit().series(at, periods);
      boolean byPrice = resource.isBudget() && !perUnit.any(Double::isFinite);
      uses.add(
          new Limit.Use(
              byPrice && resource.onStock() ? stockValue(at, items.get(at)) : perUnit.or(0),
              resource.perOrder().series(at, periods).or(resource.countsOrders() ? 1 : 0),
              byPrice && !resource.onStock() ? 1 : 0));
    }
    if (resource.isBudget()
        && resource.perUnit().isEmpty()
        && items.stream()
            .flatMap(item -> item.supplies().stream())
            .allMatch(supply -> supply.prices().list().isZero())) {
      messages.warning(resource.place(), "no item has a Unit cost, so Budget limits nothing.");
    }
    return new Limit(
        resource.name(),
        resource.onStock(),
        resource.limit().series(Layers.ALL, periods).or(Double.POSITIVE_INFINITY),
        resource.overuseCost().series(Layers.ALL, periods),
        uses);
  }

  /** Stock is worth the item's own Unit cost, or else its sources' lowest. */
  private Series stockValue(int at, Sku item) {
    Series own = values.series(Field.UNIT_COST, at);
    return own.any(Double::isFinite) ? own.or(0) : item.cheapest().prices().list();
  }
}
