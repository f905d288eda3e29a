package lotwise.model.makeorbuy.lagrange;

import java.util.Arrays;

/**
 * The price of machine time in one period. With a timetable it differs by the part of the period,
 * which is what lets the bound see that runs cannot all start at their best moment.
 *
 * @param prices by machine and part
 */
record TimePrices(double[][] prices, double[][] running) {
  static TimePrices of(double[][] prices) {
    double[][] running = new double[prices.length][];
    for (int machine = 0; machine < prices.length; machine++) {
      running[machine] = new double[prices[machine].length + 1];
      for (int part = 0; part < prices[machine].length; part++) {
        running[machine][part + 1] =
            running[machine][part] + prices[machine][part] / prices[machine].length;
      }
    }
    return new TimePrices(prices, running);
  }

  /** What the machine's time costs from the period's start to this moment. */
  double upTo(int machine, double time) {
    int parts = prices[machine].length;
    int part = time <= 0 ? 0 : Math.min(parts - 1, (int) (time * parts));
    return upTo(machine, part, time);
  }

  /** The same, along the straight line of one part. */
  double upTo(int machine, int part, double time) {
    return running[machine][part]
        + prices[machine][part] * (time - (double) part / prices[machine].length);
  }

  double total() {
    return Arrays.stream(running).mapToDouble(sums -> sums[sums.length - 1]).sum();
  }
}
