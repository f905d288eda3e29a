package lotwise.input.sheets.meaning.tables;

import java.util.List;
import java.util.Optional;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.values.Findings;
import lotwise.input.text.Term;

/** Understands a table of what was ordered from suppliers. */
final class PurchaseLists {
  private PurchaseLists() {}

  static List<InputTable> of(Profile profile, Match key, InputTable.Verdict verdict) {
    Findings findings = new Findings();
    InputSheet role = InputSheet.OPEN_ORDERS;
    Columns columns =
        Columns.of(profile, Purpose.fields(role, true), Purpose.ORDERS, key, findings);
    Optional<Match> quantity = columns.match(Field.QUANTITY);
    if (PeriodHeads.runAcross(profile)
        && quantity.filter(match -> profile.sense(match.header()).isKnown()).isEmpty()) {
      return WideTables.of(profile, key, role, verdict, "");
    }
    columns = Lines.filledIn(Calendars.dated(Lines.withDates(columns)));
    boolean remaining =
        quantity
            .filter(
                match ->
                    match.basis() == Basis.NAMES
                        || profile
                            .sense(match.header())
                            .has(Term.OPEN, Term.CLOSING, Term.ON_ORDER))
            .isPresent();
    columns =
        columns.without(
            match -> remaining && match.field() == Field.RECEIVED && match.basis() != Basis.NAMES,
            "the quantity is what is still open");
    // Without a word on what is still open, a list of purchases is mostly of the past.
    boolean open =
        remaining
            || verdict.basis().isDeclared()
            || new Signs(profile).namesOpenOrders()
            || columns.has(Field.RECEIVED)
            || LineStates.of(profile, true).tense() != Tense.UNSAID;
    return List.of(
        LineStates.sift(
            InputTable.list(
                role, columns, verdict.in(open ? Tense.FUTURE : Tense.UNSAID), findings)));
  }
}
