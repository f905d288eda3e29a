package lotwise.input.sheets.meaning.survey;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.sheets.meaning.tables.Implied;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Findings;
import lotwise.input.text.DateText;
import lotwise.input.text.Term;

/** Settles which of several counts of the stock is today's. */
final class StockRivals {
  private final List<InputTable> tables;
  private final Findings findings;

  private StockRivals(List<InputTable> tables, Findings findings) {
    this.tables = new ArrayList<>(tables);
    this.findings = findings;
  }

  static List<InputTable> settle(List<InputTable> tables, Findings findings) {
    StockRivals rivals = new StockRivals(tables, findings);
    rivals.dropOpeningStock();
    rivals.dropOlderStock();
    return rivals.tables;
  }

  /**
   * Of like lists of stock with dates in their names, such as each night's export, the latest
   * counts.
   */
  private void dropOlderStock() {
    Map<InputTable, LocalDate> dated = new HashMap<>();
    for (InputTable table : tables) {
      Implied.dateIn(table.grid().sheet().title())
          .map(text -> DateText.parse(text).dayFirst())
          .filter(
              day ->
                  table.role() == InputSheet.ITEMS
                      && table.columns().has(Field.ON_HAND)
                      && !table.verdict().basis().isDeclared())
          .ifPresent(day -> dated.put(table, day));
    }
    for (InputTable table : tables.stream().filter(dated::containsKey).toList()) {
      if (dated.keySet().stream()
          .anyMatch(
              other ->
                  series(other).equals(series(table))
                      && Objects.requireNonNull(dated.get(other)).isAfter(dated.get(table)))) {
        tables.remove(table);
        findings.add(table.leftOut("a later list of stock has the same name"));
        findings
            .messages()
            .warning(
                table.place(),
                "this list of stock is not used, because a later one has the same name.");
      }
    }
  }

  /** The table's name without its date. */
  private static String series(InputTable table) {
    String title = table.grid().sheet().title().replace('_', ' ');
    return title.replace(Implied.dateIn(title).orElse(""), "");
  }

  /** Of a count at the start and one at the end, the second is the stock. */
  private void dropOpeningStock() {
    Predicate<InputTable> closing =
        table ->
            table.columns().has(Field.ON_HAND)
                && table.columns().profile().name().has(Term.CLOSING, Term.TO);
    if (tables.stream()
            .anyMatch(closing.and(table -> !table.columns().profile().name().has(Term.OPENING)))
        && tables.stream().anyMatch(table -> table.role() == InputSheet.SALES_HISTORY)) {
      tables.replaceAll(
          table ->
              table.columns().profile().name().has(Term.OPENING, Term.FROM)
                      && !table.verdict().basis().isDeclared()
                  ? table.with(
                      table
                          .columns()
                          .without(
                              match -> match.field() == Field.ON_HAND,
                              "another table has the closing stock"))
                  : table);
    }
  }
}
