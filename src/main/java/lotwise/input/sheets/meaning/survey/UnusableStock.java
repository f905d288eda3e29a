package lotwise.input.sheets.meaning.survey;

import java.util.List;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.Message;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Tally;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Term;

/**
 * Points out stock that counts as On hand, though its status or location says that it cannot be
 * sold.
 */
final class UnusableStock {
  private UnusableStock() {}

  static void warn(InputTable table, Findings findings) {
    Columns columns = table.columns();
    Grid grid = table.grid();
    int stock = columns.source(Field.ON_HAND).column();
    List<Header> labels =
        grid.headers().stream()
            .filter(
                header -> stock >= 0 && columns.says(header, Term.STATUS, Term.LOCATION, Term.TYPE))
            .toList();
    for (Header header : labels) {
      Tally unusable = new Tally();
      for (Row row : grid.rows()) {
        Cell label = grid.cell(row, header.column());
        double quantity = Values.rough(grid.cell(row, stock));
        if (quantity > 0 && Lexicon.sense(label.text()).has(Term.UNUSABLE, Term.ON_ORDER)) {
          unusable.add(label.place(), quantity);
        }
      }
      unusable.report(
          findings,
          Message.Level.WARNING,
          "counted as On hand, though marked as blocked, scrap or in transit. Leave out what cannot"
              + " be used");
    }
  }
}
