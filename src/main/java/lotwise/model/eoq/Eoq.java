package lotwise.model.eoq;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.cells.Place;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.LocalLimits;
import lotwise.input.Messages;
import lotwise.input.Resource;
import lotwise.input.Series;
import lotwise.model.Comparison;
import lotwise.model.Effort;
import lotwise.model.ItemValues;
import lotwise.model.Model;
import lotwise.model.Outcome;
import lotwise.model.Proof;
import lotwise.model.SolverTrust;
import lotwise.model.Status;

/** The eoq model: lots and planned backorders for steady demand, under shared limits. */
public final class Eoq implements Model {
  @Override
  public Task read(Inputs inputs, Messages messages) {
    ItemValues values = new ItemValues(inputs, messages);
    List<Item> items =
        IntStream.range(0, inputs.items().size()).mapToObj(at -> item(inputs, values, at)).toList();
    List<Limit> limits =
        LocalLimits.of(inputs).stream()
            .filter(resource -> !resource.limit().isEmpty())
            .map(resource -> limit(inputs, resource, messages))
            .toList();
    Problem problem = new Problem(items, limits);
    for (int at = 0; at < items.size() && !messages.hasErrors(); at++) {
      Item item = items.get(at);
      boolean ordersCost = item.orderCost() > 0 || !limits.stream().allMatch(Limit::onStock);
      if (item.demand() > 0
          && ordersCost
          && Double.isInfinite(item.lots().largest())
          && item.holdingAt(item.price(Double.POSITIVE_INFINITY)) == 0
          && Double.isInfinite(Region.all(problem, at).mostPeak())) {
        values.error(
            Field.HOLDING_COST,
            at,
            "is 0, so the larger its lot the better, without end. Enter a holding cost, or limit"
                + " its stock on Capacity.");
      }
    }
    return effort -> solve(inputs, problem, values, effort, messages);
  }

  private static Item item(Inputs inputs, ItemValues values, int at) {
    double given = values.steady(Field.DEMAND_RATE, at, Double.NaN);
    double demand =
        !Double.isNaN(given)
            ? given
            : Math.max(0, Arrays.stream(values.demand(at)).average().orElse(0));
    double rate = values.steady(Field.PRODUCTION_RATE, at, Double.POSITIVE_INFINITY);
    if (rate <= demand && demand > 0) {
      values.error(
          Field.PRODUCTION_RATE,
          at,
          "is "
              + Texts.amount(rate)
              + ", which does not exceed its demand of "
              + Texts.amount(demand)
              + " per period. Give both per period, or leave it empty for an item that is bought.");
    }
    double price = values.steady(Field.UNIT_COST, at, 0);
    double holding = values.steady(Field.HOLDING_COST, at, values.holding(at));
    boolean followsPrice = values.usesRate(at, 0) && price > 0;
    return new Item(
        inputs.items().codes().get(at),
        demand,
        values.steady(Field.ORDER_COST, at, 0),
        followsPrice ? 0 : holding,
        followsPrice ? holding / price : 0,
        values.steady(Field.BACKORDER_COST, at, Double.NaN),
        values.steady(Field.BACKORDER_PENALTY, at, Double.NaN),
        rate > demand ? 1 - demand / rate : 1,
        price,
        values.priceBreaks(at),
        values.steady(Field.LEAD_TIME, at, 0),
        lotRules(values, at));
  }

  private static LotRules lotRules(ItemValues values, int at) {
    double most = values.steady(Field.MAX_ORDER, at, Double.POSITIVE_INFINITY);
    LotRules rules =
        LotRules.of(
            values.steady(Field.MIN_ORDER, at, 0),
            most,
            values.steady(Field.ORDER_MULTIPLE, at, 0));
    if (most == 0) {
      values.error(
          Field.MAX_ORDER, at, "is 0, so it can never be ordered. Leave it empty for no limit.");
    } else {
      values.checkOrderSize(at, rules.smallest(), most);
    }
    return rules;
  }

  private static Limit limit(Inputs inputs, Resource resource, Messages messages) {
    int periods = Math.max(1, inputs.periods().count());
    int count = inputs.items().size();
    Series amounts = resource.limit().series(Layers.ALL, periods);
    double amount = amounts.values().filter(Double::isFinite).min().orElse(0);
    Place place = resource.limit().first();
    if (!amounts.isConstant()) {
      messages.warning(
          place,
          "the limit on "
              + Texts.quote(resource.name())
              + " differs by period. The eoq model uses the lowest, "
              + Texts.amount(amount)
              + ".");
    }
    double[] perUnit =
        IntStream.range(0, count)
            .mapToDouble(at -> resource.perUnit().series(at, periods).mean())
            .toArray();
    double[] perOrder =
        IntStream.range(0, count)
            .mapToDouble(
                at ->
                    resource
                        .perOrder()
                        .series(at, periods)
                        .or(resource.countsOrders() ? 1 : 0)
                        .mean())
            .toArray();
    return new Limit(
        resource.name(),
        resource.onStock(),
        amount,
        Arrays.stream(perUnit).map(use -> Double.isNaN(use) ? 0 : use).toArray(),
        perOrder,
        Arrays.stream(perUnit)
            .map(use -> Double.isNaN(use) && resource.isBudget() ? 1 : 0)
            .toArray(),
        place);
  }

  private static Outcome solve(
      Inputs inputs, Problem problem, ItemValues values, Effort effort, Messages messages) {
    LagrangeSolver.Solution solution =
        LagrangeSolver.solve(problem, new double[problem.limits().size()], Long.MAX_VALUE, effort);
    Evaluation figures = Evaluation.of(problem, solution.policies());
    boolean impossible = solution.bound() == Double.POSITIVE_INFINITY;
    Proof proof =
        figures.broken().isEmpty()
            ? Proof.of(
                figures.costs().total(),
                new SolverTrust("The Lagrangian search")
                    .bound(solution.bound(), figures.costs().total()),
                problem.unavoidable(),
                effort)
            : Proof.none(impossible ? Status.INFEASIBLE : Status.NO_PLAN, problem.unavoidable());
    reportClashes(problem, solution, figures, impossible, messages);
    for (int at = 0; at < problem.items().size(); at++) {
      if (solution.policies().get(at).neverStocks()) {
        messages.warning(
            values.place(Field.BACKORDER_PENALTY, at),
            "never stocking "
                + values.quoted(at)
                + " is cheapest: being late costs it nothing per period, and little per unit. If"
                + " customers will not wait without end, give it a Backorder cost above 0.");
      }
    }
    return effort
        .comparing()
        .time(
            () ->
                new EoqReport(inputs, problem, solution, figures)
                    .outcome(proof, comparison(inputs, problem), effort));
  }

  private static Comparison comparison(Inputs inputs, Problem problem) {
    Evaluation rival = Evaluation.of(problem, ScaledTextbook.policies(problem));
    return new Comparison(
        inputs.items().codes(),
        problem.items().stream().map(Item::textbook).toList(),
        List.of(
            new Comparison.Rival(
                problem.limits().isEmpty() ? "Textbook lots" : "Textbook lots, scaled to fit",
                true,
                rival.costs(),
                rival.broken().isEmpty()
                    ? ""
                    : "breaks the limit on "
                        + rival.broken().stream()
                            .map(Limit::name)
                            .collect(Collectors.joining(", ")))));
  }

  private static void reportClashes(
      Problem problem,
      LagrangeSolver.Solution solution,
      Evaluation figures,
      boolean proven,
      Messages messages) {
    double[] weights =
        IntStream.range(0, figures.use().length)
            .mapToDouble(
                at ->
                    solution.multipliers()[at] * Math.max(1e-9, problem.limits().get(at).amount()))
            .toArray();
    double heaviest = Arrays.stream(weights).max().orElse(0);
    for (Limit limit : figures.broken()) {
      List<String> others =
          IntStream.range(0, weights.length)
              .filter(at -> weights[at] > 1e-3 * heaviest)
              .mapToObj(problem.limits()::get)
              .filter(other -> !other.equals(limit))
              .map(other -> other.name() + " (" + other.appliesTo() + ")")
              .toList();
      String used = Texts.amount(figures.use()[problem.limits().indexOf(limit)]);
      messages.error(
          limit.place(),
          "the limit of "
              + Texts.amount(limit.amount())
              + " on "
              + limit.name()
              + (proven ? " cannot hold" : " could not be met")
              + (others.isEmpty()
                  ? " at this demand"
                  : " together with " + String.join(" and ", others))
              + ". The nearest policies use "
              + used
              + ". Raise it to "
              + used
              + (others.isEmpty() ? "." : ", or ease the other."));
    }
  }
}
