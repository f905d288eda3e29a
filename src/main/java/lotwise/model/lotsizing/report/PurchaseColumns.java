package lotwise.model.lotsizing.report;

import java.util.ArrayList;
import java.util.List;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.ItemSource;
import lotwise.input.PurchaseUnit;
import lotwise.model.Amounts;
import lotwise.model.lotsizing.problem.Problem;
import lotwise.model.lotsizing.problem.Sku;
import lotwise.report.Cells;
import lotwise.report.Column;

/** The columns that put an order in its supplier's terms, where the workbook gives any. */
final class PurchaseColumns {
  private final Inputs inputs;
  private final Problem problem;
  private final boolean units;
  private final boolean codes;

  PurchaseColumns(Inputs inputs, Problem problem) {
    this.inputs = inputs;
    this.problem = problem;
    List<ItemSource> sources = inputs.sources().values().stream().flatMap(List::stream).toList();
    units =
        inputs.items().texts().containsKey(Field.PURCHASE_UNIT)
            || !inputs.items().field(Field.UNITS_PER_PURCHASE_UNIT).isEmpty()
            || sources.stream()
                .anyMatch(
                    source ->
                        !source.purchaseUnit().isEmpty()
                            || source.value(Field.UNITS_PER_PURCHASE_UNIT) > 0);
    codes = sources.stream().anyMatch(source -> !source.code().isEmpty());
  }

  List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    if (units) {
      columns.addAll(
          List.of(Column.quantity("Purchase quantity"), Column.text(Field.PURCHASE_UNIT.label())));
    }
    if (codes) {
      columns.add(Column.text(Field.SUPPLIERS_CODE.label()));
    }
    return columns;
  }

  /**
   * A unit of unknown size is not named, since the quantity beside it is then in units of stock.
   */
  void write(OrderLine line, Cells cells) {
    if (!units && !codes) {
      return;
    }
    Sku item = problem.item(line.item());
    ItemSource source =
        inputs
            .sourcesOf(line.item())
            .get(item.firstSlotWith(line.supply().supplier()) / item.periods());
    if (units) {
      PurchaseUnit unit = PurchaseUnit.of(inputs.items(), line.item(), source);
      cells
          .number(unit.size() > 0 ? Amounts.tidy(line.quantity() / unit.size()) : line.quantity())
          .text(unit.lacksSize() ? "" : unit.name());
    }
    if (codes) {
      cells.text(source.code());
    }
  }
}
