package lotwise.model.replenishment.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.replenishment.plan.Situation;
import lotwise.model.replenishment.policy.Shelf;
import lotwise.model.replenishment.policy.Stock;

/**
 * One side of a replay. It books orders, plays real demand against the stock, and prices both. An
 * item counts from the period in which its first order can arrive, and an order if it arrives in
 * time.
 */
public final class Ledger {
  private final Situation situation;
  private final List<Shelf> shelves = new ArrayList<>();
  private final List<double[][]> orders = new ArrayList<>();
  private final Tally[] byItem;
  private final Tally[] byPeriod;

  Ledger(Situation situation, double[] opening, int periods) {
    this.situation = situation;
    for (int item = 0; item < opening.length; item++) {
      shelves.add(new Shelf(situation.goals().get(item).shortage(), opening[item]));
    }
    byItem = new Tally[opening.length];
    byPeriod = new Tally[periods];
    Arrays.fill(byItem, Tally.NONE);
    Arrays.fill(byPeriod, Tally.NONE);
  }

  public Tally total() {
    return Arrays.stream(byPeriod).reduce(Tally.NONE, Tally::plus);
  }

  /** Without its suppliers' costs for deliveries. */
  public Tally ofItem(int item) {
    return byItem[item];
  }

  public Tally ofPeriod(int period) {
    return byPeriod[period];
  }

  /** What was ordered in a period, by item and supply. */
  public double[][] orders(int period) {
    return orders.get(period);
  }

  Stock stock(int item) {
    return shelves.get(item).stock();
  }

  /**
   * Plays the next period.
   *
   * @param sales by item, NaN where they are unknown
   * @param forecasts by item, what this side expected them to be
   */
  void play(double[][] quantities, double[] sales, double[] forecasts) {
    int period = orders.size();
    orders.add(quantities);
    BitSet delivering = new BitSet();
    for (int item = 0; item < byItem.length; item++) {
      Tally tally =
          Tally.costing(order(item, period, quantities[item], delivering))
              .plus(sell(item, period, sales[item], forecasts[item]));
      byItem[item] = byItem[item].plus(tally);
      byPeriod[period] = byPeriod[period].plus(tally);
    }
    double joint =
        delivering.stream()
            .mapToDouble(
                supplier -> situation.problem().suppliers().get(supplier).jointCost().at(0))
            .sum();
    byPeriod[period] = byPeriod[period].plus(Tally.costing(joint));
  }

  private double order(int item, int period, double[] quantities, BitSet delivering) {
    List<Supply> supplies = situation.problem().item(item).supplies();
    double cost = 0;
    for (int at = 0; at < quantities.length; at++) {
      Supply supply = supplies.get(at);
      shelves.get(item).expect(supply.arrival(0), quantities[at]);
      if (quantities[at] > 0 && period + supply.arrival(0) < byPeriod.length) {
        double lowest =
            supplies.stream().mapToDouble(each -> each.prices().lowest()).min().orElse(0);
        cost +=
            supply.orderCost().at(0) + quantities[at] * (supply.price(0, quantities[at]) - lowest);
        delivering.set(supply.supplier());
      }
    }
    return cost;
  }

  private Tally sell(int item, int period, double sales, double forecast) {
    Sku sku = situation.problem().item(item);
    Shelf.Closing closing = shelves.get(item).pass(Double.isNaN(sales) ? 0 : sales);
    if (Double.isNaN(sales) || period < situation.problem().firstArrival(sku)) {
      return Tally.NONE;
    }
    double cost =
        sku.point().typicalHolding() * closing.left()
            + situation.goals().get(item).cost().at(0) * closing.lacking();
    return new Tally(cost, sales, closing.served(), closing.left(), Math.abs(sales - forecast), 1);
  }
}
