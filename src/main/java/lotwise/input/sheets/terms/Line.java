package lotwise.input.sheets.terms;

import java.util.List;
import java.util.OptionalInt;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.time.PeriodFinder;
import lotwise.input.sheets.time.When;
import lotwise.input.sheets.values.Values;

/** One row of a small sheet, read by its fields. */
record Line(Columns columns, Row row, Values values) {
  /** The real rows of a table, which has these fields, its key first. */
  static List<Line> of(InputTable table, List<Field> fields, Values values) {
    return table.columns().records(fields, values.messages()).stream()
        .map(row -> new Line(table.columns(), row, values))
        .toList();
  }

  Cell cell(Field field) {
    return columns.grid().cell(row, columns.source(field).column());
  }

  /** NaN if it is empty or wrong. */
  double number(Field field, String whose) {
    if (field.kind().isMoney() && !Values.isBlank(cell(Field.CURRENCY))) {
      values
          .currencies()
          .meet(cell(Field.CURRENCY).display(), cell(Field.CURRENCY).place(), values.messages());
    }
    return values.number(cell(field), columns.source(field), () -> whose);
  }

  /** A number that the row cannot do without. */
  double required(Field field, String whose) {
    if (Values.isBlank(cell(field))) {
      values
          .messages()
          .error(
              columns.has(field) ? cell(field).place() : row.filled().get(0).place(),
              field.label()
                  + " "
                  + whose
                  + " is missing. Enter it in a column headed "
                  + field.label()
                  + ", or delete the row.");
    }
    return number(field, whose);
  }

  When when(Field field, PeriodFinder finder) {
    return finder.find(cell(field), columns.source(field), values);
  }

  /** See {@link PeriodFinder#findInside}. */
  OptionalInt period(PeriodFinder finder) {
    return finder.findInside(cell(Field.PERIOD), columns.source(Field.PERIOD), values);
  }
}
