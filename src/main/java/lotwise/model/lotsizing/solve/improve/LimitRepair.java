package lotwise.model.lotsizing.solve.improve;

import java.util.List;
import java.util.stream.IntStream;
import lotwise.model.Deadline;
import lotwise.model.lotsizing.rules.TopUp;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.method.SearchParams;

/** Presses a draft under the limits by ever steeper prices, and then uses the room that is left. */
record LimitRepair(Draft draft, Penalties penalties, Deadline deadline) {
  /** The orders, which keep all rules if it has succeeded. */
  double[][] finish() {
    Group group = draft.group();
    if (group.rows() > 0) {
      press();
    }
    if (IntStream.range(0, group.deliveries()).noneMatch(draft::isShort)) {
      return polish();
    }
    double[][] orders = draft.orders();
    for (int supplier = 0; supplier < group.suppliers(); supplier++) {
      TopUp.meet(group.problem(), supplier, group.members(supplier), group.needs(), orders);
    }
    return new LimitRepair(Draft.of(group, orders), penalties, deadline).polish();
  }

  private void press() {
    ItemMoves items = new ItemMoves(draft, penalties, deadline);
    PatternMoves patterns = new PatternMoves(draft, penalties, deadline);
    int suppliers = draft.group().suppliers();
    IntStream.range(0, suppliers).forEach(patterns::steepen);
    for (int round = 0; round < SearchParams.PRESS_ROUNDS && !deadline.passed(); round++) {
      boolean gentle = round < SearchParams.GENTLE_ROUNDS;
      if (!gentle && draft.keepsLimits()) {
        return;
      }
      penalties.strictValues = false;
      items.sweep(ItemMoves.Manner.PRICED);
      IntStream.range(0, suppliers)
          .forEach(supplier -> patterns.tighten(supplier, SearchParams.LIMIT_STEEPENING));
      penalties.tightenLimits(draft.use(), SearchParams.LIMIT_STEEPENING);
      penalties.strictValues = true;
      if (round + 1 >= SearchParams.GENTLE_ROUNDS) {
        IntStream.range(0, suppliers)
            .forEach(supplier -> new ValueRepair(draft, penalties, supplier).run());
      }
      if (!gentle && !draft.keepsLimits()) {
        items.sweep(new ItemMoves.Manner(true, 1));
      }
    }
  }

  /** Improves single items at falling prices, without ever breaking a rule. */
  double[][] polish() {
    Group group = draft.group();
    ItemMoves items = new ItemMoves(draft, penalties, deadline);
    penalties.strictValues = true;
    penalties.strictLimits = draft.keepsLimits();
    boolean limited = group.rows() > 0;
    for (double share : limited ? SearchParams.POLISH_SHARES : List.of(0.0)) {
      ItemMoves.Manner manner = new ItemMoves.Manner(limited, share);
      if (penalties.strictLimits && items.sweep(manner) && limited) {
        items.sweep(manner);
      }
    }
    penalties.strictLimits = false;
    return draft.orders();
  }
}
