package lotwise.workbook.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import lotwise.cells.Book;
import lotwise.cells.Range;
import lotwise.cells.Refusal;
import lotwise.cells.Sheet;
import lotwise.cells.SheetBuilder;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.util.CellRangeAddress;

/** An Excel 97-2003 workbook. Its sheets are small enough for POI's object model. */
final class XlsBook implements Book {
  private final HSSFWorkbook workbook;
  private final Formats formats;
  private final AtomicLong cells = new AtomicLong();
  private final FormulaEvaluator evaluator;

  private XlsBook(HSSFWorkbook workbook) {
    this.workbook = workbook;
    List<Integer> formatOfStyle = new ArrayList<>();
    for (int style = 0; style < workbook.getNumCellStyles(); style++) {
      formatOfStyle.add((int) workbook.getCellStyleAt(style).getDataFormat());
    }
    Map<Integer, String> codes = new HashMap<>();
    workbook
        .getInternalWorkbook()
        .getFormats()
        .forEach(format -> codes.put(format.getIndexCode(), format.getFormatString()));
    formats =
        new Formats(
            workbook.getInternalWorkbook().isUsing1904DateWindowing(), formatOfStyle, codes);
    evaluator = workbook.getCreationHelper().createFormulaEvaluator();
  }

  static Book open(Path file) {
    try (InputStream in = Files.newInputStream(file);
        POIFSFileSystem container = new POIFSFileSystem(in)) {
      Set<String> entries = container.getRoot().getEntryNames();
      if (entries.contains("EncryptedPackage")) {
        throw encrypted();
      }
      if (entries.stream().noneMatch(name -> name.matches("(?i)(work)?book"))) {
        throw Books.notAWorkbook();
      }
      return new XlsBook(new HSSFWorkbook(container.getRoot(), false));
    } catch (EncryptedDocumentException locked) {
      throw encrypted();
    } catch (OldFileFormatException old) {
      throw Books.tooOld();
    } catch (IOException | RuntimeException broken) {
      throw Books.refusal(broken);
    }
  }

  private static Refusal encrypted() {
    return new Refusal(
        "This workbook is encrypted with a password: open it in Excel, remove the password"
            + " (File, Info, Protect Workbook) and save it as .xlsx.");
  }

  @Override
  public List<String> sheetNames() {
    return IntStream.range(0, workbook.getNumberOfSheets())
        .mapToObj(workbook::getSheetName)
        .toList();
  }

  @Override
  public List<Sheet> read(List<String> names) {
    try {
      return names.stream().map(this::readSheet).toList();
    } catch (RuntimeException broken) {
      throw Books.refusal(broken);
    }
  }

  private Sheet readSheet(String name) {
    HSSFSheet source = workbook.getSheet(name);
    SheetBuilder sheet = new SheetBuilder(name, cells);
    source.forEach(
        row -> {
          if (row.getZeroHeight()) {
            sheet.hideRow(row.getRowNum());
          }
          row.forEach(cell -> put((HSSFCell) cell, sheet));
        });
    IntStream.range(0, 256)
        .filter(source::isColumnHidden)
        .forEach(column -> sheet.hideColumns(column, column));
    for (CellRangeAddress range : source.getMergedRegions()) {
      sheet.merge(
          new Range(
              range.getFirstRow(),
              range.getLastRow(),
              range.getFirstColumn(),
              range.getLastColumn()));
    }
    return sheet.build();
  }

  private void put(HSSFCell cell, SheetBuilder sheet) {
    boolean formula = cell.getCellType() == CellType.FORMULA;
    CellValue value =
        switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
          case NUMERIC -> new CellValue(cell.getNumericCellValue());
          case STRING -> new CellValue(cell.getStringCellValue());
          case BOOLEAN -> CellValue.valueOf(cell.getBooleanCellValue());
          case ERROR -> CellValue.getError(cell.getErrorCellValue());
          default -> new CellValue("");
        };
    // This format cannot say "no saved value", so scripts save 0 or an empty text.
    boolean maybeUnsaved =
        value.getCellType() == CellType.NUMERIC
            ? value.getNumberValue() == 0
            : "".equals(value.getStringValue());
    Calculator.putValue(
        formula && maybeUnsaved ? calculated(cell, value) : value,
        sheet,
        cell.getRowIndex(),
        cell.getColumnIndex(),
        cell.getCellStyle().getIndex(),
        formats);
  }

  private CellValue calculated(HSSFCell cell, CellValue saved) {
    try {
      return evaluator.evaluate(cell);
    } catch (RuntimeException | StackOverflowError beyondPoi) {
      return saved;
    }
  }

  @Override
  public void close() {
    // The file was read whole and closed on opening.
  }
}
