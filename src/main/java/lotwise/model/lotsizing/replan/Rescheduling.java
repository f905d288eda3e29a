package lotwise.model.lotsizing.replan;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lotwise.cells.Label;
import lotwise.cells.Texts;
import lotwise.input.Inputs;
import lotwise.input.Periods;
import lotwise.input.Series;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.evaluate.ItemEvaluator;
import lotwise.model.lotsizing.evaluate.Tolerances;
import lotwise.model.lotsizing.problem.ForecastErrors;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;

/**
 * MRP's rescheduling messages for one item. Its stock is projected without any new order, and the
 * open orders are drawn on in turn: each is needed where the stock would fall below its floor.
 */
final class Rescheduling {
  /** Less than this share of a period's demand is no reason to call a supplier. */
  private static final double TRIFLING_LACK = 0.01;

  /** Nor is a dip of less than this share into the safety stock, which is there to be used. */
  private static final double TRIFLING_DIP = 0.1;

  /** An order that comes fewer days early than this is on time. */
  private static final int DAYS_EARLY = 7;

  private final Periods periods;
  private final Sku item;
  private final StockPoint point;
  private final double[] orders;
  private final double trifle;

  /** The closing stock with firm orders and the open orders drawn on so far. */
  private final double[] stock;

  /**
   * Starts before the first open order.
   *
   * @param orders the item's plan
   * @param trifle stock that is worth less gets no advice
   */
  Rescheduling(Periods periods, Sku item, double[] orders, double trifle) {
    this.periods = periods;
    this.item = item;
    this.trifle = trifle;
    point = item.point();
    this.orders = orders;
    stock =
        ItemEvaluator.stock(
            item.with(point.withStock(point.onHand(), Series.ZERO)), item.firmOrders());
  }

  /** An item without a price is worth at least what holding it for the whole plan costs. */
  static double unitWorth(Sku item) {
    double price = item.cheapest().prices().list().mean();
    return price > 0 ? price : item.point().typicalHolding() * item.periods();
  }

  List<Action> advise(List<Inputs.OpenOrder> open) {
    List<Action> actions = new ArrayList<>();
    for (Inputs.OpenOrder order : open) {
      int needed = first(period -> Tolerances.isBelow(stock[period], floor(period)));
      if (needed == stock.length) {
        // Whether an order that comes after the plan is needed then, the plan cannot tell.
        if (order.period() < stock.length && matters(order.quantity())) {
          actions.add(
              about(
                  order,
                  Action.Kind.CANCEL,
                  order.period(),
                  Action.NO_PERIOD,
                  "Not needed up to " + periods.name(needed - 1) + ", the end of the plan"));
        }
        continue;
      }
      if (needed < order.period()) {
        expedite(order, needed).ifPresent(actions::add);
      } else if (isEarly(order.period(), needed) && matters(order.quantity())) {
        actions.add(
            about(
                order,
                Action.Kind.POSTPONE,
                order.period(),
                periods.label(needed),
                "Stock lasts until then without it"));
      }
      Arrays.setAll(stock, period -> stock[period] + order.quantity());
    }
    excess().ifPresent(actions::add);
    return actions;
  }

  private int first(IntPredicate holds) {
    return IntStream.range(0, stock.length).filter(holds).findFirst().orElse(stock.length);
  }

  /** The safety stock; under uncertain demand, at least the newsvendor's share of its errors. */
  private double floor(int period) {
    ForecastErrors errors = point.errors();
    double late = point.backorder().at(period);
    double served =
        late > 0 ? late / (late + point.holding().at(period)) : Double.isNaN(late) ? 1 : 0;
    int rank = Math.max(0, (int) Math.ceil(served * errors.count(period)) - 1);
    return Math.max(point.safetyStock().at(period), errors.at(period, rank));
  }

  private boolean matters(double quantity) {
    return quantity * unitWorth(item) >= trifle;
  }

  private boolean isEarly(int arrival, int needed) {
    List<LocalDate> starts = periods.boundaries();
    return starts.isEmpty()
        ? arrival < needed
        : ChronoUnit.DAYS.between(starts.get(arrival), starts.get(needed)) >= DAYS_EARLY;
  }

  private Optional<Action> expedite(Inputs.OpenOrder order, int needed) {
    int last = order.period() - 1;
    double lack =
        IntStream.rangeClosed(needed, last)
            .mapToDouble(period -> floor(period) - stock[period])
            .max()
            .orElse(0);
    boolean runsOut =
        IntStream.rangeClosed(needed, last)
            .anyMatch(period -> -stock[period] > TRIFLING_LACK * point.meanDemand());
    if (!runsOut
        && lack <= Math.max(TRIFLING_LACK * point.meanDemand(), TRIFLING_DIP * floor(needed))) {
      return Optional.empty();
    }
    double[] planned = ItemEvaluator.stock(item, orders);
    boolean isShort = IntStream.rangeClosed(needed, last).anyMatch(period -> planned[period] < 0);
    boolean isLow =
        IntStream.rangeClosed(needed, last)
            .anyMatch(period -> Tolerances.isBelow(planned[period], floor(period)));
    String why =
        Texts.amount(Math.min(lack, order.quantity()))
            + " of it is needed before it comes. Otherwise "
            + (isShort
                ? "the stock runs out"
                : isLow ? "the stock falls below its safety stock" : "a new order has to fill in");
    return Optional.of(
        about(
            order,
            isShort ? Action.Kind.RESCUE : Action.Kind.EXPEDITE,
            needed,
            periods.label(needed),
            why));
  }

  private Action about(Inputs.OpenOrder order, Action.Kind kind, int when, Label to, String why) {
    return new Action(
        item.code(),
        kind,
        when,
        order.quantity(),
        order.period() < stock.length ? periods.label(order.period()) : Label.of("after the plan"),
        to,
        value(order.quantity()),
        why);
  }

  private double value(double quantity) {
    return quantity * item.cheapest().prices().list().mean();
  }

  /** What is left once the advice is taken, unless one more period would use it up. */
  private Optional<Action> excess() {
    double spare = Amounts.tidy(stock[stock.length - 1] - floor(stock.length - 1));
    if (spare <= Amounts.TOLERANCE || spare < point.meanDemand() || !matters(spare)) {
      return Optional.empty();
    }
    String why =
        point.meanDemand() > 0
            ? "Left after "
                + periods.name(stock.length - 1)
                + ": about "
                + Texts.count(Math.round(spare / point.meanDemand()), "more period")
                + " of demand"
            : "There is no demand for it in the plan";
    return Optional.of(
        new Action(
            item.code(),
            Action.Kind.EXCESS,
            0,
            spare,
            Action.NO_PERIOD,
            Action.NO_PERIOD,
            value(spare),
            why));
  }
}
