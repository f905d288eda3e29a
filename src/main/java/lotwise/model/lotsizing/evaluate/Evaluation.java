package lotwise.model.lotsizing.evaluate;

import java.util.List;
import lotwise.model.Costs;

/**
 * A plan's figures. Each evaluation has its own arrays.
 *
 * @param use by limit and period
 * @param spend by supplier and period: the value of the orders
 * @param lines by supplier and period: the number of orders
 * @param overruled the rules that firm orders break, which is the planner's right
 */
public record Evaluation(
    Costs costs,
    List<ItemFigures> items,
    double[][] use,
    double[][] spend,
    int[][] lines,
    List<Breach> breaches,
    List<Breach> overruled) {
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
