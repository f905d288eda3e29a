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
import lotwise.input.Messages;
import lotwise.input.Reading;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Findings;
import lotwise.input.text.Words;

/**
 * Says how the columns were read, and looks over all that was not: slips, look-alikes, the rest.
 */
final class Leftovers {
  private static final int LONGEST_LIST = 2000;

  private final Survey survey;
  private final Findings findings;
  private final Messages messages;
  private final LookAlikes lookAlikes;
  private final Set<String> own = new LinkedHashSet<>();

  /** The columns that some table reads, since several tables may share one sheet. */
  private final Set<Header> read = new HashSet<>();

  Leftovers(Survey survey, Findings findings) {
    this.survey = survey;
    this.findings = findings;
    this.messages = findings.messages();
    this.lookAlikes = new LookAlikes(survey, messages);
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
    sheets.unrecognised().forEach(lookAlikes::warnOfSheet);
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
    Marks.warn(table, survey.model(), findings);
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
        lookAlikes.warnOfColumn(table, header);
        lookAlikes.warnOfSecondTable(table, header);
      }
    }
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
