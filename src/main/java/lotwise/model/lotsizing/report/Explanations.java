package lotwise.model.lotsizing.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import lotwise.input.Periods;
import lotwise.model.Amounts;
import lotwise.model.Cores;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.ItemEvaluator;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.Supply;

/** Lists a plan's orders, and says of each which periods it covers and why it is as it is. */
public final class Explanations {
  /** A limit is tight from this share of it on. */
  private static final double TIGHT = 0.98;

  private static final int NO_LIMIT = -1;
  private static final int REASONS = Reason.values().length;

  private final Problem problem;
  private final Periods periods;
  private final Evaluation figures;

  // The same few texts serve a million orders.
  private final Map<Integer, String> spans = new ConcurrentHashMap<>();
  private final Map<Long, String> sentences = new ConcurrentHashMap<>();

  private Explanations(Problem problem, Periods periods, Evaluation figures) {
    this.problem = problem;
    this.periods = periods;
    this.figures = figures;
  }

  /** All orders, by item and then by arrival. */
  public static List<OrderLine> of(
      Problem problem, Plan plan, Evaluation figures, Periods periods) {
    Explanations explanations = new Explanations(problem, periods, figures);
    List<OrderLine> lines = new ArrayList<>();
    Cores.map(plan.items(), at -> explanations.of(at, plan.orders(at))).forEach(lines::addAll);
    return lines;
  }

  private List<OrderLine> of(int at, double[] orders) {
    Sku item = problem.item(at);
    double[] needed = ItemEvaluator.stock(item, new double[orders.length]);
    // First in, first out: an order covers the periods whose running need lies within its units.
    for (int period = 0; period < needed.length; period++) {
      needed[period] =
          Math.max(
              period > 0 ? needed[period - 1] : 0,
              item.point().safetyStock().at(period) - needed[period]);
    }
    List<OrderLine> lines = new ArrayList<>();
    double level = 0;
    int first = 0;
    for (int slot : item.byArrival(orders)) {
      while (first < needed.length && needed[first] <= level + Amounts.TOLERANCE) {
        first++;
      }
      level += orders[slot];
      int last = first;
      while (last < needed.length - 1
          && needed[last] < Math.min(level, needed[needed.length - 1]) - Amounts.TOLERANCE) {
        last++;
      }
      Set<Reason> reasons =
          new Reasons(problem, figures, item, orders, slot, needed, level, first, last).find();
      int tight = reasons.contains(Reason.FIRM) ? NO_LIMIT : tightLimit(at, slot, first);
      lines.add(
          new OrderLine(
              at,
              item.supplyOf(slot),
              item.periodOf(slot),
              orders[slot],
              item.arrivalOf(slot) < needed.length ? covers(first, last) : "after the plan",
              sentences.computeIfAbsent(key(reasons, tight), key -> sentence(reasons, tight))));
    }
    return lines;
  }

  private String covers(int first, int last) {
    return first == problem.periods()
        ? "stock left at the end"
        : spans.computeIfAbsent(first * problem.periods() + last, key -> periods.span(first, last));
  }

  /** A limit that the item uses and that is tight when this order comes or was due. */
  private int tightLimit(int at, int slot, int firstServed) {
    Sku item = problem.item(at);
    Supply supply = item.supplyOf(slot);
    int end = problem.periods() - 1;
    for (int resource = 0; resource < problem.limits().size(); resource++) {
      Limit limit = problem.limits().get(resource);
      for (int placed :
          new int[] {item.periodOf(slot), Reasons.inTimeFor(supply, Math.min(end, firstServed))}) {
        int when = limit.onStock() ? Math.min(end, supply.arrival(placed)) : placed;
        if (!limit.uses().get(at).isNone()
            && figures.use()[resource][when] >= TIGHT * limit.amount().at(when)) {
          return resource;
        }
      }
    }
    return NO_LIMIT;
  }

  /** A bit for each reason, below the limit's number. */
  private static long key(Set<Reason> reasons, int tightLimit) {
    long key = (tightLimit + 1L) << REASONS;
    for (Reason reason : reasons) {
      key |= 1L << reason.ordinal();
    }
    return key;
  }

  private String sentence(Set<Reason> reasons, int tightLimit) {
    List<String> parts = new ArrayList<>();
    if (tightLimit != NO_LIMIT) {
      parts.add("the limit on " + problem.limits().get(tightLimit).name() + " is tight");
    }
    reasons.stream()
        .filter(reason -> reason != Reason.FOUND || (parts.isEmpty() && reasons.size() == 1))
        .forEach(reason -> parts.add(reason.words()));
    String text = String.join("; ", parts);
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
