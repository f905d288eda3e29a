package lotwise.input.sheets.meaning.survey;

import java.util.List;
import java.util.Optional;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Named;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Clues;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import lotwise.input.text.Words;

/**
 * Warns of the sheets and columns that were not read, but look as if they would change the plan.
 */
final class LookAlikes {
  private final Survey survey;
  private final Messages messages;

  LookAlikes(Survey survey, Messages messages) {
    this.survey = survey;
    this.messages = messages;
  }

  private boolean anyHas(Field field) {
    return survey.tables().stream().anyMatch(table -> table.columns().fills(field));
  }

  /** What these words look like, if it is something that would change the plan and is missing. */
  private Optional<Named> missing(Sense sense) {
    if (sense.has(Term.LEAD_TIME)
        && !anyHas(Field.LEAD_TIME)
        && Field.LEAD_TIME.isUsedBy(survey.model())) {
      return Optional.of(Field.LEAD_TIME);
    }
    if (sense.has(
        Term.AMOUNT,
        Term.COST,
        Term.PRICE,
        Term.OTHER,
        Term.REPORT,
        Term.CODE,
        Term.PERCENT,
        Term.DATE,
        Term.SAFETY,
        Term.MIN,
        Term.MAX,
        Term.PROJECTED,
        Term.AVERAGE,
        Term.STOCKOUT,
        Term.CURRENCY,
        Term.RATE,
        Term.DAY,
        Term.STATUS)) {
      return Optional.empty();
    }
    ModelKind model = survey.model();
    boolean bought =
        sense.has(Term.ON_ORDER)
            || (sense.has(Term.PURCHASE, Term.OPEN)
                && sense.has(Term.ORDER)
                && !sense.has(Term.SALES, Term.CUSTOMER));
    if (bought) {
      boolean given = !survey.tables(InputSheet.OPEN_ORDERS).isEmpty() || anyHas(Field.ON_ORDER);
      return given || !InputSheet.OPEN_ORDERS.isUsedBy(model)
          ? Optional.empty()
          : Optional.of(InputSheet.OPEN_ORDERS);
    }
    if (sense.has(Term.STOCK, Term.ON_HAND, Term.AVAILABLE)) {
      boolean part = sense.unknown() > 0 && sense.terms().size() == 1;
      return (anyHas(Field.ON_HAND) && !part) || !Field.ON_HAND.isUsedBy(model)
          ? Optional.empty()
          : Optional.of(Field.ON_HAND);
    }

    return sense.has(Term.DEMAND, Term.FORECAST)
            || (sense.has(Term.SHORTAGE, Term.PAST_DUE) && sense.isKnown())
        ? Optional.of(Field.DEMAND)
        : Optional.empty();
  }

  /** A cost or rule that the model lacks, and that the known ones among these words would name. */
  private Optional<Named> missingField(Sense sense) {
    return Field.ofItems().stream()
        .filter(
            field ->
                field.kind() != Kind.TEXT
                    && field != Field.UNIT_COST
                    && field != Field.DEMAND_RATE
                    && field.isUsedBy(survey.model()))
        .filter(field -> Clues.score(field, sense, Purpose.ITEMS) > 0 && !anyHas(field))
        .findFirst()
        .map(field -> field);
  }

  void warnOfSheet(Profile sheet) {
    if (sheet.headers().noneMatch(header -> sheet.contents(header).isNumbers())) {
      return;
    }
    if (sheet.name().has(Term.RETURN)
        && sheet.hasColumn(Term.QUANTITY)
        && !survey.tables(InputSheet.SALES_HISTORY).isEmpty()) {
      messages.warning(
          sheet.grid().place(),
          "these returns are not taken off the sales. To have that done, list them among the sales,"
              + " with a minus.");
    }
    missing(sheet.name())
        .or(() -> sheet.name().isKnown() ? missingField(sheet.name()) : Optional.empty())
        .ifPresent(
            what ->
                messages.warning(
                    sheet.grid().place(),
                    "by its name this sheet may hold "
                        + what.label()
                        + ", but its table was not understood, so it is not used. Give it a column"
                        + " Item and our headings, or map yours on a Names sheet. "
                        + OwnNames.HOW_TO_KEEP));
  }

  /**
   * A complete workbook's sheet has always been one table, even where a second starts beside it.
   */
  void warnOfSecondTable(InputTable table, Header header) {
    Columns columns = table.columns();
    Grid grid = table.grid();
    columns
        .match(Field.ITEM)
        .map(Match::header)
        .filter(key -> Words.same(key.text(), header.text()))
        .filter(
            key ->
                columns.matches().stream()
                    .anyMatch(match -> match.header().column() > header.column()))
        .filter(
            key ->
                !List.copyOf(grid.distinct(key.column()))
                    .equals(List.copyOf(grid.distinct(header.column()))))
        .ifPresent(
            key ->
                messages.warning(
                    header.place(),
                    "this second column "
                        + Texts.quote(header.text())
                        + " has other codes, but the values right of it are read for the items in "
                        + key.place()
                        + ". If it starts another table, move that to a sheet of its own."));
  }

  void warnOfColumn(InputTable table, Header header) {
    Profile profile = table.columns().profile();
    Sense sense = profile.sense(header);
    boolean rival =
        table.layout() == InputTable.Layout.LONG
            && sense.has(Term.DEMAND, Term.FORECAST)
            && table.verdict().part().isEmpty();
    if (!table.holdsItemFields()
        || profile.isIgnored(header)
        || !profile.contents(header).isNumbers()
        || (table.columns().explanation(header).isPresent() && !rival)) {
      return;
    }
    missing(sense)
        .or(
            () ->
                sense.has(Term.COST, Term.QUANTITY) && sense.unknown() > 0
                    ? missingField(sense)
                    : Optional.empty())
        .ifPresent(
            what ->
                messages.warning(
                    header.place(),
                    Texts.quote(header.text())
                        + " looks like "
                        + what.label()
                        + ", but is not read. If it is, "
                        + (what instanceof Field
                            ? "map it to " + what.label() + " on a Names sheet. "
                            : "list them on a sheet " + what.label() + ". ")
                        + OwnNames.HOW_TO_KEEP));
  }
}
