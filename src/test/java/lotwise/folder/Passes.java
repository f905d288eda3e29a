package lotwise.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lotwise.batch.Answer;
import lotwise.input.Settings;
import lotwise.testing.Sheets;
import lotwise.testing.Solved;

/** A drop folder under test, on any file system, and the answers that its passes gave. */
record Passes(Path root, List<Answer> answers) {
  /** Is called at each step of a pass, and may change files or throw. */
  interface Hook {
    void at(PassListener.Step step) throws IOException;
  }

  Passes(Path root) {
    this(root, Collections.synchronizedList(new ArrayList<>()));
  }

  /** Writes a workbook whose plan costs that much. */
  Path put(String name, int cost) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Sheets.of("[Periods]", "Item|Holding cost|Order cost|P1", "A|1|" + cost + "|5")
        .save(root.resolve(name));
  }

  boolean pass() throws IOException {
    return pass(step -> {});
  }

  boolean pass(Hook hook) throws IOException {
    PassListener listener =
        new PassListener() {
          @Override
          public void reached(Step step, String name) throws IOException {
            hook.at(step);
          }

          @Override
          public void finished(Answer answer) {
            answers.add(answer);
          }
        };
    return new FolderRunner(
            new DropFolder(root), new PassOptions(Settings.NONE, 1, 0, false), listener)
        .pass();
  }

  List<Double> costs() {
    return answers.stream().map(Answer::totalCost).toList();
  }

  /** A folder's files, without the reports. */
  List<String> names(String folder) throws IOException {
    return DropFolder.list(root.resolve(folder)).stream()
        .filter(Files::isRegularFile)
        .map(file -> file.getFileName().toString())
        .filter(name -> !name.startsWith("report "))
        .toList();
  }

  /** The rows of all reports, each as one line. */
  List<String> reported() throws IOException {
    List<String> rows = new ArrayList<>();
    for (Path file : DropFolder.list(root.resolve("results"))) {
      if (file.getFileName().toString().startsWith("report ")) {
        Solved.read(file).get("Report").stream()
            .skip(1)
            .forEach(row -> rows.add(String.join("|", row)));
      }
    }
    return rows;
  }

  String costIn(Path result) {
    try {
      return Solved.read(root.resolve("results").resolve(result)).get("Item totals").get(1).get(7);
    } catch (IOException fault) {
      throw new AssertionError(fault);
    }
  }

  String costIn(String result) {
    return costIn(root.getFileSystem().getPath(result));
  }
}
