package lotwise.input.sheets.meaning.survey;

import java.util.List;
import lotwise.cells.Cell;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.text.Term;
import lotwise.input.text.Units;

/** An ERP may give a lead time's number in one column, and days or weeks in the next. */
final class LeadTimeUnits {
  private LeadTimeUnits() {}

  /** The table with each such unit written behind its number. */
  static InputTable joined(InputTable table) {
    Columns columns = table.columns();
    Grid grid = table.grid();
    Header units =
        grid.headers().stream()
            .filter(header -> holdsUnits(columns, header))
            .findFirst()
            .orElse(null);
    Header numbers =
        columns.matches(Field.LEAD_TIME).stream()
            .map(Match::header)
            .filter(header -> !header.equals(units))
            .findFirst()
            .orElse(null);
    if (units == null || numbers == null) {
      return table;
    }
    Grid timed =
        grid.deriving(
            numbers.column(),
            row -> {
              Cell number = grid.cell(row, numbers.column());
              String unit = grid.cell(row, units.column()).text();
              return number.kind() == Cell.Kind.NUMBER && !unit.isEmpty()
                  ? Cell.ofText(number.place(), Texts.plain(number.number()) + " " + unit)
                  : number;
            });
    return table.with(
        columns.explaining(List.of(units), "it gives the Lead time its unit").on(timed));
  }

  private static boolean holdsUnits(Columns columns, Header header) {
    return columns.says(header, Term.LEAD_TIME)
        && !columns.isIgnored(header)
        && columns.grid().distinct(header.column()).stream()
            .anyMatch(text -> !Double.isNaN(Units.days(text)));
  }
}
