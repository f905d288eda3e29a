package lotwise.model.lotsizing.solve.improve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lotwise.model.lotsizing.solve.group.Candidate;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.group.Incumbent;
import lotwise.model.lotsizing.solve.group.Phase;
import lotwise.model.lotsizing.solve.lagrange.ProximalBundle;
import lotwise.model.lotsizing.solve.method.SearchParams;
import org.jspecify.annotations.Nullable;

/**
 * Iterated local search on the suppliers' patterns of deliveries. It drops, adds and shifts single
 * deliveries until none of that pays. Then it kicks: a window of periods takes a rounding of the
 * relaxation, is searched again, and stays only if the plan has become cheaper.
 */
public final class DeliverySearch implements Phase {
  private final Group group;
  private final ProximalBundle root;
  private final int[] suppliers;
  private final Random random = new Random(1);

  /** The deliveries around which no move has been tried since something near them changed. */
  private final BitSet untried = new BitSet();

  private @Nullable PatternMoves moves;
  private @Nullable Candidate seen;
  private int turn;

  public DeliverySearch(Group group, ProximalBundle root) {
    this.group = group;
    this.root = root;
    suppliers =
        IntStream.range(0, group.suppliers())
            .filter(supplier -> group.supplier(supplier).linksItems())
            .toArray();
  }

  @Override
  public boolean isSpent(Incumbent incumbent) {
    return suppliers.length == 0 || group.weight() == 0;
  }

  @Override
  public int patience() {
    return SearchParams.SEARCH_PATIENCE;
  }

  @Override
  public void step(Incumbent incumbent) {
    boolean first = moves == null;
    PatternMoves now =
        moves == null || !incumbent.best().equals(seen) ? startFrom(incumbent) : moves;
    moves = now;
    double before = now.draft().total(now.penalties());
    if (first && group.rows() == 0) {
      for (int supplier : suppliers) {
        PatternMoves.Saved saved = now.save(supplier);
        now.adopt(supplier, Patterns.aggregate(group, supplier));
        now.keepIfCheaper(saved);
      }
    } else {
      search(now);
    }
    if (first || SearchParams.isGain(now.draft().total(now.penalties()), before)) {
      incumbent.offer(
          new LimitRepair(now.draft().copy(), now.penalties().copy(), now.deadline()).finish());
    }
    now.penalties().tightenLimits(now.draft().use(), 1);
    seen = incumbent.best();
  }

  private PatternMoves startFrom(Incumbent incumbent) {
    Draft draft = Draft.of(group, incumbent.best().orders());
    Penalties penalties = new Penalties(group, root.prices().limitPrices());
    Arrays.setAll(
        penalties.limitSlopes, row -> SearchParams.SEARCH_STEEPNESS * penalties.limitSlopes[row]);
    PatternMoves start = new PatternMoves(draft, penalties, incumbent.deadline());
    for (int supplier : suppliers) {
      untried.set(supplier * group.periods(), (supplier + 1) * group.periods());
      if (moves != null || group.rows() > 0) {
        // Moves are judged against the pattern as these prices would have it.
        start.attempt(supplier, Patterns.withWhatIsFree(group, supplier, draft.pattern(supplier)));
      }
    }
    return start;
  }

  private void search(PatternMoves now) {
    long until =
        group.work().done()
            + group.slots() * SearchParams.SEARCH_WORK_PER_SLOT * (1 + group.limits().size());
    double[] made = root.made();
    for (int supplier : untried.isEmpty() ? new int[0] : suppliers) {
      if (now.attempt(
          supplier, Patterns.rounded(group, supplier, made, SearchParams.offset(random)))) {
        untried.set(supplier * group.periods(), (supplier + 1) * group.periods());
      }
    }
    while (group.work().done() < until && !now.deadline().passed()) {
      if (untried.isEmpty()) {
        kick(now, suppliers[turn++ % suppliers.length], made);
      } else {
        tryNext(now);
      }
    }
  }

  private void kick(PatternMoves now, int supplier, double[] made) {
    int periods = group.periods();
    int width =
        (int)
            Math.min(
                periods,
                Math.ceil(
                    Math.max(1, group.rhythm(supplier).cycle())
                        * random.nextDouble(2, SearchParams.KICKED_CYCLES)));
    int from = Math.max(0, Math.min(periods - width, random.nextInt(periods + width) - width));
    boolean[] pattern = now.draft().pattern(supplier);
    boolean[] old = pattern.clone();
    System.arraycopy(
        Patterns.rounded(group, supplier, made, SearchParams.offset(random)),
        from,
        pattern,
        from,
        width);
    if (Arrays.equals(pattern, old)) {
      // The relaxation has nothing else to offer here, so the window's deliveries move by a period.
      int shift = random.nextBoolean() ? 1 : -1;
      for (int period = from; period < from + width; period++) {
        pattern[period] = period + shift >= 0 && period + shift < periods && old[period + shift];
      }
    }
    PatternMoves.Saved saved = now.save(supplier);
    now.adopt(supplier, Patterns.withWhatIsFree(group, supplier, pattern));
    untried.set(supplier * periods + from, supplier * periods + from + width);
    while (!untried.isEmpty() && !now.deadline().passed()) {
      tryNext(now);
    }
    now.keepIfCheaper(saved);
  }

  private void tryNext(PatternMoves now) {
    int delivery = untried.nextSetBit(0);
    untried.clear(delivery);
    int periods = group.periods();
    int supplier = delivery / periods;
    int period = delivery % periods;
    boolean[] pattern = now.draft().pattern(supplier);
    for (boolean[] other : neighbours(now.draft(), supplier, period, pattern)) {
      if (now.attempt(supplier, Patterns.withWhatIsFree(group, supplier, other))) {
        int near = (int) Math.ceil(group.rhythm(supplier).cycle()) + 1;
        untried.set(
            delivery - Math.min(period, near), delivery + Math.min(periods - period, near + 1));
        return;
      }
    }
  }

  /** The pattern with this period's delivery shifted or dropped, or with one added. */
  private List<boolean[]> neighbours(Draft draft, int supplier, int period, boolean[] pattern) {
    int base = supplier * pattern.length;
    if (!group.isOpen(base + period) || group.isFirm(base + period)) {
      return List.of();
    }
    boolean[] toggled = pattern.clone();
    toggled[period] = !pattern[period];
    if (!pattern[period]) {
      double spare =
          IntStream.range(0, pattern.length)
              .filter(other -> pattern[other])
              .mapToDouble(other -> -draft.missing(base + other))
              .sum();
      return spare >= SearchParams.NEARLY_AFFORDABLE * group.minValue(base + period)
          ? List.of(toggled)
          : List.of();
    }
    List<boolean[]> others = new ArrayList<>();
    for (int direction = -1; direction <= 1; direction += 2) {
      int to = period + direction;
      while (to >= 0 && to < pattern.length && !group.isOpen(base + to)) {
        to += direction;
      }
      if (to >= 0 && to < pattern.length && !pattern[to]) {
        others.add(toggled.clone());
        others.get(others.size() - 1)[to] = true;
      }
    }
    others.add(toggled);
    return others;
  }
}
