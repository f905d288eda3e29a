package lotwise.batch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Predicate;

/** Names results, so that no two workbooks of one call share one. */
public final class ResultNames {
  public static final String SUFFIX = ".result.xlsx";

  /** Leaves room for the suffix, a time and a number within the 255 bytes that a name may have. */
  private static final int LONGEST_STEM_BYTES = 200;

  private ResultNames() {}

  /** A file's or folder's own name, also where the path ends in a dot. */
  public static String nameOf(Path input) {
    return Objects.toString(input.toAbsolutePath().normalize().getFileName(), "plan");
  }

  /** NAME.result.xlsx, whatever dots the folder's name has, and with a number if that is taken. */
  public static String forFolder(String folder, Predicate<String> taken) {
    return numbered(folder, SUFFIX, taken);
  }

  /** The name without its extension. */
  public static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** NAME.result.xlsx, or if that is taken NAME.EXT.result.xlsx, and then with a number. */
  public static String forInput(String input, Predicate<String> taken) {
    String plain = shortened(stem(input)) + SUFFIX;
    return taken.test(plain) ? numbered(input, SUFFIX, taken) : plain;
  }

  /** The first of NAME, NAME (2), NAME (3) and so on, with this ending, that is free. */
  public static String numbered(String stem, String ending, Predicate<String> taken) {
    String name = shortened(stem) + ending;
    for (int number = 2; taken.test(name); number++) {
      name = shortened(stem) + " (" + number + ")" + ending;
    }
    return name;
  }

  private static String shortened(String stem) {
    String kept = stem;
    while (kept.getBytes(StandardCharsets.UTF_8).length > LONGEST_STEM_BYTES) {
      kept = kept.substring(0, kept.offsetByCodePoints(kept.length(), -1));
    }
    return kept;
  }
}
