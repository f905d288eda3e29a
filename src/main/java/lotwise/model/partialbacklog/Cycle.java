package lotwise.model.partialbacklog;

import java.util.List;
import java.util.stream.IntStream;
import lotwise.model.CostPart;
import lotwise.model.Costs;

/** The evaluator: one replenishment cycle, priced by the paper's equations (1) to (5). */
record Cycle(
    double start,
    double time,
    double end,
    double quantity,
    double backlogged,
    double lost,
    Costs costs) {
  static Cycle of(Item item, double start, double time, double end) {
    Demand demand = item.demand();
    double whileShort = demand.total(time) - demand.total(start);
    double fromStock = demand.total(end) - demand.total(time);
    if (!(start <= time && time <= end)
        || (!item.mayBeShort() && whileShort > 1e-9 * item.totalDemand())) {
      throw new IllegalArgumentException(
          "no cycle of "
              + item.code()
              + " can be short from "
              + start
              + ", replenished at "
              + time
              + " and end at "
              + end);
    }
    double stockArea = Math.max(0, demand.moment(end) - demand.moment(time) - time * fromStock);
    double shortArea =
        Math.max(0, time * whileShort - (demand.moment(time) - demand.moment(start)));
    double lost = item.mayBeShort() ? (1 - item.waiting()) * whileShort : 0;
    double quantity = whileShort - lost + fromStock;
    return new Cycle(
        start,
        time,
        end,
        quantity,
        whileShort - lost,
        lost,
        Costs.of(
                item.unitCost() * quantity,
                item.orderCost(),
                item.holding() * stockArea,
                item.waitingCost() * shortArea)
            .plus(CostPart.LOST_SALES, item.lostSale() * lost));
  }

  /** A schedule's cycles, once it is checked that they cover the horizon. */
  static List<Cycle> all(Item item, Schedule schedule) {
    if (schedule.cycles() == 0 ? item.totalDemand() > 0 : schedule.starts()[0] != 0) {
      throw new IllegalArgumentException(
          "the schedule of " + item.code() + " leaves demand uncovered");
    }
    return IntStream.range(0, schedule.cycles())
        .mapToObj(
            at ->
                of(
                    item,
                    schedule.starts()[at],
                    schedule.times()[at],
                    schedule.end(at, item.horizon())))
        .toList();
  }

  static Costs costs(Item item, Schedule schedule) {
    return Costs.sum(all(item, schedule), Cycle::costs).plus(CostPart.LOST_SALES, 0);
  }

  /**
   * The stock at a time within the cycle, negative for a backlog. The replenishment counts from its
   * own instant.
   */
  double stockAt(Item item, double when) {
    Demand demand = item.demand();
    return when >= time
        ? demand.total(end) - demand.total(when)
        : -item.waiting() * (demand.total(when) - demand.total(start));
  }
}
