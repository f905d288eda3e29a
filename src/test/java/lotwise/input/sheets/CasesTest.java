package lotwise.input.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lotwise.cells.Book;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Settings;
import lotwise.testing.Sheets;
import lotwise.workbook.read.Books;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Reads the made-up workbooks in src/test/resources/lotwise/input. A case starts with "==" and its
 * name. Its sheets follow as {@link Sheets} writes them, or as text files if they are named so.
 *
 * <p>Lines with "=>" state what must come of it: the model and totals, a part of the transcript,
 * or, after "not", what must not be in it. Only a case that expects an error may have one. Lines
 * with ">" pin the whole transcript, and -Dregenerate rewrites those.
 */
class CasesTest {
  private static final Path FOLDER = Path.of("src/test/resources/lotwise/input");

  @TempDir static Path scratch;

  private record Case(List<String> lines) {
    List<String> starting(String prefix) {
      return lines.stream()
          .filter(line -> line.startsWith(prefix))
          .map(line -> line.substring(prefix.length()))
          .toList();
    }

    List<String> sheets() {
      return lines.stream().skip(1).takeWhile(line -> !line.startsWith("=> ")).toList();
    }

    @Override
    public String toString() {
      return lines.get(0).substring("== ".length());
    }
  }

  static Stream<Case> cases() throws IOException {
    List<Case> all = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.sorted().toList()) {
        if (Boolean.getBoolean("regenerate")) {
          regenerate(file);
        }
        all.addAll(casesIn(file));
      }
    }
    return all.stream();
  }

  private static List<Case> casesIn(Path file) throws IOException {
    return Arrays.stream(Files.readString(file).split("(?m)^(?=== )", -1))
        .map(text -> new Case(text.strip().lines().toList()))
        .toList();
  }

  private static void regenerate(Path file) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Case each : casesIn(file)) {
      each.lines().stream().filter(line -> !line.startsWith("> ")).forEach(lines::add);
      Messages messages = new Messages();
      transcript(read(each, messages), messages).forEach(line -> lines.add("> " + line));
      lines.add("");
    }
    Files.writeString(file, String.join("\n", lines));
  }

  private static Inputs read(Case each, Messages messages) throws IOException {
    if (!each.sheets().get(0).endsWith(".csv]")) {
      Sheets book =
          Sheets.of(
              String.join(
                  "\n",
                  each.sheets().stream().filter(line -> !line.startsWith("merged ")).toList()));
      each.starting("merged ")
          .forEach(
              merge ->
                  book.merged(merge.split("!", -1)[0], merge.split("!", -1)[1].split(" ", -1)));
      return book.inputs(messages);
    }
    Path folder = Files.createTempDirectory(scratch, "plan");
    for (String file : String.join("\n", each.sheets()).split("(?m)^\\[(?=.*\\.csv]$)", -1)) {
      if (!file.isEmpty()) {
        Files.writeString(
            folder.resolve(file.substring(0, file.indexOf("]\n"))),
            file.substring(file.indexOf('\n') + 1).stripTrailing() + "\n");
      }
    }
    try (Book book = Books.open(folder)) {
      return InputReader.read(book, Settings.NONE, messages);
    }
  }

  private static List<String> transcript(Inputs inputs, Messages messages) {
    return Stream.concat(
            Transcript.ofValues(inputs).stream(), Transcript.ofAccount(inputs, messages).stream())
        .map(String::strip)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isReadAsStated(Case each) throws IOException {
    Messages messages = new Messages();
    Inputs inputs = read(each, messages);
    List<String> transcript = transcript(inputs, messages);
    String whole = String.join("\n", transcript);
    List<String> stated = each.starting("=> ");
    assertThat(stated).isNotEmpty();
    assertThat(messages.hasErrors())
        .as(each + ": errors")
        .isEqualTo(stated.stream().anyMatch(line -> line.startsWith("error")));
    for (String line : stated) {
      List<String> words = List.of(line.split(" ", -1));
      if (ModelKind.named(words.get(0)).isPresent()) {
        assertThat(inputs.settings().model().label()).as(each.toString()).isEqualTo(words.get(0));
        Map<String, String> totals = Transcript.totals(inputs);
        words.stream()
            .skip(1)
            .forEach(
                total ->
                    assertThat(
                            total.replaceFirst("=.*", "=")
                                + totals.get(total.replaceFirst("=.*", "")))
                        .as(each.toString())
                        .isEqualTo(total));
      } else if (words.get(0).equals("not")) {
        assertThat(whole).as(each.toString()).doesNotContain(line.substring("not ".length()));
      } else {
        assertThat(whole).as(each.toString()).contains(line);
      }
    }
    assertThat(transcript).as(each.toString()).containsExactlyElementsOf(each.starting("> "));
  }
}
