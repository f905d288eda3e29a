package lotwise.input.sheets.time;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lotwise.cells.Cell;
import lotwise.input.text.DateText;
import lotwise.input.text.Words;

/** What the labels of one series have in common: W1 and W12 are both "w#", all dates "<d>". */
public final class Shapes {
  public static final String DATE = "<d>";
  public static final String MONTH = "<m>";
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Pattern DIGITS_START_OR_END =
      Pattern.compile("(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

  private static final Pattern COUNTED_TIME =
      Pattern.compile(
          "#*(p|t|m|w|d|q|s|n|fy|wk|cw|kw|per|period|periode|periodo|période|week|month|day|quarter|year"
              + "|woche|monat|mois|mes|mês|sem|semaine|semana)#+");

  private Shapes() {}

  public static String of(Cell cell) {
    if (cell.kind() == Cell.Kind.DATE) {
      return DATE;
    }
    DateText date = DateText.parse(cell.display());
    if (date.isDate() && !date.doubtful()) {
      return date.months() == 3 ? "q#" : DATE;
    }
    return Words.of(DIGITS_START_OR_END.matcher(cell.display()).replaceAll(" ")).stream()
        .map(word -> DateText.month(word) > 0 ? MONTH : DIGITS.matcher(word).replaceAll("#"))
        .collect(Collectors.joining());
  }

  /** Whether labels of this shape can make a series at all. */
  public static boolean counts(String shape) {
    return shape.equals(DATE) || shape.contains("#") || shape.contains(MONTH);
  }

  /** Whether the shape alone says that these are periods, as "week#" does and "address#" not. */
  public static boolean isTime(String shape) {
    return shape.equals(DATE) || shape.contains(MONTH) || COUNTED_TIME.matcher(shape).matches();
  }
}
