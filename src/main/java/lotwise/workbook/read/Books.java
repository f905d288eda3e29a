package lotwise.workbook.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import lotwise.cells.Book;
import lotwise.cells.Refusal;
import lotwise.cells.SizeLimits;
import org.apache.poi.poifs.filesystem.FileMagic;

/** Opens a workbook by what the file holds, whatever its name, and never for writing. */
public final class Books {
  private static final String SAVE_AS =
      ": open it in Excel and save it as an Excel Workbook (.xlsx).";
  private static final int HEAD_BYTES = 2048;

  private Books() {}

  /**
   * Opens a file.
   *
   * @throws Refusal if it is no workbook that we can read
   * @throws IOException if the machine cannot read it
   */
  public static Book open(Path file) throws IOException {
    byte[] head = head(file);
    SizeLimits.checkFile(Files.size(file));
    if (head.length == 0) {
      throw new Refusal("This file is empty (0 bytes): copy it again, or save it again as .xlsx.");
    }
    return switch (magic(head)) {
      case OOXML -> openZip(file);
      case OLE2 -> XlsBook.open(file);
      case BIFF2, BIFF3, BIFF4 -> throw tooOld();
      case PDF ->
          throw new Refusal(
              "This is a PDF, not a workbook: use the .xlsx file that it was made from.");
      default -> throw new Refusal(describeText(head) + SAVE_AS);
    };
  }

  /** Whether a file with an unusual name holds an Excel workbook all the same. */
  public static boolean holdsWorkbook(Path file) {
    try (Book book = open(file)) {
      return !book.sheetNames().isEmpty();
    } catch (IOException | Refusal notOne) {
      return false;
    }
  }

  static Refusal tooOld() {
    return new Refusal("This is an Excel 95 or older workbook" + SAVE_AS);
  }

  static Refusal notAWorkbook() {
    return new Refusal(
        "This is an archive or another kind of document, not a workbook: use an"
            + " Excel Workbook (.xlsx).");
  }

  /** POI reports a damaged file with many kinds of exception. */
  static Refusal refusal(Exception cause) {
    return cause instanceof Refusal known ? known : Refusal.damaged("a part of it cannot be read");
  }

  private static byte[] head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }

  private static FileMagic magic(byte[] head) {
    return FileMagic.valueOf(Arrays.copyOf(head, HEAD_BYTES));
  }

  private static String describeText(byte[] head) {
    String text =
        new String(head, StandardCharsets.ISO_8859_1).replace("\0", "").toLowerCase(Locale.ROOT);
    if (text.contains("urn:schemas-microsoft-com:office:spreadsheet")) {
      return "This is an XML Spreadsheet 2003 file";
    } else if (text.contains("<html") || text.contains("<table")) {
      return "This is a web page (HTML), not a workbook";
    } else if (text.contains("<?xml")) {
      return "This is an XML file, not a workbook";
    }
    boolean binary = text.isEmpty() || text.chars().anyMatch(letter -> letter < '\t');
    return binary ? "This file is not a workbook" : "This is a CSV or text file, not a workbook";
  }

  private static Book openZip(Path file) throws IOException {
    // The directory is checked first: given a cut-off zip, POI would read what is left of it.
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      if (zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null) {
        throw new Refusal("This is an OpenDocument file (.ods)" + SAVE_AS);
      }
      if (zip.stream()
          .noneMatch(entry -> entry.getName().equalsIgnoreCase("[Content_Types].xml"))) {
        throw notAWorkbook();
      }
      SizeLimits.checkUnpacked(zip.stream().mapToLong(ZipEntry::getSize).sum());
    } catch (ZipException | EOFException broken) {
      throw Refusal.damaged("its end is missing");
    }
    Parts parts = Parts.open(file);
    try {
      return parts.isBinary() ? new XlsbBook(parts) : new XlsxBook(parts, file);
    } catch (IOException | XMLStreamException | RuntimeException broken) {
      parts.close();
      throw refusal(broken);
    }
  }
}
