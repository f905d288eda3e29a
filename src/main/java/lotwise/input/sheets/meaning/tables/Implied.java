package lotwise.input.sheets.meaning.tables;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.input.Field;
import lotwise.input.Kind;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Clues;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.values.HeadingUnit;
import lotwise.input.text.DateText;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;

/** Columns that a table lacks, because its name or its kind says what they would hold. */
public final class Implied {
  /** Headings that say no more than "a figure". */
  private static final Set<Term> GENERIC =
      EnumSet.of(
          Term.COST,
          Term.AMOUNT,
          Term.RATE,
          Term.UNIT,
          Term.QUANTITY,
          Term.PER,
          Term.CURRENCY,
          Term.DAY,
          Term.WEEK,
          Term.MONTH,
          Term.PERIOD);

  private static final int LONGEST_DATE = 3;

  private Implied() {}

  /** The date, or the month, in a name such as "Sales Jan 2026" or "stock 2026-12-31". */
  public static Optional<String> dateIn(String title) {
    List<String> words = List.of(title.split("[ _]+", -1));
    for (int length = Math.min(LONGEST_DATE, words.size()); length > 0; length--) {
      for (int at = 0; at + length <= words.size(); at++) {
        String text = String.join(" ", words.subList(at, at + length));
        if (DateText.parse(text).isDate()
            || (words.size() == 1 && DateText.month(text.toLowerCase(Locale.ROOT)) > 0)) {
          return Optional.of(text);
        }
      }
    }
    return Optional.empty();
  }

  /** A sheet for each month has its period in its name. */
  static Optional<Profile> period(Profile table) {
    Place place = table.grid().headers().get(0).place();
    return dateIn(table.grid().sheet().title())
        .map(
            date ->
                table.with(
                    table
                        .grid()
                        .adding(
                            Cell.ofText(place, Field.PERIOD.label()),
                            row -> Cell.ofText(place, date))));
  }

  /** A till may write a line for each unit that it sells. */
  static Profile oneUnitEach(Profile table, Match key) {
    Place place = key.header().place();
    Grid grid = table.grid();
    return table.with(
        grid.adding(
            Cell.ofText(place, Field.QUANTITY.label()),
            row ->
                new Cell(
                    grid.cell(row, key.header().column()).place(), Cell.Kind.NUMBER, 1, "", null)));
  }

  /** On a sheet Holding cost, the one column of figures is that, though it is only headed Cost. */
  static Columns field(Columns columns) {
    Profile table = columns.profile();
    Sense title = Lexicon.sense(table.grid().sheet().title());
    List<Header> figures =
        table
            .headers()
            .filter(
                header ->
                    table.contents(header).isNumbers()
                        && header.column() != columns.source(Field.ITEM).column())
            .toList();
    if (table.context().complete()
        || figures.size() != 1
        || !title.isKnown()
        || table.isMapped(figures.get(0))) {
      return columns;
    }
    Header header = figures.get(0);
    Sense heading = table.sense(header);
    return Field.ofItems().stream()
        .filter(field -> field.kind() != Kind.TEXT && Clues.score(field, title, Purpose.ITEMS) > 0)
        .filter(
            field ->
                field != Field.ON_HAND
                    && field != Field.UNIT_COST
                    && GENERIC.containsAll(heading.terms()))
        .findFirst()
        .map(
            field ->
                columns.with(
                    new Match(
                        header,
                        field,
                        1,
                        Basis.WORDS,
                        new HeadingUnit(
                            field.kind().isTimed() ? heading.and(title).days() : Double.NaN,
                            false,
                            "",
                            ""),
                        "")))
        .orElse(columns);
  }
}
