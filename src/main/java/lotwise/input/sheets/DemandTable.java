package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.Message;
import lotwise.input.Messages;
import lotwise.input.Periods;

/**
 * The Periods sheet in any of its three layouts: periods across, periods down, or the long form.
 */
final class DemandTable {
  /** Where the periods stand. */
  enum Layout {
    ACROSS,
    DOWN,
    LONG
  }

  private final Columns columns;
  private final Layout layout;
  private final List<Row> rows;
  private final Axis axis;

  /** Across: the column of each period cell. Otherwise: the period cell that each row names. */
  private final int[] positions;

  private DemandTable(Columns columns, Layout layout, List<Row> rows, Axis axis, int[] positions) {
    this.columns = columns;
    this.layout = layout;
    this.rows = rows;
    this.axis = axis;
    this.positions = positions;
  }

  static Layout layoutOf(Columns columns) {
    boolean listed =
        columns.has(Field.PERIOD) && (columns.has(Field.DEMAND) || columns.others().size() < 2);
    return !columns.has(Field.ITEM) ? Layout.DOWN : listed ? Layout.LONG : Layout.ACROSS;
  }

  /** Finds the periods. The columns of fields and resources must have been claimed before. */
  static DemandTable of(Columns columns, Layout layout, int[] fieldColumns, Values values) {
    Grid grid = columns.grid();
    Messages messages = values.messages();
    if (layout == Layout.ACROSS) {
      List<PeriodSeries.Column> periods = PeriodSeries.pick(columns, columns.others(), messages);
      columns.claim(periods.stream().map(PeriodSeries.Column::header).toList());
      int[] positions = periods.stream().mapToInt(period -> period.header().column()).toArray();
      List<Row> rows =
          Records.of(
              grid,
              columns.source(Field.ITEM),
              IntStream.concat(Arrays.stream(positions), Arrays.stream(fieldColumns)).toArray(),
              messages);
      List<Cell> cells =
          rows.isEmpty() ? List.of() : periods.stream().map(PeriodSeries.Column::period).toList();
      refuseUnheaded(grid, rows, positions, messages);
      return new DemandTable(columns, layout, rows, Axis.of(cells, false, values), positions);
    }
    Source period = columns.source(Field.PERIOD);
    if (layout == Layout.LONG && columns.sources(Field.DEMAND).isEmpty()) {
      messages.error(
          period.place(),
          "this table has Item and Period but no column headed Demand. Head the quantities"
              + " Demand.");
    }
    List<Row> rows =
        layout == Layout.LONG
            ? Records.of(columns, List.of(Field.ITEM, Field.DEMAND), messages)
            : grid.rows();
    int[] valueColumns =
        layout == Layout.LONG
            ? new int[] {columns.source(Field.DEMAND).column()}
            : grid.headers().stream()
                .mapToInt(Header::column)
                .filter(column -> column != period.column())
                .toArray();
    rows =
        Records.of(new Grid(grid.sheet(), grid.headers(), rows), period, valueColumns, messages)
            .stream()
            .filter(
                row ->
                    row.filledCount() > 1
                        || layout == Layout.LONG
                        || isPeriodLike(grid.cell(row, period.column()), messages))
            .toList();
    Map<String, Integer> seen = new HashMap<>();
    List<Cell> cells = new ArrayList<>();
    int[] positions = new int[rows.size()];
    for (int at = 0; at < rows.size(); at++) {
      Cell cell = grid.cell(rows.get(at), period.column());
      positions[at] =
          layout == Layout.LONG ? seen.computeIfAbsent(cell.display(), key -> cells.size()) : at;
      if (positions[at] == cells.size()) {
        cells.add(cell);
      }
    }
    if (layout == Layout.DOWN) {
      refuseUnheaded(grid, rows, valueColumns, messages);
    }
    return new DemandTable(
        columns, layout, rows, Axis.of(cells, layout == Layout.LONG, values), positions);
  }

  /**
   * A row with nothing but a label is a period without demand if it is a short one, else a title.
   */
  private static boolean isPeriodLike(Cell cell, Messages messages) {
    String shape = PeriodSeries.shape(cell);
    boolean period = shape.matches("date|.{0,7}(#|<m>)");
    if (!period) {
      messages.note(cell.place(), "this row is skipped as a title.");
    }
    return period;
  }

  /** Numbers next to the demand but under no header would otherwise be lost. */
  private static void refuseUnheaded(Grid grid, List<Row> rows, int[] used, Messages messages) {
    if (used.length == 0) {
      return;
    }
    Set<Integer> headed = grid.headers().stream().map(Header::column).collect(Collectors.toSet());
    int last = used[used.length - 1];
    for (int column = used[0]; column <= last + 1; column++) {
      int at = column;
      Cell number =
          headed.contains(at)
              ? null
              : rows.stream()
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

  Periods periods() {
    return axis.periods();
  }

  Layout layout() {
    return layout;
  }

  Columns columns() {
    return columns;
  }

  List<Row> rows() {
    return rows;
  }

  /** The period of a row, where the periods run down the sheet. */
  int periodOfRow(int row) {
    return axis.periodOf()[positions[row]];
  }

  /** The period of a column, where they run across. */
  int periodOfColumn(int at) {
    return axis.periodOf()[at];
  }

  int[] periodColumns() {
    return positions;
  }
}
