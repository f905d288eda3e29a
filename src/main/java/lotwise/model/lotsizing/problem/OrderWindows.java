package lotwise.model.lotsizing.problem;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lotwise.input.Series;
import lotwise.model.CapacityUse;

/** When each supplier can take a new order: it is open, and its minimum value can be reached. */
public final class OrderWindows {
  /** How far below a price break an order of any amount stays, to keep the higher price. */
  public static final double BELOW_BREAK = 1e-4;

  private OrderWindows() {}

  /** By supplier and period. */
  public static boolean[][] of(Problem problem) {
    double[][] most = new double[problem.suppliers().size()][problem.periods()];
    for (Sku item : problem.items()) {
      for (Supply supply : item.supplies()) {
        Series least = problem.supplierOf(supply).minValue();
        double[] own = most[supply.supplier()];
        for (int period = 0; period < own.length && !least.isZero(); period++) {
          if (own[period] < least.at(period)) {
            own[period] +=
                problem.canOrder(supply, period)
                    ? greatestValue(supply, period)
                    : supply.value(period, supply.firmQuantity(period));
          }
        }
      }
    }
    boolean[][] usable = new boolean[most.length][problem.periods()];
    for (int supplier = 0; supplier < most.length; supplier++) {
      SupplierTerms terms = problem.suppliers().get(supplier);
      for (int period = 0; period < problem.periods(); period++) {
        usable[supplier][period] =
            !terms.isClosed(period)
                && !CapacityUse.passes(terms.minValue().at(period), most[supplier][period]);
      }
    }
    return usable;
  }

  private static double greatestValue(Supply supply, int period) {
    return sizesWorth(supply, period, Double.POSITIVE_INFINITY)
        .map(quantity -> supply.value(period, quantity))
        .filter(value -> value > 0)
        .max()
        .orElse(0);
  }

  /** For each price, the allowed order whose value comes nearest to this one from above. */
  public static DoubleStream sizesWorth(Supply supply, int period, double value) {
    OrderRules rules = supply.rules();
    List<Prices.Break> breaks = supply.prices().breaks();
    return IntStream.rangeClosed(0, breaks.size())
        .mapToDouble(
            tier -> {
              double from =
                  Math.max(
                      rules.smallest(period),
                      tier == 0 ? 0 : rules.roundUp(breaks.get(tier - 1).from()));
              double most =
                  Math.min(
                      rules.largest(period),
                      tier == breaks.size()
                          ? Double.POSITIVE_INFINITY
                          : rules.roundDown(breaks.get(tier).from() - BELOW_BREAK));
              double price = supply.price(period, from);
              return from <= most && price > 0
                  ? Math.min(most, Math.max(from, rules.roundUp(value / price)))
                  : 0;
            })
        .filter(quantity -> quantity > 0);
  }
}
