package lotwise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import lotwise.benchmark.Workloads;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The installable zip, unpacked into a path with spaces and started as a scheduler would. */
@DisabledOnOs(OS.WINDOWS)
class PackageIT {
  @TempDir static Path installed;
  private static Path home;

  @TempDir Path work;

  @BeforeAll
  static void unpack() throws IOException {
    String name = "lotwise-" + System.getProperty("lotwise.version");
    home = installed.resolve("Program files").resolve(name);
    try (ZipFile zip = new ZipFile(Path.of("target", name + ".zip").toFile())) {
      for (ZipEntry entry : zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
        Path file = home.resolveSibling(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
  }

  private Process start(String javaOptions, String... arguments) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of("/bin/sh", home.resolve("bin/lotwise").toString()),
                    Stream.of(arguments))
                .toList());
    builder.environment().clear();
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "LOTWISE_JAVA_OPTS",
                javaOptions
                    + " -Djava.io.tmpdir="
                    + Files.createDirectories(work.resolve("temporary"))));
    return builder.directory(work.toFile()).redirectErrorStream(true).start();
  }

  private static String output(Process process, int exitCode) throws Exception {
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(text).isEqualTo(exitCode);
    return text;
  }

  @Test
  void solvesWithTheNativeLibraryAndLeavesNoLitter() throws Exception {
    Files.copy(home.resolve("samples/stationery.xlsx"), work.resolve("Plan März.xlsx"));
    assertThat(output(start("", "run", ".", "--method", "paper", "--settle", "0"), 0))
        .startsWith("./Plan März.xlsx: optimal, total cost 459,325.00");
    assertThat(work.resolve("logs/lotwise.log"))
        .content(StandardCharsets.UTF_8)
        .contains("Plan März.xlsx: optimal");
    assertThat(work.resolve("temporary")).isEmptyDirectory();
    assertThat(
            Stream.of("bin/lotwise.cmd", "templates/eoq.xlsx", "docs/fields.md").map(home::resolve))
        .allMatch(Files::isRegularFile);
    assertThat(String.join(" ", home.resolve("lib").toFile().list()))
        .contains("ortools-win32", "ortools-darwin", "ortools-linux");
  }

  @Test
  void aCatalogueFitsASmallHeapAndOneThatDoesNotFitFailsAlone() throws Exception {
    Workloads.write(Workloads.Kind.JOINT, 10_000, 52, 1, work.resolve("a-large.xlsx"));
    assertThat(output(start("-Xmx256m", "solve", "a-large.xlsx", "--out", "temporary"), 0))
        .contains("optimal");
    Files.copy(home.resolve("samples/eoq.xlsx"), work.resolve("b-small.xlsx"));
    assertThat(output(start("-Xmx40m", "run", ".", "--settle", "0"), 3))
        .contains("ran out of memory")
        .doesNotContain("\tat ");
    assertThat(work.resolve("failed").toFile().list()).containsExactly("a-large.xlsx");
    assertThat(work.resolve("done").toFile().list()).containsExactly("b-small.xlsx");
  }

  @Test
  void aJavaThatCannotStartIsAFaultOfTheMachine() throws Exception {
    assertThat(output(start("-Xmx4gb", "run", "."), 3)).contains("could not start", "-Xmx4gb");
  }

  @Test
  void onlyALargeInputTurnsOnTheOptimisingCompiler() throws Exception {
    Files.write(
        Files.createDirectories(work.resolve("large")).resolve("sales.csv"), new byte[9 << 20]);
    String flags = "-XX:+PrintCommandLineFlags";

    assertThat(output(start(flags, "check", "large", "--version"), 0))
        .contains("TieredStopAtLevel=4");
    assertThat(output(start(flags, "solve", "--out", "large", "--version"), 0))
        .contains("TieredStopAtLevel=1");
  }

  @Test
  void nothingThatIsDroppedConfiguresTheLog() throws Exception {
    Path folder = Files.createDirectories(work.resolve("temporary"));
    String configuration =
        """
        appender.a.type = File
        appender.a.name = a
        appender.a.fileName = temporary/foreign.log
        rootLogger.level = info
        rootLogger.appenderRef.a.ref = a
        """;
    for (String name : new String[] {"lotwise-folder", "lotwise-verbose", "log4j2"}) {
      Files.writeString(work.resolve(name + ".properties"), configuration);
    }
    Files.copy(home.resolve("samples/eoq.xlsx"), work.resolve("a.xlsx"));
    output(start("", "check", "a.xlsx", "--verbose"), 0);
    output(start("", "run", ".", "--settle", "0"), 0);
    assertThat(work.resolve("logs/lotwise.log")).content().contains("a.xlsx: optimal");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void twoRunsAtOnceSolveEachWorkbookOnce() throws Exception {
    for (int copy = 0; copy < 12; copy++) {
      Files.copy(home.resolve("samples/stationery.xlsx"), work.resolve(copy + ".xlsx"));
    }
    Process first = start("", "run", ".", "--settle", "0");
    Process second = start("", "run", ".", "--settle", "0");
    assertThat(
            (output(first, 0) + output(second, 0))
                .lines()
                .filter(line -> line.contains(": optimal")))
        .hasSize(12);
    assertThat(work.resolve("done").toFile().list()).hasSize(12);
  }
}
