package lotwise.input.sheets.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lotwise.cells.SizeLimits;
import lotwise.input.Layers;

/** Quantities by item and period as they are summed. NaN is a pair for which nothing was given. */
public final class Quantities {
  private static final double[] NOTHING = new double[0];

  private final int periods;
  private final List<double[]> byItem = new ArrayList<>();
  private final BitSet filledPeriods = new BitSet();

  /** The row for *, which stands for every item that has none of its own. */
  private double[] shared = NOTHING;

  private int listed;

  Quantities(int periods) {
    this.periods = periods;
  }

  /** The item's row, which is made if it has none. */
  double[] row(int item) {
    while (byItem.size() <= item) {
      byItem.add(NOTHING);
    }
    double[] row = item == Layers.ALL ? shared : byItem.get(item);
    if (row.length == 0) {
      SizeLimits.checkPlan(++listed, periods);
      row = new double[periods];
      Arrays.fill(row, Double.NaN);
      if (item == Layers.ALL) {
        shared = row;
      } else {
        byItem.set(item, row);
      }
    }
    return row;
  }

  /** Adds a quantity, and says whether the pair had one already. */
  boolean add(double[] row, int period, double quantity) {
    boolean again = !Double.isNaN(row[period]);
    row[period] = again ? row[period] + quantity : quantity;
    filledPeriods.set(period);
    return again;
  }

  boolean lists(int item) {
    return shared.length > 0 || (item < byItem.size() && byItem.get(item).length > 0);
  }

  /** How many periods there are up to the last for which anything was given. */
  public int filledPeriods() {
    return filledPeriods.length();
  }

  /** How many periods right before the last filled one are empty, if most before them are not. */
  int lullBeforeLast() {
    int last = filledPeriods.length() - 1;
    int before = last < 1 ? -1 : filledPeriods.previousSetBit(last - 1);
    return 2 * (filledPeriods.cardinality() - 1) > before + 1 ? last - before - 1 : 0;
  }

  /** A row for each of so many items, of length 0 for one that was not listed. */
  public List<double[]> rows(int items) {
    // A row for * that only carries item fields gives no demand.
    boolean sharing = Arrays.stream(shared).anyMatch(quantity -> Math.abs(quantity) > 0);
    return IntStream.range(0, items)
        .mapToObj(
            item ->
                item < byItem.size() && byItem.get(item).length > 0
                    ? byItem.get(item)
                    : sharing ? shared.clone() : NOTHING)
        .toList();
  }

  /** The same, with 0 where nothing was given. The rows are handed over, not copied. */
  public List<double[]> filledRows(int items) {
    List<double[]> rows = rows(items);
    for (double[] row : rows) {
      Arrays.setAll(row, period -> Double.isNaN(row[period]) ? 0 : row[period]);
    }
    return rows;
  }

  public static double sum(List<double[]> rows) {
    return rows.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).sum();
  }
}
