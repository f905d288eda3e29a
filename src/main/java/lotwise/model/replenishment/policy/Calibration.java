package lotwise.model.replenishment.policy;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lotwise.forecast.Forecast;
import lotwise.forecast.Outlook;
import lotwise.model.Cores;

/**
 * Sets the price that the policy puts on a shortage. The policy's model of demand is never quite
 * right, so the price is tried on the workbook's own recent past: for the least cost where a
 * shortage has a cost, and for the asked fill rate where it has none.
 */
public final class Calibration {
  /** A cost is tried at these three logarithms of a factor, and a parabola is laid through them. */
  private static final double MIDDLE = Math.log(0.8);

  private static final double APART = Math.log(1.6);

  /** The best price of one stretch is partly luck, so only this much of the way to it is gone. */
  private static final double REPEATS = 0.65;

  /** With this many replayed decisions, half of the correction that they suggest is made. */
  private static final double HALF_BELIEF = 1000;

  /** The prices that are searched for a fill rate, in periods of holding. */
  private static final double LOWEST = Math.log(0.01);

  private static final double HIGHEST = Math.log(1e5);

  /** The search for a price ends within this logarithm of a factor. */
  private static final double CLOSE = 0.1;

  /** A replay may move the price of a fill rate by this logarithm of a factor. */
  private static final double MOST_CORRECTION = Math.log(8);

  /** The forecasts have seen the past that they replay, so only this much of its slack is used. */
  private static final double HINDSIGHT = 0.85;

  /** A shared price is sought on this many items, and then corrected by the replay. */
  private static final int SAMPLE = 300;

  private final Outlook outlook;
  private final List<Forecast> forecasts;
  private final List<ItemTerms> terms;
  private final List<Service> services;
  private final double[] prices;

  private Calibration(
      Outlook outlook, List<Forecast> forecasts, List<ItemTerms> terms, List<Service> services) {
    this.outlook = outlook;
    this.forecasts = forecasts;
    this.terms = terms;
    this.services = services;
    prices = terms.stream().mapToDouble(ItemTerms::shortageCost).toArray();
  }

  /** The terms to order by. */
  public static List<ItemTerms> of(
      Outlook outlook, List<Forecast> forecasts, List<ItemTerms> terms, List<Service> services) {
    Calibration calibration = new Calibration(outlook, forecasts, terms, services);
    calibration.forCosts();
    calibration.forOwnRates();
    services.stream().filter(Service::shared).distinct().forEach(calibration::forSharedRate);
    return IntStream.range(0, terms.size()).mapToObj(item -> calibration.priced(item, 0)).toList();
  }

  private void forCosts() {
    IntPredicate chosen = item -> !services.get(item).isAsked();
    Rehearsal past = rehearsal(chosen, true);
    DoubleUnaryOperator cost = shift -> past.play(item -> priced(item, shift), terms).cost();
    double low = cost.applyAsDouble(MIDDLE - APART);
    double middle = cost.applyAsDouble(MIDDLE);
    double high = cost.applyAsDouble(MIDDLE + APART);
    double bend = low - 2 * middle + high;
    double best = bend > 0 ? (low - high) / (2 * bend) : Math.signum(low - high);
    double shift = low == high ? 0 : MIDDLE + APART * Math.max(-1, Math.min(1, best));
    shift(chosen, REPEATS * shift * past.credibility(HALF_BELIEF));
  }

  private void forOwnRates() {
    IntPredicate chosen = item -> services.get(item).isAsked() && !services.get(item).shared();
    Cores.forEach(
        terms.size(),
        item -> {
          if (chosen.test(item)) {
            prices[item] = terms.get(item).holding();
            double target = services.get(item).target();
            prices[item] *=
                Math.exp(least(LOWEST, HIGHEST, shift -> fillRate(item, shift) - target));
          }
        });
    Rehearsal past = rehearsal(chosen, false);
    double target =
        past.items().mapToDouble(item -> services.get(item).target()).average().orElse(0);
    // Each item is promised its rate, so what some have to spare takes nothing from the others.
    shift(chosen, correction(past, 0, 1 - HINDSIGHT * (1 - target)));
  }

  /** One price for all: the cheapest way to serve a share of the units, whichever they are. */
  private void forSharedRate(Service service) {
    IntPredicate chosen = item -> services.get(item).equals(service);
    double[] demand = stakes(chosen, false);
    double[] chances = Rehearsal.chances(demand, SAMPLE);
    List<Integer> sample = Rehearsal.drawn(chances);
    double typical =
        Math.exp(
            sample.stream()
                .mapToDouble(item -> Math.log(terms.get(item).holding()))
                .average()
                .orElse(0));
    items(chosen).forEach(item -> prices[item] = typical);
    DoubleUnaryOperator surplus =
        shift ->
            Cores.map(
                    sample.size(),
                    at -> {
                      int item = sample.get(at);
                      return (fillRate(item, shift) - service.target())
                          * demand[item]
                          / chances[item];
                    })
                .stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    shift(chosen, least(LOWEST, HIGHEST, surplus));
    shift(chosen, correction(rehearsal(chosen, false), -MOST_CORRECTION, service.target()));
  }

  /** The shift of the prices that would have met a fill rate in the past, by the secant method. */
  private double correction(Rehearsal past, double lowest, double target) {
    DoubleUnaryOperator surplus =
        shift -> odds(past.play(item -> priced(item, shift), terms).fillRate()) - odds(target);
    double atNone = surplus.applyAsDouble(0);
    // The odds of being served grow roughly as the price does.
    double tried = Math.max(lowest, Math.min(MOST_CORRECTION, -atNone));
    if (Math.abs(tried) < CLOSE) {
      return tried * past.credibility(HALF_BELIEF);
    }
    double slope = Math.max(0.25, (surplus.applyAsDouble(tried) - atNone) / tried);
    double shift = Math.max(lowest, Math.min(MOST_CORRECTION, -atNone / slope));
    return (shift < 0 ? HINDSIGHT * shift : shift) * past.credibility(HALF_BELIEF);
  }

  /** Their logarithm. Nearer to all or nothing than one in 10,000 counts as that. */
  private static double odds(double share) {
    return Math.log((share + 1e-4) / (1 - share + 1e-4));
  }

  /** By bisection, the least shift at which a rising function reaches 0. */
  private static double least(double lowest, double highest, DoubleUnaryOperator surplus) {
    double low = lowest;
    double high = highest;
    while (high - low > CLOSE) {
      double middle = (low + high) / 2;
      if (surplus.applyAsDouble(middle) >= 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private double fillRate(int item, double shift) {
    return new OrderPolicy(priced(item, shift), forecasts.get(item), Stock.EMPTY)
        .minMax()
        .fillRate();
  }

  private Rehearsal rehearsal(IntPredicate chosen, boolean byCost) {
    return new Rehearsal(outlook, terms, stakes(chosen, byCost));
  }

  /** What each chosen item is expected to sell, or that times its holding cost. */
  private double[] stakes(IntPredicate chosen, boolean byCost) {
    double[] stakes = new double[terms.size()];
    items(chosen)
        .forEach(
            item -> {
              // From the past, too: a sample of the items that sell today would miss those that
              // faded.
              double[] sales = outlook.history().sales()[item];
              double sold = Arrays.stream(sales).filter(Double::isFinite).average().orElse(0);
              double demand = sold + forecasts.get(item).mean(terms.get(item).leadTime());
              stakes[item] = demand * (byCost ? terms.get(item).holding() : 1);
            });
    return stakes;
  }

  private IntStream items(IntPredicate chosen) {
    return IntStream.range(0, terms.size()).filter(chosen);
  }

  private void shift(IntPredicate chosen, double shift) {
    items(chosen).forEach(item -> prices[item] *= Math.exp(shift));
  }

  private ItemTerms priced(int item, double shift) {
    return terms.get(item).withShortageCost(prices[item] * Math.exp(shift));
  }
}
