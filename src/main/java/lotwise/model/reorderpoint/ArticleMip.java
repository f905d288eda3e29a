package lotwise.model.reorderpoint;

import java.util.Arrays;
import java.util.stream.Stream;
import lotwise.mip.LinearModel;
import lotwise.mip.MipResult;
import lotwise.mip.MipSolver;
import lotwise.mip.Sum;
import lotwise.model.Amounts;
import lotwise.model.Effort;

/** The MIP of the article "(Q,R) inventory model as a MIP", with all variables whole, on CP-SAT. */
final class ArticleMip {
  private ArticleMip() {}

  /** The terms of this item that the MIP does not have. */
  static Stream<String> unsupported(Item item) {
    return Stream.of(
            item.trigger() == Trigger.POSITION ? "Trigger position (it needs crossing)" : "",
            item.limits().containsKey(Limit.FILL_RATE) ? "Fill rate" : "",
            Amounts.isWhole(item.onHand())
                    && Arrays.stream(item.demand()).allMatch(Amounts::isWhole)
                ? ""
                : "fractional quantities")
        .filter(term -> !term.isEmpty());
  }

  static PolicySearch.Result solve(Item given, Effort effort) {
    Item item = given.inGrains();
    int periods = item.periods();
    double mostLot = (double) item.largestLot();
    double volume = Math.abs(item.onHand()) + Arrays.stream(item.demand()).map(Math::abs).sum();
    double mostStock =
        Math.min(
            Amounts.floor(item.limit(Limit.MAX_STOCK)),
            volume + mostLot * Math.ceil(periods / 2.0));
    LinearModel model = new LinearModel();
    int packs = model.whole((double) item.smallestLot() / item.step(), mostLot / item.step(), 0);
    int point = model.whole(0, mostStock, 0);
    int[] orders = new int[periods];
    Sum before = new Sum().plusConstant(item.onHand());
    int wasLow = -1;
    for (int period = 0; period < periods; period++) {
      double mostBacklog = Math.min(volume, Amounts.floor(-item.lowestStock(period)));
      int stock = model.whole(0, mostStock, item.holding().at(period));
      int backlog = model.whole(0, mostBacklog, item.backorder().or(0).at(period));
      int inStock = model.binary(0);
      model.atMost(Sum.of(stock).plus(inStock, -mostStock), 0);
      model.atMost(Sum.of(backlog).plus(inStock, mostBacklog), mostBacklog);
      int low = model.binary(0);
      model.atMost(Sum.of(stock).plus(point, -1).plus(low, mostStock), mostStock);
      model.atLeast(Sum.of(stock).plus(point, -1).plus(low, mostStock + 1), 1);
      orders[period] = model.binary(item.orderCost().at(period));
      model.atMost(Sum.of(orders[period]).plus(wasLow, 1), 1);
      model.atMost(Sum.of(orders[period]).plus(low, -1), 0);
      model.atLeast(Sum.of(orders[period]).plus(low, -1).plus(wasLow, 1), 0);
      int arrival = -1;
      if (period >= item.leadTime()) {
        int placed = orders[period - item.leadTime()];
        arrival = model.whole(0, mostLot, 0);
        model.atMost(Sum.of(arrival).plus(placed, -mostLot), 0);
        model.atMost(Sum.of(arrival).plus(packs, (double) -item.step()), 0);
        model.atLeast(
            Sum.of(arrival).plus(packs, (double) -item.step()).plus(placed, -mostLot), -mostLot);
      }
      model.equal(
          Sum.of(stock).plus(backlog, -1).plus(before, -1).plus(arrival, -1),
          -item.demand()[period]);
      before = Sum.of(stock).plus(backlog, -1);
      wasLow = low;
    }
    MipResult result =
        MipSolver.of(MipSolver.Engine.CP_SAT, effort.deadline().secondsLeft(), 0).solve(model);
    if (!result.solved()) {
      return new PolicySearch.Result(null, Math.max(0, result.bound()), result.isInfeasible());
    }
    Policy policy =
        new Policy(
            Math.round(result.values()[packs]) * item.step(), Math.round(result.values()[point]));
    return new PolicySearch.Result(
        lowestAlike(item, policy), result.bound(), result.bound() >= result.objective() - 1e-6);
  }

  /** The solver returns any R of those that order alike. Ties go to the smallest. */
  private static Policy lowestAlike(Item item, Policy policy) {
    double highestLow =
        Arrays.stream(Replay.of(item, policy).stock())
            .filter(stock -> stock <= policy.point())
            .max()
            .orElse(0);
    return new Policy(policy.lot(), Math.max(0, Math.round(highestLow)));
  }
}
