package lotwise.mip;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Makes a solution whole in the variables that {@link Scaling} relaxed. As in iterative refinement,
 * it solves for a small correction to the solution, where single units can be told apart again. The
 * other whole variables stay as they are.
 */
final class Rounding {
  /** How many units a variable may move: room to trade one item's rounding against another's. */
  private static final double REACH = 100;

  /** A value this close to a whole number is that number. */
  private static final double WHOLE = 1e-5;

  private Rounding() {}

  /** The bound stays that of the relaxation. Where no correction is found, values are rounded. */
  static MipResult of(
      LinearModel model, MipResult relaxed, Function<LinearModel, MipResult> solver) {
    if (!relaxed.solved() || model.variables().stream().noneMatch(LinearModel.Variable::isWide)) {
      return relaxed;
    }
    double[] found = relaxed.values();
    double[] values = new double[found.length];
    Arrays.setAll(
        values, at -> model.variables().get(at).whole() ? Math.rint(found[at]) : found[at]);
    if (IntStream.range(0, found.length).anyMatch(at -> Math.abs(values[at] - found[at]) > WHOLE)) {
      MipResult correction = solver.apply(around(model, values));
      if (correction.solved()) {
        Arrays.setAll(values, at -> values[at] + correction.values()[at]);
      }
    }
    double change =
        IntStream.range(0, found.length)
            .mapToDouble(at -> model.variables().get(at).cost() * (values[at] - found[at]))
            .sum();
    double objective = relaxed.objective() + change;
    return new MipResult(
        values,
        objective,
        Math.min(objective, relaxed.bound()),
        relaxed.finished(),
        relaxed.doubt());
  }

  private static LinearModel around(LinearModel model, double[] centre) {
    LinearModel near = new LinearModel();
    for (int at = 0; at < centre.length; at++) {
      LinearModel.Variable variable = model.variables().get(at);
      double low = variable.low() - centre[at];
      double high = variable.high() - centre[at];
      if (variable.isWide()) {
        near.whole(Math.max(low, -REACH), Math.min(high, REACH), variable.cost());
      } else if (variable.whole()) {
        near.continuous(0, 0, 0);
      } else {
        near.continuous(low, high, variable.cost());
      }
    }
    for (LinearModel.Constraint row : model.constraints()) {
      double used = row.sum().valueIn(centre) - row.sum().constant();
      near.between(row.sum(), row.low() - used, row.high() - used);
    }
    return near;
  }
}
