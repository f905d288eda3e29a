package lotwise.input.sheets.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.Message;
import lotwise.input.Messages;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.grid.Records;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.time.Shapes;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Source;
import lotwise.input.sheets.values.Tally;

/** One table of quantities by period, in any layout, with the cells that name its periods. */
public final class DemandTable {
  private final InputTable table;
  private final List<Cell> periodCells;

  /** For each period column, or else for each row, which of those cells names its period. */
  private final int[] cellOf;

  private DemandTable(InputTable table, List<Cell> periodCells, int[] cellOf) {
    this.table = table;
    this.periodCells = periodCells;
    this.cellOf = cellOf;
  }

  /** Finds the periods of a table whose rows without an item have been left out. */
  public static DemandTable of(InputTable table, Findings findings) {
    Messages messages = findings.messages();
    int[] quantities = table.quantityColumns();
    if (table.layout() == InputTable.Layout.ACROSS) {
      refuseUnheaded(table.grid(), quantities, messages);
      List<Cell> cells =
          table.grid().rows().isEmpty()
              ? List.of()
              : table.periods().stream().map(InputTable.PeriodColumn::period).toList();
      return new DemandTable(table, cells, IntStream.range(0, cells.size()).toArray());
    }
    Source period = table.columns().source(Field.PERIOD);
    boolean listed = table.layout() == InputTable.Layout.LONG;
    Grid grid = table.grid();
    List<Row> rows =
        listed && period.exported()
            ? Records.ofLines(grid, period, quantities, quantities, findings)
            : Records.of(grid, period, quantities, messages);
    if (!listed) {
      rows =
          rows.stream()
              .filter(
                  row ->
                      row.filledCount() > 1
                          || isPeriodLike(grid.cell(row, period.column()), messages))
              .toList();
      refuseUnheaded(grid.withRows(rows), quantities, messages);
    }
    Map<Object, Integer> seen = new HashMap<>();
    List<Cell> cells = new ArrayList<>();
    int[] cellOf = new int[rows.size()];
    for (int at = 0; at < rows.size(); at++) {
      Cell cell = grid.cell(rows.get(at), period.column());
      cellOf[at] = listed ? seen.computeIfAbsent(day(cell), key -> cells.size()) : at;
      if (cellOf[at] == cells.size()) {
        cells.add(cell);
      }
    }
    InputTable chosen = table.with(table.columns().on(grid.withRows(rows)));
    BitSet strays =
        listed && table.columns().purpose() == Purpose.PAST
            ? StrayDates.among(cells)
            : new BitSet();
    return strays.isEmpty()
        ? new DemandTable(chosen, cells, cellOf)
        : of(without(chosen, at -> strays.get(cellOf[at]), findings), findings);
  }

  private static InputTable without(InputTable table, IntPredicate isStray, Findings findings) {
    Grid grid = table.grid();
    int date = table.columns().source(Field.PERIOD).column();
    List<Row> kept = new ArrayList<>();
    Tally strays = new Tally();
    for (int at = 0; at < grid.rows().size(); at++) {
      Row row = grid.rows().get(at);
      if (isStray.test(at)) {
        strays.add(grid.cell(row, date).place(), table.roughQuantity(row, table.quantityColumns()));
      } else {
        kept.add(row);
      }
    }
    strays.reportLeftOut(findings, Message.Level.WARNING, "the date lies far from all the others");
    return table.with(table.columns().on(grid.withRows(kept)));
  }

  /** The same for all cells of one day, whatever their time, so that each is parsed once. */
  private static Object day(Cell cell) {
    if (cell.kind() == Cell.Kind.DATE) {
      return cell.number();
    }
    String text = cell.display();
    int colon = text.indexOf(':');
    int gap = Math.max(text.lastIndexOf(' ', colon), text.lastIndexOf('T', colon));
    return colon > "1/1/27 ".length() && gap > 0 ? text.substring(0, gap) : text;
  }

  /**
   * A row with nothing but a label is a period without demand if it is a short one, else a title.
   */
  private static boolean isPeriodLike(Cell cell, Messages messages) {
    boolean period = Shapes.of(cell).matches("<d>|.{0,7}(#|<m>)");
    if (!period) {
      messages.note(cell.place(), "this row is skipped as a title.");
    }
    return period;
  }

  /** Numbers next to the demand but under no header would otherwise be lost. */
  private static void refuseUnheaded(Grid grid, int[] used, Messages messages) {
    if (used.length == 0) {
      return;
    }
    Set<Integer> headed = grid.headers().stream().map(Header::column).collect(Collectors.toSet());
    int headerRow = grid.headers().get(0).place().row();
    int last = Arrays.stream(used).max().orElseThrow();
    for (int column = Arrays.stream(used).min().orElseThrow(); column <= last + 1; column++) {
      int at = column;
      Cell number =
          headed.contains(at) || !grid.sheet().cell(headerRow, at).isBlank()
              ? null
              : grid.rows().stream()
                  .map(row -> row.cell(at))
                  .filter(cell -> cell.kind() == Cell.Kind.NUMBER && cell.number() != 0)
                  .findFirst()
                  .orElse(null);
      if (number != null) {
        messages.add(
            new Message(
                column > last ? Message.Level.WARNING : Message.Level.ERROR,
                number.place(),
                "this column holds "
                    + number.quoted()
                    + " but has no header, so it cannot be read as demand. Give it one, such as its"
                    + " period or Total."));
      }
    }
  }

  public InputTable table() {
    return table;
  }

  List<Cell> periodCells() {
    return periodCells;
  }

  int cellOf(int position) {
    return cellOf[position];
  }
}
