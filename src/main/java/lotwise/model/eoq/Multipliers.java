package lotwise.model.eoq;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lotwise.model.Cores;
import lotwise.model.Deadline;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;

/** Finds the Lagrange multipliers of the limits, with each item kept to its region. */
final class Multipliers {
  private static final int ROUNDS = 60;
  private static final int ITEMS_PER_TASK = 2048;
  private static final double MET = 1e-11;

  private final Problem problem;
  private final Region[] regions;
  private final double[] ceilings;
  private final Deadline deadline;
  private Trial highest;
  private @Nullable Trial cheapestValid;

  /**
   * The items' choices at some multipliers, in sums.
   *
   * @param bound no valid policies within the regions cost less
   */
  record Trial(double[] multipliers, double cost, double[] use, double bound) {}

  /**
   * Starts from these multipliers.
   *
   * @param ceilings multipliers so high that only limits that cannot hold reach them
   */
  Multipliers(
      Problem problem, Region[] regions, double[] start, double[] ceilings, Deadline deadline) {
    this.problem = problem;
    this.regions = regions;
    this.ceilings = ceilings;
    this.deadline = deadline;
    highest = sum(problem, regions, start, 1);
    remember(highest);
  }

  Trial highest() {
    return highest;
  }

  Optional<Trial> cheapestValid() {
    return Optional.ofNullable(cheapestValid);
  }

  static Trial sum(Problem problem, Region[] regions, double[] multipliers, double weight) {
    int limits = multipliers.length;
    List<double[]> parts =
        Cores.map(
            (regions.length + ITEMS_PER_TASK - 1) / ITEMS_PER_TASK,
            task -> {
              double[] sums = new double[limits + 2];
              for (int at = task * ITEMS_PER_TASK;
                  at < Math.min(regions.length, (task + 1) * ITEMS_PER_TASK);
                  at++) {
                Choice choice = ItemOptimum.of(problem, at, regions[at], multipliers, weight);
                for (int resource = 0; resource < limits; resource++) {
                  sums[resource] +=
                      problem
                          .limits()
                          .get(resource)
                          .use(
                              at,
                              choice.price(),
                              problem.items().get(at).demand(),
                              choice.peak(),
                              choice.orders());
                }
                sums[limits] += choice.cost();
                sums[limits + 1] += choice.priced();
              }
              return sums;
            });
    double[] total = new double[limits + 2];
    parts.forEach(sums -> Arrays.setAll(total, at -> total[at] + sums[at]));
    double paidFor =
        IntStream.range(0, limits)
            .mapToDouble(
                resource -> multipliers[resource] * problem.limits().get(resource).amount())
            .sum();
    return new Trial(
        multipliers.clone(),
        total[limits],
        Arrays.copyOf(total, limits),
        total[limits + 1] - paidFor);
  }

  /** Whether these multipliers prove that no policies within the regions keep the limits. */
  boolean provesInfeasible() {
    double[] multipliers = highest.multipliers();
    double scale =
        IntStream.range(0, multipliers.length)
            .mapToDouble(
                resource -> multipliers[resource] * problem.limits().get(resource).amount())
            .sum();
    return cheapestValid == null && sum(problem, regions, multipliers, 0).bound() > 1e-10 * scale;
  }

  private Trial tryOut(double[] multipliers) {
    return remember(sum(problem, regions, multipliers, 1));
  }

  private Trial remember(Trial trial) {
    highest = trial.bound() > highest.bound() ? trial : highest;
    boolean valid =
        trial.bound() < Double.POSITIVE_INFINITY
            && IntStream.range(0, ceilings.length)
                .allMatch(resource -> excess(trial, resource, 0) <= 10 * MET);
    if (valid && (cheapestValid == null || trial.cost() < cheapestValid.cost())) {
      cheapestValid = trial;
    }
    return trial;
  }

  /** By what share of it a limit is passed, once that is tightened by a margin. */
  private double excess(Trial trial, int resource, double margin) {
    double amount = problem.limits().get(resource).amount();
    return Math.min(
        1e6, (trial.use()[resource] - amount * (1 - margin)) / (amount > 0 ? amount : 1));
  }

  /**
   * Settles one multiplier after the other, and then takes a Newton step in all, until each limit
   * is met or has a multiplier of 0.
   *
   * @param margin the share by which to aim below the limits
   */
  void solve(double margin) {
    Trial trial = highest;
    for (int round = 0;
        round < ROUNDS
            && trial.bound() < Double.POSITIVE_INFINITY
            && !isSettled(trial, margin)
            && (round == 0 || !deadline.passed());
        round++) {
      double[] before = trial.multipliers();
      for (int resource = 0; resource < ceilings.length; resource++) {
        trial = settle(trial, resource, margin);
      }
      trial = isSettled(trial, margin) ? trial : newton(trial, margin);
      double[] after = trial.multipliers();
      if (IntStream.range(0, after.length)
          .allMatch(
              resource -> Math.abs(after[resource] - before[resource]) <= 1e-9 * after[resource])) {
        break;
      }
    }
    if (margin == 0
        && ceilings.length > 1
        && trial.bound() < Double.POSITIVE_INFINITY
        && !isSettled(trial, 0)) {
      climbRidge(trial.multipliers());
    }
    // Near the top the bound is flat to rounding error, but these are the multipliers that fit.
    highest =
        trial.bound() >= highest.bound() - 1e-13 * Math.abs(highest.bound()) ? trial : highest;
  }

  /** Where an item jumps, the bound has a ridge that no single multiplier can climb. */
  private void climbRidge(double[] start) {
    double[] reach =
        IntStream.range(0, start.length)
            .mapToDouble(at -> 4 * start[at] + 1e-7 * ceilings[at])
            .toArray();
    Ellipsoid.climb(
        start,
        reach,
        multipliers -> {
          double[] use = tryOut(multipliers).use();
          return IntStream.range(0, use.length)
              .mapToDouble(at -> Math.min(1e100, use[at]) - problem.limits().get(at).amount())
              .toArray();
        },
        deadline);
  }

  private boolean isSettled(Trial trial, double margin) {
    return IntStream.range(0, ceilings.length)
        .allMatch(resource -> isSettled(trial, resource, margin));
  }

  private boolean isSettled(Trial trial, int resource, double margin) {
    double excess = excess(trial, resource, margin);
    return Math.abs(excess) <= MET
        || trial.multipliers()[resource] == (excess < 0 ? 0 : ceilings[resource]);
  }

  private Trial settle(Trial from, int resource, double margin) {
    if (isSettled(from, resource, margin)) {
      return from;
    }
    double[] multipliers = from.multipliers().clone();
    UnivariateFunction excess =
        multiplier -> {
          multipliers[resource] = multiplier;
          return excess(tryOut(multipliers), resource, margin);
        };
    double low = excess(from, resource, margin) > 0 ? multipliers[resource] : 0;
    double high = Math.max(multipliers[resource], 1e-9 * ceilings[resource]);
    if (low == 0 && excess.value(0) <= 0) {
      return tryOut(multipliers);
    }
    while (excess.value(high) > 0) {
      if (high == ceilings[resource]) {
        return tryOut(multipliers);
      }
      low = high;
      high = Math.min(ceilings[resource], 4 * high);
    }
    multipliers[resource] =
        new BrentSolver(1e-13, 1e-20 * high, MET / 10).solve(10_000, excess, low, high);
    // Where the use jumps at the root, only its upper side keeps the limit.
    multipliers[resource] =
        Math.min(ceilings[resource], multipliers[resource] * (1 + 1e-12) + 4e-20 * high);
    return tryOut(multipliers);
  }

  private Trial newton(Trial from, double margin) {
    double[] start = from.multipliers();
    int[] active =
        IntStream.range(0, start.length)
            .filter(resource -> start[resource] > 0 && start[resource] < ceilings[resource])
            .toArray();
    if (active.length < 2) {
      return from;
    }
    double[][] slopes = new double[active.length][active.length];
    for (int column = 0; column < active.length; column++) {
      double[] moved = start.clone();
      moved[active[column]] *= 1 + 1e-6;
      Trial near = tryOut(moved);
      for (int row = 0; row < active.length; row++) {
        slopes[row][column] =
            (excess(near, active[row], margin) - excess(from, active[row], margin)) / 1e-6;
      }
    }
    double[] change =
        new SingularValueDecomposition(new Array2DRowRealMatrix(slopes))
            .getSolver()
            .solve(
                new ArrayRealVector(
                    Arrays.stream(active)
                        .mapToDouble(resource -> -excess(from, resource, margin))
                        .toArray()))
            .toArray();
    for (double share = Math.min(1, 10 / Arrays.stream(change).map(Math::abs).max().orElse(1)),
            tries = 0;
        tries < 12;
        share /= 3, tries++) {
      double[] moved = start.clone();
      for (int at = 0; at < active.length; at++) {
        moved[active[at]] =
            Math.min(
                ceilings[active[at]], Math.max(0, start[active[at]] * (1 + share * change[at])));
      }
      Trial trial = tryOut(moved);
      if (aim(trial, margin) >= aim(from, margin) - 1e-14 * Math.abs(from.bound())) {
        return trial;
      }
    }
    return from;
  }

  /** The bound of the problem with its limits tightened by the margin. */
  private double aim(Trial trial, double margin) {
    return trial.bound()
        + margin
            * IntStream.range(0, ceilings.length)
                .mapToDouble(
                    resource ->
                        trial.multipliers()[resource] * problem.limits().get(resource).amount())
                .sum();
  }
}
