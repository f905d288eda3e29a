package lotwise.model.lotsizing.solve.lagrange;

import java.util.Arrays;
import java.util.List;
import lotwise.model.lotsizing.problem.Supply;
import lotwise.model.lotsizing.solve.group.Candidate;
import lotwise.model.lotsizing.solve.group.Column;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.item.ItemPlan;
import lotwise.model.lotsizing.solve.method.SearchParams;

/**
 * The restricted master problem of a Dantzig-Wolfe decomposition, as an augmented Lagrangian: mix
 * each item's known plans, and make each delivery in part, so that costs and penalties are least.
 * Each shared rule has a price that rises from a centre by its stride times the rule's breach. The
 * items take pairwise Frank-Wolfe steps in turn, and the deliveries Newton steps.
 */
final class Master {
  /** The work of looking at one order, or at a few periods of one limit. */
  private static final int WORK_PER_ENTRY = 2;

  private final Group group;
  private final Strides strides;
  private final Deliveries deliveries;
  private final int periods;
  private final Mixture[] mixtures;

  // By delivery: to what part it is made, the value that the mixtures order, and its credit now.
  private final double[] made;
  private final double[] value;
  private final double[] credits;

  // By limit and period.
  private final double[] use;
  private final double[] limitPrices;

  private Multipliers centre;
  private double reach = 1;
  private long entries;

  Master(Group group, Strides strides, Deliveries deliveries, Mixture[] mixtures, double[] made) {
    this.group = group;
    this.strides = strides;
    this.deliveries = deliveries;
    this.periods = group.periods();
    this.mixtures = mixtures;
    this.made = made;
    value = new double[made.length];
    credits = new double[made.length];
    use = new double[group.limits().size() * periods];
    limitPrices = new double[use.length];
    centre = new Multipliers(new double[0][], credits, limitPrices, credits);
    Arrays.setAll(
        made,
        delivery ->
            deliveries.isFree(delivery) ? made[delivery] : deliveries.isMade(delivery) ? 1 : 0);
    for (Mixture mixture : mixtures) {
      for (int at = 0; at < mixture.size; at++) {
        count(mixture.columns[at], mixture.weights[at]);
      }
    }
  }

  /** The same mixtures, as far as these deliveries allow them. */
  Master within(Deliveries narrower) {
    return new Master(
        group,
        strides,
        narrower,
        Arrays.stream(mixtures).map(mixture -> mixture.within(narrower)).toArray(Mixture[]::new),
        made.clone());
  }

  double[] made() {
    return made.clone();
  }

  double value(int delivery) {
    return value[delivery];
  }

  Column heaviest(int item) {
    return mixtures[item].heaviest();
  }

  /** Takes in each item's newest plan, and forgets those that have long been of no use. */
  void learn(ItemPlan[] plans) {
    for (int item = 0; item < plans.length; item++) {
      Mixture mixture = mixtures[item];
      mixture.forget(SearchParams.IDLE_ROUNDS);
      if (!mixture.has(plans[item].orders())) {
        Column column = Column.of(group, item, plans[item].orders());
        double weight = mixture.size == 0 ? 1 : 0;
        mixture.add(column, weight);
        count(column, weight);
      }
    }
  }

  private void count(Column column, double weight) {
    for (int at = 0; at < column.slots().length; at++) {
      value[column.deliveries()[at]] += weight * column.values()[at];
    }
    for (int row = 0; row < use.length; row++) {
      use[row] += weight * column.use()[row];
    }
  }

  /**
   * Comes closer to the optimum around a centre, and returns the prices there.
   *
   * @param factor on all strides
   */
  Multipliers solve(Multipliers around, double factor, int sweeps) {
    centre = around;
    reach = factor;
    entries = 0;
    double[][] shares = new double[mixtures.length][];
    Arrays.setAll(shares, item -> new double[mixtures[item].ordering.length]);
    Arrays.setAll(limitPrices, this::limitPrice);
    for (int sweep = 0; sweep <= sweeps; sweep++) {
      for (int supplier = 0; supplier < group.suppliers(); supplier++) {
        // The bound loses whatever the shares miss a delivery's cost by, so the last ones are
        // exact.
        for (int step = 0; step < (sweep < sweeps ? 1 : SearchParams.LAST_NEWTON_STEPS); step++) {
          moveDeliveries(supplier);
        }
      }
      for (int item = 0; item < mixtures.length; item++) {
        priceSlots(item, shares[item]);
        if (sweep < sweeps && mixtures[item].size > 1) {
          remix(item, shares[item]);
        }
      }
    }
    group.work().add(WORK_PER_ENTRY * entries);
    double[] countPrices = new double[group.suppliers()];
    Arrays.setAll(countPrices, supplier -> countPrice(supplier, count(supplier)));
    return new Multipliers(shares, credits.clone(), limitPrices.clone(), countPrices);
  }

  double count(int supplier) {
    double count = 0;
    for (int period = 0; period < periods; period++) {
      count += made[supplier * periods + period];
    }
    return count;
  }

  private static double within(double price, double most) {
    return price < 0 ? 0 : price > most ? most : price;
  }

  private double credit(int delivery) {
    double least = group.minValue(delivery);
    return least > 0 && group.weight() > 0
        ? within(
            centre.credits()[delivery]
                + reach * strides.credit()[delivery] * (least * made[delivery] - value[delivery]),
            1)
        : 0;
  }

  private double limitPrice(int row) {
    return within(
        centre.limitPrices()[row] + reach * strides.limit()[row] * (use[row] - group.amount(row)),
        group.overuseCost(row));
  }

  private double countPrice(int supplier, double count) {
    double price = centre.countPrices()[supplier];
    double stride = reach * strides.count()[supplier];
    return Math.max(0, price + stride * (count - deliveries.most(supplier)))
        + Math.min(0, price + stride * (count - deliveries.fewest(supplier)));
  }

  private void priceSlots(int item, double[] shares) {
    List<Supply> supplies = group.item(item).supplies();
    double[] from = centre.shares()[item];
    double[] ordering = mixtures[item].ordering;
    for (int supply = 0; supply < supplies.size(); supply++) {
      double stride = reach * strides.share()[item][supply];
      int delivery = supplies.get(supply).supplier() * periods;
      for (int slot = supply * periods; slot < (supply + 1) * periods; slot++, delivery++) {
        double share = from[slot] + stride * (ordering[slot] - made[delivery]);
        shares[slot] = share > 0 && deliveries.isFree(delivery) ? share : 0;
      }
    }
    entries += shares.length;
  }

  /** Moves weight from the dearest plan in use to the cheapest one, a few times. */
  private void remix(int item, double[] shares) {
    Mixture mixture = mixtures[item];
    for (int step = 0; step < SearchParams.STEPS_PER_SWEEP; step++) {
      int cheapest = 0;
      int dearest = 0;
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int at = 0; at < mixture.size; at++) {
        double cost = priced(mixture.columns[at], shares);
        if (cost < least) {
          least = cost;
          cheapest = at;
        }
        if (cost > most && mixture.weights[at] > 0) {
          most = cost;
          dearest = at;
        }
      }
      if (!Candidate.isCheaper(least, most)) {
        return;
      }
      double curvature =
          reach * curvature(item, mixture.columns[cheapest], mixture.columns[dearest]);
      double moved = Math.min(mixture.weights[dearest], (most - least) / curvature);
      shift(item, dearest, -moved, shares);
      shift(item, cheapest, moved, shares);
      for (int row = 0; row < use.length; row++) {
        limitPrices[row] = limitPrice(row);
      }
    }
  }

  private double priced(Column column, double[] shares) {
    double cost = column.cost();
    int[] slots = column.slots();
    for (int at = 0; at < slots.length; at++) {
      cost += shares[slots[at]] - credits[column.deliveries()[at]] * column.values()[at];
    }
    double[] used = column.use();
    for (int row = 0; row < used.length; row++) {
      cost += limitPrices[row] * used[row];
    }
    entries += slots.length + used.length / 2;
    return cost;
  }

  /** How fast the gain of moving from one plan to the other can shrink, at most. */
  private double curvature(int item, Column one, Column other) {
    double sum = 0;
    int first = 0;
    int second = 0;
    while (first < one.slots().length || second < other.slots().length) {
      int here = first < one.slots().length ? one.slots()[first] : Integer.MAX_VALUE;
      int there = second < other.slots().length ? other.slots()[second] : Integer.MAX_VALUE;
      int delivery = here <= there ? one.deliveries()[first] : other.deliveries()[second];
      double more =
          (here <= there ? one.values()[first++] : 0)
              - (there <= here ? other.values()[second++] : 0);
      sum += strides.credit()[delivery] * more * more;
      sum +=
          here != there && deliveries.isFree(delivery)
              ? strides.share()[item][Math.min(here, there) / periods]
              : 0;
    }
    for (int row = 0; row < use.length; row++) {
      double more = one.use()[row] - other.use()[row];
      sum += strides.limit()[row] * more * more;
    }
    entries += 4L * (first + second + use.length);
    return sum;
  }

  private void shift(int item, int at, double weight, double[] shares) {
    Mixture mixture = mixtures[item];
    Column column = mixture.columns[at];
    mixture.addWeight(at, weight);
    count(column, weight);
    for (int order = 0; order < column.slots().length; order++) {
      int slot = column.slots()[order];
      int delivery = column.deliveries()[order];
      credits[delivery] = credit(delivery);
      if (deliveries.isFree(delivery)) {
        double stride = reach * strides.share()[item][slot < periods ? 0 : slot / periods];
        double share =
            centre.shares()[item][slot] + stride * (mixture.ordering[slot] - made[delivery]);
        shares[slot] = share > 0 ? share : 0;
      }
    }
  }

  /**
   * A Newton step for each of a supplier's deliveries, towards where its shares just pay for it.
   */
  private void moveDeliveries(int supplier) {
    int base = supplier * periods;
    double[] paid = new double[periods];
    double[] slope = new double[periods];
    double allStrides = 0;
    for (int item : group.supplier(supplier).linksItems() ? group.members(supplier) : new int[0]) {
      int first = group.item(item).firstSlotWith(supplier);
      double stride = reach * strides.share()[item][first / periods];
      double[] from = centre.shares()[item];
      double[] ordering = mixtures[item].ordering;
      allStrides += stride;
      for (int period = 0; period < periods; period++) {
        double share =
            from[first + period] + stride * (ordering[first + period] - made[base + period]);
        paid[period] += share > 0 ? share : 0;
        slope[period] += share > 0 ? stride : 0;
      }
      entries += periods;
    }
    double count = count(supplier);
    for (int period = 0; period < periods; period++) {
      int delivery = base + period;
      if (deliveries.isFree(delivery)) {
        double least = group.minValue(delivery);
        double countPrice = countPrice(supplier, count);
        double loss =
            group.jointCost(delivery) + credit(delivery) * least + countPrice - paid[period];
        // Items that pay nothing yet will, once the delivery shrinks: half of them are counted in.
        double curvature =
            (slope[period] + allStrides) / 2
                + reach
                    * (strides.credit()[delivery] * least * least
                        + (countPrice == 0 ? 0 : strides.count()[supplier]));
        double next = within(made[delivery] - loss / curvature, 1);
        count += next - made[delivery];
        made[delivery] = next;
      }
      credits[delivery] = credit(delivery);
    }
  }
}
