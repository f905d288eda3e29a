package lotwise.template;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.ItemSource;
import lotwise.input.Kind;
import lotwise.report.Column;
import lotwise.report.Table;

/** The copy of Sources, with the columns that are in use. Its prices are for one unit of stock. */
final class SourcesCopy {
  private SourcesCopy() {}

  static Table of(Inputs inputs) {
    List<Map.Entry<Integer, ItemSource>> rows =
        inputs.sources().entrySet().stream()
            .flatMap(own -> own.getValue().stream().map(source -> Map.entry(own.getKey(), source)))
            .toList();
    List<Field> fields =
        InputSheet.SOURCES.columns().stream()
            .filter(field -> field != Field.ITEM && field != Field.PRICE_PER)
            .filter(
                field ->
                    rows.stream()
                        .map(Map.Entry::getValue)
                        .anyMatch(
                            source ->
                                source.terms().containsKey(field)
                                    || !text(source, field).isEmpty()))
            .toList();
    List<Column> columns =
        Stream.concat(Stream.of(Field.ITEM), fields.stream())
            .map(field -> EntryColumns.of(field, false))
            .toList();
    ContextCopy context = new ContextCopy(inputs);
    return Table.of(
        InputSheet.SOURCES.label(),
        columns,
        rows,
        (row, cells) -> {
          cells.text(inputs.items().codes().get(row.getKey()));
          for (int at = 0; at < fields.size(); at++) {
            if (fields.get(at).kind() == Kind.TEXT) {
              cells.text(text(row.getValue(), fields.get(at)));
            } else {
              context.write(columns.get(at + 1), row.getValue().terms().get(fields.get(at)), cells);
            }
          }
        });
  }

  private static String text(ItemSource source, Field field) {
    return switch (field) {
      case SUPPLIER -> source.supplier();
      case SUPPLIERS_CODE -> source.code();
      case PURCHASE_UNIT -> source.purchaseUnit();
      default -> "";
    };
  }
}
