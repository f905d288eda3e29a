package lotwise.model.partialbacklog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lotwise.cells.Label;
import lotwise.cells.Texts;
import lotwise.input.Inputs;
import lotwise.model.Amounts;
import lotwise.model.Comparison;
import lotwise.model.Cores;
import lotwise.model.Costs;
import lotwise.model.Effort;
import lotwise.model.ItemTotals;
import lotwise.model.Outcome;
import lotwise.model.Proof;
import lotwise.report.Chart;
import lotwise.report.Column;
import lotwise.report.Table;

/** The result sheets and charts of the partial-backlog model. */
record ScheduleReport(Inputs inputs, List<PartialBacklog.Planned> plans) {
  private static final int CHART_POINTS = 240;

  private record Order(Item item, Cycle cycle) {}

  Outcome outcome(Effort effort) {
    List<List<Cycle>> cycles =
        Cores.map(plans.size(), at -> Cycle.all(plans.get(at).item(), plans.get(at).chosen()));
    List<Costs> own = costsBy(PartialBacklog.Planned::chosen);
    List<Costs> paper = costsBy(PartialBacklog.Planned::paper);
    Costs costs = Costs.sum(own, Function.identity());
    Proof proof =
        Proof.of(
            costs.total(),
            plans.stream().mapToDouble(PartialBacklog.Planned::bound).sum(),
            plans.stream().mapToDouble(plan -> plan.item().unavoidable()).sum(),
            effort);
    Comparison comparison =
        new Comparison(
            inputs.items().codes(),
            plans.stream().map(plan -> plan.item().textbook()).toList(),
            List.of(
                new Comparison.Rival(
                    "Equal EOQ cycles",
                    true,
                    Costs.sum(costsBy(PartialBacklog.Planned::equal), Function.identity()),
                    ""),
                new Comparison.Rival(
                    "The paper's method", false, Costs.sum(paper, Function.identity()), "")));
    List<Order> orders =
        IntStream.range(0, plans.size())
            .boxed()
            .flatMap(
                at -> cycles.get(at).stream().map(cycle -> new Order(plans.get(at).item(), cycle)))
            .toList();
    Table totals =
        ItemTotals.table(
            inputs,
            costs,
            own::get,
            List.of(
                Column.quantity("Demand"),
                Column.quantity("Orders"),
                Column.quantity("Backlogged"),
                Column.quantity("Lost"),
                Column.quantity("Orders by the paper"),
                Column.money("Cost by the paper")),
            (at, cells) ->
                cells
                    .number(Amounts.tidy(plans.get(at).item().totalDemand()))
                    .number(cycles.get(at).size())
                    .number(cycles.get(at).stream().mapToDouble(Cycle::backlogged).sum())
                    .number(cycles.get(at).stream().mapToDouble(Cycle::lost).sum())
                    .number(plans.get(at).paper().cycles())
                    .number(paper.get(at).total()));
    int costliest =
        IntStream.range(0, plans.size())
            .boxed()
            .max(Comparator.comparingDouble(at -> own.get(at).total()))
            .orElseThrow();
    Table first =
        Table.of(
            "The first replenishments",
            List.of(
                Column.text("Item"),
                Column.quantity("Quantity"),
                Column.quantity("Time"),
                Column.text("Period")),
            orders.stream()
                .sorted(Comparator.comparingDouble(order -> order.cycle().time()))
                .toList(),
            (order, cells) ->
                cells
                    .text(order.item().code())
                    .number(order.cycle().quantity())
                    .number(order.cycle().time())
                    .label(period(order)));
    String size =
        Texts.count(plans.size(), "item")
            + ", "
            + Texts.count(orders.size(), "replenishment")
            + ". Time counts in periods from 0: 1.5 is the middle of the second period.";
    return new Outcome(
        proof,
        costs,
        comparison,
        first,
        List.of(size),
        List.of(orders(orders), totals, comparison.table(costs, true)),
        List.of(
            comparison.chart(costs, true, proof.unavoidable()),
            stockChart(plans.get(costliest).item(), cycles.get(costliest))));
  }

  private List<Costs> costsBy(Function<PartialBacklog.Planned, Schedule> method) {
    return plans.stream().map(plan -> Cycle.costs(plan.item(), method.apply(plan))).toList();
  }

  private Label period(Order order) {
    int period =
        (int) Math.min(Math.ceil(order.item().horizon()) - 1, Amounts.floor(order.cycle().time()));
    return period < inputs.periods().count()
        ? inputs.periods().label(period)
        : Label.of(Integer.toString(period + 1));
  }

  private Table orders(List<Order> orders) {
    List<Column> columns =
        List.of(
            Column.text("Item"),
            Column.quantity("Time"),
            Column.text("Period"),
            Column.quantity("Quantity"),
            Column.quantity("Shortage starts"),
            Column.quantity("Stock runs out"),
            Column.quantity("Backlogged"),
            Column.quantity("Lost"),
            Column.money("Cost of the cycle"));
    return Table.of(
        "Orders",
        columns,
        orders,
        (order, cells) -> {
          Cycle cycle = order.cycle();
          cells
              .text(order.item().code())
              .number(cycle.time())
              .label(period(order))
              .number(cycle.quantity())
              .number(cycle.backlogged() + cycle.lost() > 0 ? cycle.start() : Double.NaN)
              .number(cycle.end())
              .number(cycle.backlogged())
              .number(cycle.lost())
              .number(cycle.costs().total());
        });
  }

  private Chart stockChart(Item item, List<Cycle> cycles) {
    List<double[]> points = new ArrayList<>(List.of(new double[] {0, 0}));
    List<Cycle> shown = cycles.subList(0, Math.min(cycles.size(), CHART_POINTS / 6));
    int steps = CHART_POINTS / 2 / Math.max(1, shown.size());
    for (Cycle cycle : shown) {
      for (int step = 1; step <= steps; step++) {
        double time = cycle.start() + (cycle.time() - cycle.start()) * step / steps;
        points.add(
            new double[] {
              time,
              step == steps || time >= cycle.time()
                  ? -cycle.backlogged()
                  : cycle.stockAt(item, time)
            });
      }
      for (int step = 0; step <= steps; step++) {
        double time = cycle.time() + (cycle.end() - cycle.time()) * step / steps;
        points.add(new double[] {time, cycle.stockAt(item, time)});
      }
    }
    return Chart.curve(
        "Stock of "
            + Texts.shorten(item.code(), 30)
            + " over time"
            + (plans.size() > 1 ? ", the costliest item" : ""),
        "Time",
        points.stream().mapToDouble(point -> point[0]).toArray(),
        Chart.line(
            "Stock, negative when short",
            points.stream().mapToDouble(point -> point[1]).toArray()));
  }
}
