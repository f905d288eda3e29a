package lotwise.workbook.read;

import lotwise.cells.Remark;
import lotwise.cells.SheetBuilder;
import lotwise.cells.Texts;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.jspecify.annotations.Nullable;

/** Fills in one sheet's formulas that have no saved value, and says that it did. */
final class Formulas {
  private final Calculator calculator;
  private final String name;
  private final SheetBuilder sheet;
  private final Formats formats;
  private int calculated;
  private int firstRow;
  private int firstColumn;

  Formulas(Calculator calculator, String name, SheetBuilder sheet, Formats formats) {
    this.calculator = calculator;
    this.name = name;
    this.sheet = sheet;
    this.formats = formats;
  }

  /**
   * Puts a formula's value, or an error that asks for the file to be saved.
   *
   * @param placeholder the 0 or empty text that a script may have saved for want of the value
   */
  void put(int row, int column, int style, @Nullable CellValue placeholder) {
    CellValue value = calculator.certain(name, row, column);
    if (value == null && placeholder != null && calculator.trusts(name, row, column)) {
      value = placeholder;
    }
    if (value == null) {
      sheet.error(row, column, Calculator.UNSAVED);
      return;
    }
    putValue(value, row, column, style);
    if ((placeholder == null || !isPlaceholder(value)) && calculated++ == 0) {
      firstRow = row;
      firstColumn = column;
    }
  }

  static boolean isPlaceholder(CellValue value) {
    return value.getCellType() == CellType.NUMERIC
        ? value.getNumberValue() == 0
        : "".equals(value.getStringValue());
  }

  void putValue(CellValue value, int row, int column, int style) {
    switch (value.getCellType()) {
      case NUMERIC -> formats.put(sheet, row, column, value.getNumberValue(), style);
      case STRING -> sheet.text(row, column, value.getStringValue());
      case BOOLEAN -> sheet.truth(row, column, value.getBooleanValue());
      default -> sheet.error(row, column, Formats.errorText(value.getErrorValue()));
    }
  }

  void report() {
    if (calculated > 0) {
      sheet.remark(
          Remark.Weight.WARNING,
          firstRow,
          firstColumn,
          "Lotwise has calculated "
              + Texts.count(calculated, "formula")
              + " on this sheet, from here on, because the file holds no value. To be sure of the"
              + " figures, open the workbook in Excel or LibreOffice and save it.");
    }
  }
}
