package lotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import lotwise.Lotwise;
import lotwise.testing.Solved;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The two promises, against files that release 1.0.0 wrote: a result of each model with its JSON, a
 * template, and a drop folder whose runs were killed. Never write these again with a later release.
 */
class ReleasedTest {
  /** Their layout is not promised, and the inputs' copies may gain columns anywhere. */
  private static final Set<String> NO_RESULT_TABLES =
      Set.of(
          "Summary",
          "Chart data",
          "Settings",
          "Items",
          "Periods",
          "Costs",
          "Suppliers",
          "Capacity",
          "Open orders",
          "Price breaks",
          "Machines");

  @TempDir Path released;

  @BeforeEach
  void unpack() throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(Lotwise.class.getResourceAsStream("release-1.0.0.zip"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = released.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
  }

  private static List<JsonObject> run(int exitCode, Object... call) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Main.run(
            Stream.concat(Stream.of(call), Stream.of("--json"))
                .map(Object::toString)
                .toArray(String[]::new),
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false);
    assertThat(code).as("%s %s", out, err).isEqualTo(exitCode);
    return objects(out.toString(StandardCharsets.UTF_8));
  }

  private static List<JsonObject> objects(String lines) {
    return lines.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  private static void assertHasTheFieldsOf(JsonElement now, JsonElement then, String field) {
    if (then.isJsonObject()) {
      then.getAsJsonObject()
          .asMap()
          .forEach(
              (name, value) -> {
                assertThat(now.getAsJsonObject().keySet()).as(field).contains(name);
                assertHasTheFieldsOf(now.getAsJsonObject().get(name), value, name);
              });
    } else if (then.isJsonPrimitive()) {
      assertThat(now.isJsonPrimitive()).as(field).isTrue();
      assertThat(now.getAsJsonPrimitive().isNumber())
          .as(field)
          .isEqualTo(then.getAsJsonPrimitive().isNumber());
    } else {
      assertThat(now.isJsonArray()).as(field).isEqualTo(then.isJsonArray());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lot-sizing", "reorder-point", "eoq", "partial-backlog", "make-or-buy"})
  void aResultOpensWithItsPlanAndGivesTheSameFieldsAndColumns(String model) throws IOException {
    Path old = released.resolve("results/" + model + ".result.xlsx");
    JsonObject then =
        objects(Files.readString(released.resolve("results/answers.jsonl"))).stream()
            .filter(answer -> answer.get("model").getAsString().equals(model))
            .findFirst()
            .orElseThrow();
    JsonObject now = run(0, "solve", old, "--out", released.resolve("out")).get(0);
    assertHasTheFieldsOf(now, then, "the answer");
    assertThat(now.get("model")).isEqualTo(then.get("model"));
    assertThat(now.get("status")).isEqualTo(then.get("status"));
    double cost = then.get("total_cost").getAsDouble();
    double unproven = cost - then.get("lower_bound").getAsDouble();
    assertThat(now.get("total_cost").getAsDouble()).isCloseTo(cost, within(unproven + 1e-7 * cost));

    Map<String, List<List<String>>> before = Solved.read(old);
    Map<String, List<List<String>>> after = Solved.read(Path.of(now.get("result").getAsString()));
    assertThat(after.keySet()).containsAll(before.keySet());
    before.keySet().removeAll(NO_RESULT_TABLES);
    before.forEach(
        (sheet, rows) ->
            assertThat(after.get(sheet).get(0))
                .as(sheet)
                .startsWith(
                    rows.get(0).stream().filter(head -> !head.isEmpty()).toArray(String[]::new)));
    if (model.equals("lot-sizing")) {
      assertThat(after.get("Schedule")).isEqualTo(before.get("Schedule"));
    }
  }

  @Test
  void aTemplateOpensAndEveryOptionIsKnown() {
    Path template = released.resolve("template.xlsx");
    JsonObject answer =
        run(
                1,
                "check",
                template,
                "--model",
                "lot-sizing",
                "--method",
                "auto",
                "--time-limit",
                "5",
                "--gap",
                "0.5%",
                "--jobs",
                "2",
                "--quiet")
            .get(0);
    assertThat(answer.get("status").getAsString()).isEqualTo("rejected");
    JsonObject message = answer.getAsJsonArray("messages").get(0).getAsJsonObject();
    assertThat(message.keySet()).contains("level", "sheet", "cell", "text");
    assertThat(message.get("text").getAsString()).contains("no items");
  }

  @Test
  void aDropFolderThatWasKilledIsFinishedAndNothingIsSolvedTwice() throws IOException {
    Path folder = released.resolve("drop");
    byte[] staged = Files.readAllBytes(only(folder.resolve("results"), ".lotwise-staged"));
    assertThat(run(0, "run", folder, "--keep", "--settle", "0"))
        .map(answer -> answer.get("total_cost").getAsDouble())
        .containsExactly(3.0, 4.0);
    assertThat(folder.resolve("results/solved.result.xlsx")).hasBinaryContent(staged);
    assertThat(folder.resolve("results").toFile().list())
        .filteredOn(name -> !name.startsWith("report "))
        .containsExactlyInAnyOrder(
            "done.result.xlsx", "kept.result.xlsx", "solved.result.xlsx", "started.result.xlsx");
    assertThat(run(0, "run", folder, "--keep", "--settle", "0")).isEmpty();
    run(2, "solve", folder);
  }

  private static Path only(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).findAny().orElseThrow();
    }
  }

  @Test
  void aProgramCompiledAgainstTheJavaApiStillLinksAndRuns() throws Exception {
    assertThat(
            Stream.of(Lotwise.class, Lotwise.Result.class)
                .flatMap(type -> Stream.of(type.getMethods()))
                .map(ReleasedTest::signature))
        .contains(
            "solve(Path,Path)Result",
            "check(Path)Result",
            "status()String",
            "totalCost()OptionalDouble",
            "gap()OptionalDouble",
            "messages()List");
    Lotwise.Result solved =
        Lotwise.solve(released.resolve("drop/kept.xlsx"), released.resolve("api.xlsx"));
    assertThat(solved)
        .isEqualTo(
            new Lotwise.Result("optimal", OptionalDouble.of(2), OptionalDouble.of(0), List.of()));
    assertThat(Lotwise.check(released.resolve("api.xlsx")).status()).isEqualTo("valid");
  }

  private static String signature(Method method) {
    return method.getName()
        + MethodType.methodType(method.getReturnType(), method.getParameterTypes());
  }
}
