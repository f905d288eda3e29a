package lotwise.forecast;

import java.util.Arrays;

/**
 * What was sold.
 *
 * @param sales by series and period: 0 or more, or NaN where the period says nothing about demand
 * @param groups each series' group, counted from 0, or {@link #NO_GROUP}
 * @param year the periods in a year, which need not be a whole number
 * @param week the periods in a week if they are days, and else 1
 * @param gap the periods between its end and the start of the forecast, from -1 on
 */
public record History(double[][] sales, int[] groups, double year, int week, double gap) {
  public static final int NO_GROUP = -1;

  public int series() {
    return sales.length;
  }

  public int periods() {
    return sales.length == 0 ? 0 : sales[0].length;
  }

  /** What was known before this period. It is a copy, so nothing later can leak through it. */
  public History before(int period) {
    double[][] known = new double[sales.length][];
    Arrays.setAll(known, series -> Arrays.copyOf(sales[series], period));
    return new History(known, groups, year, week, 0);
  }

  public History restrictedTo(int[] chosen) {
    return new History(
        Arrays.stream(chosen).mapToObj(series -> sales[series]).toArray(double[][]::new),
        Arrays.stream(chosen).map(series -> groups[series]).toArray(),
        year,
        week,
        gap);
  }

  /** The first period with a sale, or the number of periods if there is none. */
  public int firstSale(int series) {
    int period = 0;
    while (period < periods() && !(sales[series][period] > 0)) {
      period++;
    }
    return period;
  }

  /** Whether the series counts whole units. */
  public boolean isWhole(int series) {
    for (double sold : sales[series]) {
      if (sold > 0 && sold != Math.rint(sold)) {
        return false;
      }
    }
    return true;
  }

  /** The series of each group that has more than one. */
  int[][] members() {
    int[] sizes = new int[Arrays.stream(groups).max().orElse(NO_GROUP) + 1];
    Arrays.stream(groups).filter(group -> group != NO_GROUP).forEach(group -> sizes[group]++);
    int[][] members = new int[sizes.length][];
    Arrays.setAll(members, group -> new int[sizes[group]]);
    for (int series = groups.length - 1; series >= 0; series--) {
      if (groups[series] != NO_GROUP) {
        members[groups[series]][--sizes[groups[series]]] = series;
      }
    }
    return Arrays.stream(members).filter(group -> group.length > 1).toArray(int[][]::new);
  }
}
