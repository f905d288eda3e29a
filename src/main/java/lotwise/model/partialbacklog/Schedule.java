package lotwise.model.partialbacklog;

/**
 * The decisions for one item. Cycle i is short from starts[i], is replenished at times[i], and ends
 * where the next starts, or at the horizon.
 */
record Schedule(double[] starts, double[] times) {
  static final Schedule EMPTY = new Schedule(new double[0], new double[0]);

  int cycles() {
    return times.length;
  }

  double end(int cycle, double horizon) {
    return cycle + 1 < starts.length ? starts[cycle + 1] : horizon;
  }
}
