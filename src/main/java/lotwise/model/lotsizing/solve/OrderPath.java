package lotwise.model.lotsizing.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.model.Cores;
import lotwise.model.Deadline;
import lotwise.model.lotsizing.Plan;
import lotwise.model.lotsizing.Problem;
import lotwise.model.lotsizing.SupplierTerms;
import lotwise.model.lotsizing.rules.Needs;

/**
 * The cheapest order periods for items that pay only per delivery: a shortest path, exact.
 *
 * @param periods the periods that order, rising
 */
record OrderPath(double cost, int[] periods) {
  private static final int LONGEST_IN_PARALLEL = 1000;

  /** The summed costs between consecutive order periods, laid out as {@link Spans#addTo} says. */
  static double[][] spanCosts(int periods, Stream<Spans> items) {
    double[][] costs = new double[periods + 1][];
    Arrays.setAll(costs, row -> new double[periods + 1 - row]);
    items.forEach(
        spans -> {
          spans.addTo(costs);
          // Every path leaves the start once.
          Arrays.setAll(costs[0], next -> costs[0][next] + spans.fixedCost());
        });
    return costs;
  }

  static OrderPath shortest(double[][] spanCosts, IntToDoubleFunction orderCost) {
    int periods = spanCosts.length - 1;
    double[] cost = new double[periods + 2];
    int[] previous = new int[periods + 2];
    for (int next = 0; next <= periods; next++) {
      cost[next + 1] = Double.POSITIVE_INFINITY;
      double fixed = next < periods ? orderCost.applyAsDouble(next) : 0;
      for (int first = -1; first < next; first++) {
        double through = cost[first + 1] + spanCosts[first + 1][next - first - 1] + fixed;
        if (through < cost[next + 1]) {
          cost[next + 1] = through;
          previous[next + 1] = first;
        }
      }
    }
    int[] path =
        cost[periods + 1] == Double.POSITIVE_INFINITY
            ? new int[0]
            : IntStream.iterate(
                    previous[periods + 1], period -> period >= 0, period -> previous[period + 1])
                .sorted()
                .toArray();
    return new OrderPath(cost[periods + 1], path);
  }

  /** Solves one supplier's items exactly, if they have no order costs or terms of their own. */
  static Optional<Solution> solve(Problem problem, List<Needs> needs, Deadline deadline) {
    SupplierTerms supplier = problem.suppliers().get(0);
    if (!problem.limits().isEmpty()
        || !supplier.minValue().isZero()
        || problem.items().stream().anyMatch(item -> !item.orderCost().isZero())) {
      return Optional.empty();
    }
    int periods = problem.periods();
    int shares = needs.size() > 200 && periods <= LONGEST_IN_PARALLEL ? 8 : 1;
    // Spans are made again later rather than kept: for 100,000 items they would fill the heap.
    AtomicBoolean exact = new AtomicBoolean(true);
    List<double[][]> parts =
        Cores.map(
            shares,
            share ->
                spanCosts(
                    periods,
                    IntStream.range(0, needs.size())
                        .filter(at -> at % shares == share)
                        .mapToObj(
                            at ->
                                exact.get() && !deadline.passed() ? Spans.of(needs.get(at)) : null)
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
    OrderPath path =
        shortest(
            costs,
            period -> supplier.isClosed(period) ? Charges.CLOSED : supplier.jointCost().at(period));
    double[][] quantities = new double[needs.size()][];
    Cores.forEach(
        shares,
        share -> {
          for (int at = share; at < quantities.length; at += shares) {
            quantities[at] =
                Objects.requireNonNull(Spans.of(needs.get(at))).quantities(path.periods());
          }
        });
    return Optional.of(new Solution(new Plan(quantities), path.cost()));
  }
}
