package lotwise.model.lotsizing.read;

import lotwise.input.Series;
import lotwise.model.ItemValues;

/** What a model that plans through lot-sizing may know better than the workbook, by item. */
public interface Basis {
  double[] demand(int item);

  Series holding(int item);

  /** Whether the item is counted in whole units, as far as its demand shows. */
  default boolean hasWholeDemand(int item) {
    return ProblemReader.allWhole(demand(item));
  }

  /** Demand and holding costs as the workbook gives them. */
  static Basis asGiven(ItemValues values) {
    return new Basis() {
      @Override
      public double[] demand(int item) {
        return values.demand(item);
      }

      @Override
      public Series holding(int item) {
        return values.holding(item);
      }
    };
  }
}
