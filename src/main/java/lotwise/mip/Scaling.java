package lotwise.mip;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A model in units that suit a solver, and the way back. Every factor is a power of two, so scaling
 * itself rounds nothing, and what is of a comfortable size already keeps its unit.
 *
 * <p>A whole variable cannot change its unit. One with more values than the tolerances can tell
 * apart, such as tonnes counted in grams, is made continuous instead. That is a relaxation, so its
 * bound holds; {@link Rounding} makes its solution whole again.
 */
final class Scaling {
  /** Between these sizes the tolerances of 1e-7 are neither noticed nor lost in rounding. */
  private static final double SMALLEST_SIZE = 0x1p-4;

  private static final double LARGEST_SIZE = 0x1p14;

  /** The size given to what lies outside. */
  private static final double USUAL_SIZE = 0x1p6;

  /** Costs for one unit of a variable: well above the dual tolerance, and well below infinity. */
  private static final double SMALLEST_COST = 0x1p-8;

  private static final double LARGEST_COST = 0x1p24;

  /** A switch that is off to within 1e-7 lets a unit through at this ratio. */
  private static final double LEAKING_RATIO = 1e7;

  /** A row that rounding the switches breaks by this share of its size had leaked. */
  private static final double LEAK = 1e-4;

  private final LinearModel model;
  private final Magnitudes sizes;
  private final boolean keepsUnits;
  private final double[] columnUnits;
  private final double costUnit;

  private Scaling(LinearModel model, boolean keepsUnits) {
    this.model = model;
    this.keepsUnits = keepsUnits;
    sizes = new Magnitudes(model);
    columnUnits =
        IntStream.range(0, model.variables().size())
            .mapToDouble(at -> staysWhole(at) ? 1 : unitFor(sizes.ofColumn(at)))
            .toArray();
    costUnit = costUnit();
  }

  static Scaling of(LinearModel model) {
    return new Scaling(model, false);
  }

  /** For a model in which each single unit counts. */
  static Scaling ofCostsOnly(LinearModel model) {
    return new Scaling(model, true);
  }

  private boolean staysWhole(int at) {
    LinearModel.Variable variable = model.variables().get(at);
    return variable.whole() && (keepsUnits || !variable.isWide());
  }

  private double unitFor(double size) {
    return keepsUnits || size == 0 || (size >= SMALLEST_SIZE && size <= LARGEST_SIZE)
        ? 1
        : powerOfTwo(size / USUAL_SIZE);
  }

  private static double powerOfTwo(double near) {
    return Math.scalb(1.0, Math.getExponent(near));
  }

  /** Where costs lie too far apart for both ends, the small ones win: the large are penalties. */
  private double costUnit() {
    double[] costs =
        IntStream.range(0, columnUnits.length)
            .mapToDouble(at -> Math.abs(model.variables().get(at).cost()) * columnUnits[at])
            .filter(cost -> cost > 0)
            .sorted()
            .toArray();
    if (costs.length == 0) {
      return 1;
    }
    double lowestDecile = costs[costs.length / 10];
    return powerOfTwo(
        Math.min(
            lowestDecile / SMALLEST_COST, Math.max(1, costs[costs.length - 1] / LARGEST_COST)));
  }

  LinearModel scaled() {
    LinearModel scaled = new LinearModel();
    for (int at = 0; at < columnUnits.length; at++) {
      LinearModel.Variable variable = model.variables().get(at);
      double unit = columnUnits[at];
      scaled.add(
          new LinearModel.Variable(
              variable.low() / unit,
              variable.high() / unit,
              variable.cost() * unit / costUnit,
              staysWhole(at)));
    }
    for (int at = 0; at < model.constraints().size(); at++) {
      LinearModel.Constraint row = model.constraints().get(at);
      double unit = unitFor(sizes.ofRow(at));
      Sum sum = new Sum();
      for (int term = 0; term < row.sum().size(); term++) {
        int variable = row.sum().variable(term);
        sum.plus(variable, row.sum().factor(term) * columnUnits[variable] / unit);
      }
      scaled.between(sum, row.low() / unit, row.high() / unit);
    }
    model.hints().forEach((at, value) -> scaled.hint(at, value / columnUnits[at]));
    scaled.addCost(model.offset() / costUnit);
    return scaled;
  }

  /** An answer to the scaled model, in the units of the original. */
  MipResult unscaled(MipResult result) {
    double[] values = result.values().clone();
    Arrays.setAll(values, at -> values[at] * columnUnits[at]);
    return new MipResult(
        values,
        result.objective() * costUnit,
        result.bound() * costUnit,
        result.finished(),
        result.doubt());
  }

  /** Whether a switch could let through all that a row holds, or did let some of it through. */
  boolean leaks(MipResult unscaled) {
    return IntStream.range(0, model.constraints().size())
        .anyMatch(row -> couldLeak(row) || (unscaled.solved() && leaked(row, unscaled.values())));
  }

  private boolean couldLeak(int row) {
    Sum sum = model.constraints().get(row).sum();
    double largestSwitch = 0;
    double largestOther = 0;
    for (int term = 0; term < sum.size(); term++) {
      double size = Math.abs(sum.factor(term)) * sizes.ofColumn(sum.variable(term));
      if (model.variables().get(sum.variable(term)).isSwitch()) {
        largestSwitch = Math.max(largestSwitch, size);
      } else {
        largestOther = Math.max(largestOther, size);
      }
    }
    return largestOther > 0 && largestSwitch > LEAKING_RATIO * largestOther;
  }

  private boolean leaked(int at, double[] values) {
    LinearModel.Constraint row = model.constraints().get(at);
    double found = 0;
    double moved = 0;
    for (int term = 0; term < row.sum().size(); term++) {
      int variable = row.sum().variable(term);
      double value = values[variable];
      found += row.sum().factor(term) * value;
      moved += staysWhole(variable) ? row.sum().factor(term) * (Math.rint(value) - value) : 0;
    }
    double breach = Math.max(row.low() - found - moved, found + moved - row.high());
    return Math.min(breach, Math.abs(moved)) > LEAK * sizes.ofRow(at);
  }
}
