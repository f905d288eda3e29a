package lotwise.input.sheets.meaning.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.ModelKind;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.FirstFormat;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Findings;
import lotwise.input.text.Term;

/** Settles which columns give the items' fields, where several tables have some. */
final class FieldRivals {
  private final List<InputTable> tables;
  private final ModelKind model;
  private final boolean complete;
  private final Findings findings;

  private FieldRivals(
      List<InputTable> tables, ModelKind model, boolean complete, Findings findings) {
    this.tables = new ArrayList<>(tables);
    this.model = model;
    this.complete = complete;
    this.findings = findings;
  }

  static List<InputTable> settle(
      List<InputTable> tables, ModelKind model, boolean complete, Findings findings) {
    FieldRivals rivals = new FieldRivals(tables, model, complete, findings);
    rivals.dropReports();
    rivals.settleFields();
    rivals.dropDatesOfExport();
    return rivals.tables;
  }

  private void change(UnaryOperator<Columns> change) {
    tables.replaceAll(
        table -> table.holdsItemFields() ? table.with(change.apply(table.columns())) : table);
  }

  private void drop(Field field, Predicate<Match> unwanted, String why) {
    change(
        columns -> columns.without(match -> match.field() == field && unwanted.test(match), why));
  }

  /** The filled columns of a field on all tables. */
  private Stream<Match> filled(Field field) {
    return tables.stream()
        .filter(InputTable::holdsItemFields)
        .flatMap(
            table ->
                table.columns().matches(field).stream()
                    .filter(match -> table.grid().hasData(match.header().column())));
  }

  private static boolean isOurs(Match match) {
    return (match.basis() == Basis.OUR_NAME || match.basis() == Basis.NAMES)
        && match.unknownUnit().isEmpty();
  }

  private void settleFields() {
    if (model != ModelKind.MAKE_OR_BUY && filled(Field.ORDER_COST).noneMatch(FieldRivals::isOurs)) {
      change(columns -> columns.renaming(Field.SETUP_COST, Field.ORDER_COST));
    }
    for (Field field : Field.ofItems()) {
      String taken = "another column is read as " + field.label();
      if (!field.isUsedBy(model)) {
        drop(
            field,
            match ->
                !FirstFormat.has(field)
                    || !match.basis().isDeclared()
                    || (!complete && !isOurs(match)),
            "the " + model.label() + " model does not use " + field.label());
      } else if (complete && filled(field).anyMatch(FieldRivals::isOurs)) {
        drop(field, match -> !isOurs(match) && match.basis() != Basis.OUR_NAME, taken);
      } else if (complete && filled(field).anyMatch(match -> match.basis().isDeclared())) {
        drop(field, match -> !match.basis().isDeclared(), taken);
      } else if (complete && field != Field.ON_HAND) {
        warnOfGuesses(field);
      }
    }
    if (tables.stream()
        .anyMatch(
            table -> table.role() == InputSheet.OPEN_ORDERS && !table.grid().rows().isEmpty())) {
      drop(Field.ON_ORDER, match -> true, "the open orders are read from their own table");
    } else if (!InputSheet.OPEN_ORDERS.isUsedBy(model)) {
      drop(
          Field.ON_ORDER,
          match -> true,
          "the " + model.label() + " model does not use open orders");
    } else if (complete) {
      warnOfGuesses(Field.ON_ORDER);
    }
    if (!complete) {
      settlePrices();
    }
  }

  /** A complete workbook keeps its plan, so a column that only looks like ours is not read. */
  private void warnOfGuesses(Field field) {
    Predicate<Match> guessed =
        match ->
            field == Field.ON_ORDER ? match.basis() != Basis.NAMES : !match.basis().isDeclared();
    filled(field)
        .filter(guessed)
        .filter(match -> field.kind() != Kind.TEXT && !match.mayBeSellingPrice())
        .forEach(
            match ->
                findings
                    .messages()
                    .warning(
                        match.header().place(),
                        Texts.quote(match.header().text())
                            + " looks like "
                            + (field == Field.ON_ORDER ? "open orders" : field.label())
                            + ", but is not read. To have it read, map it to "
                            + field.label()
                            + " on a Names sheet. "
                            + OwnNames.HOW_TO_KEEP));
    drop(field, guessed, "it only looks like " + field.label());
  }

  private void settlePrices() {
    boolean quoted =
        tables.stream()
            .anyMatch(
                table ->
                    table.role() == InputSheet.SOURCES && table.columns().fills(Field.UNIT_COST));
    if (quoted || filled(Field.UNIT_COST).anyMatch(match -> !match.mayBeSellingPrice())) {
      drop(
          Field.UNIT_COST,
          Match::mayBeSellingPrice,
          "it may be a selling price, and there is a cost");
      return;
    }
    filled(Field.UNIT_COST)
        .findFirst()
        .ifPresent(
            match ->
                findings
                    .messages()
                    .warning(
                        match.header().place(),
                        Texts.quote(match.header().text())
                            + " may be a selling price, but is taken as the Unit cost, since there"
                            + " is no other. If so, holding costs and order values are too high:"
                            + " add a column Unit cost."));
  }

  /** A Date beside a list of items says when it was exported, unless the items repeat by it. */
  private void dropDatesOfExport() {
    tables.replaceAll(
        table -> {
          Columns columns = table.columns();
          if (table.layout() != InputTable.Layout.LIST
              || !table.holdsItemFields()
              || !columns.has(Field.PERIOD)) {
            return table;
          }
          boolean once =
              table.grid().distinct(columns.source(Field.ITEM).column()).size()
                  >= table.grid().rows().size();
          boolean timeless =
              once || !table.verdict().basis().isDeclared() || columns.fills(Field.ON_HAND);
          Predicate<Match> ofExport =
              match ->
                  match.field() == Field.PERIOD
                      && !isOurs(match)
                      && (timeless || !match.basis().isDeclared());
          columns.matches().stream()
              .filter(ofExport)
              .forEach(match -> warnIfPeriod(columns, match));
          return table.with(columns.without(ofExport, "it says when the list was made"));
        });
  }

  /** A cost beside a week or a month may well be meant for that one alone. */
  private void warnIfPeriod(Columns columns, Match match) {
    if (columns.says(match.header(), Term.WEEK, Term.MONTH, Term.QUARTER)
        && columns.grid().hasData(match.header().column())
        && !columns.fills(Field.ON_HAND)
        && Field.costs().stream().anyMatch(columns::fills)) {
      findings
          .messages()
          .warning(
              match.header().place(),
              Texts.quote(match.header().text())
                  + " is taken to say when this list was made, so its values hold in every period."
                  + " If they hold only then, head the column Period.");
    }
  }

  /** A report gives only those fields that no other table has, and only if it is about items. */
  private void dropReports() {
    Predicate<InputTable> report =
        table ->
            table.role() == InputSheet.ITEMS
                && Rivals.isReport(table)
                && table.verdict().part().isEmpty();
    List<InputTable> others =
        tables.stream().filter(report.negate()).filter(InputTable::holdsItemFields).toList();
    for (InputTable table : tables.stream().filter(report).toList()) {
      Columns left =
          table
              .columns()
              .without(
                  match ->
                      Field.ofItems().contains(match.field())
                          && others.stream().anyMatch(other -> other.columns().has(match.field())),
                  "another table gives it");
      boolean wanted =
          others.isEmpty()
              || left.has(Field.ON_HAND)
              || (left.profile().name().has(Term.STOCK, Term.ITEM)
                  && !left.profile().name().has(Term.OTHER)
                  && left.matches().stream()
                      .anyMatch(
                          match ->
                              Field.ofItems().contains(match.field())
                                  && match.field().kind() != Kind.TEXT));
      if (wanted) {
        tables.set(tables.indexOf(table), table.with(left));
      } else {
        leaveOut(table, "it is a report");
      }
    }
  }

  private void leaveOut(InputTable table, String why) {
    tables.remove(table);
    findings.add(table.leftOut(why));
  }
}
