package lotwise.workbook.write;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import lotwise.cells.Label;
import lotwise.report.Cells;
import lotwise.report.Column;
import lotwise.report.Format;
import lotwise.report.Look;
import lotwise.report.Part;
import lotwise.report.Table;
import org.jspecify.annotations.Nullable;

/** Walks a sheet's cells and settles the column, format and look of each. */
abstract class CellWalker implements Cells {
  /** Excel has no dates before this year, so earlier ones are written as text. */
  private static final int FIRST_YEAR = 1900;

  private static final int EXCEL_DAY_OF_1970 = 25_569;

  private Format[] columnFormats = new Format[0];
  private Look nextLook = Look.NORMAL;
  private @Nullable Format nextFormat;
  private int column;

  CellWalker(Part part) {
    if (part instanceof Table table) {
      as(table.columns());
    }
  }

  @Override
  public final Cells as(List<Column> columns) {
    columnFormats = new Format[columns.size()];
    Arrays.setAll(columnFormats, at -> columns.get(at).format());
    return this;
  }

  abstract void onText(int column, String text, int style);

  abstract void onNumber(int column, double number, Format format, int style);

  abstract void onBlank(int column, int style);

  void onError(int column, String shown, int style) {
    onText(column, shown, style);
  }

  @Override
  public final Cells error(String shown) {
    onError(column, shown, Styles.key(Format.EXACT, nextLook));
    return advance();
  }

  final void walk(Part part, int row) {
    column = 0;
    part.writeRow(row, this);
  }

  @Override
  public final Cells text(String text) {
    if (text.isEmpty()) {
      return blank();
    }
    onText(
        column, text, Styles.key(format() == Format.PROSE ? Format.PROSE : Format.TEXT, nextLook));
    return advance();
  }

  @Override
  public final Cells number(double number) {
    if (Double.isFinite(number)) {
      Format format = format();
      format =
          format == Format.QUANTITY && number == (double) (long) number ? Format.WHOLE : format;
      onNumber(column, number, format, Styles.key(format, nextLook));
    } else if (nextLook != Look.NORMAL) {
      onBlank(column, Styles.key(Format.PROSE, nextLook));
    }
    return advance();
  }

  @Override
  public final Cells label(Label label) {
    LocalDate date = label.date();
    if (date != null && date.getYear() >= FIRST_YEAR) {
      // Excel counts a 29 February 1900 that never was.
      int missing = date.isBefore(LocalDate.of(FIRST_YEAR, 3, 1)) ? 1 : 0;
      return format(label.wholeMonth() ? Format.MONTH : Format.DATE)
          .number((double) (date.toEpochDay() + EXCEL_DAY_OF_1970 - missing));
    }
    if (!nextLook.isHeader()) {
      return text(label.text());
    }
    // A header takes its column's format, so that it lines up with the numbers below it.
    boolean left = format() == Format.TEXT || format() == Format.PROSE;
    onText(column, label.text(), Styles.key(left ? Format.PROSE : Format.EXACT, nextLook));
    return advance();
  }

  @Override
  public final Cells look(Look look) {
    nextLook = look;
    return this;
  }

  @Override
  public final Cells format(Format format) {
    nextFormat = format;
    return this;
  }

  private Format format() {
    return nextFormat != null ? nextFormat : columnFormats[column];
  }

  private Cells advance() {
    column++;
    nextLook = Look.NORMAL;
    nextFormat = null;
    return this;
  }
}
