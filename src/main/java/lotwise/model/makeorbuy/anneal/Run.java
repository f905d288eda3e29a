package lotwise.model.makeorbuy.anneal;

import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.problem.Slot;
import lotwise.model.makeorbuy.ways.Rates;
import lotwise.model.makeorbuy.ways.Way;

/**
 * A run of a fixed size whose start is still open. Its cost is least + weight × (start - best)².
 *
 * @param length the machine time that it takes, with its setup
 */
record Run(
    int item,
    Way way,
    double setup,
    double length,
    double earliest,
    double latest,
    double best,
    double weight,
    double least) {
  static Run of(Problem problem, int item, Rates rates, Way way) {
    Slot slot = rates.slot();
    double demand = slot.demand();
    double surplus = slot.surplusShare() * way.made();
    double earliest = Math.max(problem.sequenced() ? slot.setupTime() : 0, way.stock() / demand);
    double latest = (way.stock() + surplus) / demand;
    double rateSum = slot.holding() + slot.backorder() + 1e-9;
    // Space is paid on the stock after the run, unless what was bought is larger anyway.
    double perPeak = way.stock() < surplus / 2 ? rates.perPeak() : 0;
    double best =
        (way.stock()
                + (slot.holding() * surplus + perPeak * demand * slot.surplusShare()) / rateSum)
            / demand;
    double weight = rateSum * demand / (2 * slot.surplusShare());
    double near = Math.max(earliest, Math.min(latest, best));
    double least =
        rates.cost(way.startingAt(slot, 0, near)) - weight * (near - best) * (near - best);
    return new Run(
        item,
        way,
        slot.setupTime(),
        slot.setupTime() + way.made() / slot.rate(),
        earliest,
        latest,
        best,
        weight,
        least);
  }

  double costAt(double start) {
    return least + weight * (start - best) * (start - best);
  }

  /** The run that loses most by waiting, for the time that it takes, should go first. */
  double urgency() {
    return weight / length * (0.6 - best);
  }
}
