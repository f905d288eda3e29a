package lotwise.input.sheets.meaning.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.input.sheets.grid.Contents;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import lotwise.input.text.Words;

/** The evidence about one table: the sense of its name and headings, and what its columns hold. */
public final class Profile {
  private static final int TITLE_ROWS = 6;

  private final Grid grid;
  private final Sense name;
  private final Context context;
  private final Map<Header, Sense> senses = new HashMap<>();
  private final Map<Header, Contents> contents = new HashMap<>();

  private Profile(Grid grid, Sense name, Context context) {
    this.grid = grid;
    this.name = name;
    this.context = context;
  }

  /** A sheet whose own name says nothing goes by its file's, and then by the titles above it. */
  public static Profile of(Grid grid, Context context) {
    Sheet sheet = grid.sheet();
    // A table further down a sheet goes by its own title.
    boolean later =
        above(grid).size() > titles(grid).size()
            && titles(grid).stream()
                .findFirst()
                .filter(row -> isTelling(Lexicon.sense(row.filled().get(0).text())))
                .isPresent();
    Sense name = later && !context.complete() ? Sense.NONE : Lexicon.sense(sheet.title());
    if (!isTelling(name) && !later) {
      name = name.and(Lexicon.sense(sheet.file().replaceFirst("\\.\\w+$", "")));
    }
    for (Row row : titles(grid)) {
      Sense title = Lexicon.sense(row.filled().get(0).text());
      boolean words =
          row.filledCount() <= 2
              && row.filled().stream().allMatch(cell -> Double.isNaN(Values.rough(cell)));
      if (!isTelling(name) && words && isTelling(title)) {
        Set<Term> terms = new HashSet<>(title.terms());
        // An export calls itself a report, whatever it holds.
        terms.removeAll(Set.of(Term.REPORT, Term.OTHER));
        name = name.and(new Sense(terms, 0));
      }
    }
    return new Profile(grid, name, context);
  }

  /** The same, with the name of the workbook, if nothing else has said what the table is. */
  public Profile inFile(String workbook) {
    Sense file = Lexicon.sense(workbook.replaceFirst("\\.\\w+$", ""));
    boolean past =
        Stream.of(Term.SALES, Term.SOLD, Term.HISTORY, Term.INVOICE).anyMatch(file::has)
            && !file.has(Term.FORECAST);
    return past && !isTelling(name) && !context.complete()
        ? alsoNamed(new Sense(Set.of(Term.SALES), 0))
        : this;
  }

  /** The short rows right above the header, the nearest first. */
  private static List<Row> titles(Grid grid) {
    List<Row> rows = new ArrayList<>(above(grid));
    Collections.reverse(rows);
    return rows.stream()
        .limit(TITLE_ROWS)
        .takeWhile(
            row ->
                row.filled().stream().filter(cell -> cell.kind() == Cell.Kind.NUMBER).count() < 2)
        .toList();
  }

  private static boolean isTelling(Sense name) {
    return name.has(
        Term.DEMAND,
        Term.FORECAST,
        Term.SALES,
        Term.SOLD,
        Term.HISTORY,
        Term.INVOICE,
        Term.ORDER,
        Term.PURCHASE,
        Term.ON_ORDER,
        Term.STOCK,
        Term.ON_HAND,
        Term.ITEM,
        Term.SUPPLIER,
        Term.CUSTOMER,
        Term.PRICE,
        Term.COST);
  }

  /** The sheet's rows above the table's header. */
  public static List<Row> above(Grid grid) {
    int top = grid.headers().stream().mapToInt(header -> header.place().row()).min().orElse(0);
    return grid.sheet().rows().stream().takeWhile(row -> row.index() < top).toList();
  }

  /** The same evidence for the table in another shape. */
  public Profile with(Grid reshaped) {
    Profile profile = new Profile(reshaped, name, context);
    profile.senses.putAll(senses);
    return profile;
  }

  public Profile alsoNamed(Sense more) {
    return new Profile(grid, name.and(more), context);
  }

  public Grid grid() {
    return grid;
  }

  public Sense name() {
    return name;
  }

  public Context context() {
    return context;
  }

  /** The heading in our words, where the Names sheet maps it. */
  public String translated(Header header) {
    return context.names().translate(grid.sheet().title(), header.text());
  }

  public boolean isMapped(Header header) {
    return !translated(header).equals(header.text()) || context.names().isMapped(header.text());
  }

  /** To ignore a sheet is not to ignore the codes, dates or demand that share its name. */
  public boolean isIgnored(Header header) {
    if (header.text().startsWith("#")) {
      return true;
    }
    boolean meansSheet =
        context.sheetKeys().contains(Words.key(header.text()))
            && Lexicon.sense(header.text())
                .has(Term.ITEM, Term.PERIOD, Term.DEMAND, Term.FORECAST, Term.SALES);
    return translated(header).equalsIgnoreCase(OwnNames.IGNORE) && !meansSheet;
  }

  /** A remark in brackets adds nothing, unless it holds words that we know. */
  public Sense sense(Header header) {
    return senses.computeIfAbsent(
        header,
        key -> {
          String text =
              translated(header).equalsIgnoreCase(OwnNames.IGNORE)
                  ? header.text()
                  : translated(header);
          String base = Heading.beforeBracket(text);
          Sense remark = Lexicon.sense(text.substring(base.length()));
          boolean plain = Heading.isRemark(Words.of(text.substring(base.length())));
          return Lexicon.sense(base).and(plain && !remark.isKnown() ? Sense.NONE : remark);
        });
  }

  public Contents contents(Header header) {
    return contents.computeIfAbsent(header, key -> Contents.of(grid, header.column()));
  }

  /** The headers that are not ignored. */
  public Stream<Header> headers() {
    return grid.headers().stream().filter(header -> !isIgnored(header));
  }

  /** Whether some filled column's heading has the first term and one of the others. */
  public boolean hasColumn(Term term, Term... withAny) {
    return headers()
        .anyMatch(
            header ->
                sense(header).has(term)
                    && !sense(header).has(Term.OTHER)
                    && (withAny.length == 0 || sense(header).has(withAny))
                    && !contents(header).isEmpty());
  }

  /** What to write under Your name to mean this column, and no like one on another sheet. */
  public String yourName(Header header) {
    boolean common =
        context.sheetKeys().contains(Words.key(header.text()))
            || (sense(header).isKnown()
                && sense(header).terms().size() == 1
                && sense(header).has(Term.QUANTITY, Term.DATE));
    return common ? grid.sheet().title() + "!" + header.text() : header.text();
  }
}
