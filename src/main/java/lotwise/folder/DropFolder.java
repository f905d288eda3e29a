package lotwise.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lotwise.batch.Since;

/** The places inside a drop folder. */
public record DropFolder(Path root) {
  /** Holds a folder for each standing plan. It is the planner's to make. */
  public Path plans() {
    return root.resolve("plans");
  }

  /** An input's name in receipts and reports: a.xlsx, or plans/shop. */
  String nameOf(Path input) {
    return (plans().equals(input.getParent()) ? Plans.PREFIX : "") + input.getFileName();
  }

  /**
   * The results that a workbook or plan of this folder has had under its name, the newest first.
   * Some may be rejections, without a plan.
   */
  public List<Path> earlierResults(Path input) throws IOException {
    return new Results(this).earlier(nameOf(input));
  }

  /** Where this input's earlier plan is to be looked for. */
  Since since(Path input) throws IOException {
    boolean known = Files.exists(done().resolve(input.getFileName()));
    return new Since(
        earlierResults(input), known ? Since.Origin.LATER_NIGHT : Since.Origin.FIRST_NIGHT);
  }

  public Path results() {
    return root.resolve("results");
  }

  /** Where a result goes when a newer one takes its name. */
  public Path earlier() {
    return results().resolve("earlier");
  }

  public Path done() {
    return root.resolve("done");
  }

  public Path failed() {
    return root.resolve("failed");
  }

  public Path logs() {
    return root.resolve("logs");
  }

  /** Our own bookkeeping. Deleting it between runs loses no workbook and no result. */
  public Path state() {
    return root.resolve(".lotwise");
  }

  /** Whether a run has worked on it. Its files are then workbooks apart, not one plan. */
  public boolean isInUse() {
    return Files.isDirectory(state());
  }

  public void create() throws IOException {
    for (Path folder : List.of(results(), done(), failed(), logs(), state())) {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    }
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (UncheckedIOException fault) {
      throw fault.getCause();
    }
  }
}
