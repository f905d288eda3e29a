package lotwise.model.lotsizing.problem;

import java.util.List;
import lotwise.input.Series;

/**
 * A resource that items share.
 *
 * @param amount infinite in the periods without a limit
 * @param overuseCost NaN in the periods in which the limit is strict
 * @param uses by item
 */
public record Limit(
    String name, boolean onStock, Series amount, Series overuseCost, List<Use> uses) {
  public Limit {
    uses = List.copyOf(uses);
  }

  /**
   * One item's use.
   *
   * @param perValue 1 if the item uses what is paid for it, else 0
   */
  public record Use(Series perUnit, Series perOrder, double perValue) {
    public boolean isNone() {
      return perUnit.isZero() && perOrder.isZero() && perValue == 0;
    }

    public double ofOrder(int period, double quantity, double price) {
      return quantity > 0
          ? (perUnit.at(period) + perValue * price) * quantity + perOrder.at(period)
          : 0;
    }

    public double ofStock(int period, double closingStock, double demand) {
      return perUnit.at(period) * Math.max(0, closingStock + demand);
    }
  }

  public Limit with(Series otherAmount, Series otherOveruseCost) {
    return new Limit(name, onStock, otherAmount, otherOveruseCost, uses);
  }

  /** Its usual size, by which its breaches are compared with another limit's. */
  public double scale() {
    return amount.values().filter(size -> size > 0 && Double.isFinite(size)).average().orElse(1);
  }

  public boolean isStrict(int period) {
    return Double.isNaN(overuseCost.at(period));
  }

  public String appliesTo() {
    return onStock ? "stock" : "orders";
  }
}
