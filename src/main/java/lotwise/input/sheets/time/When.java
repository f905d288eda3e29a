package lotwise.input.sheets.time;

/**
 * Where in time a Period cell points.
 *
 * @param period from 0 if it is inside the periods, and else of no meaning
 */
public record When(Position position, int period) {
  static final When EVERY = new When(Position.EVERY, 0);
  static final When BEFORE = new When(Position.BEFORE, 0);
  static final When AFTER = new When(Position.AFTER, 0);
  static final When UNREADABLE = new When(Position.UNREADABLE, 0);

  /** An empty cell means every period. An unreadable one has had its error. */
  public enum Position {
    EVERY,
    BEFORE,
    INSIDE,
    AFTER,
    UNREADABLE
  }

  /** The period with this index, which may lie outside that many. */
  static When among(int period, int count) {
    return period < 0 ? BEFORE : period >= count ? AFTER : new When(Position.INSIDE, period);
  }

  public boolean is(Position wanted) {
    return position == wanted;
  }
}
