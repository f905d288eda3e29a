package lotwise.input.sheets.meaning.tables;

import java.util.Locale;
import java.util.Optional;
import lotwise.input.InputSheet;
import lotwise.input.ModelKind;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Context;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import lotwise.input.text.TradeWords;

/** Whether a table's quantities have happened or are to come. */
public enum Tense {
  FUTURE,
  PAST,
  /** Customer orders, with nothing to tell the shipped from the open. */
  EITHER,
  UNSAID;

  /** Forecast, plan, budget and open outrank "sales". */
  public static Tense of(Sense words) {
    if (words.has(Term.FORECAST, Term.OPEN, Term.GROSS)
        && !words.has(Term.HISTORY)
        && (words.has(Term.FORECAST, Term.OPEN) || words.has(Term.DEMAND))) {
      return FUTURE;
    }
    return words.has(Term.SOLD, Term.HISTORY, Term.INVOICE, Term.SHIPPED) ? PAST : UNSAID;
  }

  /**
   * Weighs the heading of the quantities, then the table's name, then its other columns.
   *
   * @param quantity the heading or label of the quantities
   */
  public static Tense of(Profile table, Sense quantity, boolean lines) {
    Sense name = table.name();
    if (of(quantity) != UNSAID) {
      return of(quantity);
    }
    if (of(name) != UNSAID) {
      return of(name);
    }
    if (table.hasColumn(Term.FORECAST, Term.MONTH, Term.WEEK, Term.PERIOD)) {
      return FUTURE;
    }
    if (lines && table.hasColumn(Term.SOLD, Term.QUANTITY, Term.UNIT)) {
      return PAST;
    }
    boolean sales = quantity.has(Term.SALES) || (name.has(Term.SALES) && !name.has(Term.ORDER));
    boolean orders = name.has(Term.ORDER) || table.hasColumn(Term.ORDER, Term.CODE, Term.DATE);
    if (lines && orders && !quantity.has(Term.DEMAND) && !name.has(Term.DEMAND)) {
      Tense byState = LineStates.of(table, false).tense();
      if (byState != UNSAID) {
        return byState;
      }
      boolean done =
          sales
              || isBilled(table)
              || table.hasColumn(Term.SHIPPED, Term.DATE)
              || hasSalesAmount(table);
      return done ? PAST : EITHER;
    }
    return sales
            || (lines && !quantity.has(Term.DEMAND) && (isBilled(table) || hasSalesAmount(table)))
        ? PAST
        : UNSAID;
  }

  /** Our own names win, and so do their synonyms in a complete workbook. Else the words decide. */
  public Purpose purpose(InputSheet role, Basis basis, Context context) {
    boolean replenishing = context.model().equals(Optional.of(ModelKind.REPLENISHMENT));
    boolean firm = basis == Basis.NAMES || (basis.isDeclared() && !replenishing);
    boolean fromThePast =
        replenishing || context.model().equals(Optional.of(ModelKind.REORDER_POINT));
    return role == InputSheet.SALES_HISTORY
            || (!firm && (this == PAST || (this == EITHER && fromThePast)))
        ? Purpose.PAST
        : Purpose.FUTURE;
  }

  private static boolean isBilled(Profile table) {
    return table.hasColumn(Term.INVOICE, Term.CODE, Term.DATE)
        || table.hasColumn(Term.RECEIVED, Term.CODE)
        || table.hasColumn(Term.SOLD, Term.DATE)
        // Only a till notes the hour.
        || table
            .headers()
            .anyMatch(
                header -> TradeWords.of("time").contains(header.text().toLowerCase(Locale.ROOT)));
  }

  private static boolean hasSalesAmount(Profile table) {
    return table
        .headers()
        .map(table::sense)
        .anyMatch(
            sense ->
                sense.isKnown()
                    && sense.has(Term.SALES)
                    && !sense.has(
                        Term.ORDER, Term.PRICE, Term.CUSTOMER, Term.FORECAST, Term.LOCATION));
  }
}
