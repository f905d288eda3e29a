package lotwise.model.lotsizing.solve.improve;

import java.util.Arrays;
import java.util.stream.IntStream;
import lotwise.model.Deadline;
import lotwise.model.lotsizing.solve.group.Column;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Rhythm;
import lotwise.model.lotsizing.solve.method.SearchParams;

/**
 * Plans all of a supplier's items for another pattern of deliveries. Under a minimum order value
 * the items are drawn to the short deliveries by rising credits, and transfers make up the rest.
 */
record PatternMoves(Draft draft, Penalties penalties, Deadline deadline) {
  /** What it takes to undo a move. */
  record Saved(int supplier, Column[] columns, double[] credits, double total) {}

  private Group group() {
    return draft.group();
  }

  private ItemMoves items() {
    return new ItemMoves(draft, penalties, deadline);
  }

  Saved save(int supplier) {
    Column[] columns =
        Arrays.stream(group().members(supplier)).mapToObj(draft::get).toArray(Column[]::new);
    return new Saved(supplier, columns, penalties.credits.clone(), draft.total(penalties));
  }

  /** Keeps the draft if it has become cheaper since it was saved, and else goes back. */
  boolean keepIfCheaper(Saved saved) {
    if (SearchParams.isGain(draft.total(penalties), saved.total())) {
      return true;
    }
    restore(saved);
    return false;
  }

  private void restore(Saved saved) {
    int[] members = group().members(saved.supplier());
    for (int at = 0; at < members.length; at++) {
      if (!draft.get(members[at]).equals(saved.columns()[at])) {
        draft.set(members[at], saved.columns()[at]);
      }
    }
    System.arraycopy(saved.credits(), 0, penalties.credits, 0, saved.credits().length);
  }

  /** Moves the supplier's orders to these periods, and to more where an item cannot do without. */
  void adopt(int supplier, boolean[] pattern) {
    boolean[] open = pattern.clone();
    begin(supplier, open);
    for (int item : group().members(supplier)) {
      if (!deadline.passed() && !items().replanWithin(item, supplier, open)) {
        items().replanNear(item, supplier, open);
        Arrays.stream(draft.get(item).deliveries())
            .filter(delivery -> delivery / open.length == supplier)
            .forEach(delivery -> open[delivery % open.length] = true);
      }
    }
    meetValues(supplier, open);
  }

  /** Changes to this pattern if that is cheaper. */
  boolean attempt(int supplier, boolean[] open) {
    Saved saved = save(supplier);
    boolean[] now = draft.pattern(supplier);
    boolean onlyDrops =
        !hasMinimum(supplier)
            && IntStream.range(0, open.length).noneMatch(period -> open[period] && !now[period]);
    begin(supplier, open);
    boolean possible = true;
    for (int item : group().members(supplier)) {
      boolean untouched = onlyDrops && !items().usesOthers(item, supplier, open);
      possible =
          possible
              && (untouched || (!deadline.passed() && items().replanWithin(item, supplier, open)));
    }
    // At steady credits the total is about a lower bound for the pattern, which most moves fail.
    if (!possible || draft.total(penalties) >= saved.total()) {
      penalties.strictValues = true;
      restore(saved);
      return false;
    }
    meetValues(supplier, open);
    return keepIfCheaper(saved);
  }

  private boolean hasMinimum(int supplier) {
    return !group().supplier(supplier).minValue().isZero();
  }

  /**
   * Gives each new delivery the credit of the old one nearest to it, and holds the credits steady.
   */
  private void begin(int supplier, boolean[] open) {
    if (!hasMinimum(supplier)) {
      return;
    }
    int base = supplier * open.length;
    boolean[] now = draft.pattern(supplier);
    for (int period = 0; period < open.length; period++) {
      for (int away = 1; away < open.length && open[period] && !now[period]; away++) {
        int near = period >= away && now[period - away] ? period - away : period + away;
        if (near < open.length && now[near]) {
          penalties.credits[base + period] = penalties.credits[base + near];
          break;
        }
      }
    }
    Arrays.fill(penalties.creditSlopes, base, base + open.length, 0);
    penalties.strictValues = false;
  }

  private void meetValues(int supplier, boolean[] open) {
    if (!hasMinimum(supplier)) {
      return;
    }
    steepen(supplier);
    for (int round = 0; round < SearchParams.CREDIT_ROUNDS && !deadline.passed(); round++) {
      for (int item : group().members(supplier)) {
        items().replanWithin(item, supplier, open);
      }
      tighten(supplier, SearchParams.CREDIT_STEEPENING);
    }
    penalties.strictValues = true;
    new ValueRepair(draft, penalties, supplier).run();
  }

  /** A delivery that lacks a certain share of its value earns what holding for one cycle costs. */
  void steepen(int supplier) {
    Rhythm rhythm = group().rhythm(supplier);
    for (int delivery = supplier * group().periods();
        delivery < (supplier + 1) * group().periods();
        delivery++) {
      double least = group().minValue(delivery);
      penalties.creditSlopes[delivery] =
          least > 0
              ? rhythm.holdingRate() * rhythm.cycle() / (SearchParams.TELLING_SHORTFALL * least)
              : 0;
    }
  }

  /** Takes over the credits that the supplier's deliveries now earn, and steepens them. */
  void tighten(int supplier, double factor) {
    for (int delivery = supplier * group().periods();
        delivery < (supplier + 1) * group().periods();
        delivery++) {
      if (draft.lines(delivery) > 0 && group().minValue(delivery) > 0) {
        penalties.credits[delivery] = penalties.credit(delivery, draft.missing(delivery));
      }
      penalties.creditSlopes[delivery] *= factor;
    }
  }
}
