package lotwise.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** The trade's words, which are kept as data in one file for each language. */
public final class TradeWords {
  private static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "pt", "it", "nl");
  private static final Map<String, List<String>> WORDS = load();

  private TradeWords() {}

  /** The words of all languages under a key such as field.ON_HAND, the likeliest first. */
  public static List<String> of(String key) {
    return WORDS.getOrDefault(key, List.of());
  }

  private static Map<String, List<String>> load() {
    Map<String, List<String>> all = new HashMap<>();
    for (String language : LANGUAGES) {
      String file = "/lotwise/input/words-" + language + ".properties";
      Properties words = new Properties();
      try (InputStream in =
          Objects.requireNonNull(TradeWords.class.getResourceAsStream(file), file)) {
        words.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      } catch (IOException unreadable) {
        throw new UncheckedIOException(unreadable);
      }
      for (String key : words.stringPropertyNames()) {
        all.computeIfAbsent(key, first -> new ArrayList<>())
            .addAll(List.of(words.getProperty(key).split(", ")));
      }
    }
    all.replaceAll((key, words) -> List.copyOf(words));
    return all;
  }
}
