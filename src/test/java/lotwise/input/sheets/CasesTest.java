package lotwise.input.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lotwise.cells.Book;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Settings;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Reads each {@link ReaderCase}. Its lines with "=>" state what must come of it: the model and
 * totals, a part of the transcript, or, after "not", what must not be in it. Only a case that
 * expects an error may have one. Lines with ">" pin the whole transcript, and -Dregenerate rewrites
 * those.
 */
class CasesTest {
  @TempDir static Path scratch;

  static List<ReaderCase> cases() throws IOException {
    if (Boolean.getBoolean("regenerate")) {
      for (Path file : ReaderCase.files()) {
        regenerate(file);
      }
    }
    return ReaderCase.all();
  }

  private static void regenerate(Path file) throws IOException {
    List<String> lines = new ArrayList<>();
    for (ReaderCase each : ReaderCase.in(file)) {
      each.lines().stream().filter(line -> !line.startsWith("> ")).forEach(lines::add);
      Messages messages = new Messages();
      transcript(read(each, messages), messages).forEach(line -> lines.add("> " + line));
      lines.add("");
    }
    Files.writeString(file, String.join("\n", lines));
  }

  private static Inputs read(ReaderCase each, Messages messages) throws IOException {
    try (Book book = each.open(scratch)) {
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
  void areReadAsStated(ReaderCase each) throws IOException {
    Messages messages = new Messages();
    Inputs inputs = read(each, messages);
    List<String> transcript = transcript(inputs, messages);
    List<String> stated = each.starting("=> ");
    assertThat(stated).isNotEmpty();
    assertThat(messages.hasErrors())
        .as("%s: errors", each)
        .isEqualTo(stated.stream().anyMatch(line -> line.startsWith("error")));
    for (String line : stated) {
      List<String> words = List.of(line.split(" ", -1));
      if (ModelKind.named(words.get(0)).isPresent()) {
        List<String> found = new ArrayList<>(List.of(inputs.settings().model().label()));
        Transcript.totals(inputs).forEach((name, total) -> found.add(name + "=" + total));
        assertThat(found).as("%s", each).containsAll(words);
      } else if (words.get(0).equals("not")) {
        assertThat(String.join("\n", transcript))
            .as("%s", each)
            .doesNotContain(line.substring("not ".length()));
      } else {
        assertThat(String.join("\n", transcript)).as("%s", each).contains(line);
      }
    }
    assertThat(transcript).as("%s", each).containsExactlyElementsOf(each.starting("> "));
  }
}
