package lotwise.input.sheets.meaning.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Reading;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Clues;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.values.Findings;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import org.jspecify.annotations.Nullable;

/** Tells the layouts of demand apart: periods across, periods down, or the long form. */
final class DemandLayouts {
  private final Profile profile;
  private final @Nullable Match key;
  private final Set<String> knownItems;
  private final boolean complete;

  /** The known items are those that the other tables name. */
  DemandLayouts(Profile profile, @Nullable Match key, Set<String> knownItems) {
    this.profile = profile;
    this.key = key;
    this.knownItems = knownItems;
    this.complete = profile.context().complete();
  }

  List<InputTable> tables(InputSheet role, InputTable.Verdict verdict) {
    Columns columns = LongTables.columns(profile, key, role, Purpose.FUTURE, new Findings());
    boolean series = PeriodHeads.runAcross(profile) && !areLines(columns);
    boolean dated =
        series
            ? columns.match(Field.PERIOD).filter(match -> match.basis().isDeclared()).isPresent()
            : columns.has(Field.PERIOD)
                || columns.has(Field.YEAR)
                || LongTables.isDated(profile, key);
    // Beside a column for each item, a column of remarks is no column of items.
    Match item =
        key != null && key.basis() == Basis.CONTENTS && dated && headsKnownItems() ? null : key;
    if (item == null && dated && (complete || !series)) {
      return withoutItems(columns, role, verdict);
    }
    boolean headed =
        columns.match(Field.DEMAND).filter(match -> match.basis().isDeclared()).isPresent();
    // A date of export may stand beside periods that are only words, such as Spring and Summer.
    boolean once =
        complete
            && item != null
            && profile.contents(item.header()).isUnique()
            && columns.others().size() > 1
            && !columns.has(Field.DEMAND);
    if (item != null && dated && (series ? headed && complete : !once)) {
      return LongTables.of(profile, item, role, verdict);
    }
    if (!series
        && (item == null
            || !(verdict.basis().isDeclared() && (complete || verdict.basis() != Basis.SYNONYM)))) {
      return List.of();
    }
    List<InputTable> wide = WideTables.of(profile, item, role, verdict, onlyItem());
    return wide.stream().map(Outlines::leaves).toList();
  }

  /** Quantities of items that recur on other dates outweigh two headings such as P1 and P2. */
  private boolean areLines(Columns columns) {
    return !complete
        && key != null
        && !profile.contents(key.header()).isUnique()
        && columns.has(Field.DEMAND)
        && columns
            .match(Field.PERIOD)
            .map(match -> profile.contents(match.header()))
            .filter(dates -> dates.isDates() && dates.distinct() > 1)
            .isPresent()
        && !PeriodHeads.surelyRunAcross(profile);
  }

  private boolean headsKnownItems() {
    return profile.headers().anyMatch(header -> knownItems.contains(header.text()));
  }

  /** Dates and no column of items: a column for each item, or the figures of a single one. */
  private List<InputTable> withoutItems(
      Columns found, InputSheet role, InputTable.Verdict verdict) {
    Columns columns = Calendars.dated(found);
    boolean single =
        !complete
            && !headsKnownItems()
            && columns
                .match(Field.DEMAND)
                .filter(match -> profile.sense(match.header()).isKnown())
                .isPresent();
    if (!single) {
      return columns.has(Field.PERIOD) ? List.of(down(found, columns, role, verdict)) : List.of();
    }
    Optional<Match> group = columns.match(Field.GROUP);
    Grid grid = group.isPresent() ? profile.grid() : Codes.naming(profile.grid(), onlyItem());
    Match item =
        group
            .map(match -> Match.byContents(match.header(), Field.ITEM))
            .orElseGet(() -> Codes.added(grid));
    String taken =
        group.isPresent()
            ? Texts.quote(item.header().text()) + " is taken for them"
            : "all rows count for one item, " + Texts.quote(onlyItem());
    List<InputTable> tables = LongTables.of(profile.with(grid), item, role, verdict);
    for (InputTable table : tables) {
      table
          .findings()
          .messages()
          .warning(
              table.place(),
              "no column names the items, so "
                  + taken
                  + ". If another column does, map it to Item on a Names sheet.");
    }
    return tables;
  }

  private InputTable down(
      Columns found, Columns dated, InputSheet role, InputTable.Verdict verdict) {
    Header period = dated.match(Field.PERIOD).orElseThrow().header();
    List<Header> kept = new ArrayList<>();
    Findings findings = new Findings();
    for (Header header : dated.grid().headers()) {
      boolean year =
          found.matches(Field.YEAR).stream().anyMatch(match -> match.header().equals(header));
      if (header.equals(period)
          || knownItems.contains(header.text())
          || (!year && (complete || mayBeItem(header)))) {
        kept.add(header);
      } else {
        findings.add(
            new Reading.Entry(
                header.place(),
                header.text(),
                "",
                "",
                Double.NaN,
                Double.NaN,
                "it is no item's demand"));
      }
    }
    Tense tense = Tense.of(profile, Sense.NONE, false);
    Columns columns =
        dated
            .without(match -> match.field() != Field.PERIOD && match.field() != Field.DEMAND, "")
            .on(dated.grid().withHeaders(kept))
            .forPurpose(tense.purpose(role, verdict.basis(), profile.context()));
    return new InputTable(
        role,
        InputTable.Layout.DOWN,
        columns,
        List.of(),
        verdict.in(tense),
        InputTable.Sign.AS_TYPED,
        findings);
  }

  private boolean mayBeItem(Header header) {
    Sense sense = profile.sense(header);
    return !sense.isKnown()
        || sense.has(Term.ITEM)
        || Clues.score(Field.DEMAND, sense, Purpose.FUTURE) > 0;
  }

  private String onlyItem() {
    return knownItems.size() == 1 ? knownItems.iterator().next() : profile.grid().sheet().title();
  }
}
