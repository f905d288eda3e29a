package lotwise.input.sheets.items;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import lotwise.cells.Cell;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Message;
import lotwise.input.Messages;
import lotwise.input.sheets.values.Values;

/** The items' descriptions, suppliers and groups. The first that is given holds. */
final class ItemTexts {
  private final ItemIndex items;
  private final Map<Field, Map<Integer, String>> texts = new EnumMap<>(Field.class);

  ItemTexts(ItemIndex items) {
    this.items = items;
  }

  /**
   * Stores a text. Two suppliers for one item are an error.
   *
   * @param ofPast whether it stands on a past line, which may well name another supplier
   */
  void put(FieldColumn column, Cell cell, int item, boolean ofPast) {
    Field field = Objects.requireNonNull(column.field());
    Messages messages = column.values().messages();
    if (Values.isBlank(cell) || (column.source().exported() && cell.text().equals("NULL"))) {
      return;
    }
    if (cell.kind() == Cell.Kind.ERROR) {
      messages.add(
          new Message(
              field == Field.SUPPLIER ? Message.Level.ERROR : Message.Level.NOTE,
              cell.place(),
              field.label()
                  + " "
                  + items.whose(item)
                  + " is "
                  + cell.quoted()
                  + ". Mend the formula, or leave the cell empty."));
      return;
    }
    String earlier =
        texts.computeIfAbsent(field, key -> new HashMap<>()).putIfAbsent(item, cell.display());
    if (field != Field.SUPPLIER || earlier == null || earlier.equalsIgnoreCase(cell.display())) {
      return;
    }
    if (ofPast) {
      messages.warning(
          column.source().place(),
          "the lines "
              + items.whose(item)
              + " name several suppliers, of which "
              + Texts.quote(earlier)
              + " is taken.");
    } else {
      messages.error(
          cell.place(),
          "Supplier "
              + items.whose(item)
              + " is "
              + cell.quoted()
              + " here but "
              + Texts.quote(earlier)
              + " before. Keep one of them.");
    }
  }

  Map<Field, Map<Integer, String>> all() {
    return texts;
  }
}
