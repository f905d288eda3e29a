package lotwise.forecast;

/** The share of a forecast that would be left after a short and a long run of low sales. */
public record Lull(double afterShort, double afterLong) {
  public static final Lull NONE = new Lull(1, 1);

  static final int SHORT = 4;
  static final int LONG = 18;

  public double after(int periods) {
    return periods <= SHORT
        ? 1 + (afterShort - 1) * periods / SHORT
        : afterShort
            + (afterLong - afterShort) * Math.min(1, (periods - SHORT) / (double) (LONG - SHORT));
  }
}
