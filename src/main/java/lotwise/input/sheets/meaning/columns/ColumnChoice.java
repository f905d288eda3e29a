package lotwise.input.sheets.meaning.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lotwise.cells.Cell;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Kind;
import lotwise.input.Reading;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.HeadingUnit;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import lotwise.input.text.Words;

/** Chooses among the columns of one table that could give the same field. */
final class ColumnChoice {
  private final Profile profile;
  private final Purpose purpose;
  private final Findings findings;
  private final List<Match> matches;

  private ColumnChoice(Profile profile, Purpose purpose, List<Match> matches, Findings findings) {
    this.profile = profile;
    this.purpose = purpose;
    this.findings = findings;
    this.matches = new ArrayList<>(matches);
  }

  /** The columns to read. The more specific wins, and a tie is asked about. */
  static List<Match> among(List<Match> all, Profile profile, Purpose purpose, Findings findings) {
    ColumnChoice choice = new ColumnChoice(profile, purpose, all, findings);
    choice.tellPriceUnit();
    choice.dropStockLevels();
    choice.weighLines();
    choice.dropYearlyTotals();
    Map<Field, List<Match>> byField = new EnumMap<>(Field.class);
    choice.matches.stream()
        .map(choice::weighed)
        .sorted(Comparator.comparingInt(match -> -match.score()))
        .forEach(
            match -> byField.computeIfAbsent(match.field(), key -> new ArrayList<>()).add(match));
    return byField.values().stream().flatMap(rivals -> choice.best(rivals).stream()).toList();
  }

  /** Beside another price, "Price unit" is how many units that price buys. */
  private void tellPriceUnit() {
    List<Match> prices =
        matches.stream().filter(match -> match.field() == Field.UNIT_COST).toList();
    for (Match match : prices.size() > 1 ? prices : List.<Match>of()) {
      String words = String.join("", Lexicon.words(match.header().text()));
      if (words.matches("priceunits?|preiseinheit|costunits?|unitedeprix|unidaddeprecio")
          && match.basis() != Basis.NAMES
          && profile.contents(match.header()).fractions() == 0) {
        matches.remove(match);
        matches.replaceAll(
            other ->
                other.field() == Field.UNIT_COST && !other.basis().isDeclared()
                    ? new Match(
                        other.header(),
                        other.field(),
                        other.score(),
                        Basis.SYNONYM,
                        other.unit(),
                        "")
                    : other);
        matches.add(
            new Match(
                match.header(), Field.PRICE_PER, match.score(), Basis.WORDS, HeadingUnit.NONE, ""));
      }
    }
  }

  /** An ERP's Min qty and Max qty, side by side, are levels of stock and no sizes of an order. */
  private void dropStockLevels() {
    List<Match> pair =
        matches.stream()
            .filter(match -> match.field() == Field.MIN_ORDER || match.field() == Field.MAX_ORDER)
            .filter(match -> match.basis() == Basis.SYNONYM)
            .filter(match -> !profile.sense(match.header()).has(Term.ORDER, Term.LOT))
            .toList();
    if (pair.size() == 2 && !profile.context().complete()) {
      matches.removeAll(pair);
      findings
          .messages()
          .warning(
              pair.get(0).header().place(),
              quoted(pair)
                  + " may be levels of stock or sizes of an order, so they are not read. If they"
                  + " are sizes, map them to Min order and Max order on a Names sheet.");
    }
  }

  /** A sheet of working has what holding and ordering cost in a year, which are results. */
  private void dropYearlyTotals() {
    Predicate<Header> yearly =
        header ->
            profile.sense(header).has(Term.YEAR, Term.TOTAL)
                && profile.sense(header).has(Term.COST)
                && !profile.sense(header).has(Term.UNIT);
    boolean working =
        profile
            .headers()
            .filter(yearly)
            .anyMatch(
                header ->
                    !profile.sense(header).has(Term.HOLDING, Term.SHORTAGE)
                        && profile.sense(header).has(Term.YEAR));
    matches.removeIf(
        match ->
            working
                && !profile.context().complete()
                && match.basis() != Basis.NAMES
                && yearly.test(match.header())
                && !match.unit().percent());
  }

  /** On lines of orders and invoices, some headings mean something else than in a list of items. */
  private void weighLines() {
    boolean lines =
        matches.stream().anyMatch(match -> match.field() == Field.PERIOD)
            && (purpose == Purpose.PAST || purpose == Purpose.FUTURE);
    if (!lines || profile.context().complete()) {
      return;
    }
    boolean documents = profile.hasColumn(Term.INVOICE) || profile.hasColumn(Term.ORDER, Term.CODE);
    boolean amounts =
        profile
                .headers()
                .filter(
                    header ->
                        profile.sense(header).has(Term.SALES)
                            && !profile.sense(header).has(Term.QUANTITY, Term.UNIT))
                .count()
            > 1;
    // A bare Name is the customer's, and bare Returns beside gross and net sales are money.
    matches.removeIf(
        match -> match.basis() != Basis.NAMES && Words.same(match.header().text(), "Name"));
    matches.removeIf(
        match ->
            match.field() == Field.RETURNS
                && match.basis() != Basis.NAMES
                && amounts
                && !profile.sense(match.header()).has(Term.QUANTITY, Term.UNIT));
    // Beside what came in and went out, a bare Balance is the stock.
    boolean ledger =
        profile.hasColumn(Term.SOLD)
            && !profile.hasColumn(Term.AMOUNT)
            && matches.stream().noneMatch(match -> match.field() == Field.ON_HAND);
    profile
        .headers()
        .filter(
            header ->
                ledger
                    && profile.sense(header).equals(new Sense(Set.of(Term.CLOSING), 0))
                    && profile.contents(header).isNumbers())
        .forEach(
            header ->
                matches.add(
                    new Match(header, Field.ON_HAND, 1, Basis.WORDS, HeadingUnit.NONE, "")));
    // ERPNext's Stock Qty is the line's quantity in the unit of stock.
    matches.replaceAll(
        match ->
            documents
                    && match.basis() != Basis.NAMES
                    && Words.same(match.header().text(), "Stock qty")
                ? new Match(
                    match.header(), Field.DEMAND, match.score(), Basis.WORDS, match.unit(), "")
                : match);
  }

  private Match weighed(Match match) {
    boolean complete = profile.context().complete();
    if (!match.unknownUnit().isEmpty()) {
      return match.scoring(match.score() - Match.BY_NAMES);
    }
    if (!complete && profile.contents(match.header()).isEmpty()) {
      return match.scoring(match.score() - Match.BY_OUR_NAME);
    }
    if (match.field() == Field.PERIOD && match.basis() != Basis.NAMES) {
      // A complete workbook with both has always been planned by its months.
      boolean week =
          complete
              && match.score() < Match.BY_OUR_NAME
              && Words.same(match.header().text(), "Week");
      // An ERP's Period is a number of its books, beside which a real date says more.
      boolean booked =
          !complete
              && profile.contents(match.header()).isNumbers()
              && match.basis() == Basis.OUR_NAME;
      return week
          ? match.scoring(match.score() - 6)
          : booked ? match.scoring(match.score() / 2 + 2) : match;
    }
    return match;
  }

  private List<Match> best(List<Match> rivals) {
    Match first = rivals.get(0);
    Field field = first.field();
    boolean ofItems =
        Field.ofItems().contains(field)
            && purpose != Purpose.BREAKS
            && purpose != Purpose.SUPPLIERS;
    if (field == Field.STATUS) {
      return rivals;
    }
    if (field == Field.LOCATION) {
      return List.of(
          Collections.max(
              rivals,
              Comparator.comparing((Match match) -> match.basis() == Basis.NAMES)
                  .thenComparingInt(match -> profile.contents(match.header()).distinct())));
    }
    List<Match> kept = new ArrayList<>(List.of(first));
    for (Match rival : rivals.subList(1, rivals.size())) {
      boolean tie = rival.score() == first.score() && rival.unknownUnit().isEmpty();
      boolean ours = first.basis() == Basis.OUR_NAME || first.basis() == Basis.NAMES;
      // Two columns of one field may fill each other's gaps, or give it in two units.
      boolean merged =
          ofItems
              && rival.unknownUnit().isEmpty()
              && rival.basis().isDeclared()
              && (ours
                  ? tie
                  : field.kind() != Kind.TEXT && first.basis().isDeclared() && agree(first, rival));
      if (merged) {
        kept.add(rival);
      } else if (tie && field.kind() != Kind.TEXT && !agree(first, rival) && matters(first)) {
        ask(rivals.stream().filter(other -> other.score() == first.score()).toList());
        break;
      }
    }
    return kept;
  }

  /** Prices that customers pay, and guesses that a complete workbook does not use, can wait. */
  private boolean matters(Match match) {
    boolean unused =
        profile.context().complete()
            && !match.basis().isDeclared()
            && Field.ofItems().contains(match.field());
    return !unused
        && !(match.mayBeSellingPrice() && !match.basis().isDeclared())
        && !(match.field() == Field.PERIOD
            && (purpose == Purpose.ITEMS || purpose == Purpose.STOCK));
  }

  private boolean agree(Match one, Match other) {
    Grid grid = profile.grid();
    return grid.rows().stream()
        .allMatch(
            row -> {
              Cell left = grid.cell(row, one.header().column());
              Cell right = grid.cell(row, other.header().column());
              return (Field.ofItems().contains(one.field())
                      && (Values.isBlank(left) || Values.isBlank(right)))
                  || (left.number() == right.number() && left.text().equals(right.text()));
            });
  }

  private void ask(List<Match> tied) {
    String label = tied.get(0).field().label();
    findings.ask(
        tied.get(1).header().place(),
        quoted(tied)
            + " could each be "
            + label
            + ". Which is it? Map that one to "
            + label
            + " on a Names sheet, or start the other's heading with #.",
        tied.stream()
            .map(
                match ->
                    new Reading.Question(
                        profile.yourName(match.header()),
                        match.header().place(),
                        List.of(label, OwnNames.IGNORE)))
            .toList());
  }

  private static String quoted(List<Match> matches) {
    return matches.stream()
        .map(match -> Texts.quote(match.header().text()))
        .collect(Collectors.joining(" and "));
  }
}
