package lotwise.model.reorderpoint;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import lotwise.model.Amounts;
import lotwise.model.CostPart;
import lotwise.model.Costs;

/**
 * The evaluator: a policy run through an item's history, period by period.
 *
 * @param ordered by the period in which it is placed
 * @param stock at each period's end, negative when short
 */
record Replay(Item item, Policy policy, double[] ordered, double[] stock) {
  private static final double NOISE = 1e-9;

  /** What some periods cost, and how they measure against the limits. */
  record Figures(Costs costs, int orders, double demand, Map<Limit, Double> measures) {
    double measure(Limit limit) {
      return measures.getOrDefault(limit, 0.0);
    }

    /** The cost that a policy can change. */
    double variableCost() {
      return costs.get(CostPart.ORDERING)
          + costs.get(CostPart.HOLDING)
          + costs.get(CostPart.BACKORDER);
    }

    List<Limit> broken(Item item) {
      return Arrays.stream(Limit.values())
          .filter(limit -> measure(limit) > item.limit(limit) + limit.tolerance())
          .toList();
    }
  }

  static Replay of(Item item, Policy policy) {
    Replay counted = inGrains(item.inGrains(), policy);
    if (item.grains() == 1) {
      return counted;
    }
    UnaryOperator<double[]> inUnits =
        grains -> Arrays.stream(grains).map(count -> Amounts.tidy(count / item.grains())).toArray();
    return new Replay(item, policy, inUnits.apply(counted.ordered), inUnits.apply(counted.stock));
  }

  private static Replay inGrains(Item item, Policy policy) {
    if (policy.lot() < item.smallestLot()
        || policy.lot() > item.maxOrder()
        || policy.lot() % item.step() != 0
        || policy.point() < item.trigger().lowestPoint()) {
      throw new IllegalArgumentException(policy + " breaks the rules for one order");
    }
    double[] ordered = new double[item.periods()];
    double[] stock = new double[item.periods()];
    double position = item.onHand();
    double level = item.onHand();
    boolean wasLow = false;
    for (int period = 0; period < stock.length; period++) {
      position = Amounts.tidy(position - item.demand()[period]);
      if (item.trigger() == Trigger.POSITION && position <= policy.point() + NOISE) {
        ordered[period] =
            policy.lot() * (Amounts.floor((policy.point() - position) / (double) policy.lot()) + 1);
        position += ordered[period];
      }
      level =
          Amounts.tidy(
              level
                  - item.demand()[period]
                  + (period >= item.leadTime() ? ordered[period - item.leadTime()] : 0));
      stock[period] = level;
      boolean low = level <= policy.point() + NOISE;
      if (item.trigger() == Trigger.CROSSING && low && !wasLow) {
        ordered[period] = (double) policy.lot();
      }
      wasLow = low;
    }
    return new Replay(item, policy, ordered, stock);
  }

  Figures figures() {
    return figuresFrom(0);
  }

  /** The figures of the periods from this one on. */
  Figures figuresFrom(int first) {
    double purchase = 0;
    double ordering = 0;
    double holding = 0;
    double backorder = 0;
    double demand = 0;
    double missed = 0;
    double highest = 0;
    double lowest = 0;
    double forbidden = 0;
    int orders = 0;
    for (int period = first; period < stock.length; period++) {
      double wanted = Math.max(0, item.demand()[period]);
      double owed = Math.max(0, -stock[period]);
      boolean priced = !Double.isNaN(item.backorder().at(period));
      purchase += item.unitCost().at(period) * item.demand()[period];
      ordering += ordered[period] > 0 ? item.orderCost().at(period) : 0;
      orders += ordered[period] > 0 ? 1 : 0;
      holding += item.holding().at(period) * Math.max(0, stock[period]);
      backorder += priced ? item.backorder().at(period) * owed : 0;
      demand += wanted;
      missed += Math.min(wanted, owed);
      highest = Math.max(highest, stock[period]);
      lowest = Math.max(lowest, owed);
      forbidden = Math.max(forbidden, !priced && period >= item.leadTime() ? owed : 0);
    }
    return new Figures(
        Costs.of(Math.max(0, purchase), ordering, holding, backorder),
        orders,
        demand,
        Map.of(
            Limit.FILL_RATE,
            demand > 0 ? missed / demand : 0,
            Limit.MAX_STOCK,
            highest,
            Limit.MAX_BACKLOG,
            lowest,
            Limit.SHORTAGE,
            forbidden));
  }
}
