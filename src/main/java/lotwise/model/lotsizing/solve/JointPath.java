package lotwise.model.lotsizing.solve;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import lotwise.model.Cores;
import lotwise.model.Deadline;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.SupplierTerms;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.item.WagnerWhitinPath;
import lotwise.model.lotsizing.solve.item.ZangwillSpans;
import lotwise.model.lotsizing.solve.method.Solution;

final class JointPath {
  private static final int LONGEST_IN_PARALLEL = 1000;

  private JointPath() {}

  /** Solves one supplier's items exactly, if they have no order costs or terms of their own. */
  static Optional<Solution> solve(Problem problem, List<NetRequirements> needs, Deadline deadline) {
    SupplierTerms supplier = problem.suppliers().get(0);
    if (!problem.limits().isEmpty()
        || !supplier.minValue().isZero()
        || problem.items().stream()
            .anyMatch(
                item ->
                    item.supplies().size() > 1 || !item.supplies().get(0).orderCost().isZero())) {
      return Optional.empty();
    }
    int periods = problem.periods();
    int shares = needs.size() > 200 && periods <= LONGEST_IN_PARALLEL ? 8 : 1;
    // ZangwillSpans are made again later rather than kept: for 100,000 items they would fill the
    // heap.
    AtomicBoolean exact = new AtomicBoolean(true);
    List<double[][]> parts =
        Cores.map(
            shares,
            share ->
                WagnerWhitinPath.spanCosts(
                    periods,
                    IntStream.range(0, needs.size())
                        .filter(at -> at % shares == share)
                        .mapToObj(
                            at ->
                                exact.get() && !deadline.passed()
                                    ? ZangwillSpans.of(needs.get(at))
                                    : null)
                        .filter(
                            spans -> exact.compareAndSet(true, spans != null) && spans != null)));
    if (!exact.get()) {
      return Optional.empty();
    }
    double[][] costs = parts.get(0);
    for (double[][] part : parts.subList(1, shares)) {
      for (int row = 0; row <= periods; row++) {
        for (int column = 0; column < costs[row].length; column++) {
          costs[row][column] += part[row][column];
        }
      }
    }
    WagnerWhitinPath path =
        WagnerWhitinPath.shortest(
            costs,
            period ->
                supplier.isClosed(period)
                    ? Double.POSITIVE_INFINITY
                    : supplier.jointCost().at(period));
    double[][] quantities = new double[needs.size()][];
    Cores.forEach(
        shares,
        share -> {
          for (int at = share; at < quantities.length; at += shares) {
            quantities[at] =
                Objects.requireNonNull(ZangwillSpans.of(needs.get(at))).quantities(path.periods());
          }
        });
    return Optional.of(new Solution(Plan.of(quantities), path.cost()));
  }
}
