package lotwise.input.sheets.meaning.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Message;
import lotwise.input.sheets.grid.Contents;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Tally;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Term;

/** Warns where lines that are added up look like alternatives or copies of one another. */
record DoubleCounts(InputTable table) {
  /** A till repeats a line now and then. Exports that overlap repeat this share or more. */
  private static final double MANY_COPIES = 0.1;

  static void check(InputTable table) {
    if (table.layout() == InputTable.Layout.LONG && table.columns().has(Field.DEMAND)) {
      DoubleCounts lines = new DoubleCounts(table);
      Columns columns = table.columns();
      List<Header> others =
          columns.others().stream().filter(header -> !columns.isIgnored(header)).toList();
      others.stream()
          .filter(header -> Lexicon.mentions(header.text(), "version"))
          .forEach(lines::warnOfVersions);
      others.stream()
          .filter(
              header ->
                  columns.says(header, Term.INVOICE, Term.ORDER, Term.DOCUMENT)
                      && columns.says(header, Term.CODE))
          .findFirst()
          .ifPresent(lines::warnOfCopies);
    }
  }

  private String shown(Row row, Field field) {
    return table.grid().cell(row, table.columns().source(field).column()).display();
  }

  private void warnOfVersions(Header version) {
    Map<List<String>, String> first = new HashMap<>();
    Tally later = new Tally();
    int[] quantities = table.quantityColumns();
    for (Row row : table.grid().rows()) {
      Cell own = table.grid().cell(row, version.column());
      String earlier =
          first.putIfAbsent(
              List.of(shown(row, Field.ITEM), shown(row, Field.LOCATION), shown(row, Field.PERIOD)),
              own.display());
      if (earlier != null && !earlier.equals(own.display())) {
        later.add(own.place(), table.roughQuantity(row, quantities));
      }
    }
    later.report(
        table.findings(),
        Message.Level.WARNING,
        "added to another "
            + Texts.quote(version.text())
            + " of the same item and period. If only one of them holds, delete the others");
  }

  /** Looks for the copies of a sample, since a million lines are too many to compare. */
  private void warnOfCopies(Header document) {
    Grid grid = table.grid();
    int[] quantities = table.quantityColumns();
    List<Row> sample = Contents.sample(grid);
    Set<String> documents = grid.withRows(sample).distinct(document.column());
    Map<List<String>, List<Row>> alike =
        grid.rows().stream()
            .filter(row -> documents.contains(grid.cell(row, document.column()).display()))
            // Single units may well be rung up one by one.
            .filter(row -> table.roughQuantity(row, quantities) > 1)
            .collect(Collectors.groupingBy(this::cells));
    List<Row> copies =
        sample.stream()
            .map(row -> alike.getOrDefault(cells(row), List.of()))
            .filter(rows -> rows.size() > 1)
            .map(rows -> rows.get(1))
            .toList();
    if (copies.size() > MANY_COPIES * sample.size()) {
      table
          .findings()
          .messages()
          .warning(
              grid.cell(copies.get(0), document.column()).place(),
              "this line repeats an earlier one in every column, and about "
                  + Math.round(100.0 * copies.size() / sample.size())
                  + "% of the lines have such a twin. All are counted. If two exports overlap,"
                  + " remove the duplicates.");
    }
  }

  private List<String> cells(Row row) {
    return table.grid().headers().stream()
        .map(header -> table.grid().cell(row, header.column()).display())
        .toList();
  }
}
