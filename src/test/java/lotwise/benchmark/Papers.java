package lotwise.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import lotwise.cells.Texts;
import lotwise.generated.Samples;
import lotwise.testing.Sheets;
import lotwise.testing.Solved;

/** The parts that compare our methods with those of the papers. */
final class Papers {
  private Papers() {}

  static void methods(Scorecard card) {
    against(
        card,
        Scorecard.name("joint", 100, 52),
        Runs.workbook(Workloads.Kind.JOINT, 100, 52),
        1000,
        1);
    against(
        card,
        "the reorder-point article's example",
        Path.of("samples", "reorder-point.xlsx"),
        100,
        1);
  }

  private static void against(Scorecard card, String work, Path file, int times, int paperRuns) {
    Measured ours =
        Measured.median(Runs.REPEATS, Measured::solveSeconds, () -> Runs.solve(file, ""));
    Measured paper =
        Measured.median(
            paperRuns, Measured::solveSeconds, () -> Runs.solve(file, "", "--method", "paper"));
    double paperSeconds = paper.isOptimal() ? paper.solveSeconds() : 60;
    card.row(
        work,
        "solved " + Texts.amount(times) + " times faster than by `paper`",
        ours.isOptimal() && paperSeconds >= times * ours.solveSeconds(),
        "%,.0f times (%.3f s against %.1f s; `paper`: %s)",
        paperSeconds / ours.solveSeconds(),
        ours.solveSeconds(),
        paperSeconds,
        paper.plan());
  }

  /** The experiment of the make-or-buy paper's Table 3. */
  static void warehouses() {
    System.out.printf(
        "%n| Warehouse | Genetic algorithm | Random search | `auto` | `auto`'s gap | `auto`'s"
            + " seconds |%n|---|---|---|---|---|---|%n");
    for (int size :
        new int[] {19_000, 17_000, 15_000, 13_000, 10_000, 7000, 5000, 3000, 1000, 100}) {
      try {
        Path file =
            Sheets.of(Samples.makeOrBuy(size).data()).save(Runs.WORK.resolve("warehouse.xlsx"));
        Measured paper = Runs.solve(file, "", "--method", "paper");
        List<String> random =
            Solved.read(Path.of(paper.answer().get("result").getAsString()))
                .get("EOQ comparison")
                .stream()
                .filter(row -> row.contains("Random search"))
                .findFirst()
                .orElseThrow();
        Measured auto = Runs.solve(file, "");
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
