package lotwise.workbook.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lotwise.cells.Range;
import lotwise.cells.SheetBuilder;
import lotwise.cells.SheetSource;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;

/** An Excel 97-2003 workbook. Its sheets are small enough for POI's object model. */
final class XlsBook implements SheetSource {
  private final HSSFWorkbook workbook;
  private final Formats formats;
  private final Map<String, Long> cellsBySheet = new LinkedHashMap<>();
  private final Calculator calculator;

  /** This format cannot say "no saved value", so scripts save 0 or an empty text for all. */
  private final boolean maybeUnsaved;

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
    for (Sheet sheet : workbook) {
      long cells = 0;
      for (Row row : sheet) {
        cells += row.getPhysicalNumberOfCells();
      }
      cellsBySheet.put(sheet.getSheetName(), cells);
    }
    calculator = Calculator.of(workbook);
    maybeUnsaved = !Calculator.hasSavedValues(workbook);
  }

  static XlsBook open(Path file) {
    try (InputStream in = Files.newInputStream(file);
        POIFSFileSystem container = new POIFSFileSystem(in)) {
      Set<String> entries = container.getRoot().getEntryNames();
      if (entries.contains("EncryptedPackage")) {
        throw Books.encrypted();
      }
      if (entries.stream().noneMatch(name -> name.matches("(?i)(work)?book"))) {
        throw Books.notAWorkbook();
      }
      return new XlsBook(new HSSFWorkbook(container.getRoot(), false));
    } catch (EncryptedDocumentException locked) {
      throw Books.encrypted();
    } catch (OldFileFormatException old) {
      throw Books.tooOld();
    } catch (IOException | RuntimeException broken) {
      throw Books.refusal(broken);
    }
  }

  @Override
  public List<String> sheetNames() {
    return List.copyOf(cellsBySheet.keySet());
  }

  @Override
  public long mostCells(String name) {
    return cellsBySheet.getOrDefault(name, 0L);
  }

  @Override
  public void fill(Map<String, SheetBuilder> sheets) {
    sheets.forEach(this::fill);
  }

  private void fill(String name, SheetBuilder sheet) {
    HSSFSheet source = workbook.getSheet(name);
    Formulas formulas = new Formulas(calculator, name, sheet, formats);
    source.forEach(
        row -> {
          if (row.getZeroHeight()) {
            sheet.hideRow(row.getRowNum());
          }
          row.forEach(cell -> put(cell, formulas));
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
    formulas.report();
  }

  private void put(Cell cell, Formulas formulas) {
    CellValue value = Calculator.saved(cell);
    int style = cell.getCellStyle().getIndex();
    if (maybeUnsaved && cell.getCellType() == CellType.FORMULA) {
      formulas.put(cell.getRowIndex(), cell.getColumnIndex(), style, value);
    } else {
      formulas.putValue(value, cell.getRowIndex(), cell.getColumnIndex(), style);
    }
  }
}
