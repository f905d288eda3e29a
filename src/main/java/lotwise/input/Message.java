package lotwise.input;

import java.util.Locale;
import lotwise.cells.Place;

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

  @Override
  public String toString() {
    return place.sheet().isEmpty() ? text : place + ": " + text;
  }
}
