package lotwise.model.lotsizing.problem;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The decisions: what is ordered of each item, in each of its {@link Sku slots}. */
public final class Plan {
  private final double[][] orders;

  private Plan(double[][] orders) {
    this.orders = orders;
  }

  /** From a row for each item, by slot. */
  public static Plan of(double[]... orders) {
    return of(orders.length, item -> orders[item]);
  }

  public static Plan of(int items, IntFunction<double[]> ordersOf) {
    double[][] orders = new double[items][];
    Arrays.setAll(orders, item -> ordersOf.apply(item).clone());
    return new Plan(orders);
  }

  public int items() {
    return orders.length;
  }

  public double quantity(int item, int slot) {
    return orders[item][slot];
  }

  /** A copy of one item's orders, by slot. */
  public double[] orders(int item) {
    return orders[item].clone();
  }

  /** A copy of all orders, by item and slot. */
  public double[][] orders() {
    return Arrays.stream(orders).map(double[]::clone).toArray(double[][]::new);
  }

  /** The plan of some items alone. */
  public Plan restrictedTo(int[] chosen) {
    return new Plan(Arrays.stream(chosen).mapToObj(item -> orders[item]).toArray(double[][]::new));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plan plan && Arrays.deepEquals(orders, plan.orders);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(orders);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(orders);
  }
}
