package lotwise.input.sheets.meaning.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Message;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.time.CalendarCells;
import lotwise.input.sheets.time.Shapes;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Tally;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import lotwise.input.text.Words;
import org.jspecify.annotations.Nullable;

/** Understands a table whose periods run across the columns. */
final class WideTables {
  private WideTables() {}

  /**
   * The demand, and whatever else the table holds.
   *
   * @param onlyItem names the item where no column does
   */
  static List<InputTable> of(
      Profile found,
      @Nullable Match named,
      InputSheet role,
      InputTable.Verdict verdict,
      String onlyItem) {
    Header measure =
        found
            .headers()
            .filter(header -> !Shapes.counts(Shapes.of(header.cell())))
            .filter(header -> Measures.areMeasures(found, header))
            .findFirst()
            .orElse(null);
    Grid grid = found.grid();
    Match key = named;
    if (measure != null && (key == null || key.header().equals(measure))) {
      grid = itemsAboveBlocks(found, measure, onlyItem);
      key = Codes.added(grid);
    } else if (key == null) {
      grid = Codes.naming(grid, onlyItem);
      key = Codes.added(grid);
    }
    Profile profile = found.with(carried(found.with(grid), key, measure));
    List<PeriodHeads.Head> heads = PeriodHeads.of(profile);
    Set<Header> measured =
        heads.stream()
            .filter(PeriodHeads.Head::named)
            .map(PeriodHeads.Head::header)
            .collect(Collectors.toSet());
    Findings findings = new Findings();
    Tense tense = Tense.of(profile, caption(heads), false);
    Purpose purpose =
        role == InputSheet.OPEN_ORDERS
            ? Purpose.ORDERS
            : tense.purpose(role, verdict.basis(), profile.context());
    Profile beside =
        profile.with(
            profile
                .grid()
                .withHeaders(
                    profile.grid().headers().stream()
                        .filter(header -> !measured.contains(header))
                        .toList()));
    Columns columns =
        Columns.of(beside, Purpose.fields(role, false), purpose, key, findings).on(profile.grid());
    columns = measure == null ? columns : columns.with(Match.byContents(measure, Field.MEASURE));
    PeriodSeries series = new PeriodSeries(columns, heads, findings.messages());
    List<InputTable.PeriodColumn> periods =
        series.members().stream()
            .map(head -> new InputTable.PeriodColumn(head.header(), head.period()))
            .toList();
    InputTable whole =
        new InputTable(
            role,
            InputTable.Layout.ACROSS,
            series.columns(),
            periods,
            verdict.in(tense),
            InputTable.Sign.AS_TYPED,
            findings);
    if (role == InputSheet.OPEN_ORDERS || periods.isEmpty()) {
      return List.of(whole);
    }
    boolean blocks = series.members().stream().anyMatch(head -> !head.measure().isEmpty());
    if (measure == null && !blocks) {
      return byYear(whole);
    }
    // The items' fields may stand in any row of a block, so they make a table of their own.
    // A row of stock gives way to a column of it, so that one stays until the rows are told apart.
    InputTable bare =
        without(whole, field -> Field.ofItems().contains(field) && field != Field.ON_HAND);
    List<InputTable> parts = new ArrayList<>();
    for (InputTable part :
        measure != null
            ? Measures.byRows(bare, measure)
            : Measures.byColumns(bare, series.members())) {
      parts.addAll(
          part.isDemand() ? byYear(without(part, field -> field == Field.ON_HAND)) : List.of(part));
    }
    if (!parts.isEmpty() && Field.ofItems().stream().anyMatch(whole.columns()::has)) {
      parts.add(InputTable.list(InputSheet.ITEMS, whole.columns(), verdict, findings));
    }
    return parts;
  }

  private static InputTable without(InputTable table, Predicate<Field> unwanted) {
    return table.with(table.columns().without(match -> unwanted.test(match.field()), ""));
  }

  /** What the row above the periods calls them, as in "Sum of Units sold". */
  private static Sense caption(List<PeriodHeads.Head> heads) {
    return heads.stream()
        .map(head -> head.header().above())
        .distinct()
        .map(Lexicon::sense)
        .reduce(Sense.NONE, Sense::and);
  }

  /** Where one column holds both: an item's name, and below it the rows of its block. */
  private static Grid itemsAboveBlocks(Profile table, Header measure, String onlyItem) {
    Grid grid = table.grid();
    Map<Row, Cell> items = new HashMap<>();
    Cell item = Cell.ofText(measure.place(), onlyItem);
    for (Row row : grid.rows()) {
      Cell label = grid.cell(row, measure.column());
      boolean isMeasure =
          Lexicon.sense(label.text()).isKnown() || table.context().names().isMapped(label.text());
      if (!isMeasure && !label.isBlank() && (row.filledCount() <= 2 || items.isEmpty())) {
        item = label;
      } else {
        items.put(row, item);
      }
    }
    Cell none = Cell.blank(measure.place());
    return grid.where(items::containsKey)
        .adding(
            Cell.ofText(measure.place(), Field.ITEM.label()), row -> items.getOrDefault(row, none));
  }

  /** A pivot names each item, and each location, only in the first of its rows. */
  private static Grid carried(Profile table, Match key, @Nullable Header measure) {
    Grid grid = table.grid();
    List<Header> labels =
        table
            .headers()
            .filter(
                header ->
                    header.equals(measure)
                        || table.sense(header).has(Term.LOCATION, Term.CUSTOMER, Term.YEAR))
            .filter(header -> !Shapes.counts(Shapes.of(header.cell())))
            .toList();
    Grid carried = grid;
    for (Header outer : Stream.concat(Stream.of(key.header()), labels.stream()).toList()) {
      // Where locations are named on every row, one that is left empty means all of them.
      if (outer.equals(grid.headers().get(0))
          && table.sense(outer).has(Term.LOCATION)
          && grid.rows().stream().filter(row -> !row.cell(outer.column()).isBlank()).count()
              > grid.distinct(outer.column()).size()) {
        continue;
      }
      List<Header> inner =
          labels.stream()
              .filter(
                  header ->
                      header.equals(measure)
                          ? !header.equals(outer)
                          : header.column() > outer.column())
              .toList();
      carried =
          carried.carryingDown(
              outer.column(),
              row ->
                  (inner.stream().anyMatch(header -> !grid.cell(row, header.column()).isBlank())
                          || (!outer.equals(key.header())
                              && outer.column() < key.header().column()
                              && !outer.equals(measure)))
                      && row.filled().stream()
                          .limit(outer.column() + 1L)
                          .noneMatch(
                              cell ->
                                  cell.place().column() < outer.column()
                                      && Words.mentionsTotal(cell.text())));
    }
    Grid filled = carried;
    return labels.isEmpty()
        ? filled
        : filled.where(
            row ->
                labels.stream()
                    .noneMatch(
                        header ->
                            !header.equals(measure)
                                && isSubtotal(filled.cell(row, header.column()))));
  }

  private static boolean isSubtotal(Cell label) {
    return Words.isTotal(label.text()) || label.text().endsWith(" Total");
  }

  /** Item, Year, Jan to Dec is a table for each year. */
  private static List<InputTable> byYear(InputTable table) {
    int column = table.columns().source(Field.YEAR).column();
    Grid grid = table.grid();
    if (column < 0
        || table.periods().stream()
            .anyMatch(
                period -> PeriodHeads.withYear(period.period(), 2000).equals(period.period()))) {
      return List.of(
          table.with(
              table
                  .columns()
                  .without(match -> match.field() == Field.YEAR, "the periods need no year")));
    }
    Map<Integer, List<Row>> years =
        grid.rows().stream()
            .collect(
                Collectors.groupingBy(
                    row -> CalendarCells.year(grid.cell(row, column)),
                    TreeMap::new,
                    Collectors.toList()));
    List<Row> yearless = years.remove(0);
    if (years.size() < 2 && table.columns().profile().context().complete()) {
      return List.of(table);
    }
    if (yearless != null) {
      int[] quantities = table.quantityColumns();
      Tally lost = new Tally();
      yearless.forEach(
          row -> lost.add(grid.cell(row, column).place(), table.roughQuantity(row, quantities)));
      lost.reportLeftOut(table.findings(), Message.Level.WARNING, "there is no year");
    }
    return years.entrySet().stream()
        .map(
            year ->
                table
                    .with(table.columns().on(grid.withRows(year.getValue())))
                    .with(
                        table
                            .verdict()
                            .about((table.verdict().part() + " " + year.getKey()).strip()))
                    .across(
                        table.periods().stream()
                            .map(
                                period ->
                                    new InputTable.PeriodColumn(
                                        period.header(),
                                        PeriodHeads.withYear(period.period(), year.getKey())))
                            .toList()))
        .toList();
  }
}
