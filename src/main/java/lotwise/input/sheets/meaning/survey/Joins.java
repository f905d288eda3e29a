package lotwise.input.sheets.meaning.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Findings;
import lotwise.input.text.Term;
import lotwise.input.text.Words;

/**
 * Checks that the tables which were known by their contents are about the same items and suppliers.
 */
final class Joins {
  private Joins() {}

  /** The tables, without those of other things, and with suppliers named as the items name them. */
  static List<InputTable> checked(List<InputTable> tables, Findings findings) {
    List<InputTable> kept = new ArrayList<>(tables);
    List<InputTable> guessed =
        tables.stream()
            .filter(
                table ->
                    table.role() == InputSheet.ITEMS
                        && !table.verdict().basis().isDeclared()
                        && table.verdict().part().isEmpty())
            .toList();
    Set<String> wanted = new HashSet<>();
    tables.stream()
        .filter(table -> table.isDemand() && !guessed.isEmpty())
        .forEach(table -> wanted.addAll(codes(table)));
    for (InputTable table : wanted.isEmpty() ? List.<InputTable>of() : guessed) {
      Set<String> own = codes(table);
      if (!own.contains("*") && Collections.disjoint(own, wanted)) {
        kept.remove(table);
        reportStranger(table, findings);
      }
    }
    kept.replaceAll(
        table -> table.role() == InputSheet.SUPPLIERS ? asItemsName(table, tables) : table);
    return kept;
  }

  private static Set<String> codes(InputTable table) {
    Stream<String> codes =
        table.layout() == InputTable.Layout.DOWN
            ? table.grid().headers().stream().map(Header::text)
            : table.grid().distinct(table.columns().source(Field.ITEM).column()).stream();
    return codes.map(Words::looseCode).collect(Collectors.toSet());
  }

  /** A table that shares no item with the demand is about something else, or has other codes. */
  private static void reportStranger(InputTable table, Findings findings) {
    findings.add(table.leftOut("none of its items has any demand"));
    if (table.columns().fills(Field.ON_HAND) && !Rivals.isReport(table)) {
      Header key = table.columns().match(Field.ITEM).orElseThrow().header();
      findings.ask(
          key.place(),
          "this table looks like the stock, but no code under "
              + Texts.quote(key.text())
              + " is among the items of the demand. On a Names sheet, map the column that holds the"
              + " same codes to Item, or this sheet to ignore.",
          List.of(table.question(OwnNames.IGNORE, InputSheet.ITEMS.label())));
    }
  }

  /** A list of suppliers has their numbers and their names, and the items have one of the two. */
  private static InputTable asItemsName(InputTable suppliers, List<InputTable> tables) {
    Columns columns = suppliers.columns();
    if (columns.profile().context().complete()) {
      return suppliers;
    }
    Set<String> named = new HashSet<>();
    tables.stream()
        .filter(table -> table.holdsItemFields() && table.columns().has(Field.SUPPLIER))
        .forEach(
            table ->
                named.addAll(
                    table.grid().distinct(table.columns().source(Field.SUPPLIER).column())));
    Predicate<Header> joins =
        header -> !Collections.disjoint(named, suppliers.grid().distinct(header.column()));
    return joins.test(columns.match(Field.SUPPLIER).orElseThrow().header())
        ? suppliers
        : columns.others().stream()
            .filter(header -> columns.says(header, Term.SUPPLIER, Term.CODE, Term.NAME))
            .filter(joins)
            .findFirst()
            .map(header -> suppliers.with(columns.with(Match.byContents(header, Field.SUPPLIER))))
            .orElse(suppliers);
  }
}
