package lotwise.input;

import java.util.Locale;
import lotwise.cells.Texts;
import lotwise.input.text.Units;
import org.jspecify.annotations.Nullable;

/** A lead time in the unit in which it was given, which decides how it is counted on a calendar. */
public record LeadTime(double amount, Unit unit) {
  public static final LeadTime NONE = new LeadTime(0, Unit.PERIODS);

  /** Back from the periods to which the reader has converted it. */
  public static LeadTime of(Layers.@Nullable Given given, Periods periods) {
    if (given == null || Double.isNaN(given.unitDays())) {
      return given == null ? NONE : new LeadTime(given.value(), Unit.PERIODS);
    }
    // Six decimals of a day undo the rounding in that conversion.
    double days = Math.rint(1e6 * given.value() * periods.usualDays()) / 1e6;
    if (given.unitDays() == Units.WORKING_DAY) {
      return new LeadTime(Math.rint(1e4 * days / Units.WORKING_DAY) / 1e4, Unit.WORKING_DAYS);
    }
    double months = days / Periods.MONTH;
    boolean wholeMonths =
        given.unitDays() >= Periods.MONTH && Math.abs(months - Math.rint(months)) < 1e-6;
    return wholeMonths
        ? new LeadTime(Math.rint(months), Unit.MONTHS)
        : new LeadTime(days, Unit.DAYS);
  }

  /** As it could be typed, such as "7 working days". */
  public String inWords() {
    return Texts.plain(amount) + " " + unit.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** What is counted. */
  public enum Unit {
    PERIODS,
    DAYS,
    /** Monday to Friday, without holidays. */
    WORKING_DAYS,
    MONTHS
  }
}
