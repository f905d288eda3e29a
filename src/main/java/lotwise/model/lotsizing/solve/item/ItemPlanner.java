package lotwise.model.lotsizing.solve.item;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.model.lotsizing.evaluate.Tolerances;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.Term;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.rules.Replay;
import lotwise.model.lotsizing.solve.method.Method;
import lotwise.model.lotsizing.solve.method.SearchParams;
import lotwise.model.lotsizing.solve.method.Work;
import org.jspecify.annotations.Nullable;

/**
 * Plans one item alone under any charges, by the quickest method that is exact for it. Where none
 * is, it gives a bound from a looser problem and a plan that keeps the terms.
 */
public final class ItemPlanner {
  /** Lag costs are bounded from below by a cost per period, unless the spans can take them. */
  public static final Method METHOD =
      ZangwillSpans.METHOD.and(
          Term.LEAD_TIME_BY_PERIOD,
          Term.MAX_STOCK,
          Term.FORECAST_ERRORS,
          Term.MIN_ORDER,
          Term.MAX_ORDER,
          Term.PRICE_BY_PERIOD,
          Term.PRICE_BREAKS,
          Term.FIRM_ORDERS,
          Term.SEVERAL_SOURCES);

  private final NetRequirements needs;
  private final Sku item;
  private final int[] slots;
  private final boolean hasFirmOrders;
  private final boolean hasBreaks;
  private final boolean stepsDiffer;
  private final boolean hasTerms;
  private final boolean peaksPriced;
  private final boolean byRays;
  private final boolean hasUpperLimits;
  private final Work work;
  private double @Nullable [] bends;
  private final @Nullable ZangwillSpans spans;
  private double @Nullable [] withTerms;
  private double @Nullable [] withBreaks;
  private double @Nullable [][] spanCosts;

  /** Charges for peak stock add levels, so it must be told whether any will come. */
  public ItemPlanner(NetRequirements needs, boolean peaksPriced, Work work) {
    this.peaksPriced = peaksPriced;
    this.work = work;
    this.needs = needs;
    this.item = needs.item();
    Set<Term> terms = Term.in(item);
    slots = needs.openSlots();
    hasFirmOrders = terms.contains(Term.FIRM_ORDERS);
    hasBreaks = terms.contains(Term.PRICE_BREAKS);
    stepsDiffer = Levels.stepsDiffer(needs);
    hasTerms =
        hasBreaks
            || stepsDiffer
            || terms.contains(Term.MIN_ORDER)
            || terms.contains(Term.MAX_ORDER);
    hasUpperLimits = terms.contains(Term.MAX_ORDER) || terms.contains(Term.MAX_STOCK);
    byRays = RayProgramme.METHOD.covers(terms) && RayProgramme.suits(needs, peaksPriced);
    spans =
        terms.contains(Term.LAG_COSTS) && needs.periods() <= SearchParams.LONGEST_WITH_SPANS
            ? ZangwillSpans.of(needs)
            : null;
  }

  /** Whether, where no limit is priced, each plan costs just what its bound says. */
  public boolean isExact() {
    if (item.point().lags().isGiven()) {
      return spans != null;
    }
    return (byRays && !hasUpperLimits && !stepsDiffer)
        || (bends().length > 0 && (!hasTerms || levelsWithTerms().length > 0));
  }

  public ItemPlan plan(Charges charges) {
    ItemPlan free = planNewOrders(charges);
    if (!hasFirmOrders || !free.exists()) {
      return free;
    }
    double[] orders = item.firmOrders();
    double cost = free.bound();
    for (int slot = 0; slot < orders.length; slot++) {
      double firm = orders[slot];
      cost +=
          firm > 0
              ? charges.perOrder[slot] + firm * charges.unitCost(slot, item.price(slot, firm))
              : 0;
      orders[slot] = firm > 0 ? firm : free.orders()[slot];
    }
    return Double.isFinite(cost) ? new ItemPlan(cost, orders) : ItemPlan.NONE;
  }

  private ItemPlan planNewOrders(Charges charges) {
    if (spans != null && charges.isPlain()) {
      work.add((long) needs.periods() * needs.periods());
      spanCosts =
          spanCosts == null
              ? WagnerWhitinPath.spanCosts(needs.periods(), Stream.of(spans))
              : spanCosts;
      WagnerWhitinPath path = WagnerWhitinPath.shortest(spanCosts, charges::fixedCost);
      return Double.isFinite(path.cost())
          ? new ItemPlan(path.cost(), spans.quantities(path.periods()))
          : ItemPlan.NONE;
    }
    ItemPlan relaxed = byRays ? RayProgramme.solve(needs, slots, charges, work) : ItemPlan.NONE;
    if (byRays && (!relaxed.exists() || keepsUpperLimits(relaxed.orders(), charges))) {
      return relaxed;
    }
    if (bends().length == 0) {
      return conformed(byRays ? relaxed : new ItemPlan(0, new double[item.slots()]), charges);
    }
    // Most terms do not bind, and without them there are far fewer levels.
    if (!byRays || !hasTerms || (!hasBreaks && !stepsDiffer)) {
      relaxed = solve(bends(), charges, LevelProgramme.Terms.NONE);
      if (!relaxed.exists() || !hasTerms || keepsTerms(relaxed.orders(), true)) {
        return relaxed;
      }
    }
    if (hasBreaks && !stepsDiffer && levelsWithBreaks().length > 0) {
      relaxed = solve(levelsWithBreaks(), charges, LevelProgramme.Terms.ALL_BUT_MINIMUM);
      if (!relaxed.exists() || keepsTerms(relaxed.orders(), false)) {
        return relaxed;
      }
    }
    double[] levels = levelsWithTerms();
    return levels.length > 0
        ? solve(levels, charges, LevelProgramme.Terms.ALL)
        : conformed(relaxed, charges);
  }

  private ItemPlan solve(double[] levels, Charges charges, LevelProgramme.Terms terms) {
    LevelProgramme programme = new LevelProgramme(needs, slots, levels, charges, terms);
    ItemPlan plan = programme.solve();
    work.add(programme.steps());
    return plan;
  }

  /** Whether a plan keeps what the rays know nothing of, and so is the cheapest that does. */
  private boolean keepsUpperLimits(double[] orders, Charges charges) {
    if (!hasUpperLimits && !stepsDiffer && !charges.isCapped()) {
      return true;
    }
    double[] levels = needs.levels(orders);
    for (int period = 0; period < levels.length; period++) {
      double peak = levels[period] - needs.net()[period] + item.point().demand().at(period);
      if (Tolerances.isBelow(needs.ceiling(period), levels[period])
          || peak > charges.mostAtPeak(period)) {
        return false;
      }
    }
    return keepsTerms(orders, false)
        && Arrays.stream(slots)
            .allMatch(slot -> orders[slot] == 0 || orders[slot] <= charges.mostOrdered[slot]);
  }

  private double[] bends() {
    bends = bends == null ? Levels.bends(needs, peaksPriced) : bends;
    return bends;
  }

  private boolean keepsTerms(double[] orders, boolean atLowestPrice) {
    for (int slot = 0; slot < orders.length; slot++) {
      double quantity = orders[slot];
      if (quantity > 0) {
        OrderRules rules = item.supplyOf(slot).rules();
        if (quantity < rules.min().at(item.periodOf(slot))
            || quantity > needs.largest()[slot]
            || (stepsDiffer && Tolerances.isOffPack(quantity, rules.step()))
            || (atLowestPrice
                && item.price(slot, quantity) > item.price(slot, Double.POSITIVE_INFINITY))) {
          return false;
        }
      }
    }
    return true;
  }

  private double[] levelsWithTerms() {
    withTerms = withTerms == null ? Levels.withTerms(needs, bends(), true) : withTerms;
    return withTerms;
  }

  private double[] levelsWithBreaks() {
    withBreaks = withBreaks == null ? Levels.withTerms(needs, bends(), false) : withBreaks;
    return withBreaks;
  }

  /**
   * Where the exact programme is too large: the relaxed plan's bound, and that plan fitted to the
   * terms.
   */
  private ItemPlan conformed(ItemPlan relaxed, Charges charges) {
    double[] reached = new double[item.slots()];
    double level = 0;
    for (int slot : slots) {
      level += relaxed.orders()[slot];
      reached[slot] = level;
    }
    // A slot that the relaxed plan does not use is left out where another supply could stand in.
    int[] open = Arrays.stream(slots).filter(charges::isOpen).toArray();
    int[] used = Arrays.stream(open).filter(slot -> relaxed.orders()[slot] > 0).toArray();
    Replay.Lots asRelaxed = (slot, until, now) -> reached[slot];
    double[] orders = new Replay(needs, item.supplies().size() > 1 ? used : open).run(asRelaxed);
    orders = needs.allow(orders) ? orders : new Replay(needs, open).run(asRelaxed);
    double[] levels = needs.levels(orders);
    boolean isShort =
        IntStream.range(0, levels.length)
            .anyMatch(period -> Tolerances.isBelow(levels[period], needs.floor()[period]));
    return isShort ? ItemPlan.NONE : new ItemPlan(relaxed.bound(), orders);
  }
}
