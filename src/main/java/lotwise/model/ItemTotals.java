package lotwise.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.report.Column;
import lotwise.report.Look;
import lotwise.report.Table;

/** The Item totals sheet: each item's service figures and cost parts. */
public final class ItemTotals {
  private ItemTotals() {}

  /**
   * Makes the sheet, with a last row for the costs that belong to no one item.
   *
   * @param service the model's own columns, which the rows then fill
   */
  public static Table table(
      Inputs inputs, Costs total, IntFunction<Costs> costs, List<Column> service, Table.Rows rows) {
    Catalogue items = inputs.items();
    List<Column> columns =
        new ArrayList<>(List.of(Column.text("Item"), Column.text("Description")));
    columns.addAll(service);
    columns.addAll(total.columns());
    List<CostPart> parts = total.parts();
    Costs own = IntStream.range(0, items.size()).mapToObj(costs).reduce(Costs.ZERO, Costs::plus);
    Costs shared =
        parts.stream()
            .reduce(
                Costs.ZERO,
                (sum, part) -> sum.plus(part, total.get(part) - own.get(part)),
                Costs::plus);
    return new Table(
        "Item totals",
        columns,
        items.size() + (shared.total() > 1e-9 * total.total() ? 1 : 0),
        (row, cells) -> {
          if (row < items.size()) {
            rows.write(
                row, cells.text(items.codes().get(row)).text(items.text(Field.DESCRIPTION, row)));
            costs.apply(row).write(parts, cells);
          } else {
            cells
                .look(Look.MUTED)
                .text("(shared)")
                .look(Look.MUTED)
                .text("Joint orders and overuse");
            service.forEach(column -> cells.blank());
            shared.write(parts, cells);
          }
        });
  }
}
