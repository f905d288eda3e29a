package lotwise.model.makeorbuy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.cells.Label;
import lotwise.cells.Texts;
import lotwise.input.Inputs;
import lotwise.model.Amounts;
import lotwise.model.CapacityUse;
import lotwise.model.Comparison;
import lotwise.model.Costs;
import lotwise.model.ItemTotals;
import lotwise.model.Outcome;
import lotwise.model.Proof;
import lotwise.model.makeorbuy.problem.Evaluation;
import lotwise.model.makeorbuy.problem.Limit;
import lotwise.model.makeorbuy.problem.Plan;
import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.problem.Slot;
import lotwise.report.Cells;
import lotwise.report.Chart;
import lotwise.report.Column;
import lotwise.report.Table;

/** The result sheets and charts of a make-or-buy plan. */
record PlanReport(Inputs inputs, Problem problem, Plan plan, Evaluation figures) {
  private record Line(int item, int period) {}

  Outcome outcome(Proof proof, Comparison comparison) {
    List<Line> lines =
        IntStream.range(0, problem.items())
            .boxed()
            .flatMap(
                item ->
                    IntStream.range(0, problem.periods())
                        .mapToObj(period -> new Line(item, period)))
            .filter(line -> lot(line).bought() + lot(line).made() > 0)
            .toList();
    List<String> codes = inputs.items().codes();
    List<Label> periods = inputs.periods().labels();
    List<CapacityUse> limits = limitUse();
    List<Table> tables =
        List.of(
            orders(lines),
            timetable(lines),
            Table.schedule(
                codes,
                periods,
                item ->
                    Arrays.stream(plan.lots()[item])
                        .mapToDouble(lot -> Amounts.tidy(lot.bought() + lot.made()))
                        .toArray()),
            Table.byPeriod(
                "Stock",
                codes,
                periods,
                item ->
                    Arrays.stream(figures.figures()[item])
                        .mapToDouble(own -> Amounts.tidy(own.endStock()))
                        .toArray()),
            itemTotals(),
            comparison.table(figures.costs(), figures.isValid()),
            CapacityUse.table(Stream.concat(limits.stream(), machineUse()).toList()));
    double[] made = byPeriod(Plan.Lot::made);
    double[] bought = byPeriod(Plan.Lot::bought);
    List<Chart> charts =
        new ArrayList<>(
            List.of(
                comparison.chart(figures.costs(), figures.isValid(), proof.unavoidable()),
                Chart.overTime(
                    "Made against bought (units)",
                    periods,
                    Chart.bars("Made", made),
                    Chart.bars("Bought", bought))));
    CapacityUse.chart(limits).ifPresent(charts::add);
    int first = lines.stream().mapToInt(Line::period).min().orElse(0);
    Table now =
        Table.of(
            lines.isEmpty()
                ? "Nothing needs buying or making"
                : "Buy and make in " + periods.get(first),
            List.of(
                Column.text("Item"),
                Column.quantity("Buy"),
                Column.quantity("Make"),
                Column.text("Machine")),
            lines.stream()
                .filter(line -> line.period() == first)
                .sorted(Comparator.comparingDouble(line -> -figures(line).costs().total()))
                .toList(),
            (line, cells) -> amounts(line, cells.text(codes.get(line.item()))));
    String size =
        Texts.count(codes.size(), "item")
            + ": "
            + Texts.amount(Math.rint(Arrays.stream(made).sum()))
            + " units are made and "
            + Texts.amount(Math.rint(Arrays.stream(bought).sum()))
            + " bought."
            + (problem.sequenced()
                ? ""
                : " Sequence runs is no, so runs on one machine may overlap in time.");
    return new Outcome(proof, figures.costs(), comparison, now, List.of(size), tables, charts);
  }

  private Plan.Lot lot(Line line) {
    return plan.lots()[line.item()][line.period()];
  }

  private Evaluation.Figures figures(Line line) {
    return figures.figures()[line.item()][line.period()];
  }

  private String machine(Line line) {
    return lot(line).made() > 0 ? problem.machines().get(lot(line).machine()).name() : "";
  }

  private Cells amounts(Line line, Cells cells) {
    return cells.number(lot(line).bought()).number(lot(line).made()).text(machine(line));
  }

  private Table orders(List<Line> lines) {
    List<Column> columns =
        List.of(
            Column.text("Item"),
            Column.text("Period"),
            Column.quantity("Bought"),
            Column.quantity("Made"),
            Column.text("Machine"),
            Column.percent("Run starts"),
            Column.percent("Run ends"),
            Column.quantity("Left owing"),
            Column.money("Cost"));
    return Table.of(
        "Orders",
        columns,
        lines,
        (line, cells) ->
            amounts(
                    line,
                    cells
                        .text(inputs.items().codes().get(line.item()))
                        .label(inputs.periods().label(line.period())))
                .number(figures(line).start())
                .number(figures(line).end())
                .number(Amounts.tidy(Math.max(0, -figures(line).endStock())))
                .number(figures(line).costs().total()));
  }

  /** Times are shares of the period: 50% is its middle. */
  private Table timetable(List<Line> lines) {
    List<Line> runs =
        lines.stream()
            .filter(line -> lot(line).made() > 0)
            .sorted(
                Comparator.<Line>comparingInt(line -> lot(line).machine())
                    .thenComparingInt(Line::period)
                    .thenComparingDouble(line -> figures(line).start()))
            .toList();
    List<Column> columns =
        List.of(
            Column.text("Machine"),
            Column.text("Period"),
            Column.text("Item"),
            Column.quantity("Quantity"),
            Column.percent("Setup starts (share of period)"),
            Column.percent("Run starts"),
            Column.percent("Run ends"));
    return Table.of(
        "Timetable",
        columns,
        runs,
        (line, cells) ->
            cells
                .text(machine(line))
                .label(inputs.periods().label(line.period()))
                .text(inputs.items().codes().get(line.item()))
                .number(lot(line).made())
                .number(
                    Amounts.tidy(
                        figures(line).start()
                            - problem.slot(line.item(), line.period()).setupTime()))
                .number(figures(line).start())
                .number(figures(line).end()));
  }

  private Table itemTotals() {
    return ItemTotals.table(
        inputs,
        figures.costs(),
        item -> Costs.sum(List.of(figures.figures()[item]), Evaluation.Figures::costs),
        List.of(
            Column.quantity("Demand"),
            Column.quantity("Bought"),
            Column.quantity("Made"),
            Column.quantity("Runs")),
        (item, cells) ->
            cells
                .number(
                    Amounts.tidy(
                        Arrays.stream(problem.slots()[item]).mapToDouble(Slot::demand).sum()))
                .number(
                    Amounts.tidy(
                        Arrays.stream(plan.lots()[item]).mapToDouble(Plan.Lot::bought).sum()))
                .number(
                    Amounts.tidy(
                        Arrays.stream(plan.lots()[item]).mapToDouble(Plan.Lot::made).sum()))
                .number(
                    (double)
                        Arrays.stream(plan.lots()[item]).filter(lot -> lot.made() > 0).count()));
  }

  private double[] byPeriod(ToDoubleFunction<Plan.Lot> amount) {
    return IntStream.range(0, problem.periods())
        .mapToDouble(
            period ->
                Arrays.stream(plan.lots())
                    .mapToDouble(lots -> amount.applyAsDouble(lots[period]))
                    .sum())
        .toArray();
  }

  private List<CapacityUse> limitUse() {
    return IntStream.range(0, problem.limits().size())
        .boxed()
        .flatMap(
            resource ->
                IntStream.range(0, problem.periods())
                    .mapToObj(
                        period -> {
                          Limit limit = problem.limits().get(resource);
                          return new CapacityUse(
                              limit.name(),
                              limit.appliesTo(),
                              inputs.periods().label(period),
                              figures.use()[resource][period],
                              limit.amount().at(period),
                              Double.NaN);
                        }))
        .toList();
  }

  private Stream<CapacityUse> machineUse() {
    return IntStream.range(0, problem.machines().size())
        .boxed()
        .flatMap(
            machine ->
                IntStream.range(0, problem.periods())
                    .mapToObj(
                        period ->
                            new CapacityUse(
                                problem.machines().get(machine).name(),
                                "machine time",
                                inputs.periods().label(period),
                                Math.min(1, figures.load()[machine][period]),
                                1,
                                Double.NaN)));
  }
}
