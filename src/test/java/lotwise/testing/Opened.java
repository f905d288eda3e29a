package lotwise.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.cells.Book;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.cells.Sheet;
import lotwise.cells.Texts;
import lotwise.workbook.read.Books;

/** All of a file's or folder's sheets, and the remarks on them, one to a line. */
public record Opened(List<Sheet> sheets, String remarks) {
  public static Opened of(Path path) throws IOException {
    try (Book book = Books.open(path)) {
      List<Sheet> sheets = book.read(book.sheetNames());
      return new Opened(
          sheets,
          book.remarks().stream()
              .map(
                  remark ->
                      remark.weight().name().toLowerCase(Locale.ROOT)
                          + (" " + remark.place() + ": " + remark.text()))
              .collect(Collectors.joining("\n")));
    }
  }

  public Sheet sheet() {
    return sheets.get(0);
  }

  /** The first sheet's rows: 'x is text, @2027-01-31 a date, and !x an error. */
  public List<String> rows() {
    return rows(0);
  }

  public List<String> rows(int sheet) {
    List<String> rows = new ArrayList<>();
    for (Row row : sheets.get(sheet).rows()) {
      rows.add(
          IntStream.rangeClosed(0, row.lastColumn())
              .mapToObj(column -> typed(row.cell(column)))
              .collect(Collectors.joining("|")));
    }
    return rows;
  }

  public static String typed(Cell cell) {
    return switch (cell.kind()) {
      case BLANK -> "";
      case NUMBER -> Texts.plain(cell.number());
      case DATE -> "@" + cell.date();
      case TEXT -> "'" + cell.text();
      case ERROR -> "!" + cell.text();
    };
  }
}
