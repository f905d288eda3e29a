package lotwise.input.sheets.time;

import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lotwise.cells.Cell;
import lotwise.cells.Texts;
import lotwise.input.text.DateText;
import lotwise.input.text.Term;

/** Turns the calendar's short forms into dates: 202711, 01/2027 under Week, 11 beside 2027. */
public final class CalendarCells {
  private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)([0-5]\\d)");
  private static final Pattern YEAR_FIRST = Pattern.compile("((?:19|20)\\d\\d)[-/. ](\\d\\d?)");
  private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/. ]((?:19|20)\\d\\d)");
  private static final Pattern YEAR = Pattern.compile("(?i)(?:fy ?)?((?:19|20)\\d\\d)");
  private static final Pattern NUMBERED = Pattern.compile("\\D{0,9}(\\d\\d?)");
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  /** The day numbers of 1990 and 2060, between which a number under Date is a date. */
  private static final int FIRST_SERIAL = 32_874;

  private static final int LAST_SERIAL = 58_441;

  private CalendarCells() {}

  /** The year that the text is, or 0. */
  public static int year(String text) {
    Matcher year = YEAR.matcher(text);
    return year.matches() ? Integer.parseInt(year.group(1)) : 0;
  }

  /** The year that a cell holds, whatever its number format, or 0. */
  public static int year(Cell cell) {
    return year(digits(cell));
  }

  /** The week or month of a form such as 202711, or 0 if the cell has another form. */
  public static int compactNumber(Cell cell) {
    Matcher parts = COMPACT.matcher(digits(cell));
    return parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
  }

  /** 202711 as a week or a month. Any other cell stays as it is. */
  public static Cell compact(Cell cell, boolean week) {
    Matcher parts = COMPACT.matcher(digits(cell));
    return parts.matches()
        ? of(cell, week ? Term.WEEK : Term.MONTH, parts.group(1), parts.group(2))
        : cell;
  }

  /**
   * The cell as a date if it can be made one, and else as it is.
   *
   * @param unit what its heading says that it holds
   * @param year the year that stands beside or above it, or 0
   */
  public static Cell dated(Cell cell, Term unit, int year) {
    if (cell.kind() == Cell.Kind.DATE) {
      return cell;
    }
    String text = digits(cell);
    if (cell.kind() == Cell.Kind.NUMBER
        && cell.number() >= FIRST_SERIAL
        && cell.number() <= LAST_SERIAL) {
      return day(cell, SERIAL_ZERO.plusDays((long) cell.number()));
    }
    int month = LabelledAxis.month(text);
    if (month > 0 && year > 0) {
      return of(cell, Term.MONTH, Integer.toString(year), Integer.toString(month));
    }
    Matcher yearFirst = YEAR_FIRST.matcher(text);
    Matcher yearLast = YEAR_LAST.matcher(text);
    Matcher numbered = NUMBERED.matcher(text);
    if (unit == Term.WEEK && yearFirst.matches()) {
      return of(cell, unit, yearFirst.group(1), yearFirst.group(2));
    }
    if (unit == Term.WEEK && yearLast.matches()) {
      return of(cell, unit, yearLast.group(2), yearLast.group(1));
    }
    if (year > 0 && numbered.matches() && !DateText.parse(text).isDate()) {
      return of(cell, unit, Integer.toString(year), numbered.group(1));
    }
    return unit == Term.WEEK || unit == Term.MONTH ? compact(cell, unit == Term.WEEK) : cell;
  }

  /** The cell at the same place, holding this date. */
  public static Cell day(Cell cell, LocalDate date) {
    return new Cell(cell.place(), Cell.Kind.DATE, (double) date.toEpochDay(), "", null);
  }

  private static Cell of(Cell cell, Term unit, String yearText, String numberText) {
    int year = Integer.parseInt(yearText);
    int number = Integer.parseInt(numberText);
    LocalDate firstWeek = DateText.monday(year, 1);
    LocalDate month = DateText.day(year, number, 1);
    if (unit == Term.WEEK && firstWeek != null && number <= 53) {
      // Calendars other than ISO's have a week 0, or a week 53 in every year.
      return day(cell, firstWeek.plusWeeks(number - 1L));
    }
    if (unit == Term.MONTH && month != null) {
      return Cell.ofText(cell.place(), Step.label(month, true).text());
    }
    return unit == Term.QUARTER && number >= 1 && number <= 4
        ? Cell.ofText(cell.place(), "Q" + number + " " + year)
        : cell;
  }

  private static String digits(Cell cell) {
    return cell.kind() == Cell.Kind.NUMBER && cell.number() == Math.rint(cell.number())
        ? Texts.plain(cell.number())
        : cell.display();
  }
}
