package lotwise.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import lotwise.cells.Book;
import lotwise.cells.NumberFormat;
import lotwise.cells.Range;
import lotwise.cells.Sheet;
import lotwise.cells.SheetBuilder;
import lotwise.cells.Texts;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.Settings;
import lotwise.input.sheets.InputReader;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * A workbook written as text, one line for each row, with | between cells. A line such as [Items]
 * starts a sheet. 'x is text, @2027-01-31 a date, #N/A an error, and =A1 a formula without a value.
 */
public final class Sheets implements Book {
  private final Map<String, List<String[]>> rows = new LinkedHashMap<>();
  private final Map<String, List<CellRangeAddress>> merges = new HashMap<>();

  /** A number format that shows a unit, for a cell such as 14~days or 0.2~%. */
  private record Shown(String unit) implements NumberFormat {
    @Override
    public boolean isDate() {
      return false;
    }

    @Override
    public boolean isPercent() {
      return unit.equals("%");
    }

    @Override
    public String display(double number) {
      return isPercent() ? Texts.plain(100 * number) + unit : Texts.plain(number) + " " + unit;
    }
  }

  public static Sheets of(String... blocks) {
    Sheets book = new Sheets();
    List<String[]> current = new ArrayList<>();
    for (String line : String.join("\n", blocks).split("\n")) {
      if (line.matches("\\[.*]")) {
        current =
            book.rows.computeIfAbsent(
                line.substring(1, line.length() - 1), name -> new ArrayList<>());
      } else {
        current.add(line.split("\\|", -1));
      }
    }
    return book;
  }

  public Sheets merged(String sheet, String... ranges) {
    merges.put(sheet, Arrays.stream(ranges).map(CellRangeAddress::valueOf).toList());
    return this;
  }

  private static Object value(String text) {
    if (text.startsWith("'")) {
      return text.substring(1);
    }
    if (text.matches("@\\d.*")) {
      return LocalDate.parse(text.substring(1));
    }
    return text.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?") ? (Object) Double.parseDouble(text) : text;
  }

  @Override
  public List<String> sheetNames() {
    return List.copyOf(rows.keySet());
  }

  @Override
  public List<Sheet> read(List<String> names) {
    return names.stream().map(this::sheet).toList();
  }

  private Sheet sheet(String name) {
    SheetBuilder sheet = new SheetBuilder(name, new AtomicLong());
    for (int row = 0; row < rows.get(name).size(); row++) {
      String[] cells = rows.get(name).get(row);
      for (int column = 0; column < cells.length; column++) {
        Object value = value(cells[column]);
        String[] shown = cells[column].split("~", -1);
        if (shown.length == 2) {
          sheet.number(row, column, Double.parseDouble(shown[0]), new Shown(shown[1]));
        } else if (value instanceof Double number) {
          sheet.number(row, column, number, null);
        } else if (value instanceof LocalDate date) {
          sheet.date(row, column, date);
        } else if (cells[column].equals("#N/A")) {
          sheet.error(row, column, cells[column]);
        } else {
          sheet.text(row, column, (String) value);
        }
      }
    }
    merges
        .getOrDefault(name, List.of())
        .forEach(
            range ->
                sheet.merge(
                    new Range(
                        range.getFirstRow(),
                        range.getLastRow(),
                        range.getFirstColumn(),
                        range.getLastColumn())));
    return sheet.build();
  }

  @Override
  public void close() {}

  public Inputs inputs(Messages messages) {
    return InputReader.read(this, Settings.NONE, messages);
  }

  /** Saves it with POI's object model, which the product does not use for writing rows. */
  public Path save(Path file) throws IOException {
    return save(
        file,
        file.toString().endsWith(".xls") ? new HSSFWorkbook() : new XSSFWorkbook(),
        workbook -> {});
  }

  public Path save(Path file, Workbook workbook, Consumer<Workbook> finish) throws IOException {
    var dated = workbook.createCellStyle();
    dated.setDataFormat((short) 14);
    rows.forEach(
        (name, lines) -> {
          var sheet = workbook.createSheet(name);
          for (int row = 0; row < lines.size(); row++) {
            var target = sheet.createRow(row);
            for (int column = 0; column < lines.get(row).length; column++) {
              String text = lines.get(row)[column];
              if (value(text) instanceof Double number) {
                target.createCell(column).setCellValue(number);
              } else if (value(text) instanceof LocalDate date) {
                target.createCell(column).setCellValue(date);
                target.getCell(column).setCellStyle(dated);
              } else if (text.startsWith("=")) {
                target.createCell(column).setCellFormula(text.substring(1));
              } else if (!text.isEmpty()) {
                target.createCell(column).setCellValue((String) value(text));
              }
            }
          }
          merges.getOrDefault(name, List.of()).forEach(sheet::addMergedRegion);
        });
    finish.accept(workbook);
    try (workbook;
        OutputStream out = Files.newOutputStream(file)) {
      workbook.write(out);
    }
    return file;
  }
}
