package lotwise.input.sheets.meaning.survey;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Message;
import lotwise.input.ModelKind;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Tally;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Term;
import lotwise.input.text.Words;

/** Points out rows that are read as usual, though a column or its heading marks them otherwise. */
final class Marks {
  private Marks() {}

  static void warn(InputTable table, ModelKind model, Findings findings) {
    Columns columns = table.columns();
    warnOfFiscalYears(columns, findings);
    for (Header header : columns.others()) {
      if (columns.isIgnored(header)) {
        continue;
      }
      if (table.layout() == InputTable.Layout.LONG) {
        warnOfLines(table, header, findings);
      } else if (table.role() == InputSheet.OPEN_ORDERS) {
        warnOfCustomers(table, header, findings);
      } else if (model == ModelKind.REPLENISHMENT && table.holdsItemFields()) {
        warnOfRetired(table, header, findings);
      }
    }
  }

  private static boolean isTicked(String text) {
    return Words.yesOrNo(text).orElse(false);
  }

  /** A 1 under Cancelled may be a tick or one unit, and a returned line a sale or its return. */
  private static void warnOfLines(InputTable table, Header header, Findings findings) {
    Grid grid = table.grid();
    if (!table.columns().says(header, Term.CANCELLED, Term.RETURN)
        || grid.distinct(header.column()).stream()
            .anyMatch(text -> Words.yesOrNo(text).isEmpty())) {
      return;
    }
    Tally ticked = new Tally();
    int[] quantities = table.quantityColumns();
    for (Row row : grid.rows()) {
      Cell mark = grid.cell(row, header.column());
      double quantity = table.sign().of(row, table.roughQuantity(row, quantities));
      if (quantity > 0 && isTicked(mark.display())) {
        ticked.add(mark.place(), quantity);
      }
    }
    ticked.report(
        findings,
        Message.Level.WARNING,
        "counted as demand, though marked under "
            + Texts.quote(header.text())
            + ". Leave out what was cancelled, and give returns with a minus");
  }

  /** Read as purchases, what customers are waiting for would add to the stock. */
  private static void warnOfCustomers(InputTable table, Header header, Findings findings) {
    Columns columns = table.columns();
    if (Lexicon.mentions(header.text(), "customer")
        && table.grid().hasData(header.column())
        && !columns.profile().hasColumn(Term.SUPPLIER)) {
      findings
          .messages()
          .warning(
              header.place(),
              "these orders name customers and no supplier, but are read as goods on their way to"
                  + " you. If you are to deliver them, map this sheet to Periods or to ignore on a"
                  + " Names sheet.");
    }
  }

  private static void warnOfFiscalYears(Columns columns, Findings findings) {
    Stream.of(Field.YEAR, Field.PERIOD)
        .flatMap(field -> columns.matches(field).stream())
        .map(Match::header)
        .filter(header -> columns.has(Field.YEAR) && Lexicon.mentions(header.text(), "fiscal"))
        .findFirst()
        .ifPresent(
            header ->
                findings
                    .messages()
                    .warning(
                        header.place(),
                        Texts.quote(header.text())
                            + " is read by the calendar, in which period 1 starts in January. If"
                            + " your year starts in another month, give dates."));
  }

  /** Past sales would have an item ordered again that is no longer to be sold. */
  private static void warnOfRetired(InputTable table, Header header, Findings findings) {
    boolean ticks = Lexicon.mentions(header.text(), "retired");
    if (!ticks && !table.columns().says(header, Term.STATUS)) {
      return;
    }
    Grid grid = table.grid();
    Set<String> marks =
        grid.distinct(header.column()).stream()
            .filter(text -> ticks ? isTicked(text) : Lexicon.mentions(text, "retired"))
            .collect(Collectors.toSet());
    Tally retired = new Tally();
    grid.rows().stream()
        .map(row -> grid.cell(row, header.column()))
        .filter(mark -> marks.contains(mark.display()))
        .forEach(mark -> retired.add(mark.place(), Double.NaN));
    retired.report(
        findings,
        Message.Level.WARNING,
        "planned like the others, though marked as discontinued or inactive. To order none of an"
            + " item, enter it on Firm orders with a Quantity of 0 and no Period");
  }
}
