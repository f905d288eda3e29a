package lotwise.input.sheets.meaning.columns;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import lotwise.input.Field;
import lotwise.input.Kind;
import lotwise.input.Named;
import lotwise.input.Setting;
import lotwise.input.sheets.time.CalendarCells;
import lotwise.input.sheets.values.HeadingUnit;
import lotwise.input.text.Units;
import lotwise.input.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A header split into a name and the unit that follows it, as in "Lead time (days)".
 *
 * @param distance 0 for our own name, else the place among its synonyms from 1
 * @param unknownUnit the words of a unit that we cannot convert, or empty
 * @param remarked whether it has a remark that is no unit, as in "On hand (today)"
 */
public record Heading<T extends Named>(
    T name, int distance, HeadingUnit unit, String unknownUnit, boolean remarked) {
  private static final Set<String> FILLERS =
      Set.of("per", "in", "and", "a", "of", "period", "calendar", "second", "sec", "s");
  private static final Pattern PER_ANNUM = Pattern.compile("(?i)\\bp\\. ?a\\b\\.?");
  private static final Pattern BRACKET = Pattern.compile("(?s)[(\\[].*");

  /** Words that scale a figure, or count it in something of unknown size. */
  private static final Pattern SCALE =
      Pattern.compile(
          "per|%|percent|k|mn|mio|tsd|cent|ct|pence|ton|oz|gal|gallon|[kmt](eur|usd|€|\\$)|x?1?0+[s]?"
              + "|(hundred|thousand|million|case|box|boxe|carton|pallet|pack|bag|roll|crate|drum|batch|batche"
              + "|lot|shift|container|value|workday|weekday|fortnight|pair|set)s?");

  private static final int MOST_WORDS = 14;

  /** The name that the text starts with, or null if the header is none of ours. */
  public static <T extends Named> @Nullable Heading<T> read(
      String text, Vocabulary<T> vocabulary, Function<T, Kind> kinds) {
    List<String> words = Words.of(PER_ANNUM.matcher(Units.joined(text)).replaceAll(" per year"));
    if (words.isEmpty() || words.size() > MOST_WORDS) {
      return null;
    }
    if (words.size() > 1
        && words.get(0).matches("annual|.*ly")
        && !Double.isNaN(Units.days(words.get(0)))) {
      Collections.rotate(words, -1);
    }
    int beforeBracket = Words.of(beforeBracket(text)).size();
    for (int length = words.size(); length > 0; length--) {
      Vocabulary.Match<T> match = vocabulary.find(words.subList(0, length));
      if (match != null) {
        List<String> rest = words.subList(length, words.size());
        boolean bracketed = !rest.isEmpty() && length == beforeBracket;
        boolean announced = bracketed || (!rest.isEmpty() && rest.get(0).matches("per|in"));
        Kind kind = kinds.apply(match.name());
        Heading<T> heading = withUnit(match, kind, rest, announced);
        boolean understood = heading.unknownUnit().isEmpty();
        boolean remark = bracketed && !understood && isRemark(rest);
        if (remark || (announced && takesAnyUnit(kind, rest))) {
          return new Heading<>(
              match.name(), match.distance(), heading.unit(), "", !takesAnyUnit(kind, rest));
        }
        return understood || announced ? heading : null;
      }
    }
    return null;
  }

  public static String beforeBracket(String text) {
    return BRACKET.matcher(text).replaceFirst("");
  }

  /** Whether none of these words could be part of a unit. */
  static boolean isRemark(List<String> words) {
    boolean dated = words.stream().anyMatch(word -> CalendarCells.year(word) > 0);
    return words.stream()
        .noneMatch(
            word ->
                SCALE.matcher(word).matches()
                    || !Double.isNaN(Units.days(word))
                    || Units.isCurrency(word)
                    || (!dated && words.size() == 1 && Character.isDigit(word.charAt(0))));
  }

  private static boolean takesAnyUnit(Kind kind, List<String> unit) {
    return switch (kind) {
      case TEXT, PERIOD, YES_NO, CHOICE -> true;
      case AMOUNT -> unit.stream().allMatch(word -> Double.isNaN(Units.days(word)));
      default -> false;
    };
  }

  private static <T extends Named> Heading<T> withUnit(
      Vocabulary.Match<T> match, Kind kind, List<String> unit, boolean announced) {
    double days = Double.NaN;
    boolean percent = false;
    String currency = "";
    String stock = "";
    boolean known = true;
    boolean perOrder =
        match.name() == Field.ORDER_COST
            || match.name() == Field.SETUP_COST
            || match.name() == Field.JOINT_ORDER_COST;
    for (String word : unit) {
      boolean counted = Units.isPiece(word) || (announced && !Units.stockUnit(word).isEmpty());
      if (!Double.isNaN(Units.days(word))) {
        known &= Double.isNaN(days) && (kind.isTimed() || match.name() instanceof Setting);
        days = Units.days(word);
      } else if (word.equals("%") || word.equals("percent")) {
        known &= kind.isShare() || match.name() == Field.HOLDING_COST;
        percent = true;
      } else if (counted && !perOrder && kind != Kind.TEXT && kind != Kind.PERIOD) {
        // "Per unit" means whatever the item is counted in.
        stock = word.matches("units?|each") ? stock : Units.stockUnit(word);
      } else if (kind.isMoney() && Units.isCurrency(word)) {
        currency = word.toUpperCase(Locale.ROOT);
      } else if (!perOrder || !word.matches("order|run|setup|delivery")) {
        known &= FILLERS.contains(Words.singular(word)) && kind != Kind.TEXT;
      }
    }
    return new Heading<>(
        match.name(),
        match.distance(),
        new HeadingUnit(days, percent, currency, stock),
        known ? "" : String.join(" ", unit),
        false);
  }
}
