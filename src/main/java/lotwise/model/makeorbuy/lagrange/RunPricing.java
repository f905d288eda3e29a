package lotwise.model.makeorbuy.lagrange;

import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.problem.Slot;
import lotwise.model.makeorbuy.ways.Rates;
import lotwise.model.makeorbuy.ways.Way;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest run of one item in one period at given prices, with a bound that holds exactly.
 *
 * <p>Once it is fixed in which part of the period the setup starts and the run ends, the cost is a
 * convex quadratic in the stock bought and the backlog at the start, and in the stock and backlog
 * at the end. Only the demand ties the two pairs together, and any multiplier for that gives a
 * bound.
 */
final class RunPricing {
  private static final int MOST_STEPS = 40;

  private final Problem problem;
  private final Rates rates;
  private final Slot slot;
  private final TimePrices time;
  private final double share;
  private final Pair head;
  private final Pair tail;
  private double constant;
  private double multiplier;
  private double bound;
  private @Nullable Way best;

  /**
   * Two amounts with costs of their own and a range for their sum. The first counts as it is
   * towards the demand, and the second divided by the surplus share.
   */
  private final class Pair {
    double firstCurve;
    double secondCurve;
    double firstCost;
    double secondCost;
    double firstLow;
    double firstHigh;
    double sumLow;
    double sumHigh;
    double first;
    double second;

    double leastCovered() {
      double sum = Math.max(sumLow, firstLow);
      return Math.min(firstHigh, sum) + (sum - Math.min(firstHigh, sum)) / share;
    }

    double mostCovered() {
      return firstLow + (sumHigh - firstLow) / share;
    }

    /**
     * Chooses both amounts when each unit of demand covered earns this much, and returns their net
     * cost.
     */
    double minimise(double earning) {
      double one = firstCost - earning;
      double other = secondCost - earning / share;
      first = lowest(firstCurve, one, firstLow, Math.min(firstHigh, sumHigh));
      second = lowest(secondCurve, other, 0, sumHigh);
      if (first + second < sumLow || first + second > sumHigh) {
        double sum = first + second < sumLow ? sumLow : sumHigh;
        first =
            lowest(
                firstCurve + secondCurve,
                one - other - secondCurve * sum,
                firstLow,
                Math.min(firstHigh, sum));
        second = sum - first;
      }
      return first * (one + firstCurve * first / 2) + second * (other + secondCurve * second / 2);
    }
  }

  /**
   * The cheapest run that was found below the given cost, if any, and what no run costs less than.
   */
  record Priced(@Nullable Way way, double bound) {}

  private RunPricing(
      Problem problem,
      Rates rates,
      TimePrices time,
      boolean buys,
      boolean mayEndShort,
      double toBeat) {
    this.problem = problem;
    this.rates = rates;
    this.slot = rates.slot();
    this.time = time;
    share = slot.surplusShare();
    bound = toBeat;
    multiplier = rates.perMade();
    head = new Pair();
    head.firstCurve = slot.holding() / slot.demand();
    head.secondCurve = slot.backorder() / (slot.demand() * share);
    head.firstLow = slot.opening();
    head.firstHigh = buys ? slot.demand() : slot.opening();
    tail = new Pair();
    tail.firstCurve = slot.backorder() / slot.demand();
    tail.secondCurve = slot.holding() / (slot.demand() * share);
    tail.firstHigh = mayEndShort ? slot.demand() : 0;
  }

  static Priced cheapest(
      Problem problem,
      Rates rates,
      TimePrices time,
      boolean buys,
      boolean mayEndShort,
      double toBeat) {
    RunPricing pricing = new RunPricing(problem, rates, time, buys, mayEndShort, toBeat);
    for (int machine = 0; machine < problem.machines().size(); machine++) {
      if (!isOutdone(problem, time, machine)) {
        pricing.onMachine(machine);
      }
    }
    return new Priced(pricing.best, pricing.bound);
  }

  /**
   * Whether the first machine is no dearer at any time, as it often is before prices have formed.
   */
  private static boolean isOutdone(Problem problem, TimePrices time, int machine) {
    boolean outdone =
        machine > 0
            && problem.machines().get(machine).costPerRun()
                >= problem.machines().get(0).costPerRun();
    for (int part = 0; outdone && part < time.prices()[0].length; part++) {
      outdone = time.prices()[machine][part] >= time.prices()[0][part];
    }
    return outdone;
  }

  private static double lowest(double curve, double slope, double low, double high) {
    double stationary = -slope / curve;
    return stationary > high ? high : stationary > low ? stationary : low;
  }

  private void onMachine(int machine) {
    int parts = time.prices()[machine].length;
    double demand = slot.demand();
    double setup = problem.sequenced() ? slot.setupTime() : 0;
    for (int from = 0; from < parts; from++) {
      head.sumLow = demand * ((double) from / parts + setup);
      head.sumHigh = demand * Math.min(1, (from + 1.0) / parts + setup);
      for (int to = from;
          to < parts && head.sumLow <= head.sumHigh && head.firstLow <= head.sumHigh;
          to++) {
        tail.sumLow = demand * (1 - (to + 1.0) / parts);
        tail.sumHigh = demand * (1 - (double) to / parts);
        if (head.mostCovered() + tail.mostCovered() < demand * (1 - 1e-12)) {
          break;
        }
        if (head.leastCovered() + tail.leastCovered() <= demand * (1 + 1e-12)) {
          inParts(machine, from, to);
        }
      }
    }
  }

  /** The peak is the larger of two stocks, so any mix of them is a bound on it. */
  private void inParts(int machine, int from, int to) {
    double proven = Double.NEGATIVE_INFINITY;
    Way found = null;
    int mixes = rates.perPeak() > 0 && head.firstHigh > 0 ? 3 : 1;
    for (int mix = 0; mix < mixes && proven < bound; mix++) {
      double onStock = mix == 2 ? 0.5 : mix;
      double before = time.prices()[machine][from] / slot.demand();
      double after = time.prices()[machine][to] / slot.demand();
      head.firstCost = rates.perBought() + onStock * rates.perPeak() - before;
      head.secondCost = rates.perMade() / share - before;
      tail.firstCost = rates.perShort() - after;
      tail.secondCost = rates.perMade() / share + (1 - onStock) * rates.perPeak() - after;
      constant =
          slot.setupCost()
              + problem.machines().get(machine).costPerRun()
              + rates.perBought() * (slot.owed() - slot.opening())
              + time.upTo(machine, to, 1)
              - time.upTo(machine, from, -slot.setupTime());
      double[] solved = solve();
      if (solved[0] > proven && solved[0] < bound) {
        found = Way.cleaned(slot, solved[1], machine, solved[2], solved[3]);
      }
      proven = Math.max(proven, solved[0]);
    }
    if (proven < bound) {
      bound = proven;
      best = found;
    }
  }

  /**
   * A point of the search for the multiplier: its bound, the amounts, and the demand they leave
   * uncovered.
   */
  private double[] at(double earning) {
    double value =
        constant + earning * slot.demand() + head.minimise(earning) + tail.minimise(earning);
    return new double[] {
      value,
      head.first,
      head.second,
      tail.first,
      slot.demand() - head.first - tail.first - (head.second + tail.second) / share,
      earning
    };
  }

  /**
   * The bound, and if it is below the best so far also the stock, backlog and end backlog that
   * reach it.
   */
  private double[] solve() {
    double[] low = at(multiplier);
    double[] high = low;
    double noise = 1e-10 * slot.demand();
    double stride = 0.1 * (slot.holding() + slot.backorder()) + 1e-3 * Math.abs(multiplier) + 1e-9;
    for (int step = 0; step < MOST_STEPS && Math.max(low[0], high[0]) < bound; step++) {
      if (high[4] > noise) {
        low = high;
        high = at(high[5] + stride);
      } else if (low[4] < -noise) {
        high = low;
        low = at(low[5] - stride);
      } else if (low[4] > noise
          && high[4] < -noise
          && (high[5] - low[5]) * Math.min(low[4], -high[4]) > 1e-9 * Math.abs(low[0])) {
        double[] middle =
            at(low[5] + (high[5] - low[5]) * (step % 3 == 2 ? 0.5 : low[4] / (low[4] - high[4])));
        low = middle[4] >= 0 ? middle : low;
        high = middle[4] >= 0 ? high : middle;
      } else {
        break;
      }
      stride *= 4;
    }
    multiplier = low[0] > high[0] ? low[5] : high[5];
    double weight = low[4] > high[4] ? Math.max(0, Math.min(1, low[4] / (low[4] - high[4]))) : 0;
    return new double[] {
      Math.max(low[0], high[0]),
      low[1] + weight * (high[1] - low[1]),
      low[2] + weight * (high[2] - low[2]),
      low[3] + weight * (high[3] - low[3])
    };
  }
}
