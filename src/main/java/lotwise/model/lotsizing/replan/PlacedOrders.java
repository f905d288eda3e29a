package lotwise.model.lotsizing.replan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.evaluate.Tolerances;

/**
 * Takes off one item's earlier orders those that have since become open orders. Nothing names them,
 * and the supplier may have confirmed another date or quantity, so the surest matches are made
 * first.
 */
final class PlacedOrders {
  /** How many periods off its planned arrival an open order may be, and still be that order. */
  private static final int NEAR = 2;

  /** What is due in one of today's periods. */
  record Open(int arrival, double quantity) {}

  private final List<Carried> planned;
  private final List<Open> unexplained;

  private PlacedOrders(List<Carried> planned, List<Open> open) {
    this.planned = new ArrayList<>(planned);
    this.unexplained = new ArrayList<>(open);
  }

  /**
   * The planned orders that remain.
   *
   * @param known the open orders that the earlier plan counted already
   */
  static List<Carried> takenOff(List<Carried> planned, List<Open> known, List<Open> open) {
    PlacedOrders match = new PlacedOrders(planned, open);
    List<Open> moved = new ArrayList<>(known);
    moved.removeIf(match::explainsExactly);
    match.unexplained.removeIf(
        order -> match.takeWhole(order, each -> each.arrival() == order.arrival()));
    moved.removeIf(match::explainsByQuantity);
    moved.forEach(match::explainsByDate);
    match.unexplained.removeIf(
        order -> match.takeWhole(order, each -> each.period() <= 0 || isNear(each, order)));
    match.unexplained.forEach(match::takeParts);
    return match.planned;
  }

  private static boolean isNear(Carried planned, Open order) {
    return Math.abs(planned.arrival() - order.arrival()) <= NEAR;
  }

  private static boolean same(double one, double other) {
    return !Tolerances.isBelow(one, other) && !Tolerances.isBelow(other, one);
  }

  private boolean explainsExactly(Open known) {
    return explains(
        order -> order.arrival() == known.arrival() && same(order.quantity(), known.quantity()));
  }

  /** A known order that is late, or was given another date. One that was due has usually come. */
  private boolean explainsByQuantity(Open known) {
    return explains(
        order ->
            same(order.quantity(), known.quantity())
                && (known.arrival() >= 0 || order.arrival() == 0));
  }

  private boolean explains(Predicate<Open> fits) {
    return unexplained.stream().filter(fits).findFirst().map(unexplained::remove).orElse(false);
  }

  /** A known order that was partly delivered, or now shares its line with a new one. */
  private void explainsByDate(Open known) {
    double left = known.quantity();
    for (int at = 0; at < unexplained.size(); at++) {
      Open order = unexplained.get(at);
      if (order.arrival() == known.arrival()) {
        double part = Math.min(left, order.quantity());
        unexplained.set(at, new Open(order.arrival(), order.quantity() - part));
        left -= part;
      }
    }
  }

  private boolean takeWhole(Open order, Predicate<Carried> fits) {
    return nearest(order, fits.and(each -> same(each.quantity(), order.quantity())))
        .map(planned::remove)
        .orElse(false);
  }

  /** What is left over from rounding an order up takes no bite out of the next one. */
  private void takeParts(Open order) {
    double left = order.quantity();
    Optional<Carried> next = nearest(order, each -> isNear(each, order));
    while (next.isPresent() && left > Amounts.TOLERANCE) {
      Carried taken = next.get();
      planned.remove(taken);
      if (Tolerances.isBelow(/* quantity= */ left, /* least= */ taken.quantity())) {
        planned.add(taken.less(left));
      }
      left -= taken.quantity();
      double rest = left;
      next =
          nearest(
              order,
              each -> !Tolerances.isBelow(/* quantity= */ rest, /* least= */ each.quantity()));
    }
  }

  private Optional<Carried> nearest(Open order, Predicate<Carried> fits) {
    return planned.stream()
        .filter(fits)
        .min(
            Comparator.comparingInt((Carried each) -> Math.abs(each.arrival() - order.arrival()))
                .thenComparingInt(Carried::period));
  }
}
