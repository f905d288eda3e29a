package lotwise.benchmark;

import java.util.Locale;
import lotwise.cells.Texts;

/** Prints each figure beside its target, and remembers whether all have held. */
final class Scorecard {
  private final double load;
  private boolean allHeld = true;

  /** A load is the seconds that POI takes only to open the reference catalogue. */
  Scorecard(double load) {
    this.load = load;
  }

  double load() {
    return load;
  }

  boolean allHeld() {
    return allHeld;
  }

  void row(String work, String target, boolean holds, String format, Object... figures) {
    allHeld &= holds;
    System.out.printf(
        "| %s | %s | %s | %s |%n",
        work,
        target,
        String.format(Locale.ROOT, format, figures),
        !holds ? "**no**" : target.isEmpty() ? "" : "yes");
  }

  /** A row for a run that must end as it should within so many loads. */
  void inLoads(String work, String goal, int loads, Measured run, boolean endedWell) {
    row(
        work,
        goal + " in " + Texts.count(loads, "load"),
        endedWell && run.seconds() <= loads * load,
        "%.2f loads (%.2f s, %d MB)",
        run.seconds() / load,
        run.seconds(),
        run.megabytes());
  }

  static String name(String kind, int items, int periods) {
    return "`" + kind + "` " + Texts.amount(items) + " × " + Texts.amount(periods);
  }
}
