package lotwise.input.sheets.meaning.tables;

import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import lotwise.input.text.TradeWords;

/**
 * What a row of an MRP grid or a pivot, a block of columns, or a kind of ledger entry holds.
 *
 * @param rank of two that could be the demand, the higher is
 */
public record Measure(String label, Use use, Tense tense, int rank) {
  /** What it is good for. */
  enum Use {
    DEMAND,
    RETURNS,
    RECEIPTS,
    STOCK,
    /** Known, and no input: money, projected stock, planned orders, transfers. */
    NONE,
    UNKNOWN
  }

  private static final int NAMED = 9;

  public static Measure of(String label, OwnNames names) {
    if (names.isIgnored(label)) {
      return plain(label, Use.NONE);
    }
    String text = names.translate(label);
    if (text.matches("\\d{3}")) {
      return movement(text);
    }
    Sense sense = Lexicon.sense(text);
    if (names.isMapped(label) && sense.has(Term.DEMAND, Term.PERIOD, Term.HISTORY)) {
      return new Measure(label, Use.DEMAND, Tense.of(sense), NAMED);
    }
    if (sense.has(
        Term.AMOUNT,
        Term.PRICE,
        Term.COST,
        Term.PERCENT,
        Term.CURRENCY,
        Term.OTHER,
        Term.PROJECTED,
        Term.SAFETY,
        Term.MIN,
        Term.MAX,
        Term.AVERAGE,
        Term.DRAFT,
        Term.STOCKOUT,
        Term.SHORTAGE)) {
      return plain(label, Use.NONE);
    }
    if (sense.has(Term.RETURN)) {
      return plain(label, sense.has(Term.PURCHASE, Term.SUPPLIER) ? Use.NONE : Use.RETURNS);
    }
    boolean bought =
        sense.has(Term.PURCHASE, Term.RECEIVED, Term.SUPPLIER) && !sense.has(Term.SALES);
    if (sense.has(Term.ON_ORDER)
        || (bought && sense.has(Term.OPEN, Term.DUE, Term.CONFIRMED) && !sense.has(Term.FORECAST))
        || (sense.has(Term.OPEN)
            && sense.has(Term.ORDER)
            && !sense.has(Term.SALES, Term.CUSTOMER))) {
      return plain(label, Use.RECEIPTS);
    }
    if (bought
        || (sense.has(Term.MOVEMENT, Term.CLOSING) && !sense.has(Term.FORECAST, Term.OPENING))) {
      return plain(label, Use.NONE);
    }
    if (sense.has(Term.STOCK, Term.ON_HAND, Term.OPENING, Term.AVAILABLE)
        && !sense.has(Term.SOLD)) {
      return plain(label, sense.has(Term.FORECAST, Term.AVAILABLE) ? Use.NONE : Use.STOCK);
    }
    return demand(label, sense);
  }

  /** SAP numbers its types of movement. */
  private static Measure movement(String code) {
    return TradeWords.of("movement.issue").contains(code)
        ? new Measure(code, Use.DEMAND, Tense.PAST, 1)
        : plain(code, TradeWords.of("movement.return").contains(code) ? Use.RETURNS : Use.NONE);
  }

  private static Measure demand(String label, Sense sense) {
    Tense tense =
        Tense.of(sense) == Tense.UNSAID && sense.has(Term.SALES) && !sense.has(Term.ORDER)
            ? Tense.PAST
            : Tense.of(sense);
    if (sense.has(Term.DEMAND)) {
      return new Measure(label, Use.DEMAND, tense, sense.has(Term.GROSS, Term.TOTAL) ? 4 : 3);
    }
    if (sense.has(Term.QUANTITY, Term.UNIT)) {
      return new Measure(label, Use.DEMAND, tense, 2);
    }
    return tense != Tense.UNSAID || (sense.has(Term.ORDER) && sense.has(Term.CUSTOMER, Term.SALES))
        ? new Measure(label, Use.DEMAND, tense, tense == Tense.PAST ? 1 : 2)
        : plain(label, Use.UNKNOWN);
  }

  private static Measure plain(String label, Use use) {
    return new Measure(label, use, Tense.UNSAID, 0);
  }

  boolean isNamed() {
    return rank == NAMED;
  }
}
