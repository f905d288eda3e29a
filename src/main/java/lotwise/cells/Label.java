package lotwise.cells;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A heading as the planner typed it.
 *
 * @param date set where it was a real date, so that it is written as one again
 * @param wholeMonth whether that date stands for its month
 */
public record Label(String text, @Nullable LocalDate date, boolean wholeMonth) {
  public static Label of(String text) {
    return new Label(text, null, false);
  }

  @Override
  public String toString() {
    return text;
  }
}
