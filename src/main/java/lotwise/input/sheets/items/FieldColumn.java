package lotwise.input.sheets.items;

import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.Kind;
import lotwise.input.Layers;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.values.Source;
import lotwise.input.sheets.values.Values;
import org.jspecify.annotations.Nullable;

/**
 * A column of numbers about items, where its values go, and the reader for it.
 *
 * @param field null for the use of a resource
 */
record FieldColumn(
    @Nullable Field field, Columns columns, Source source, Layers layers, Values values) {
  private static final Cell NO_CELL = Cell.blank(Place.NOWHERE);

  Cell cell(Row row) {
    return columns.grid().cell(row, source.column());
  }

  Cell beside(Row row, Field other) {
    Source column = columns.source(other);
    return column.column() < 0 ? NO_CELL : columns.grid().cell(row, column.column());
  }

  /** The row's value, per unit of the item's stock. */
  Values.Read read(Row row, int item, ItemIndex items, StockUnits units) {
    Cell cell = cell(row);
    double value = values.number(cell, source, () -> items.whose(item));
    if (Double.isNaN(value) || field == null) {
      return new Values.Read(cell, value);
    }
    if (field.kind().isMoney()) {
      Cell currency = beside(row, Field.CURRENCY);
      values
          .currencies()
          .meet(
              Values.isBlank(currency) ? "" : currency.display(),
              currency.place(),
              values.messages());
      double per = field == Field.UNIT_COST ? pricePer(row, item, items) : 1;
      return new Values.Read(
          cell, value / per / units.factor(item, source.unit().stock(), cell.place()));
    }
    boolean counted =
        field.kind() == Kind.QUANTITY
            || field.kind() == Kind.SIGNED_QUANTITY
            || field.kind() == Kind.QUANTITY_PER_PERIOD;
    String unit = counted ? StockUnits.unitOf(cell, source, beside(row, Field.UNIT)) : "";
    return new Values.Read(cell, value * units.factor(item, unit, cell.place()));
  }

  private double pricePer(Row row, int item, ItemIndex items) {
    double per =
        values.number(
            beside(row, Field.PRICE_PER), columns.source(Field.PRICE_PER), () -> items.whose(item));
    return per > 0 ? per : 1;
  }
}
