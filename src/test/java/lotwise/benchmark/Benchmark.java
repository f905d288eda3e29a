package lotwise.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Measures the speed targets and prints them as Markdown. Arguments choose the parts to run. It
 * writes every workbook itself, anew in each run.
 */
public final class Benchmark {
  private Benchmark() {}

  public static void main(String[] arguments) throws IOException {
    Map<String, Consumer<Scorecard>> parts = new LinkedHashMap<>();
    parts.put("wholesaler", Gaps::wholesaler);
    parts.put("history", Times::history);
    parts.put("catalogue", Times::catalogue);
    parts.put("terms", Times::terms);
    parts.put("models", Times::models);
    parts.put("small", Times::small);
    parts.put("growth", Times::growth);
    parts.put("gaps", Gaps::againstScip);
    parts.put("papers", Papers::methods);
    parts.put("warehouses", card -> Papers.warehouses());
    if (!parts.keySet().containsAll(List.of(arguments))) {
      System.err.println("The parts are: " + String.join(", ", parts.keySet()));
      System.exit(2);
    }
    Files.createDirectories(Runs.WORK);
    Path joint = Runs.workbook(Workloads.Kind.JOINT, 10_000, 52);
    Measured load =
        Measured.median(
            Runs.REPEATS, run -> run.figure("seconds"), () -> Runs.yardstick("load", joint));
    System.out.printf(
        Locale.ROOT,
        "One load is %.2f s and %d MB, on %d cores with Java %s.%n%n| Work | Target | Measured |"
            + " Holds |%n|---|---|---|---|%n",
        load.figure("seconds"),
        load.megabytes(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("java.version"));
    Scorecard card = new Scorecard(load.figure("seconds"));
    parts.forEach(
        (name, part) -> {
          if (arguments.length == 0 || List.of(arguments).contains(name)) {
            part.accept(card);
          }
        });
    System.exit(card.allHeld() ? 0 : 1);
  }
}
