package lotwise.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.batch.Answer;
import lotwise.batch.Job;
import lotwise.cells.Texts;
import lotwise.input.Settings;
import lotwise.model.Status;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook solved from file to file, with its result read back by POI's object model. */
public record Solved(Answer answer, Map<String, List<List<String>>> sheets) {
  public static Solved of(String... blocks) {
    try {
      Path folder =
          Files.createTempDirectory(
              Files.createDirectories(Path.of("target", "scratch")), "solved");
      return of(
          Sheets.of(blocks).save(folder.resolve("plan.xlsx")),
          folder.resolve("plan.result.xlsx"),
          Settings.NONE);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  public static Solved of(Path workbook, Path result, Settings overrides) throws IOException {
    return new Solved(new Job(workbook, overrides, gap -> {}).solve(result), read(result));
  }

  /** Each sheet's cells as text, numbers with all their digits. */
  public static Map<String, List<List<String>>> read(Path file) throws IOException {
    Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
    try (InputStream in = Files.newInputStream(file);
        XSSFWorkbook workbook = new XSSFWorkbook(in)) {
      workbook.forEach(
          sheet -> {
            List<List<String>> rows = new ArrayList<>();
            sheet.forEach(
                row ->
                    rows.add(
                        IntStream.range(0, row.getLastCellNum())
                            .mapToObj(row::getCell)
                            .map(
                                cell ->
                                    cell == null
                                        ? ""
                                        : cell.getCellType() != CellType.NUMERIC
                                            ? cell.toString()
                                            : DateUtil.isCellDateFormatted(cell)
                                                ? "@"
                                                    + cell.getLocalDateTimeCellValue().toLocalDate()
                                                : Texts.plain(cell.getNumericCellValue()))
                            .toList()));
            sheets.put(sheet.getSheetName(), rows);
          });
    }
    return sheets;
  }

  public Status status() {
    return answer.status();
  }

  public double cost() {
    assertThat(answer.totalCost()).as(said()).isNotNull();
    return answer.totalCost();
  }

  /** All messages, one to a line. */
  public String said() {
    return answer.messages().stream()
        .map(message -> message.level().label() + " " + message)
        .collect(Collectors.joining("\n"));
  }

  public List<String> column(String sheet, String header) {
    List<List<String>> rows = sheets.get(sheet);
    int column = rows.get(0).indexOf(header);
    assertThat(column).as(header).isNotNegative();
    return rows.stream().skip(1).map(row -> column < row.size() ? row.get(column) : "").toList();
  }

  public double number(String sheet, String header, int row) {
    return Double.parseDouble(column(sheet, header).get(row));
  }
}
