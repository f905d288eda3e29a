package lotwise.model.lotsizing.replan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lotwise.cells.Place;
import lotwise.cells.Texts;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.Setting;
import lotwise.input.Settings;
import lotwise.model.Amounts;
import lotwise.model.Deadline;
import lotwise.model.Outcome;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.Evaluator;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.model.lotsizing.report.OrderLine;
import lotwise.model.lotsizing.report.OrderTables;
import lotwise.model.lotsizing.solve.LotSizer;
import lotwise.model.lotsizing.solve.Planned;
import lotwise.model.lotsizing.solve.method.Budget;
import lotwise.report.Table;

/** One night's planning of a workbook, in the light of the night before. */
public final class Replanning {
  /** With Stability, this share of the budget finds the cheapest plan, and the rest steadies it. */
  private static final double FOR_THE_CHEAPEST = 0.5;

  /** Mending frees few orders, so it needs little. */
  private static final double FOR_MENDING = 0.05;

  private final Inputs inputs;
  private final Problem given;
  private final Problem problem;
  private final Optional<Baseline> baseline;
  private final int frozen;
  private final double stability;

  /**
   * A plan, and the cheapest that was found on the way to it.
   *
   * @param planned judged against the bound for all plans, whatever Stability kept
   */
  public record Night(Planned planned, Planned cheapest) {}

  /** Matches the earlier plan, if there is one, and says where a setting has nothing to work on. */
  public Replanning(Inputs inputs, Problem given, Messages messages) {
    this.inputs = inputs;
    this.given = given;
    Settings settings = inputs.settings();
    Optional<Baseline> matched =
        inputs
            .context()
            .earlier()
            .filter(earlier -> !messages.hasErrors())
            .map(earlier -> new Baseline(earlier, inputs, given));
    baseline = matched.filter(Baseline::overlaps);
    if (matched.isPresent() && baseline.isEmpty()) {
      messages.warning(
          Place.NOWHERE,
          "the earlier result has no item and period in common with this plan, so it starts from"
              + " nothing. Periods are matched by their dates or labels.");
    }
    int asked = (int) settings.number(Setting.FROZEN_PERIODS, 0);
    if (asked > 0 && baseline.isEmpty()) {
      messages.warning(
          settings.place(Setting.FROZEN_PERIODS),
          "there is no earlier plan, so Frozen periods freezes nothing this time. Name the earlier"
              + " result with --since, or use a drop folder.");
    }
    if (asked > 0 && baseline.isPresent() && settings.paperMethod()) {
      messages.error(
          settings.place(Setting.FROZEN_PERIODS),
          "the paper's method cannot keep frozen orders. Set Method to auto, or Frozen periods to"
              + " 0.");
    }
    frozen = baseline.isEmpty() || settings.paperMethod() ? 0 : Math.min(asked, given.periods());
    if (frozen > 0) {
      ReceivedOrders.warn(baseline.orElseThrow(), inputs, given, messages);
    }
    stability =
        baseline.isEmpty() || settings.paperMethod() ? 0 : settings.number(Setting.STABILITY, 0);
    if (baseline.isPresent()
        && settings.paperMethod()
        && settings.number(Setting.STABILITY, 0) > 0) {
      messages.warning(
          settings.place(Setting.STABILITY),
          "the paper's method has no Stability, so the earlier orders may change. Set Method to"
              + " auto to keep them.");
    }
    problem =
        frozen == 0 ? given : Fences.around(given, baseline.orElseThrow().plan(), item -> frozen);
  }

  /** The problem to solve and report on: the given one, with the frozen orders as firm ones. */
  public Problem problem() {
    return problem;
  }

  /** The earlier plan, for the search to start from. */
  public Optional<Plan> start() {
    return baseline.map(Baseline::plan);
  }

  /**
   * The earlier plan, with only those orders planned anew that no longer keep the rules. A long
   * search that is cut short does better from a valid plan than from a nearly valid one.
   */
  public Optional<Plan> mendedStart(Budget whole) {
    return baseline.map(
        earlier -> {
          Plan plan = earlier.plan();
          Evaluation figures = Evaluator.evaluate(problem, plan);
          if (figures.isValid()) {
            return plan;
          }
          int[] fences = earlier.reach();
          new Releases(problem, Plan.of(fences.length, at -> problem.item(at).firmOrders()))
              .mend(plan, figures, fences);
          return LotSizer.solve(
                  Fences.around(problem, plan, at -> fences[at]),
                  part(whole, FOR_MENDING),
                  Optional.of(plan))
              .plan();
        });
  }

  /** The part of the budget that is for the cheapest plan. */
  public Budget forTheCheapest(Budget whole) {
    return stability > 0 ? part(whole, FOR_THE_CHEAPEST) : whole;
  }

  /** The cheapest plan, with as many of the earlier orders put back as Stability pays for. */
  public Night steadied(Planned cheapest, Budget whole, Solver solver) {
    if (stability == 0 || !cheapest.figures().isValid()) {
      return new Night(cheapest, cheapest);
    }
    Plan steady =
        new Stability(problem, baseline.orElseThrow(), cheapest, stability, solver)
            .keep(part(whole, 1 - FOR_THE_CHEAPEST));
    boolean bounded = !Double.isNaN(cheapest.proof().bound());
    return new Night(
        bounded
            ? cheapest.replacedBy(steady, problem, whole)
            : new Planned(steady, Evaluator.evaluate(problem, steady), cheapest.proof()),
        cheapest);
  }

  /** A share of the work, which on a slow machine must still leave time for the others. */
  static Budget part(Budget whole, double share) {
    Budget part = whole.share(share);
    double seconds = Math.min(whole.hardStop().secondsLeft(), share * whole.hardStop().seconds());
    return new Budget(part.work(), Deadline.in(seconds), part.targetGap(), part.onGap());
  }

  /** The same order sheets, which now say of an order that was frozen or kept that it was. */
  public OrderTables explained(OrderTables plain, Night night) {
    if (frozen == 0 && stability == 0) {
      return plain;
    }
    Plan earlier = baseline.orElseThrow().plan();
    return new OrderTables(
        inputs,
        problem,
        plain.figures(),
        plain.lines().stream()
            .map(line -> explained(line, earlier, night.cheapest().plan()))
            .toList());
  }

  private OrderLine explained(OrderLine line, Plan earlier, Plan cheapest) {
    Sku item = given.item(line.item());
    int slot = item.firstSlotWith(line.supply().supplier()) + line.period();
    boolean kept =
        line.quantity() == earlier.quantity(line.item(), slot)
            && line.quantity() != cheapest.quantity(line.item(), slot);
    if (item.supplyOf(slot).isFirm(line.period()) || !(kept || line.period() < frozen)) {
      return line;
    }
    return new OrderLine(
        line.item(),
        line.supply(),
        line.period(),
        line.quantity(),
        line.covers(),
        kept ? "Kept from the earlier plan, for stability" : "Frozen as in the earlier plan");
  }

  /**
   * A model's outcome, made from the first steps to take, with the sheets Order now, Actions and
   * Changes put in at this position.
   */
  public Outcome completed(
      Function<Table, Outcome> outcomeWith, Night night, OrderTables orders, int position) {
    Actions actions = new Actions(orders, night.planned().plan());
    Outcome outcome = outcomeWith.apply(actions.top().orElseGet(orders::firstSteps));
    Optional<Changes> changes =
        baseline.map(earlier -> new Changes(inputs, problem, earlier, orders.lines()));
    List<Table> tables = new ArrayList<>(outcome.tables());
    changes.ifPresent(listed -> tables.add(position, listed.table()));
    tables.addAll(position, List.of(orders.orderNow(), actions.table()));
    List<String> remarks = new ArrayList<>(outcome.remarks());
    if (frozen > 0) {
      remarks.add("The orders of " + inputs.periods().span(0, frozen - 1) + " are frozen.");
    }
    if (stability > 0 && night.cheapest().figures().isValid()) {
      remarks.add(priceOfStability(night));
    }
    return new Outcome(
        outcome.proof(),
        outcome.costs(),
        outcome.comparison(),
        outcome.firstSteps(),
        remarks,
        tables,
        outcome.charts(),
        changes.map(Changes::line).orElse(""),
        outcome.assumptions());
  }

  private String priceOfStability(Night night) {
    double cheapest = night.cheapest().validCost();
    double price = Amounts.tidy(night.planned().validCost() - cheapest);
    return price <= 0
        ? "Stability cost nothing."
        : "Stability cost "
            + Texts.money(price)
            + " to keep earlier orders: "
            + Texts.percent(price / (cheapest - night.cheapest().proof().unavoidable()))
            + " of the cost that planning can change, where "
            + Texts.percent(stability)
            + " is allowed.";
  }
}
