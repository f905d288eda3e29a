package lotwise.input.sheets.meaning.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import lotwise.input.Named;
import lotwise.input.text.Words;
import org.jspecify.annotations.Nullable;

/** Finds a name of ours behind what a planner typed. */
public final class Vocabulary<T extends Named> {
  /**
   * A name that was found.
   *
   * @param distance 0 for our own name, else the place among its synonyms from 1
   */
  public record Match<T>(T name, int distance) {}

  private final List<T> names;
  private final Map<String, Match<T>> byKey = new HashMap<>();

  public Vocabulary(List<T> names) {
    this.names = names;
    names.forEach(name -> add(name.label(), new Match<>(name, 0)));
    for (T name : names) {
      List<String> synonyms = name.synonyms();
      for (int at = 0; at < synonyms.size(); at++) {
        add(synonyms.get(at), new Match<>(name, at + 1));
      }
    }
  }

  private void add(String text, Match<T> match) {
    Words.keys(Words.of(text)).forEach(key -> byKey.putIfAbsent(key, match));
  }

  public List<T> names() {
    return names;
  }

  public @Nullable Match<T> find(String text) {
    return find(Words.of(text));
  }

  public @Nullable Match<T> find(List<String> words) {
    for (String key : Words.keys(words)) {
      Match<T> match = byKey.get(key);
      if (match != null) {
        return match;
      }
    }
    return null;
  }

  /** The name that this text is probably a slip for, among those still missing. */
  public Optional<T> nearMiss(String text, Predicate<T> missing) {
    return names.stream()
        .filter(name -> missing.test(name) && Words.nearMiss(text, name.label()))
        .findFirst();
  }
}
