package lotwise.model.partialbacklog;

import java.util.Arrays;

/** Demand that runs evenly within each period. */
record StepDemand(double[] rates, double[] totals, double[] moments) implements Demand {
  static StepDemand of(double[] rates) {
    double[] totals = new double[rates.length + 1];
    double[] moments = new double[rates.length + 1];
    for (int period = 0; period < rates.length; period++) {
      totals[period + 1] = totals[period] + rates[period];
      moments[period + 1] = moments[period] + rates[period] * (period + 0.5);
    }
    return new StepDemand(rates, totals, moments);
  }

  @Override
  public double total(double time) {
    int period = (int) time;
    return period >= rates.length
        ? totals[rates.length]
        : totals[period] + rates[period] * (time - period);
  }

  @Override
  public double moment(double time) {
    int period = (int) time;
    return period >= rates.length
        ? moments[rates.length]
        : moments[period] + rates[period] * (time - period) * (time + period) / 2;
  }

  @Override
  public double highestRate(double horizon) {
    return Arrays.stream(rates).max().orElse(0);
  }

  @Override
  public double steepestSlope(double horizon) {
    return 0;
  }

  @Override
  public boolean jumps() {
    return true;
  }
}
