package lotwise.model.lotsizing.solve;

import java.util.stream.IntStream;
import lotwise.input.Series;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.ForecastErrors;
import lotwise.model.lotsizing.problem.LagCosts;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;

/** The same problem with quantities and money counted in other units. */
record Rescaled(double units, double money) {
  static Problem of(Problem problem, double units, double money) {
    Rescaled to = new Rescaled(units, money);
    return new Problem(
        problem.periods(),
        problem.items().stream()
            .map(item -> item.withEachSupply(to::supply).with(to.point(item.point())))
            .toList(),
        problem.suppliers().stream()
            .map(
                terms ->
                    new SupplierTerms(
                        terms.name(),
                        to.amount(terms.jointCost()),
                        to.amount(terms.minValue()),
                        terms.closed()))
            .toList(),
        problem.limits().stream().map(to::limit).toList());
  }

  private Series quantity(Series series) {
    return series.map(value -> Amounts.tidy(value * units));
  }

  private Series amount(Series series) {
    return series.map(value -> value * money);
  }

  private Series rate(Series series) {
    return series.map(value -> value * money / units);
  }

  private StockPoint point(StockPoint point) {
    int periods = point.periods();
    LagCosts lags = point.lags();
    ForecastErrors errors = point.errors();
    return new StockPoint(
        point.code(),
        periods,
        quantity(point.demand()),
        Amounts.tidy(point.onHand() * units),
        quantity(point.openOrders()),
        quantity(point.safetyStock()),
        quantity(point.maxStock()),
        rate(point.holding()),
        rate(point.backorder()),
        new LagCosts(
            IntStream.range(0, lags.pricesHolding() ? periods + 1 : 0)
                .mapToDouble(lag -> lags.held(lag) * money / units)
                .toArray(),
            IntStream.range(0, lags.pricesLateness() ? periods + 1 : 0)
                .mapToDouble(lag -> lags.late(lag) * money / units)
                .toArray(),
            lags.longestListed()),
        errors.isGiven()
            ? ForecastErrors.of(
                periods,
                period ->
                    IntStream.range(0, errors.count(period))
                        .mapToDouble(rank -> units * errors.at(period, rank))
                        .toArray())
            : errors);
  }

  private Supply supply(Supply supply) {
    OrderRules rules = supply.rules();
    return Supply.of(
            supply.supplier(),
            0,
            new OrderRules(
                quantity(rules.min()),
                quantity(rules.max()),
                Amounts.tidy(rules.pack() * units),
                Amounts.tidy(rules.step() * units)),
            new Prices(
                rate(supply.prices().list()),
                supply.prices().breaks().stream()
                    .map(
                        tier ->
                            new Prices.Break(Amounts.tidy(tier.from() * units), rate(tier.price())))
                    .toList()),
            amount(supply.orderCost()))
        .withLeadTime(supply.leadTime(), supply.quoted())
        .withFirm(quantity(supply.firm()));
  }

  /** A budget is counted in money, and any other limit in units. */
  private Limit limit(Limit limit) {
    double factor = limit.uses().get(0).perValue() > 0 ? money : units;
    return new Limit(
        limit.name(),
        limit.onStock(),
        limit.amount().map(size -> size * factor),
        limit.overuseCost().map(cost -> cost * money / factor),
        limit.uses().stream()
            .map(
                use ->
                    new Limit.Use(
                        use.perUnit(), use.perOrder().map(each -> each * factor), use.perValue()))
            .toList());
  }
}
