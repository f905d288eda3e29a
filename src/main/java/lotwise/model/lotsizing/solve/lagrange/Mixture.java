package lotwise.model.lotsizing.solve.lagrange;

import java.util.Arrays;
import java.util.stream.IntStream;
import lotwise.model.lotsizing.solve.group.Column;

/**
 * The plans of one item that a relaxation knows, and the weights, summing to 1, in which it mixes
 * them.
 */
final class Mixture {
  private static final int FIRST_CAPACITY = 4;

  Column[] columns = new Column[FIRST_CAPACITY];
  double[] weights = new double[FIRST_CAPACITY];
  int size;

  /** By slot: the weight of the plans that order in it. */
  final double[] ordering;

  /** By plan: for how many rounds it has had no weight. */
  private int[] idle = new int[FIRST_CAPACITY];

  Mixture(int slots) {
    ordering = new double[slots];
  }

  boolean has(double[] orders) {
    for (int at = 0; at < size; at++) {
      if (columns[at].is(orders)) {
        idle[at] = 0;
        return true;
      }
    }
    return false;
  }

  void add(Column column, double weight) {
    if (size == columns.length) {
      columns = Arrays.copyOf(columns, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
      idle = Arrays.copyOf(idle, 2 * size);
    }
    columns[size] = column;
    idle[size] = 0;
    weights[size] = 0;
    addWeight(size++, weight);
  }

  void addWeight(int at, double more) {
    weights[at] += more;
    for (int slot : columns[at].slots()) {
      ordering[slot] += more;
    }
  }

  /** Forgets the plans that have been of no use for that many rounds. */
  void forget(int rounds) {
    int kept = 0;
    for (int at = 0; at < size; at++) {
      int since = weights[at] > 0 ? 0 : idle[at] + 1;
      if (since <= rounds) {
        columns[kept] = columns[at];
        weights[kept] = weights[at];
        idle[kept++] = since;
      }
    }
    Arrays.fill(columns, kept, size, null);
    size = kept;
  }

  /**
   * A copy without the plans that use a delivery that is ruled out. It is empty if they had all
   * weight.
   */
  Mixture within(Deliveries deliveries) {
    Mixture copy = new Mixture(ordering.length);
    int[] allowed =
        IntStream.range(0, size)
            .filter(at -> Arrays.stream(columns[at].deliveries()).noneMatch(deliveries::isRuledOut))
            .toArray();
    double total = Arrays.stream(allowed).mapToDouble(at -> weights[at]).sum();
    for (int at = 0; at < allowed.length && total > 0; at++) {
      copy.add(columns[allowed[at]], weights[allowed[at]] / total);
    }
    return copy;
  }

  Column heaviest() {
    int best = 0;
    for (int at = 1; at < size; at++) {
      best = weights[at] > weights[best] ? at : best;
    }
    return columns[best];
  }
}
