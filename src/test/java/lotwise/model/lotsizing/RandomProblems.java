package lotwise.model.lotsizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.input.Series;
import lotwise.model.lotsizing.problem.ForecastErrors;
import lotwise.model.lotsizing.problem.LagCosts;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Prices;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.problem.Supply;

/** Seeded lot-sizing problems that mix the terms. */
public final class RandomProblems {
  private final Random random;
  private final int periods;
  private final int scale;
  private final double termChance;

  private RandomProblems(long seed, int periods, int scale, double termChance) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.periods = periods;
    this.scale = scale;
    this.termChance = termChance;
  }

  /**
   * Makes a problem.
   *
   * @param scale the largest demand
   * @param termChance how likely each term is; with 0 there are only costs
   * @param shared whether there may be limits, minimum order values and lag costs
   * @param step 1 for whole units, 0 for any amount
   */
  public static Problem of(
      long seed,
      int items,
      int periods,
      int scale,
      double termChance,
      boolean shared,
      double step) {
    RandomProblems maker = new RandomProblems(seed, periods, scale, termChance);
    List<SupplierTerms> suppliers =
        IntStream.range(0, maker.term() ? 2 : 1).mapToObj(at -> maker.supplier(shared)).toList();
    boolean ownOrderCosts = maker.random.nextBoolean();
    List<Sku> all = new ArrayList<>();
    for (int at = 0; at < items; at++) {
      StockPoint point = maker.point(at, shared, step);
      Supply first = maker.supply(at % suppliers.size(), ownOrderCosts, step);
      all.add(
          suppliers.size() > 1 && maker.random.nextBoolean()
              ? Sku.of(point, first, maker.supply(1 - first.supplier(), ownOrderCosts, step))
              : Sku.of(point, first));
    }
    List<Limit> limits =
        Stream.of(true, false)
            .filter(onStock -> shared && maker.term())
            .map(onStock -> maker.limit(onStock, items))
            .toList();
    return new Problem(periods, all, suppliers, limits);
  }

  private boolean term() {
    return random.nextDouble() < termChance;
  }

  private boolean rareTerm() {
    return term() && random.nextBoolean();
  }

  private Series cost(int least, int most) {
    return random.nextInt(4) == 0
        ? Series.of(periods, period -> random.nextInt(least, most + 1))
        : Series.of(random.nextInt(least, most + 1));
  }

  private int amount() {
    return random.nextInt(1, scale + 1);
  }

  private Series sometimes(DoubleSupplier value, double otherwise) {
    return Series.of(periods, period -> random.nextInt(3) == 0 ? value.getAsDouble() : otherwise);
  }

  private SupplierTerms supplier(boolean shared) {
    return new SupplierTerms(
        "S",
        random.nextInt(4) == 0 ? Series.ZERO : cost(1, 6 * scale),
        shared && term() ? Series.of(2 * amount()) : Series.ZERO,
        term() ? sometimes(() -> 1, 0) : Series.ZERO);
  }

  private StockPoint point(int at, boolean shared, double step) {
    double unit = step == 0 || rareTerm() ? 0.7 : 1;
    Series demand =
        Series.of(periods, period -> term() && term() ? -1 : random.nextInt(scale + 1) * unit);
    boolean late = random.nextBoolean();
    boolean lagged = shared && random.nextInt(5) == 0;
    Series backorder =
        !late || lagged ? Series.NOT_GIVEN : term() ? sometimes(() -> Double.NaN, 2) : cost(0, 4);
    return new StockPoint(
        "I" + at,
        periods,
        demand,
        term() ? amount() - 2 : 0,
        term() ? sometimes(this::amount, 0) : Series.ZERO,
        term() ? cost(0, 1) : Series.ZERO,
        rareTerm() ? Series.of(1 + amount()) : Series.UNLIMITED,
        lagged ? Series.ZERO : cost(0, 2),
        backorder,
        lagged ? new LagCosts(lagTable(), late ? lagTable() : new double[0], 2) : LagCosts.NONE,
        !lagged && rareTerm()
            ? ForecastErrors.of(
                periods, period -> new double[] {-amount() / 2.0, 0, amount() / 2.0})
            : ForecastErrors.NONE);
  }

  private Supply supply(int supplier, boolean ownOrderCost, double step) {
    int pack = term() ? random.nextInt(2, 4) : 0;
    OrderRules rules =
        new OrderRules(
            Series.of(term() ? amount() + 1 : 0), Series.UNLIMITED, pack, Math.max(pack, step));
    rules =
        term()
            ? new OrderRules(
                rules.min(), Series.of(rules.smallest(0) + amount() - 1), pack, rules.step())
            : rules;
    int lead = term() ? random.nextInt(1, 3) : 0;
    int longerPeriodsFrom = rareTerm() ? random.nextInt(periods) : periods;
    List<Prices.Break> breaks =
        List.of(
            new Prices.Break(scale, Series.of(2)),
            new Prices.Break(scale + 2, term() ? sometimes(() -> Double.NaN, 1) : Series.of(1)));
    return new Supply(
        supplier,
        Series.of(periods, period -> period < longerPeriodsFrom ? lead : Math.max(0, lead - 1)),
        rules,
        new Prices(cost(2, 4), term() ? breaks : List.of()),
        ownOrderCost ? cost(0, 3 * scale) : Series.ZERO,
        rareTerm() ? sometimes(() -> amount() - 1, Double.NaN) : Series.NOT_GIVEN);
  }

  private double[] lagTable() {
    return LagCosts.extend(
        new TreeMap<>(
            Map.of(0, 0.0, 1, (double) random.nextInt(1, 4), 2, (double) random.nextInt(1, 8))),
        periods);
  }

  private Limit limit(boolean onStock, int items) {
    boolean budget = !onStock && random.nextBoolean();
    List<Limit.Use> uses =
        IntStream.range(0, items)
            .mapToObj(
                item ->
                    budget
                        ? new Limit.Use(Series.ZERO, Series.ZERO, 1)
                        : new Limit.Use(
                            Series.of(random.nextInt(3)),
                            Series.of(onStock ? 0 : random.nextInt(2)),
                            0))
            .toList();
    int usual = items * scale * (budget ? 3 : 1);
    return new Limit(
        onStock ? "Space" : "Line",
        onStock,
        cost(usual * 2 / 3, 2 * usual),
        random.nextInt(3) == 0 ? cost(1, 3) : Series.NOT_GIVEN,
        uses);
  }
}
