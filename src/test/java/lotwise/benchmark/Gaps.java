package lotwise.benchmark;

import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import lotwise.cells.Texts;
import lotwise.model.Cores;

/** The parts that measure the proven gap when the time limit ends the search. */
final class Gaps {
  private Gaps() {}

  private static Path wholesaler(Wholesaler.Variant variant, int items) {
    return Runs.made(
        "wholesaler-" + variant + "-" + items + ".xlsx",
        file -> Wholesaler.write(variant, items, 52, 1, file));
  }

  private static void within(
      Scorecard card, String work, double gap, Measured run, long megabytes) {
    card.row(
        work,
        "gap " + Texts.percent(gap) + (megabytes == Long.MAX_VALUE ? "" : ", " + megabytes + " MB"),
        run.figure("gap") <= gap && run.megabytes() <= megabytes,
        "%s (%.0f s, %d MB)",
        run.plan(),
        run.seconds(),
        run.megabytes());
  }

  private static void within(Scorecard card, String work, double gap, Measured run) {
    within(card, work, gap, run, Long.MAX_VALUE);
  }

  static void wholesaler(Scorecard card) {
    Path plain = wholesaler(Wholesaler.Variant.PLAIN, 10_000);
    String name = Scorecard.name("wholesaler", 10_000, 52);
    // The first release proved 7.6% on such a workbook in a whole minute.
    within(card, name + ", time limit 10 s", 0.076, Runs.solve(plain, "", "--time-limit", "10"));
    within(card, name, 0.025, Runs.solve(plain, ""));
    within(
        card,
        Scorecard.name("wholesaler", 2000, 52) + " with a budget and a warehouse",
        0.025,
        Runs.solve(wholesaler(Wholesaler.Variant.LIMITS, 2000), ""));
    within(
        card,
        Scorecard.name("wholesaler", 2000, 52) + " with second sources",
        0.02,
        Runs.solve(wholesaler(Wholesaler.Variant.SOURCES, 2000), ""));
    within(
        card,
        Scorecard.name("wholesaler", 100_000, 52) + ", heap 4g",
        0.07,
        Runs.solve(wholesaler(Wholesaler.Variant.PLAIN, 100_000), "4g"),
        2048);
  }

  static void againstScip(Scorecard card) {
    againstScip(card, Workloads.Kind.BOTH, 2000, 52, 0.005);
    againstScip(card, Workloads.Kind.WAREHOUSE, 1000, 52, 0.01);
    againstScip(card, Workloads.Kind.LINE, 12, 30, 0.01);
    within(
        card,
        Scorecard.name("make-or-buy", 50, 12),
        0.02,
        Runs.solve(Runs.workbook(Workloads.Kind.MAKE_OR_BUY, 50, 12), ""));
  }

  /** SCIP uses one core, so its two forms run side by side. */
  private static void againstScip(
      Scorecard card, Workloads.Kind kind, int items, int periods, double gap) {
    Path file = Runs.workbook(kind, items, periods);
    within(card, Scorecard.name(kind.label(), items, periods), gap, Runs.solve(file, ""));
    List<String> forms = List.of("facility-location", "stock-balance");
    List<Measured> runs = Cores.map(forms.size(), at -> Runs.yardstick(forms.get(at), file));
    for (int at = 0; at < forms.size(); at++) {
      card.row(
          "the same as one " + forms.get(at) + " MILP on SCIP",
          "",
          true,
          "%s",
          runs.get(at).plan());
    }
  }
}
