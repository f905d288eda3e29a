package lotwise.model.lotsizing.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.cells.Place;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.Series;
import lotwise.model.lotsizing.evaluate.Breach;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.ItemEvaluator;
import lotwise.model.lotsizing.evaluate.Tolerances;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.problem.StockPoint;
import lotwise.model.lotsizing.problem.Term;

/** Tells the planner which rules a plan breaks and what would mend it, and what to expedite. */
public record Findings(
    Inputs inputs, Problem problem, Plan plan, Evaluation figures, Messages messages) {
  public void report() {
    reportBreaches();
    IntStream.range(0, problem.items().size()).forEach(this::reportExpedite);
  }

  /** All but the shortages before the first arrival. */
  public void reportBreaches() {
    new LimitFindings(inputs, problem, plan, figures, messages).report();
    BitSet overfull = new BitSet();
    for (Breach breach : figures.breaches()) {
      if (breach.rule() == Breach.Rule.ORDER_VALUE) {
        messages.error(
            InputSheet.SUPPLIERS.place(),
            belowMinimumValue(breach)
                + ", and no larger one was found within Max order and Max stock. Lower the minimum,"
                + " or raise those.");
      } else if (breach.rule() == Breach.Rule.STOCK_FLOOR) {
        reportFloor(breach);
      } else if (breach.rule() == Breach.Rule.MAX_STOCK && !overfull.get(breach.subject())) {
        overfull.set(breach.subject());
        reportCeiling(breach);
      }
    }
    figures.overruled().forEach(this::reportOverruled);
    new HeldBack(inputs, problem, plan, messages).report();
    IntStream.range(0, problem.items().size())
        .filter(at -> !overfull.get(at))
        .forEach(this::reportExcess);
  }

  private String quoted(int item) {
    return Texts.quote(problem.item(item).code());
  }

  private Place place(Field field, int item) {
    return inputs.items().field(field).place(item, inputs.items().places().get(item));
  }

  private String belowMinimumValue(Breach breach) {
    return "the order from "
        + Texts.quote(problem.suppliers().get(breach.subject()).name())
        + " in "
        + inputs.periods().name(breach.period())
        + " is "
        + Texts.money(breach.amount())
        + " below the Min order value";
  }

  private void reportOverruled(Breach breach) {
    if (breach.rule() == Breach.Rule.ORDER_VALUE) {
      messages.warning(
          InputSheet.SUPPLIERS.place(),
          belowMinimumValue(breach)
              + ". Its orders are firm and nothing can be added, so it is kept: check that the"
              + " supplier takes it.");
      return;
    }
    String fault =
        switch (breach.rule()) {
          case CLOSED -> "falls in a period in which the supplier is closed";
          case TOO_LATE -> "arrives after the last period";
          default -> "breaks its " + breach.rule().label();
        };
    messages.warning(
        inputs.items().places().get(breach.subject()),
        "the firm order of "
            + Texts.amount(breach.amount())
            + " for "
            + quoted(breach.subject())
            + " in "
            + inputs.periods().name(breach.period())
            + " "
            + fault
            + ". It is kept as you gave it.");
  }

  private void reportFloor(Breach breach) {
    Sku item = problem.item(breach.subject());
    boolean capped = item.supplies().stream().anyMatch(supply -> supply.rules().hasMax());
    boolean valued =
        item.supplies().stream()
            .anyMatch(supply -> !problem.supplierOf(supply).minValue().isZero());
    String cause =
        capped
            ? "even with every order at its Max order"
                + (valued ? ", wherever that reaches the Min order value" : "")
            : "because no order can reach the supplier's Min order value";
    String remedy =
        capped
            ? "Raise Max order, or add an open order of "
                + Texts.amount(breach.amount())
                + " by then."
            : "Lower the Min order value, or give the items a Unit cost.";
    messages.error(
        place(Field.MAX_ORDER, breach.subject()),
        quoted(breach.subject())
            + " is "
            + Texts.amount(breach.amount())
            + (item.point().stockFloor(breach.period()) > 0 ? " below its Safety stock" : " short")
            + " in "
            + inputs.periods().name(breach.period())
            + ", "
            + cause
            + ". "
            + remedy);
  }

  private void reportCeiling(Breach breach) {
    Sku item = problem.item(breach.subject());
    double stock = ItemEvaluator.stock(item, plan.orders(breach.subject()))[breach.period()];
    Set<Term> terms = Term.in(item);
    terms.addAll(Term.sharedIn(problem.restrictedTo(new int[] {breach.subject()})));
    terms.retainAll(
        EnumSet.of(
            Term.MIN_ORDER,
            Term.ORDER_MULTIPLE,
            Term.ROUNDED_DEMAND,
            Term.MAX_ORDER,
            Term.FIRM_ORDERS,
            Term.CLOSED,
            Term.MIN_ORDER_VALUE));
    messages.error(
        place(Field.MAX_STOCK, breach.subject()),
        quoted(breach.subject())
            + " ends "
            + inputs.periods().name(breach.period())
            + " with "
            + Texts.amount(stock)
            + " in the nearest plan, above its Max stock of "
            + Texts.amount(item.point().maxStock().at(breach.period()))
            + ". Raise Max stock"
            + (terms.isEmpty()
                ? ""
                : ", or ease what forces it: "
                    + terms.stream().map(Term::label).collect(Collectors.joining(", ")))
            + ".");
  }

  private void reportExcess(int at) {
    StockPoint point = problem.item(at).point();
    if (!point.hasMaxStock()) {
      return;
    }
    double[] stock = ItemEvaluator.stock(problem.item(at), plan.orders(at));
    int[] over =
        IntStream.range(0, stock.length)
            .filter(period -> Tolerances.isBelow(point.maxStock().at(period), stock[period]))
            .toArray();
    if (over.length > 0) {
      double most =
          Arrays.stream(over)
              .mapToDouble(period -> stock[period] - point.maxStock().at(period))
              .max()
              .orElse(0);
      messages.warning(
          place(Field.MAX_STOCK, at),
          quoted(at)
              + " passes its Max stock by up to "
              + Texts.amount(most)
              + " in "
              + span(over)
              + ", with stock that is on hand or already ordered. No plan can avoid that: make"
              + " room, or postpone an open order.");
    }
  }

  private String span(int[] periods) {
    return inputs.periods().span(periods[0], periods[periods.length - 1]);
  }

  private void reportExpedite(int at) {
    Sku item = problem.item(at);
    int first = HeldBack.firstArrivalIfFree(problem, item);
    if (first == 0) {
      return;
    }
    double[] stock = ItemEvaluator.stock(item, plan.orders(at));
    Series safety = item.point().safetyStock();
    int[] shortIn = IntStream.range(0, first).filter(period -> stock[period] < 0).toArray();
    int[] lowIn =
        IntStream.range(0, first)
            .filter(period -> Tolerances.isBelow(stock[period], safety.at(period)))
            .toArray();
    if (lowIn.length == 0) {
      return;
    }
    String fault =
        shortIn.length > 0
            ? " runs short by up to "
                + Texts.amount(-Arrays.stream(stock, 0, first).min().orElse(0))
                + " in "
                + span(shortIn)
            : " falls below its Safety stock by up to "
                + Texts.amount(
                    Arrays.stream(lowIn)
                        .mapToDouble(period -> safety.at(period) - stock[period])
                        .max()
                        .orElse(0))
                + " in "
                + span(lowIn);
    messages.warning(
        place(Field.LEAD_TIME, at),
        quoted(at)
            + fault
            + ", and no new order can arrive "
            + (first < problem.periods()
                ? "before " + inputs.periods().name(first)
                : "within the plan")
            + ". Expedite that much if you can.");
  }
}
