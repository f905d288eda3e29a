package lotwise.input;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lotwise.cells.Place;

/** What was sold in the past, by the items' positions in the {@link Catalogue}. */
public final class History {
  public static final History NONE =
      new History(
          new Periods(List.of(), List.of(), Double.NaN),
          List.of(),
          List.of(),
          new End(1, 0),
          Place.NOWHERE);

  /**
   * How the history meets the plan.
   *
   * @param covered the share of the last period's usual sales that its figures cover, above 0
   * @param planStart where the plan starts, in periods from the history's start: the count of
   *     periods if it follows at once, less if the last one is partly over, more after a gap
   */
  public record End(double covered, double planStart) {}

  private final Periods periods;
  private final List<double[]> sales;
  private final List<BitSet> stockouts;
  private final End end;
  private final Place place;

  /** An item beyond the end of either list, or with an empty array, has no entry there. */
  public History(
      Periods periods, List<double[]> sales, List<BitSet> stockouts, End end, Place place) {
    this.periods = periods;
    this.sales = sales.stream().map(double[]::clone).toList();
    this.stockouts = stockouts.stream().map(marked -> (BitSet) marked.clone()).toList();
    this.end = end;
    this.place = place;
  }

  public boolean isEmpty() {
    return periods.count() == 0;
  }

  /** The past periods, oldest first, as long as those of the plan. */
  public Periods periods() {
    return periods;
  }

  /** Whether the item has a row or a line in the history. */
  public boolean lists(int item) {
    return item < sales.size() && sales.get(item).length > 0;
  }

  /**
   * A copy of the item's sales, less returns, so that a period can be negative. The periods before
   * its first filled cell or first line are NaN, and so are all those of an item that is not
   * listed.
   */
  public double[] sales(int item) {
    if (lists(item)) {
      return sales.get(item).clone();
    }
    double[] unknown = new double[periods.count()];
    Arrays.fill(unknown, Double.NaN);
    return unknown;
  }

  /** Whether the item was out of stock, so that its sales say nothing about demand. */
  public boolean isStockout(int item, int period) {
    return item < stockouts.size() && stockouts.get(item).get(period);
  }

  public End end() {
    return end;
  }

  /** The sheet that gave it, for messages. */
  public Place place() {
    return place;
  }
}
