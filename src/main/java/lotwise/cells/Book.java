package lotwise.cells;

import java.util.List;

/**
 * An open workbook, or a folder of files that count as one. Sheets are read on request, so that the
 * planner's own ones cost nothing.
 */
public interface Book extends AutoCloseable {
  /** A rejected result's list of the files that its copies of sheets came from. */
  String ORIGINS = "Copied from";

  /** Each sheet's name as messages give it: Costs, sales.csv, or [terms.xlsx]Costs in a folder. */
  List<String> sheetNames();

  /** The named sheets, in that order. Throws {@link Refusal} if one is damaged or too large. */
  List<Sheet> read(List<String> names);

  /** The name to know a sheet by, without file or extension: Costs, or sales. */
  default String title(String name) {
    return name;
  }

  /** The file that holds a sheet. Empty unless the book is a folder or a text file. */
  default String file(String name) {
    return "";
  }

  /** The name of the file or folder that was opened, without its extension. */
  default String name() {
    return "";
  }

  /** The sheets that have been read so far, in the book's order. */
  default List<Sheet> sheetsRead() {
    return List.of();
  }

  /** Whether it is one Excel workbook, which is all that the first release could open. */
  default boolean isReleasedFormat() {
    return true;
  }

  /** What is to be said about the files, and about the sheets that have been read so far. */
  default List<Remark> remarks() {
    return List.of();
  }

  @Override
  void close();
}
