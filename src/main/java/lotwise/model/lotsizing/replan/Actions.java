package lotwise.model.lotsizing.replan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lotwise.cells.Located;
import lotwise.input.Periods;
import lotwise.model.Cores;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.report.OrderLine;
import lotwise.model.lotsizing.report.OrderTables;
import lotwise.report.Cells;
import lotwise.report.Column;
import lotwise.report.Table;

/**
 * The planner's to-do list, most urgent first. It is advice: the plan counts open orders as they
 * stand.
 */
final class Actions {
  /** Stock worth less than this share of what an average item uses in a period is a trifle. */
  private static final double TRIFLE = 0.05;

  private final List<Action> actions = new ArrayList<>();

  Actions(OrderTables orders, Plan plan) {
    Problem problem = orders.problem();
    Periods periods = orders.inputs().periods();
    for (OrderLine line : orders.dueNow()) {
      String supplier = Located.name(problem.supplierOf(line.supply()).name());
      actions.add(
          new Action(
              problem.item(line.item()).code(),
              Action.Kind.ORDER,
              0,
              line.quantity(),
              orders.orderBy(line),
              orders.arrival(line),
              line.value(),
              (supplier.isEmpty() ? "" : "From " + supplier + ". ") + line.why()));
    }
    double trifle =
        TRIFLE
            * Cores.map(
                    problem.items().size(),
                    at ->
                        problem.item(at).point().meanDemand()
                            * Rescheduling.unitWorth(problem.item(at)))
                .stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(0);
    OpenOrders open = new OpenOrders(orders.inputs());
    Cores.map(
            problem.items().size(),
            at ->
                new Rescheduling(periods, problem.item(at), plan.orders(at), trifle)
                    .advise(open.of(at)))
        .forEach(actions::addAll);
    actions.sort(
        Comparator.comparing(Action::kind)
            .thenComparingInt(Action::when)
            .thenComparingDouble(action -> -action.value())
            .thenComparingDouble(action -> -action.quantity()));
  }

  Table table() {
    List<Column> columns =
        List.of(
            Column.text("Item"),
            Column.text("Action"),
            Column.quantity("Quantity"),
            Column.text("From"),
            Column.text("To"),
            Column.money("Value"),
            Column.prose("Why"));
    return Table.of(
        "Actions",
        columns,
        actions,
        (action, cells) ->
            start(action, cells)
                .label(action.from())
                .label(action.to())
                .number(action.value())
                .text(action.why()));
  }

  /** The list in brief, for Summary, if there is anything to do. */
  Optional<Table> top() {
    List<Column> columns =
        List.of(
            Column.text("Item"),
            Column.text("Action"),
            Column.quantity("Quantity"),
            Column.money("Value"));
    return actions.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Table.of(
                "To do now, most urgent first (see Actions)",
                columns,
                actions,
                (action, cells) -> start(action, cells).number(action.value())));
  }

  private static Cells start(Action action, Cells cells) {
    return cells
        .text(action.item())
        .alertIf(action.kind() == Action.Kind.RESCUE)
        .text(action.kind().label)
        .number(action.quantity());
  }
}
