package lotwise.input.sheets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lotwise.cells.Book;
import lotwise.testing.Sheets;
import lotwise.workbook.read.Books;

/**
 * A made-up workbook in src/test/resources/lotwise/input. It starts with "==" and its name. Its
 * sheets follow as {@link Sheets} writes them, or as text files if they are named so.
 */
record ReaderCase(List<String> lines) {
  /** Mutation testing asks for them again for each case that it runs. */
  private static final List<ReaderCase> LOADED = new ArrayList<>();

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/lotwise/input"))) {
      return files.sorted().toList();
    }
  }

  static List<ReaderCase> in(Path file) throws IOException {
    return Arrays.stream(Files.readString(file).split("(?m)^(?=== )", -1))
        .map(text -> new ReaderCase(text.strip().lines().toList()))
        .toList();
  }

  static synchronized List<ReaderCase> all() throws IOException {
    if (LOADED.isEmpty()) {
      LOADED.addAll(load());
    }
    return List.copyOf(LOADED);
  }

  private static List<ReaderCase> load() throws IOException {
    List<ReaderCase> all = new ArrayList<>();
    for (Path file : files()) {
      all.addAll(in(file));
    }
    return all;
  }

  List<String> starting(String prefix) {
    return lines.stream()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()))
        .toList();
  }

  List<String> sheets() {
    return lines.stream()
        .skip(1)
        .takeWhile(line -> !line.startsWith("=> "))
        .filter(line -> !line.startsWith("merged "))
        .toList();
  }

  boolean isText() {
    return sheets().get(0).endsWith(".csv]");
  }

  /** Opens it, after writing any text files to a new folder in this one. */
  Book open(Path scratch) throws IOException {
    String text = String.join("\n", sheets());
    if (!isText()) {
      Sheets book = Sheets.of(text);
      starting("merged ").stream()
          .map(merge -> merge.split("!", -1))
          .forEach(merge -> book.merged(merge[0], merge[1].split(" ", -1)));
      return book;
    }
    Path folder = Files.createTempDirectory(scratch, "plan");
    for (String file : text.substring(1).split("(?m)^\\[(?=.*\\.csv]$)", -1)) {
      Files.writeString(
          folder.resolve(file.substring(0, file.indexOf("]\n"))),
          file.substring(file.indexOf('\n') + 1).stripTrailing() + "\n");
    }
    return Books.open(folder);
  }

  @Override
  public String toString() {
    return lines.get(0).substring("== ".length());
  }
}
