package lotwise.input.sheets.meaning.tables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.meaning.columns.StockPlaces;
import lotwise.input.sheets.time.PeriodFinder;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.DateText;

/** Takes today's stock from a table that gives the stock on many days. */
public final class Snapshots {
  private static final Set<Field> KEPT =
      EnumSet.of(Field.ITEM, Field.LOCATION, Field.UNIT, Field.ON_HAND);

  private Snapshots() {}

  /**
   * The table without its On hand, and a list of one day's stock, if it has both stock and dates.
   */
  public static List<InputTable> apart(InputTable table) {
    Columns columns = table.columns();
    boolean dated =
        columns
            .match(Field.PERIOD)
            .filter(
                period ->
                    table.layout() == InputTable.Layout.LONG || period.basis() != Basis.OUR_NAME)
            .isPresent();
    if (!dated || !columns.fills(Field.ON_HAND) || !table.holdsItemFields()) {
      return List.of(table);
    }
    InputTable stock = oneDay(table, columns.purpose() == Purpose.FUTURE);
    if (table.layout() == InputTable.Layout.LIST
        && !table.columns().profile().context().complete()) {
      // The other fields, such as the cost, are that day's too.
      return List.of(
          table.with(
              columns
                  .without(match -> match.field() == Field.PERIOD, "it is the day of the stock")
                  .on(stock.grid())));
    }
    return stock.grid().rows().size() == table.grid().rows().size()
            && table.layout() == InputTable.Layout.LIST
        ? List.of(table)
        : List.of(table.with(columns.without(match -> match.field() == Field.ON_HAND, "")), stock);
  }

  /** The stock in a row of an MRP grid: that of the first period, or the last of a history. */
  static InputTable ofMeasure(InputTable part, boolean first) {
    if (part.layout() == InputTable.Layout.LONG) {
      return oneDay(part.with(part.columns().renaming(Field.DEMAND, Field.ON_HAND)), first);
    }
    Grid grid = part.grid();
    List<InputTable.PeriodColumn> periods = new ArrayList<>(part.periods());
    periods.sort(
        Comparator.comparingDouble(
            period ->
                PeriodFinder.isPastDue(period.period().text())
                    ? Double.NEGATIVE_INFINITY
                    : day(period.period())));
    if (!first) {
      Collections.reverse(periods);
    }
    Header header =
        periods.stream()
            .map(InputTable.PeriodColumn::header)
            .filter(column -> grid.hasData(column.column()))
            .findFirst()
            .orElse(periods.get(0).header());
    part.findings()
        .messages()
        .warning(
            header.place(),
            Texts.quote(part.verdict().part())
                + " under "
                + header.cell().quoted()
                + " is taken as On hand, the stock before the first period. If it is not, map it to"
                + " ignore on a Names sheet.");
    Columns columns =
        part.columns()
            .without(match -> !KEPT.contains(match.field()), "")
            .with(Match.byContents(header, Field.ON_HAND));
    return InputTable.list(InputSheet.ITEMS, columns, part.verdict(), part.findings());
  }

  private static InputTable oneDay(InputTable table, boolean first) {
    Columns columns = table.columns();
    Grid grid = table.grid();
    int stock = columns.source(Field.ON_HAND).column();
    int date = columns.source(Field.PERIOD).column();
    int[] keys = StockPlaces.columns(columns);
    int item = columns.source(Field.ITEM).column();
    ToDoubleFunction<Cell> days = days(grid, date);
    Map<String, List<Row>> chosen = new LinkedHashMap<>();
    boolean varies = false;
    for (Row row : grid.rows()) {
      Cell held = grid.cell(row, stock);
      if (Values.isBlank(held)) {
        continue;
      }
      String key = grid.cell(row, item).display() + StockPlaces.key(grid, row, keys);
      List<Row> best = chosen.computeIfAbsent(key, any -> new ArrayList<>(List.of(row)));
      double later =
          days.applyAsDouble(grid.cell(row, date))
              - days.applyAsDouble(grid.cell(best.get(0), date));
      varies |= !held.display().equals(grid.cell(best.get(0), stock).display());
      // Lines of one day repeat its stock, but the rows of a list of stock are parts of it.
      if (first
          ? later < 0
          : later > 0 || (later == 0 && table.layout() == InputTable.Layout.LONG)) {
        best.clear();
        best.add(row);
      } else if (later == 0
          && table.layout() == InputTable.Layout.LIST
          && !best.get(0).equals(row)) {
        best.add(row);
      }
    }
    List<Row> rows =
        chosen.values().stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingInt(Row::index))
            .toList();
    if (rows.size() < grid.rows().size() && (varies || table.layout() == InputTable.Layout.LIST)) {
      table
          .findings()
          .messages()
          .warning(
              columns.source(Field.ON_HAND).place(),
              "the stock is given for several dates, so each item's "
                  + (first ? "first" : "latest")
                  + " figure is taken as On hand.");
    }
    Columns kept =
        columns.without(match -> !KEPT.contains(match.field()), "").on(grid.withRows(rows));
    return InputTable.list(
        InputSheet.ITEMS, kept, table.verdict().about(Field.ON_HAND.label()), table.findings());
  }

  /** Orders a column's cells in time, reading texts day first unless one of them cannot be. */
  public static ToDoubleFunction<Cell> days(Grid grid, int column) {
    Map<String, DateText> texts = new HashMap<>();
    for (Row row : grid.rows()) {
      Cell cell = grid.cell(row, column);
      if (cell.kind() != Cell.Kind.DATE) {
        texts.computeIfAbsent(cell.display(), DateText::parse);
      }
    }
    boolean monthFirst =
        texts.values().stream().anyMatch(text -> text.isDate() && text.dayFirst() == null);
    return cell -> {
      DateText text = cell.kind() == Cell.Kind.DATE ? null : texts.get(cell.display());
      LocalDate date = text == null ? null : monthFirst ? text.monthFirst() : text.dayFirst();
      return date == null ? cell.number() : (double) date.toEpochDay();
    };
  }

  /** A heading's day, its number, or 0. */
  public static double day(Cell cell) {
    DateText text = DateText.parse(cell.display());
    LocalDate date = text.dayFirst() != null ? text.dayFirst() : text.monthFirst();
    return date == null ? cell.number() : (double) date.toEpochDay();
  }
}
