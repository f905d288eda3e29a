package lotwise.model.lotsizing.replan;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lotwise.input.Series;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.Supply;

/** Time fences: up to its fence, each item's orders are those of a given plan. */
final class Fences {
  private Fences() {}

  /**
   * The problem in which that plan's orders, and its periods without one, are firm before the
   * fences.
   */
  static Problem around(Problem problem, Plan kept, IntUnaryOperator fenceOf) {
    return problem.withItems(
        IntStream.range(0, problem.items().size())
            .mapToObj(at -> fenced(problem.item(at), kept.orders(at), fenceOf.applyAsInt(at)))
            .toList());
  }

  private static Sku fenced(Sku item, double[] kept, int fence) {
    if (fence == 0) {
      return item;
    }
    return new Sku(
        item.point(),
        IntStream.range(0, item.supplies().size())
            .mapToObj(
                at -> {
                  Supply supply = item.supplies().get(at);
                  return supply.withFirm(
                      Series.of(
                          item.periods(),
                          period ->
                              period < fence
                                  ? kept[item.slot(at, period)]
                                  : supply.firm().at(period)));
                })
            .toList());
  }

  /** The first period in which two rows of an item's orders differ, or the number of periods. */
  static int firstDifference(Sku item, double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .filter(slot -> one[slot] != other[slot])
        .map(item::periodOf)
        .min()
        .orElse(item.periods());
  }
}
