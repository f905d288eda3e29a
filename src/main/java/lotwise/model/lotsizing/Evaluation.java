package lotwise.model.lotsizing;

import java.util.List;
import lotwise.model.Costs;

/**
 * A plan's figures.
 *
 * @param use by limit and period
 * @param spend by supplier and period: the value of the orders
 * @param lines by supplier and period: the number of orders
 */
public record Evaluation(
    Costs costs,
    List<ItemFigures> items,
    double[][] use,
    double[][] spend,
    int[][] lines,
    List<Breach> breaches) {
  /**
   * One item's figures, without joint order costs and overuse.
   *
   * @param onTime the demand served in its own period
   */
  public record ItemFigures(
      Costs costs, int orders, double ordered, double demand, double onTime, double endStock) {}

  public boolean isValid() {
    return breaches.isEmpty();
  }
}
