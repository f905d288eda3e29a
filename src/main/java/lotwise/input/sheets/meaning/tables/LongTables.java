package lotwise.input.sheets.meaning.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Reading;
import lotwise.input.sheets.grid.Contents;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import org.jspecify.annotations.Nullable;

/** Understands a table of demand whose periods run down a column. */
final class LongTables {
  /** Where this share of a ledger's quantities is negative, those are the issues. */
  private static final double MOSTLY = 0.8;

  private LongTables() {}

  /** A row for each item and period, or dated lines. Empty if no column can be the period. */
  static List<InputTable> of(
      Profile found, Match key, InputSheet role, InputTable.Verdict verdict) {
    Header measure =
        found
            .headers()
            .filter(header -> !header.equals(key.header()) && Measures.areMeasures(found, header))
            .findFirst()
            .orElse(null);
    Columns asPast = columns(found, key, role, Purpose.PAST, new Findings());
    Columns asFuture = columns(found, key, role, Purpose.FUTURE, new Findings());
    Optional<Match> sold = asPast.match(Field.DEMAND);
    Optional<Match> wanted = asFuture.match(Field.DEMAND);
    if (!asFuture.has(Field.PERIOD) && !asPast.has(Field.PERIOD) && !asFuture.has(Field.YEAR)) {
      return List.of();
    }
    Sense quantity =
        wanted.or(() -> sold).map(match -> found.sense(match.header())).orElse(Sense.NONE);
    List<InputTable> tables = new ArrayList<>();
    boolean both =
        sold.isPresent()
            && quantity.has(Term.FORECAST)
            && Tense.of(found, found.sense(sold.get().header()), true) != Tense.UNSAID
            && found
                .sense(sold.get().header())
                .has(Term.SOLD, Term.SALES, Term.HISTORY, Term.DEMAND)
            && !found.sense(sold.get().header()).has(Term.FORECAST)
            && !found.context().complete()
            && wanted
                .filter(match -> match.basis() != Basis.NAMES && match.basis() != Basis.OUR_NAME)
                .isPresent();
    if (both) {
      tables.add(
          table(
              found,
              key,
              InputSheet.SALES_HISTORY,
              verdict.in(Tense.PAST).about(sold.get().header().text())));
      InputTable forecast =
          table(found, key, role, verdict.in(Tense.FUTURE).about(wanted.get().header().text()));
      Grid grid = forecast.grid();
      int column = wanted.get().header().column();
      tables.add(
          forecast.with(
              forecast
                  .columns()
                  .without(match -> Field.ofItems().contains(match.field()), "")
                  .on(grid.where(row -> !Values.isBlank(grid.cell(row, column))))));
      return tables;
    }
    Tense tense = Tense.of(found, quantity, true);
    boolean ledger = measure != null && Measures.areAllPast(found, measure);
    InputTable table = table(found, key, role, verdict.in(ledger ? Tense.PAST : tense));
    if (measure == null
        || (found.context().complete() && !Measures.holdOtherThanDemand(found, measure))) {
      return List.of(signed(table));
    }
    // A ledger's balance is that of its last entry, whatever kind that is.
    List<InputTable> apart = Snapshots.apart(table);
    InputTable entries = apart.get(0);
    Measures.byRows(
            entries.with(entries.columns().with(Match.byContents(measure, Field.MEASURE))), measure)
        .forEach(part -> tables.add(part.isDemand() ? signed(part) : part));
    tables.addAll(apart.subList(1, apart.size()));
    return tables;
  }

  private static InputTable table(
      Profile found, Match key, InputSheet role, InputTable.Verdict verdict) {
    Findings findings = new Findings();
    Purpose purpose = verdict.tense().purpose(role, verdict.basis(), found.context());
    Columns columns = Lines.filledIn(Calendars.dated(columns(found, key, role, purpose, findings)));
    if (!columns.has(Field.DEMAND)) {
      askForDemand(columns, findings);
    }

    return LineStates.sift(
        new InputTable(
            role,
            InputTable.Layout.LONG,
            columns,
            List.of(),
            verdict,
            InputTable.Sign.AS_TYPED,
            findings));
  }

  /** The only column of dates is the period, and the only one of numbers the demand. */
  static Columns columns(
      Profile profile, @Nullable Match key, InputSheet role, Purpose purpose, Findings findings) {
    Columns columns =
        Lines.withDates(Columns.of(profile, Purpose.fields(role, true), purpose, key, findings));
    List<Header> numbers = unexplainedNumbers(columns);
    return !columns.has(Field.DEMAND) && numbers.size() == 1
        ? columns.with(Match.byContents(numbers.get(0), Field.DEMAND))
        : columns;
  }

  /** Whether some column can say when a sale was made. */
  static boolean isDated(Profile profile, @Nullable Match key) {
    return columns(profile, key, InputSheet.PERIODS, Purpose.PAST, new Findings())
        .has(Field.PERIOD);
  }

  /** The columns of numbers whose headings do not say that they are something else. */
  static List<Header> unexplainedNumbers(Columns columns) {
    Profile profile = columns.profile();
    Set<Term> harmless =
        EnumSet.of(
            Term.TOTAL,
            Term.QUANTITY,
            Term.UNIT,
            Term.DEMAND,
            Term.FORECAST,
            Term.SOLD,
            Term.SALES,
            Term.HISTORY);
    return columns.others().stream()
        .filter(header -> !profile.isIgnored(header) && profile.contents(header).isNumbers())
        .filter(
            header ->
                harmless.containsAll(profile.sense(header).terms())
                    || header.text().matches("(?i)values?|wert|valeur|valor"))
        .filter(header -> !profile.contents(header).serial())
        .toList();
  }

  private static void askForDemand(Columns columns, Findings findings) {
    Profile profile = columns.profile();
    List<Header> likely = unexplainedNumbers(columns);
    List<Header> numbers =
        likely.isEmpty()
            ? columns.others().stream()
                .filter(header -> profile.contents(header).isNumbers())
                .toList()
            : likely;
    findings.ask(
        numbers.isEmpty() ? columns.source(Field.PERIOD).place() : numbers.get(0).place(),
        "this table has Item and Period but no column headed Demand. "
            + (numbers.isEmpty()
                ? "Head the quantities Demand."
                : "Which of "
                    + Texts.list(
                        numbers.stream().map(header -> Texts.quote(header.text())).toList())
                    + " holds the units? Head it Demand, or map it to Demand on a Names sheet."),
        numbers.stream()
            .map(
                header ->
                    new Reading.Question(
                        profile.yourName(header),
                        header.place(),
                        List.of(Field.DEMAND.label(), OwnNames.IGNORE)))
            .toList());
  }

  /** A stock ledger gives what went out with a minus. */
  private static InputTable signed(InputTable table) {
    int column = table.columns().source(Field.DEMAND).column();
    Grid grid = table.grid();
    double[] quantities =
        Contents.sample(grid).stream()
            .filter(row -> table.sign().of(row, 1) > 0)
            .mapToDouble(row -> Values.rough(grid.cell(row, column)))
            .filter(value -> Math.abs(value) > 0)
            .toArray();
    long negative = Arrays.stream(quantities).filter(value -> value < 0).count();
    if (table.columns().profile().context().complete()
        || quantities.length < 2
        || negative < MOSTLY * quantities.length) {
      return table;
    }
    table
        .findings()
        .messages()
        .warning(
            table.columns().source(Field.DEMAND).place(),
            "the quantities are negative, as issues are in a stock ledger. They are read as demand,"
                + " and the positive ones as returns.");
    return table.with((row, typed) -> table.sign().of(row, -typed));
  }
}
