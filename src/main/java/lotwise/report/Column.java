package lotwise.report;

import java.util.List;
import lotwise.cells.Label;
import org.jspecify.annotations.Nullable;

/** A table's column. */
public record Column(Label header, Format format, @Nullable Entry entry) {
  /** For a column that planners fill in: its help, and what Excel lets them type. */
  public record Entry(String help, boolean essential, Rule rule, List<String> choices) {}

  /** What may be typed. */
  public enum Rule {
    ANYTHING,
    NUMBER,
    NOT_NEGATIVE,
    SHARE,
    CHOICE,
    /** One of the choices, or anything else. */
    SUGGESTION
  }

  public static Column of(String header, Format format) {
    return new Column(Label.of(header), format, null);
  }

  public static Column text(String header) {
    return of(header, Format.TEXT);
  }

  public static Column prose(String header) {
    return of(header, Format.PROSE);
  }

  public static Column quantity(String header) {
    return of(header, Format.QUANTITY);
  }

  public static Column money(String header) {
    return of(header, Format.MONEY);
  }

  public static Column price(String header) {
    return of(header, Format.PRICE);
  }

  public static Column percent(String header) {
    return of(header, Format.PERCENT);
  }
}
