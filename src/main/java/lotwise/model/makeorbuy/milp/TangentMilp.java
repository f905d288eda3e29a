package lotwise.model.makeorbuy.milp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.input.Inputs;
import lotwise.mip.LinearModel;
import lotwise.mip.MipResult;
import lotwise.mip.MipSolver;
import lotwise.mip.Sum;
import lotwise.model.makeorbuy.problem.Plan;
import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.problem.Slot;
import lotwise.model.makeorbuy.ways.Candidate;
import lotwise.model.makeorbuy.ways.Way;

/**
 * The whole problem as a MILP, by outer approximation with perspective cuts. Each quadratic cost is
 * replaced by tangents from below, so the MILP's bound is a true one. Each combination of ordering
 * and making has its own amounts, and its tangents scale with its share, which keeps the relaxation
 * tight.
 */
public final class TangentMilp {
  private static final int FIRST_TANGENTS = 8;

  private final Problem problem;
  private final List<Way[][]> known;
  private final LinearModel model = new LinearModel();
  private final SlotSums[][] sums;
  private final int[][] orders;
  private final int[][][] onMachine;

  /** The MILP's plan, if it has one, and its bound. */
  public record Result(Optional<Way[][]> ways, double bound) {}

  /**
   * Builds the model.
   *
   * @param known plans at whose amounts the tangents should touch; the last is the hint
   * @param penalty for passing a limit by its usual size; infinite to forbid that
   */
  public TangentMilp(Problem problem, List<Way[][]> known, double penalty) {
    this.problem = problem;
    this.known = known;
    sums = new SlotSums[problem.periods()][problem.items()];
    orders = new int[problem.periods()][problem.items()];
    onMachine = new int[problem.periods()][problem.items()][0];
    Plan hint = Candidate.plan(problem, known.get(known.size() - 1));
    for (int period = 0; period < problem.periods(); period++) {
      int now = period;
      for (int item = 0; item < problem.items(); item++) {
        addSlot(item, period, hint.lots()[item][period]);
      }
      IntFunction<Sum> bought =
          item ->
              sums[now][item].bought(problem.slot(item, now), now > 0 ? sums[now - 1][item] : null);
      IntStream.range(0, problem.items())
          .forEach(item -> model.addCost(bought.apply(item), problem.slot(item, now).unitCost()));
      SlotSums.addLimits(model, problem, period, item -> sums[now][item], bought, penalty);
      addMachines(period);
    }
    model.addCost(-problem.unavoidable());
  }

  /** More than any plan costs. */
  public static double ceiling(Problem problem) {
    double run =
        problem.machines().stream().mapToDouble(Inputs.Machine::costPerRun).max().orElse(0);
    double price =
        Arrays.stream(problem.slots())
            .flatMap(Arrays::stream)
            .mapToDouble(slot -> Math.max(slot.unitCost(), slot.makeCost()))
            .max()
            .orElse(0);
    return 1
        + Arrays.stream(problem.slots())
            .flatMap(Arrays::stream)
            .mapToDouble(
                slot ->
                    run
                        + slot.orderCost()
                        + slot.setupCost()
                        + (slot.demand() + slot.owed() + slot.opening())
                            * (price + slot.holding() + slot.backorder()))
            .sum();
  }

  /** So high that a plan passes a limit only if it must. */
  public static double penalty(Problem problem) {
    return 100 * ceiling(problem);
  }

  public Result solve(MipSolver solver) {
    MipResult result = solver.solve(model);
    if (!result.solved()) {
      return new Result(Optional.empty(), result.bound());
    }
    Way[][] ways = new Way[problem.items()][problem.periods()];
    for (int item = 0; item < problem.items(); item++) {
      for (int period = 0; period < problem.periods(); period++) {
        int[] machines = onMachine[period][item];
        int machine =
            IntStream.range(0, machines.length)
                .filter(at -> result.values()[machines[at]] > 0.5)
                .findFirst()
                .orElse(-1);
        ways[item][period] =
            sums[period][item].wayIn(result.values(), problem.slot(item, period), machine);
      }
    }
    return new Result(Optional.of(ways), result.bound() + problem.unavoidable());
  }

  private void addSlot(int item, int period, Plan.Lot hint) {
    Slot slot = problem.slot(item, period);
    SlotSums own = SlotSums.empty();
    sums[period][item] = own;
    int order =
        model.whole(
            slot.owed() > 0 ? 1 : 0, slot.isActive() || slot.owed() > 0 ? 1 : 0, slot.orderCost());
    orders[period][item] = order;
    own.orders().plus(order, 1);
    model.hint(order, hint.bought() > 0 ? 1 : 0);
    if (period > 0 && problem.mayEndShort(item, period - 1)) {
      model.atMost(
          Sum.of(order, -problem.slot(item, period - 1).demand())
              .plus(sums[period - 1][item].endShort(), 1),
          0);
    }
    if (!slot.isActive()) {
      own.stock().plusConstant(slot.opening());
      own.peak().plusConstant(slot.opening());
      model.addCost(slot.idleCost());
      return;
    }
    onMachine[period][item] =
        problem.machines().stream()
            .filter(machine -> slot.canMake())
            .mapToInt(machine -> model.binary(slot.setupCost() + machine.costPerRun()))
            .toArray();
    Sum all = new Sum();
    Sum ordering = Sum.of(order, -1);
    Sum making = new Sum();
    for (int machine = 0; machine < onMachine[period][item].length; machine++) {
      making.plus(onMachine[period][item][machine], -1);
      model.hint(onMachine[period][item][machine], hint.machine() == machine ? 1 : 0);
    }
    for (int mode = 0; mode < (slot.canMake() ? 4 : 2); mode++) {
      int share = model.continuous(0, 1, 0);
      all.plus(share, 1);
      ordering.plus(share, mode % 2);
      making.plus(share, mode >= 2 ? 1 : 0);
      addMode(item, period, share, mode % 2 == 1, mode >= 2);
    }
    model.equal(all, 1);
    model.equal(ordering, 0);
    model.equal(making, 0);
    model.addCost(own.made(), slot.makeCost());
  }

  private void addMode(int item, int period, int share, boolean buys, boolean makes) {
    Slot slot = problem.slot(item, period);
    SlotSums own = sums[period][item];
    double demand = slot.demand();
    Amount amounts =
        (curve, of) ->
            quadratic(
                share,
                curve,
                demand,
                known.stream().mapToDouble(ways -> of.applyAsDouble(ways[item][period])));
    Sum stock =
        buys ? amounts.add(slot.holding() / demand, Way::stock) : Sum.of(share, slot.opening());
    if (!buys) {
      model.addCost(stock, slot.holding() * slot.opening() / (2 * demand));
    } else if (slot.opening() > 0) {
      model.atLeast(Sum.of(share, -slot.opening()).plus(stock, 1), 0);
    }
    Sum endShort =
        problem.mayEndShort(item, period)
            ? amounts.add(slot.backorder() / demand, Way::endShort)
            : new Sum();
    Sum covered = Sum.of(share, -demand).plus(stock, 1).plus(endShort, 1);
    own.stock().plus(stock, 1);
    own.endShort().plus(endShort, 1);
    if (makes) {
      double surplus = slot.surplusShare();
      Sum backlog = amounts.add(slot.backorder() / (demand * surplus), Way::backlog);
      Sum after = amounts.add(slot.holding() / (demand * surplus), way -> way.stockAfterRun(slot));
      Sum made = new Sum().plus(backlog, 1 / surplus).plus(after, 1 / surplus);
      Sum start = new Sum().plus(stock, 1 / demand).plus(backlog, 1 / demand);
      int peak = model.nonNegative(0);
      model.atLeast(Sum.of(peak).plus(stock, -1), 0);
      model.atLeast(Sum.of(peak).plus(after, -1), 0);
      model.atLeast(Sum.of(share, problem.sequenced() ? -slot.setupTime() : 0).plus(start, 1), 0);
      covered.plus(made, 1);
      own.made().plus(made, 1);
      own.backlog().plus(backlog, 1);
      own.start().plus(start, 1);
      own.peak().plus(peak, 1);
    } else {
      own.peak().plus(stock, 1);
    }
    model.equal(covered, 0);
  }

  private interface Amount {
    Sum add(double curve, ToDoubleFunction<Way> of);
  }

  /** An amount that costs curve × amount² / 2, as far as its tangents show. */
  private Sum quadratic(int share, double curve, double most, DoubleStream touching) {
    int amount = model.continuous(0, most, 0);
    int cost = model.nonNegative(1);
    DoubleStream even =
        IntStream.rangeClosed(1, FIRST_TANGENTS).mapToDouble(step -> most * step / FIRST_TANGENTS);
    DoubleStream.concat(even, touching)
        .filter(point -> point > 1e-5 * most && curve > 0)
        .map(point -> most * Math.rint(1e6 * point / most) / 1e6)
        .distinct()
        .forEach(
            point ->
                model.atLeast(
                    Sum.of(cost)
                        .plus(amount, -curve * point)
                        .plus(share, curve * point * point / 2),
                    0));
    return Sum.of(amount);
  }

  private void addMachines(int period) {
    int[] makeable =
        IntStream.range(0, problem.items())
            .filter(item -> onMachine[period][item].length > 0)
            .toArray();
    Sum[] loads = Stream.generate(Sum::new).limit(problem.machines().size()).toArray(Sum[]::new);
    for (int item : makeable) {
      Slot slot = problem.slot(item, period);
      Sum spread = new Sum().plus(sums[period][item].made(), -1 / slot.rate());
      for (int machine = 0; machine < loads.length; machine++) {
        int time = model.nonNegative(0);
        model.atMost(
            Sum.of(time)
                .plus(
                    onMachine[period][item][machine],
                    -(slot.demand() - slot.opening()) / slot.rate()),
            0);
        spread.plus(time, 1);
        loads[machine].plus(time, 1).plus(onMachine[period][item][machine], slot.setupTime());
      }
      model.equal(spread, 0);
    }
    Arrays.stream(loads).forEach(load -> model.atMost(load, 1));
    for (int one = 0; one < makeable.length && problem.sequenced(); one++) {
      for (int other = 0; other < one; other++) {
        Sum apart =
            Sum.of(before(period, makeable[one], makeable[other]))
                .plus(before(period, makeable[other], makeable[one]), 1);
        for (int machine = 0; machine < loads.length; machine++) {
          model.atLeast(
              new Sum()
                  .plus(apart, 1)
                  .plus(onMachine[period][makeable[one]][machine], -1)
                  .plus(onMachine[period][makeable[other]][machine], -1),
              -1);
        }
      }
    }
  }

  /** A variable that, if set, makes one item's run end before the other's setup starts. */
  private int before(int period, int first, int second) {
    int before = model.binary(0);
    Sum overlap =
        sums[period][first]
            .end(problem.slot(first, period))
            .plus(sums[period][second].start(), -1)
            .plus(before, 1);
    Arrays.stream(onMachine[period][second])
        .forEach(machine -> overlap.plus(machine, problem.slot(second, period).setupTime()));
    model.atMost(overlap, 1);
    return before;
  }
}
