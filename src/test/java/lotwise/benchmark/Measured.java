package lotwise.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lotwise.cells.Texts;

/**
 * One run of a whole process.
 *
 * @param megabytes its peak resident memory, where Linux tells it, else 0
 * @param answer its last line of JSON, or an empty object
 */
record Measured(double seconds, long megabytes, JsonObject answer, int exitCode) {
  static Measured run(String heap, List<String> command) {
    try {
      Path output = Files.createTempFile(Runs.WORK, "output", ".txt");
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .redirectOutput(output.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD);
      builder.environment().put("LOTWISE_JAVA_OPTS", heap.isEmpty() ? "" : "-Xmx" + heap);
      long start = System.nanoTime();
      Process process = builder.start();
      long kilobytes = 0;
      while (!process.waitFor(25, TimeUnit.MILLISECONDS)) {
        kilobytes = Math.max(kilobytes, peakKilobytes(process));
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      String last =
          Files.readAllLines(output).stream()
              .filter(line -> line.startsWith("{"))
              .reduce("{}", (earlier, later) -> later);
      Files.delete(output);
      return new Measured(
          seconds,
          kilobytes / 1024,
          JsonParser.parseString(last).getAsJsonObject(),
          process.exitValue());
    } catch (IOException | InterruptedException fault) {
      throw new IllegalStateException(fault);
    }
  }

  private static long peakKilobytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .max()
          .orElse(0);
    } catch (IOException goneOrNotLinux) {
      return 0;
    }
  }

  static Measured median(int runs, ToDoubleFunction<Measured> by, Supplier<Measured> run) {
    return Stream.generate(run)
        .limit(runs)
        .sorted(Comparator.comparingDouble(by))
        .toList()
        .get(runs / 2);
  }

  double figure(String name) {
    return answer.has(name) && !answer.get(name).isJsonNull()
        ? answer.get(name).getAsDouble()
        : Double.NaN;
  }

  double solveSeconds() {
    return answer.getAsJsonObject("seconds").get("solve").getAsDouble();
  }

  boolean is(String status) {
    return answer.has("status") && answer.get("status").getAsString().equals(status);
  }

  boolean isOptimal() {
    return is("optimal");
  }

  /** A process that gave no answer at all has crashed, which is not the same as finding no plan. */
  String plan() {
    if (answer.isEmpty()) {
      return "crashed with exit code " + exitCode;
    }
    return Double.isNaN(figure("total_cost"))
        ? "no plan"
        : "cost " + Texts.money(figure("total_cost")) + ", gap " + Texts.percent(figure("gap"));
  }
}
