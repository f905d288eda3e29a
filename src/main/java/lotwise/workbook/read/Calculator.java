package lotwise.workbook.read;

import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import lotwise.cells.SizeLimits;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Calculates formulas that have no saved value. It loads the whole workbook, so only on demand. */
final class Calculator {
  static final String UNSAVED =
      "a formula with no saved value that cannot be calculated here for certain (open the workbook"
          + " in Excel or LibreOffice and save it)";

  private interface Loader {
    Workbook load() throws IOException, InvalidFormatException;
  }

  private record Loaded(
      Workbook workbook, FormulaEvaluator evaluator, ProvenFormulas proven, boolean anySaved) {}

  private final Loader loader;
  private boolean tried;
  private @Nullable Loaded loaded;

  private Calculator(Loader loader) {
    this.loader = loader;
  }

  static Calculator of(HSSFWorkbook workbook) {
    return new Calculator(() -> workbook);
  }

  static Calculator of(Parts parts) {
    return new Calculator(() -> load(parts));
  }

  private static Workbook load(Parts parts) throws IOException, InvalidFormatException {
    // Bloated styles trip POI's ratio test in ordinary files. The unpacked size is capped instead.
    ZipSecureFile.setMinInflateRatio(0);
    ZipSecureFile.setMaxEntrySize(SizeLimits.UNPACKED_BYTES);
    return new XSSFWorkbook(
        OPCPackage.open(
            new ZipFileZipEntrySource(parts.zip()) {
              /** Without the document's properties, where an odd timestamp would stop POI. */
              @Override
              public Enumeration<? extends ZipArchiveEntry> getEntries() {
                return Collections.enumeration(
                    Collections.list(super.getEntries()).stream()
                        .filter(entry -> !entry.getName().matches("(?i)docProps/.*|.*\\.psmdcp"))
                        .toList());
              }

              @Override
              public void close() {
                // The zip is still being read, and its owner closes it.
              }
            }));
  }

  /** Whether any formula has a value other than a script's 0 or empty text. */
  static boolean hasSavedValues(Workbook workbook) {
    for (Sheet sheet : workbook) {
      for (Row row : sheet) {
        for (Cell cell : row) {
          if (cell.getCellType() == CellType.FORMULA && !Formulas.isPlaceholder(saved(cell))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  static CellValue saved(Cell cell) {
    boolean formula = cell.getCellType() == CellType.FORMULA;
    return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
      case NUMERIC -> new CellValue(cell.getNumericCellValue());
      case STRING -> new CellValue(cell.getStringCellValue());
      case BOOLEAN -> CellValue.valueOf(cell.getBooleanCellValue());
      case ERROR -> CellValue.getError(cell.getErrorCellValue());
      default -> new CellValue("");
    };
  }

  /** The value, or null unless the formula and all that it draws on are of proven forms. */
  synchronized @Nullable CellValue certain(String sheet, int row, int column) {
    try {
      Loaded book = loaded();
      if (book == null) {
        return null;
      }
      Cell cell = cell(book, sheet, row, column);
      CellValue value = book.proven.covers(cell) ? book.evaluator.evaluate(cell) : null;
      // POI also answers with an error where it has met a circle, or a case that it lacks.
      return value == null || value.getErrorValue() < 0 ? null : value;
    } catch (RuntimeException | StackOverflowError beyondPoi) {
      // An unknown function, or a link to another workbook.
      return null;
    }
  }

  /** Whether a saved 0 is a value. It is, unless the file shows that none was ever calculated. */
  synchronized boolean trusts(String sheet, int row, int column) {
    Loaded book = loaded();
    if (book == null || book.anySaved || !(book.workbook instanceof HSSFWorkbook)) {
      return book != null && book.anySaved;
    }
    // An .xls file cannot ask to be calculated, so only another outcome speaks against its zeros.
    try {
      return Formulas.isPlaceholder(book.evaluator.evaluate(cell(book, sheet, row, column)));
    } catch (RuntimeException | StackOverflowError beyondPoi) {
      return true;
    }
  }

  /** Scripts write only the first cell of an array formula, so the others are made here. */
  private static Cell cell(Loaded book, String sheet, int row, int column) {
    return CellUtil.getCell(CellUtil.getRow(row, book.workbook.getSheet(sheet)), column);
  }

  private @Nullable Loaded loaded() {
    if (!tried) {
      tried = true;
      try {
        Workbook workbook = loader.load();
        loaded =
            new Loaded(
                workbook,
                workbook.getCreationHelper().createFormulaEvaluator(),
                new ProvenFormulas(workbook),
                hasSavedValues(workbook));
      } catch (IOException | InvalidFormatException | RuntimeException beyondPoi) {
        // A Strict file, for one.
        return null;
      }
    }
    return loaded;
  }
}
