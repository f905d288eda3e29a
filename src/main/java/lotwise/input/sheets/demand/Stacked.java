package lotwise.input.sheets.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.input.Field;
import lotwise.input.Periods;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.time.Axis;
import lotwise.input.sheets.time.PeriodFinder;
import lotwise.input.sheets.values.Values;

/** Tables of quantities that share one time axis, such as a file for each year. */
public final class Stacked {
  private final List<DemandTable> tables;
  private final Axis axis;

  /**
   * For each table and period cell, its place among the cells of the axis, or -1 if it is overdue.
   */
  private final List<int[]> onAxis = new ArrayList<>();

  /** Makes the periods from the cells that name them; see {@link Axis#of}. */
  public interface AxisMaker {
    Axis of(List<Cell> cells, boolean listed, Values values);
  }

  public Stacked(List<DemandTable> tables, AxisMaker maker, Values values) {
    this.tables = tables;
    List<Cell> cells = new ArrayList<>();
    for (DemandTable table : tables) {
      int[] places = new int[table.periodCells().size()];
      for (int at = 0; at < places.length; at++) {
        Cell cell = table.periodCells().get(at);
        boolean overdue = PeriodFinder.isPastDue(cell.text());
        places[at] = overdue ? -1 : cells.size();
        if (overdue) {
          values
              .messages()
              .note(cell.place(), "what is " + cell.quoted() + " belongs to the first period.");
        } else {
          cells.add(cell);
        }
      }
      onAxis.add(places);
    }
    boolean listed =
        tables.size() > 1
            || tables.stream().anyMatch(table -> table.table().layout() == InputTable.Layout.LONG);
    // Numbers under Week or Month are that long, though they are no dates.
    double counted =
        tables.stream()
            .mapToDouble(table -> table.table().columns().source(Field.PERIOD).unit().days())
            .findFirst()
            .orElse(Double.NaN);
    Axis made = maker.of(cells, listed, values);
    this.axis =
        made.dates().isEmpty() && Double.isNaN(made.periods().days())
            ? new Axis(made.periods().lasting(counted), made.periodOf(), made.dates())
            : made;
  }

  public List<DemandTable> tables() {
    return tables;
  }

  public Periods periods() {
    return axis.periods();
  }

  Axis axis() {
    return axis;
  }

  /** Which cell of the axis names the period of a table's column or row. Empty if it is overdue. */
  OptionalInt cellOf(int table, int position) {
    int cell = onAxis.get(table)[tables.get(table).cellOf(position)];
    return cell < 0 ? OptionalInt.empty() : OptionalInt.of(cell);
  }

  /** The period of a table's column, where the periods run across, or else of its row. */
  public int periodOf(int table, int position) {
    OptionalInt cell = cellOf(table, position);
    return cell.isEmpty() ? 0 : axis.periodOf()[cell.getAsInt()];
  }

  /** Whether several dates fall into one period. */
  public boolean sumsDates() {
    return new HashSet<>(axis.dates()).size() > Arrays.stream(axis.periodOf()).distinct().count();
  }

  public Place place() {
    return tables.isEmpty() ? Place.NOWHERE : tables.get(0).table().place();
  }
}
