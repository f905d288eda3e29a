package lotwise.input.sheets.meaning.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.sheets.grid.Contents;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Clues;
import lotwise.input.sheets.meaning.columns.ColumnMatcher;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.time.Shapes;
import lotwise.input.sheets.values.HeadingUnit;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;

/** The columns of one table that could name its items, scored by their headings and contents. */
final class ItemCandidates {
  /** From here on a heading alone is enough. */
  static final int NAMED = 35;

  private static final int TEXT_ONLY = 20;
  private static final int LONGEST_ORDER = 1000;
  private static final int CANDIDATES = 4;

  /** Whose code or name a column is, if it is not an item's. */
  private static final Term[] OTHER_OWNERS = {
    Term.CUSTOMER, Term.SUPPLIER, Term.LOCATION, Term.GROUP, Term.ORDER, Term.INVOICE, Term.OTHER
  };

  private ItemCandidates() {}

  /** The likeliest first. */
  static List<Match> of(Profile table) {
    ColumnMatcher matcher =
        new ColumnMatcher(table, Purpose.fields(InputSheet.PERIODS, true), Purpose.OTHER);
    List<Match> found = new ArrayList<>();
    for (Header header : table.headers().toList()) {
      boolean period =
          Shapes.isTime(Shapes.of(header.cell())) || header.cell().kind() != Cell.Kind.TEXT;
      Match named = period && !table.isMapped(header) ? null : matcher.match(header);
      if (named != null && named.field() == Field.ITEM) {
        found.add(named);
      } else if (!period
          && (named == null || named.field() == Field.DESCRIPTION)
          && !table.isMapped(header)) {
        int score = guess(table, header);
        Basis basis = score >= NAMED ? Basis.WORDS : Basis.CONTENTS;
        found.add(new Match(header, Field.ITEM, score, basis, HeadingUnit.NONE, ""));
      }
    }
    if (!table.context().complete()) {
      found.removeIf(match -> match.basis() != Basis.NAMES && isOthers(table, match.header()));
      List<Match> all = List.copyOf(found);
      found.replaceAll(match -> match.scoring(weighed(table, match, all)));
    }
    return found.stream()
        .filter(match -> match.score() > 0)
        .sorted(Comparator.comparingInt(match -> -match.score()))
        .limit(CANDIDATES)
        .toList();
  }

  private static int guess(Profile table, Header header) {
    Sense sense = table.sense(header);
    Contents contents = table.contents(header);
    int clue = Clues.score(Field.ITEM, sense, Purpose.OTHER);
    if (clue > 0 && !contents.isEmpty() && !contents.isDates()) {
      // A meal_id or a Widget no is the code of something that we have no word for.
      boolean coded = sense.has(Term.CODE) || (sense.has(Term.ITEM) && sense.terms().size() > 1);
      return sense.unknown() == 0 ? clue : coded ? NAMED : TEXT_ONLY + 5;
    }
    if (header.isUnheaded() && contents.isText() && !Measures.areMeasures(table, header)) {
      return NAMED + 1;
    }
    boolean first = header.equals(table.grid().headers().get(0));
    boolean silent = sense.terms().isEmpty() || sense.terms().equals(Set.of(Term.TYPE));
    if (!silent || !contents.isCodes() || Measures.areMeasures(table, header)) {
      return 0;
    }
    // Of columns with nothing else to go by, the one that tells the most rows apart.
    int variety = 4 * contents.distinct() / contents.sampled();
    return contents.isText() ? TEXT_ONLY + variety : first ? TEXT_ONLY / 2 + variety : 0;
  }

  /** A bare ID or Name belongs to whatever the table is a list of. */
  private static boolean isOthers(Profile table, Header header) {
    Sense name = table.name();
    return !table.sense(header).has(Term.ITEM, Term.BARCODE)
        && table.sense(header).has(Term.CODE, Term.NAME)
        && name.has(OTHER_OWNERS)
        && !name.has(
            Term.ITEM, Term.STOCK, Term.SALES, Term.DEMAND, Term.FORECAST, Term.LINE, Term.PRICE)
        && table.contents(header).isUnique()
        && Stream.of(Term.QUANTITY, Term.STOCK, Term.ON_HAND).noneMatch(table::hasColumn);
  }

  /** The score of a column that is empty, or that numbers lines or documents and not items. */
  private static int weighed(Profile table, Match match, List<Match> all) {
    Header header = match.header();
    Contents contents = table.contents(header);
    Set<Term> terms = table.sense(header).terms();
    List<Header> rivals =
        all.stream()
            .filter(
                other ->
                    !other.equals(match)
                        && other.score() >= NAMED
                        && !table.contents(other.header()).isEmpty())
            .map(Match::header)
            .toList();
    boolean dated =
        table
            .headers()
            .anyMatch(
                other ->
                    table.sense(other).has(Term.DATE, Term.WEEK)
                        && !table.sense(other).has(Term.OTHER)
                        && !Shapes.counts(Shapes.of(other.cell())));
    boolean bare = terms.equals(Set.of(Term.CODE)) && !table.name().has(Term.ITEM);
    if (match.basis() == Basis.NAMES) {
      return match.score();
    }
    if (dated && contents.counter() && (bare || match.basis() == Basis.CONTENTS)) {
      return 0;
    }
    // SAP's Item counts an order's lines in tens, beside its Material.
    boolean position =
        terms.equals(Set.of(Term.ITEM))
            && rivals.stream()
                .anyMatch(
                    other ->
                        !table.sense(other).has(Term.NAME, Term.BARCODE)
                            && table.sense(other).has(Term.ITEM))
            && (contents.counter() || countsInTens(table, header));
    boolean document =
        bare
            && (contents.counter()
                || (dated && (contents.isUnique() || table.hasColumn(Term.INVOICE, Term.TYPE))));
    boolean line =
        dated
            && (terms.contains(Term.ORDER) || contents.counter())
            && contents.isUnique()
            && rivals.stream().anyMatch(other -> !table.contents(other).isUnique());
    boolean weak = !rivals.isEmpty() && (contents.isEmpty() || position || document || line);
    return weak ? Math.min(match.score(), TEXT_ONLY / 2) : match.score();
  }

  private static boolean countsInTens(Profile table, Header header) {
    return table.contents(header).isNumbers()
        && Contents.sample(table.grid()).stream()
            .mapToDouble(row -> Values.rough(table.grid().cell(row, header.column())))
            .noneMatch(number -> number % 10 > 0 || number > LONGEST_ORDER);
  }
}
