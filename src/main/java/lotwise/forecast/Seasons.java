package lotwise.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Seasonal factors for each series, learnt in tiers: all series together, then each group, then
 * each series alone. A tier explains what the ones before it left, and is trusted only as far as
 * its pattern has repeated.
 *
 * <p>A past period's factor comes from the other years, as a future one's must. So the errors that
 * the forecaster learns from include those of the season.
 */
final class Seasons {
  /** So many series that agree can show a season that has been seen only once. */
  private static final int CROWD = 8;

  /** A slow season is averaged over this share of a year to each side. */
  private static final double SLOW = 1 / 13.0;

  /** No factor falls below this, so that a sale in a dead season is no infinite surprise. */
  private static final double LEAST = 0.02;

  /** After so many years, weekdays and leap days are back where they were. */
  private static final int MOST_YEARS = 28;

  private final History history;
  private final double[][] factors;
  private final double[][] levels;
  private final double[] weights;
  private final int[] firstSales;

  private Seasons(History history, int ahead) {
    this.history = history;
    factors = new double[history.series()][history.periods() + ahead];
    levels = new double[history.series()][history.periods()];
    firstSales = IntStream.range(0, history.series()).map(history::firstSale).toArray();
    weights = IntStream.range(0, history.series()).mapToDouble(this::weight).toArray();
    Arrays.stream(factors).forEach(row -> Arrays.fill(row, 1));
  }

  /**
   * The factors by series and period, for the history and so many periods from the end of its gap.
   */
  static double[][] of(History history, int ahead) {
    double gap = history.gap() % (MOST_YEARS * history.year());
    Seasons seasons = new Seasons(history, ahead + (int) Math.ceil(Math.max(0, gap)) + 1);
    seasons.learn();
    for (int series = 0; gap != 0 && series < history.series(); series++) {
      double[] known = seasons.factors[series].clone();
      for (int period = history.periods(); period < history.periods() + ahead; period++) {
        int before = (int) Math.max(0, period + gap);
        double share = Math.max(0, period + gap - before);
        seasons.factors[series][period] = (1 - share) * known[before] + share * known[before + 1];
      }
    }
    return seasons.factors;
  }

  private void learn() {
    int[][] all = {IntStream.range(0, history.series()).toArray()};
    int[][] groups = history.members();
    int[][] each = Arrays.stream(all[0]).mapToObj(one -> new int[] {one}).toArray(int[][]::new);
    if (history.week() > 1) {
      findLevels(history.week() * 4);
      for (int[][] tier : List.of(all, groups, each)) {
        apply(tier, new Cycle(history.week(), 0), false);
      }
    }
    int year = (int) Math.round(history.year());
    if (year < 2 || history.periods() < year) {
      return;
    }
    Cycle sharp = new Cycle(history.year(), history.week() / 2);
    Cycle slow = new Cycle(history.year(), (int) Math.round(history.year() * SLOW));
    boolean crowd = Arrays.stream(weights).filter(weight -> weight > 0).count() >= CROWD;
    // A series that is younger than a year has a true level only once the season is known.
    double[][] weekdays = Arrays.stream(factors).map(double[]::clone).toArray(double[][]::new);
    findLevels(year);
    apply(all, sharp, crowd);
    findLevels(year);
    Arrays.setAll(factors, series -> weekdays[series]);
    apply(all, sharp, crowd);
    for (int[][] tier : List.of(groups, each)) {
      apply(tier, slow, false);
      apply(tier, sharp, false);
    }
  }

  /** Mean over variance, which makes every series' noise that of a count. Steps show the noise. */
  private double weight(int series) {
    double[] sales = history.sales()[series];
    double total = 0;
    double steps = 0;
    for (int period = firstSales[series] + 1; period < sales.length; period++) {
      double step = sales[period] - sales[period - 1];
      if (!Double.isNaN(step)) {
        total += (sales[period] + sales[period - 1]) / 2;
        // A tenth of the sales as further noise keeps a flat series from outweighing all others.
        steps += step * step / 2 + sales[period] * sales[period] / 100;
      }
    }
    return steps > 0 ? total / steps : 0;
  }

  /** Each period's level is the mean, without the season, of the window around it. */
  private void findLevels(int window) {
    int periods = history.periods();
    double[] sold = new double[periods + 1];
    double[] exposure = new double[periods + 1];
    for (int series = 0; series < levels.length; series++) {
      int first = firstSales[series];
      for (int period = 0; period < periods; period++) {
        double sales = history.sales()[series][period];
        boolean counts = period >= first && !Double.isNaN(sales);
        sold[period + 1] = sold[period] + (counts ? sales : 0);
        exposure[period + 1] = exposure[period] + (counts ? factors[series][period] : 0);
      }
      // The first sale is left out: it is above 0 by definition.
      for (int period = first + 1; period < periods; period++) {
        int from = Math.max(first, Math.min(period - window / 2, periods - window));
        int to = Math.min(periods, from + window);
        levels[series][period] =
            Double.isNaN(history.sales()[series][period])
                ? 0
                : (sold[to] - sold[from]) / (exposure[to] - exposure[from]);
      }
    }
  }

  private void apply(int[][] tier, Cycle cycle, boolean crowd) {
    List<Repeats> units = Arrays.stream(tier).map(unit -> repeats(unit, cycle)).toList();
    double shared = Repeats.sharedSignal(units);
    for (int at = 0; at < tier.length; at++) {
      double[] change = crowd ? units.get(at).factorsOfCrowd() : units.get(at).factors(shared);
      for (int series : tier[at]) {
        for (int period = 0; period < change.length; period++) {
          factors[series][period] = Math.max(LEAST, factors[series][period] * change[period]);
        }
      }
    }
  }

  private Repeats repeats(int[] unit, Cycle cycle) {
    double[] actual = new double[history.periods()];
    double[] expected = new double[history.periods()];
    for (int series : unit) {
      for (int period = 0; period < actual.length; period++) {
        if (levels[series][period] > 0) {
          actual[period] += weights[series] * history.sales()[series][period];
          expected[period] += weights[series] * levels[series][period] * factors[series][period];
        }
      }
    }
    return new Repeats(actual, expected, cycle, factors[unit[0]].length);
  }
}
