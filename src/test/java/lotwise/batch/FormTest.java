package lotwise.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lotwise.input.Settings;
import lotwise.model.Status;
import lotwise.testing.Sheets;
import lotwise.testing.Solved;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rejected result is filled in and dropped again, as a planner would. */
class FormTest {
  private static final String DEMAND = "Item|P1|P2\n'007|10|10\nPen|20|20";

  @TempDir Path folder;
  private int results;

  private Solved solve(Path input) throws IOException {
    return Solved.of(input, folder.resolve(++results + ".result.xlsx"), Settings.NONE);
  }

  private Solved rejected(Path input) throws IOException {
    Solved solved = solve(input);
    assertThat(solved.status()).isEqualTo(Status.REJECTED);
    ResultsTest.assertFitsTheSchemas(Path.of(solved.answer().result()));
    return solved;
  }

  private Solved rejected(String... blocks) throws IOException {
    return rejected(Sheets.of(blocks).save(folder.resolve("in.xlsx")));
  }

  private static Path edit(Solved form, Path target, Consumer<Workbook> change) throws IOException {
    try (InputStream in = Files.newInputStream(Path.of(form.answer().result()));
        Workbook workbook = new XSSFWorkbook(in);
        OutputStream out = Files.newOutputStream(target)) {
      change.accept(workbook);
      workbook.write(out);
    }
    return target;
  }

  /** Types the values into the sheet's marked cells, of which there must be just as many. */
  private static void fill(Workbook workbook, String sheet, Object... values) {
    List<Cell> marked = new ArrayList<>();
    workbook
        .getSheet(sheet)
        .forEach(
            row ->
                row.forEach(
                    cell -> {
                      if (row.getRowNum() > 0
                          && cell.getCellStyle().getFillPattern() != FillPatternType.NO_FILL) {
                        marked.add(cell);
                      }
                    }));
    assertThat(marked).hasSameSizeAs(values);
    for (int at = 0; at < values.length; at++) {
      marked.get(at).setBlank();
      if (values[at] instanceof Integer number) {
        marked.get(at).setCellValue(number);
      } else {
        marked.get(at).setCellValue((String) values[at]);
      }
    }
  }

  private Solved filledIn(Solved form, String sheet, Object... values) throws IOException {
    return solve(
        edit(form, folder.resolve("filled.xlsx"), workbook -> fill(workbook, sheet, values)));
  }

  private Path shop(String... namesAndTexts) throws IOException {
    Path shop = Files.createDirectories(folder.resolve("shop"));
    for (int at = 0; at < namesAndTexts.length; at += 2) {
      Files.writeString(
          shop.resolve(namesAndTexts[at]), namesAndTexts[at + 1].replace("'", "") + "\n");
    }
    return shop;
  }

  @Test
  void costsThatNoItemHasAreOneErrorAndOneRow() throws IOException {
    Solved form = rejected("[Sheet1]", DEMAND);
    assertThat(form.said()).containsOnlyOnce("error ").contains("no item has a Holding cost");
    assertThat(form.column("Costs", "Item")).containsExactly("*");
    assertThat(form.column("Periods", "Item")).containsExactly("007", "Pen");
    assertThat(form.sheets().get("Summary").toString())
        .contains("Fill in the marked cells on Costs");
    assertThat(rejected(Path.of(form.answer().result())).said()).contains("no item has a Holding");
    assertThat(filledIn(form, "Costs", 1, 15).cost()).isEqualTo(25 + 30);
  }

  @Test
  void aCostThatSomeItemsLackIsMarkedForThose() throws IOException {
    Solved form =
        rejected("[Periods]", DEMAND, "[Costs]", "Item|Holding cost|Order cost", "*||15", "'007|1");
    assertThat(form.column("Costs", "Item")).containsExactly("*", "007", "Pen");
    assertThat(filledIn(form, "Costs", 1).cost()).isEqualTo(55);
  }

  @Test
  void theCostsSheetServesAFolderForGoodAndFreezesNoExportedPrice() throws IOException {
    Path shop = shop("forecast.csv", DEMAND, "prices.csv", "Item|Unit cost\n007|1\nPen|2");
    Solved form = rejected(shop);
    assertThat(filledIn(form, "Costs", 1, 15).cost()).isEqualTo(55 + 100);
    edit(
        form,
        shop.resolve("terms.xlsx"),
        workbook -> {
          fill(workbook, "Costs", 1, 15);
          form.sheets().keySet().stream()
              .filter(name -> !name.equals("Costs"))
              .forEach(name -> workbook.removeSheetAt(workbook.getSheetIndex(name)));
        });
    assertThat(solve(shop("prices.csv", "Item|Unit cost\n007|1\nPen|3")).cost())
        .isEqualTo(55 + 140);
  }

  @Test
  void openQuestionsAreDropDownsOnNamesBesideTheEarlierAnswers() throws IOException {
    String table = "Item|Holding cost|Fee|P1|P2\nPen|1|15|";
    Solved form =
        rejected(
            "[Plan A]",
            table + "10|10",
            "[Plan B]",
            table + "20|20",
            "[Names]",
            "Your name|Our name",
            "Fee|Order cost");
    assertThat(form.column("Names", "Your name")).containsExactly("Plan A", "Plan B", "Fee");
    edit(
        form,
        folder.resolve("seen.xlsx"),
        workbook ->
            assertThat(workbook.getSheet("Names").getDataValidations())
                .map(rule -> rule.getValidationConstraint().getExplicitListValues())
                .filteredOn(choices -> choices != null)
                .hasSize(2)
                .allSatisfy(choices -> assertThat(choices).contains("Periods", "ignore")));
    assertThat(filledIn(form, "Names", "ignore", "Periods").cost()).isEqualTo(30);
    assertThat(filledIn(form, "Names", "Periods", "ignore").cost()).isEqualTo(25);
  }

  @Test
  void aWrongCellStaysWrongUntilItIsMended() throws IOException {
    Path input =
        Sheets.of(
                "[Periods]",
                "Item|2027|",
                "|Jan|Feb",
                "42|ten|10",
                "Pen|20|=1/0",
                "[Costs]",
                "Item|Holding cost|Order cost",
                "'0042|1|15",
                "Pen|1|15")
            .merged("Periods", "A1:A2", "B1:C1")
            .save(
                folder.resolve("in.xlsx"),
                new XSSFWorkbook(),
                workbook -> {
                  var style = workbook.createCellStyle();
                  style.setDataFormat(workbook.createDataFormat().getFormat("0000"));
                  workbook.getSheetAt(0).getRow(2).getCell(0).setCellStyle(style);
                });
    Solved form = rejected(input);
    assertThat(rejected(Path.of(form.answer().result())).said())
        .contains("error Periods!B3", "error Periods!C4", "#DIV/0!");
    Solved mended = filledIn(form, "Periods", 10, 20);
    assertThat(mended.cost()).isEqualTo(55);
    assertThat(mended.column("Orders", "Item")).contains("0042");
    assertThat(mended.column("Orders", "Order period")).contains("Jan 2027");
  }

  @Test
  void copiesOfAFoldersFilesAreUnderstoodAsTheFilesWere() throws IOException {
    String stock = "What the warehouse counted on the last day of December.csv";
    Solved form =
        rejected(
            shop(
                "Periods.csv",
                DEMAND.replace("20|20", "20|x"),
                "Costs.csv",
                "Item|Holding cost|Order cost\n*|1|15",
                stock,
                "SKU|On hand\nPen|20\n007|0"));
    Solved mended = filledIn(form, "Periods.csv", 20);
    assertThat(mended.answer().read().onHand()).isEqualTo(20);
    assertThat(mended.cost()).isEqualTo(25 + 15);
  }

  @Test
  void aDamagedFileIsNotCopiedSinceTheCopyWouldLookSound() throws IOException {
    Solved form = rejected(shop("forecast.csv", DEMAND + "\nInk|5\nPad|1|1"));
    assertThat(form.sheets()).containsOnlyKeys("Summary", "Costs", "Messages", "What was read");
    assertThat(filledIn(form, "Costs", 1, 15).status()).isEqualTo(Status.REJECTED);
  }
}
