package lotwise.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lotwise.cells.Book;
import lotwise.generated.Samples;
import lotwise.input.ModelKind;
import lotwise.input.Settings;
import lotwise.model.Status;
import lotwise.report.Column;
import lotwise.report.Document;
import lotwise.report.Table;
import lotwise.testing.Sheets;
import lotwise.testing.Solved;
import lotwise.testing.Zips;
import lotwise.workbook.read.Books;
import lotwise.workbook.write.WorkbookWriter;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What planners open: templates and results of every model. */
class ResultsTest {
  @TempDir Path folder;

  static Stream<String> samples() {
    return Samples.all().stream().map(Samples.Sample::name);
  }

  /**
   * Excel calls a file corrupt where LibreOffice lets it pass, so every part must fit its schema.
   */
  static int assertFitsTheSchemas(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file);
        XSSFWorkbook workbook = new XSSFWorkbook(in)) {
      List<XmlObject> parts =
          new ArrayList<>(
              List.of(workbook.getCTWorkbook(), workbook.getStylesSource().getCTStylesheet()));
      int charts = 0;
      for (int at = 0; at < workbook.getNumberOfSheets(); at++) {
        XSSFSheet sheet = workbook.getSheetAt(at);
        parts.add(sheet.getCTWorksheet());
        if (sheet.getDrawingPatriarch() != null) {
          parts.add(sheet.getDrawingPatriarch().getCTDrawing());
          sheet
              .getDrawingPatriarch()
              .getCharts()
              .forEach(chart -> parts.add(chart.getCTChartSpace()));
          charts += sheet.getDrawingPatriarch().getCharts().size();
        }
      }
      List<org.apache.xmlbeans.XmlError> errors = new ArrayList<>();
      parts.forEach(part -> part.validate(new XmlOptions().setErrorListener(errors)));
      assertThat(errors).map(Object::toString).isEmpty();
      return charts;
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aResultFitsTheSchemasAndGivesTheSameCostWhenDroppedAgain(String name) throws IOException {
    Path result = folder.resolve("first.xlsx");
    Solved first = Solved.of(Path.of("samples", name + ".xlsx"), result, Settings.NONE);
    boolean forecasts = name.equals("replenishment");
    assertThat(first.status())
        .as(first.said())
        .isEqualTo(forecasts ? Status.PLANNED : Status.OPTIMAL);
    assertThat(first.sheets())
        .containsKeys(
            "Summary",
            "Item totals",
            forecasts ? "Backtest" : "EOQ comparison",
            "Messages",
            "Settings");
    assertThat(
            first.column("Item totals", "Total cost").stream()
                .mapToDouble(Double::parseDouble)
                .sum())
        .isCloseTo(first.cost(), within(1e-4));
    assertThat(assertFitsTheSchemas(result)).isGreaterThanOrEqualTo(2);
    Solved second = Solved.of(result, folder.resolve("second.xlsx"), Settings.NONE);
    assertThat(second.cost()).isEqualTo(first.cost());
    assertThat(second.said()).isEqualTo(first.said()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Item|01/02/2027|01/03/2027|01/04/2027;A|5|6|7;[Settings];Date order|DMY",
        "Item|Date|Demand;A|Jan 2027|5;A|Apr 2027|7;A|Feb 2027|1",
        "Item|@2027-01-04|@2027-01-05|@2027-01-08;A|5|6|7;[Settings];Period length|day",
        "Item|@2027-03-31|@2027-06-30|@2027-09-30;A|5|6|7",
        "Item|Date|Demand;A|@2027-01-13|5;A|@2027-01-20|7;A|@2027-03-02|1;[Settings];Period"
            + " length|month",
        "Item|Nov|Dec|Jan;A|5|6|7"
      })
  void periodsAndUnitsSurviveBeingDroppedAgain(String demand) throws IOException {
    Path input =
        Sheets.of(
                ("[Costs];Item|Period|Order cost|Unit cost|Holding rate|Lead time (days)|On"
                        + " hand;*||9|40|30%|1|5;A|2|3;[Periods];"
                        + demand)
                    .replace(';', '\n'))
            .save(folder.resolve("in.xlsx"));
    Solved first = Solved.of(input, folder.resolve("first.xlsx"), Settings.NONE);
    Solved second =
        Solved.of(folder.resolve("first.xlsx"), folder.resolve("second.xlsx"), Settings.NONE);
    assertThat(second.cost()).isEqualTo(first.cost());
    assertThat(second.sheets().get("Orders")).isEqualTo(first.sheets().get("Orders"));
  }

  @ParameterizedTest
  @MethodSource("lotwise.input.ModelKind#offered")
  void anUntouchedTemplateSaysWhatToFillIn(ModelKind model) throws IOException {
    Path template = Path.of("templates", model.label() + ".xlsx");
    assertThat(assertFitsTheSchemas(template)).isZero();
    Solved solved = Solved.of(template, folder.resolve("result.xlsx"), Settings.NONE);
    assertThat(solved.status()).isEqualTo(Status.REJECTED);
    assertThat(solved.said())
        .startsWith("error Items: there are no items. Fill in")
        .hasLineCount(1);
    assertThat(solved.sheets()).containsOnlyKeys("Summary", "Messages", "What was read");
  }

  @Test
  void usersTextStaysText() throws IOException {
    Path input =
        Sheets.of(
                "[Settings]",
                "Currency|\";@\\",
                "[Periods]",
                "Item|Holding cost|<b>_x0007_",
                "'=SUM(A1)|1|5",
                "a_x0001_&_x005F_x0041_\"|1|6")
            .save(folder.resolve("in.xlsx"));
    Solved solved = Solved.of(input, folder.resolve("result.xlsx"), Settings.NONE);
    assertThat(solved.column("Orders", "Item")).containsExactly("=SUM(A1)", "a\u0001&_x0041_\"");
    assertThat(assertFitsTheSchemas(folder.resolve("result.xlsx"))).isEqualTo(2);
    assertThat(Zips.read(folder.resolve("result.xlsx")).values())
        .noneMatch(xml -> xml.contains("<f>"));
  }

  @Test
  void aTableLongerThanASheetContinuesOnAnother() throws IOException {
    Path file = folder.resolve("long.xlsx");
    Table table =
        new Table(
            "Orders",
            List.of(Column.quantity("Row")),
            (1 << 20) + 1,
            (row, cells) -> cells.number(row));
    SafeFiles.write(file, out -> WorkbookWriter.write(new Document(List.of(table), ""), out));
    try (Book book = Books.open(file)) {
      assertThat(book.sheetNames()).containsExactly("Orders", "Orders (2)");
      assertThat(book.read(List.of("Orders (2)")).get(0).rows())
          .map(row -> row.cell(0).display())
          .containsExactly("Row", "1,048,575", "1,048,576");
    }
  }
}
