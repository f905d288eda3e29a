package lotwise.model.eoq;

import java.util.List;
import java.util.stream.IntStream;
import lotwise.model.Textbook;

/**
 * The like-for-like rule: every textbook lot scaled by one factor, until the limits fit, and then
 * rounded to a lot that the supplier accepts.
 */
final class ScaledTextbook {
  private ScaledTextbook() {}

  static List<Policy> policies(Problem problem) {
    Evaluation plain = Evaluation.of(problem, scaled(problem, 1));
    double least = 0;
    double most = Double.POSITIVE_INFINITY;
    for (int resource = 0; resource < plain.use().length; resource++) {
      Limit limit = problem.limits().get(resource);
      // What is used per unit ordered does not change with the lots.
      double fixed =
          IntStream.range(0, plain.items().size())
              .mapToDouble(
                  at ->
                      limit.use(
                          at,
                          plain.items().get(at).price(),
                          problem.items().get(at).demand(),
                          0,
                          0))
              .sum();
      if (limit.onStock() && plain.use()[resource] > 0 && limit.amount() > 0) {
        most = Math.min(most, limit.amount() / plain.use()[resource]);
      } else if (!limit.onStock()
          && limit.amount() > fixed
          && Double.isFinite(plain.use()[resource])) {
        least = Math.max(least, (plain.use()[resource] - fixed) / (limit.amount() - fixed));
      }
    }
    return scaled(problem, Math.min(most, Math.max(least, 1)));
  }

  private static List<Policy> scaled(Problem problem, double factor) {
    return IntStream.range(0, problem.items().size())
        .mapToObj(
            at -> {
              Item item = problem.items().get(at);
              Textbook eoq = item.textbook();
              if (eoq.peakBacklog() == Double.POSITIVE_INFINITY) {
                double largest = item.lots().largest();
                return new Policy(largest, item.stockedShare() * largest);
              }
              // With a production rate the textbook's lot is the EPQ. Free holding is limited by
              // space alone.
              double wanted =
                  factor
                      * (Double.isFinite(eoq.lot())
                          ? eoq.lot() / Math.sqrt(item.stockedShare())
                          : Region.all(problem, at).mostPeak());
              double lot =
                  item.demand() == 0
                      ? 0
                      : factor < 1
                          ? item.lots().down(wanted)
                          : factor > 1 ? item.lots().up(wanted) : item.lots().nearest(wanted);
              return new Policy(
                  lot,
                  eoq.peakBacklog() > 0
                      ? item.stockedShare() * lot * eoq.peakBacklog() / eoq.lot()
                      : 0);
            })
        .toList();
  }
}
