package lotwise.model.makeorbuy.milp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.mip.LinearModel;
import lotwise.mip.MipResult;
import lotwise.mip.MipSolver;
import lotwise.mip.Sum;
import lotwise.model.Cores;
import lotwise.model.Deadline;
import lotwise.model.makeorbuy.problem.Limit;
import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.problem.Slot;
import lotwise.model.makeorbuy.ways.Candidate;
import lotwise.model.makeorbuy.ways.Way;

/**
 * The best amounts and start times for a plan's yes/no choices and order of runs. That is a convex
 * quadratic programme, solved as a series of linear ones on ever finer segments around the last
 * answer.
 */
public final class Polisher {
  private final Problem problem;
  private final Way[][] choices;
  private final Way[][] ways;
  private final double penalty;

  private Polisher(Problem problem, Way[][] choices) {
    this.problem = problem;
    this.choices = choices;
    this.ways = Arrays.stream(choices).map(Way[]::clone).toArray(Way[][]::new);
    penalty = TangentMilp.penalty(problem);
  }

  /** Each round makes the segments four times finer. */
  public static Candidate polish(Problem problem, Way[][] choices, int rounds, Deadline deadline) {
    Polisher polisher = new Polisher(problem, choices);
    // Only a limit on orders ties a period to the backlog that the one before leaves.
    int span = problem.limits().stream().allMatch(Limit::onStock) ? 1 : problem.periods();
    Cores.forEach(
        problem.periods() / span,
        block -> {
          for (int round = 0; round < rounds && !deadline.passed(); round++) {
            polisher.solve(block * span, (block + 1) * span, 0.2 * Math.pow(0.25, round), deadline);
          }
        });
    return Candidate.of(problem, choices).orBetter(Candidate.of(problem, polisher.ways));
  }

  private boolean orders(int item, int period) {
    Slot slot = problem.slot(item, period);
    return choices[item][period].buys(slot)
        || (period > 0 ? choices[item][period - 1].endShort() : slot.owed()) > 0;
  }

  private void solve(int from, int to, double width, Deadline deadline) {
    LinearModel model = new LinearModel();
    SlotSums[][] sums = new SlotSums[to - from][problem.items()];
    for (int period = from; period < to; period++) {
      int now = period;
      SlotSums[] own = sums[period - from];
      Arrays.setAll(own, item -> addSlot(model, item, now, width));
      SlotSums.addLimits(
          model,
          problem,
          period,
          item -> own[item],
          item ->
              own[item].bought(
                  problem.slot(item, now), now > from ? sums[now - from - 1][item] : null),
          penalty);
      IntStream.range(0, problem.items())
          .filter(item -> choices[item][now].runs())
          .boxed()
          .sorted(
              Comparator.comparingDouble(item -> choices[item][now].start(problem.slot(item, now))))
          .collect(Collectors.groupingBy(item -> choices[item][now].machine()))
          .values()
          .forEach(runs -> addMachine(model, now, runs, own));
    }
    MipResult result =
        MipSolver.of(MipSolver.Engine.LINEAR, deadline.secondsLeft(), 0).solve(model);
    for (int period = from; period < to && result.solved(); period++) {
      for (int item = 0; item < problem.items(); item++) {
        ways[item][period] =
            sums[period - from][item].wayIn(
                result.values(), problem.slot(item, period), choices[item][period].machine());
      }
    }
  }

  private SlotSums addSlot(LinearModel model, int item, int period, double width) {
    Slot slot = problem.slot(item, period);
    Way way = ways[item][period];
    SlotSums sums = SlotSums.empty();
    sums.stock().plusConstant(slot.opening());
    sums.orders().plusConstant(orders(item, period) ? 1 : 0);
    if (!slot.isActive()) {
      sums.peak().plusConstant(slot.opening());
      return sums;
    }
    double demand = slot.demand();
    Segments segments = new Segments(model, width * demand, demand);
    if (orders(item, period)) {
      sums.stock()
          .plus(
              segments.of(slot.opening(), way.stock(), slot.holding() / demand, slot.unitCost()),
              1);
    }
    if (problem.mayEndShort(item, period) && orders(item, period + 1)) {
      sums.endShort()
          .plus(
              segments.of(
                  0,
                  way.endShort(),
                  slot.backorder() / demand,
                  problem.slot(item, period + 1).unitCost()),
              1);
    }
    if (choices[item][period].runs()) {
      double share = slot.surplusShare();
      Sum after =
          segments.of(
              0,
              way.stockAfterRun(slot),
              slot.holding() / (demand * share),
              slot.makeCost() / share);
      sums.backlog()
          .plus(
              segments.of(
                  0, way.backlog(), slot.backorder() / (demand * share), slot.makeCost() / share),
              1);
      sums.made().plus(after, 1 / share).plus(sums.backlog(), 1 / share);
      sums.start().plus(sums.stock(), 1 / demand).plus(sums.backlog(), 1 / demand);
      int peak = model.nonNegative(0);
      model.atLeast(Sum.of(peak).plus(after, -1), 0);
      model.atLeast(Sum.of(peak).plus(sums.stock(), -1), 0);
      sums.peak().plus(peak, 1);
    } else {
      sums.peak().plus(sums.stock(), 1);
    }
    model.equal(
        new Sum().plus(sums.stock(), 1).plus(sums.made(), 1).plus(sums.endShort(), 1), demand);
    return sums;
  }

  /** Cuts a quadratic cost into straight pieces: short ones near a point, and long ones beyond. */
  private record Segments(LinearModel model, double width, double most) {
    /** The amount above the least, at a cost of curve × amount² / 2 + price × amount. */
    Sum of(double least, double around, double curve, double price) {
      Sum amount = new Sum();
      double from = least;
      for (double offset :
          new double[] {-4, -2, -1, -0.5, 0, 0.5, 1, 2, 4, Double.POSITIVE_INFINITY}) {
        double to = Math.min(most, around + offset * width);
        if (to > from + 1e-3 * width) {
          amount.plus(model.continuous(0, to - from, price + curve * (from + to) / 2), 1);
          from = to;
        }
      }
      return amount.plus(
          from < most ? model.continuous(0, most - from, price + curve * most) : -1, 1);
    }
  }

  private void addMachine(LinearModel model, int period, List<Integer> runs, SlotSums[] sums) {
    Sum free = new Sum();
    for (int item : runs) {
      Slot slot = problem.slot(item, period);
      if (problem.sequenced()) {
        model.atLeast(new Sum().plus(sums[item].start(), 1).plus(free, -1), slot.setupTime());
        free = sums[item].end(slot);
      } else {
        free.plus(sums[item].made(), 1 / slot.rate()).plusConstant(slot.setupTime());
      }
    }
    model.atMost(free, 1);
  }
}
