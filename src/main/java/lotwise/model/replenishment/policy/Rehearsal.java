package lotwise.model.replenishment.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lotwise.forecast.Forecast;
import lotwise.forecast.History;
import lotwise.forecast.Outlook;
import lotwise.model.Cores;

/**
 * The recent past of a sample of items, on which to try other terms and see what they would cost.
 */
final class Rehearsal {
  /** Enough to tell one setting from another, and under a second's work for each. */
  private static final int DECISIONS = 10_000;

  /** Half a year is replayed, within these bounds. A longer past is less like the future. */
  private static final int SHORTEST = 12;

  private static final int LONGEST = 56;

  private static final int FEWEST_PERIODS = 4;

  /** An item of the sample, which stands for {@code weight} items. */
  private record Part(int item, double weight, int start, List<Forecast> forecasts) {}

  /** Sums over all items, as the sample lets one estimate them. */
  record Result(double cost, double demand, double served) {
    double fillRate() {
      return demand > 0 ? served / demand : 1;
    }
  }

  private final History history;
  private final List<Part> parts;

  /**
   * Draws items in proportion to their stakes, by systematic sampling.
   *
   * @param stakes by item; 0 leaves it out
   */
  Rehearsal(Outlook outlook, List<ItemTerms> terms, double[] stakes) {
    history = outlook.history();
    int periods = (int) Math.max(SHORTEST, Math.min(LONGEST, history.year() / 2));
    double[] chances = chances(stakes, DECISIONS / periods);
    List<Integer> drawn = drawn(chances);
    parts =
        Cores.map(
                drawn.size(),
                at -> {
                  int item = drawn.get(at);
                  int end = Math.max(0, history.periods() - terms.get(item).leadTime());
                  // No price would have stocked an item before its first sale.
                  int earliest = Math.max(history.periods() / 3, history.firstSale(item) + 1);
                  int start = Math.min(end, Math.max(earliest, end - periods));
                  return new Part(
                      item, 1 / chances[item], start, outlook.inRetrospect(item, start, end));
                })
            .stream()
            .filter(part -> part.forecasts().size() >= FEWEST_PERIODS)
            .toList();
  }

  /** Each item's chance to be among so many: its share of the stakes, but at most 1. */
  static double[] chances(double[] stakes, int count) {
    double[] sorted = Arrays.stream(stakes).filter(stake -> stake > 0).sorted().toArray();
    double rest = Arrays.stream(sorted).sum();
    int certain = 0;
    while (certain < Math.min(count - 1, sorted.length)
        && sorted[sorted.length - 1 - certain] * (count - certain) >= rest) {
      rest -= sorted[sorted.length - 1 - certain++];
    }
    double rate = certain == sorted.length ? Double.MAX_VALUE : (count - certain) / rest;
    return Arrays.stream(stakes).map(stake -> Math.min(1, stake * rate)).toArray();
  }

  static List<Integer> drawn(double[] chances) {
    List<Integer> drawn = new ArrayList<>();
    double due = 0.5;
    for (int item = 0; item < chances.length; item++) {
      due += chances[item];
      if (due >= 1) {
        due--;
        drawn.add(item);
      }
    }
    return drawn;
  }

  IntStream items() {
    return parts.stream().mapToInt(Part::item);
  }

  /** How far to believe the result, from 0 to 1: half with this many decisions in it. */
  double credibility(double half) {
    int decisions = parts.stream().mapToInt(part -> part.forecasts().size()).sum();
    return decisions / (decisions + half);
  }

  /** Orders by some terms, and pays by others. */
  Result play(IntFunction<ItemTerms> ordersBy, List<ItemTerms> paysBy) {
    List<Result> results =
        Cores.map(
            parts.size(),
            at ->
                play(
                    parts.get(at),
                    ordersBy.apply(parts.get(at).item()),
                    paysBy.get(parts.get(at).item())));
    return new Result(
        results.stream().mapToDouble(Result::cost).sum(),
        results.stream().mapToDouble(Result::demand).sum(),
        results.stream().mapToDouble(Result::served).sum());
  }

  private Result play(Part part, ItemTerms ordersBy, ItemTerms paysBy) {
    int lead = paysBy.leadTime();
    Shelf shelf =
        new Shelf(paysBy.shortage(), Math.ceil(part.forecasts().get(0).mean(0, lead + 1)));
    double cost = 0;
    double demand = 0;
    double served = 0;
    for (int period = 0; period < part.forecasts().size() + lead; period++) {
      if (period < part.forecasts().size()) {
        double quantity =
            OrderPolicy.orderNow(ordersBy, part.forecasts().get(period), shelf.stock());
        shelf.expect(lead, quantity);
        cost += quantity > 0 ? paysBy.orderCost() : 0;
      }
      double sales = history.sales()[part.item()][part.start() + period];
      Shelf.Closing closing = shelf.pass(Double.isNaN(sales) ? 0 : sales);
      if (period >= lead && !Double.isNaN(sales)) {
        cost += paysBy.holding() * closing.left() + paysBy.shortageCost() * closing.lacking();
        demand += sales;
        served += closing.served();
      }
    }
    return new Result(part.weight() * cost, part.weight() * demand, part.weight() * served);
  }
}
