package lotwise.model.makeorbuy.milp;

import java.util.function.IntFunction;
import lotwise.mip.LinearModel;
import lotwise.mip.Sum;
import lotwise.model.makeorbuy.problem.Limit;
import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.problem.Slot;
import lotwise.model.makeorbuy.ways.Way;
import org.jspecify.annotations.Nullable;

/**
 * One item's amounts in one period, as sums over a linear model's variables.
 *
 * @param start of the run; 0 without one
 */
record SlotSums(Sum stock, Sum made, Sum backlog, Sum endShort, Sum peak, Sum start, Sum orders) {
  static SlotSums empty() {
    return new SlotSums(
        new Sum(), new Sum(), new Sum(), new Sum(), new Sum(), new Sum(), new Sum());
  }

  Sum end(Slot slot) {
    return new Sum().plus(start, 1).plus(made, 1 / slot.rate());
  }

  Way wayIn(double[] solution, Slot slot, int machine) {
    return slot.isActive()
        ? Way.cleaned(
            slot,
            stock.valueIn(solution),
            machine,
            backlog.valueIn(solution),
            endShort.valueIn(solution))
        : Way.idle(slot);
  }

  /**
   * Adds one period's limits.
   *
   * @param bought by item, with the backlog that the purchase fills
   * @param penalty for passing a limit by its usual size; infinite to forbid that
   */
  static void addLimits(
      LinearModel model,
      Problem problem,
      int period,
      IntFunction<SlotSums> sums,
      IntFunction<Sum> bought,
      double penalty) {
    for (Limit limit : problem.limits()) {
      if (Double.isFinite(limit.amount().at(period))) {
        Sum use =
            Sum.of(Double.isFinite(penalty) ? model.nonNegative(penalty / limit.scale()) : -1, -1);
        for (int item = 0; item < problem.items(); item++) {
          Limit.Use each = limit.uses()[item][period];
          SlotSums own = sums.apply(item);
          use.plus(own.peak(), each.perPeak())
              .plus(bought.apply(item), each.perBought())
              .plus(own.made(), each.perMade())
              .plus(own.orders(), each.perOrder());
        }
        model.atMost(use, limit.amount().at(period));
      }
    }
  }

  /** What is bought in this period. */
  Sum bought(Slot slot, @Nullable SlotSums before) {
    return new Sum()
        .plus(stock, 1)
        .plusConstant(slot.owed() - slot.opening())
        .plus(before == null ? new Sum() : before.endShort(), 1);
  }
}
