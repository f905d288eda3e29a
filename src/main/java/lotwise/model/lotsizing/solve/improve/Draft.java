package lotwise.model.lotsizing.solve.improve;

import java.util.Arrays;
import java.util.stream.IntStream;
import lotwise.model.Amounts;
import lotwise.model.CapacityUse;
import lotwise.model.lotsizing.solve.group.Column;
import lotwise.model.lotsizing.solve.group.Group;
import lotwise.model.lotsizing.solve.method.SearchParams;

/** A plan that is being improved, with running totals of all that its items share. */
final class Draft {
  private final Group group;
  private final Column[] columns;
  private final double[] use;
  private final int[] lines;
  private final double[] spend;
  private double itemCosts;

  Draft(Group group, Column[] columns) {
    this.group = group;
    this.columns = columns.clone();
    use = new double[group.rows()];
    lines = new int[group.deliveries()];
    spend = new double[lines.length];
    for (Column column : columns) {
      count(column, 1);
    }
  }

  static Draft of(Group group, double[][] orders) {
    Column[] columns = new Column[orders.length];
    Arrays.setAll(columns, item -> Column.of(group, item, orders[item]));
    return new Draft(group, columns);
  }

  // Half the evaluator's tolerance, which leaves room for the drift of running totals.
  static boolean isMissing(double missing) {
    return missing > Amounts.TOLERANCE / 2;
  }

  static boolean passes(double use, double amount) {
    return CapacityUse.passes(use + Amounts.TOLERANCE / 2, amount);
  }

  Group group() {
    return group;
  }

  Draft copy() {
    return new Draft(group, columns);
  }

  Column get(int item) {
    return columns[item];
  }

  double[] orders(int item) {
    return columns[item].orders(group.item(item).slots());
  }

  double[][] orders() {
    return IntStream.range(0, columns.length).mapToObj(this::orders).toArray(double[][]::new);
  }

  void set(int item, Column column) {
    count(columns[item], -1);
    columns[item] = column;
    count(column, 1);
  }

  private void count(Column column, int sign) {
    itemCosts += sign * column.cost();
    for (int at = 0; at < column.slots().length; at++) {
      lines[column.deliveries()[at]] += sign;
      spend[column.deliveries()[at]] += sign * column.values()[at];
    }
    for (int row = 0; row < use.length; row++) {
      use[row] += sign * column.use()[row];
    }
  }

  /** By row; not to be changed. */
  double[] use() {
    return use;
  }

  int lines(int delivery) {
    return lines[delivery];
  }

  /** By period: whether anything is ordered from this supplier. */
  boolean[] pattern(int supplier) {
    boolean[] made = new boolean[group.periods()];
    for (int period = 0; period < made.length; period++) {
      made[period] = lines[supplier * made.length + period] > 0;
    }
    return made;
  }

  /** How far a delivery's value is below its minimum; negative if above. */
  double missing(int delivery) {
    return group.minValue(delivery) - spend[delivery];
  }

  boolean isShort(int delivery) {
    return lines[delivery] > 0 && isMissing(missing(delivery));
  }

  boolean keepsLimits() {
    return IntStream.range(0, use.length)
        .noneMatch(
            row ->
                Double.isInfinite(group.overuseCost(row)) && passes(use[row], group.amount(row)));
  }

  /** All costs and penalties. */
  double total(Penalties penalties) {
    double total = itemCosts + limitCosts(penalties);
    for (int delivery = 0; delivery < lines.length; delivery++) {
      total += deliveryCost(delivery, penalties);
    }
    group.work().add(lines.length);
    return total;
  }

  double limitCosts(Penalties penalties) {
    double cost = 0;
    for (int row = 0; row < use.length; row++) {
      cost += penalties.limitCost(row, use[row]);
    }
    return cost;
  }

  private double deliveryCost(int delivery, Penalties penalties) {
    return lines[delivery] == 0
        ? 0
        : group.jointCost(delivery)
            + (group.minValue(delivery) > 0 ? penalties.valueCost(delivery, missing(delivery)) : 0);
  }

  /** Gives the item this plan if that lowers the total. */
  boolean setIfCheaper(int item, Column column, Penalties penalties) {
    Column old = columns[item];
    double before = old.cost() + sharedCosts(old, column, penalties);
    set(item, column);
    if (SearchParams.isGain(column.cost() + sharedCosts(old, column, penalties), before)) {
      return true;
    }
    set(item, old);
    return false;
  }

  /** Those of the limits, and of the deliveries that either plan uses. */
  private double sharedCosts(Column one, Column other, Penalties penalties) {
    double cost = limitCosts(penalties);
    for (int delivery : one.deliveries()) {
      cost += deliveryCost(delivery, penalties);
    }
    for (int at = 0; at < other.slots().length; at++) {
      cost +=
          Arrays.binarySearch(one.slots(), other.slots()[at]) < 0
              ? deliveryCost(other.deliveries()[at], penalties)
              : 0;
    }
    return cost;
  }
}
