package lotwise.model.replenishment.policy;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lotwise.forecast.Distribution;
import lotwise.forecast.Forecast;

/**
 * Projects the stock at an order's arrival when customers do not wait. Demand that finds no stock
 * during the lead time takes nothing from the order, so its timing matters. Each simulated path
 * draws a total from the learnt distribution and deals it out over the periods.
 *
 * @param drain what leaves the position: the sales until the arrival, and that period's demand
 * @param lostBefore the expected demand that is lost until the arrival
 */
public record LostSales(Distribution drain, double lostBefore) {
  private static final int PATHS = 250;

  /** The paths are gathered in so many bins, each at its mean. */
  private static final int BINS = 128;

  /** A total is dealt out in no more lumps than this for each period. */
  private static final int MOST_LUMPS = 5;

  public static LostSales project(Forecast forecast, int leadTime, Stock stock) {
    Distribution total = forecast.total(0, leadTime + 1);
    if (leadTime == 0 || total.mean() == 0 || stock.onHand() >= total.quantile(1)) {
      return new LostSales(total, 0);
    }
    double[] shares = new double[leadTime + 1];
    Arrays.setAll(shares, period -> forecast.mean(0, period + 1) / total.mean());
    double lump = lump(forecast, total, leadTime + 1);
    SplittableRandom random = new SplittableRandom(leadTime);
    double[] demand = new double[leadTime + 1];
    double[] chances = new double[BINS + 1];
    double[] sums = new double[BINS + 1];
    double top = total.quantile(1);
    double lostBefore = 0;
    for (int at = 0; at < total.size(); at++) {
      double sum = total.outcome(at);
      int repeats = sum <= stock.onHand() ? 1 : 1 + (int) (total.chance(at) * PATHS);
      double chance = total.chance(at) / repeats;
      for (int repeat = 0; repeat < repeats; repeat++) {
        deal(sum, lump, shares, random, demand);
        double lost = lost(stock, demand);
        int bin = (int) Math.max(0, Math.min(BINS, (sum - lost) / top * BINS));
        chances[bin] += chance;
        sums[bin] += chance * (sum - lost);
        lostBefore += chance * lost;
      }
    }
    int[] used = IntStream.rangeClosed(0, BINS).filter(bin -> chances[bin] > 0).toArray();
    return new LostSales(
        new Distribution(
            Arrays.stream(used).mapToDouble(bin -> sums[bin] / chances[bin]).toArray(),
            Arrays.stream(used).mapToDouble(bin -> chances[bin]).toArray()),
        lostBefore);
  }

  /** The size of lump that gives single periods the variance that the total's does not explain. */
  private static double lump(Forecast forecast, Distribution total, int periods) {
    Distribution first = forecast.total(0, 1);
    double share = first.mean() / total.mean();
    double unexplained = first.variance() - share * share * total.variance();
    double lump = share > 0 && share < 1 ? unexplained / (first.mean() * (1 - share)) : 0;
    return Math.max(lump, 1e-6 * total.mean() / periods);
  }

  private static void deal(
      double sum, double lump, double[] shares, SplittableRandom random, double[] demand) {
    double lumps = Math.max(1, Math.rint(sum / lump));
    int dealt = (int) Math.min(lumps, MOST_LUMPS * shares.length);
    // Fewer, larger lumps stand in for many small ones, with an even rest to keep the variance.
    double uneven = sum * Math.sqrt(dealt / lumps);
    for (int period = 0; period < demand.length; period++) {
      demand[period] = (sum - uneven) * (shares[period] - (period == 0 ? 0 : shares[period - 1]));
    }
    for (int at = 0; at < dealt; at++) {
      double draw = random.nextDouble();
      int period = 0;
      while (period < shares.length - 1 && shares[period] < draw) {
        period++;
      }
      demand[period] += uneven / dealt;
    }
  }

  private static double lost(Stock stock, double[] demand) {
    double onHand = stock.onHand();
    double lost = 0;
    for (int period = 0; period < demand.length - 1; period++) {
      onHand += stock.arriving(period) - demand[period];
      // A backlog from before is owed all the same.
      double gone = Math.max(0, Math.min(demand[period], -onHand));
      lost += gone;
      onHand += gone;
    }
    return lost;
  }
}
