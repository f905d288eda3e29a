package lotwise.input.sheets.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Kind;
import lotwise.input.Message;
import lotwise.input.Messages;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Source;
import lotwise.input.sheets.values.Tally;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Words;

/** Picks a table's real rows from among its titles, repeated headers and totals. */
public final class Records {
  /** How many rows a subtotal may add up. */
  private static final int LONGEST_BLOCK = 20_000;

  private final Grid grid;
  private final Source key;
  private final String keyHeading;
  private final int[] valueColumns;
  private final Messages messages;
  private final List<Row> kept = new ArrayList<>();

  /** The keys that are known to be no totals, since a table of lines repeats them. */
  private final Set<String> ordinary = new HashSet<>();

  /** The first value of each row that has no key. */
  private final Map<Row, Cell> keyless = new LinkedHashMap<>();

  private Records(Grid grid, Source key, int[] valueColumns, Messages messages) {
    this.grid = grid;
    this.key = key;
    this.keyHeading = grid.sheet().cell(key.place().row(), key.column()).text();
    this.valueColumns = valueColumns;
    this.messages = messages;
    grid.rows().forEach(this::consider);
    noteHidden();
  }

  /** The rows that have a key. One that has values and no key is an error. */
  public static List<Row> of(Grid grid, Source key, int[] valueColumns, Messages messages) {
    Records records = new Records(grid, key, valueColumns, messages);
    records.keyless.forEach(
        (row, value) ->
            messages.error(
                grid.cell(row, key.column()).place(),
                key.label()
                    + " is empty, but the row has values such as "
                    + value.quoted()
                    + ". Fill it in (* means all), label the row Total if it is one, or delete"
                    + " it."));
    return records.kept;
  }

  /**
   * The same for a list of stock or lines, where rows without a key, such as fees, are common. They
   * are skipped with one warning that counts what they hold in the quantity columns.
   */
  public static List<Row> ofLines(
      Grid grid, Source key, int[] valueColumns, int[] quantityColumns, Findings findings) {
    Records records = new Records(grid, key, valueColumns, findings.messages());
    Tally skipped = new Tally();
    for (Row row : records.keyless.keySet()) {
      skipped.add(
          grid.cell(row, key.column()).place(),
          Arrays.stream(quantityColumns)
              .mapToDouble(column -> Values.rough(grid.cell(row, column)))
              .filter(Double::isFinite)
              .sum());
    }
    skipped.reportLeftOut(findings, Message.Level.WARNING, key.label() + " is empty");
    return records.kept;
  }

  private void consider(Row row) {
    Cell cell = grid.cell(row, key.column());
    if (ordinary.contains(cell.text())) {
      kept.add(row);
    } else if (Values.isBlank(cell) || isMissing(cell)) {
      considerKeyless(row);
    } else if (cell.kind() == Cell.Kind.ERROR) {
      messages.error(
          cell.place(),
          key.label() + " is " + cell.quoted() + ". Mend the formula, or delete the row.");
    } else if (cell.kind() != Cell.Kind.TEXT) {
      kept.add(row);
    } else if (!repeatsHeader(row, cell) && !isTotal(row, cell)) {
      kept.add(row);
      if (!cell.text().equalsIgnoreCase(keyHeading)) {
        ordinary.add(cell.text());
      }
    }
  }

  /** NA may be an item's code, but it is no date. */
  private boolean isMissing(Cell cell) {
    return key.exported()
        && Values.isNull(cell)
        && (key.kind() == Kind.PERIOD || !cell.text().matches("(?i)na|none"));
  }

  private void considerKeyless(Row row) {
    Cell first =
        Arrays.stream(valueColumns)
            .mapToObj(column -> grid.ownCell(row, column))
            .filter(
                value ->
                    !Values.isBlank(value)
                        && (value.kind() != Cell.Kind.NUMBER || value.number() != 0))
            .findFirst()
            .orElse(null);
    if (first == null) {
      return;
    }
    boolean title =
        row.filledCount() == 1
            && first.kind() == Cell.Kind.TEXT
            && Double.isNaN(Values.rough(first));
    if (title || row.filled().stream().anyMatch(other -> Words.mentionsTotal(other.text()))) {
      messages.note(first.place(), "this row is skipped as a " + (title ? "title." : "total."));
    } else {
      keyless.put(row, first);
    }
  }

  private boolean repeatsHeader(Row row, Cell cell) {
    return cell.text().equalsIgnoreCase(keyHeading)
        && grid.headers().stream()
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
    int farthest = Math.max(0, kept.size() - LONGEST_BLOCK);
    for (int above = kept.size() - 1; above >= farthest && summed.length > 0; above--) {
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
