package lotwise.input.sheets.items;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.Layers;
import lotwise.input.ModelKind;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.time.PeriodFinder;
import lotwise.input.sheets.values.Source;
import lotwise.input.sheets.values.Values;

/** Reads the items' fields from whichever tables they stand on. */
public final class ItemFields {
  private static final int LONGEST_LAG = 5_000;

  private final ItemIndex items;
  private final StockUnits units;
  private final PeriodFinder finder;
  private final Values values;
  private final ModelKind model;
  private final ItemTexts texts;
  private final StockRows stock;
  private final Map<Field, Ranked> numbers = new EnumMap<>(Field.class);
  private final Map<Field, Layers> lagCosts = new EnumMap<>(Field.class);

  /** Price per where it stands apart from the Unit cost, which is then divided at the end. */
  private final Layers looseDivisors = new Layers();

  private int tablesRead;

  public ItemFields(
      ItemIndex items, StockUnits units, PeriodFinder finder, Values values, ModelKind model) {
    this.items = items;
    this.units = units;
    this.finder = finder;
    this.values = values;
    this.model = model;
    this.texts = new ItemTexts(items);
    this.stock = new StockRows(items);
  }

  /** Reads a table with a row for each item, or for each item and period or lag. */
  public void read(ItemTable table) {
    Columns columns = table.table().columns();
    Grid grid = columns.grid();
    List<FieldColumn> targets = targets(table);
    if (columns.matches(Field.UNIT_COST).stream()
        .anyMatch(match -> Ranked.isPriceList(table.table(), match))) {
      targets.stream()
          .filter(target -> target.field() == Field.UNIT_COST)
          .forEach(target -> LineFields.read(target, itemsOf(columns), items, units));
      targets.removeIf(target -> target.field() == Field.UNIT_COST);
    }
    Source period = columns.source(Field.PERIOD);
    Source lagSource = columns.source(Field.LAG);
    int code = columns.source(Field.ITEM).column();
    for (Row row : grid.rows()) {
      int item = items.add(grid.cell(row, code));
      OptionalInt when = finder.findInside(grid.cell(row, period.column()), period, values);
      Cell lagCell = grid.cell(row, lagSource.column());
      double lag = values.number(lagCell, lagSource, () -> items.whose(item));
      if (!Double.isNaN(lag) && (lag > LONGEST_LAG || !when.equals(OptionalInt.of(Layers.ALL)))) {
        values
            .messages()
            .error(
                lagCell.place(),
                "Lag is "
                    + lagCell.quoted()
                    + (lag > LONGEST_LAG
                        ? ", which is longer than any plan. Delete the row."
                        : " in a row that also has a Period. Costs can differ by lag or by period,"
                            + " not both: empty one of them."));
      } else if (when.isPresent()) {
        targets.forEach(target -> put(target, row, item, when.getAsInt(), lag));
      }
    }
  }

  /**
   * In the long form a field repeats on each row. If it never changes, it holds for every period.
   *
   * @param periodOfRow by the row's position, or empty for lines whose dates say nothing of the
   *     plan
   */
  public void readBesideLongDemand(ItemTable table, Optional<IntUnaryOperator> periodOfRow) {
    Columns columns = table.table().columns();
    Grid grid = columns.grid();
    List<FieldColumn> targets = targets(table);
    int[] itemOfRow = targets.isEmpty() ? new int[0] : itemsOf(columns);
    for (FieldColumn target : targets) {
      boolean sellingPrice =
          target.source().exported()
              && target.field() == Field.UNIT_COST
              && columns.matches(Field.UNIT_COST).stream().anyMatch(Match::mayBeSellingPrice);
      if (target.source().kind() == Kind.TEXT) {
        BitSet named = new BitSet();
        for (int at = 0; at < itemOfRow.length; at++) {
          // Only a supplier has to be the same in all of an item's lines.
          if (target.field() == Field.SUPPLIER || !named.get(itemOfRow[at] + 1)) {
            Cell cell = target.cell(grid.rows().get(at));
            named.set(itemOfRow[at] + 1, !Values.isBlank(cell));
            texts.put(target, cell, itemOfRow[at], periodOfRow.isEmpty());
          }
        }
      } else if (periodOfRow.isEmpty() || sellingPrice) {
        LineFields.read(target, itemOfRow, items, units);
      } else {
        readByPeriod(target, itemOfRow, periodOfRow.get());
      }
    }
  }

  private int[] itemsOf(Columns columns) {
    int code = columns.source(Field.ITEM).column();
    return columns.grid().rows().stream()
        .mapToInt(row -> items.add(columns.grid().cell(row, code)))
        .toArray();
  }

  private void readByPeriod(FieldColumn target, int[] itemOfRow, IntUnaryOperator periodOfRow) {
    Grid grid = target.columns().grid();
    Layers byPeriod = new Layers();
    Map<Integer, Map<Integer, Values.Read>> owners = new LinkedHashMap<>();
    for (int at = 0; at < grid.rows().size(); at++) {
      Row row = grid.rows().get(at);
      int item = itemOfRow[at];
      int period = periodOfRow.applyAsInt(at);
      Values.Read read = target.read(row, item, items, units);
      target.values().put(byPeriod, item, period, read, target.source(), () -> items.whose(item));
      if (!Double.isNaN(read.value())) {
        owners.computeIfAbsent(item, first -> new TreeMap<>()).putIfAbsent(period, read);
      } else if (byPeriod.hasFault(item)) {
        target.layers().markFault(item);
      }
    }
    owners.forEach(
        (item, reads) -> {
          boolean same = reads.values().stream().map(Values.Read::value).distinct().count() == 1;
          // Periods that ended before the Plan date have negative numbers.
          reads.keySet().removeIf(period -> period < 0 && !same);
          reads.forEach(
              (period, read) ->
                  target
                      .values()
                      .put(
                          target.layers(),
                          item,
                          same ? Layers.ALL : period,
                          read,
                          target.source(),
                          () -> items.whose(item)));
        });
  }

  private List<FieldColumn> targets(ItemTable table) {
    Columns columns = table.table().columns();
    List<FieldColumn> targets = new ArrayList<>();
    tablesRead++;
    for (Field field :
        Stream.concat(Field.ofItems().stream(), Stream.of(Field.ON_ORDER, Field.PRICE_PER))
            .toList()) {
      for (Match match : columns.matches(field)) {
        if (match.unknownUnit().isEmpty()) {
          Layers layers =
              numbers
                  .computeIfAbsent(field, key -> new Ranked())
                  .at(Ranked.rank(table.table(), match, tablesRead));
          Source source = columns.source(match);
          targets.add(
              new FieldColumn(
                  field, columns, source, layers, readerFor(field, source, columns.grid())));
        }
      }
    }
    if (columns.has(Field.PRICE_PER) && !columns.has(Field.UNIT_COST)) {
      targets.add(
          new FieldColumn(null, columns, columns.source(Field.PRICE_PER), looseDivisors, values));
    }
    Values forUses = InputSheet.CAPACITY.isUsedBy(model) ? values : values.unchecked();
    table
        .uses()
        .forEach(
            use ->
                targets.add(new FieldColumn(null, columns, use.source(), use.layers(), forUses)));
    return targets;
  }

  private Values readerFor(Field field, Source source, Grid grid) {
    if (field.isUsedBy(model)) {
      return values;
    }
    if (grid.hasData(source.column())) {
      values
          .messages()
          .warning(
              source.place(),
              field.label()
                  + " is not used by the "
                  + model.label()
                  + " model, so it has no effect.");
    }
    return values.unchecked();
  }

  private void put(FieldColumn target, Row row, int item, int period, double lag) {
    Field field = target.field();
    Cell cell = target.cell(row);
    if (Values.isBlank(cell)) {
      return;
    }
    if (target.source().kind() == Kind.TEXT) {
      texts.put(target, cell, item, false);
      return;
    }
    Values.Read read = target.read(row, item, items, units);
    if (!Double.isNaN(lag) && (field == Field.HOLDING_COST || field == Field.BACKORDER_COST)) {
      Layers lags = lagCosts.computeIfAbsent(field, key -> new Layers());
      target
          .values()
          .put(
              lags,
              item,
              (int) lag,
              read,
              target.source(),
              () -> items.whose(item) + " at lag " + (int) lag);
    } else if (StockRows.addsUp(field) && period == Layers.ALL && !Double.isNaN(read.value())) {
      // Stock that is merged over several rows was typed once.
      if (target.columns().grid().ownCell(row, target.source().column()).equals(cell)
          || !stock.has(target, item)) {
        stock.add(target, row, item, read);
      }
    } else {
      target
          .values()
          .put(target.layers(), item, period, read, target.source(), () -> items.whose(item));
    }
  }

  /** All that was read, with the aids On order and Price per among the fields. */
  public Catalogue catalogue(List<double[]> demand) {
    stock.store(values.findings());
    Map<Field, Layers> merged = new EnumMap<>(Field.class);
    numbers.forEach(
        (field, ranked) -> merged.put(field, ranked.merged(field, items, values.messages())));
    merged.computeIfPresent(
        Field.UNIT_COST, (field, prices) -> looseDivisors.isEmpty() ? prices : divided(prices));
    return new Catalogue(
        List.copyOf(items.codes()),
        List.copyOf(items.places()),
        List.copyOf(demand),
        texts.all(),
        merged,
        lagCosts);
  }

  private Layers divided(Layers prices) {
    Layers each = new Layers();
    for (int item = 0; item < items.codes().size(); item++) {
      double per =
          looseDivisors.value(item, Layers.ALL) > 0 ? looseDivisors.value(item, Layers.ALL) : 1;
      Set<Integer> periods = new TreeSet<>(Set.of(Layers.ALL));
      periods.addAll(prices.byPeriod(item).keySet());
      periods.addAll(prices.byPeriod(Layers.ALL).keySet());
      for (int period : periods) {
        Layers.Given price = prices.find(item, period);
        if (price != null) {
          each.put(item, period, new Layers.Given(price.value() / per, price.place()));
        }
      }
    }
    return each;
  }
}
