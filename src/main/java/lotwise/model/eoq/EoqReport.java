package lotwise.model.eoq;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lotwise.cells.Label;
import lotwise.cells.Texts;
import lotwise.input.Inputs;
import lotwise.model.Amounts;
import lotwise.model.CapacityUse;
import lotwise.model.Comparison;
import lotwise.model.Effort;
import lotwise.model.ItemTotals;
import lotwise.model.Outcome;
import lotwise.model.Proof;
import lotwise.report.Cells;
import lotwise.report.Chart;
import lotwise.report.Column;
import lotwise.report.Table;

/** The result sheets and charts of the eoq model. */
record EoqReport(
    Inputs inputs, Problem problem, LagrangeSolver.Solution solution, Evaluation figures) {
  private static final double[] LIMIT_FACTORS = {0.5, 0.625, 0.75, 0.875, 1, 1.25, 1.5, 1.75, 2};
  private static final double BINDING = 1 - 1e-6;

  Outcome outcome(Proof proof, Comparison comparison, Effort effort) {
    boolean valid = proof.status().isSuccess();
    List<CapacityUse> uses =
        IntStream.range(0, figures.use().length)
            .mapToObj(
                at -> {
                  Limit limit = problem.limits().get(at);
                  double saving =
                      !valid
                          ? Double.NaN
                          : figures.use()[at] >= BINDING * limit.amount()
                              ? solution.multipliers()[at]
                              : leavesPartOfAPack(at) ? Double.NaN : 0;
                  return new CapacityUse(
                      limit.name(),
                      limit.appliesTo(),
                      Label.of("every"),
                      figures.use()[at],
                      limit.amount(),
                      saving);
                })
            .toList();
    List<Chart> charts =
        new ArrayList<>(List.of(comparison.chart(figures.costs(), valid, proof.unavoidable())));
    List<String> remarks =
        new ArrayList<>(
            List.of(
                Texts.count(problem.items().size(), "item") + ". All costs are for one period."));
    if (valid && !uses.isEmpty()) {
      CapacityUse dearest =
          uses.stream()
              .max(Comparator.comparingDouble(use -> use.saving() * use.limit()))
              .orElseThrow();
      remarks.add(
          dearest.saving() > 0
              ? "One more unit of "
                  + dearest.resource()
                  + " would save "
                  + Texts.amount(dearest.saving())
                  + " a period."
              : uses.stream().anyMatch(use -> Double.isNaN(use.saving()))
                  ? "A limit holds the lots back, though whole packs leave some of it unused."
                  : "No limit is used in full.");
      charts.add(costAgainstLimit(uses.indexOf(dearest), effort));
    }
    List<Integer> costliestFirst =
        IntStream.range(0, problem.items().size())
            .boxed()
            .sorted(Comparator.comparingDouble(at -> -figures.items().get(at).costs().total()))
            .toList();
    Table first =
        Table.of(
            "Lots to order, costliest item first",
            List.of(
                Column.text("Item"),
                Column.quantity("Order quantity"),
                Column.quantity("Planned backlog"),
                Column.quantity("Reorder point")),
            costliestFirst,
            (at, cells) -> policy(at, cells));
    Table totals =
        ItemTotals.table(
            inputs,
            figures.costs(),
            at -> figures.items().get(at).costs(),
            List.of(Column.quantity("Demand"), Column.percent("Served on time")),
            (at, cells) ->
                cells
                    .number(problem.items().get(at).demand())
                    .number(figures.items().get(at).onTime()));
    return new Outcome(
        proof,
        figures.costs(),
        comparison,
        first,
        remarks,
        List.of(
            policies(), totals, comparison.table(figures.costs(), valid), CapacityUse.table(uses)),
        charts);
  }

  /** Such a limit binds, but one more unit of it may save nothing or a whole step. */
  private boolean leavesPartOfAPack(int resource) {
    return solution.multipliers()[resource] > 0
        && problem.items().stream().anyMatch(item -> item.lots().pack() > 0);
  }

  private Cells policy(int at, Cells cells) {
    Policy policy = solution.policies().get(at);
    cells.text(problem.items().get(at).code());
    return (policy.neverStocks()
            ? cells.text("never stock")
            : cells.number(
                problem.items().get(at).lots().pack() > 0
                    ? Amounts.tidy(policy.lot())
                    : policy.lot()))
        .number(policy.backlog())
        .number(
            problem.items().get(at).leadTime() > 0
                ? figures.items().get(at).reorderPoint()
                : Double.NaN);
  }

  private Table policies() {
    List<Column> columns =
        List.of(
            Column.text("Item"),
            Column.quantity("Order quantity (Q)"),
            Column.quantity("Planned backlog (s)"),
            Column.quantity("Reorder point"),
            Column.quantity("Peak stock"),
            Column.quantity("Orders per period"),
            Column.quantity("Periods between orders"),
            Column.price("Unit cost"),
            Column.money("Cost per period"),
            Column.prose("Remark"));
    return new Table(
        "Policy",
        columns,
        problem.items().size(),
        (at, cells) -> {
          Evaluation.ItemFigures item = figures.items().get(at);
          policy(at, cells)
              .number(item.peakStock())
              .number(item.orders())
              .number(1 / item.orders())
              .number(item.price())
              .number(item.costs().total())
              .text(remark(at));
        });
  }

  private String remark(int at) {
    Item item = problem.items().get(at);
    Policy policy = solution.policies().get(at);
    if (item.demand() == 0) {
      return "No demand: order nothing";
    } else if (policy.neverStocks()) {
      return "Never stocking is cheapest: buy only against backorders";
    } else if (policy.lot() == 0) {
      return "Ordering is free: order as often as you can";
    } else if (item.price(policy.lot()) < item.listPrice()) {
      return "Reaches a price break";
    } else if (policy.lot() >= item.lots().largest()) {
      return "The largest lot that Max order allows";
    } else if (policy.lot() <= item.lots().smallest()) {
      return "The smallest lot that is allowed";
    }
    return item.mayBeLate() && policy.backlog() == 0 ? "Backorders do not pay" : "";
  }

  /** Solved again for each point, without branching. Points without a valid policy are left out. */
  private Chart costAgainstLimit(int resource, Effort effort) {
    Limit limit = problem.limits().get(resource);
    NavigableMap<Double, Double> costs =
        new TreeMap<>(Map.of(limit.amount(), figures.costs().total()));
    for (double factor : LIMIT_FACTORS) {
      if (factor != 1 && !effort.timeIsUp()) {
        Problem other = problem.withLimit(resource, factor * limit.amount());
        Evaluation point =
            Evaluation.of(
                other,
                LagrangeSolver.solve(
                        other,
                        solution.multipliers(),
                        problem.items().size() < 100 ? 50 : 1,
                        effort)
                    .policies());
        if (point.broken().isEmpty()) {
          costs.put(factor * limit.amount(), point.costs().total());
        }
      }
    }
    double unavoidable = problem.unavoidable();
    String name = Texts.shorten(limit.name(), 30);
    return Chart.curve(
        (unavoidable > 0 ? "Cost above purchases" : "Cost")
            + " against the limit on "
            + name
            + " (now "
            + Texts.amount(limit.amount())
            + ")",
        name,
        costs.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        Chart.line(
            "Cost per period",
            costs.values().stream().mapToDouble(cost -> cost - unavoidable).toArray()));
  }
}
