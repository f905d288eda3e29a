package lotwise.model.lotsizing.solve.path;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.model.Cores;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.Term;
import lotwise.model.lotsizing.rules.NetRequirements;
import lotwise.model.lotsizing.solve.item.WagnerWhitinPath;
import lotwise.model.lotsizing.solve.item.ZangwillSpans;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.model.lotsizing.solve.method.SearchParams;

/** What a group's items cost in all from each delivery to each later one. */
final class GroupSpans {
  private final List<NetRequirements> needs;
  private final int periods;
  private final Budget budget;
  private final Kind[] kinds;
  private final double[][] plain;
  private final double[][] all;

  /** What the spans say of an item: its cost, a bound on it, or nothing. */
  enum Kind {
    PLAIN,
    BOUNDED,
    ODD
  }

  /** Sums the spans. They are incomplete if the budget has stopped meanwhile. */
  GroupSpans(List<NetRequirements> needs, int periods, Budget budget) {
    this.needs = needs;
    this.periods = periods;
    this.budget = budget;
    kinds = new Kind[needs.size()];
    int shares =
        needs.size() > SearchParams.PATH_SHARES && periods <= SearchParams.LONGEST_IN_PARALLEL
            ? SearchParams.PATH_SHARES
            : 1;
    plain =
        sum(
            shares,
            share ->
                WagnerWhitinPath.spanCosts(
                    periods,
                    itemsOf(share, shares).mapToObj(this::classify).flatMap(Optional::stream)));
    all = Arrays.stream(plain).map(double[]::clone).toArray(double[][]::new);
    if (Arrays.asList(kinds).contains(Kind.BOUNDED)) {
      add(sum(shares, share -> boundedSpans(itemsOf(share, shares))), all);
    }
  }

  Kind kind(int item) {
    return kinds[item];
  }

  /** The plain items' cost between two deliveries. The first may be -1, the start. */
  double ofPlain(int from, int to) {
    return plain[from + 1][to - from - 1];
  }

  /** The same with the bounded items' bounds. */
  double ofAll(int from, int to) {
    return all[from + 1][to - from - 1];
  }

  private IntStream itemsOf(int share, int shares) {
    return IntStream.iterate(
        share, at -> at < kinds.length && !budget.isStopped(), at -> at + shares);
  }

  private Optional<ZangwillSpans> classify(int at) {
    Sku item = needs.get(at).item();
    ZangwillSpans own =
        item.supplies().get(0).orderCost().isZero() ? ZangwillSpans.of(needs.get(at)) : null;
    boolean bounded =
        own == null
            && periods <= SearchParams.LONGEST_WITH_SPANS
            && SpanBound.METHOD.covers(Term.in(item));
    kinds[at] = own != null ? Kind.PLAIN : bounded ? Kind.BOUNDED : Kind.ODD;
    return Optional.ofNullable(own);
  }

  private double[][] boundedSpans(IntStream items) {
    double[][] costs = WagnerWhitinPath.spanCosts(periods, Stream.empty());
    items
        .filter(at -> kinds[at] == Kind.BOUNDED)
        .forEach(at -> SpanBound.addTo(needs.get(at), costs));
    return costs;
  }

  private static double[][] sum(int shares, IntFunction<double[][]> tableOf) {
    List<double[][]> parts = Cores.map(shares, tableOf);
    parts.subList(1, shares).forEach(part -> add(part, parts.get(0)));
    return parts.get(0);
  }

  private static void add(double[][] part, double[][] sum) {
    for (int row = 0; row < part.length; row++) {
      for (int column = 0; column < part[row].length; column++) {
        sum[row][column] += part[row][column];
      }
    }
  }
}
