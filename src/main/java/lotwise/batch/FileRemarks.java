package lotwise.batch;

import java.util.HashSet;
import java.util.Set;
import lotwise.cells.Book;
import lotwise.cells.Remark;
import lotwise.input.Message;
import lotwise.input.Messages;
import lotwise.input.Reading;

/** Passes on what is to be said about the files themselves. */
final class FileRemarks {
  private FileRemarks() {}

  /**
   * Leaves out all but errors about sheets that the plan does not use. An error stays, since it may
   * be why its sheet was not understood.
   */
  static void report(Book book, Reading reading, Messages messages) {
    Set<String> unused = new HashSet<>();
    reading.entries().forEach(entry -> unused.add(entry.place().sheet()));
    reading.entries().stream()
        .filter(entry -> !entry.takenFor().isEmpty())
        .forEach(entry -> unused.remove(entry.place().sheet()));
    book.remarks().stream()
        .filter(remark -> isError(remark) || !unused.contains(remark.place().sheet()))
        .forEach(remark -> messages.add(Message.of(remark)));
  }

  /** Whether no file is damaged, so that its cells are all that it holds. */
  static boolean areWhole(Book book) {
    return book.remarks().stream().noneMatch(FileRemarks::isError);
  }

  private static boolean isError(Remark remark) {
    return remark.weight() == Remark.Weight.ERROR;
  }
}
