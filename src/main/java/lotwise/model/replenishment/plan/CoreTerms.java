package lotwise.model.replenishment.plan;

import java.util.Arrays;
import lotwise.forecast.Distribution;
import lotwise.input.Series;
import lotwise.model.lotsizing.problem.ForecastErrors;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.replenishment.policy.ItemTerms;
import lotwise.model.replenishment.policy.LostSales;
import lotwise.model.replenishment.policy.Shortage;

/**
 * Tells the planning core what uncertain demand costs at each level of stock, so that it weighs
 * safety stock against deliveries, price breaks and limits.
 */
final class CoreTerms {
  /** Equally likely errors for each period. The core's work grows with their number. */
  private static final int ERRORS = 12;

  private final Prospect prospect;
  private final Sku item;
  private final SupplierTerms supplier;
  private final int firstArrival;
  private final double shortageCost;

  private final double caution;

  private CoreTerms(Prospect prospect, Sku item, Problem problem) {
    this.prospect = prospect;
    this.item = item;
    ItemTerms terms = prospect.terms();
    supplier = problem.supplierOf(item.cheapest());
    firstArrival = problem.firstArrival(item);
    shortageCost = terms.shortageCost() * terms.holding() / terms.surplusCost();
    caution = prospect.caution();
  }

  static Sku of(Prospect prospect, Sku item, Problem problem) {
    return item.with(new CoreTerms(prospect, item, problem).point());
  }

  /**
   * The item with the safety stock that its errors imply as a floor, to say what an order covers.
   */
  static Sku withSafetyStock(Prospect prospect, Sku item) {
    StockPoint point = item.point();
    int critical = critical(prospect.terms());
    Series floor =
        Series.of(
            point.periods(),
            period ->
                Math.max(
                    point.safetyStock().at(period),
                    Math.floor(
                        point
                            .errors()
                            .at(period, Math.min(critical, point.errors().count(period) - 1)))));
    return item.with(point.withBounds(floor, point.maxStock()));
  }

  private StockPoint point() {
    StockPoint point = item.point();
    int periods = point.periods();
    Series demand = Series.copyOf(Projection.demand(prospect, point, firstArrival, caution));
    double[][] errors = new double[periods][];
    Arrays.setAll(errors, this::errors);
    if (point.lags().isGiven()) {
      // Costs by lag need a known demand, so the safety stock is a floor.
      Series floor =
          Series.of(
              periods,
              period ->
                  Math.max(
                      point.safetyStock().at(period),
                      Math.min(
                          point.maxStock().at(period),
                          errors[period][critical(prospect.terms())])));
      return point.withDemand(demand, ForecastErrors.NONE).withBounds(floor, point.maxStock());
    }
    errors[periods - 1] =
        new double[] {stockAtTheEnd(demand, errors[periods - 1][critical(prospect.terms())])};
    return point
        .withDemand(demand, ForecastErrors.of(periods, period -> errors[period]))
        .withCosts(point.holding(), Series.of(periods, this::shortageCost), point.lags());
  }

  /**
   * Stock that is missing at the end must be bought afterwards, so leaving it out saves nothing.
   */
  private double shortageCost(int period) {
    Series given = prospect.goal().cost();
    double cost = shortageCost * (given.mean() > 0 ? given.at(period) / given.mean() : 1);
    return period < item.periods() - 1
        ? cost
        : cost
            + item.cheapest().prices().list().at(period)
            + prospect.terms().holding() * item.periods();
  }

  /**
   * The safety stock, and what is left then of a lot that is bought today and outlasts the plan.
   */
  private double stockAtTheEnd(Series demand, double safety) {
    ItemTerms terms = prospect.terms();
    int periods = item.periods();
    double lot = terms.economicLot(demand.sum(periods) / periods);
    double position = Prospect.stockOf(item.point()).position(periods);
    double left = position - demand.sum(Math.min(periods, terms.leadTime() + 1));
    double beyond = lot - (demand.sum(periods) - demand.sum(Math.min(periods, terms.leadTime())));
    return Math.max(0, safety) + (left < safety ? Math.max(0, beyond) : 0);
  }

  /** The rank of the error that the cheapest stock just covers. */
  private static int critical(ItemTerms terms) {
    double ratio = terms.shortageCost() / (terms.shortageCost() + terms.surplusCost());
    return (int) Math.max(0, Math.min(ERRORS - 1, Math.ceil(ratio * ERRORS) - 1));
  }

  /** So few errors cannot show a far tail, so the one that decides the stock is set exactly. */
  private double[] errors(int period) {
    ItemTerms terms = prospect.terms();
    boolean simulated = terms.shortage() == Shortage.LOST_SALE && period == firstArrival;
    Distribution exposed =
        simulated
            ? LostSales.project(prospect.forecast(), period, Prospect.stockOf(item.point())).drain()
            : prospect.exposure(period, supplier).through();
    double level =
        simulated
            ? exposed.quantile(shortageCost / (shortageCost + terms.holding()))
            : caution * exposed.quantile(terms.criticalRatio());
    // Expected demand takes fractions of a unit, which are no reason to buy a whole one early.
    double slack = terms.isWhole() && period > firstArrival ? 1 : 0;
    double[] errors = exposed.slices(ERRORS);
    int critical = critical(prospect.terms());
    for (int rank = 0; rank < ERRORS; rank++) {
      double outcome =
          rank < critical
              ? Math.min(level, errors[rank])
              : rank > critical ? Math.max(level, errors[rank]) : level;
      errors[rank] = outcome - exposed.mean() - slack;
    }
    return errors;
  }
}
