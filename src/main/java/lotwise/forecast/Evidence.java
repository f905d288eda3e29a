package lotwise.forecast;

/** A history with its seasons, from which questions about any series at any time are put. */
final class Evidence {
  private final History history;
  private final double[][] seasons;
  private final Totals[] own;
  private final Totals[] groups;
  private final boolean[] whole;

  /** Running sums of sales, and of the seasonal factors of the periods that are known. */
  record Totals(double[] sold, double[] exposure) {
    static Totals empty(int periods) {
      return new Totals(new double[periods + 1], new double[periods + 1]);
    }

    double sold(int from, int to) {
      return sold[Math.max(0, to)] - sold[Math.max(0, from)];
    }

    double exposure(int from, int to) {
      return exposure[Math.max(0, to)] - exposure[Math.max(0, from)];
    }

    /** The mean without the season, or the fallback if none of these periods is known. */
    double level(int from, int to, double fallback) {
      return exposure(from, to) > 1e-9 ? sold(from, to) / exposure(from, to) : fallback;
    }

    private void add(double[] sales, double[] season) {
      double soldSoFar = 0;
      double exposureSoFar = 0;
      for (int period = 0; period < sales.length; period++) {
        if (!Double.isNaN(sales[period])) {
          soldSoFar += sales[period];
          exposureSoFar += season[period];
        }
        sold[period + 1] += soldSoFar;
        exposure[period + 1] += exposureSoFar;
      }
    }
  }

  Evidence(History history, int ahead) {
    this.history = history;
    seasons = Seasons.of(history, ahead);
    own = new Totals[history.series()];
    whole = new boolean[history.series()];
    for (int series = 0; series < own.length; series++) {
      own[series] = Totals.empty(history.periods());
      own[series].add(history.sales()[series], seasons[series]);
      whole[series] = history.isWhole(series);
    }
    groups = own.clone();
    for (int[] members : history.members()) {
      Totals group = Totals.empty(history.periods());
      for (int series : members) {
        group.add(history.sales()[series], seasons[series]);
        groups[series] = group;
      }
    }
  }

  History history() {
    return history;
  }

  double[] season(int series) {
    return seasons[series];
  }

  /** The sum of the seasonal factors of so many periods. */
  double exposure(int series, int from, int span) {
    double sum = 0;
    for (int period = from; period < from + span; period++) {
      sum += seasons[series][period];
    }
    return sum;
  }

  Totals own(int series) {
    return own[series];
  }

  /** The series' group, or the series itself if it has none. */
  Totals group(int series) {
    return groups[series];
  }

  boolean isWhole(int series) {
    return whole[series];
  }

  /** The smoothers before a period. */
  Smoothers smoothed(int series, int now) {
    Smoothers smoothers = Smoothers.empty(history.year());
    for (int period = 0; period < now; period++) {
      smoothers.add(history.sales()[series][period], seasons[series][period]);
    }
    return smoothers;
  }
}
