package lotwise.model.lotsizing.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import lotwise.cells.Texts;
import lotwise.input.Inputs;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.report.OrderLine;
import lotwise.report.Column;
import lotwise.report.Table;
import org.jspecify.annotations.Nullable;

/** How a plan's orders differ from the earlier plan's. */
final class Changes {
  /**
   * Orders of different sizes count as one that moved if they are at most so many periods apart.
   */
  private static final int NEAR = 2;

  private enum Kind {
    NEW("New"),
    DROPPED("Dropped"),
    MOVED("Moved"),
    RESIZED("Resized");

    private final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  /** For a resized order the value is that of the difference, and else that of the order. */
  private record Change(
      String item,
      String supplier,
      Kind kind,
      @Nullable Carried before,
      @Nullable OrderLine after,
      double value,
      String cause) {}

  private final Inputs inputs;
  private final Problem problem;
  private final Baseline baseline;
  private final InputChanges causes;
  private final int lastShared;
  private final Map<Integer, List<OrderLine>> byItem;
  private final List<Change> changes = new ArrayList<>();

  Changes(Inputs inputs, Problem problem, Baseline baseline, List<OrderLine> lines) {
    this.inputs = inputs;
    this.problem = problem;
    this.baseline = baseline;
    causes = new InputChanges(baseline, inputs);
    lastShared = baseline.periods().lastShared();
    byItem = lines.stream().collect(Collectors.groupingBy(OrderLine::item));
    for (int item = 0; item < problem.items().size(); item++) {
      compare(
          item,
          new ArrayList<>(baseline.ordersOf(item)),
          new ArrayList<>(byItem.getOrDefault(item, List.of())));
    }
    List<String> earlierCodes = baseline.earlier().inputs().items().codes();
    for (Carried order : baseline.ofItemsGone()) {
      changes.add(
          new Change(
              earlierCodes.get(order.original().item()),
              order.original().supplier(),
              Kind.DROPPED,
              order,
              null,
              order.value(),
              "The item is no longer in the workbook"));
    }
    changes.sort(
        Comparator.comparingDouble(Change::value)
            .thenComparingDouble(Changes::quantity)
            .reversed());
  }

  private static double quantity(Change change) {
    return Math.max(
        change.before() == null ? 0 : change.before().quantity(),
        change.after() == null ? 0 : change.after().quantity());
  }

  private void compare(int item, List<Carried> before, List<OrderLine> after) {
    BiPredicate<Carried, OrderLine> samePeriod = (old, line) -> old.period() == line.period();
    BiPredicate<Carried, OrderLine> sameSize =
        (old, line) -> Math.abs(old.quantity() - line.quantity()) <= Amounts.TOLERANCE;
    pair(before, after, samePeriod.and(sameSize), (old, line) -> {});
    if (before.isEmpty() && after.isEmpty()) {
      return;
    }
    String cause =
        causes.of(
            item,
            problem.item(item).supplies().stream()
                .map(supply -> problem.supplierOf(supply).name())
                .toList());
    pair(
        before,
        after,
        samePeriod,
        (old, line) ->
            add(item, Kind.RESIZED, old, line, Math.abs(line.value() - old.value()), cause));
    BiConsumer<Carried, OrderLine> moved =
        (old, line) -> add(item, Kind.MOVED, old, line, line.value(), cause);
    pair(before, after, sameSize, moved);
    pair(before, after, (old, line) -> Math.abs(old.period() - line.period()) <= NEAR, moved);
    before.forEach(old -> add(item, Kind.DROPPED, old, null, old.value(), cause));
    after.forEach(line -> add(item, Kind.NEW, null, line, line.value(), cause));
  }

  /** Takes each earlier order out, together with the nearest new one of its supplier that fits. */
  private void pair(
      List<Carried> before,
      List<OrderLine> after,
      BiPredicate<Carried, OrderLine> fits,
      BiConsumer<Carried, OrderLine> found) {
    for (Carried old : List.copyOf(before)) {
      after.stream()
          .filter(
              line ->
                  fits.test(old, line)
                      && supplier(line).equalsIgnoreCase(old.original().supplier()))
          .min(Comparator.comparingInt(line -> Math.abs(line.period() - old.period())))
          .ifPresent(
              line -> {
                before.remove(old);
                after.remove(line);
                found.accept(old, line);
              });
    }
  }

  private String supplier(OrderLine line) {
    return problem.supplierOf(line.supply()).name();
  }

  private void add(
      int item,
      Kind kind,
      @Nullable Carried old,
      @Nullable OrderLine line,
      double value,
      String inputCause) {
    List<String> said = new ArrayList<>();
    if (old != null && old.period() == PeriodMatch.PAST) {
      said.add("It was due, but is not among the open orders");
    }
    if (!inputCause.isEmpty()) {
      said.add(inputCause);
    } else if (line != null && servesNewPeriods(line)) {
      said.add("The plan reaches further");
    }
    String supplier =
        line != null ? supplier(line) : Objects.requireNonNull(old).original().supplier();
    changes.add(
        new Change(
            problem.item(item).code(), supplier, kind, old, line, value, String.join("; ", said)));
  }

  /**
   * Whether the order is the item's last to arrive before the earlier plan ended, or comes after
   * that.
   */
  private boolean servesNewPeriods(OrderLine line) {
    return lastShared < problem.periods() - 1
        && byItem.getOrDefault(line.item(), List.of()).stream()
            .noneMatch(
                other -> other.arrival() > line.arrival() && other.arrival() <= lastShared + 1);
  }

  /** For Summary and the morning report. */
  String line() {
    if (changes.isEmpty()) {
      return "Since the earlier plan: no order has changed.";
    }
    return "Since the earlier plan: "
        + Arrays.stream(Kind.values())
            .map(
                kind ->
                    Texts.amount(
                            (double)
                                changes.stream().filter(change -> change.kind() == kind).count())
                        + " "
                        + kind.label.toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "))
        + " orders, of "
        + Texts.count(changes.stream().map(Change::item).distinct().count(), "item")
        + ". See Changes.";
  }

  Table table() {
    List<Column> columns =
        List.of(
            Column.text("Item"),
            Column.text("Supplier"),
            Column.text("Change"),
            Column.text("Earlier period"),
            Column.quantity("Earlier quantity"),
            Column.text("Order period"),
            Column.quantity("Quantity"),
            Column.money("Value"),
            Column.prose("Input that changed"));
    return Table.of(
        "Changes",
        columns,
        changes,
        (change, cells) -> {
          Carried old = change.before();
          OrderLine line = change.after();
          cells.text(change.item()).text(change.supplier()).text(change.kind().label);
          if (old == null) {
            cells.blank().blank();
          } else {
            cells
                .label(baseline.earlier().inputs().periods().label(old.original().period()))
                .number(old.quantity());
          }
          if (line == null) {
            cells.blank().blank();
          } else {
            cells.label(inputs.periods().label(line.period())).number(line.quantity());
          }
          cells.number(change.value()).text(change.cause());
        });
  }
}
