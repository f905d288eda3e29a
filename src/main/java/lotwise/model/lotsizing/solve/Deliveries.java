package lotwise.model.lotsizing.solve;

import java.util.Arrays;
import lotwise.model.lotsizing.SupplierTerms;

/**
 * For each supplier and period: whether there is a delivery, there is none, or it is still open.
 */
final class Deliveries {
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
  static Deliveries undecided(Group group) {
    Deliveries all =
        new Deliveries(new byte[group.members().length * group.periods()], group.periods());
    for (int supplier = 0; supplier < group.members().length; supplier++) {
      SupplierTerms terms = group.supplier(supplier);
      for (int period = 0; period < group.periods(); period++) {
        int now = period;
        boolean possible =
            Arrays.stream(group.members()[supplier])
                .anyMatch(item -> group.needs().get(item).largest()[now] > 0);
        boolean gratis =
            group.weight() == 0
                || (terms.jointCost().at(period) == 0 && terms.minValue().at(period) == 0);
        all.states[supplier * all.periods + period] = !possible ? NOT_MADE : gratis ? MADE : FREE;
      }
    }
    return all;
  }

  Deliveries with(int supplier, int period, boolean made) {
    byte[] changed = states.clone();
    changed[supplier * periods + period] = made ? MADE : NOT_MADE;
    return new Deliveries(changed, periods);
  }

  boolean isFree(int supplier, int period) {
    return states[supplier * periods + period] == FREE;
  }

  boolean isMade(int supplier, int period) {
    return states[supplier * periods + period] == MADE;
  }
}
