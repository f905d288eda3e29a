package lotwise.workbook.text;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lotwise.cells.Remark;
import lotwise.cells.SheetBuilder;
import lotwise.cells.ShownAs;
import lotwise.cells.SizeLimits;
import org.jspecify.annotations.Nullable;

/**
 * Turns a table's texts into numbers and dates. It first observes them all, because 1.250 and
 * 01/02/2027 are settled by others in their column, or else in their table. What stays in doubt
 * stays text, so that the input's settings decide or the planner is asked.
 */
final class Typing {
  /** Bounds the memory that a column of all different amounts takes for its spellings. */
  private static final int MOST_SPELLINGS = 100_000;

  /** How exports keep Excel from dropping a code's zeros: ="00417" or '00417. */
  private static final Pattern GUARDED = Pattern.compile("=\"([^\"]*)\"|'(\\d+)");

  private static final Pattern ROUNDED_CODE = Pattern.compile("\\d[.,]\\d{1,5}E\\+1\\d");
  private static final Pattern ERROR =
      Pattern.compile("#(N/A|NV|(REF|VALUE|DIV/0|NUM|NULL|WERT|BEZUG|ZAHL)!|NAME\\?)");

  /** Which of two ways of writing some texts have shown. */
  private static final class Evidence {
    private boolean first;
    private boolean second;

    void saw(boolean isFirst) {
      first |= isFirst;
      second |= !isFirst;
    }

    Evidence or(Evidence wider) {
      return first || second ? this : wider;
    }

    boolean isClear() {
      return first != second;
    }
  }

  private static final class Column {
    private final Evidence point = new Evidence();
    private final Evidence dayFirst = new Evidence();
    private int filled;
    private int dates;
    private int numbers;
    private boolean warned;

    /** The lines of an invoice repeat much, which then need not be made and looked up again. */
    private String lastText = "";
  }

  private Column[] columns = new Column[0];
  private final Evidence point = new Evidence();
  private final Evidence dayFirst = new Evidence();
  private final Evidence bySeparator = new Evidence();
  private final Map<String, ShownAs> spellings = new HashMap<>();
  private long cells;

  /** Programs put commas between cells only where the comma is not the decimal mark. */
  void presumePoint() {
    bySeparator.saw(true);
  }

  long cells() {
    return cells;
  }

  /** Whether any of these columns is mainly numbers or dates. */
  boolean hasFigures(int from, int to) {
    return Arrays.stream(columns, Math.min(from, columns.length), Math.min(to, columns.length))
        .anyMatch(column -> 2 * (column.numbers + column.dates) >= Math.max(1, column.filled));
  }

  void observe(int index, Scrap scrap) {
    SizeLimits.checkCells(++cells);
    Column column = column(index);
    column.filled++;
    if (!scrap.startsLikeFigure()) {
      return;
    }
    if (!Double.isNaN(scrap.whole())) {
      column.numbers++;
      return;
    }
    Scrap.DateShape shape = scrap.dateShape();
    if (shape != Scrap.DateShape.NONE) {
      column.dates++;
      if (shape == Scrap.DateShape.EITHER_ORDER
          && (scrap.date(true) == null) != (scrap.date(false) == null)) {
        column.dayFirst.saw(scrap.date(true) != null);
        dayFirst.saw(scrap.date(true) != null);
      }
      return;
    }
    boolean withPoint = !Double.isNaN(scrap.number('.'));
    boolean withComma = !Double.isNaN(scrap.number(','));
    column.numbers += withPoint || withComma ? 1 : 0;
    if (withPoint != withComma && !scrap.isDottedMonth()) {
      column.point.saw(withPoint);
      // Codes are often dotted, as 10.20 or 100.200.300, and say nothing about other columns.
      if (scrap.count(',') > 0 || (withPoint && index > 0)) {
        point.saw(withPoint);
      }
    }
  }

  void put(SheetBuilder sheet, int row, int index, Scrap scrap) {
    if (scrap.startsLikeFigure()) {
      double whole = scrap.whole();
      if (!Double.isNaN(whole)) {
        sheet.number(row, index, whole, null);
        return;
      }
      LocalDate date = date(column(index), scrap);
      if (date != null) {
        sheet.date(row, index, date);
        return;
      }
      if (!scrap.isDottedMonth() && putNumber(sheet, row, index, scrap)) {
        return;
      }
    }
    Column column = column(index);
    column.lastText = scrap.is(column.lastText) ? column.lastText : scrap.text();
    putText(sheet, row, index, column.lastText);
  }

  private @Nullable LocalDate date(Column column, Scrap scrap) {
    // Among other texts, 12-10-2001 may be a code, and a heading is better left as it was typed.
    boolean ofDates = 2 * column.dates >= column.filled;
    Evidence order = column.dayFirst.or(dayFirst);
    return switch (scrap.dateShape()) {
      case NONE -> null;
      case ISO -> scrap.date(true);
      case SURE -> ofDates ? scrap.date(true) : null;
      case EITHER_ORDER -> ofDates && order.isClear() ? scrap.date(order.first) : null;
    };
  }

  private boolean putNumber(SheetBuilder sheet, int row, int index, Scrap scrap) {
    double withPoint = scrap.number('.');
    double withComma = scrap.number(',');
    boolean guessed = !Double.isNaN(withPoint) && !Double.isNaN(withComma);
    Evidence mark = column(index).point.or(point).or(bySeparator);
    double number = Double.isNaN(withComma) || (guessed && mark.first) ? withPoint : withComma;
    if (Double.isNaN(number) || (guessed && !mark.isClear())) {
      return false;
    }
    if (!guessed && scrap.decimals() > 0) {
      sheet.number(
          row, index, number, Decimals.of(Double.isNaN(withComma) ? '.' : ',', scrap.decimals()));
      return true;
    }
    String text = scrap.text();
    ShownAs shown = spellings.get(text);
    if (shown == null) {
      shown = new ShownAs(text, false, guessed);
      if (spellings.size() < MOST_SPELLINGS) {
        spellings.put(text, shown);
      }
    }
    sheet.number(row, index, number, shown);
    return true;
  }

  private void putText(SheetBuilder sheet, int row, int index, String text) {
    char first = text.charAt(0);
    if (first == '=' || first == '\'') {
      Matcher guarded = GUARDED.matcher(text);
      sheet.text(row, index, guarded.matches() ? guarded.group(first == '=' ? 1 : 2) : text);
    } else if (first == '#' && ERROR.matcher(text).matches()) {
      sheet.error(row, index, text);
    } else {
      sheet.text(row, index, text);
    }
    if (first <= '9'
        && text.indexOf('+') > 0
        && !column(index).warned
        && ROUNDED_CODE.matcher(text).matches()) {
      column(index).warned = true;
      sheet.remark(
          Remark.Weight.WARNING,
          row,
          index,
          text
              + " looks like a long code that Excel has rounded, so different codes may have become"
              + " one. Use the export as it came, without saving it in Excel.");
    }
  }

  private Column column(int index) {
    if (index >= columns.length) {
      SizeLimits.checkColumns(index + 1L);
      Column[] known = columns;
      columns = new Column[2 * index + 1];
      Arrays.setAll(columns, at -> at < known.length ? known[at] : new Column());
    }
    return columns[index];
  }
}
