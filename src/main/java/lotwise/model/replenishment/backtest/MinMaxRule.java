package lotwise.model.replenishment.backtest;

import java.util.Arrays;
import java.util.List;
import lotwise.forecast.History;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.replenishment.plan.Situation;
import lotwise.model.replenishment.policy.ItemTerms;
import lotwise.model.replenishment.policy.Service;
import lotwise.model.replenishment.policy.Stock;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * The rival, as an ERP is usually set up: a moving average, a safety stock from the normal
 * distribution, and EOQ lots from the cheapest source. It keeps packs, minimum and maximum orders
 * and the Safety stock, but knows nothing of limits or minimum values.
 */
final class MinMaxRule {
  /** The average is over half a year, but at least this many periods. */
  private static final int SHORTEST_WINDOW = 12;

  /** Safety factors are sought within this many standard deviations. */
  private static final double MOST_SIGMAS = 4;

  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  /** One period's demand. */
  record Average(double mean, double deviation) {
    static Average of(History history, int item, int now) {
      int window = (int) Math.max(SHORTEST_WINDOW, history.year() / 2);
      int count = 0;
      double sum = 0;
      double squares = 0;
      for (int period = Math.max(0, now - window); period < now; period++) {
        double sold = history.sales()[item][period];
        if (!Double.isNaN(sold)) {
          count++;
          sum += sold;
          squares += sold * sold;
        }
      }
      double mean = sum / Math.max(1, count);
      return new Average(mean, Math.sqrt(Math.max(0, squares / Math.max(1, count) - mean * mean)));
    }
  }

  private final Situation situation;
  private final List<ItemTerms> terms;

  /** By supplier: one with a cost for each delivery is ordered from every so many periods. */
  private final int[] cycles;

  MinMaxRule(Situation situation, List<Average> atTheStart) {
    this.situation = situation;
    terms = situation.terms();
    Problem problem = situation.problem();
    double[] holding = new double[problem.suppliers().size()];
    for (int item = 0; item < terms.size(); item++) {
      holding[problem.item(item).cheapest().supplier()] +=
          terms.get(item).holding() * atTheStart.get(item).mean();
    }
    cycles = new int[holding.length];
    Arrays.setAll(
        cycles,
        supplier ->
            holding[supplier] == 0
                ? 1
                : (int)
                    Math.max(
                        1,
                        Math.min(
                            situation.history().year() / 4,
                            Math.rint(
                                Math.sqrt(
                                    2
                                        * problem.suppliers().get(supplier).jointCost().at(0)
                                        / holding[supplier])))));
  }

  /** By supply. */
  double[] order(int item, int period, Average average, Stock stock) {
    Sku sku = situation.problem().item(item);
    Supply supply = sku.cheapest();
    ItemTerms own = terms.get(item);
    double[] quantities = new double[sku.supplies().size()];
    int cycle = cycles[supply.supplier()];
    if (period % cycle != 0) {
      return quantities;
    }
    int span = own.leadTime() + cycle;
    double spread = average.deviation() * Math.sqrt(span);
    double eoq =
        Math.min(
            average.mean() * own.year(),
            Math.sqrt(2 * supply.orderCost().at(0) * average.mean() / own.holding()));
    double lot = Math.max(0, eoq - cycle * average.mean());
    double safety =
        spread * safetyFactor(item, spread, Math.max(own.smallest(), lot + cycle * average.mean()));
    double min = span * average.mean() + Math.max(safety, sku.point().safetyStock().at(0));
    double position = stock.position(Integer.MAX_VALUE);
    if (position < rounded(min, own) - Amounts.TOLERANCE) {
      quantities[sku.supplies().indexOf(supply)] =
          Math.min(supply.rules().largest(0), own.roundUp(rounded(min + lot, own) - position));
    }
    return quantities;
  }

  private static double rounded(double level, ItemTerms terms) {
    return terms.isWhole() ? Math.rint(level) : level;
  }

  /** The newsvendor's, or the one at which a cycle's expected shortage meets the fill rate. */
  private double safetyFactor(int item, double spread, double lot) {
    Service service = situation.goals().get(item).service();
    double low = 0;
    double high = MOST_SIGMAS;
    while (spread > 0 && high - low > 0.01) {
      double factor = (low + high) / 2;
      double above = 1 - NORMAL.cumulativeProbability(factor);
      boolean enough =
          service.isAsked()
              ? spread * (NORMAL.density(factor) - factor * above) <= (1 - service.target()) * lot
              : above <= 1 - terms.get(item).criticalRatio();
      low = enough ? low : factor;
      high = enough ? factor : high;
    }
    return low;
  }
}
