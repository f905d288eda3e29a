package lotwise.workbook.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lotwise.cells.Book;
import lotwise.cells.Refusal;
import lotwise.cells.Remark;
import lotwise.cells.SheetSource;
import lotwise.cells.Texts;
import lotwise.workbook.text.CsvFile;

/** A folder whose files are the sheets of one workbook. */
public final class PlanFolder {
  private static final Pattern SIDE_FILE =
      Pattern.compile(
          "(?is)~.*|\\..*|thumbs\\.db|ehthumbs\\.db|desktop\\.ini|icon\r|[0-9a-f]{8}"
              + "|.*(\\.(tmp|temp|part|partial|filepart|crdownload|download|opdownload|swp|lnk|xlk"
              + "|bak|lock|lck|lotwise-partial|lotwise-staged)|~|:zone\\.identifier)");
  private static final Pattern SPREADSHEET =
      Pattern.compile("(?is).*\\.(xls[xmb]?|xlt[xm]?|f?ods|[ct]sv)");

  /** Exports have such names too, but so have notes and settings. */
  private static final Pattern MAYBE_TABLE = Pattern.compile("(?is).*\\.(txt|tab|dat|html?|xml)");

  private static final Pattern RESULT = Pattern.compile("(?is).*\\.result( ?\\(\\d+\\))?\\.xlsx");

  private PlanFolder() {}

  /** A lock, a temporary file, a partial download or the like. */
  public static boolean isSideFile(String name) {
    return SIDE_FILE.matcher(name).matches();
  }

  /** Whether a planner means a file of this name as input, so that a fault in it must be told. */
  public static boolean isSpreadsheet(String name) {
    return SPREADSHEET.matcher(name).matches();
  }

  /** The files that may hold input, by name. No other has any effect on the plan. */
  public static List<Path> inputs(Path folder) throws IOException {
    return entries(folder).stream().filter(PlanFolder::mayBeInput).toList();
  }

  /** Whether a file written there would replace one of the folder's inputs, or become one. */
  public static boolean wouldRead(Path folder, Path file) throws IOException {
    Path parent = file.toAbsolutePath().getParent();
    return parent != null
        && Files.exists(parent)
        && Files.isSameFile(folder, parent)
        && mayBeInput(file);
  }

  private static boolean mayBeInput(Path file) {
    String name = file.getFileName().toString();
    // A link that leads nowhere stays in, so that it stops the plan instead of going missing.
    return !Files.isDirectory(file)
        && (Files.isRegularFile(file) || !Files.exists(file))
        && !RESULT.matcher(name).matches()
        && (isSpreadsheet(name) || MAYBE_TABLE.matcher(name).matches());
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> !isSideFile(file.getFileName().toString()))
          .filter(file -> !file.getFileName().toString().startsWith("#"))
          .sorted()
          .toList();
    } catch (UncheckedIOException fault) {
      throw fault.getCause();
    }
  }

  static Book open(Path folder) throws IOException {
    OpenBook book = new OpenBook(Objects.toString(folder.toRealPath().getFileName(), ""), true);
    try {
      List<String> results = new ArrayList<>();
      List<String> others = new ArrayList<>();
      for (Path file : entries(folder)) {
        String name = file.getFileName().toString();
        if (!mayBeInput(file) || !add(file, book)) {
          (RESULT.matcher(name).matches() ? results : others).add(Texts.quote(name));
        }
      }
      if (book.sheetNames().isEmpty()) {
        throw new Refusal(
            "This folder has no file with a table. Put the exports (.csv, .xlsx and the like) into"
                + " it, not into a folder inside it. Results (.result.xlsx) are not read.");
      }
      if (!others.isEmpty()) {
        book.remark(
            Remark.Weight.NOTE,
            "These are no tables and are left alone: " + Texts.list(others) + ".");
      }
      if (!results.isEmpty()) {
        book.remark(
            Remark.Weight.NOTE,
            "Results are not read as input: "
                + Texts.list(results)
                + ". To use sheets of one, copy them to a workbook of another name.");
      }
      return book;
    } catch (IOException | RuntimeException fault) {
      book.close();
      throw fault;
    }
  }

  /** False if the file turns out to hold no table. */
  private static boolean add(Path file, OpenBook book) throws IOException {
    String name = file.getFileName().toString();
    try {
      SheetSource source = Books.source(file);
      if (!isSpreadsheet(name) && source instanceof CsvFile text && !text.isTable()) {
        return false;
      }
      book.add(name, source);
      return true;
    } catch (Refusal refusal) {
      if (isSpreadsheet(name) || !refusal.isOtherKind()) {
        throw OpenBook.naming(name, refusal);
      }
      return false;
    }
  }
}
