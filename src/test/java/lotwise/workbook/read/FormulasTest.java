package lotwise.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import lotwise.cells.NumberFormat;
import lotwise.testing.Opened;
import lotwise.testing.Sheets;
import lotwise.testing.Solved;
import lotwise.testing.Zips;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas, number formats and packages. */
class FormulasTest {
  private static final String UNSAVED = "!" + Calculator.UNSAVED;
  private static final String CELLS =
      """
      [S]
      10|3|2|pen|'7|@2027-01-31|'00417|'2027-01|'2027-02-15
      20|4|1|ink|7|@2027-02-15|417|'2027-02
      25|5||Pen|x|@2027-03-01|'417|'2027-01
      40|2.57|6|pad|1|@2027-04-20|'A.1|'2027-02
      [Other]
      8
      9\
      """;

  @TempDir Path folder;

  private Path save(boolean old, Consumer<Sheet> formulas) throws IOException {
    return Sheets.of(CELLS)
        .save(
            folder.resolve("f.xlsx"),
            old ? new HSSFWorkbook() : new XSSFWorkbook(),
            workbook -> {
              name(workbook, "Rate", "Other!$A$1");
              name(workbook, "Amounts", "S!$A$1:$A$4");
              name(workbook, "Above", "S!A1");
              formulas.accept(workbook.getSheetAt(0));
            });
  }

  private static void name(Workbook workbook, String name, String meaning) {
    var defined = workbook.createName();
    defined.setNameName(name);
    defined.setRefersToFormula(meaning);
  }

  /** The formulas go down column K from row 21, with no saved values. */
  private List<String> calculated(boolean old, List<String> formulas) throws IOException {
    Path file =
        save(
            old,
            sheet -> {
              for (int at = 0; at < formulas.size(); at++) {
                sheet.createRow(20 + at).createCell(10).setCellFormula(formulas.get(at));
              }
            });
    return Opened.of(file).rows().stream().skip(4).map(row -> row.substring(10)).toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyAllowedFunctionGivesWhatLibreOfficeGave(boolean old) throws IOException {
    List<String[]> compared;
    try (InputStream in = getClass().getResourceAsStream("libreoffice.txt")) {
      compared =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .skip(1)
              // POI cannot write this function into the old format.
              .filter(line -> !(old && line.matches(".*(IFERROR|IFS|EDATE|EOMONTH).*")))
              .map(line -> line.split(" → ", -1))
              .toList();
    }
    List<String> formulas = compared.stream().map(line -> line[0]).toList();
    assertThat(calculated(old, formulas))
        .isEqualTo(compared.stream().map(line -> line[1]).toList());
    for (String function : old ? List.<String>of() : ProvenFunctions.names()) {
      assertThat(formulas).as(function).anyMatch(one -> one.matches(".*\\b" + function + "\\(.*"));
    }
  }

  @Test
  void anyOtherFormAsksForTheFileToBeSaved() throws IOException {
    List<String> formulas =
        List.of(
            "SUMPRODUCT((MONTH(F1:F4)=2)*A1:A4)",
            "K21+1",
            "SUM(K20:K21)",
            "SUMPRODUCT(A1:A4*B1:B4)",
            "SUM(IF(A1:A4>10,B1:B4))",
            "A1:A4",
            "SUMIF(D1:D4,\"pen\",A1:A2)",
            "SUMIF(F1:F4,\">=2027-02-01\",A1:A4)",
            "SUMIFS(A1:A4,F1:F4,\">=\"&I1)",
            "SUM(S:Other!A1)",
            "SUM({1,2})",
            "IF(A1,,2)",
            "Above+1",
            "TODAY()",
            "TEXT(A1,\"0\")",
            "K36+1");
    assertThat(calculated(false, formulas)).hasSameSizeAs(formulas).containsOnly(UNSAVED);
  }

  @ParameterizedTest
  @CsvSource({
    "A1:C1*2+A2:C2/Other!A1, 22.5|6.5|4.125",
    "TRANSPOSE(A1:A3), ?|?|?",
    "A1:B1*2, ?|?|?"
  })
  void anArrayFormulaFillsItsWholeRange(String formula, String fromLibreOffice) throws IOException {
    Path file =
        save(false, sheet -> sheet.setArrayFormula(formula, CellRangeAddress.valueOf("A6:C6")));
    Zips.edit(file, xml -> xml.replaceAll("<c r=\"[BC]6\"[^>]*/>", ""));
    assertThat(Opened.of(file).rows()).last().isEqualTo(fromLibreOffice.replace("?", UNSAVED));
  }

  @Test
  void onlyTheSheetsThatThePlanUsesAreWarnedOf() {
    Solved solved =
        Solved.of(
            "[Periods]",
            "Item|Holding cost|Order cost|P1",
            "A|1|1|=Mine!A1",
            "[Mine]",
            "=2+2",
            "[Settings]",
            "Time limit|=2*30");
    assertThat(solved.said())
        .contains("warning Periods!D2: Lotwise has calculated", "warning Settings!B1: Lotwise has")
        .doesNotContain("Mine!A1");
  }

  @Test
  void calculatingIsWarnedOfOnce() throws IOException {
    Path file = Sheets.of("[S]", "1|=A1+1|=B1+1").save(folder.resolve("f.xlsx"));
    assertThat(Opened.of(file).remarks())
        .startsWith("warning S!B1: Lotwise has calculated 2 formulas")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({"xlsx, 0, 4|?", "xlsx, 4, 4|0", "xls, 0, 4|?", "xls, 4, 4|0"})
  void aSavedZeroIsAValueUnlessNoFormulaWasEverCalculated(String kind, double saved, String read)
      throws IOException {
    Path file =
        Sheets.of("[S]", "=2+2|=SUMPRODUCT(MONTH(A2:A3))", "@2027-01-01", "@2027-02-01")
            .save(
                folder.resolve("f." + kind),
                kind.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook(),
                workbook -> {
                  workbook.getSheetAt(0).getRow(0).getCell(0).setCellValue(saved);
                  workbook.getSheetAt(0).getRow(0).getCell(1).setCellValue(0);
                });
    if (kind.equals("xlsx")) {
      Zips.edit(file, xml -> xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>"));
    }
    Opened book = Opened.of(file);
    assertThat(book.rows()).first().isEqualTo(read.replace("?", UNSAVED));
    assertThat(book.remarks().isEmpty()).isEqualTo(saved != 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<dcterms:created>17.03.27</dcterms:created>", "<unclosed>", "&nbsp;"})
  void documentPropertiesNeverStopAFile(String odd) throws IOException {
    Path file = Sheets.of("[S]", "1|=A1+1").save(folder.resolve("f.xlsx"));
    Zips.edit(
        file, xml -> xml.replaceAll("<dcterms:created.*</dcterms:created>|<Application>", odd));
    assertThat(Opened.of(file).rows()).containsExactly("1|2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          "M"0                      > M42        > M
          "M-"0000                  > M-0042     > M
          \\M\\-0000                > M-0042     > M
          0" days"                  > 42 days    > days
          0\\ "d"                   > 42 d       > d
          #,##0.00\\ [$€-407];-0    > 42.00 €    > €
          "$"#,##0_);("$"#,##0)     > $42        > $
          0%                        > 4200%      > ``
          """)
  void lettersInQuotesMakeNoDate(String code, String shown, String unit) {
    NumberFormat format = FormatCode.of(code).orElseThrow();
    assertThat(format.isDate()).isFalse();
    assertThat(format.display(42)).isEqualTo(shown);
    assertThat(format.unit()).isEqualTo(unit);
  }

  @Test
  void datesAreKnownByTheirLettersOutsideQuotes() {
    assertThat(
            List.of("mmm", "[$-F800]dddd", "d/m/yy;@", "yyyy\"年\"m\"月\"", "yy-mm-dd hh:mm:ss.000"))
        .allMatch(code -> FormatCode.of(code).orElseThrow().isDate());
    assertThat(FormatCode.of("[h]:mm").orElseThrow().isDate()).isFalse();
  }
}
