package lotwise.model.makeorbuy.ways;

import lotwise.model.makeorbuy.problem.Slot;

/**
 * One way to meet a period's demand, as the solvers see it: the stock after buying, a run, and the
 * backlog at the end add up to the demand.
 *
 * @param machine -1 without a run
 * @param backlog what is owed when the run starts
 */
public record Way(double stock, double made, int machine, double backlog, double endShort) {
  public static Way idle(Slot slot) {
    return new Way(slot.opening(), 0, -1, 0, 0);
  }

  /**
   * Clears the noise of a solver from these amounts, so that no order or run is for next to
   * nothing.
   */
  public static Way cleaned(
      Slot slot, double rawStock, int machine, double backlog, double rawShort) {
    double noise = 1e-7 * slot.demand();
    double stock =
        rawStock < slot.opening() + noise ? slot.opening() : Math.min(slot.demand(), rawStock);
    double endShort = rawShort < noise ? 0 : Math.min(slot.demand() - stock, rawShort);
    double made = slot.demand() - stock - endShort;
    if (machine >= 0 && made > 3 * noise) {
      return new Way(
          stock,
          made,
          machine,
          Math.max(0, Math.min(backlog, slot.surplusShare() * made)),
          endShort);
    }
    return new Way(
        endShort > 0 && stock == slot.opening() && made <= 3 * noise
            ? stock
            : slot.demand() - endShort,
        0,
        -1,
        0,
        endShort > 0 && stock == slot.opening() && made <= 3 * noise
            ? slot.demand() - stock
            : endShort);
  }

  public boolean runs() {
    return machine >= 0;
  }

  public boolean buys(Slot slot) {
    return stock > slot.opening();
  }

  public double start(Slot slot) {
    return (stock + backlog) / slot.demand();
  }

  public double end(Slot slot) {
    return start(slot) + made / slot.rate();
  }

  public double stockAfterRun(Slot slot) {
    return runs() ? Math.max(0, slot.surplusShare() * made - backlog) : 0;
  }

  public double peak(Slot slot) {
    return Math.max(stock, stockAfterRun(slot));
  }

  public Way on(int otherMachine) {
    return new Way(stock, made, otherMachine, backlog, endShort);
  }

  public Way startingAt(Slot slot, int otherMachine, double start) {
    return new Way(
        stock,
        made,
        otherMachine,
        Math.max(0, Math.min(slot.surplusShare() * made, start * slot.demand() - stock)),
        endShort);
  }
}
