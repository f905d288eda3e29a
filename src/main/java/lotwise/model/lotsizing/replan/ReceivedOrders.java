package lotwise.model.lotsizing.replan;

import java.util.List;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;

/**
 * Warns of a frozen order that may have been placed and received since the earlier plan. It never
 * showed as an open order, so only the stock tells of it.
 */
final class ReceivedOrders {
  /** Some of a delivery may be sold again by the next run. */
  private static final double TELLING_SHARE = 0.5;

  private ReceivedOrders() {}

  static void warn(Baseline baseline, Inputs now, Problem problem, Messages messages) {
    // Once the first period is over, its orders are no longer in the plan.
    if (baseline.periods().earlier(0) != 0) {
      return;
    }
    Inputs then = baseline.earlier().inputs();
    OpenOrders openThen = new OpenOrders(then);
    OpenOrders openNow = new OpenOrders(now);
    for (int at = 0; at < problem.items().size(); at++) {
      double due = frozenNow(baseline, problem.item(at), at);
      if (due == 0) {
        continue;
      }
      int old = baseline.earlierItem(at);
      double was =
          then.items().field(Field.ON_HAND).series(old, then.periods().count()).or(0).at(0);
      double is = problem.item(at).point().onHand();
      double delivered = Math.max(0, sum(openThen.of(old)) - sum(openNow.of(at)));
      if (is - was - delivered >= TELLING_SHARE * due) {
        messages.warning(
            now.items().field(Field.ON_HAND).place(at, now.items().places().get(at)),
            "On hand for "
                + Texts.quote(problem.item(at).code())
                + " went from "
                + Texts.amount(was)
                + " to "
                + Texts.amount(is)
                + ", and its frozen order of "
                + Texts.amount(due)
                + " in "
                + now.periods().name(0)
                + " still stands. If that order has come already, enter 0 for it on Firm orders, or"
                + " it is ordered twice.");
      }
    }
  }

  /** What the item orders in the first period only because that is frozen. */
  private static double frozenNow(Baseline baseline, Sku item, int at) {
    return baseline.ordersOf(at).stream()
        .filter(order -> order.period() == 0)
        .filter(
            order ->
                baseline.slotOf(at, order) >= 0
                    && !item.supplyOf(baseline.slotOf(at, order)).isFirm(0))
        .mapToDouble(Carried::quantity)
        .sum();
  }

  private static double sum(List<Inputs.OpenOrder> orders) {
    return orders.stream().mapToDouble(Inputs.OpenOrder::quantity).sum();
  }
}
