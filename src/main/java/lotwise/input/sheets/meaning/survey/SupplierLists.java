package lotwise.input.sheets.meaning.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.ModelKind;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.meaning.columns.StockPlaces;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Term;

/** Reads a supplier price list, or a table of items with a row for each supplier, as Sources. */
final class SupplierLists {
  private SupplierLists() {}

  /** The table as it is, or its sources and what is left of it for the items themselves. */
  static List<InputTable> apart(InputTable table, ModelKind model) {
    Columns columns = table.columns();
    boolean list = table.role() == InputSheet.ITEMS || table.role() == InputSheet.COSTS;
    if (!list
        || !InputSheet.SOURCES.isUsedBy(model)
        || !columns.has(Field.SUPPLIER)
        || columns.has(Field.PERIOD)
        || !isBySupplier(table)) {
      return List.of(table);
    }
    Grid grid = table.grid();
    int item = columns.source(Field.ITEM).column();
    int supplier = columns.source(Field.SUPPLIER).column();
    Predicate<Row> isSource =
        row ->
            !Values.isBlank(grid.cell(row, supplier)) && !grid.cell(row, item).text().equals("*");
    Columns sources =
        Columns.of(
            columns.profile().with(grid.where(isSource)),
            Purpose.fields(InputSheet.SOURCES, true),
            Purpose.ITEMS,
            columns.match(Field.ITEM).orElseThrow(),
            new Findings());
    InputTable.Verdict verdict =
        InputTable.Verdict.of(table.verdict().basis(), "it has a row for each item and supplier");
    Columns rest =
        columns.without(
            match ->
                match.field() != Field.ITEM && InputSheet.SOURCES.columns().contains(match.field()),
            "");
    List<InputTable> tables = new ArrayList<>(List.of(table.with(rest.on(sources.grid()))));
    tables.add(InputTable.list(InputSheet.SOURCES, sources, verdict, table.findings()));
    if (sources.grid().rows().size() < grid.rows().size()) {
      tables.add(table.with(columns.on(grid.where(isSource.negate()))));
    }
    return tables;
  }

  private static boolean isBySupplier(InputTable table) {
    Columns columns = table.columns();
    boolean terms =
        InputSheet.SOURCES.columns().stream()
            .anyMatch(field -> field.kind() != Kind.TEXT && columns.has(field));
    // The lots or warehouses of one stock may well have come from different suppliers.
    if (!terms || StockPlaces.columns(columns).length > 0) {
      return false;
    }
    if (!table.verdict().basis().isDeclared() && columns.profile().name().has(Term.SUPPLIER)) {
      return true;
    }
    Map<String, String> first = new HashMap<>();
    for (Row row : table.grid().rows()) {
      String supplier = table.grid().cell(row, columns.source(Field.SUPPLIER).column()).display();
      String earlier =
          supplier.isEmpty()
              ? null
              : first.putIfAbsent(
                  table.grid().cell(row, columns.source(Field.ITEM).column()).display(), supplier);
      if (earlier != null && !earlier.equalsIgnoreCase(supplier)) {
        return true;
      }
    }
    return false;
  }
}
