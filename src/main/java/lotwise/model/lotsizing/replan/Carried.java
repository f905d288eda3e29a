package lotwise.model.lotsizing.replan;

import lotwise.input.EarlierPlan;
import lotwise.model.Amounts;

/**
 * An order of the earlier plan that is still to be placed, in today's periods.
 *
 * @param period {@link PeriodMatch#PAST} if it should have been placed by now
 */
record Carried(EarlierPlan.Order original, int period, int arrival, double quantity) {
  Carried less(double placed) {
    return new Carried(original, period, arrival, Amounts.tidy(quantity - placed));
  }

  double value() {
    return original.value() * quantity / original.quantity();
  }
}
