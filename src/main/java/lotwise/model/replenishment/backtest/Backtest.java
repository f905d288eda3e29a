package lotwise.model.replenishment.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lotwise.input.Series;
import lotwise.model.Cores;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.replenishment.plan.Replenisher;
import lotwise.model.replenishment.plan.Route;
import lotwise.model.replenishment.plan.Situation;
import lotwise.model.replenishment.policy.ItemTerms;
import lotwise.model.replenishment.policy.Stock;

/**
 * The method and a min-max rule, replayed over the last periods of the history from the same stock.
 * Each decision is made from a copy of the history before it.
 *
 * @param items the positions of the items that were replayed; the ledgers count them from 0
 * @param start the first period of the history that was replayed
 */
public record Backtest(int[] items, int start, int periods, Ledger ours, Ledger rule) {
  public static final String RIVAL = "Min-max from a moving average";

  /** With fewer periods before it, a test would say nothing about the method. */
  public static final int LEAST_TO_LEARN_FROM = 4;

  /** By default a quarter of a year is scored, within these bounds. */
  private static final int FEWEST_SCORED = 6;

  private static final int MOST_SCORED = 28;

  /** How many decisions for single items fit into a second of the time limit. */
  private static final int DECISIONS_PER_SECOND = 3_500;

  /** One that the core makes counts as so many. */
  private static final int CORE_DECISION = 12;

  /** Learning is slow, so it is done only so often. Forecasts are new in each period. */
  private static final int LESSONS = 2;

  /** The default: enough periods after most first orders have arrived, but at most half of all. */
  public static int defaultPeriods(Situation situation) {
    int[] leads = situation.terms().stream().mapToInt(ItemTerms::leadTime).sorted().toArray();
    int lead = leads[leads.length * 3 / 4];
    int scored =
        (int) Math.max(FEWEST_SCORED, Math.min(MOST_SCORED, situation.history().year() / 4));
    int periods = Math.min(lead + scored, situation.history().periods() / 2);
    return periods > leads[0] && situation.history().periods() - periods >= LEAST_TO_LEARN_FROM
        ? periods
        : 0;
  }

  /**
   * Replays all items, or an even sample if they would not fit into so many seconds.
   *
   * @param budget for the core, over all periods
   * @return empty if the budget's hard stop came first
   */
  public static Optional<Backtest> of(Situation whole, int periods, double seconds, Budget budget) {
    double decisions =
        IntStream.range(0, whole.items())
            .mapToObj(item -> Route.of(whole.problem(), item, whole.goals().get(item)))
            .mapToInt(route -> route == Route.OWN_POLICY ? 1 : CORE_DECISION)
            .sum();
    int stride =
        (int)
            Math.min(
                whole.items(),
                Math.max(1, Math.ceil(decisions * periods / (DECISIONS_PER_SECOND * seconds))));
    int[] items = IntStream.range(0, whole.items()).filter(item -> item % stride == 0).toArray();
    Situation past = PastTerms.of(whole, items, stride);
    int start = past.history().periods() - periods;
    List<MinMaxRule.Average> first = averages(past, start);
    List<ItemTerms> terms = past.terms();
    double[] opening = new double[items.length];
    Arrays.setAll(
        opening, item -> Math.ceil(first.get(item).mean() * (terms.get(item).leadTime() + 1)));
    Backtest test =
        new Backtest(
            items,
            start,
            periods,
            new Ledger(past, opening, periods),
            new Ledger(past, opening, periods));
    MinMaxRule rival = new MinMaxRule(past, first);
    Replenisher method = null;
    for (int period = 0; period < periods; period++) {
      if (budget.isStopped()) {
        return Optional.empty();
      }
      Situation then = test.situation(past, period);
      boolean learns = period % Math.max(FEWEST_SCORED, (periods + LESSONS - 1) / LESSONS) == 0;
      method = method == null || learns ? Replenisher.of(then) : method.movedOnTo(then);
      test.play(past, period, method, rival, budget.share(1.0 / periods));
    }
    return Optional.of(test);
  }

  private Situation situation(Situation past, int period) {
    List<Sku> stocked = new ArrayList<>();
    for (Sku item : past.problem().items()) {
      Stock stock = ours.stock(stocked.size());
      Series arriving =
          stock.arrivals().length == 0 ? Series.ZERO : Series.of(item.periods(), stock::arriving);
      stocked.add(item.with(item.point().withStock(stock.onHand(), arriving)));
    }
    return new Situation(
        past.problem().withItems(stocked),
        past.history().before(start + period),
        past.given(),
        past.goals());
  }

  private void play(
      Situation past, int period, Replenisher method, MinMaxRule rival, Budget budget) {
    double[] sales =
        Arrays.stream(past.history().sales()).mapToDouble(row -> row[start + period]).toArray();
    ours.play(
        method.ordersNow(budget),
        sales,
        method.prospects().stream().mapToDouble(item -> item.forecast().mean(0)).toArray());
    List<MinMaxRule.Average> averages = averages(past, start + period);
    rule.play(
        Cores.map(
                sales.length,
                item -> rival.order(item, period, averages.get(item), rule.stock(item)))
            .toArray(double[][]::new),
        sales,
        averages.stream().mapToDouble(MinMaxRule.Average::mean).toArray());
  }

  private static List<MinMaxRule.Average> averages(Situation past, int now) {
    return IntStream.range(0, past.items())
        .mapToObj(item -> MinMaxRule.Average.of(past.history(), item, now))
        .toList();
  }
}
