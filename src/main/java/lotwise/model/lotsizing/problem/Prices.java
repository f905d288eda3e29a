package lotwise.model.lotsizing.problem;

import java.util.Comparator;
import java.util.List;
import lotwise.input.Series;
import lotwise.model.Amounts;

/**
 * The price of a unit, by the period and the size of its order.
 *
 * @param breaks all-units discounts, by rising quantity
 */
public record Prices(Series list, List<Break> breaks) {
  public static final Prices FREE = of(Series.ZERO);

  /**
   * An order of at least this many units pays no more than this price on all of them.
   *
   * @param price NaN in the periods in which the break does not hold
   */
  public record Break(double from, Series price) {}

  public Prices {
    breaks =
        breaks.isEmpty()
            ? List.of()
            : breaks.stream().sorted(Comparator.comparingDouble(Break::from)).toList();
  }

  public static Prices of(Series list) {
    return new Prices(list, List.of());
  }

  public double of(int period, double quantity) {
    double price = list.at(period);
    for (int at = 0, count = breaks.size(); at < count; at++) {
      Break tier = breaks.get(at);
      if (quantity >= tier.from() - Amounts.TOLERANCE && tier.price().at(period) < price) {
        price = tier.price().at(period);
      }
    }
    return price;
  }

  public double lowest(int period) {
    return of(period, Double.POSITIVE_INFINITY);
  }

  /** The lowest in any period. */
  public double lowest() {
    double lowest = list.least();
    for (Break tier : breaks) {
      lowest = tier.price().least() < lowest ? tier.price().least() : lowest;
    }
    return lowest;
  }

  /** The quantity from which no price falls further. */
  public double lastBreak() {
    return breaks.isEmpty() ? 0 : breaks.get(breaks.size() - 1).from();
  }
}
