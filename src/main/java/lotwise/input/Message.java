package lotwise.input;

import java.util.Locale;
import lotwise.cells.Place;
import lotwise.cells.Remark;

/** Something that the planner should know, and where it stands. */
public record Message(Level level, Place place, String text) {
  /** How urgent a message is, most urgent first. */
  public enum Level {
    ERROR,
    WARNING,
    NOTE;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Message of(Remark remark) {
    return new Message(Level.valueOf(remark.weight().name()), remark.place(), remark.text());
  }

  @Override
  public String toString() {
    return place.sheet().isEmpty() ? text : place + ": " + text;
  }
}
