package lotwise.model.lotsizing.solve.lagrange;

import java.util.Arrays;
import java.util.stream.IntStream;
import lotwise.model.Deadline;
import lotwise.model.lotsizing.solve.group.Column;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.method.SearchParams;

/**
 * Raises the Lagrangian bound by a proximal bundle method, after Kiwiel. Each round plans all items
 * at trial prices, which gives a true bound and one more plan for each item. The master problem
 * over the known plans then proposes the next prices, near the best ones so far.
 */
public final class ProximalBundle {
  private final Group group;
  private final Deliveries deliveries;
  private final Master master;

  private Multipliers best;
  private Multipliers trial;
  private double bound = Double.NEGATIVE_INFINITY;
  private double reach = 1;
  private int rounds;

  private ProximalBundle(Group group, Deliveries deliveries, Master master, Multipliers start) {
    this.group = group;
    this.deliveries = deliveries;
    this.master = master;

    best = start;
    trial = start;
  }

  public static ProximalBundle start(Group group) {
    Mixture[] mixtures = new Mixture[group.size()];
    Arrays.setAll(mixtures, item -> new Mixture(group.item(item).slots()));
    double[] made = new double[group.suppliers() * group.periods()];
    Arrays.setAll(
        made, delivery -> Math.min(1, 1 / group.rhythm(delivery / group.periods()).cycle()));
    Deliveries deliveries = Deliveries.undecided(group);
    return new ProximalBundle(
        group,
        deliveries,
        new Master(group, Strides.of(group), deliveries, mixtures, made),
        Multipliers.steady(group));
  }

  /** A copy for narrower deliveries, which goes on from these prices. */
  public ProximalBundle within(Deliveries narrower, Multipliers start) {
    ProximalBundle copy = new ProximalBundle(group, narrower, master.within(narrower), start);
    copy.reach = reach;
    return copy;
  }

  /** Returns false if it could not: time is up, or the deliveries allow no plan. */
  public boolean round(Deadline deadline) {
    LagrangianDual dual = LagrangianDual.at(group, trial, deliveries, deadline);
    boolean better = dual.bound() > bound;
    if (better) {
      bound = dual.bound();
      best = trial;
    }
    if (dual.plans().length == 0) {
      return false;
    }
    reach *= better ? SearchParams.REACH_GROWS : SearchParams.REACH_SHRINKS;
    reach = Math.max(1 / SearchParams.FURTHEST_REACH, Math.min(SearchParams.FURTHEST_REACH, reach));
    rounds++;
    master.learn(dual.plans());
    trial = master.solve(best, reach, SearchParams.SWEEPS);
    return true;
  }

  public double bound() {
    return bound;
  }

  public int rounds() {
    return rounds;
  }

  public Deliveries deliveries() {
    return deliveries;
  }

  /** The prices that gave the bound. */
  public Multipliers prices() {
    return best;
  }

  /** By delivery: to what part the relaxation makes it. */
  public double[] made() {
    return master.made();
  }

  public double count(int supplier) {
    return master.count(supplier);
  }

  /** The value that the relaxation orders from this supplier in all. */
  public double spend(int supplier) {
    return IntStream.range(0, group.periods())
        .mapToDouble(period -> master.value(supplier * group.periods() + period))
        .sum();
  }

  /** The item's plan with the most weight, after the first round. */
  public Column likeliest(int item) {
    return master.heaviest(item);
  }
}
