package lotwise.input.sheets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.Messages;
import lotwise.input.sheets.meaning.tables.InputTable;

/** Headings such as "Fasteners": words alone in a row, which no other table names. */
final class Titles {
  private Titles() {}

  /** The tables without those rows. */
  static List<InputTable> skip(List<InputTable> tables, Messages messages) {
    Map<String, Cell> alone = new LinkedHashMap<>();
    for (InputTable table : tables) {
      table.grid().rows().stream()
          .filter(row -> table.layout() != InputTable.Layout.DOWN && isAlone(table, row))
          .map(row -> code(table, row))
          .filter(
              cell ->
                  cell.kind() == Cell.Kind.TEXT
                      && cell.text().length() > 3
                      && !cell.text().matches("\\S*\\d\\S*"))
          .forEach(cell -> alone.put(cell.text(), cell));
    }
    for (InputTable table : alone.isEmpty() ? List.<InputTable>of() : tables) {
      if (table.layout() == InputTable.Layout.DOWN) {
        table.grid().headers().forEach(header -> alone.remove(header.text()));
      } else {
        table.grid().rows().stream()
            .filter(row -> !isAlone(table, row))
            .forEach(row -> alone.remove(code(table, row).display()));
      }
    }
    alone
        .values()
        .forEach(
            cell ->
                messages.note(
                    cell.place(),
                    cell.quoted()
                        + " has no demand and no values on any sheet, so it is skipped as a"
                        + " title."));
    return tables.stream()
        .map(
            table ->
                alone.isEmpty() || table.layout() == InputTable.Layout.DOWN
                    ? table
                    : table.with(
                        table
                            .columns()
                            .on(
                                table
                                    .grid()
                                    .where(row -> !alone.containsKey(code(table, row).display())))))
        .toList();
  }

  private static boolean isAlone(InputTable table, Row row) {
    return row.filledCount() == 1 && table.grid().headers().size() > 1;
  }

  private static Cell code(InputTable table, Row row) {
    return table.grid().cell(row, table.columns().source(Field.ITEM).column());
  }
}
