package lotwise.model.lotsizing.solve.method;

import java.util.function.DoubleConsumer;
import lotwise.model.Deadline;
import lotwise.model.Effort;
import lotwise.model.Stopwatch;

/**
 * How much a solve may do. It is shared out by counted work and never by the time that is left, so
 * that the same call gives the same plan on any machine.
 *
 * @param work in steps of an item's dynamic programme; other methods count their work in the same
 *     unit
 * @param hardStop ends the solve wherever it is
 * @param onGap is told the proven gap now and then
 */
public record Budget(long work, Deadline hardStop, double targetGap, DoubleConsumer onGap) {
  /** About what two cores do in a second. */
  public static final double WORK_PER_SECOND = 8e8;

  /** The work of about that many seconds, with no hard stop. */
  public static Budget ofSeconds(double seconds, double targetGap) {
    return new Budget(
        (long) (seconds * WORK_PER_SECOND), Deadline.in(Double.MAX_VALUE), targetGap, gap -> {});
  }

  /** What a workbook's time limit allows. */
  public static Budget of(Effort effort) {
    return new Budget(
        (long) (effort.deadline().seconds() * WORK_PER_SECOND),
        effort.deadline(),
        effort.targetGap(),
        effort.onGap());
  }

  /** A part of the work, under the same hard stop. */
  public Budget share(double share) {
    return new Budget((long) (share * work), hardStop, targetGap, onGap);
  }

  public Budget withGap(double gap) {
    return new Budget(work, hardStop, gap, onGap);
  }

  /** Whether a plan of this cost is proven close enough. */
  public boolean accepts(double cost, double bound, double unavoidable) {
    return effort().accepts(cost, bound, unavoidable);
  }

  /** How far a bound may lie below this cost. */
  public double slack(double cost, double unavoidable) {
    return effort().slack(cost, unavoidable);
  }

  public boolean isStopped() {
    return hardStop.passed();
  }

  /** The same in the terms that all models share. */
  public Effort effort() {
    return new Effort(hardStop, targetGap, onGap, new Stopwatch());
  }
}
