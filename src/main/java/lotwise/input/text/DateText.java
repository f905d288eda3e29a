package lotwise.input.text;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date typed as text, read day first and month first. Most spellings give the same under both.
 *
 * @param months how many months the text spans: 0 for a day, 1 for Jan 2027, 3 for Q1 2027
 * @param doubtful set for Jan 27, which may be a month or a day without a year
 */
public record DateText(
    @Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst, int months, boolean doubtful) {
  private static final DateText NONE = new DateText(null, null, 0, false);
  private static final Map<String, Integer> MONTHS = monthsByName();
  private static final Pattern TIME =
      Pattern.compile(
          "(?:t|,? +)\\d{1,2}:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?"
              + " ?(?:[ap]m|z|utc)? ?(?:[-+]\\d\\d(?::?\\d\\d)?)?$");
  private static final Pattern FILLER =
      Pattern.compile(
          "^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +|(?<=\\d)(?:st|nd|rd|th)\\b| (?:of|de)(?="
              + " )");
  private static final Pattern TOKEN = Pattern.compile("[0-9]+|\\p{L}+");
  private static final Pattern ALLOWED = Pattern.compile("[\\p{L}0-9][\\p{L}0-9 ./,'’_-]{3,45}");

  /** The month's number from 1, or 0 if the word names none. */
  public static int month(String word) {
    return MONTHS.getOrDefault(word, 0);
  }

  private static Map<String, Integer> monthsByName() {
    Map<String, Integer> months = new HashMap<>();
    for (int month = 1; month <= 12; month++) {
      for (String name : TradeWords.of("month." + month)) {
        months.put(name, month);
        months.put(Lexicon.words(name).get(0), month);
      }
    }
    return months;
  }

  public static DateText parse(String typed) {
    if (typed.length() < 5 || typed.length() > 60) {
      return NONE;
    }
    String text =
        FILLER
            .matcher(TIME.matcher(typed.toLowerCase(Locale.ROOT)).replaceFirst(""))
            .replaceAll("");
    if (!ALLOWED.matcher(text).matches()) {
      return NONE;
    }
    // The shape has Y for four digits, N for one or two, and M for a month's name.
    StringBuilder shape = new StringBuilder();
    List<Integer> numbers = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String word = token.group();
      if (word.charAt(0) <= '9'
          && (word.length() <= 2 || word.length() == 4 || word.length() == 8)) {
        shape.append(word.length() == 8 ? "C" : word.length() == 4 ? "Y" : "N");
        numbers.add(Integer.parseInt(word));
      } else if (month(word) > 0) {
        shape.append('M');
        numbers.add(month(word));
      } else {
        shape.append(
            switch (word) {
              case "w", "wk", "week", "cw", "kw", "s", "sem", "semaine", "semana", "woche" -> "w";
              case "t", "qtr", "quarter" -> "q";
              case "年", "月", "日" -> "";
              default -> word;
            });
      }
    }
    return numbers.isEmpty() ? NONE : read(shape.toString(), numbers, text.contains("."));
  }

  private static DateText read(String shape, List<Integer> numbers, boolean dotted) {
    int first = numbers.get(0);
    int second = numbers.size() > 1 ? numbers.get(1) : 0;
    int third = numbers.size() > 2 ? numbers.get(2) : 0;
    return switch (shape) {
      case "YNN", "YMN" -> sure(day(first, second, third), 0);
      case "C" -> sure(day(first / 10_000, first / 100 % 100, first % 100), 0);
      case "NMY", "NMN" -> sure(day(year(third), second, first), 0);
      case "MNY", "MNN" -> sure(day(year(third), first, second), 0);
      case "NNY", "NNN" -> {
        // Dates with dots are written day first wherever they are in use.
        LocalDate dayFirst = day(year(third), second, first);
        yield new DateText(
            dayFirst,
            dotted && dayFirst != null ? dayFirst : day(year(third), first, second),
            0,
            false);
      }
      case "dNNY" -> sure(day(third, second, first), 0);
      case "MY", "NY", "mNY" -> sure(day(second, first, 1), 1);
      case "YM", "YN", "YmN" -> sure(day(first, second, 1), 1);
      case "MN" -> new DateText(day(year(second), first, 1), day(year(second), first, 1), 1, true);
      case "qNY" -> sure(day(second, 3 * first - 2, 1), 3);
      case "YqN" -> sure(day(first, 3 * second - 2, 1), 3);
      case "qNN" -> sure(day(year(second), 3 * first - 2, 1), 3);
      case "YwN" -> sure(monday(first, second), 0);
      case "wNY" -> sure(monday(second, first), 0);
      default -> NONE;
    };
  }

  private static DateText sure(@Nullable LocalDate date, int months) {
    return new DateText(date, date, months, false);
  }

  private static int year(int typed) {
    return typed >= 100 ? typed : typed + (typed < 70 ? 2000 : 1900);
  }

  /** The date, or null if there is none such or its year is out of all reason. */
  public static @Nullable LocalDate day(int year, int month, int day) {
    boolean exists =
        year > 1900
            && year < 2200
            && month >= 1
            && month <= 12
            && YearMonth.of(year, month).isValidDay(day);
    return exists ? LocalDate.of(year, month, day) : null;
  }

  /** The first day of an ISO week, or null if that year has no such week. */
  public static @Nullable LocalDate monday(int year, int week) {
    LocalDate inFirstWeek = day(year, 1, 4);
    if (inFirstWeek == null
        || !IsoFields.WEEK_OF_WEEK_BASED_YEAR.rangeRefinedBy(inFirstWeek).isValidValue(week)) {
      return null;
    }
    return inFirstWeek.with(DayOfWeek.MONDAY).plusWeeks(week - 1L);
  }

  public boolean isDate() {
    return dayFirst != null || monthFirst != null;
  }
}
