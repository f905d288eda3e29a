package lotwise.input.sheets.meaning.columns;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import lotwise.input.Field;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;

/** The rules in clues.txt, which say what terms make a heading one of our fields. */
public final class Clues {
  private static final Set<Term> TIME = EnumSet.range(Term.YEAR, Term.DAY);
  private static final Set<Term> MONEY =
      EnumSet.of(Term.UNIT, Term.PER, Term.CURRENCY, Term.STANDARD, Term.AVERAGE, Term.ITEM);
  private static final Map<Field, List<Clue>> BY_FIELD =
      load().stream().collect(Collectors.groupingBy(Clue::field));

  private record Clue(
      Field field, int score, Set<Purpose> purposes, List<Set<Term>> needs, Set<Term> allows) {
    boolean fits(Sense sense) {
      return allows.containsAll(sense.terms())
          && needs.stream().noneMatch(any -> Collections.disjoint(any, sense.terms()));
    }
  }

  private Clues() {}

  /** How well the terms fit the field, or 0. Words that are unknown are not weighed here. */
  public static int score(Field field, Sense sense, Purpose purpose) {
    int best = 0;
    for (Clue clue : BY_FIELD.getOrDefault(field, List.of())) {
      if (clue.purposes().contains(purpose) && clue.fits(sense)) {
        best = Math.max(best, clue.score());
      }
    }
    return best;
  }

  private static List<Clue> load() {
    String file = "/lotwise/input/clues.txt";
    try (InputStream in = Objects.requireNonNull(Clues.class.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(Clues::clue)
          .toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static Clue clue(String line) {
    List<String> words =
        Arrays.stream(line.split(" ", -1)).filter(word -> !word.isEmpty()).toList();
    Set<Purpose> purposes = EnumSet.noneOf(Purpose.class);
    Arrays.stream(words.get(2).split(",", -1)).forEach(word -> purposes.addAll(purposes(word)));
    List<Set<Term>> needs = new ArrayList<>();
    Set<Term> allows = EnumSet.noneOf(Term.class);
    boolean needed = true;
    for (String word : words.subList(3, words.size())) {
      if (word.equals("|")) {
        needed = false;
        continue;
      }
      Set<Term> terms =
          word.equals("TIME") ? TIME : word.equals("MONEY") ? MONEY : Set.of(Term.valueOf(word));
      allows.addAll(terms);
      allows.addAll(word.equals("TIME") ? Set.of(Term.PER) : Set.of());
      if (needed) {
        needs.add(terms);
      }
    }
    return new Clue(
        Field.valueOf(words.get(0)), Integer.parseInt(words.get(1)), purposes, needs, allows);
  }

  private static Set<Purpose> purposes(String word) {
    return switch (word) {
      case "any" -> EnumSet.allOf(Purpose.class);
      case "fields" -> EnumSet.of(Purpose.ITEMS, Purpose.STOCK, Purpose.FUTURE, Purpose.PAST);
      case "lines" -> EnumSet.of(Purpose.FUTURE, Purpose.PAST, Purpose.ORDERS);
      default -> Set.of(Purpose.valueOf(word.toUpperCase(Locale.ROOT)));
    };
  }
}
