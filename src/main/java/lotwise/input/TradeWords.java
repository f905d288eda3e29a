package lotwise.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;

/** The trade's other words for our sheets, settings and fields, which are kept as data. */
final class TradeWords {
  private static final Map<String, List<String>> ENGLISH = load("words-en.properties");

  private TradeWords() {}

  /** The words under a key such as field.ON_HAND, the likeliest first. */
  static List<String> of(String key) {
    return ENGLISH.getOrDefault(key, List.of());
  }

  private static Map<String, List<String>> load(String file) {
    Properties words = new Properties();
    try (InputStream in =
        Objects.requireNonNull(TradeWords.class.getResourceAsStream(file), file)) {
      words.load(new InputStreamReader(in, StandardCharsets.UTF_8));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return words.stringPropertyNames().stream()
        .collect(
            Collectors.toUnmodifiableMap(key -> key, key -> Named.split(words.getProperty(key))));
  }
}
