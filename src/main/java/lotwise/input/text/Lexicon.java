package lotwise.input.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns a heading into {@link Term}s, whatever its language and however its words are joined:
 * forecast_qty, UnitsInStock, QUANTITYORDERED and Verkaufsmenge are two words each.
 */
public final class Lexicon {
  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  /** A slash that joins two names, as in Order Lines/Product, and does not mean "per". */
  private static final Pattern PATH =
      Pattern.compile(
          "(?i)/(?! ?(m|day|week|wk|mo|month|year|yr|unit|pc|kg|order|tag|jahr|jour|an)\\b(?!"
              + " pr))");

  /** Stock out, alone and in two words, is what left the stock. A stockout is none left. */
  private static final Pattern GOODS_OUT =
      Pattern.compile("(?i)^stock[ _]out(?=$|[ _]+(qty|quantity))");

  private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
  private static final int LONGEST_TEXT = 120;
  private static final int LONGEST_PHRASE = 5;

  /** Shorter words would be found inside too many others. */
  private static final int SHORTEST_PART = 3;

  private static final Set<String> SHORT_ENDINGS = Set.of("id", "no", "nr");
  private static final Map<String, Set<Term>> TERMS = terms();

  /** Each heading is looked at many times. The limit keeps a long-running watch's memory flat. */
  private static final Map<String, Sense> MET = new ConcurrentHashMap<>();

  private static final int MOST_REMEMBERED = 10_000;

  private Lexicon() {}

  public static Sense sense(String text) {
    if (text.length() > LONGEST_TEXT) {
      return new Sense(Set.of(), 1);
    }
    if (MET.size() > MOST_REMEMBERED) {
      MET.clear();
    }
    return MET.computeIfAbsent(text, Lexicon::parse);
  }

  /** The same without the memory of earlier headings. */
  static Sense parse(String text) {
    List<String> words =
        words(GOODS_OUT.matcher(PATH.matcher(text).replaceAll(" ")).replaceAll("out"));
    Set<Term> terms = EnumSet.noneOf(Term.class);
    int unknown = 0;
    for (int at = 0; at < words.size(); ) {
      int length = Math.min(LONGEST_PHRASE, words.size() - at);
      while (length > 1 && !TERMS.containsKey(key(words.subList(at, at + length)))) {
        length--;
      }
      Set<Term> found = TERMS.get(key(words.subList(at, at + length)));
      found = found != null ? found : other(words.get(at), text);
      if (found == null) {
        unknown++;
      } else {
        terms.addAll(found);
      }
      at += length;
    }
    terms.remove(Term.FILLER);
    return new Sense(terms, unknown);
  }

  /** Whether the text has, as whole words, any of the trade's phrases under this key. */
  public static boolean mentions(String text, String key) {
    List<String> words = words(text);
    return TradeWords.of(key).stream()
        .anyMatch(phrase -> Collections.indexOfSubList(words, words(phrase)) >= 0);
  }

  /** The lower-case words without accents, split also where the case changes or digits start. */
  public static List<String> words(String text) {
    String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
    return Words.of(
        WORD_BREAK
            .matcher(
                plain.replace("ß", "ss").replace("#", " no ").replace("º", "o").replace("°", "o"))
            .replaceAll(" "));
  }

  private static @Nullable Set<Term> other(String word, String text) {
    if (YEAR.matcher(word).matches() || !Units.stockUnit(word).isEmpty()) {
      return Set.of();
    }
    // Too many currencies are also words, unless they are written in capitals.
    if (Units.isCurrency(word) && text.contains(word.toUpperCase(Locale.ROOT))) {
      return Set.of(Term.CURRENCY);
    }
    return compound(word);
  }

  /** The terms of a word that is made of known ones, which an s or n may join. */
  private static @Nullable Set<Term> compound(String word) {
    for (int end = word.length() - 2; end >= SHORTEST_PART; end--) {
      Set<Term> head = TERMS.get(singular(word.substring(0, end)));
      if (head == null) {
        continue;
      }
      String rest = word.substring(end);
      Set<Term> tail = ending(rest);
      tail = tail == null && rest.startsWith("n") ? ending(rest.substring(1)) : tail;
      if (tail != null) {
        Set<Term> both = EnumSet.copyOf(head);
        both.addAll(tail);
        return both;
      }
    }
    return null;
  }

  private static @Nullable Set<Term> ending(String rest) {
    if (rest.length() < SHORTEST_PART && !SHORT_ENDINGS.contains(rest)) {
      return null;
    }
    Set<Term> whole = TERMS.get(singular(rest));
    return whole != null ? whole : compound(rest);
  }

  /** A short word that ends in s is no plural: mes is a month, and ME a unit. */
  private static String singular(String word) {
    return word.length() > SHORTEST_PART ? Words.singular(word) : word;
  }

  private static String key(List<String> words) {
    List<String> singulars = new ArrayList<>(words);
    singulars.replaceAll(Lexicon::singular);
    return String.join("", singulars);
  }

  private static Map<String, Set<Term>> terms() {
    Map<String, Set<Term>> terms = new HashMap<>();
    for (Term term : Term.values()) {
      for (String phrase : TradeWords.of("term." + term.name())) {
        terms.computeIfAbsent(key(words(phrase)), first -> EnumSet.noneOf(Term.class)).add(term);
      }
    }
    return terms;
  }
}
