package lotwise.model.partialbacklog;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import lotwise.model.Amounts;

/**
 * The best schedule on a grid of times, and a true bound. It is Wagner and Whitin's dynamic
 * programme with Zangwill's backlogging, in linear time by the lower envelope of its cost lines.
 *
 * <p>At the optimum the cost is stationary in every time that does not sit on a period's boundary,
 * and the grid holds those. Rounding each time by at most half a step therefore adds only a
 * second-order term to each cycle. With the order cost lowered by that term, the grid's optimum
 * cannot be above the true one.
 *
 * @param step the grid's widest step
 */
record GridProgramme(Schedule schedule, double bound, double step) {
  private static final int MOST_POINTS = 1_000_000;

  /** Solves on a grid fine enough for a gap of about this share. */
  static GridProgramme solve(Item item, double gap) {
    Demand demand = item.demand();
    double horizon = item.horizon();
    double rates = item.holding() + item.waitingCost();
    // The sum of the absolute second derivatives that belong to one cycle.
    double curvature =
        4 * rates * demand.highestRate(horizon)
            + demand.steepestSlope(horizon) * (2 * Math.abs(item.lossCost()) + rates * horizon);
    double wanted =
        Math.max(
            horizon / MOST_POINTS,
            Math.min(horizon / 200, Math.sqrt(8 * gap * item.orderCost() / curvature)));
    double perPeriod =
        demand.jumps() ? Math.ceil(1 / wanted) : Math.ceil(horizon / wanted) / horizon;
    double[] grid = new double[(int) Amounts.ceil(horizon * perPeriod) + 1];
    Arrays.setAll(grid, point -> point == grid.length - 1 ? horizon : point / perPeriod);
    double roundingCost = curvature / (8 * perPeriod * perPeriod);
    boolean bounded = roundingCost <= item.orderCost() / 2;
    int[] replenishedAt = new int[grid.length];
    int[] shortFrom = new int[grid.length];
    double cost =
        run(item, grid, item.orderCost() - (bounded ? roundingCost : 0), replenishedAt, shortFrom);
    Deque<Integer> times = new ArrayDeque<>();
    for (int end = grid.length - 1; end > 0; end = shortFrom[replenishedAt[end]]) {
      times.push(replenishedAt[end]);
    }
    Schedule schedule =
        new Schedule(
            times.stream().mapToDouble(point -> grid[shortFrom[point]]).toArray(),
            times.stream().mapToDouble(point -> grid[point]).toArray());
    return new GridProgramme(
        schedule,
        bounded ? cost + item.unitCost() * item.totalDemand() : item.unavoidable(),
        1 / perPeriod);
  }

  /**
   * The cost of the best way to be out of stock at each point, and to be replenished at each, as
   * lines.
   */
  private static double run(
      Item item, double[] grid, double orderCost, int[] replenishedAt, int[] shortFrom) {
    double holding = item.holding();
    double waiting = item.waitingCost();
    double loss = item.lossCost();
    LowerEnvelope replenishments = new LowerEnvelope(grid.length);
    LowerEnvelope shortages = new LowerEnvelope(grid.length + 1);
    double empty = 0;
    double total = 0;
    for (int point = 0; point < grid.length; point++) {
      double time = grid[point];
      total = Math.max(total, item.demand().total(time));
      double moment = item.demand().moment(time);
      if (point > 0) {
        empty = replenishments.at(total) + holding * moment;
        replenishedAt[point] = replenishments.lowestId();
      }
      double replenished = orderCost + (total == 0 ? 0 : empty);
      shortFrom[point] = total == 0 ? 0 : point;
      if (item.mayBeShort()) {
        shortages.add(-waiting * total, empty + waiting * moment - loss * total, point);
        replenished =
            orderCost + shortages.at(time) + waiting * (time * total - moment) + loss * total;
        shortFrom[point] = shortages.lowestId();
      }
      if (replenished < empty && shortFrom[point] < point) {
        // An order that only clears the backlog ends its cycle at once.
        empty = replenished;
        replenishedAt[point] = point;
        shortages.add(-waiting * total, empty + waiting * moment - loss * total, point);
      }
      replenishments.add(-holding * time, replenished + holding * (time * total - moment), point);
    }
    return empty;
  }
}
