package lotwise.model.lotsizing.solve.improve;

import java.util.Arrays;
import java.util.stream.IntStream;
import lotwise.model.Amounts;
import lotwise.model.CapacityUse;
import lotwise.model.lotsizing.evaluate.ItemEvaluator;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.solve.group.Group;

/** A plan that is being improved, with running totals of all that its items share. */
final class Draft {
  private final Group group;
  private final Entry[] entries;
  private final double[][] use;
  private final int[][] lines;
  private final double[][] spend;
  private final double[][] least;

  /** One item's quantities, its own cost, and its use by limit and period. */
  record Entry(double[] quantities, double cost, double[][] use) {}

  Draft(Group group, double[][] quantities) {
    this.group = group;
    least =
        IntStream.range(0, group.suppliers()).mapToObj(group::minValues).toArray(double[][]::new);
    entries = new Entry[group.size()];
    use = new double[group.limits().size()][group.periods()];
    lines = new int[group.members().length][group.periods()];
    spend = new double[group.members().length][group.periods()];
    for (int item = 0; item < entries.length; item++) {
      entries[item] = entry(item, quantities[item]);
      count(item, 1);
    }
  }

  Entry entry(int item, double[] quantities) {
    Sku own = group.item(item);
    double[] stock = ItemEvaluator.stock(own, quantities);
    double[][] used = new double[use.length][group.periods()];
    ItemEvaluator.addUse(group.problem(), item, quantities, stock, used);
    return new Entry(
        quantities,
        group.weight() * ItemEvaluator.price(own, quantities, stock).costs().total(),
        used);
  }

  Entry get(int item) {
    return entries[item];
  }

  void set(int item, Entry entry) {
    count(item, -1);
    entries[item] = entry;
    count(item, 1);
  }

  private void count(int item, int sign) {
    Sku own = group.item(item);
    Entry entry = entries[item];
    for (int slot = 0; slot < own.slots(); slot++) {
      double quantity = entry.quantities()[slot];
      if (quantity > 0) {
        lines[own.supplyOf(slot).supplier()][own.periodOf(slot)] += sign;
        spend[own.supplyOf(slot).supplier()][own.periodOf(slot)] +=
            sign * quantity * own.price(slot, quantity);
      }
    }
    for (int period = 0; period < group.periods(); period++) {
      for (int resource = 0; resource < use.length; resource++) {
        use[resource][period] += sign * entry.use()[resource][period];
      }
    }
  }

  double use(int resource, int period) {
    return use[resource][period];
  }

  int lines(int supplier, int period) {
    return lines[supplier][period];
  }

  /** How far a delivery falls short of the minimum order value. */
  double shortfall(int supplier, int period) {
    double missing = least[supplier][period] - spend[supplier][period];
    return lines[supplier][period] > 0 && missing > Amounts.TOLERANCE / 2 ? missing : 0;
  }

  /** Whether it passes a strict limit. */
  boolean isOver(int resource, int period) {
    Limit limit = group.limits().get(resource);
    return limit.isStrict(period)
        && CapacityUse.passes(
            use[resource][period] + Amounts.TOLERANCE / 2, limit.amount().at(period));
  }

  boolean keepsLimits() {
    for (int resource = 0; resource < use.length; resource++) {
      for (int period = 0; period < group.periods(); period++) {
        if (isOver(resource, period)) {
          return false;
        }
      }
    }
    return true;
  }

  double[][] quantities() {
    return Arrays.stream(entries).map(Entry::quantities).toArray(double[][]::new);
  }
}
