package lotwise.template;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.cells.Located;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.Resource;
import lotwise.report.Cells;
import lotwise.report.Column;
import lotwise.report.Format;
import lotwise.report.Look;
import lotwise.report.Table;
import org.jspecify.annotations.Nullable;

/**
 * The inputs as understood, in template layout, so that a result can be edited and dropped again.
 */
public final class InputCopy {
  private final Inputs inputs;
  private final Catalogue items;

  /** Set for the form of a rejected workbook. */
  private final @Nullable Gaps gaps;

  private final ContextCopy context;

  /** A column of numbers. */
  private record Values(Column column, Layers layers, Layers lags) {}

  /** One row: an owner's values for all periods, for one period, or for one lag. */
  private record Line(int owner, int period, int lag) {}

  private InputCopy(Inputs inputs, @Nullable Gaps gaps) {
    this.gaps = gaps;
    this.inputs = inputs;
    this.items = inputs.items();
    this.context = new ContextCopy(inputs);
  }

  /** The input sheets that have any content. */
  public static List<Table> of(Inputs inputs) {
    return tables(inputs, null);
  }

  /** The same, with the cells that are to be filled in marked on Costs. */
  static List<Table> withGaps(Gaps gaps) {
    return tables(gaps.inputs(), gaps.exist() ? gaps : null);
  }

  /** Costs with only those cells. */
  static Table onlyGaps(Gaps gaps) {
    InputCopy copy = new InputCopy(gaps.inputs(), gaps);
    List<Values> shown =
        Field.ofItems().stream()
            .map(
                field -> new Values(EntryColumns.of(field, true), gaps.forAll(field), new Layers()))
            .filter(values -> !values.layers().isEmpty())
            .toList();
    return copy.layered(InputSheet.COSTS, Field.ITEM, copy::code, 0, shown);
  }

  private static List<Table> tables(Inputs inputs, @Nullable Gaps gaps) {
    InputCopy copy = new InputCopy(inputs, gaps);
    return Stream.of(
            EntryColumns.settings(HistoryCopy.settings(inputs)),
            copy.items(),
            HistoryCopy.sales(inputs),
            copy.periods(),
            copy.costs(),
            copy.capacity(),
            copy.suppliers(),
            copy.openOrders(),
            copy.priceBreaks(),
            SourcesCopy.of(inputs),
            copy.context.firmOrders(),
            copy.context.holidays(),
            HistoryCopy.stockouts(inputs),
            copy.machines())
        .filter(table -> table.size() > 0)
        .toList();
  }

  private Values values(Field field) {
    return new Values(EntryColumns.of(field, false), items.field(field), items.lags(field));
  }

  /** The facts about items, and their use of resources. */
  private List<Values> facts() {
    Map<String, Values> facts = new LinkedHashMap<>();
    Field.facts().forEach(field -> facts.put(field.label(), values(field)));
    for (Resource resource : inputs.resources()) {
      facts.putIfAbsent(
          resource.name(),
          new Values(EntryColumns.use(resource.name()), resource.perUnit(), new Layers()));
      if (!resource.onStock()) {
        facts.put(
            resource.name() + " per order",
            new Values(
                EntryColumns.use(resource.name() + " per order"),
                resource.perOrder(),
                new Layers()));
      }
    }
    return facts.values().stream().filter(values -> !values.layers().isEmpty()).toList();
  }

  private Table items() {
    List<Field> texts =
        Stream.of(Field.DESCRIPTION, Field.SUPPLIER, Field.GROUP, Field.PURCHASE_UNIT)
            .filter(items.texts()::containsKey)
            .toList();
    List<Values> facts =
        Stream.concat(
                facts().stream().filter(values -> !values.layers().hasPeriods()),
                Field.costs().stream()
                    .filter(field -> gaps != null && gaps.isExported(field))
                    .map(this::values))
            .toList();
    List<Column> columns = new ArrayList<>(List.of(EntryColumns.of(Field.ITEM, false)));
    texts.forEach(field -> columns.add(EntryColumns.of(field, false)));
    facts.forEach(values -> columns.add(values.column()));
    boolean star =
        facts.stream().anyMatch(values -> values.layers().exactly(Layers.ALL, Layers.ALL) != null);
    return new Table(
        InputSheet.ITEMS.label(),
        columns,
        items.size() + (star ? 1 : 0),
        (row, cells) -> {
          int item = row < items.size() ? row : Layers.ALL;
          cells.text(code(item));
          texts.forEach(field -> cells.text(item == Layers.ALL ? "" : items.text(field, item)));
          facts.forEach(
              values ->
                  context.write(values.column(), values.layers().exactly(item, Layers.ALL), cells));
        });
  }

  private Table periods() {
    List<Column> columns = new ArrayList<>(List.of(EntryColumns.of(Field.ITEM, false)));
    inputs.periods().labels().forEach(label -> columns.add(new Column(label, Format.EXACT, null)));
    int[] listed =
        IntStream.range(0, items.size())
            .filter(item -> items.demand().get(item).length > 0)
            .toArray();
    return new Table(
        InputSheet.PERIODS.label(),
        columns,
        listed.length,
        (row, cells) -> {
          cells.text(code(listed[row]));
          for (double demand : items.demand().get(listed[row])) {
            cells.number(demand);
          }
        });
  }

  private Values onCosts(Field field) {
    Values given = values(field);
    return gaps == null ? given : new Values(given.column(), gaps.onCosts(field), given.lags());
  }

  private Table costs() {
    Stream<Field> marked = Field.facts().stream().filter(field -> gaps != null && gaps.has(field));
    List<Values> shown =
        Stream.concat(
                Stream.concat(Field.costs().stream(), marked)
                    .map(this::onCosts)
                    .filter(values -> !values.layers().isEmpty() || !values.lags().isEmpty()),
                facts().stream().filter(values -> values.layers().hasPeriods()))
            .toList();
    return layered(InputSheet.COSTS, Field.ITEM, this::code, items.size(), shown);
  }

  private Table suppliers() {
    List<Values> shown =
        inputs.supplierFields().entrySet().stream()
            .filter(field -> !field.getValue().isEmpty())
            .map(
                field ->
                    new Values(
                        EntryColumns.of(field.getKey(), false), field.getValue(), new Layers()))
            .toList();
    return layered(
        InputSheet.SUPPLIERS,
        Field.SUPPLIER,
        supplier -> supplier == Layers.ALL ? "*" : inputs.suppliers().get(supplier),
        inputs.suppliers().size(),
        shown);
  }

  private Table layered(
      InputSheet sheet, Field key, IntFunction<String> names, int owners, List<Values> shown) {
    List<Line> lines = new ArrayList<>();
    for (int owner = Layers.ALL; owner < owners; owner++) {
      addLines(owner, shown, lines);
    }
    boolean byPeriod = shown.stream().anyMatch(values -> values.layers().hasPeriods());
    boolean byLag = shown.stream().anyMatch(values -> !values.lags().isEmpty());
    List<Column> columns = new ArrayList<>(List.of(EntryColumns.of(key, false)));
    shown.forEach(values -> columns.add(values.column()));
    Stream.of(Field.PERIOD, Field.LAG)
        .filter(field -> field == Field.LAG ? byLag : byPeriod)
        .forEach(field -> columns.add(EntryColumns.of(field, false)));
    return Table.of(
        sheet.label(),
        columns,
        lines,
        (line, cells) -> {
          cells.text(names.apply(line.owner()));
          for (Values values : shown) {
            double value =
                line.lag() >= 0
                    ? exactly(values.lags(), line.owner(), line.lag())
                    : exactly(values.layers(), line.owner(), line.period());
            if (Objects.requireNonNull(values.column().entry()).rule() == Column.Rule.CHOICE) {
              cells.text(Double.isNaN(value) ? "" : value > 0 ? "yes" : "no");
            } else if (line.lag() < 0
                && Gaps.isMarked(values.layers(), line.owner(), line.period())) {
              cells.look(Look.ALERT).blank();
            } else if (line.lag() < 0) {
              context.write(
                  values.column(), values.layers().exactly(line.owner(), line.period()), cells);
            } else {
              cells.number(value);
            }
          }
          if (byPeriod) {
            period(line.period(), cells);
          }
          if (byLag) {
            cells.number(line.lag() >= 0 ? line.lag() : Double.NaN);
          }
        });
  }

  private static void addLines(int owner, List<Values> shown, List<Line> lines) {
    Set<Integer> periods = new TreeSet<>();
    Set<Integer> lags = new TreeSet<>();
    for (Values values : shown) {
      if (values.layers().exactly(owner, Layers.ALL) != null) {
        periods.add(Layers.ALL);
      }
      periods.addAll(values.layers().byPeriod(owner).keySet());
      lags.addAll(values.lags().byPeriod(owner).keySet());
    }
    periods.forEach(period -> lines.add(new Line(owner, period, -1)));
    lags.forEach(lag -> lines.add(new Line(owner, Layers.ALL, lag)));
  }

  private Table capacity() {
    List<Line> lines = new ArrayList<>();
    for (int at = 0; at < inputs.resources().size(); at++) {
      Resource resource = inputs.resources().get(at);
      int owner = at;
      Stream.of(resource.limit(), resource.overuseCost())
          .flatMap(
              layers ->
                  Stream.concat(
                      Stream.of(Layers.ALL).filter(all -> layers.exactly(all, all) != null),
                      layers.byPeriod(Layers.ALL).keySet().stream()))
          .distinct()
          .sorted()
          .forEach(period -> lines.add(new Line(owner, period, -1)));
    }
    return table(
        InputSheet.CAPACITY,
        lines,
        (line, cells) -> {
          Resource resource = inputs.resources().get(line.owner());
          cells
              .text(Located.at(resource.name(), resource.location()))
              .text(resource.appliesTo())
              .number(exactly(resource.limit(), Layers.ALL, line.period()));
          period(line.period(), cells)
              .number(exactly(resource.overuseCost(), Layers.ALL, line.period()));
        });
  }

  private Table openOrders() {
    return table(
        InputSheet.OPEN_ORDERS,
        inputs.openOrders(),
        (order, cells) ->
            period(order.period(), cells.text(code(order.item()))).number(order.quantity()));
  }

  private Table priceBreaks() {
    List<Field> fields = new ArrayList<>(InputSheet.PRICE_BREAKS.columns());
    boolean limited =
        inputs.priceBreaks().stream()
            .anyMatch(tier -> !tier.holdsAlways() || !tier.supplier().isEmpty());
    fields.addAll(limited ? List.of(Field.SUPPLIER, Field.VALID_FROM, Field.VALID_TO) : List.of());
    return Table.of(
        InputSheet.PRICE_BREAKS.label(),
        fields.stream().map(field -> EntryColumns.of(field, false)).toList(),
        inputs.priceBreaks(),
        (tier, cells) -> {
          cells.text(code(tier.item())).number(tier.from()).number(tier.price());
          if (limited) {
            period(
                tier.firstPeriod() == 0 ? Layers.ALL : tier.firstPeriod(),
                cells.text(tier.supplier()));
            period(
                tier.lastPeriod() == Inputs.PriceBreak.OPEN_ENDED ? Layers.ALL : tier.lastPeriod(),
                cells);
          }
        });
  }

  private Table machines() {
    return table(
        InputSheet.MACHINES,
        inputs.machines(),
        (machine, cells) -> cells.text(machine.name()).number(machine.costPerRun()));
  }

  static <T> Table table(InputSheet sheet, List<T> records, BiConsumer<T, Cells> writer) {
    return Table.of(
        sheet.label(),
        sheet.columns().stream().map(field -> EntryColumns.of(field, false)).toList(),
        records,
        writer);
  }

  private Cells period(int period, Cells cells) {
    return period == Layers.ALL ? cells.blank() : cells.label(inputs.periods().label(period));
  }

  private String code(int item) {
    return item == Layers.ALL ? "*" : items.codes().get(item);
  }

  private static double exactly(Layers layers, int owner, int period) {
    Layers.Given given = layers.exactly(owner, period);
    return given == null ? Double.NaN : given.value();
  }
}
