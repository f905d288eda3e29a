package lotwise.input.text;

import java.util.Locale;
import java.util.Set;

/** The words for units that may stand in a header or beside a number. */
public final class Units {
  private static final Set<String> PIECES =
      Set.of(
          "unit",
          "pc",
          "piece",
          "ea",
          "each",
          "item",
          "qty",
          "quantity",
          "stk",
          "kg",
          "l",
          "m",
          "lb",
          "litre",
          "liter");
  private static final Set<String> CURRENCIES =
      Set.of(
          "rp", "kr", "zł", "zl", "rs", "fr", "kč", "ft", "r", "rm", "lei", "euro", "dollar", "円",
          "元");

  private Units() {}

  /** The days in a unit of time, or NaN if the word is none. */
  public static double days(String word) {
    return switch (Words.singular(word.toLowerCase(Locale.ROOT))) {
      case "minute", "min" -> 1.0 / 1440;
      case "hour", "hr", "h", "hourly" -> 1.0 / 24;
      case "day", "d", "daily" -> 1;
      case "week", "wk", "w", "weekly" -> 7;
      case "month", "mo", "mth", "monthly" -> 365.0 / 12;
      case "quarter", "quarterly" -> 365.0 / 4;
      case "year", "yr", "yearly", "annual", "annually", "annum", "pa" -> 365;
      default -> Double.NaN;
    };
  }

  public static boolean isPiece(String word) {
    return PIECES.contains(Words.singular(word.toLowerCase(Locale.ROOT)));
  }

  public static boolean isCurrency(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (word.isEmpty()) {
      return false;
    }
    if (CURRENCIES.contains(lower)
        || CURRENCIES.contains(Words.singular(lower))
        || (word.length() <= 3
            && Character.getType(word.charAt(word.length() - 1)) == Character.CURRENCY_SYMBOL)) {
      return true;
    }
    return word.length() == 3
        && java.util.Currency.getAvailableCurrencies().stream()
            .anyMatch(currency -> currency.getCurrencyCode().equalsIgnoreCase(word));
  }
}
