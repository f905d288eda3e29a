package lotwise.model.lotsizing;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.input.Series;
import lotwise.model.PriceBreaks;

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
    List<Item> all =
        IntStream.range(0, items)
            .mapToObj(at -> maker.item(at, at % suppliers.size(), ownOrderCosts, shared, step))
            .toList();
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

  private Series cost(int least, int most) {
    return random.nextInt(4) == 0
        ? Series.of(periods, period -> random.nextInt(least, most + 1))
        : Series.of(random.nextInt(least, most + 1));
  }

  private int amount() {
    return random.nextInt(1, scale + 1);
  }

  private SupplierTerms supplier(boolean shared) {
    return new SupplierTerms(
        "S",
        random.nextInt(4) == 0 ? Series.ZERO : cost(1, 6 * scale),
        shared && term() ? Series.of(2 * amount()) : Series.ZERO,
        term() ? Series.of(periods, period -> random.nextInt(3) == 0 ? 1 : 0) : Series.ZERO);
  }

  private Item item(int at, int supplier, boolean ownOrderCost, boolean shared, double step) {
    double[] demand =
        IntStream.range(0, periods)
            .mapToDouble(
                period -> term() && term() ? -1 : random.nextInt(scale + 1) * (step == 0 ? 0.7 : 1))
            .toArray();
    double[] open =
        term()
            ? IntStream.range(0, periods)
                .mapToDouble(period -> random.nextInt(3) == 0 ? amount() : 0)
                .toArray()
            : new double[0];
    int pack = term() ? random.nextInt(2, 4) : 0;
    int min = term() ? amount() + 1 : 0;
    OrderRules rules = new OrderRules(Series.of(min), Series.UNLIMITED, pack, Math.max(pack, step));
    rules =
        term()
            ? new OrderRules(
                rules.min(), Series.of(rules.smallest(0) + amount() - 1), pack, rules.step())
            : rules;
    boolean late = random.nextBoolean();
    boolean lagged = shared && random.nextInt(5) == 0;
    LagCosts lags =
        lagged ? new LagCosts(lagTable(), late ? lagTable() : new double[0], 2) : LagCosts.NONE;
    Series backorder =
        !late || lagged
            ? Series.NOT_GIVEN
            : term()
                ? Series.of(periods, period -> random.nextBoolean() ? Double.NaN : 2)
                : cost(0, 4);
    return new Item(
        "I" + at,
        supplier,
        demand,
        open,
        term() ? amount() - 2 : 0,
        term() ? random.nextInt(1, 3) : 0,
        term() ? cost(0, 1) : Series.ZERO,
        rules,
        cost(2, 4),
        term()
            ? new PriceBreaks(new double[] {scale, scale + 2}, new double[] {2, 1})
            : PriceBreaks.NONE,
        ownOrderCost ? cost(0, 3 * scale) : Series.ZERO,
        lagged ? Series.ZERO : cost(0, 2),
        backorder,
        lags);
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
