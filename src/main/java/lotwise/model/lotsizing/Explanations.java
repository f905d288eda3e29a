package lotwise.model.lotsizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lotwise.input.Periods;
import lotwise.model.Amounts;

/** Says of each order which periods it covers, and what set its size or date. */
final class Explanations {
  private enum Reason {
    MINIMUM("raised to the minimum order"),
    MAXIMUM("held to the maximum order"),
    PRICE_BREAK("reaches a price break"),
    PACK("rounded to whole packs"),
    ORDER_VALUE("helps reach the minimum order value"),
    CLOSED("timed around a closed period"),
    PRICE("bought before a price rise"),
    SHARED("shares a delivery"),
    LATE("being late is cheaper than ordering earlier"),
    EARLIEST("earliest possible arrival"),
    SAFETY("keeps the safety stock");

    private final String words;

    Reason(String words) {
      this.words = words;
    }
  }

  /** One order, explained. */
  record Order(int item, int period, String covers, String why) {}

  private static final double NEARLY = 0.98;

  private final Problem problem;
  private final Periods periods;
  private final Evaluation figures;

  /** The same few texts serve a million orders. */
  private final Map<Long, String> texts = new ConcurrentHashMap<>();

  Explanations(Problem problem, Periods periods, Evaluation figures) {
    this.problem = problem;
    this.periods = periods;
    this.figures = figures;
  }

  List<Order> of(int at, double[] quantities) {
    Item item = problem.items().get(at);
    double[] needed = Evaluator.stock(item, new double[quantities.length]);
    // First in, first out: an order covers the periods whose running need lies within its units.
    for (int period = 0; period < needed.length; period++) {
      needed[period] =
          Math.max(
              period > 0 ? needed[period - 1] : 0, item.safetyStock().at(period) - needed[period]);
    }
    List<Order> orders = new ArrayList<>();
    double level = 0;
    int first = 0;
    for (int period = 0; period < quantities.length; period++) {
      if (quantities[period] > 0) {
        while (first < needed.length && needed[first] <= level + Amounts.TOLERANCE) {
          first++;
        }
        level += quantities[period];
        int last = first;
        while (last < needed.length - 1
            && needed[last] < Math.min(level, needed[needed.length - 1]) - Amounts.TOLERANCE) {
          last++;
        }
        boolean exact = last < needed.length && Math.abs(needed[last] - level) <= Amounts.TOLERANCE;
        orders.add(
            new Order(
                at,
                period,
                covers(first, last),
                why(at, period, quantities[period], first, last, exact)));
      }
    }
    return orders;
  }

  private String covers(int first, int last) {
    return first == problem.periods()
        ? "stock left at the end"
        : texts.computeIfAbsent(
            -1 - ((long) first * problem.periods() + last), key -> periods.span(first, last));
  }

  private String why(int at, int period, double quantity, int first, int last, boolean exact) {
    Item item = problem.items().get(at);
    SupplierTerms supplier = problem.supplierOf(item);
    OrderRules rules = item.rules();
    int arrival = period + item.leadTime();
    int onTime = Math.max(0, Math.min(first, problem.periods() - 1) - item.leadTime());
    boolean earliest = first < arrival && arrival == problem.firstArrival(item);
    boolean closed = onTime != period && supplier.isClosed(onTime);
    double least = supplier.minValue().at(period);
    int reasons =
        flag(
                Reason.MINIMUM,
                rules.min().at(period) > rules.step() && quantity == rules.smallest(period))
            | flag(Reason.MAXIMUM, quantity == rules.largest(period))
            | flag(Reason.PRICE_BREAK, item.price(period, quantity) < item.unitCost().at(period))
            | flag(Reason.PACK, rules.pack() > 0 && rules.pack() != 1 && !exact)
            | flag(
                Reason.ORDER_VALUE,
                least > 0 && figures.spend()[item.supplier()][period] * 0.9 <= least)
            | flag(Reason.CLOSED, closed)
            | flag(
                Reason.PRICE,
                last > arrival
                    && last < problem.periods()
                    && item.unitCost().at(last - item.leadTime()) > item.unitCost().at(period))
            | flag(
                Reason.SHARED,
                supplier.jointCost().at(period) > 0 && figures.lines()[item.supplier()][period] > 1)
            | flag(
                Reason.LATE, first < arrival && !earliest && !closed && item.stockFloor(first) < 0)
            | flag(Reason.EARLIEST, earliest)
            | flag(Reason.SAFETY, item.safetyStock().at(arrival) > 0);
    int full = fullLimit(at, period, onTime);
    return texts.computeIfAbsent(
        ((full + 1L) << 20) + (last > first ? 1 << 19 : 0) + reasons,
        key -> sentence(reasons, full, last > first));
  }

  private static int flag(Reason reason, boolean holds) {
    return holds ? 1 << reason.ordinal() : 0;
  }

  /** A limit that the item uses and that is full when this order comes or was due, or -1. */
  private int fullLimit(int at, int period, int onTime) {
    for (int resource = 0; resource < problem.limits().size(); resource++) {
      Limit limit = problem.limits().get(resource);
      int shift = limit.onStock() ? problem.items().get(at).leadTime() : 0;
      for (int when : new int[] {period + shift, Math.min(problem.periods() - 1, onTime + shift)}) {
        if (!limit.uses().get(at).isNone()
            && figures.use()[resource][when] >= NEARLY * limit.amount().at(when)) {
          return resource;
        }
      }
    }
    return -1;
  }

  private String sentence(int reasons, int fullLimit, boolean severalPeriods) {
    List<String> parts = new ArrayList<>();
    if (fullLimit >= 0) {
      parts.add("the limit on " + problem.limits().get(fullLimit).name() + " is reached");
    }
    Arrays.stream(Reason.values())
        .filter(reason -> (reasons & flag(reason, true)) != 0)
        .forEach(reason -> parts.add(reason.words));
    String text =
        parts.isEmpty()
            ? severalPeriods ? "holding is cheaper than another order" : "just what is needed"
            : String.join("; ", parts);
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
