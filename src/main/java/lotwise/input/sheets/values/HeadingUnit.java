package lotwise.input.sheets.values;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import lotwise.input.Periods;
import lotwise.input.text.Units;

/**
 * The units that a heading names, as in "Holding cost (EUR per kg and year)". Each may be missing.
 *
 * @param days the unit of time in days, or NaN for the field's own
 * @param stock a unit of stock, such as kg
 */
public record HeadingUnit(double days, boolean percent, String currency, String stock) {
  public static final HeadingUnit NONE = new HeadingUnit(Double.NaN, false, "", "");

  /** In words, for the planner. */
  public String describe() {
    return Stream.of(currency, percent ? "%" : "", stock, time())
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private String time() {
    if (Double.isNaN(days)) {
      return "";
    }
    if (days == Units.WORKING_DAY) {
      return "working day";
    }
    return days >= Periods.YEAR
        ? "year"
        : days > Periods.MONTH
            ? "quarter"
            : days > 7 ? "month" : days > 1 ? "week" : days == 1 ? "day" : "part of a day";
  }
}
