package lotwise.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Small conversions between numbers, users' text and what we print. */
public final class Texts {
  private static final int LONGEST_QUOTE = 80;
  private static final int LONGEST_LIST = 12;

  private Texts() {}

  /** All the digits that Excel keeps, without an exponent. */
  public static String plain(double number) {
    if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      return Long.toString((long) number);
    }
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    MathContext digits = new MathContext(number == Math.rint(number) ? 17 : 15);
    return BigDecimal.valueOf(number).round(digits).stripTrailingZeros().toPlainString();
  }

  /** A quantity for a sentence: grouped thousands, and decimals only where they matter. */
  public static String amount(double number) {
    int decimals = Math.abs(number) >= 100 ? 2 : Math.abs(number) >= 0.01 ? 4 : 8;
    String text = fixed(number, decimals);
    int end = text.length();
    while (text.charAt(end - 1) == '0') {
      end--;
    }
    return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
  }

  public static String money(double number) {
    return fixed(number, 2);
  }

  public static String percent(double share) {
    return fixed(100 * share, share != 0 && Math.abs(share) < 0.01 ? 3 : 1) + "%";
  }

  private static String fixed(double number, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", number);
  }

  /** "1 item" or "2 items". */
  public static String count(long count, String noun) {
    return amount((double) count) + " " + noun + (count == 1 ? "" : "s");
  }

  public static String quote(String text) {
    return '"' + shorten(text, LONGEST_QUOTE) + '"';
  }

  public static String shorten(String text, int longest) {
    if (text.length() <= longest) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(longest - 2)) ? longest - 2 : longest - 1;
    return text.substring(0, end) + "…";
  }

  /** The first few of a list, and how many more there are. */
  public static String list(Collection<String> names) {
    String first = names.stream().limit(LONGEST_LIST).collect(Collectors.joining(", "));
    int more = names.size() - LONGEST_LIST;
    return more > 0 ? first + " and " + more + " more" : first;
  }

  /** One line without control characters, so that users' text cannot forge or garble a log. */
  public static String printable(String text) {
    StringBuilder line = new StringBuilder(text.length());
    text.codePoints().forEach(point -> line.appendCodePoint(isUnprintable(point) ? ' ' : point));
    return line.toString();
  }

  private static boolean isUnprintable(int point) {
    int type = Character.getType(point);
    return type == Character.CONTROL
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR
        || type == Character.SURROGATE
        || point == 0xFFFE
        || point == 0xFFFF;
  }

  /**
   * Without outer spaces of any kind, with inner non-breaking ones made plain, accents composed.
   */
  public static String clean(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 0x7F) {
        StringBuilder plain = new StringBuilder(text.length());
        text.chars()
            .filter(letter -> letter != 0xFEFF && letter != 0x200B)
            .forEach(letter -> plain.append(Character.isSpaceChar(letter) ? ' ' : (char) letter));
        return Normalizer.normalize(plain, Normalizer.Form.NFC).strip();
      }
    }
    return text.strip();
  }
}
