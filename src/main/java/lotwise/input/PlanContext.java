package lotwise.input;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import lotwise.cells.Place;

/**
 * What ties a plan to the planner's daily work: their own orders, days off, and the last plan.
 *
 * @param beyond the open orders that arrive after the last period. The plan does not count them,
 *     but may need them sooner
 */
public record PlanContext(
    List<FirmOrder> firmOrders,
    List<Inputs.OpenOrder> beyond,
    List<LocalDate> holidays,
    Optional<EarlierPlan> earlier) {
  public static final PlanContext NONE =
      new PlanContext(List.of(), List.of(), List.of(), Optional.empty());

  /**
   * What the planner has decided to order in a period, where 0 forbids an order.
   *
   * @param item may be {@link Layers#ALL}, and so may the period
   * @param supplier empty if none is named
   */
  public record FirmOrder(int item, String supplier, int period, double quantity, Place place) {}

  public PlanContext since(EarlierPlan plan) {
    return new PlanContext(firmOrders, beyond, holidays, Optional.of(plan));
  }
}
