package lotwise.model.lotsizing.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lotwise.input.Inputs;
import lotwise.model.Amounts;
import lotwise.model.CapacityUse;
import lotwise.model.Comparison;
import lotwise.model.ItemTotals;
import lotwise.model.Outcome;
import lotwise.model.Proof;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.evaluate.ItemEvaluator;
import lotwise.model.lotsizing.problem.Limit;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.report.Chart;
import lotwise.report.Column;
import lotwise.report.Table;

/** The result sheets and charts of a lot-sizing plan. */
public record PlanReport(Inputs inputs, Problem problem, Plan plan, Evaluation figures) {
  public Outcome outcome(Proof proof, Comparison comparison, OrderTables orders, Table firstSteps) {
    List<CapacityUse> uses = capacityUse();
    List<Table> tables =
        List.of(
            orders.orders(),
            orders.purchaseOrders(),
            schedule(),
            stock(),
            itemTotals(),
            comparison.table(figures.costs(), figures.isValid()),
            CapacityUse.table(uses));
    List<Chart> charts =
        new ArrayList<>(
            List.of(
                comparison.chart(figures.costs(), figures.isValid(), proof.unavoidable()),
                overTime()));
    CapacityUse.chart(uses).ifPresent(charts::add);
    return new Outcome(
        proof, figures.costs(), comparison, firstSteps, List.of(orders.size()), tables, charts);
  }

  public Table schedule() {
    return Table.schedule(inputs.items().codes(), inputs.periods().labels(), this::ordered);
  }

  public Table stock() {
    return Table.byPeriod("Stock", inputs.items().codes(), inputs.periods().labels(), this::stock);
  }

  /** By period, from all of the item's supplies. */
  private double[] ordered(int at) {
    double[] orders = plan.orders(at);
    for (int slot = problem.periods(); slot < orders.length; slot++) {
      orders[slot % problem.periods()] += orders[slot];
    }
    return Arrays.copyOf(orders, problem.periods());
  }

  private double[] stock(int at) {
    double[] stock = ItemEvaluator.stock(problem.item(at), plan.orders(at));
    Arrays.setAll(stock, period -> Amounts.tidy(stock[period]));
    return stock;
  }

  public Table itemTotals() {
    List<Column> service =
        List.of(
            Column.quantity("Demand"),
            Column.quantity("Orders"),
            Column.quantity("Ordered"),
            Column.percent("Served on time"),
            Column.quantity("Final stock"));
    return ItemTotals.table(
        inputs,
        figures.costs(),
        at -> figures.items().get(at).costs(),
        service,
        (at, cells) -> {
          Evaluation.ItemFigures item = figures.items().get(at);
          cells
              .number(Amounts.tidy(item.demand()))
              .number(item.orders())
              .number(Amounts.tidy(item.ordered()))
              .number(item.onTime() / item.demand())
              .alertIf(item.endStock() < 0)
              .number(Amounts.tidy(item.endStock()));
        });
  }

  public List<CapacityUse> capacityUse() {
    List<CapacityUse> uses = new ArrayList<>();
    for (int resource = 0; resource < problem.limits().size(); resource++) {
      Limit limit = problem.limits().get(resource);
      for (int period = 0; period < problem.periods(); period++) {
        double used = figures.use()[resource][period];
        double saving =
            CapacityUse.passes(used, limit.amount().at(period))
                ? limit.overuseCost().at(period)
                : Double.NaN;
        uses.add(
            new CapacityUse(
                limit.name(),
                limit.appliesTo(),
                inputs.periods().label(period),
                used,
                limit.amount().at(period),
                saving));
      }
    }
    return uses;
  }

  private Chart overTime() {
    double[] ordered = new double[problem.periods()];
    double[] held = new double[problem.periods()];
    double[] demand = new double[problem.periods()];
    for (int at = 0; at < problem.items().size(); at++) {
      double[] own = ordered(at);
      double[] stock = ItemEvaluator.stock(problem.item(at), plan.orders(at));
      for (int period = 0; period < stock.length; period++) {
        ordered[period] += own[period];
        held[period] += stock[period];
        demand[period] += problem.item(at).point().demand().at(period);
      }
    }
    return Chart.overTime(
        "Orders and stock, all items (units)",
        inputs.periods().labels(),
        Chart.bars("Ordered", ordered),
        Chart.line("Stock", held),
        Chart.line("Demand", demand));
  }
}
