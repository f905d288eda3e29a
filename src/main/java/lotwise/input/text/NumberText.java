package lotwise.input.text;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number typed as text, read under both decimal separators. Where only one of them gives a
 * number, the text is evidence for it.
 *
 * @param withPoint the value if the decimal separator is a point, else NaN
 * @param withComma the value if it is a comma, else NaN
 * @param days the length of the unit of time that followed the number, or NaN
 * @param unit the currency or the unit of stock that stood beside it, or empty
 */
public record NumberText(
    double withPoint, double withComma, boolean percent, double days, String unit) {
  private static final NumberText NONE =
      new NumberText(Double.NaN, Double.NaN, false, Double.NaN, "");
  private static final Pattern PARTS =
      Pattern.compile(
          "([-+(]?) ?(?:([\\p{L}\\p{Sc}]{1,3})(?:(?<=\\p{L})\\.)? ?)?([-+(]?)([.,]?\\d[\\d.,'"
              + " ]*?)([eE][-+]?\\d{1,3})? ?([-)]?) ?(%|[\\p{L}\\p{Sc}]+\\.?)? ?(\\)?)");
  private static final Pattern POINT = digits("\\.", ",");
  private static final Pattern COMMA = digits(",", "\\.");
  private static final Pattern DASH = Pattern.compile("\\p{Sc}? ?[-‐‑‒–—−]{1,3} ?\\p{Sc}?");
  private static final Pattern ROUND_AMOUNT = Pattern.compile(".*\\d[.,]-");
  private static final int LONGEST = 60;

  private static Pattern digits(String decimal, String thousands) {
    String groups =
        "[1-9]\\d{0,2}(?:["
            + thousands
            + "' ]\\d{3})+|[1-9]\\d?(?:"
            + thousands
            + "\\d{2})+"
            + thousands
            + "\\d{3}";
    return Pattern.compile("(\\d*|" + groups + ")(?:" + decimal + "(\\d*))?");
  }

  /** A dash stands for an empty cell. */
  public static boolean isDash(String text) {
    return text.length() <= 7
        && !Character.isLetterOrDigit(text.isEmpty() ? ' ' : text.charAt(0))
        && DASH.matcher(text).matches();
  }

  public static NumberText parse(String typed) {
    String text =
        (typed.indexOf('y') < 0 ? typed : Units.joined(typed))
            .replace('−', '-')
            .replace('–', '-')
            .replace('’', '\'');
    // An apostrophe in front is how Excel is told "this is text", and 12,- is a round amount.
    text = text.startsWith("'") ? text.substring(1) : text;
    text =
        ROUND_AMOUNT.matcher(text).matches() ? text.substring(0, text.length() - 1) + "00" : text;
    Matcher parts = PARTS.matcher(text);
    if (text.length() > LONGEST || !parts.matches()) {
      return NONE;
    }
    String signs = parts.group(1) + parts.group(3) + parts.group(6) + parts.group(8);
    String before = parts.group(2);
    String after = parts.group(7) == null ? "" : parts.group(7).replace(".", "");
    double days = Units.days(after);
    boolean unitKnown =
        after.isEmpty()
            || after.equals("%")
            || !Double.isNaN(days)
            || isCountOf(after)
            || Units.isCurrency(after);
    if (!Set.of("", "+", "-", "()").contains(signs)
        || !unitKnown
        || (before != null && !Units.isCurrency(before))) {
      return NONE;
    }
    String sign = signs.equals("-") || signs.equals("()") ? "-" : "";
    int exponent =
        (parts.group(5) == null ? 0 : Integer.parseInt(parts.group(5).substring(1)))
            - (after.equals("%") ? 2 : 0);
    return new NumberText(
        value(POINT, sign, parts.group(4), exponent),
        value(COMMA, sign, parts.group(4), exponent),
        after.equals("%"),
        days,
        before != null ? before : isCountOf(after) || Units.isCurrency(after) ? after : "");
  }

  /** "12 pcs" is 12, but "12m" may be millions. */
  private static boolean isCountOf(String word) {
    return word.equals("g")
        || (word.length() > 1 && (Units.isPiece(word) || !Units.stockUnit(word).isEmpty()));
  }

  private static double value(Pattern style, String sign, String digits, int exponent) {
    Matcher number = style.matcher(digits);
    if (!number.matches()) {
      return Double.NaN;
    }
    String fraction = number.group(2) == null ? "" : number.group(2);
    return Double.parseDouble(
        sign + "0" + number.group(1).replaceAll("\\D", "") + "." + fraction + "0e" + exponent);
  }

  public boolean isNumber() {
    return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
  }
}
