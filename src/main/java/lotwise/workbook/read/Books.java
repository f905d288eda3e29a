package lotwise.workbook.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import lotwise.cells.Book;
import lotwise.cells.Refusal;
import lotwise.cells.SheetSource;
import lotwise.cells.SizeLimits;
import lotwise.workbook.text.CsvFile;
import lotwise.workbook.text.Encoding;
import lotwise.workbook.text.WebPage;
import org.apache.poi.poifs.filesystem.FileMagic;

/** Opens a workbook by what the file holds, whatever its name, and never for writing. */
public final class Books {
  private static final String SAVE_AS =
      ": open it in Excel and save it as an Excel Workbook (.xlsx).";
  private static final int HEAD_BYTES = 1 << 14;

  /** An export may have a stray control character, but a binary file has one in ten. */
  private static final int LETTERS_PER_STRAY = 50;

  private static final Pattern WEB_TAG =
      Pattern.compile("<(!doctype html|html|head|body|meta|style|table|div)\\b");

  private Books() {}

  /**
   * Opens a file, or a folder of them.
   *
   * @throws Refusal if it is nothing that we can read
   * @throws IOException if the machine cannot read it
   */
  public static Book open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return PlanFolder.open(path);
    }
    OpenBook book = new OpenBook(path.getFileName().toString(), false);
    book.add(path.getFileName().toString(), source(path));
    try {
      book.restoreOrigins();
    } catch (RuntimeException damaged) {
      book.close();
      throw damaged;
    }
    return book;
  }

  /** Whether a file with an unusual name holds an Excel workbook all the same. */
  public static boolean holdsWorkbook(Path file) {
    try {
      FileMagic magic = magic(head(file));
      if (magic != FileMagic.OOXML && magic != FileMagic.OLE2) {
        return false;
      }
      try (SheetSource source = source(file)) {
        return isExcel(source) && !source.sheetNames().isEmpty();
      }
    } catch (IOException | Refusal notOne) {
      return false;
    }
  }

  static boolean isExcel(SheetSource source) {
    return source instanceof XlsxBook || source instanceof XlsBook || source instanceof XlsbBook;
  }

  static SheetSource source(Path file) throws IOException {
    byte[] head = head(file);
    SizeLimits.checkFile(Files.size(file));
    if (head.length == 0) {
      throw Refusal.otherKind(
          "This file is empty (0 bytes): copy or export it again, or save it again as .xlsx.");
    }
    return switch (magic(head)) {
      case OOXML -> openZip(file);
      case OLE2 -> XlsBook.open(file);
      case BIFF2, BIFF3, BIFF4 -> throw tooOld();
      case PDF ->
          throw Refusal.otherKind(
              "This is a PDF, not a workbook: use the .xlsx file that it was made from.");
      default -> openText(file, Encoding.glimpse(head));
    };
  }

  static Refusal tooOld() {
    return new Refusal("This is an Excel 95 or older workbook" + SAVE_AS);
  }

  static Refusal notAWorkbook() {
    return Refusal.otherKind(
        "This is an archive or another kind of document, not a workbook: use an"
            + " Excel Workbook (.xlsx).");
  }

  static Refusal encrypted() {
    return new Refusal(
        "This workbook is encrypted with a password: open it, remove the password"
            + " (in Excel: File, Info, Protect Workbook) and save it as .xlsx.");
  }

  /** The libraries report a damaged file with many kinds of exception. */
  static Refusal refusal(Exception cause) {
    return cause instanceof Refusal known ? known : Refusal.damaged("a part of it cannot be read");
  }

  /** Whether the file could not be reached, as opposed to holding the wrong bytes. */
  static boolean isOfMachine(IOException fault) {
    return fault instanceof FileSystemException;
  }

  private static byte[] head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }

  private static FileMagic magic(byte[] head) {
    return FileMagic.valueOf(Arrays.copyOf(head, HEAD_BYTES));
  }

  private static SheetSource openText(Path file, String head) throws IOException {
    String text = head.toLowerCase(Locale.ROOT).strip();
    // Tab, the line ends, the page break and the old end of file are the only controls in text.
    long controls =
        head.chars().filter(letter -> letter < '\t' || (letter > '\r' && letter < 26)).count();
    if (controls * LETTERS_PER_STRAY > head.length()) {
      throw Refusal.otherKind("This file is not a workbook" + SAVE_AS);
    }
    if (text.startsWith("<")) {
      if (text.contains("urn:oasis:names:tc:opendocument")) {
        return new OdsBook(() -> Files.newInputStream(file), () -> {});
      } else if (text.contains("urn:schemas-microsoft-com:office:spreadsheet")
          && !text.contains("<html")) {
        return new Xml2003Book(file);
      } else if (WEB_TAG.matcher(text).find()) {
        return new WebPage(file, head);
      } else if (text.startsWith("<?xml")) {
        throw Refusal.otherKind("This is an XML file, not a workbook" + SAVE_AS);
      }
    }
    if (text.startsWith("mime-version:")) {
      throw new Refusal("This is a web archive (MHTML), not a workbook" + SAVE_AS);
    }
    if (text.matches("(?s)(\\[\\s*)?\\{\\s*[\"\\\\].*")) {
      throw Refusal.otherKind("This is JSON or rich text, not a table: export it as CSV or .xlsx.");
    }
    return new CsvFile(file);
  }

  private static SheetSource openZip(Path file) throws IOException {
    Parts parts = Parts.open(file);
    try {
      Parts.Part content = parts.named("content.xml");
      if (content != null && parts.named("mimetype") != null) {
        return OdsBook.zipped(parts, content);
      }
      Parts.Part workbook = parts.openWorkbook();
      return workbook.entry().getName().endsWith(".bin")
          ? new XlsbBook(parts, workbook)
          : new XlsxBook(parts, workbook);
    } catch (IOException | RuntimeException broken) {
      parts.close();
      throw refusal(broken);
    }
  }
}
