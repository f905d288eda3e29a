package lotwise.input.sheets.items;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Layers;
import lotwise.input.Messages;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.meaning.tables.InputTable;

/**
 * One field's values from columns of differing authority, of which the highest wins for each item.
 */
final class Ranked {
  private static final int SHEETS = 1000;
  private static final int OF_LINES = -SHEETS;

  private final NavigableMap<Integer, Layers> byRank = new TreeMap<>(Comparator.reverseOrder());

  /**
   * A planner's own tables outrank an ERP's, whose lists of items outrank its lines. In a complete
   * workbook all columns are equal, so that any difference between them is an error.
   *
   * @param position how many tables have been read before this one
   */
  static int rank(InputTable table, Match match, int position) {
    if (!table.columns().source(match).exported()) {
      return 0;
    }
    boolean ours = match.basis() == Basis.OUR_NAME || match.basis() == Basis.NAMES;
    if (table.layout() == InputTable.Layout.LONG || isPriceList(table, match)) {
      return OF_LINES;
    }
    boolean own = table.verdict().basis().isDeclared() && table.layout() == InputTable.Layout.LIST;
    // What a stock is valued at is only the second best price.
    boolean valued =
        match.field() == Field.UNIT_COST
            && table.columns().purpose() == Purpose.STOCK
            && table.columns().has(Field.LOCATION);
    boolean listOfStock = table.columns().purpose() == Purpose.STOCK;
    int rank =
        (own ? 4 : 0)
            + (ours && table.verdict().basis().isDeclared() ? 2 : 0)
            + (valued || (match.field() == Field.ON_HAND && !listOfStock) ? 0 : 1);
    // Later sheets mostly work on the figures of earlier ones. But stocks may add up.
    return rank * SHEETS
        - (own || StockRows.addsUp(match.field()) ? 0 : Math.min(position, SHEETS - 1));
  }

  /**
   * Whether an ERP's table gives an item several prices, by lot, store or week, that need not
   * agree.
   */
  static boolean isPriceList(InputTable table, Match match) {
    Columns columns = table.columns();
    return match.field() == Field.UNIT_COST
        && table.layout() == InputTable.Layout.LIST
        && !table.verdict().basis().isDeclared()
        && !columns.has(Field.PERIOD)
        && table.grid().distinct(columns.source(Field.ITEM).column()).size()
            < table.grid().rows().size();
  }

  Layers at(int rank) {
    return byRank.computeIfAbsent(rank, first -> new Layers());
  }

  /** All ranks together, with a warning where a value that differs is passed over. */
  Layers merged(Field field, ItemIndex items, Messages messages) {
    Layers all = byRank.firstEntry().getValue();
    for (Map.Entry<Integer, Layers> ranked : byRank.tailMap(byRank.firstKey(), false).entrySet()) {
      Layers lower = ranked.getValue();
      for (int item = Layers.ALL; item < items.codes().size(); item++) {
        Map<Integer, Layers.Given> given = new HashMap<>(lower.byPeriod(item));
        Optional.ofNullable(lower.exactly(item, Layers.ALL))
            .ifPresent(value -> given.put(Layers.ALL, value));
        for (Map.Entry<Integer, Layers.Given> entry : given.entrySet()) {
          Layers.Given winner = all.put(item, entry.getKey(), entry.getValue());
          if (winner != null
              && winner.value() != entry.getValue().value()
              && ranked.getKey() != OF_LINES) {
            messages.warning(
                entry.getValue().place(),
                field.label()
                    + " "
                    + items.whose(item)
                    + " is "
                    + Texts.amount(entry.getValue().value())
                    + " here, but the "
                    + Texts.amount(winner.value())
                    + " in "
                    + winner.place()
                    + " is used.");
          }
        }
        if (lower.hasFault(item)) {
          all.markFault(item);
        }
      }
    }
    return all;
  }
}
