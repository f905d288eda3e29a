package lotwise.model.lotsizing.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import lotwise.cells.Texts;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.PlanContext;
import lotwise.input.Series;
import lotwise.input.Setting;
import lotwise.model.lotsizing.evaluate.ItemEvaluator;
import lotwise.model.lotsizing.evaluate.Tolerances;
import lotwise.model.lotsizing.problem.OrderRules;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.Supply;

/** Warns of the shortages that an order could prevent if its period were not firm or frozen. */
record HeldBack(Inputs inputs, Problem problem, Plan plan, Messages messages) {
  static int firstArrivalIfFree(Problem problem, Sku item) {
    boolean anyFirm =
        item.supplies().stream().anyMatch(supply -> supply.firm().any(Double::isFinite));
    return problem.firstArrival(
        anyFirm ? item.withEachSupply(supply -> supply.withFirm(Series.NOT_GIVEN)) : item);
  }

  void report() {
    IntStream.range(0, problem.items().size()).forEach(this::report);
  }

  private void report(int at) {
    Sku item = problem.item(at);
    int from = firstArrivalIfFree(problem, item);
    int until = problem.firstArrival(item);
    if (from == until) {
      return;
    }
    double[] stock = ItemEvaluator.stock(item, plan.orders(at));
    Series safety = item.point().safetyStock();
    int[] low =
        IntStream.range(from, until)
            .filter(period -> Tolerances.isBelow(stock[period], safety.at(period)))
            .toArray();
    if (low.length == 0) {
      return;
    }
    int slot = lastChance(item, low[0]);
    if (isWorthWaiting(item, slot, stock, low)) {
      return;
    }
    double lack =
        Arrays.stream(low).mapToDouble(period -> safety.at(period) - stock[period]).max().orElse(0);
    int period = item.periodOf(slot);
    OrderRules rules = item.supplyOf(slot).rules();
    double wanted = Math.max(rules.smallest(period), rules.roundUp(plan.quantity(at, slot) + lack));
    Optional<PlanContext.FirmOrder> firm =
        inputs.context().firmOrders().stream()
            .filter(
                order ->
                    (order.item() == at || order.item() == Layers.ALL)
                        && (order.period() == period || order.period() == Layers.ALL))
            .findFirst();
    String order = Texts.amount(wanted) + " in " + inputs.periods().name(period);
    messages.warning(
        firm.map(PlanContext.FirmOrder::place)
            .orElse(inputs.settings().place(Setting.FROZEN_PERIODS)),
        Texts.quote(item.code())
            + (Arrays.stream(low).anyMatch(each -> stock[each] < 0)
                ? " runs short"
                : " falls below its Safety stock")
            + " in "
            + inputs.periods().span(low[0], low[low.length - 1])
            + " and lacks up to "
            + Texts.amount(lack)
            + (firm.isPresent()
                ? ", because its orders are firm. Release this one by deleting its row, or order "
                    + order
                    + "."
                : ", because its orders are frozen. To release it, enter "
                    + order
                    + " on Firm orders, or lower Frozen periods to "
                    + period
                    + "."));
  }

  /** The latest place for an order that arrives by then. */
  private int lastChance(Sku item, int needed) {
    return IntStream.range(0, item.slots())
        .filter(
            slot ->
                item.arrivalOf(slot) <= needed
                    && !problem.supplierOf(item.supplyOf(slot)).isClosed(item.periodOf(slot)))
        .boxed()
        .max(Comparator.comparingInt(item::periodOf))
        .orElseThrow();
  }

  /** A backlog that is allowed, and costs less than one more order, may well have been planned. */
  private boolean isWorthWaiting(Sku item, int slot, double[] stock, int[] low) {
    StockPoint point = item.point();
    Supply supply = item.supplyOf(slot);
    int placed = item.periodOf(slot);
    return !point.errors().isGiven()
        && Arrays.stream(low).allMatch(period -> Double.isInfinite(point.stockFloor(period)))
        && Arrays.stream(low)
                .mapToDouble(period -> -stock[period] * point.carryCost(period + 1, period))
                .sum()
            <= supply.orderCost().at(placed) + problem.supplierOf(supply).jointCost().at(placed);
  }
}
