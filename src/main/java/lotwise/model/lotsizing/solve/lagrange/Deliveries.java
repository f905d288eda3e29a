package lotwise.model.lotsizing.solve.lagrange;

import java.util.Arrays;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.solve.group.Group;

/**
 * What is decided about the deliveries: for each supplier and period whether there is one, there is
 * none or it is still open, and for each supplier how few and how many there may be. A delivery is
 * numbered as its supplier times the periods, plus its period.
 */
public final class Deliveries {
  private enum State {
    FREE,
    MADE,
    NOT_MADE,
    /** It costs nothing and has no minimum, so there is nothing to decide or to count. */
    GRATIS
  }

  private final State[] states;
  private final int[] fewest;
  private final int[] most;
  private final int periods;

  private Deliveries(State[] states, int[] fewest, int[] most, int periods) {
    this.states = states;
    this.fewest = fewest;
    this.most = most;
    this.periods = periods;
  }

  /** Everything undecided, but for the periods with a firm order and those that allow none. */
  public static Deliveries undecided(Group group) {
    int periods = group.periods();
    State[] states = new State[group.suppliers() * periods];
    for (int supplier = 0; supplier < group.suppliers(); supplier++) {
      SupplierTerms terms = group.supplier(supplier);
      for (int period = 0; period < periods; period++) {
        boolean gratis =
            group.weight() == 0
                || (terms.jointCost().at(period) == 0 && terms.minValue().at(period) == 0);
        states[supplier * periods + period] =
            gratis
                ? State.GRATIS
                : group.isFirm(supplier * periods + period)
                    ? State.MADE
                    : group.isOpen(supplier * periods + period) ? State.FREE : State.NOT_MADE;
      }
    }
    int[] most = new int[group.suppliers()];
    Arrays.fill(most, periods);
    return new Deliveries(states, new int[most.length], most, periods);
  }

  public Deliveries with(int delivery, boolean made) {
    State[] changed = states.clone();
    changed[delivery] = made ? State.MADE : State.NOT_MADE;
    return new Deliveries(changed, fewest, most, periods);
  }

  public Deliveries withCount(int supplier, int atLeast, int atMost) {
    Deliveries changed = new Deliveries(states, fewest.clone(), most.clone(), periods);
    changed.fewest[supplier] = Math.max(fewest[supplier], atLeast);
    changed.most[supplier] = Math.min(most[supplier], atMost);
    return changed;
  }

  public boolean isFree(int delivery) {
    return states[delivery] == State.FREE;
  }

  public boolean isMade(int delivery) {
    return states[delivery] == State.MADE;
  }

  public boolean isRuledOut(int delivery) {
    return states[delivery] == State.NOT_MADE;
  }

  public int fewest(int supplier) {
    return fewest[supplier];
  }

  public int most(int supplier) {
    return most[supplier];
  }

  /**
   * The least cost of one supplier's deliveries, at these costs by period; infinite if no count
   * fits.
   */
  double cheapest(int supplier, double[] costs) {
    double total = 0;
    int count = 0;
    double[] free = new double[periods];
    int freeCount = 0;
    for (int period = 0; period < periods; period++) {
      if (isMade(supplier * periods + period)) {
        total += costs[period];
        count++;
      } else if (isFree(supplier * periods + period)) {
        free[freeCount++] = costs[period];
      }
    }
    Arrays.sort(free, 0, freeCount);
    for (int at = 0;
        at < freeCount && count < most[supplier] && (free[at] < 0 || count < fewest[supplier]);
        at++) {
      total += free[at];
      count++;
    }
    return count < fewest[supplier] || count > most[supplier] ? Double.POSITIVE_INFINITY : total;
  }
}
