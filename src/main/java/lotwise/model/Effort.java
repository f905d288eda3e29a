package lotwise.model;

import java.util.function.DoubleConsumer;

/**
 * How long to search and how close to come.
 *
 * @param onGap is told the proven gap now and then
 * @param comparing times the comparison and the report, which are not part of the solve time
 */
public record Effort(
    Deadline deadline, double targetGap, DoubleConsumer onGap, Stopwatch comparing) {
  public static Effort of(double seconds, double targetGap) {
    return new Effort(Deadline.in(seconds), targetGap, gap -> {}, new Stopwatch());
  }

  public boolean timeIsUp() {
    return deadline.passed();
  }

  /** Whether a plan of this cost is proven close enough. */
  public boolean accepts(double cost, double bound, double unavoidable) {
    return Double.isFinite(cost) && cost - bound <= slack(cost, unavoidable);
  }

  /** How far a bound may lie below this cost: the target gap, or else rounding error. */
  public double slack(double cost, double unavoidable) {
    return Math.max(targetGap * (cost - unavoidable), Proof.roundingError(cost, unavoidable));
  }

  /** The same effort within a share of the time that is left. */
  public Effort share(double share) {
    return new Effort(Deadline.in(share * deadline.secondsLeft()), targetGap, onGap, comparing);
  }

  public Effort withGap(double otherGap) {
    return new Effort(deadline, otherGap, onGap, comparing);
  }
}
