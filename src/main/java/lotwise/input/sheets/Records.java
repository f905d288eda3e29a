package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Kind;
import lotwise.input.Messages;
import lotwise.input.text.NumberText;
import lotwise.input.text.Words;

/** Picks a table's real rows from among its titles, repeated headers and totals. */
final class Records {
  private final Grid grid;
  private final Source key;
  private final int[] valueColumns;
  private final Messages messages;
  private final List<Row> kept = new ArrayList<>();

  private Records(Grid grid, Source key, int[] valueColumns, Messages messages) {
    this.grid = grid;
    this.key = key;
    this.valueColumns = valueColumns;
    this.messages = messages;
  }

  /** The rows that have a key. One that has values and no key is an error. */
  static List<Row> of(Grid grid, Source key, int[] valueColumns, Messages messages) {
    Records records = new Records(grid, key, valueColumns, messages);
    grid.rows().forEach(records::consider);
    records.noteHidden();
    return records.kept;
  }

  /** The rows of a table that has no columns but these fields. */
  static List<Row> of(Columns columns, List<Field> fields, Messages messages) {
    int[] values =
        fields.stream()
            .skip(1)
            .flatMap(field -> columns.sources(field).stream())
            .mapToInt(Source::column)
            .toArray();
    return of(columns.grid(), columns.source(fields.get(0)), values, messages);
  }

  private void consider(Row row) {
    Cell cell = grid.cell(row, key.column());
    if (cell.isBlank() || NumberText.isDash(cell.text())) {
      considerKeyless(row, cell);
    } else if (cell.kind() == Cell.Kind.ERROR) {
      messages.error(
          cell.place(),
          key.label() + " is " + cell.quoted() + ". Mend the formula, or delete the row.");
    } else if (!repeatsHeader(row, cell) && !isTotal(row, cell)) {
      kept.add(row);
    }
  }

  private void considerKeyless(Row row, Cell cell) {
    List<Cell> values =
        Arrays.stream(valueColumns)
            .mapToObj(row::cell)
            .filter(
                value ->
                    !value.isBlank()
                        && !NumberText.isDash(value.text())
                        && (value.kind() != Cell.Kind.NUMBER || value.number() != 0))
            .toList();
    if (values.isEmpty()) {
      return;
    }
    Cell first = values.get(0);
    boolean title =
        row.filledCount() == 1
            && first.kind() == Cell.Kind.TEXT
            && !NumberText.parse(first.text()).isNumber();
    if (title || row.filled().stream().anyMatch(other -> Words.mentionsTotal(other.text()))) {
      messages.note(first.place(), "this row is skipped as a " + (title ? "title." : "total."));
    } else {
      messages.error(
          cell.place(),
          key.label()
              + " is empty, but the row has values such as "
              + first.quoted()
              + ". Fill it in (* means all), label the row Total if it is one, or delete it.");
    }
  }

  private boolean repeatsHeader(Row row, Cell cell) {
    if (!cell.text().equalsIgnoreCase(grid.sheet().cell(key.place().row(), key.column()).text())
        || cell.text().isEmpty()) {
      return false;
    }
    return grid.headers().stream()
        .allMatch(
            header ->
                row.cell(header.column()).isBlank()
                    || row.cell(header.column()).display().equalsIgnoreCase(header.text()));
  }

  private boolean isTotal(Row row, Cell cell) {
    if (!Words.mentionsTotal(cell.text())) {
      return false;
    }
    if (Words.isTotal(cell.text()) || key.kind() == Kind.PERIOD || addsUpRowsAbove(row)) {
      messages.note(cell.place(), "the row " + cell.quoted() + " is skipped as a total.");
      return true;
    }
    if (Arrays.stream(valueColumns).anyMatch(column -> !row.cell(column).isBlank())) {
      messages.warning(
          cell.place(),
          cell.quoted()
              + " sounds like a total but is not the sum of the rows above, so it is read like any"
              + " other row. If it is a total, label it Total.");
    }
    return false;
  }

  /** Tells "North total" from an item that is called "Total care". */
  private boolean addsUpRowsAbove(Row row) {
    int[] summed =
        Arrays.stream(valueColumns)
            .filter(column -> Math.abs(row.plainNumber(column)) > 0)
            .toArray();
    double[] sums = new double[summed.length];
    for (int above = kept.size() - 1; above >= 0 && summed.length > 0; above--) {
      boolean all = true;
      for (int at = 0; at < summed.length; at++) {
        double value = kept.get(above).plainNumber(summed[at]);
        sums[at] += Double.isNaN(value) ? 0 : value;
        all &= Math.abs(sums[at] - row.plainNumber(summed[at])) <= 1e-9 * Math.abs(sums[at]);
      }
      // One equal row above may be chance, unless the label repeats that row's key.
      String previous = grid.cell(kept.get(above), key.column()).display();
      if (all
          && (above < kept.size() - 1
              || summed.length > 3
              || row.cell(key.column()).text().contains(previous))) {
        return true;
      }
    }
    return false;
  }

  private void noteHidden() {
    long rows = kept.stream().filter(row -> grid.sheet().isRowHidden(row.index())).count();
    long columns = Arrays.stream(valueColumns).filter(grid.sheet()::isColumnHidden).count();
    if (rows + columns > 0) {
      messages.note(
          grid.place(),
          "hidden and filtered cells count like the others: "
              + Texts.count(rows, "row")
              + " and "
              + Texts.count(columns, "column")
              + " here. Delete what should not be planned.");
    }
  }
}
