package lotwise.model.lotsizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lotwise.cells.Label;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.model.Amounts;
import lotwise.model.CapacityUse;
import lotwise.model.Comparison;
import lotwise.model.Cores;
import lotwise.model.ItemTotals;
import lotwise.model.Outcome;
import lotwise.model.Proof;
import lotwise.report.Cells;
import lotwise.report.Chart;
import lotwise.report.Column;
import lotwise.report.Look;
import lotwise.report.Table;

/** The result sheets and charts of a lot-sizing plan. */
record PlanReport(Inputs inputs, Problem problem, Plan plan, Evaluation figures) {
  Outcome outcome(Proof proof, Comparison comparison) {
    Explanations explanations = new Explanations(problem, inputs.periods(), figures);
    List<Explanations.Order> orders = new ArrayList<>();
    Cores.map(problem.items().size(), at -> explanations.of(at, plan.of(at)))
        .forEach(orders::addAll);
    List<Label> periods = inputs.periods().labels();
    List<String> codes = inputs.items().codes();
    List<CapacityUse> uses = capacityUse();
    List<Table> tables =
        List.of(
            orders(orders),
            purchaseOrders(orders),
            Table.schedule(codes, periods, plan::of),
            Table.byPeriod("Stock", codes, periods, this::stock),
            itemTotals(),
            comparison.table(figures.costs(), figures.isValid()),
            CapacityUse.table(uses));
    List<Chart> charts =
        new ArrayList<>(
            List.of(
                comparison.chart(figures.costs(), figures.isValid(), proof.unavoidable()),
                overTime()));
    CapacityUse.chart(uses).ifPresent(charts::add);
    long deliveries =
        Arrays.stream(figures.lines())
            .flatMapToInt(Arrays::stream)
            .filter(lines -> lines > 0)
            .count();
    String size =
        Texts.count(codes.size(), "item")
            + " over "
            + Texts.count(periods.size(), "period")
            + ": "
            + Texts.count(orders.size(), "order line")
            + " on "
            + Texts.count(deliveries, "purchase order")
            + ".";
    return new Outcome(
        proof, figures.costs(), comparison, firstSteps(orders), List.of(size), tables, charts);
  }

  private double[] stock(int at) {
    double[] stock = Evaluator.stock(problem.items().get(at), plan.of(at));
    Arrays.setAll(stock, period -> Amounts.tidy(stock[period]));
    return stock;
  }

  private Item item(Explanations.Order order) {
    return problem.items().get(order.item());
  }

  private double quantity(Explanations.Order order) {
    return plan.of(order.item())[order.period()];
  }

  private double value(Explanations.Order order) {
    return quantity(order) * item(order).price(order.period(), quantity(order));
  }

  private Label arrival(Explanations.Order order) {
    return inputs.periods().label(order.period() + item(order).leadTime());
  }

  private Cells amounts(Explanations.Order order, Cells cells) {
    return cells
        .number(quantity(order))
        .number(item(order).price(order.period(), quantity(order)))
        .number(value(order));
  }

  private Table orders(List<Explanations.Order> orders) {
    List<Column> columns =
        List.of(
            Column.text("Item"),
            Column.text("Supplier"),
            Column.text("Order period"),
            Column.text("Arrival period"),
            Column.quantity("Quantity"),
            Column.price("Unit cost"),
            Column.money("Value"),
            Column.text("Covers"),
            Column.prose("Why"));
    return Table.of(
        "Orders",
        columns,
        orders,
        (order, cells) -> {
          cells
              .text(item(order).code())
              .text(problem.supplierOf(item(order)).name())
              .label(inputs.periods().label(order.period()))
              .label(arrival(order));
          amounts(order, cells).text(order.covers()).text(order.why());
        });
  }

  /** The same orders by supplier and period, each purchase order with a heading and a total. */
  private Table purchaseOrders(List<Explanations.Order> orders) {
    Map<Long, List<Explanations.Order>> byDelivery = new HashMap<>();
    orders.forEach(
        order ->
            byDelivery
                .computeIfAbsent(
                    (long) item(order).supplier() * problem.periods() + order.period(),
                    key -> new ArrayList<>())
                .add(order));
    List<List<Explanations.Order>> deliveries = List.copyOf(new TreeMap<>(byDelivery).values());
    List<Column> columns =
        List.of(
            Column.text("Supplier"),
            Column.text("Order period"),
            Column.text("Item"),
            Column.text("Description"),
            Column.text("Arrival period"),
            Column.quantity("Quantity"),
            Column.price("Unit cost"),
            Column.money("Value"));
    return Table.grouped(
            "Purchase orders",
            columns,
            deliveries.stream().mapToInt(lines -> lines.size() + 1).toArray(),
            (delivery, line, cells) -> {
              List<Explanations.Order> lines = deliveries.get(delivery);
              Explanations.Order order = lines.get(Math.max(0, line - 1));
              String supplier = problem.supplierOf(item(order)).name();
              Label period = inputs.periods().label(order.period());
              if (line == 0) {
                cells
                    .look(Look.GOOD)
                    .text(supplier.isEmpty() ? "No supplier named" : supplier)
                    .look(Look.GOOD)
                    .label(period)
                    .look(Look.GOOD)
                    .text(Texts.count(lines.size(), "line"));
                IntStream.range(0, 4).forEach(column -> cells.look(Look.GOOD).blank());
                cells
                    .look(Look.GOOD)
                    .number(figures.spend()[item(order).supplier()][order.period()]);
              } else {
                amounts(
                    order,
                    cells
                        .blank()
                        .blank()
                        .text(item(order).code())
                        .text(inputs.items().text(Field.DESCRIPTION, order.item()))
                        .label(arrival(order)));
              }
            })
        .unfiltered();
  }

  private Table firstSteps(List<Explanations.Order> orders) {
    int first = orders.stream().mapToInt(Explanations.Order::period).min().orElse(0);
    List<Explanations.Order> now =
        orders.stream()
            .filter(order -> order.period() == first)
            .sorted(
                Comparator.comparingDouble(this::value)
                    .thenComparingDouble(this::quantity)
                    .reversed())
            .toList();
    String title =
        now.isEmpty()
            ? "Nothing needs ordering"
            : (first == 0 ? "Order now, in " : "Nothing to order now. First orders, in ")
                + inputs.periods().name(first);
    return Table.of(
        title,
        List.of(
            Column.text("Item"),
            Column.quantity("Quantity"),
            Column.money("Value"),
            Column.text("Supplier")),
        now,
        (order, cells) ->
            cells
                .text(item(order).code())
                .number(quantity(order))
                .number(value(order))
                .text(problem.supplierOf(item(order)).name()));
  }

  private Table itemTotals() {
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

  private List<CapacityUse> capacityUse() {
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
      double[] stock = Evaluator.stock(problem.items().get(at), plan.of(at));
      for (int period = 0; period < stock.length; period++) {
        ordered[period] += plan.of(at)[period];
        held[period] += stock[period];
        demand[period] += problem.items().get(at).demand()[period];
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
