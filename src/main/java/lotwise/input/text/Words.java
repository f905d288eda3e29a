package lotwise.input.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Compares names whatever their case, spacing, punctuation, plural or word order. */
public final class Words {
  private static final Set<String> TOTALS =
      Set.of(
          "total",
          "subtotal",
          "grandtotal",
          "sum",
          "summe",
          "gesamt",
          "gesamtergebnis",
          "totale",
          "totaal",
          "totalgeneral",
          "somme",
          "suma",
          "soma",
          "overalltotal",
          "合計",
          "合计");
  private static final Set<String> AVERAGES = Set.of("average", "avg", "mean");

  private Words() {}

  /** The lower-case words. A percent or currency sign is a word, and a slash reads as "per". */
  public static List<String> of(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (char letter : (text.toLowerCase(Locale.ROOT) + " ").toCharArray()) {
      if (Character.isLetterOrDigit(letter)) {
        word.append(letter);
        continue;
      }
      if (!word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
      if (letter == '/') {
        words.add("per");
      } else if (letter == '%' || Character.getType(letter) == Character.CURRENCY_SYMBOL) {
        words.add(String.valueOf(letter));
      }
    }
    return words;
  }

  public static String singular(String word) {
    if (word.endsWith("ies") && word.length() > 4) {
      return word.substring(0, word.length() - 3) + "y";
    }
    return word.length() > 2 && word.endsWith("s") && !word.endsWith("ss")
        ? word.substring(0, word.length() - 1)
        : word;
  }

  /** The spellings under which a name is looked up. Two names are the same if they share one. */
  public static List<String> keys(List<String> words) {
    List<String> singulars = new ArrayList<>(words);
    singulars.replaceAll(Words::singular);
    String inOrder = String.join("", singulars);
    Collections.sort(singulars);
    return List.of(singular(String.join("", words)), inOrder, String.join("", singulars));
  }

  public static String key(String text) {
    return singular(String.join("", of(text)));
  }

  public static boolean same(String one, String other) {
    return !of(one).isEmpty() && !Collections.disjoint(keys(of(one)), keys(of(other)));
  }

  /** An item's code without what is often lost on the way: case, spaces and leading zeros. */
  public static String looseCode(String code) {
    String plain = code.toLowerCase(Locale.ROOT).replace(" ", "").replace(",", "");
    int start = 0;
    while (start < plain.length() - 1 && plain.charAt(start) == '0') {
      start++;
    }
    return plain.substring(start);
  }

  /** Whether the text is one slip of the finger from a name of six or more letters. */
  public static boolean nearMiss(String text, String name) {
    String exact = String.join("", of(name));
    return exact.length() >= 6
        && (oneEditApart(String.join("", of(text)), exact) || oneEditApart(key(text), key(name)));
  }

  private static boolean oneEditApart(String one, String other) {
    int start = 0;
    while (start < Math.min(one.length(), other.length())
        && one.charAt(start) == other.charAt(start)) {
      start++;
    }
    int endOne = one.length();
    int endOther = other.length();
    while (endOne > start
        && endOther > start
        && one.charAt(endOne - 1) == other.charAt(endOther - 1)) {
      endOne--;
      endOther--;
    }
    boolean swapped =
        endOne - start == 2
            && endOther - start == 2
            && one.charAt(start) == other.charAt(start + 1)
            && one.charAt(start + 1) == other.charAt(start);
    return swapped || Math.max(endOne, endOther) - start == 1;
  }

  /** Whether the whole text says "total" or "average". */
  public static boolean isTotal(String text) {
    return TOTALS.contains(key(text)) || AVERAGES.contains(key(text));
  }

  /** Whether it starts or ends with such a word, as "North total" does. */
  public static boolean mentionsTotal(String text) {
    List<String> words = of(text);
    return !words.isEmpty()
        && (isTotalWord(words.get(0))
            || isTotalWord(words.get(words.size() - 1))
            || isTotalWord(String.join("", words)));
  }

  private static boolean isTotalWord(String word) {
    return TOTALS.contains(singular(word)) || AVERAGES.contains(singular(word));
  }

  public static Optional<Boolean> yesOrNo(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "yes", "y", "true", "1", "x", "ja", "oui", "si", "sí", "sim", "closed" ->
          Optional.of(true);
      case "no", "n", "false", "0", "nein", "non", "não", "nee", "open" -> Optional.of(false);
      default -> Optional.empty();
    };
  }
}
