package lotwise.input.text;

import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words for units that may stand in a header or beside a number. */
public final class Units {
  /** The days that a working day takes on average. A dated lead time counts them one by one. */
  public static final double WORKING_DAY = 7.0 / 5;

  private static final Pattern WORKING_DAYS =
      Pattern.compile("(?i)(?<!\\p{L})(working|business|work)[ _-]?day");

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

  private static final Set<String> CURRENCY_CODES =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.toUnmodifiableSet());

  /** A unit of stock, as a multiple of the base unit of its kind. */
  private record Measure(String symbol, String base, double size) {}

  private static final Map<String, Measure> MEASURES = new HashMap<>();

  static {
    measure("pcs", "pcs", 1, "pc piece pce ea each unit st stk stück stueck un und unid ud no nr");
    measure("dozen", "pcs", 12, "doz dz");
    measure("mg", "g", 0.001, "");
    measure("g", "g", 1, "gr gram gramm gramme gramo grama");
    measure("kg", "g", 1000, "kilo kilogram kilogramm kilogramme kilogramo");
    measure("t", "g", 1e6, "tonne tonnen tonelada");
    measure("lb", "g", 453.59237, "pound");
    measure("ml", "l", 0.001, "");
    measure("cl", "l", 0.01, "");
    measure("l", "l", 1, "litre liter litro ltr");
    measure("hl", "l", 100, "");
    measure("mm", "m", 0.001, "");
    measure("cm", "m", 0.01, "");
    measure("m", "m", 1, "metre meter metro");
  }

  private Units() {}

  private static void measure(String symbol, String base, double size, String spellings) {
    Measure measure = new Measure(symbol, base, size);
    Words.of(symbol + " " + spellings).forEach(word -> MEASURES.put(Words.singular(word), measure));
  }

  /** The symbol of a unit of stock whose size is certain, such as kg, or else empty. */
  public static String stockUnit(String text) {
    Measure measure = MEASURES.get(Words.key(text));
    return measure == null ? "" : measure.symbol();
  }

  /** How many of the second unit make one of the first, or NaN if that is not certain. */
  public static double factor(String from, String to) {
    Measure one = MEASURES.get(Words.key(from));
    Measure other = MEASURES.get(Words.key(to));
    if (one == null || other == null) {
      // Box and Boxes are one unit.
      return Words.key(from).replaceFirst("e$", "").equals(Words.key(to).replaceFirst("e$", ""))
          ? 1
          : Double.NaN;
    }
    return one.base().equals(other.base()) ? one.size() / other.size() : Double.NaN;
  }

  /** Whether two signs or codes can mean one currency, as $ and CAD can. */
  public static boolean sameCurrency(String one, String other) {
    return !Collections.disjoint(currencies(one), currencies(other));
  }

  private static Set<String> currencies(String sign) {
    String upper = Words.singular(sign.toLowerCase(Locale.ROOT)).toUpperCase(Locale.ROOT);
    String codes =
        switch (upper) {
          case "€", "EURO" -> "EUR";
          case "£" -> "GBP EGP";
          case "¥", "円", "元" -> "JPY CNY";
          case "$", "DOLLAR" -> "USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP BRL";
          case "US$" -> "USD";
          case "R$" -> "BRL";
          case "₹", "RS" -> "INR PKR LKR";
          case "KR" -> "SEK NOK DKK ISK";
          case "FR" -> "CHF";
          case "ZŁ", "ZL" -> "PLN";
          case "KČ" -> "CZK";
          case "FT" -> "HUF";
          case "RP" -> "IDR";
          case "RM" -> "MYR";
          case "R" -> "ZAR";
          case "LEI" -> "RON";
          default -> sign.toUpperCase(Locale.ROOT);
        };
    return Set.of(codes.split(" "));
  }

  /** The text with "working day" as one word, as every unit must be. */
  public static String joined(String text) {
    return WORKING_DAYS.matcher(text).replaceAll("workday");
  }

  /** The days in a unit of time, or NaN if the word is none. */
  public static double days(String word) {
    return switch (Words.singular(word.toLowerCase(Locale.ROOT))) {
      case "minute", "min" -> 1.0 / 1440;
      case "hour", "hr", "h", "hourly" -> 1.0 / 24;
      case "day", "d", "daily", "tag", "tage", "jour", "día", "dia" -> 1;
      case "workday", "arbeitstag", "arbeitstage" -> WORKING_DAY;
      case "week", "wk", "w", "weekly", "woche", "wochen", "semaine", "semana" -> 7;
      case "month", "mo", "mth", "monthly", "monat", "monate", "moi", "mese" -> 365.0 / 12;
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
    return CURRENCY_CODES.contains(word.toUpperCase(Locale.ROOT));
  }
}
