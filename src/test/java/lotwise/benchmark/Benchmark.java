package lotwise.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import lotwise.cells.Texts;
import lotwise.generated.Samples;
import lotwise.testing.Sheets;
import lotwise.testing.Solved;

/**
 * Measures the speed targets and prints them as Markdown. Arguments choose the parts to run. A
 * workbook that already lies in target/benchmark is used as it is.
 */
public final class Benchmark {
  static final Path WORK = Path.of("target", "benchmark");
  private static final int RUNS = 5;

  private double load;
  private boolean allHeld = true;

  private Benchmark() {}

  public static void main(String[] arguments) throws IOException {
    Files.createDirectories(WORK);
    Benchmark benchmark = new Benchmark();
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("catalogue", benchmark::catalogue);
    parts.put("models", benchmark::models);
    parts.put("small", benchmark::small);
    parts.put("papers", benchmark::papers);
    parts.put("gaps", benchmark::gaps);
    parts.put("growth", benchmark::growth);
    parts.put("warehouses", benchmark::warehouses);
    if (!parts.keySet().containsAll(List.of(arguments))) {
      System.err.println("The parts are: " + String.join(", ", parts.keySet()));
      System.exit(2);
    }
    Path joint = workbook(Workloads.Kind.JOINT, 10_000, 52);
    Measured load =
        Measured.median(RUNS, run -> run.figure("seconds"), () -> yardstick("load", joint));
    benchmark.load = load.figure("seconds");
    System.out.printf(
        Locale.ROOT,
        "One load is %.2f s and %d MB, on %d cores with Java %s.%n%n| Work | Target | Measured |"
            + " Holds |%n|---|---|---|---|%n",
        benchmark.load,
        load.megabytes(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("java.version"));
    parts.forEach(
        (name, part) -> {
          if (arguments.length == 0 || List.of(arguments).contains(name)) {
            part.run();
          }
        });
    System.exit(benchmark.allHeld ? 0 : 1);
  }

  private static Path workbook(Workloads.Kind kind, int items, int periods) {
    Path file = WORK.resolve(kind.label() + "-" + items + "x" + periods + ".xlsx");
    try {
      return Files.exists(file) ? file : Workloads.write(kind, items, periods, 1, file);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private static Measured yardstick(String program, Path file) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Measured.run(
        "",
        List.of(
            java,
            "-Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider",
            "-cp",
            System.getProperty("java.class.path"),
            Yardsticks.class.getName(),
            program,
            file.toString()));
  }

  private static Measured solve(Path file, String heap, String... options) {
    return Measured.run(
        heap,
        Stream.concat(
                Stream.of(
                    "./lotwise",
                    "solve",
                    file.toString(),
                    "--json",
                    "--out",
                    WORK.resolve("results").toString()),
                Stream.of(options))
            .toList());
  }

  private static Measured timed(Path file, String heap, int runs) {
    return Measured.median(runs, Measured::seconds, () -> solve(file, heap));
  }

  private void row(String work, String target, boolean holds, String format, Object... figures) {
    allHeld &= holds;
    System.out.printf(
        "| %s | %s | %s | %s |%n",
        work,
        target,
        String.format(Locale.ROOT, format, figures),
        target.isEmpty() ? "" : holds ? "yes" : "**no**");
  }

  private static String name(Workloads.Kind kind, int items, int periods) {
    return "`" + kind.label() + "` " + Texts.amount(items) + " × " + Texts.amount(periods);
  }

  private Measured inLoads(Workloads.Kind kind, int items, int periods, String heap, int loads) {
    Measured run = timed(workbook(kind, items, periods), heap, RUNS);
    row(
        name(kind, items, periods),
        "optimal in " + Texts.count(loads, "load") + (heap.isEmpty() ? "" : ", heap " + heap),
        run.isOptimal() && run.seconds() <= loads * load,
        "%.2f loads (%.2f s, %d MB), %s",
        run.seconds() / load,
        run.seconds(),
        run.megabytes(),
        run.plan());
    return run;
  }

  private void catalogue() {
    double tenThousand = inLoads(Workloads.Kind.JOINT, 10_000, 52, "512m", 1).seconds();
    inLoads(Workloads.Kind.ITEMS, 10_000, 52, "512m", 1);
    Measured run = timed(workbook(Workloads.Kind.JOINT, 100_000, 52), "2g", 3);
    row(
        name(Workloads.Kind.JOINT, 100_000, 52),
        "optimal in 11 times the time of 10,000, heap 2g",
        run.isOptimal() && run.seconds() <= 11 * tenThousand,
        "%.1f times (%.1f s, %d MB)",
        run.seconds() / tenThousand,
        run.seconds(),
        run.megabytes());
  }

  private void models() {
    inLoads(Workloads.Kind.REORDER_POINT, 1000, 104, "", 2);
    inLoads(Workloads.Kind.EOQ, 50_000, 12, "", 2);
    inLoads(Workloads.Kind.PARTIAL_BACKLOG, 1000, 12, "", 2);
  }

  private void small() {
    Measured bare =
        Measured.median(
            9, Measured::seconds, () -> yardstick("one-cell", WORK.resolve("one-cell.xlsx")));
    Measured sample = timed(Path.of("samples", "stationery.xlsx"), "", 9);
    row(
        "`samples/stationery.xlsx`",
        "1.5 times a one-cell POI program",
        sample.seconds() <= 1.5 * bare.seconds(),
        "%.2f times (%.2f s against %.2f s)",
        sample.seconds() / bare.seconds(),
        sample.seconds(),
        bare.seconds());
    Measured pass =
        Measured.median(
            3,
            Measured::seconds,
            () ->
                Measured.run(
                    "",
                    List.of(
                        "./lotwise",
                        "run",
                        smallWorkbooks().toString(),
                        "--json",
                        "--settle",
                        "0")));
    row(
        "a folder of 500 workbooks, 20 × 12 each",
        "20 a second, or 5 loads",
        pass.isOptimal() && pass.seconds() <= Math.max(25, 5 * load),
        "%.0f a second (%.1f s, %d MB)",
        500 / pass.seconds(),
        pass.seconds(),
        pass.megabytes());
  }

  private static Path smallWorkbooks() {
    try {
      Path folder = Files.createTempDirectory(WORK, "folder");
      for (int seed = 0; seed < 500; seed++) {
        Workloads.write(
            Workloads.Kind.values()[seed % 3], 20, 12, seed, folder.resolve(seed + ".xlsx"));
      }
      return folder;
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private void papers() {
    againstPaper(
        name(Workloads.Kind.JOINT, 100, 52), workbook(Workloads.Kind.JOINT, 100, 52), 1000, 1);
    againstPaper(
        "the reorder-point article's example", Path.of("samples", "reorder-point.xlsx"), 100, 3);
  }

  private void againstPaper(String work, Path file, int times, int paperRuns) {
    Measured ours = Measured.median(RUNS, Measured::solveSeconds, () -> solve(file, ""));
    Measured paper =
        Measured.median(
            paperRuns, Measured::solveSeconds, () -> solve(file, "", "--method", "paper"));
    double paperSeconds = paper.isOptimal() ? paper.solveSeconds() : 60;
    row(
        work,
        "solved " + Texts.amount(times) + " times faster than by `paper`",
        ours.isOptimal() && paperSeconds >= times * ours.solveSeconds(),
        "%,.0f times (%.3f s against %.1f s; `paper`: %s)",
        paperSeconds / ours.solveSeconds(),
        ours.solveSeconds(),
        paperSeconds,
        paper.plan());
  }

  private void gaps() {
    withinGap(Workloads.Kind.BOTH, 2000, 52, 0.005);
    withinGap(Workloads.Kind.WAREHOUSE, 1000, 52, 0.01);
    withinGap(Workloads.Kind.MAKE_OR_BUY, 50, 12, 0.02);
  }

  private void withinGap(Workloads.Kind kind, int items, int periods, double gap) {
    Path file = workbook(kind, items, periods);
    Measured run = solve(file, "");
    row(
        name(kind, items, periods),
        "gap " + Texts.percent(gap) + " in 60 s",
        run.figure("gap") <= gap,
        "%s (%.0f s, %d MB)",
        run.plan(),
        run.seconds(),
        run.megabytes());
    for (String form :
        kind == Workloads.Kind.MAKE_OR_BUY
            ? List.<String>of()
            : List.of("facility-location", "stock-balance")) {
      row(
          "the same as one " + form + " MILP on SCIP, 60 s",
          "",
          true,
          "%s",
          yardstick(form, file).plan());
    }
  }

  private void growth() {
    for (int[] size : new int[][] {{1000, 52}, {30_000, 52}, {1000, 208}, {1000, 832}}) {
      Measured run = timed(workbook(Workloads.Kind.ITEMS, size[0], size[1]), "2g", 3);
      row(
          name(Workloads.Kind.ITEMS, size[0], size[1]),
          "",
          run.isOptimal(),
          "%.1f s, of which solving %.1f s (%d MB)",
          run.seconds(),
          run.solveSeconds(),
          run.megabytes());
    }
  }

  /** The experiment of the make-or-buy paper's Table 3. */
  private void warehouses() {
    System.out.printf(
        "%n| Warehouse | Genetic algorithm | Random search | `auto` | `auto`'s gap | `auto`'s"
            + " seconds |%n|---|---|---|---|---|---|%n");
    for (int size :
        new int[] {19_000, 17_000, 15_000, 13_000, 10_000, 7000, 5000, 3000, 1000, 100}) {
      try {
        Path file = Sheets.of(Samples.makeOrBuy(size).data()).save(WORK.resolve("warehouse.xlsx"));
        Measured paper = solve(file, "", "--method", "paper");
        List<String> random =
            Solved.read(Path.of(paper.answer().get("result").getAsString()))
                .get("EOQ comparison")
                .stream()
                .filter(row -> row.contains("Random search"))
                .findFirst()
                .orElseThrow();
        Measured auto = solve(file, "");
        System.out.printf(
            Locale.ROOT,
            "| %,d | %,.0f%s | %,.0f%s | %,.0f | %s | %.1f |%n",
            size,
            paper.figure("total_cost"),
            Double.isNaN(paper.figure("gap")) ? " (over the limit)" : "",
            Double.parseDouble(random.get(1)),
            random.contains("yes") ? "" : " (over the limit)",
            auto.figure("total_cost"),
            Texts.percent(auto.figure("gap")),
            auto.solveSeconds());
      } catch (IOException fault) {
        throw new UncheckedIOException(fault);
      }
    }
  }
}
