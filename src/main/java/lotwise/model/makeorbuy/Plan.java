package lotwise.model.makeorbuy;

import lotwise.model.Amounts;

/** The decisions, by item and period. */
record Plan(Lot[][] lots) {
  /**
   * What is bought at a period's start, and what is made in its one run.
   *
   * @param machine -1 without a run
   * @param backlog what is owed when the run starts
   */
  record Lot(double bought, double made, int machine, double backlog) {}

  /**
   * The plan that meets each period in these ways, buying whatever the period before left owing.
   */
  static Plan of(Problem problem, Way[][] ways) {
    Lot[][] lots = new Lot[problem.items()][problem.periods()];
    for (int item = 0; item < lots.length; item++) {
      for (int period = 0; period < problem.periods(); period++) {
        Slot slot = problem.slot(item, period);
        Way way = ways[item][period];
        double owed = period > 0 ? ways[item][period - 1].endShort() : slot.owed();
        lots[item][period] =
            new Lot(
                Amounts.tidy(way.stock() - slot.opening() + owed),
                Amounts.tidy(way.made()),
                way.machine(),
                way.backlog());
      }
    }
    return new Plan(lots);
  }
}
