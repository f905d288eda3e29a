package lotwise.input.sheets;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import lotwise.input.Field;
import lotwise.input.Kind;
import lotwise.input.Named;
import lotwise.input.Setting;
import lotwise.input.text.Units;
import lotwise.input.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A header split into a name and the unit that follows it, as in "Lead time (days)".
 *
 * @param days the unit of time in days, or NaN for the period
 * @param unknownUnit the words of a unit that we cannot convert, or empty
 */
record Heading<T extends Named>(
    T name, int distance, double days, boolean percent, String unknownUnit) {
  private static final Set<String> FILLERS =
      Set.of("per", "in", "and", "a", "of", "period", "calendar", "second", "sec", "s");
  private static final Pattern PER_ANNUM = Pattern.compile("(?i)\\bp\\. ?a\\b\\.?");
  private static final int MOST_WORDS = 14;

  /** The name that the text starts with, or null if the header is none of ours. */
  static <T extends Named> @Nullable Heading<T> read(
      String text, Vocabulary<T> vocabulary, Function<T, Kind> kinds) {
    List<String> words = Words.of(PER_ANNUM.matcher(text).replaceAll(" per year"));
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
        Heading<T> heading = withUnit(match, kinds.apply(match.name()), rest);
        boolean announced =
            !rest.isEmpty() && (length == beforeBracket || rest.get(0).matches("per|in"));
        Kind kind = kinds.apply(match.name());
        boolean anyUnit =
            kind == Kind.TEXT
                || kind == Kind.PERIOD
                || kind == Kind.YES_NO
                || kind == Kind.CHOICE
                || (kind == Kind.AMOUNT
                    && rest.stream().allMatch(word -> Double.isNaN(Units.days(word))));
        if (announced && anyUnit) {
          return new Heading<>(match.name(), match.distance(), heading.days(), false, "");
        }
        return heading.unknownUnit().isEmpty() || announced ? heading : null;
      }
    }
    return null;
  }

  static String beforeBracket(String text) {
    return text.replaceFirst("(?s)[(\\[].*", "");
  }

  private static <T extends Named> Heading<T> withUnit(
      Vocabulary.Match<T> match, Kind kind, List<String> unit) {
    double days = Double.NaN;
    boolean percent = false;
    boolean known = true;
    boolean perOrder =
        match.name() == Field.ORDER_COST
            || match.name() == Field.SETUP_COST
            || match.name() == Field.JOINT_ORDER_COST;
    for (String word : unit) {
      if (!Double.isNaN(Units.days(word))) {
        known &= Double.isNaN(days) && (kind.isTimed() || match.name() instanceof Setting);
        days = Units.days(word);
      } else if (word.equals("%") || word.equals("percent")) {
        known &= kind.isShare() || match.name() == Field.HOLDING_COST;
        percent = true;
      } else if (!perOrder || !word.matches("order|run|setup|delivery")) {
        boolean piece =
            Units.isPiece(word) && !perOrder && kind != Kind.TEXT && kind != Kind.PERIOD;
        known &=
            (FILLERS.contains(Words.singular(word)) && kind != Kind.TEXT)
                || piece
                || (kind.isMoney() && Units.isCurrency(word));
      }
    }
    return new Heading<>(
        match.name(), match.distance(), days, percent, known ? "" : String.join(" ", unit));
  }
}
