package lotwise.input.sheets.meaning.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lotwise.cells.Book;
import lotwise.cells.Sheet;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Context;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.meaning.tables.Lines;
import lotwise.input.sheets.meaning.tables.Snapshots;
import lotwise.input.sheets.meaning.tables.Tense;
import lotwise.input.sheets.values.Findings;
import lotwise.input.text.Words;

/**
 * What each table of a workbook is, and which model they ask for. This is the one place where the
 * evidence is weighed: first each sheet alone, then the tables against each other.
 *
 * @param unread the sheets with a table that is none of ours
 */
public record Survey(List<InputTable> tables, ModelKind model, List<Sheet> unread) {
  /** Roles that several tables can share, as the files of a folder do. */
  private static final Set<InputSheet> SHARED =
      EnumSet.of(
          InputSheet.ITEMS,
          InputSheet.COSTS,
          InputSheet.PERIODS,
          InputSheet.SALES_HISTORY,
          InputSheet.OPEN_ORDERS,
          InputSheet.SUPPLIERS,
          InputSheet.PRICE_BREAKS,
          InputSheet.SOURCES);

  /** Surveys the workbook. The model is empty unless a setting names it. */
  public static Survey of(SheetNames names, Optional<ModelKind> set, Findings findings) {
    Book book = names.book();
    Set<String> keys =
        book.sheetNames().stream().map(book::title).map(Words::key).collect(Collectors.toSet());
    boolean complete = names.isComplete(set);
    SheetSurvey sheets =
        new SheetSurvey(
            names, new Context(names.names(), complete, set, List.of(), keys), findings);
    List<InputTable> tables = new ArrayList<>(sheets.tables());
    if (complete) {
      tables.removeIf(table -> isOnlyGuessed(table, set, findings));
    }
    tables = oneEach(Rivals.settle(tables, findings), findings);
    ModelKind model = set.orElse(modelFor(tables, complete));
    tables =
        forModel(tables, model, set.isPresent(), complete, findings).stream()
            .map(LeadTimeUnits::joined)
            .flatMap(table -> Snapshots.apart(Lines.withoutSubtotals(table)).stream())
            .toList();
    tables.stream().filter(InputTable::isDemand).forEach(Scales::check);
    tables.stream().filter(InputTable::isDemand).forEach(DoubleCounts::check);
    tables = StockRivals.settle(Joins.checked(tables, findings), findings);
    tables = tables.stream().flatMap(table -> SupplierLists.apart(table, model).stream()).toList();
    tables = FieldRivals.settle(tables, model, complete, findings);
    Survey survey =
        new Survey(
            tables,
            model,
            sheets.unrecognised().stream().map(sheet -> sheet.grid().sheet()).toList());
    new Leftovers(survey, findings).report(names, sheets);
    return survey;
  }

  public List<InputTable> tables(InputSheet role) {
    return tables.stream().filter(table -> table.role() == role).toList();
  }

  private static boolean isOnlyGuessed(
      InputTable table, Optional<ModelKind> set, Findings findings) {
    if (table.verdict().basis().isDeclared()) {
      return false;
    }
    boolean history = table.isDemand() && table.columns().purpose() == Purpose.PAST;
    String role = history ? InputSheet.SALES_HISTORY.label() : table.role().label();
    findings.add(table.leftOut("it only looks like " + role));
    boolean matters =
        table.role() != InputSheet.ITEMS
            || table.columns().matches().stream()
                .anyMatch(match -> match.field().kind() != Kind.TEXT);
    if (matters && (!Rivals.isReport(table) || table.columns().has(Field.ON_HAND))) {
      findings
          .messages()
          .warning(
              table.place(),
              "this sheet looks like "
                  + (table.columns().has(Field.ON_HAND) && !table.isDemand()
                      ? "stock (On hand)"
                      : role)
                  + ", but is not used, because the sheets with our names make a plan without it."
                  + " To use it, map it to "
                  + role
                  + " on a Names sheet"
                  + (history && set.isEmpty() ? ", and set Model to replenishment. " : ". ")
                  + OwnNames.HOW_TO_KEEP);
    }
    return true;
  }

  /** Of two tables for a small sheet, the one with our name is read. */
  private static List<InputTable> oneEach(List<InputTable> tables, Findings findings) {
    List<InputTable> kept = new ArrayList<>();
    for (InputTable table :
        tables.stream().sorted(Comparator.comparing(each -> each.verdict().basis())).toList()) {
      Optional<InputTable> first =
          kept.stream()
              .filter(other -> other.role() == table.role() && !SHARED.contains(table.role()))
              .findFirst();
      if (first.isEmpty()) {
        kept.add(table);
      } else if (first.get().verdict().basis() == table.verdict().basis()) {
        findings.ask(
            table.place(),
            "this sheet and "
                + first.get().quoted()
                + " could both be "
                + table.role().label()
                + ". Give that name to the one to use, and start the other's name with #.",
            List.of(table.question(OwnNames.IGNORE, table.role().label())));
      }
    }
    return kept;
  }

  private static boolean has(List<InputTable> tables, InputSheet role) {
    return tables.stream()
        .anyMatch(
            table ->
                table.role() == role
                    && !table.grid().rows().isEmpty()
                    && (table.layout() != InputTable.Layout.ACROSS || !table.periods().isEmpty()));
  }

  private static ModelKind modelFor(List<InputTable> tables, boolean complete) {
    if (complete || has(tables, InputSheet.PERIODS)) {
      return ModelKind.LOT_SIZING;
    }
    if (has(tables, InputSheet.SALES_HISTORY)) {
      return ModelKind.REPLENISHMENT;
    }
    return tables.stream().anyMatch(table -> table.columns().fills(Field.DEMAND_RATE))
        ? ModelKind.EOQ
        : ModelKind.LOT_SIZING;
  }

  /** Gives the model the kind of demand that it needs, where there is only the other kind. */
  private static List<InputTable> forModel(
      List<InputTable> found, ModelKind model, boolean set, boolean complete, Findings findings) {
    List<InputTable> tables = new ArrayList<>(found);
    Messages messages = findings.messages();
    boolean history = has(tables, InputSheet.SALES_HISTORY);
    if (model == ModelKind.REPLENISHMENT && !history) {
      tables.replaceAll(table -> mayBePast(table) ? table.as(InputSheet.SALES_HISTORY) : table);
    } else if (model != ModelKind.REPLENISHMENT && !complete && !has(tables, InputSheet.PERIODS)) {
      tables.removeIf(table -> history && table.role() == InputSheet.PERIODS);
      tables.replaceAll(
          table -> table.role() == InputSheet.SALES_HISTORY ? table.as(InputSheet.PERIODS) : table);
    }
    for (InputTable table : tables) {
      boolean past =
          table.verdict().tense() == Tense.PAST || table.columns().purpose() == Purpose.PAST;
      if (table.isDemand()
          && table.verdict().tense() == Tense.EITHER
          && !set
          && !table.verdict().basis().isDeclared()) {
        findings.ask(
            table.place(),
            "these are customer orders. Have they been shipped, or are they still to be delivered?"
                + " On a Names sheet, map this sheet to Sales history if they are past, or to"
                + " Periods if they are the demand to plan.",
            List.of(table.question(InputSheet.SALES_HISTORY.label(), InputSheet.PERIODS.label())));
      } else if (table.role() == InputSheet.PERIODS
          && past
          && model == ModelKind.LOT_SIZING
          && table.verdict().basis() != Basis.NAMES) {
        messages.warning(
            table.place(),
            "this looks like past sales, but is planned as the demand to come. To forecast from it,"
                + " set Model to replenishment.");
      } else if (table.role() == InputSheet.SALES_HISTORY
          && model != ModelKind.REPLENISHMENT
          && !table.grid().rows().isEmpty()) {
        messages.warning(
            table.place(),
            "this sales history is not used by the "
                + model.label()
                + " model, so it has no effect. To forecast from it, with the demand on Periods as"
                + " your own forecast, set Model to replenishment.");
      }
    }
    return tables;
  }

  private static boolean mayBePast(InputTable table) {
    Basis basis = table.verdict().basis();
    return table.role() == InputSheet.PERIODS
        && table.verdict().tense() != Tense.FUTURE
        && basis != Basis.NAMES
        && basis != Basis.OUR_NAME;
  }
}
