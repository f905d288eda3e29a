package lotwise.cells;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One cell's value.
 *
 * @param number the number, or a date's day since 1970
 * @param text the text without outer spaces, or what an error cell shows
 */
public record Cell(
    Place place, Kind kind, double number, String text, @Nullable NumberFormat format) {
  /** What a cell can hold. */
  public enum Kind {
    BLANK,
    NUMBER,
    DATE,
    TEXT,
    ERROR
  }

  public static Cell blank(Place place) {
    return new Cell(place, Kind.BLANK, 0, "", null);
  }

  public static Cell ofText(Place place, String text) {
    return new Cell(place, Kind.TEXT, 0, text, null);
  }

  public boolean isBlank() {
    return kind == Kind.BLANK;
  }

  public boolean isPercent() {
    return format != null && format.isPercent();
  }

  public LocalDate date() {
    return LocalDate.ofEpochDay((long) number);
  }

  /** The cell as the planner sees it. */
  public String display() {
    return switch (kind) {
      case NUMBER -> format == null ? Texts.plain(number) : format.display(number);
      case DATE -> date().toString();
      case BLANK, TEXT, ERROR -> text;
    };
  }

  /** The value for use in a message. */
  public String quoted() {
    return switch (kind) {
      case BLANK -> "empty";
      case TEXT -> Texts.quote(text);
      case DATE -> "the date " + date();
      case NUMBER -> isPercent() ? display() : Texts.plain(number);
      case ERROR -> text;
    };
  }
}
