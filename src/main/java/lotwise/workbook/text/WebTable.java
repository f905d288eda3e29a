package lotwise.workbook.text;

import java.util.Arrays;
import lotwise.cells.Range;
import lotwise.cells.SheetBuilder;
import lotwise.cells.ShownAs;
import lotwise.cells.SizeLimits;
import lotwise.cells.Texts;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Gives the cells of one table of a web page their rows and columns. */
final class WebTable {
  /** The most rows that HTML lets a cell span. */
  private static final int LONGEST_SPAN = 65_534;

  private final Typing typing;
  private final @Nullable SheetBuilder sheet;
  private final Scrap scrap = new Scrap();

  /** For each column, the first row that no cell from above reaches into. */
  private int[] freeFrom = new int[0];

  private int row;
  private int column;
  private int filledRows;
  private boolean rowIsFilled;

  /** Without a sheet, it only observes. */
  WebTable(Typing typing, @Nullable SheetBuilder sheet) {
    this.typing = typing;
    this.sheet = sheet;
  }

  int filledRows() {
    return filledRows;
  }

  void endRow() {
    filledRows += rowIsFilled ? 1 : 0;
    rowIsFilled = false;
    row++;
    column = 0;
  }

  /** Takes the row's next cell, and tells whether it is filled. */
  boolean cell(Element cell) {
    while (column < freeFrom.length && freeFrom[column] > row) {
      column++;
    }
    int across = span(cell.attr("colspan"));
    int down = span(cell.attr("rowspan"));
    SizeLimits.checkColumns((long) column + across);
    if (down > 1) {
      freeFrom = Arrays.copyOf(freeFrom, Math.max(freeFrom.length, column + across));
      Arrays.fill(freeFrom, column, column + across, row + down);
    }
    char[] text = Texts.clean(cell.text()).toCharArray();
    scrap.moveTo(text, 0, text.length);
    if (!scrap.isEmpty()) {
      rowIsFilled = true;
      if (sheet == null) {
        typing.observe(column, scrap);
      } else {
        put(sheet, cell);
        if (across > 1 || down > 1) {
          sheet.merge(new Range(row, row + down - 1, column, column + across - 1));
        }
      }
    }
    column += across;
    return !scrap.isEmpty();
  }

  /** Excel and LibreOffice write the exact number beside one that they show rounded. */
  private void put(SheetBuilder target, Element cell) {
    String exact = cell.hasAttr("sdval") ? cell.attr("sdval") : cell.attr("x:num");
    boolean isAmount =
        !exact.isEmpty()
            && exact.matches("-?\\d{1,15}(\\.\\d+)?([eE][-+]?\\d{1,2})?")
            && scrap.dateShape() == Scrap.DateShape.NONE
            && scrap.text().matches("[-(\\p{Sc} ]*[\\d ',]*\\.?[\\d ',]*[-)%\\p{Sc} ]*");
    if (isAmount && !scrap.isDottedMonth()) {
      target.number(
          row,
          column,
          Double.parseDouble(exact),
          new ShownAs(scrap.text(), scrap.last() == '%', false));
    } else {
      typing.put(target, row, column, scrap);
    }
  }

  private static int span(String typed) {
    return typed.isEmpty() || !typed.strip().matches("\\d{1,9}")
        ? 1
        : Math.max(1, Math.min(LONGEST_SPAN, Integer.parseInt(typed.strip())));
  }
}
