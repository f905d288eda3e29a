package lotwise.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The parts that measure the time to a finished result. */
final class Times {
  private static final int SHORT_REPEATS = 9;
  private static final int SMALL_WORKBOOKS = 500;

  private Times() {}

  private static Measured optimalIn(
      Scorecard card, int loads, Workloads.Kind kind, int items, int periods, String heap) {
    Measured run = Runs.timed(Runs.workbook(kind, items, periods), heap);
    card.inLoads(
        Scorecard.name(kind.label(), items, periods) + (heap.isEmpty() ? "" : ", heap " + heap),
        "optimal",
        loads,
        run,
        run.isOptimal());
    return run;
  }

  static void catalogue(Scorecard card) {
    double tenThousand = optimalIn(card, 1, Workloads.Kind.JOINT, 10_000, 52, "512m").seconds();
    optimalIn(card, 1, Workloads.Kind.ITEMS, 10_000, 52, "512m");
    Measured run = Runs.solve(Runs.workbook(Workloads.Kind.JOINT, 100_000, 52), "2g");
    card.row(
        Scorecard.name("joint", 100_000, 52) + ", heap 2g",
        "optimal in 11 times the time of 10,000",
        run.isOptimal() && run.seconds() <= 11 * tenThousand,
        "%.1f times (%.1f s, %d MB)",
        run.seconds() / tenThousand,
        run.seconds(),
        run.megabytes());
  }

  /** No single cell may take the catalogue off its quick path. */
  static void terms(Scorecard card) {
    double plain = Runs.timed(Runs.workbook(Workloads.Kind.JOINT, 10_000, 52), "").seconds();
    for (OneTerm term : OneTerm.ALL) {
      Path file =
          Runs.made(
              "term-" + OneTerm.ALL.indexOf(term) + ".xlsx",
              path -> Workloads.write(Workloads.Kind.JOINT, 10_000, 52, 1, term, path));
      Measured run = Runs.solve(file, "");
      card.row(
          "`joint` with " + term.name(),
          "optimal in twice the time without",
          run.isOptimal() && run.seconds() <= 2 * plain,
          "%.2f times (%.1f s)",
          run.seconds() / plain,
          run.seconds());
    }
  }

  static void models(Scorecard card) {
    optimalIn(card, 2, Workloads.Kind.REORDER_POINT, 1000, 104, "");
    optimalIn(card, 2, Workloads.Kind.EOQ, 50_000, 12, "");
    optimalIn(card, 2, Workloads.Kind.PARTIAL_BACKLOG, 1000, 12, "");
  }

  static void history(Scorecard card) {
    long[] sold = new long[1];
    Path lines =
        Runs.made("sales-lines", folder -> sold[0] = SalesLines.write(folder, 1_000_000, 10_000));
    Measured read =
        Measured.median(
            Runs.REPEATS, Measured::seconds, () -> Runs.lotwise("1g", "check", lines.toString()));
    boolean whole =
        read.is("valid")
            && read.answer().getAsJsonObject("read").get("history").getAsLong() == sold[0];
    card.inLoads(
        "a million sales lines in a CSV file, heap 1g",
        "read",
        2,
        read,
        whole && read.megabytes() <= 1024);
    String work = Scorecard.name("replenishment", 10_000, 104);
    Measured plain =
        Runs.solve(Runs.made("history.xlsx", file -> SalesHistory.write(10_000, 104, file)), "");
    card.inLoads(work + ", no backtest", "planned", 4, plain, plain.is("planned"));
    Measured tested =
        Runs.solve(
            Runs.made(
                "backtest.xlsx",
                file -> SalesHistory.write(10_000, 104, file, SalesHistory.Extra.BACKTEST)),
            "");
    card.row(
        work + " with its backtest",
        "planned in 60 s",
        tested.is("planned")
            && !tested.answer().get("backtest").isJsonNull()
            && tested.seconds() <= 60,
        "%.1f s (%d MB)",
        tested.seconds(),
        tested.megabytes());
  }

  static void small(Scorecard card) {
    Measured bare =
        Measured.median(
            SHORT_REPEATS,
            Measured::seconds,
            () -> Runs.yardstick("one-cell", Runs.WORK.resolve("one-cell.xlsx")));
    Measured sample =
        Measured.median(
            SHORT_REPEATS,
            Measured::seconds,
            () -> Runs.solve(Path.of("samples", "stationery.xlsx"), ""));
    card.row(
        "`samples/stationery.xlsx`",
        "1.5 times a one-cell POI program",
        sample.isOptimal() && sample.seconds() <= 1.5 * bare.seconds(),
        "%.2f times (%.2f s against %.2f s)",
        sample.seconds() / bare.seconds(),
        sample.seconds(),
        bare.seconds());
    Measured store =
        Measured.median(
            Runs.REPEATS,
            Measured::solveSeconds,
            () -> Runs.solve(Path.of("samples", "hardware-store.xlsx"), ""));
    card.row(
        "`samples/hardware-store.xlsx`",
        "optimal after 0.5 s of solving",
        store.isOptimal() && store.solveSeconds() <= 0.5,
        "%.2f s",
        store.solveSeconds());
    Path folder = Runs.made("folder-" + System.currentTimeMillis(), Times::writeSmallWorkbooks);
    Measured pass = Runs.lotwise("", "run", folder.toString(), "--settle", "0");
    card.row(
        "a folder of 500 workbooks, 20 × 12 each",
        "20 a second, or 5 loads",
        pass.isOptimal() && pass.seconds() <= Math.max(SMALL_WORKBOOKS / 20.0, 5 * card.load()),
        "%.0f a second (%.1f s, %d MB)",
        SMALL_WORKBOOKS / pass.seconds(),
        pass.seconds(),
        pass.megabytes());
  }

  private static void writeSmallWorkbooks(Path folder) throws IOException {
    List<Workloads.Kind> kinds =
        List.of(Workloads.Kind.JOINT, Workloads.Kind.ITEMS, Workloads.Kind.BOTH);
    Files.createDirectories(folder);
    for (int seed = 0; seed < SMALL_WORKBOOKS; seed++) {
      Workloads.write(kinds.get(seed % kinds.size()), 20, 12, seed, folder.resolve(seed + ".xlsx"));
    }
  }

  static void growth(Scorecard card) {
    for (int[] size : new int[][] {{1000, 52}, {30_000, 52}, {1000, 208}, {1000, 832}}) {
      Measured run = Runs.solve(Runs.workbook(Workloads.Kind.ITEMS, size[0], size[1]), "2g");
      card.row(
          Scorecard.name("items", size[0], size[1]),
          "",
          run.isOptimal(),
          "%.1f s, of which solving %.1f s (%d MB)",
          run.seconds(),
          run.solveSeconds(),
          run.megabytes());
    }
  }
}
