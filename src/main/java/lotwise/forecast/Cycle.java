package lotwise.forecast;

/**
 * A stretch of time after which demand may repeat itself.
 *
 * @param length in periods; a year of 52.18 weeks falls between two of them, and takes from both
 * @param reach how many neighbours to each side count as nearly the same time
 */
record Cycle(double length, int reach) {
  /** For each of so many periods, the sum of the values at the same time of all other cycles. */
  double[] elsewhere(double[] values, int periods) {
    double[] near = reach == 0 ? values : blurred(values);
    double[] sums = new double[periods];
    if (length == Math.rint(length)) {
      double[] byPhase = new double[(int) length];
      for (int period = 0; period < near.length; period++) {
        byPhase[period % byPhase.length] += near[period];
      }
      for (int period = 0; period < periods; period++) {
        sums[period] = byPhase[period % byPhase.length] - (period < near.length ? near[period] : 0);
      }
      return sums;
    }
    for (int cycles = 1; cycles * length < periods + 1; cycles++) {
      int lag = (int) (cycles * length);
      double beyond = cycles * length - lag;
      addShifted(sums, near, lag, 1 - beyond);
      addShifted(sums, near, lag + 1, beyond);
      addShifted(sums, near, -lag, 1 - beyond);
      addShifted(sums, near, -lag - 1, beyond);
    }
    return sums;
  }

  /** A triangular kernel. */
  private double[] blurred(double[] values) {
    double[] sums = new double[values.length];
    for (int lag = -reach; lag <= reach; lag++) {
      addShifted(sums, values, lag, 1 - Math.abs(lag) / (reach + 1.0));
    }
    return sums;
  }

  private static void addShifted(double[] sums, double[] values, int lag, double weight) {
    int end = Math.min(sums.length, values.length + lag);
    for (int period = Math.max(0, lag); period < end; period++) {
      sums[period] += weight * values[period - lag];
    }
  }
}
