package lotwise.model.lotsizing.solve.lagrange;

import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.solve.group.Group;

/**
 * For each supplier and period: whether there is a delivery, there is none, or it is still open.
 */
public final class Deliveries {
  private static final byte FREE = 0;
  private static final byte MADE = 1;
  private static final byte NOT_MADE = 2;

  private final byte[] states;
  private final int periods;

  private Deliveries(byte[] states, int periods) {
    this.states = states;
    this.periods = periods;
  }

  /** Everything undecided, but for the periods in which nothing can be ordered. */
  public static Deliveries undecided(Group group) {
    Deliveries all =
        new Deliveries(new byte[group.members().length * group.periods()], group.periods());
    for (int supplier = 0; supplier < group.members().length; supplier++) {
      SupplierTerms terms = group.supplier(supplier);
      for (int period = 0; period < group.periods(); period++) {
        boolean possible = group.isOpen(supplier, period);
        boolean gratis =
            group.weight() == 0
                || (terms.jointCost().at(period) == 0 && terms.minValue().at(period) == 0);
        all.states[supplier * all.periods + period] =
            group.isFirm(supplier, period) ? MADE : !possible ? NOT_MADE : gratis ? MADE : FREE;
      }
    }
    return all;
  }

  public Deliveries with(int supplier, int period, boolean made) {
    byte[] changed = states.clone();
    changed[supplier * periods + period] = made ? MADE : NOT_MADE;
    return new Deliveries(changed, periods);
  }

  public boolean isFree(int supplier, int period) {
    return states[supplier * periods + period] == FREE;
  }

  public boolean isMade(int supplier, int period) {
    return states[supplier * periods + period] == MADE;
  }
}
