package lotwise.input.sheets.meaning.survey;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lotwise.cells.Place;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Named;
import lotwise.input.Reading;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Clues;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Findings;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import lotwise.input.text.Words;

/**
 * Says how the columns were read, and looks over all that was not: slips, look-alikes, the rest.
 */
final class Leftovers {
  private static final int LONGEST_LIST = 2000;

  private final Survey survey;
  private final Findings findings;
  private final Messages messages;
  private final Set<String> own = new LinkedHashSet<>();

  /** The columns that some table reads, since several tables may share one sheet. */
  private final Set<Header> read = new HashSet<>();

  Leftovers(Survey survey, Findings findings) {
    this.survey = survey;
    this.findings = findings;
    this.messages = findings.messages();
    for (InputTable table : survey.tables()) {
      table.columns().matches().forEach(match -> read.add(match.header()));
      table.periods().forEach(period -> read.add(period.header()));
    }
  }

  void report(SheetNames names, SheetSurvey sheets) {
    for (String sheet : names.book().sheetNames()) {
      if (!sheets.isExplained(sheet)) {
        reportSheet(sheet, names);
      }
    }
    sheets.unrecognised().forEach(this::warnOfSheet);
    Set<Findings> told = new HashSet<>();
    for (InputTable table : survey.tables()) {
      if (table.role().isUsedBy(survey.model())) {
        if (told.add(table.findings())) {
          findings.addAll(table.findings());
        }
        reportColumns(table);
      }
    }
    if (!own.isEmpty()) {
      messages.note(
          Place.NOWHERE,
          "These are yours and are left alone: "
              + Texts.shorten(String.join(", ", own), LONGEST_LIST)
              + ".");
    }
    names.names().check(sheets.context().resources(), messages);
  }

  private void reportSheet(String sheet, SheetNames names) {
    own.add("the sheet " + Texts.quote(sheet));
    findings.add(
        new Reading.Entry(
            Place.ofSheet(sheet),
            "",
            "",
            "",
            Double.NaN,
            Double.NaN,
            names.isIgnored(sheet) ? "you have marked it as your own" : "it has no table of ours"));
    names
        .nearMiss(sheet)
        .ifPresent(
            role ->
                messages.error(
                    Place.ofSheet(sheet),
                    "there is no sheet "
                        + Texts.quote(names.book().title(sheet))
                        + ". Did you mean "
                        + Texts.quote(role.label())
                        + "? "
                        + OwnNames.HOW_TO_KEEP));
  }

  private boolean anyHas(Field field) {
    return survey.tables().stream().anyMatch(table -> table.columns().fills(field));
  }

  /** What these words look like, if it is something that would change the plan and is missing. */
  private Optional<Named> missing(Sense sense) {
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
    if (sense.has(Term.LEAD_TIME) && !anyHas(Field.LEAD_TIME) && Field.LEAD_TIME.isUsedBy(model)) {
      return Optional.of(Field.LEAD_TIME);
    }
    return sense.has(Term.DEMAND, Term.FORECAST)
            || (sense.has(Term.SHORTAGE, Term.PAST_DUE) && sense.isKnown())
        ? Optional.of(Field.DEMAND)
        : Optional.empty();
  }

  private void warnOfSheet(Profile sheet) {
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
    Optional<Named> field =
        Field.ofItems().stream()
            .filter(
                own ->
                    own.kind() != Kind.TEXT
                        && own != Field.UNIT_COST
                        && own.isUsedBy(survey.model())
                        && !anyHas(own))
            .filter(
                own -> sheet.name().isKnown() && Clues.score(own, sheet.name(), Purpose.ITEMS) > 0)
            .findFirst()
            .map(own -> own);
    missing(sheet.name())
        .or(() -> field)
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

  private void reportColumns(InputTable table) {
    Columns columns = table.columns();
    Basis basis = table.verdict().basis();
    if (basis != Basis.OUR_NAME && table.verdict().part().isEmpty()) {
      messages.note(table.place(), "this sheet is read as " + table.role().label() + ".");
    }
    columns.matches().forEach(match -> reportMatch(table, match));
    if (table.layout() == InputTable.Layout.DOWN) {
      return;
    }
    UnusableStock.warn(table, findings);
    for (Header header : columns.others()) {
      Profile profile = columns.profile();
      if (read.contains(header) || profile.context().isResource(profile.translated(header))) {
        continue;
      }
      Optional<Field> meant = columns.nearMiss(header);
      if (meant.isPresent()) {
        messages.error(
            header.place(),
            "there is no column "
                + Texts.quote(header.text())
                + ". Did you mean "
                + Texts.quote(meant.get().label())
                + "? "
                + OwnNames.HOW_TO_KEEP);
      } else if (columns.grid().hasData(header.column()) && !isMisplaced(table, header)) {
        own.add(table.place().sheet() + "!" + Texts.quote(header.text()));
        warnOfColumn(table, header);
      }
    }
  }

  private void warnOfColumn(InputTable table, Header header) {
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

  private void reportMatch(InputTable table, Match match) {
    Field field = match.field();
    String typed = Texts.quote(match.header().text());
    Place place = match.header().place();
    if (table.layout() == InputTable.Layout.DOWN && field != Field.PERIOD) {
      return;
    }
    if (!match.unknownUnit().isEmpty()) {
      messages.error(
          place,
          "the unit in "
              + typed
              + " cannot be converted. Give "
              + field.label()
              + " as "
              + field.kind().description()
              + " and head the column "
              + Texts.quote(field.label())
              + ". "
              + OwnNames.HOW_TO_KEEP);
    } else if (match.basis() != Basis.OUR_NAME
        && match.basis() != Basis.NAMES
        && !Words.same(match.header().text(), field.label())) {
      messages.note(place, typed + " is read as " + field.label() + ".");
    }
  }

  /** A cost or rule of ours on a sheet where it is not read would be lost without a word. */
  private boolean isMisplaced(InputTable table, Header header) {
    boolean itemSheet = table.holdsItemFields();
    List<Field> foreign =
        itemSheet
            ? List.of(Field.JOINT_ORDER_COST, Field.MIN_ORDER_VALUE)
            : table.role() == InputSheet.SUPPLIERS
                ? List.of(Field.MIN_ORDER, Field.MAX_ORDER, Field.ORDER_MULTIPLE)
                : List.of();
    for (Field field : foreign) {
      if (Words.same(field.label(), header.text())
          && !table.columns().profile().isIgnored(header)) {
        messages.error(
            header.place(),
            field.label()
                + " is not read on this sheet. Move it to "
                + (itemSheet ? "Suppliers" : "Items")
                + ". "
                + OwnNames.HOW_TO_KEEP);
        return true;
      }
    }
    return false;
  }
}
