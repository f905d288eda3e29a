package lotwise.input.sheets.meaning.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lotwise.input.Field;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.HeadingUnit;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import lotwise.input.text.Words;

/** Headings that mean something else because of the columns beside them. */
final class Neighbours {
  private final Profile profile;
  private final Purpose purpose;
  private final Findings findings;
  private final List<Match> matches;

  private Neighbours(List<Match> matches, Profile profile, Purpose purpose, Findings findings) {
    this.matches = new ArrayList<>(matches);
    this.profile = profile;
    this.purpose = purpose;
    this.findings = findings;
  }

  /** The matches of single columns, corrected by one another. */
  static List<Match> corrected(
      List<Match> all, Profile profile, Purpose purpose, Findings findings) {
    Neighbours table = new Neighbours(all, profile, purpose, findings);
    table.tellPriceUnit();
    table.dropStockLevels();
    table.weighLines();
    table.dropYearlyTotals();
    return table.matches;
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
              ColumnChoice.quoted(pair)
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
}
