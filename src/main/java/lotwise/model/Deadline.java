package lotwise.model;

/**
 * The moment at which solving must stop.
 *
 * @param seconds the time that was allowed, by which a search may size its steps without reading
 *     the clock
 */
public record Deadline(long nanos, double seconds) {
  private static final double LONGEST_SECONDS = 1e8;

  public static Deadline in(double seconds) {
    return new Deadline(
        System.nanoTime() + (long) (Math.min(seconds, LONGEST_SECONDS) * 1e9), seconds);
  }

  public boolean passed() {
    return System.nanoTime() - nanos >= 0;
  }

  public double secondsLeft() {
    return Math.max(0, (nanos - System.nanoTime()) / 1e9);
  }
}
