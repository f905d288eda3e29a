package lotwise.cells;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** One file's sheets, in whatever format. A {@link Book} is made of one or more. */
public interface SheetSource extends AutoCloseable {
  /** The names inside the file. A file that is one nameless table gives one empty name. */
  List<String> sheetNames();

  /** A number of filled cells that the sheet cannot pass, known without further reading. */
  long mostCells(String name);

  /** Counts the filled cells and stores none. Throws {@link Refusal} once past the limit. */
  default long countCells(String name) throws IOException {
    return mostCells(name);
  }

  /** Puts the cells of each named sheet into its builder. */
  void fill(Map<String, SheetBuilder> sheets) throws IOException;

  @Override
  default void close() {}
}
