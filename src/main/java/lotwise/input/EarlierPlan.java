package lotwise.input;

import java.util.List;
import java.util.Map;

/**
 * An earlier result, in its own items and periods.
 *
 * @param inputs what it was planned from
 * @param stock by item: the closing stock that it expected in each period
 */
public record EarlierPlan(Inputs inputs, List<Order> orders, Map<Integer, Series> stock) {
  /** One of its orders. The arrival is the number of periods if it lay after them. */
  public record Order(
      int item, String supplier, int period, int arrival, double quantity, double value) {}
}
