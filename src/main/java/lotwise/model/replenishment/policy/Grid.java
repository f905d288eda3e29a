package lotwise.model.replenishment.policy;

import lotwise.forecast.Distribution;

/** Evenly spaced stock positions, on which costs are tabulated. */
record Grid(double lowest, double step, int size) {
  /** Finer grids did not lower the cost in replays. */
  private static final int STEPS = 64;

  /** With whole units, the positions are whole too. */
  static Grid between(double low, double high, boolean whole) {
    double step = Math.max(high - low, Double.MIN_NORMAL * 1e200) / STEPS;
    step = whole ? Math.ceil(step) : step;
    double lowest = step * Math.floor(low / step);
    return new Grid(lowest, step, Math.max(2, (int) Math.ceil((high - lowest) / step) + 1));
  }

  double at(int index) {
    return lowest + index * step;
  }

  double highest() {
    return at(size - 1);
  }

  /** A table's value at any position: level below the grid, and a straight line above it. */
  double read(double[] table, double position) {
    double place = Math.max(0, (position - lowest) / step);
    int below = (int) Math.min(size - 2, place);
    return table[below] + (place - below) * (table[below + 1] - table[below]);
  }

  /** The chance of a fall by so many steps. An outcome between two is shared, to keep the mean. */
  double[] falls(Distribution demand) {
    double[] chances =
        new double[(int) Math.min(size, demand.outcome(demand.size() - 1) / step) + 2];
    for (int at = 0; at < demand.size(); at++) {
      double steps = Math.min(size, demand.outcome(at) / step);
      int whole = (int) steps;
      chances[whole] += demand.chance(at) * (1 - (steps - whole));
      chances[whole + 1] += demand.chance(at) * (steps - whole);
    }
    return chances;
  }

  /** The table's expected value after the demand, from each position. */
  double[] expected(double[] table, Distribution demand) {
    double[] falls = falls(demand);
    double[] expected = new double[size];
    // Measured from the lowest position, a fall through the floor adds nothing.
    for (int fall = 0; fall < falls.length; fall++) {
      double chance = falls[fall];
      for (int index = fall + 1; chance > 0 && index < size; index++) {
        expected[index] += chance * (table[index - fall] - table[0]);
      }
    }
    for (int index = 0; index < size; index++) {
      expected[index] += table[0];
    }
    return expected;
  }
}
