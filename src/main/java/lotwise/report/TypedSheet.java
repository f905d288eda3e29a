package lotwise.report;

import java.util.Set;
import lotwise.cells.Cell;
import lotwise.cells.Label;
import lotwise.cells.NumberFormat;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.cells.Texts;

/**
 * A planner's sheet, written again cell for cell so that it is read as before.
 *
 * @param codeColumns those whose numbers are codes, which must look as they did
 * @param marked the cells to mend, on this sheet or others
 */
public record TypedSheet(
    String name, Sheet sheet, Set<Integer> codeColumns, Set<Place> marked, int width)
    implements Part {
  public TypedSheet(String name, Sheet sheet, Set<Integer> codeColumns, Set<Place> marked) {
    this(
        name,
        sheet,
        codeColumns,
        marked,
        sheet.rows().stream().mapToInt(Row::lastColumn).max().orElse(0) + 1);
  }

  @Override
  public int rowCount() {
    return sheet.rows().get(sheet.rows().size() - 1).index() + 1;
  }

  @Override
  public void writeRow(int index, Cells cells) {
    Row row = sheet.row(index);
    for (int column = 0; row != null && column < width; column++) {
      Cell cell = row.cell(column);
      cells.alertIf(marked.contains(cell.place())).format(Format.EXACT);
      switch (cell.kind()) {
        case BLANK -> cells.blank();
        case TEXT -> cells.text(cell.text());
        case ERROR -> cells.error(cell.text());
        case DATE -> cells.label(new Label(cell.display(), cell.date(), false));
        case NUMBER -> writeNumber(cell, cells);
      }
    }
  }

  /** What a number's format says, such as a unit or a code's zeros, is kept as text. */
  private void writeNumber(Cell cell, Cells cells) {
    NumberFormat format = cell.format();
    String plain = Texts.plain(cell.number());
    String shown = cell.display();
    if (format == null || (shown.equals(plain) && format.unit().isEmpty())) {
      cells.number(cell.number());
    } else if (format.isPercent()) {
      cells.format(Format.PERCENT).number(cell.number());
    } else if (codeColumns.contains(cell.place().column())
        || shown.matches("0\\d+|\\p{L}+-?\\d+")) {
      cells.text(shown);
    } else if (format.unit().isEmpty()) {
      cells.number(cell.number());
    } else {
      cells.text(plain + " " + format.unit());
    }
  }
}
