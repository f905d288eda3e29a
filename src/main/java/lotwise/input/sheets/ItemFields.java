package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.Layers;
import lotwise.input.Message;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import org.jspecify.annotations.Nullable;

/** Reads the items' fields from whichever sheets they stand on. */
final class ItemFields {
  private static final int LONGEST_LAG = 5_000;

  private final ItemIndex items;
  private final PeriodFinder finder;
  private final Values values;
  private final ModelKind model;
  private final Map<Field, Map<Integer, String>> texts = new EnumMap<>(Field.class);
  private final Map<Field, Layers> numbers = new EnumMap<>(Field.class);
  private final Map<Field, Layers> lagCosts = new EnumMap<>(Field.class);

  /** A column, where its values go, and the reader for it. */
  private record Target(@Nullable Field field, Source source, Layers layers, Values values) {}

  ItemFields(ItemIndex items, PeriodFinder finder, Values values, ModelKind model) {
    this.items = items;
    this.finder = finder;
    this.values = values;
    this.model = model;
  }

  void read(ItemTable table, List<Row> rows) {
    List<Target> targets = targets(table);
    Grid grid = table.columns().grid();
    int periodColumn = table.columns().source(Field.PERIOD).column();
    Source lagSource = table.columns().source(Field.LAG);
    int codeColumn = table.columns().source(Field.ITEM).column();
    for (Row row : rows) {
      int item = items.add(grid.cell(row, codeColumn));
      int period = finder.findInside(grid.cell(row, periodColumn), values);
      Cell lagCell = grid.cell(row, lagSource.column());
      double lag = values.number(lagCell, lagSource, () -> items.whose(item));
      if (!Double.isNaN(lag) && (lag > LONGEST_LAG || period != Layers.ALL)) {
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
      } else if (period != PeriodFinder.WRONG) {
        targets.forEach(
            target -> put(target, grid.cell(row, target.source().column()), item, period, lag));
      }
    }
  }

  /**
   * In the long form a field repeats on each row. If it never changes, it holds for every period.
   */
  void readBesideLongDemand(ItemTable table, DemandTable demand) {
    for (Target target : targets(table)) {
      Layers byPeriod = new Layers();
      Set<Integer> owners = new LinkedHashSet<>();
      for (int at = 0; at < demand.rows().size(); at++) {
        Row row = demand.rows().get(at);
        int item = items.add(table.code(row));
        owners.add(item);
        put(
            new Target(target.field(), target.source(), byPeriod, target.values()),
            table.columns().grid().cell(row, target.source().column()),
            item,
            demand.periodOfRow(at),
            Double.NaN);
      }
      for (int item : owners) {
        boolean same =
            byPeriod.byPeriod(item).values().stream().map(Layers.Given::value).distinct().count()
                == 1;
        byPeriod
            .byPeriod(item)
            .forEach(
                (period, given) ->
                    put(
                        target,
                        table
                            .columns()
                            .grid()
                            .sheet()
                            .cell(given.place().row(), given.place().column()),
                        item,
                        same ? Layers.ALL : period,
                        Double.NaN));
      }
    }
  }

  private List<Target> targets(ItemTable table) {
    List<Target> targets = new ArrayList<>();
    for (Field field : Field.ofItems()) {
      for (Source source : table.columns().sources(field)) {
        targets.add(
            new Target(
                field,
                source,
                numbers.computeIfAbsent(field, key -> new Layers()),
                readerFor(field, source, table.columns().grid())));
      }
    }
    Values forUses = InputSheet.CAPACITY.isUsedBy(model) ? values : values.unchecked();
    table.uses().forEach(use -> targets.add(new Target(null, use.source(), use.layers(), forUses)));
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

  private void put(Target target, Cell cell, int item, int period, double lag) {
    Field field = target.field();
    if (Values.isBlank(cell)) {
      return;
    }
    if (field != null && field.kind() == Kind.TEXT) {
      putText(field, cell, item, target.values().messages());
    } else if (!Double.isNaN(lag)
        && (field == Field.HOLDING_COST || field == Field.BACKORDER_COST)) {
      target
          .values()
          .put(
              lagCosts.computeIfAbsent(field, key -> new Layers()),
              item,
              (int) lag,
              cell,
              target.source(),
              () -> items.whose(item) + " at lag " + (int) lag);
    } else {
      target
          .values()
          .put(target.layers(), item, period, cell, target.source(), () -> items.whose(item));
    }
  }

  private void putText(Field field, Cell cell, int item, Messages messages) {
    if (cell.kind() == Cell.Kind.ERROR) {
      messages.add(
          new Message(
              field == Field.SUPPLIER ? Message.Level.ERROR : Message.Level.NOTE,
              cell.place(),
              field.label()
                  + " "
                  + items.whose(item)
                  + " is "
                  + cell.quoted()
                  + ". Mend the formula, or leave the cell empty."));
      return;
    }
    String earlier =
        texts.computeIfAbsent(field, key -> new HashMap<>()).putIfAbsent(item, cell.display());
    if (field == Field.SUPPLIER && earlier != null && !earlier.equalsIgnoreCase(cell.display())) {
      messages.error(
          cell.place(),
          "Supplier "
              + items.whose(item)
              + " is "
              + cell.quoted()
              + " here but "
              + Texts.quote(earlier)
              + " before. Keep one of them.");
    }
  }

  Catalogue catalogue() {
    return new Catalogue(
        List.copyOf(items.codes()),
        List.copyOf(items.places()),
        List.copyOf(items.demand()),
        texts,
        numbers,
        lagCosts);
  }
}
