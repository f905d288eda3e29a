package lotwise.model.makeorbuy.problem;

/** The decisions, by item and period. */
public record Plan(Lot[][] lots) {
  /**
   * What is bought at a period's start, and what is made in its one run.
   *
   * @param machine -1 without a run
   * @param backlog what is owed when the run starts
   */
  public record Lot(double bought, double made, int machine, double backlog) {}
}
