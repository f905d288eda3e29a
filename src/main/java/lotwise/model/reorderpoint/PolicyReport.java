package lotwise.model.reorderpoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lotwise.cells.Label;
import lotwise.cells.Texts;
import lotwise.input.Inputs;
import lotwise.model.Amounts;
import lotwise.model.Comparison;
import lotwise.model.Cores;
import lotwise.model.CostPart;
import lotwise.model.Costs;
import lotwise.model.ItemTotals;
import lotwise.model.Outcome;
import lotwise.model.Proof;
import lotwise.report.Cells;
import lotwise.report.Chart;
import lotwise.report.Column;
import lotwise.report.Table;

/** The result sheets and charts of the reorder-point model. */
record PolicyReport(
    Inputs inputs, List<Replay> replays, List<Replay.Figures> figures, List<Holdout> holdouts) {
  Outcome outcome(Proof proof, Costs costs) {
    List<Replay> textbook =
        Cores.map(
            replays.size(),
            at -> Replay.of(replays.get(at).item(), TextbookPolicy.of(replays.get(at).item())));
    List<Replay.Figures> textbookFigures = textbook.stream().map(Replay::figures).toList();
    long broken =
        IntStream.range(0, replays.size())
            .filter(at -> !textbookFigures.get(at).broken(replays.get(at).item()).isEmpty())
            .count();
    Comparison comparison =
        new Comparison(
            inputs.items().codes(),
            replays.stream().map(replay -> TextbookPolicy.eoq(replay.item())).toList(),
            List.of(
                new Comparison.Rival(
                    "EOQ with safety stock",
                    true,
                    Costs.sum(textbookFigures, Replay.Figures::costs),
                    broken == 0 ? "" : "breaks a limit for " + Texts.count(broken, "item"))),
            Holdout.total(holdouts));
    List<Integer> costliestFirst =
        IntStream.range(0, replays.size())
            .boxed()
            .sorted(Comparator.comparingDouble(at -> -figures.get(at).variableCost()))
            .toList();
    List<String> codes = inputs.items().codes();
    List<Label> periods = inputs.periods().labels();
    boolean valid = proof.status().isSuccess();
    List<Table> tables =
        List.of(
            policies(costs, textbook),
            orders(),
            Table.schedule(codes, periods, at -> replays.get(at).ordered()),
            Table.byPeriod("Stock", codes, periods, at -> replays.get(at).stock()),
            itemTotals(costs),
            Holdout.table(holdouts),
            comparison.table(costs, valid));
    Table first =
        Table.of(
            "Policies to set, costliest item first",
            List.of(
                Column.text("Item"),
                Column.quantity("Order quantity"),
                Column.quantity("Reorder point"),
                Column.percent("Fill rate")),
            costliestFirst,
            (at, cells) -> policy(at, cells).number(fillRate(at)));
    return new Outcome(
        proof,
        costs,
        comparison,
        first,
        List.of(Holdout.verdict(holdouts, periods.size())),
        tables,
        List.of(
            comparison.chart(costs, valid, proof.unavoidable()),
            stockChart(replays.get(costliestFirst.get(0)))));
  }

  private Cells policy(int at, Cells cells) {
    Replay replay = replays.get(at);
    return cells
        .text(replay.item().code())
        .number(replay.item().units(replay.policy().lot()))
        .number(replay.item().units(replay.policy().point()));
  }

  private double fillRate(int at) {
    return 1 - figures.get(at).measure(Limit.FILL_RATE);
  }

  private Table policies(Costs costs, List<Replay> textbook) {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.text("Item"),
                Column.quantity("Order quantity (Q)"),
                Column.quantity("Reorder point (R)"),
                Column.quantity("ERP min"),
                Column.quantity("ERP max"),
                Column.quantity("Orders"),
                Column.percent("Fill rate")));
    columns.addAll(costs.columns());
    columns.addAll(
        List.of(
            Column.quantity("Textbook Q"), Column.quantity("Textbook R"), Column.prose("Remark")));
    List<CostPart> parts = costs.parts();
    return new Table(
        "Policy",
        columns,
        replays.size(),
        (at, cells) -> {
          Policy policy = replays.get(at).policy();
          Item item = replays.get(at).item();
          boolean broken = !figures.get(at).broken(replays.get(at).item()).isEmpty();
          policy(at, cells)
              .number(item.units(policy.point()))
              .number(item.units(policy.point() + policy.lot()))
              .number(figures.get(at).orders())
              .number(fillRate(at));
          figures
              .get(at)
              .costs()
              .write(parts, cells)
              .number(item.units(textbook.get(at).policy().lot()))
              .number(item.units(textbook.get(at).policy().point()));
          cells
              .alertIf(broken)
              .text(
                  broken
                      ? "Breaks a limit: see Messages"
                      : figures.get(at).orders() == 0
                          ? "Never orders in this history"
                          : policy.point() < 0 ? "Order only when short" : "");
        });
  }

  private Table orders() {
    List<int[]> placed =
        replays.stream()
            .map(
                replay ->
                    IntStream.range(0, replay.ordered().length)
                        .filter(period -> replay.ordered()[period] > 0)
                        .toArray())
            .toList();
    List<Column> columns =
        List.of(
            Column.text("Item"),
            Column.text("Order period"),
            Column.text("Arrival period"),
            Column.quantity("Quantity"));
    return Table.grouped(
        "Orders",
        columns,
        placed.stream().mapToInt(periods -> periods.length).toArray(),
        (at, entry, cells) -> {
          Replay replay = replays.get(at);
          int period = placed.get(at)[entry];
          int arrival = period + replay.item().leadTime();
          cells
              .text(replay.item().code())
              .label(inputs.periods().label(period))
              .label(
                  arrival < replay.item().periods()
                      ? inputs.periods().label(arrival)
                      : Label.of("after the last"))
              .number(replay.ordered()[period]);
        });
  }

  private Table itemTotals(Costs costs) {
    return ItemTotals.table(
        inputs,
        costs,
        at -> figures.get(at).costs(),
        List.of(
            Column.quantity("Demand"),
            Column.percent("Fill rate"),
            Column.quantity("Highest stock"),
            Column.quantity("Largest backlog")),
        (at, cells) ->
            cells
                .number(Amounts.tidy(figures.get(at).demand()))
                .number(fillRate(at))
                .number(figures.get(at).measure(Limit.MAX_STOCK))
                .number(figures.get(at).measure(Limit.MAX_BACKLOG)));
  }

  private Chart stockChart(Replay replay) {
    double[] point = new double[replay.stock().length];
    Arrays.fill(point, replay.item().units(replay.policy().point()));
    return Chart.overTime(
        "Stock of "
            + Texts.shorten(replay.item().code(), 30)
            + (replays.size() > 1 ? ", the costliest item" : ""),
        inputs.periods().labels(),
        Chart.line("Stock", replay.stock()),
        Chart.dashed("Reorder point", point));
  }
}
