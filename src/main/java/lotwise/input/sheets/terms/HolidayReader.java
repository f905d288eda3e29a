package lotwise.input.sheets.terms;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.time.CalendarCells;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.DateText;
import lotwise.input.text.Term;

/** Reads the days that lead times in working days skip. */
public final class HolidayReader {
  private HolidayReader() {}

  public static List<LocalDate> read(InputTable table, Values values) {
    List<LocalDate> days = new ArrayList<>();
    for (Row row : table.grid().rows()) {
      Cell cell =
          CalendarCells.dated(
              new Line(table.columns(), row, values).cell(Field.DATE), Term.DATE, 0);
      if (cell.kind() == Cell.Kind.DATE || DateText.parse(cell.display()).isDate()) {
        Optional.ofNullable(values.date(cell)).ifPresent(days::add);
      } else if (!Values.isBlank(cell)) {
        values
            .messages()
            .error(
                cell.place(),
                "Date is " + cell.quoted() + ". Enter one day in each row, such as 2027-01-01.");
      }
    }
    return days;
  }
}
