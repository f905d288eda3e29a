package lotwise.input.sheets.meaning.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.Message;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.values.Tally;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Term;
import lotwise.input.text.Words;

/** Mends what exports of order and invoice lines leave out. */
public final class Lines {
  /** The share by which a sum of decimals may be off. */
  private static final double ROUNDING = 1e-9;

  private Lines() {}

  /** The table without the rows that say Total where the others name a location. */
  public static InputTable withoutSubtotals(InputTable table) {
    Grid grid = table.grid();
    int location = table.columns().source(Field.LOCATION).column();
    Set<String> totals = new HashSet<>(location < 0 ? Set.of() : grid.distinct(location));
    // A column that says nothing else may be the export of one chosen total.
    int labels = totals.size();
    totals.removeIf(label -> !Words.isTotal(label) && !sumsTheOthers(table, location, label));
    if (totals.isEmpty() || labels == totals.size()) {
      return table;
    }
    Map<Boolean, List<Row>> rows =
        grid.rows().stream()
            .collect(
                Collectors.partitioningBy(row -> totals.contains(grid.cell(row, location).text())));
    Tally skipped = new Tally();
    int[] quantities = table.quantityColumns();
    rows.getOrDefault(true, List.of())
        .forEach(
            row ->
                skipped.add(
                    grid.cell(row, location).place(), table.roughQuantity(row, quantities)));
    skipped.reportLeftOut(table.findings(), Message.Level.NOTE, "it is the total of the locations");
    return table.with(table.columns().on(grid.withRows(rows.getOrDefault(false, List.of()))));
  }

  /** Tells "All stores" from a store that is called "All Saints". */
  private static boolean sumsTheOthers(InputTable table, int location, String label) {
    if (!Lexicon.mentions(label, "all") && !Words.mentionsTotal(label)) {
      return false;
    }
    int[] quantities = table.quantityColumns();
    double own = 0;
    double others = 0;
    for (Row row : table.grid().rows()) {
      double quantity = table.roughQuantity(row, quantities);
      boolean labelled = table.grid().cell(row, location).text().equals(label);
      own += labelled ? quantity : 0;
      others += labelled ? 0 : quantity;
    }
    return Math.abs(own - others) < ROUNDING * own;
  }

  /** Where the most specific date is empty, as one not yet confirmed is, the due date holds. */
  private static Columns withFallback(Columns columns) {
    Profile profile = columns.profile();
    Grid grid = columns.grid();
    int first = columns.source(Field.PERIOD).column();
    return columns.others().stream()
        .filter(
            header ->
                first >= 0
                    && profile.sense(header).has(Term.DUE)
                    && !profile.isIgnored(header)
                    && profile.contents(header).isDates())
        .filter(
            header ->
                columns.purpose() != Purpose.PAST
                    && columns.matches(Field.PERIOD).stream()
                        .allMatch(match -> match.basis() == Basis.WORDS))
        .findFirst()
        .map(
            header ->
                columns.on(
                    grid.deriving(
                        first,
                        row ->
                            grid.cell(
                                row, grid.cell(row, first).isBlank() ? header.column() : first))))
        .orElse(columns);
  }

  /** Takes the only column of dates for the period, whatever its heading. */
  static Columns withDates(Columns columns) {
    Profile profile = columns.profile();
    List<Header> dates =
        columns.others().stream()
            .filter(
                header ->
                    !profile.isIgnored(header)
                        && !profile.sense(header).has(Term.OTHER, Term.TO, Term.VALID))
            .filter(header -> profile.contents(header).isDates())
            .toList();
    boolean coarse =
        columns
            .match(Field.PERIOD)
            .filter(
                period ->
                    period.basis() != Basis.NAMES
                        && profile.contents(period.header()).isNumbers()
                        && !profile.context().complete())
            .isPresent();
    return (!columns.has(Field.PERIOD) || coarse) && dates.size() == 1
        ? columns.with(Match.byContents(dates.get(0), Field.PERIOD))
        : withFallback(columns);
  }

  /**
   * Reports name an item once above its lines, and exports give an order's date and status only in
   * its first line.
   */
  static Columns filledIn(Columns columns) {
    Profile profile = columns.profile();
    Match key = columns.match(Field.ITEM).orElse(null);
    int date = columns.source(Field.PERIOD).column();
    if (profile.context().complete() || key == null || date < 0) {
      return columns;
    }
    Grid typed = columns.grid();
    Grid grid = typed;
    Predicate<Row> isDated = row -> !typed.cell(row, date).isBlank();
    if (Codes.headsBlocks(typed, key.header(), isDated)) {
      grid = grid.carryingDown(key.header().column(), isDated);
      // The row that names the item, and the one that totals it, are no lines.
      return columns.on(
          grid.where(
              row ->
                  isDated.test(row)
                      || (row.filledCount() > 2
                          && !Words.mentionsTotal(row.filled().get(0).text()))));
    }
    Header order =
        profile
            .headers()
            .filter(
                header ->
                    profile
                            .sense(header)
                            .has(Term.ORDER, Term.INVOICE, Term.DOCUMENT, Term.CODE, Term.NAME)
                        && !header.equals(key.header()))
            .filter(
                header ->
                    !profile.sense(header).has(Term.LINE, Term.ITEM, Term.QUANTITY, Term.DATE))
            .findFirst()
            .orElse(null);
    if (order == null) {
      return columns;
    }
    Set<Row> continuing = new HashSet<>();
    List<Header> ofOrder =
        Stream.concat(
                columns.match(Field.PERIOD).map(Match::header).stream(),
                LineStates.of(profile, false).headers().stream())
            .filter(
                header -> profile.contents(header).filled() < profile.contents(header).sampled())
            .toList();
    String number = "";
    for (Row row : ofOrder.isEmpty() ? List.<Row>of() : typed.rows()) {
      String own = typed.cell(row, order.column()).display();
      if ((own.isEmpty() || own.equals(number))
          && !typed.cell(row, key.header().column()).isBlank()) {
        continuing.add(row);
      }
      number = own.isEmpty() ? number : own;
    }
    for (Header header : ofOrder) {
      grid = grid.carryingWithin(header.column(), continuing::contains);
    }
    return columns.on(grid);
  }
}
