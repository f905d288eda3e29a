package lotwise.input.sheets.meaning.survey;

import java.util.List;
import java.util.Set;
import lotwise.cells.Sheet;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.sheets.grid.Blocks;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.HeaderRow;
import lotwise.input.sheets.grid.Turned;
import lotwise.input.sheets.meaning.columns.Clues;
import lotwise.input.sheets.meaning.columns.ColumnMatcher;
import lotwise.input.sheets.meaning.columns.Context;
import lotwise.input.sheets.meaning.columns.FirstFormat;
import lotwise.input.sheets.meaning.columns.Heading;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import org.jspecify.annotations.Nullable;

/** Finds the tables on one sheet. */
final class Grids {
  private final Context context;

  Grids(Context context) {
    this.context = context;
  }

  /**
   * The sheet's tables, from the top left.
   *
   * @param role what its name says that it is, or else the demand
   * @param firm whether that holds whatever it has in it
   */
  List<Grid> on(Sheet sheet, InputSheet role, boolean firm) {
    Grid keyed = FirstFormat.grid(sheet, role, context.names());
    if (firm && keyed != null && context.complete()) {
      return List.of(keyed);
    }
    Grid turned =
        !firm || role == InputSheet.ITEMS || role == InputSheet.COSTS ? itemsAcross(sheet) : null;
    if (turned != null) {
      return List.of(turned);
    }
    Grid looks = HeaderRow.byLooks(sheet, context.names()::isMapped);
    // A key's heading may also stand among the filters above a report.
    boolean trusted =
        keyed != null
            && (looks == null
                || keyed.headers().size() >= looks.headers().size()
                || (firm && keyed.headers().size() > 1));
    Grid grid = trusted ? keyed : looks;
    return grid == null ? List.of() : Blocks.of(grid, this::isKey);
  }

  /** One column of values is an item only if it has a demand. Else it holds for all items. */
  private @Nullable Grid itemsAcross(Sheet sheet) {
    Grid turned = Turned.itemsAcross(sheet, text -> isField(text, Field.ofItems()), sheet.title());
    boolean items =
        turned != null
            && (turned.rows().size() > 1
                || turned.headers().stream()
                    .anyMatch(header -> isField(header.text(), List.of(Field.DEMAND_RATE))));
    return items ? turned : null;
  }

  private boolean isKey(String text) {
    Sense sense = Lexicon.sense(context.names().translate(text));
    return sense.isKnown()
        && sense.has(Term.ITEM, Term.SUPPLIER)
        && Set.of(Term.ITEM, Term.SUPPLIER, Term.CODE, Term.NAME).containsAll(sense.terms());
  }

  /** Whether the text names one of these fields, and that field holds numbers. */
  boolean isField(String text, List<Field> among) {
    String name = context.names().translate(text);
    Heading<Field> heading =
        Heading.read(name, ColumnMatcher.established(Field.ofItems()), Field::kind);
    Sense sense = Lexicon.sense(name);
    return !context.names().isIgnored(text)
        && among.stream()
            .filter(field -> field.kind() != Kind.TEXT)
            .anyMatch(
                field ->
                    (heading != null && heading.name() == field)
                        || (sense.isKnown() && Clues.score(field, sense, Purpose.ITEMS) > 0));
  }
}
