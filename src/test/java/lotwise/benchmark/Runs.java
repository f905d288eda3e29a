package lotwise.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the workbooks, and starts Lotwise and the yardsticks, each as a process of its own. */
final class Runs {
  static final Path WORK = Path.of("target", "benchmark");

  /** A time is the median of this many runs. */
  static final int REPEATS = 3;

  private static final Set<Path> WRITTEN = new HashSet<>();

  /** Writes a file or a folder. */
  interface Writer {
    void write(Path path) throws IOException;
  }

  private Runs() {}

  /** Writes it once in each run of the benchmark, whatever lies there from before. */
  static Path made(String name, Writer writer) {
    Path path = WORK.resolve(name);
    try {
      if (WRITTEN.add(path)) {
        writer.write(path);
      }
      return path;
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  static Path workbook(Workloads.Kind kind, int items, int periods) {
    return made(
        kind.label() + "-" + items + "x" + periods + ".xlsx",
        file -> Workloads.write(kind, items, periods, 1, file));
  }

  /** It gets the options that the launcher gives to Lotwise's own Java. */
  static Measured yardstick(String program, Path file) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(launcherOptions());
    command.addAll(
        List.of(
            "-Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider",
            "-cp",
            System.getProperty("java.class.path"),
            Yardsticks.class.getName(),
            program,
            file.toString()));
    return Measured.run("", command);
  }

  private static List<String> launcherOptions() {
    try {
      String launcher = Files.readString(Path.of("src", "assembly", "bin", "lotwise"));
      String options = launcher.substring(launcher.indexOf("\noptions=\"")).split("\"", -1)[1];
      return List.of(options.strip().split("\\s+"));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  static Measured lotwise(String heap, String... arguments) {
    return Measured.run(
        heap,
        Stream.of(List.of("./lotwise"), List.of(arguments), List.of("--json"))
            .flatMap(List::stream)
            .toList());
  }

  static Measured solve(Path file, String heap, String... options) {
    return lotwise(
        heap,
        Stream.concat(
                Stream.of("solve", file.toString(), "--out", WORK.resolve("results").toString()),
                Stream.of(options))
            .toArray(String[]::new));
  }

  static Measured timed(Path file, String heap) {
    return Measured.median(REPEATS, Measured::seconds, () -> solve(file, heap));
  }
}
