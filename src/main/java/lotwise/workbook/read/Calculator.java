package lotwise.workbook.read;

import java.io.IOException;
import java.nio.file.Path;
import lotwise.cells.SheetBuilder;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Calculates formulas that have no saved value. It loads the whole workbook, so only on demand. */
final class Calculator implements AutoCloseable {
  private static final String FAILED =
      "a formula with no saved value that cannot be calculated here (open the workbook in Excel and"
          + " save it)";

  private final Path file;
  private boolean tried;
  private @Nullable OPCPackage archive;
  private @Nullable XSSFWorkbook workbook;
  private @Nullable FormulaEvaluator evaluator;

  Calculator(Path file) {
    this.file = file;
  }

  synchronized void put(
      String name, SheetBuilder sheet, int row, int column, int style, Formats formats) {
    CellValue value = calculate(name, row, column);
    if (value == null) {
      sheet.error(row, column, FAILED);
    } else {
      putValue(value, sheet, row, column, style, formats);
    }
  }

  static void putValue(
      CellValue value, SheetBuilder sheet, int row, int column, int style, Formats formats) {
    switch (value.getCellType()) {
      case NUMERIC -> formats.put(sheet, row, column, value.getNumberValue(), style);
      case STRING -> sheet.text(row, column, value.getStringValue());
      case BOOLEAN -> sheet.truth(row, column, value.getBooleanValue());
      default -> sheet.error(row, column, Formats.errorText(value.getErrorValue()));
    }
  }

  private @Nullable CellValue calculate(String sheet, int row, int column) {
    try {
      if (!tried) {
        tried = true;
        archive = OPCPackage.open(file.toFile(), PackageAccess.READ);
        workbook = new XSSFWorkbook(archive);
        evaluator = workbook.getCreationHelper().createFormulaEvaluator();
      }
      if (workbook == null || evaluator == null) {
        return null;
      }
      return evaluator.evaluate(workbook.getSheet(sheet).getRow(row).getCell(column));
    } catch (IOException
        | InvalidFormatException
        | RuntimeException
        | StackOverflowError beyondPoi) {
      // An unknown function, a link to another workbook, or a Strict file.
      return null;
    }
  }

  @Override
  public synchronized void close() {
    if (archive != null) {
      archive.revert();
    }
  }
}
