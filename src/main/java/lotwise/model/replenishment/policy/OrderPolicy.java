package lotwise.model.replenishment.policy;

import java.util.function.DoubleUnaryOperator;
import lotwise.forecast.Forecast;

/**
 * One item's orders by stochastic dynamic programming over its stock position, as in Scarf's proof
 * that min-max policies are optimal. A stage is a period in which to order, and is charged with the
 * expected cost of the period in which that order arrives. With lost sales the position is only an
 * approximate state, so today's order is judged on simulated stock instead.
 *
 * <p>Today's order shapes later costs only if sales turn out low: otherwise the next order evens it
 * out. So later stages are judged by what a lull would leave of the forecast. That keeps stock away
 * from items whose forecast rests on a few recent sales.
 */
public final class OrderPolicy {
  public static final int MOST_STAGES = 26;

  private static final int FEWEST_STAGES = 6;

  /** A quantity that need not be whole is settled to this fraction of a grid step. */
  private static final int FINER = 256;

  private final ItemTerms terms;
  private final Forecast forecast;
  private final Stock stock;
  private final Exposure[] exposures;
  private final Grid grid;

  /** By stage and position after ordering: the expected cost of all later stages. */
  private final double[][] later;

  /** Plans two order cycles where it can. */
  public OrderPolicy(ItemTerms terms, Forecast forecast, Stock stock) {
    this.terms = terms;
    this.forecast = forecast;
    this.stock = stock;
    double demand = forecast.mean(terms.leadTime(), FEWEST_STAGES) / FEWEST_STAGES;
    double cycle = demand > 0 ? Math.max(terms.smallest(), terms.economicLot(demand)) / demand : 0;
    int stages = (int) Math.min(MOST_STAGES, FEWEST_STAGES + 2 * cycle);
    exposures = new Exposure[stages];
    for (int stage = 0; stage < stages; stage++) {
      exposures[stage] =
          Exposure.of(forecast, stage, terms.leadTime(), forecast.lull().after(stage));
    }
    grid = grid();
    later = new double[stages][];
    double[] ahead = afterTheEnd();
    for (int stage = stages - 1; stage >= 0; stage--) {
      later[stage] = grid.expected(shifted(ahead, stage + 1), forecast.total(stage, 1));
      ahead = beforeOrdering(afterOrdering(stage));
    }
  }

  /** What to order now. Most items have enough in most periods, which shows without any stage. */
  public static double orderNow(ItemTerms terms, Forecast forecast, Stock stock) {
    double enough = forecast.total(0, terms.leadTime() + 1).quantile(terms.criticalRatio());
    if (stock.position(terms.leadTime()) >= enough) {
      return 0;
    }
    return new OrderPolicy(terms, forecast, stock).orderNow();
  }

  public double orderNow() {
    double position = stock.position(terms.leadTime());
    if (terms.shortage() != Shortage.LOST_SALE) {
      return best(position, this::costNow);
    }
    LostSales lost = LostSales.project(forecast, terms.leadTime(), stock);
    double holding = terms.surplusCost();
    return best(
        position,
        level ->
            holding * (level - lost.drain().mean())
                + (holding + terms.shortageCost()) * lost.drain().excessOver(level)
                + grid.read(later[0], level + lost.lostBefore()));
  }

  /** The rule for the first period as an ERP would hold it, and what it gives in the long run. */
  public MinMax minMax() {
    double[] after = afterOrdering(0);
    double[] before = beforeOrdering(after);
    int top = 0;
    for (int index = 0; index < after.length; index++) {
      top = grid.at(index) <= 0 || after[index] < after[top] ? index : top;
    }
    int waits = top;
    while (waits > 0 && before[waits - 1] == after[waits - 1]) {
      waits--;
    }
    double unit = terms.isWhole() ? 1 : grid.step() / FINER;
    double max = closer(grid.at(top), grid.step(), unit, 0, this::costNow);
    double waiting = Math.min(max, grid.at(waits + 1));
    double ordering = Math.max(-unit, Math.min(waiting - unit, grid.at(waits - 2)));
    while (waiting - ordering > 1.5 * unit) {
      double position = ordering + unit * Math.rint((waiting - ordering) / unit / 2);
      if (terms.orderCost() + costNow(Math.max(max, position + terms.smallest()))
          < costNow(position)) {
        ordering = position;
      } else {
        waiting = position;
      }
    }
    double min = Math.max(0, waiting);
    return MinMax.of(
        min, min > 0 ? Math.max(max, min - unit + terms.smallest()) : max, terms, forecast);
  }

  private double costNow(double position) {
    return exposures[0].cost(terms, position) + grid.read(later[0], position);
  }

  private Grid grid() {
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    double lot = 0;
    for (Exposure exposure : exposures) {
      low = Math.min(low, exposure.through().outcome(0));
      high = Math.max(high, exposure.through().quantile(highestShare()) + exposure.mean());
      lot = Math.max(lot, terms.economicLot(exposure.mean()));
    }
    // Waiting for a full lot pays while the backlog costs less than the lot's stock would.
    double waiting = lot * Math.min(1, 2 * Math.sqrt(terms.holding() / terms.shortageCost()));
    low =
        switch (terms.shortage()) {
          case BACKORDER ->
              low - waiting - Math.max(terms.step() > 0 ? 1 : 0, terms.smallest() / 2);
          case LOST_SALE -> 0;
          case FILL_RATE -> -Math.max(terms.step() > 0 ? 1 : 0, high / 100);
        };
    return Grid.between(low, high + 1.25 * Math.max(lot, terms.smallest()), terms.isWhole());
  }

  /** Well above the newsvendor's critical ratio. */
  private double highestShare() {
    return 1 - (1 - terms.criticalRatio()) / 4;
  }

  /**
   * What a position is worth when the stages end, so that their end does not shape today's order:
   * under steady demand, the cost of being off a full lot grows with the square of the distance.
   */
  private double[] afterTheEnd() {
    Exposure last = exposures[exposures.length - 1];
    double[] costs = last.costs(terms, grid);
    int best = 0;
    for (int index = 0; index < costs.length; index++) {
      best = costs[index] < costs[best] ? index : best;
    }
    double lot = terms.economicLot(last.mean());
    for (int index = 0; index < costs.length; index++) {
      double off = grid.at(index) - grid.at(best) - lot;
      double periods =
          Math.min(terms.year() / 2, Math.abs(off) / Math.max(2 * last.mean(), 1e-300));
      double cost = terms.holding() * Math.abs(off) * periods;
      costs[index] = off < 0 ? Math.min(terms.orderCost(), cost) : cost;
    }
    return costs;
  }

  /** The costs from the position before an open order that joins it in this stage. */
  private double[] shifted(double[] costs, int stage) {
    double joining = stock.arriving(stage + terms.leadTime());
    if (joining == 0) {
      return costs;
    }
    double[] shifted = new double[costs.length];
    for (int index = 0; index < costs.length; index++) {
      shifted[index] = grid.read(costs, grid.at(index) + joining);
    }
    return shifted;
  }

  private double[] afterOrdering(int stage) {
    double[] costs = exposures[stage].costs(terms, grid);
    for (int index = 0; index < costs.length; index++) {
      costs[index] += later[stage][index];
    }
    return costs;
  }

  /** The better of waiting and the best order, from each position. Packs count as a minimum. */
  private double[] beforeOrdering(double[] after) {
    double[] costs = new double[after.length];
    int least = steps(terms.smallest());
    double bestAbove = Double.POSITIVE_INFINITY;
    for (int index = after.length - 1; index >= 0; index--) {
      if (index + least < after.length) {
        bestAbove = Math.min(bestAbove, after[index + least]);
      }
      double ordering = terms.orderCost() + bestAbove;
      costs[index] =
          mustOrder(grid.at(index)) && Double.isFinite(ordering)
              ? ordering
              : Math.min(after[index], ordering);
    }
    return costs;
  }

  private int steps(double quantity) {
    return (int) Math.rint(quantity / grid.step());
  }

  /**
   * A target for the fill rate puts no price on waiting long, so those who wait are ordered for.
   */
  private boolean mustOrder(double position) {
    return terms.shortage() == Shortage.FILL_RATE && position < -1e-9 * grid.step();
  }

  /** Tries orders a grid step apart, and then ever closer around the best. */
  private double best(double position, DoubleUnaryOperator costAt) {
    double least = terms.roundUp(mustOrder(position) ? -position : 0);
    double best = least;
    double bestCost = costAt.applyAsDouble(position + best);
    double stride = Math.max(grid.step(), terms.step());
    for (double level = Math.max(grid.lowest(), position + least);
        level < grid.highest() + stride;
        level += stride) {
      double quantity = Math.max(least, terms.roundUp(level - position));
      double cost = costAt.applyAsDouble(position + quantity);
      if (cost < bestCost) {
        best = quantity;
        bestCost = cost;
      }
    }
    double finest = terms.step() > 0 ? terms.step() : grid.step() / FINER;
    best =
        closer(best, stride, finest, least, quantity -> costAt.applyAsDouble(position + quantity));
    bestCost = costAt.applyAsDouble(position + best);
    boolean pays = terms.orderCost() + bestCost < (1 - 1e-9) * costAt.applyAsDouble(position);
    return pays || mustOrder(position) ? terms.roundUp(best) : 0;
  }

  /** Looks for a lower cost around a point, in strides that halve down to the finest. */
  private static double closer(
      double start, double stride, double finest, double least, DoubleUnaryOperator costAt) {
    double best = start;
    double bestCost = costAt.applyAsDouble(best);
    for (double steps = Math.ceil(stride / finest - 1e-9); steps > 1; ) {
      steps = Math.ceil(steps / 2);
      for (double tried : new double[] {best - steps * finest, best + steps * finest}) {
        double cost = tried < least ? bestCost : costAt.applyAsDouble(tried);
        if (cost < bestCost) {
          best = tried;
          bestCost = cost;
        }
      }
    }
    return best;
  }
}
