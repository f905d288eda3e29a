package lotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lotwise.Lotwise;
import lotwise.testing.Sheets;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private static final String SAMPLE = "samples/stationery.xlsx";

  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int run(Object... arguments) {
    return Main.run(
        Stream.of(arguments).map(String::valueOf).toArray(String[]::new),
        new PrintStream(out, true, StandardCharsets.UTF_8),
        new PrintStream(err, true, StandardCharsets.UTF_8),
        false);
  }

  private List<JsonObject> json() {
    return out.toString(StandardCharsets.UTF_8)
        .lines()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .toList();
  }

  @Test
  void theShopShowsItsBacktestAndWhatToOrderAndItsResultLeadsWithThat() throws IOException {
    assertThat(run("solve", Path.of("samples", "shop"), "--out", folder)).isZero();

    assertThat(out.toString(StandardCharsets.UTF_8))
        .contains("shop: planned", "Backtest won", "To do now")
        .containsPattern("C-320 +Order +\\d+ +[\\d,.]+\\R");
    try (XSSFWorkbook result =
        new XSSFWorkbook(Files.newInputStream(folder.resolve("shop.result.xlsx")))) {
      String toDo = result.getSheet("Summary").getTabColor().getARGBHex();
      assertThat(result.getSheetName(1)).isEqualTo("Order now");
      assertThat(result.getSheet("Orders").getTabColor().getARGBHex()).isEqualTo(toDo);
      assertThat(result.getSheet("Policy").getTabColor().getARGBHex()).isNotEqualTo(toDo);
      assertThat(result.getSheet("Items").getTabColor()).isNull();
      // Its reasons wrap into a second line.
      assertThat(result.getSheet("Order now").getRow(1).getHeightInPoints()).isEqualTo(30);
    }
  }

  @Test
  void printsOneJsonObjectForEachWorkbook() throws IOException {
    Path bad =
        Sheets.of("[Periods]", "Item|Holding cost|P1", "A|1|x").save(folder.resolve("bad.xlsx"));
    assertThat(run("solve", bad, SAMPLE, "--json", "--out", folder.resolve("out"))).isEqualTo(1);
    JsonObject rejected = json().get(0);
    JsonObject solved = json().get(1);
    assertThat(List.of(rejected, solved))
        .allSatisfy(
            answer ->
                assertThat(answer.keySet())
                    .containsExactly(
                        "workbook",
                        "result",
                        "model",
                        "status",
                        "total_cost",
                        "lower_bound",
                        "gap",
                        "costs",
                        "eoq_cost",
                        "saving",
                        "read",
                        "seconds",
                        "messages",
                        "backtest"));
    assertThat(rejected.get("total_cost").isJsonNull()).isTrue();
    assertThat(rejected.get("messages").toString())
        .startsWith("[{\"level\":\"error\",\"sheet\":\"Periods\",\"cell\":\"C2\",\"text\":");
    assertThat(solved.get("costs").toString())
        .isEqualTo(
            "{\"purchase\":0.0,\"ordering\":240000.0,\"holding\":219325.0,\"backorder\":0.0}");
    assertThat(Path.of(solved.get("result").getAsString()))
        .isRegularFile()
        .hasFileName("stationery.result.xlsx");
  }

  @Test
  void aFoldersResultGoesBesideItUnderItsWholeName(@TempDir Path parent) throws IOException {
    Path shop = Files.createDirectory(parent.resolve("shop.2027"));
    Files.writeString(
        shop.resolve("forecast.csv"), "Item,Holding cost,Order cost,P1,P2\nA,1,7,5,5\n");
    assertThat(run("solve", shop.resolve("."))).isZero();
    assertThat(parent.toFile().list())
        .containsExactlyInAnyOrder("shop.2027", "shop.2027.result.xlsx");
    assertThat(shop.toFile().list()).containsExactly("forecast.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "plan",
        "solve",
        "solve missing.xlsx",
        "run missing",
        "template eqo",
        "template eoq pom.xml",
        "check pom.xml --gap 5",
        "check pom.xml --time-limit 0",
        "check pom.xml --jobs 1.5",
        "check pom.xml --model none",
        "check pom.xml --keep",
        "check pom.xml --nonsense"
      })
  void aWrongCallIsExitCode2(String call) {
    assertThat(run((Object[]) (call.isEmpty() ? new String[0] : call.split(" ")))).isEqualTo(2);
    assertThat(err.toString(StandardCharsets.UTF_8)).startsWith("lotwise: ").hasLineCount(1);
    assertThat(out.size()).isZero();
  }

  @Test
  void aResultThatCannotBeWrittenIsExitCode3() throws IOException {
    Files.createDirectories(folder.resolve("stationery.result.xlsx/inside"));
    assertThat(run("solve", SAMPLE, "--out", folder)).isEqualTo(3);
    assertThat(out.toString(StandardCharsets.UTF_8)).contains("failed").doesNotContain("Exception");
  }

  @Test
  void checkWritesNothingAndOptionsOverrideTheWorkbook() throws IOException {
    Path copy = Files.copy(Path.of(SAMPLE), folder.resolve("plan.xlsx"));
    assertThat(run("check", copy, "--model", "eoq", "--json")).isZero();
    assertThat(
            json().get(0).get("status").getAsString()
                + " "
                + json().get(0).get("model").getAsString())
        .isEqualTo("valid eoq");
    assertThat(folder.toFile().list()).containsExactly("plan.xlsx");
  }

  @Test
  void noResultReplacesAnInputOfTheSameCall() throws IOException {
    Path first = Files.copy(Path.of(SAMPLE), folder.resolve("a.xlsx"));
    Path second = Files.copy(Path.of(SAMPLE), folder.resolve("a.result.xlsx"));
    assertThat(run("solve", first, second, "--quiet")).isZero();
    assertThat(second).hasSameBinaryContentAs(first);
    assertThat(folder.toFile().list()).hasSize(4);
    assertThat(out.size()).isZero();
  }

  @Test
  void usersTextCannotForgeALine() throws IOException {
    Path file =
        Sheets.of("[Periods]", "Item|P1", "a_x000A_error: forged|1")
            .save(folder.resolve("plan.xlsx"));
    assertThat(run("check", file)).isEqualTo(1);
    assertThat(out.toString(StandardCharsets.UTF_8))
        .hasLineCount(2)
        .contains("\"a error: forged\"");
  }

  @Test
  void theJavaApiSolvesAndChecks() throws IOException {
    assertThat(Lotwise.solve(Path.of(SAMPLE), folder.resolve("result.xlsx")))
        .isEqualTo(
            new Lotwise.Result(
                "optimal", OptionalDouble.of(459_325), OptionalDouble.of(0), List.of()));
    assertThat(run("template", "eoq", folder)).isZero();
    assertThat(Lotwise.check(folder.resolve("eoq.xlsx")).messages())
        .singleElement()
        .asString()
        .startsWith("error: Items: there are no items");
  }
}
