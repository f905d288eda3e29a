package lotwise.input.sheets.demand;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Reading;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.items.ItemIndex;
import lotwise.input.sheets.meaning.columns.StockPlaces;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Findings;
import org.jspecify.annotations.Nullable;

/**
 * Watches a wide table for an item's second row, which adds up only for another location or
 * customer.
 */
final class Repeats {
  private record First(Place place, @Nullable Row row) {}

  private final InputTable table;
  private final ItemIndex items;
  private final Findings findings;
  private final int[] outlets;
  private final Map<String, First> seen = new HashMap<>();
  private boolean asked;

  Repeats(InputTable table, ItemIndex items, Findings findings) {
    this.table = table;
    this.items = items;
    this.findings = findings;
    int measure = table.columns().source(Field.MEASURE).column();
    this.outlets =
        IntStream.concat(Arrays.stream(StockPlaces.outlets(table.columns())), IntStream.of(measure))
            .filter(column -> column >= 0)
            .toArray();
  }

  /** For an item's column. False, with an error, if it has had one. */
  boolean isNew(int item, Place place) {
    First earlier = seen.putIfAbsent(Integer.toString(item), new First(place, null));
    if (earlier != null) {
      refuse(item, place, earlier);
    }
    return earlier == null;
  }

  /** For an item's row. False, with an error, if it cannot be told from an earlier one. */
  boolean isNew(Row row, int item, Place place) {
    Grid grid = table.grid();
    First earlier =
        seen.putIfAbsent(item + StockPlaces.key(grid, row, outlets), new First(place, row));
    Row before = earlier == null ? null : earlier.row();
    if (earlier == null || before == null) {
      return true;
    }
    Optional<Header> differing =
        table.columns().others().stream()
            .filter(header -> grid.cell(row, header.column()).kind() == Cell.Kind.TEXT)
            .filter(
                header ->
                    !grid.cell(row, header.column())
                        .text()
                        .equals(grid.cell(before, header.column()).text()))
            .findFirst();
    if (differing.isEmpty()) {
      refuse(item, place, earlier);
    } else if (!asked) {
      asked = true;
      Header header = differing.get();
      findings.ask(
          place,
          "demand "
              + items.whose(item)
              + " is given here and in "
              + earlier.place()
              + ", in rows that differ under "
              + Texts.quote(header.text())
              + ". On a Names sheet, map that column to Location if such rows add up, to Item if it"
              + " names the items, or to Measure if only some of its rows are the demand.",
          List.of(
              new Reading.Question(
                  table.columns().yourName(header),
                  header.place(),
                  List.of(Field.LOCATION.label(), Field.ITEM.label(), Field.MEASURE.label()))));
    }
    return false;
  }

  /** Even an equal row may be a second customer's, or a copy. */
  private void refuse(int item, Place place, First earlier) {
    findings
        .messages()
        .error(
            place,
            "demand "
                + items.whose(item)
                + " is given here and in "
                + earlier.place()
                + ". Add the two together, or delete one.");
  }
}
