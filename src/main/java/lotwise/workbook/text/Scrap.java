package lotwise.workbook.text;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/**
 * The text of one cell, looked at in place. It knows only the plain spellings of numbers and dates,
 * which are nearly all of a large export. Any other stays text, for the slower parsers of the
 * input.
 */
final class Scrap {
  /** Whole numbers up to this long are exact. Longer ones are codes. */
  static final int MOST_DIGITS = 15;

  private static final int FIRST_YEAR = 1901;
  private static final int LAST_YEAR = 2199;

  /** The orders in which a date's parts can stand. */
  enum DateShape {
    NONE,
    /** 2027-03-17. */
    ISO,
    /** 2027/03/17 or 17.03.2027, which have one reading wherever they are in use. */
    SURE,
    /** 17/03/2027 or 03/17/2027. */
    EITHER_ORDER
  }

  private final int[] parts = new int[3];
  private char[] letters = new char[0];
  private int from;
  private int to;

  /** Looks at other letters, without their outer spaces. */
  void moveTo(char[] buffer, int offset, int length) {
    letters = buffer;
    from = offset;
    to = offset + length;
    while (from < to && letters[from] <= ' ') {
      from++;
    }
    while (from < to && letters[to - 1] <= ' ') {
      to--;
    }
  }

  boolean isEmpty() {
    return from == to;
  }

  int length() {
    return to - from;
  }

  char first() {
    return letters[from];
  }

  char last() {
    return letters[to - 1];
  }

  String text() {
    return new String(letters, from, to - from);
  }

  void copyTo(char[] target, int at) {
    System.arraycopy(letters, from, target, at, to - from);
  }

  boolean is(String text) {
    int at = text.length() == length() ? text.length() - 1 : -2;
    // From the end, where running numbers differ.
    while (at >= 0 && text.charAt(at) == letters[from + at]) {
      at--;
    }
    return at == -1;
  }

  /** How many decimals a number has that is digits, one mark and digits, and exact. Else -1. */
  int decimals() {
    int mark = endOfDigits(from);
    return mark > from && length() <= MOST_DIGITS && endOfDigits(mark + 1) == to
        ? to - mark - 1
        : -1;
  }

  boolean startsLikeFigure() {
    return isDigit(from) || first() == '-' || first() == '.' || first() == ',';
  }

  int count(char letter) {
    int count = 0;
    for (int at = from; at < to; at++) {
      count += letters[at] == letter ? 1 : 0;
    }
    return count;
  }

  /** The value of digits alone, or NaN. With a leading zero they are a code. */
  double whole() {
    int start = first() == '-' ? from + 1 : from;
    if (start == to || to - start > MOST_DIGITS || (letters[start] == '0' && to - from > 1)) {
      return Double.NaN;
    }
    long value = 0;
    for (int at = start; at < to; at++) {
      if (!isDigit(at)) {
        return Double.NaN;
      }
      value = 10 * value + letters[at] - '0';
    }
    return (double) (start > from ? -value : value);
  }

  /** The value with this decimal mark and the other one between thousands, or NaN. */
  double number(char mark) {
    int start = first() == '-' ? from + 1 : from;
    int end = endOfWholePart(start, mark == '.' ? ',' : '.');
    if (end < 0 || (end < to && (letters[end] != mark || end + 1 == to)) || start == to) {
      return Double.NaN;
    }
    long digits = 0;
    int count = 0;
    double scale = 1;
    for (int at = start; at < to; at++) {
      if (isDigit(at)) {
        digits = 10 * digits + letters[at] - '0';
        count++;
        scale *= at > end ? 10 : 1;
      } else if (at > end) {
        return Double.NaN;
      }
    }
    if (count > MOST_DIGITS) {
      return end == to || end - start > MOST_DIGITS
          ? Double.NaN
          : Double.parseDouble(text().replace(mark == '.' ? "," : ".", "").replace(',', '.'));
    }
    // Both are exact, so their quotient is the nearest double.
    return (double) (start > from ? -digits : digits) / scale;
  }

  /** Where the digits and their groups of three end, or -1 if they are no number's. */
  private int endOfWholePart(int start, char between) {
    int at = endOfDigits(start);
    boolean zero = at > start && letters[start] == '0';
    if (zero && at - start > 1) {
      return -1;
    }
    boolean groups = !zero && at > start && at - start <= 3;
    while (at < to && letters[at] == between) {
      if (!groups || endOfDigits(at + 1) != at + 4) {
        return -1;
      }
      at += 4;
    }
    return at;
  }

  /** Whether it may be a month such as 10.2027 or 2027.10, which must keep its text. */
  boolean isDottedMonth() {
    int dot = endOfDigits(from);
    if (length() < 6 || length() > 7 || dot == to || letters[dot] != '.') {
      return false;
    }
    int year = dot - from == 4 && length() == 7 ? from : to - dot == 5 ? dot + 1 : -1;
    return year >= 0 && letters[year] == '2' && letters[year + 1] == '0';
  }

  /** Whether it is a date, perhaps with a time of day. Call it before {@link #date}. */
  DateShape dateShape() {
    int at = from;
    char between = 0;
    int firstLength = 0;
    int lastLength = 0;
    for (int part = 0; part < parts.length; part++) {
      int end = endOfDigits(at);
      lastLength = end - at;
      if (lastLength == 0 || lastLength == 3 || lastLength > (part == 1 ? 2 : 4)) {
        return DateShape.NONE;
      }
      for (parts[part] = 0; at < end; at++) {
        parts[part] = 10 * parts[part] + letters[at] - '0';
      }
      if (part == 0) {
        firstLength = lastLength;
        between = at < to ? letters[at] : ' ';
      }
      if (part < 2 && (at == to || letters[at++] != between)) {
        return DateShape.NONE;
      }
    }
    if ((between != '-' && between != '/' && between != '.') || (at < to && !isTimeOfDay(at))) {
      return DateShape.NONE;
    }
    if (firstLength == 4 && lastLength <= 2) {
      int year = parts[0];
      parts[0] = parts[2];
      parts[2] = year;
      return between == '-' && at - from == "2027-03-17".length() ? DateShape.ISO : DateShape.SURE;
    }
    if (firstLength > 2 || lastLength != 4) {
      return DateShape.NONE;
    }
    return between == '.' ? DateShape.SURE : DateShape.EITHER_ORDER;
  }

  /** The date, or null if there is no such day. Only {@code EITHER_ORDER} can be month first. */
  @Nullable LocalDate date(boolean dayFirst) {
    int day = parts[dayFirst ? 0 : 1];
    int month = parts[dayFirst ? 1 : 0];
    int year = parts[2];
    boolean exists =
        year >= FIRST_YEAR
            && year <= LAST_YEAR
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of(month).length(Year.isLeap(year));
    return exists ? LocalDate.of(year, month, day) : null;
  }

  private boolean isTimeOfDay(int start) {
    int colon = endOfDigits(start + 1);
    if ((letters[start] != ' ' && letters[start] != 'T') || colon >= to || letters[colon] != ':') {
      return false;
    }
    for (int at = colon; at < to; at++) {
      if (!isDigit(at) && ":.,+- APMapmZUTC".indexOf(letters[at]) < 0) {
        return false;
      }
    }
    return to - start <= " 12:00:00.000000000 +00:00".length();
  }

  private int endOfDigits(int start) {
    int at = start;
    while (at < to && isDigit(at)) {
      at++;
    }
    return at;
  }

  private boolean isDigit(int at) {
    return letters[at] >= '0' && letters[at] <= '9';
  }
}
