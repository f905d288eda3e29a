package lotwise.model.lotsizing.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.cells.Label;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.OrderCalendar;
import lotwise.model.lotsizing.evaluate.Evaluation;
import lotwise.model.lotsizing.problem.Plan;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.report.Cells;
import lotwise.report.Column;
import lotwise.report.Look;
import lotwise.report.Table;

/** The sheets that list a plan's orders. */
public record OrderTables(
    Inputs inputs,
    Problem problem,
    Evaluation figures,
    List<OrderLine> lines,
    OrderCalendar calendar) {
  public OrderTables(Inputs inputs, Problem problem, Evaluation figures, List<OrderLine> lines) {
    this(
        inputs,
        problem,
        figures,
        lines,
        new OrderCalendar(inputs.periods(), inputs.context().holidays()));
  }

  public static OrderTables of(Inputs inputs, Problem problem, Plan plan, Evaluation figures) {
    return new OrderTables(
        inputs, problem, figures, Explanations.of(problem, plan, figures, inputs.periods()));
  }

  private String code(OrderLine line) {
    return problem.item(line.item()).code();
  }

  private String supplier(OrderLine line) {
    return problem.supplierOf(line.supply()).name();
  }

  public Label arrival(OrderLine line) {
    return line.arrival() < problem.periods()
        ? inputs.periods().label(line.arrival())
        : Label.of("after the plan");
  }

  private static Cells amounts(OrderLine line, Cells cells) {
    return cells.number(line.quantity()).number(line.price()).number(line.value());
  }

  private boolean isDated() {
    return !inputs.periods().boundaries().isEmpty();
  }

  private LocalDate lastDay(OrderLine line) {
    return calendar.orderBy(line.supply().quoted(), line.period(), line.arrival());
  }

  /** The last day on which to place the order, or without dates its period. */
  public Label orderBy(OrderLine line) {
    return isDated()
        ? new Label(lastDay(line).toString(), lastDay(line), false)
        : inputs.periods().label(line.period());
  }

  /** The first period's orders, and those that cannot wait for the next period to start. */
  public List<OrderLine> dueNow() {
    return lines.stream()
        .filter(
            line ->
                line.period() == 0
                    || (isDated() && lastDay(line).isBefore(inputs.periods().boundaries().get(1))))
        .toList();
  }

  public Table orders() {
    return table("Orders", lines);
  }

  public Table orderNow() {
    return table("Order now", dueNow());
  }

  private Table table(String name, List<OrderLine> listed) {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.text("Item"),
                Column.text("Supplier"),
                Column.text("Order period"),
                Column.text("Arrival period"),
                Column.quantity("Quantity"),
                Column.price("Unit cost"),
                Column.money("Value"),
                Column.text("Covers"),
                Column.prose("Why")));
    if (isDated()) {
      columns.add(Column.text("Order by"));
    }
    PurchaseColumns purchase = new PurchaseColumns(inputs, problem);
    columns.addAll(purchase.columns());
    return Table.of(
        name,
        columns,
        listed,
        (line, cells) -> {
          cells
              .text(code(line))
              .text(supplier(line))
              .label(inputs.periods().label(line.period()))
              .label(arrival(line));
          amounts(line, cells).text(line.covers()).text(line.why());
          if (isDated()) {
            cells.label(orderBy(line));
          }
          purchase.write(line, cells);
        });
  }

  /** The same orders by supplier and period, each purchase order with a heading and a total. */
  public Table purchaseOrders() {
    Map<Long, List<OrderLine>> byDelivery = new HashMap<>();
    lines.forEach(
        line ->
            byDelivery
                .computeIfAbsent(
                    (long) line.supply().supplier() * problem.periods() + line.period(),
                    key -> new ArrayList<>())
                .add(line));
    List<List<OrderLine>> deliveries = List.copyOf(new TreeMap<>(byDelivery).values());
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
    PurchaseColumns purchase = new PurchaseColumns(inputs, problem);
    return Table.grouped(
            "Purchase orders",
            Stream.concat(columns.stream(), purchase.columns().stream()).toList(),
            deliveries.stream().mapToInt(delivery -> delivery.size() + 1).toArray(),
            (delivery, row, cells) -> {
              if (row == 0) {
                heading(deliveries.get(delivery), cells);
                purchase.columns().forEach(column -> cells.look(Look.GOOD).blank());
              } else {
                OrderLine line = deliveries.get(delivery).get(row - 1);
                cells
                    .blank()
                    .blank()
                    .text(code(line))
                    .text(inputs.items().text(Field.DESCRIPTION, line.item()));
                purchase.write(line, amounts(line, cells.label(arrival(line))));
              }
            })
        .unfiltered();
  }

  private void heading(List<OrderLine> delivery, Cells cells) {
    OrderLine first = delivery.get(0);
    cells.look(Look.GOOD).text(supplier(first).isEmpty() ? "No supplier named" : supplier(first));
    cells.look(Look.GOOD).label(inputs.periods().label(first.period()));
    cells.look(Look.GOOD).text(Texts.count(delivery.size(), "line"));
    // Description, Arrival period, Quantity and Unit cost.
    IntStream.range(0, 4).forEach(column -> cells.look(Look.GOOD).blank());
    cells.look(Look.GOOD).number(figures.spend()[first.supply().supplier()][first.period()]);
  }

  /** The earliest orders, the largest first, for Summary where none is due now. */
  public Table firstSteps() {
    int first = lines.stream().mapToInt(OrderLine::period).min().orElse(0);
    List<OrderLine> now =
        lines.stream()
            .filter(line -> line.period() == first)
            .sorted(
                Comparator.comparingDouble(OrderLine::value)
                    .thenComparingDouble(OrderLine::quantity)
                    .reversed())
            .toList();
    String title =
        now.isEmpty()
            ? "Nothing needs ordering"
            : "Nothing to order now. First orders, in " + inputs.periods().name(first);
    return Table.of(
        title,
        List.of(
            Column.text("Item"),
            Column.quantity("Quantity"),
            Column.money("Value"),
            Column.text("Supplier")),
        now,
        (line, cells) ->
            cells
                .text(code(line))
                .number(line.quantity())
                .number(line.value())
                .text(supplier(line)));
  }

  /** A sentence on the plan's size. */
  public String size() {
    long deliveries =
        Arrays.stream(figures.lines())
            .flatMapToInt(Arrays::stream)
            .filter(count -> count > 0)
            .count();
    return Texts.count(problem.items().size(), "item")
        + " over "
        + Texts.count(problem.periods(), "period")
        + ": "
        + Texts.count(lines.size(), "order line")
        + " on "
        + Texts.count(deliveries, "purchase order")
        + ".";
  }
}
