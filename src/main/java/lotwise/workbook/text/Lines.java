package lotwise.workbook.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import lotwise.cells.Refusal;
import lotwise.cells.SheetBuilder;
import lotwise.cells.Texts;

/** One pass over a text file's lines. It hands on each filled cell, and then its line's shape. */
final class Lines extends AbstractBaseCsvCallbackHandler<Boolean> {
  /**
   * A line that is put after the file's last. It is lost inside a cell if a quote is never closed,
   * which the parser would pass over in silence. No text holds this letter.
   */
  private static final char END = '\uffff';

  /**
   * The shape of a line.
   *
   * @param row its number less 1
   * @param width how many cells it has, empty ones included
   * @param filledWidth how many up to the last filled one
   * @param follows whether a line with cells stands right above it
   * @param swallowed the separators in a quoted cell that runs over several lines, for each line
   */
  record Line(int row, int width, int filledWidth, boolean follows, double swallowed) {}

  /** How a file ends. */
  enum Ending {
    WITH_LINE_END,
    WITHOUT_LINE_END,
    INSIDE_QUOTES
  }

  /** Hears a file's cells and lines, in order. */
  interface Listener {
    void cell(int row, int column, Scrap scrap);

    void line(Line line);
  }

  private final Dialect dialect;
  private final Listener listener;
  private final Scrap scrap = new Scrap();
  private int row;
  private int filledWidth;
  private int breaks;
  private int lastFilledRow = -2;
  private double swallowed;
  private boolean ended;

  private Lines(Dialect dialect, Listener listener) {
    this.dialect = dialect;
    this.listener = listener;
  }

  /** Reads to the end, and closes the reader. */
  static Ending scan(Reader text, Dialect dialect, Listener listener) throws IOException {
    Relay relay = new Relay(listener);
    Lines lines = new Lines(dialect, relay);
    Ended ended = new Ended(text);
    try (CsvReader<Boolean> parser = dialect.parser().build(lines, ended)) {
      parser.forEach(line -> {});
    } catch (UncheckedIOException fault) {
      throw fault.getCause();
    } catch (CsvParseException fault) {
      if (fault.getCause() instanceof Refusal refusal) {
        throw refusal;
      }
      throw new Refusal(
          "This text file cannot be divided into cells from line "
              + (lines.row + 1)
              + " on: a quote (\") is never closed or is followed by more text, or the line is far"
              + " too long. Mend that line, or export the file again.");
    }
    relay.finish();
    return !lines.ended
        ? Ending.INSIDE_QUOTES
        : ended.last == '\n' || ended.last == '\r' ? Ending.WITH_LINE_END : Ending.WITHOUT_LINE_END;
  }

  @Override
  protected void handleBegin(long line) {
    row = (int) Math.min(line - 1, SheetBuilder.ROWS);
    filledWidth = 0;
    breaks = 0;
    swallowed = 0;
  }

  @Override
  protected void handleField(int column, char[] buffer, int offset, int length, boolean quoted) {
    if (length > 2 && (buffer[offset + length - 1] | buffer[offset + length - 2]) == 0) {
      // A copy that broke off may leave the rest of the file as zeros.
      throw Refusal.damaged("it has zeros in place of text from line " + (row + 1) + " on");
    }
    scrap.moveTo(buffer, offset, length);
    if (scrap.isEmpty() || (row == 0 && dialect.isNamed())) {
      return;
    }
    if (scrap.last() == END) {
      ended = !quoted && scrap.length() == 1;
      if (ended) {
        return;
      }
      scrap.moveTo(buffer, offset, length - 1);
      filledWidth = column + 1;
      if (scrap.isEmpty()) {
        return;
      }
    }
    int inside = quoted ? scrap.count('\n') : 0;
    if (inside > 0) {
      breaks += inside;
      swallowed = Math.max(swallowed, (double) scrap.count(dialect.separator()) / inside);
    }
    if (!isRule()) {
      filledWidth = column + 1;
      listener.cell(row, column, scrap);
    }
  }

  /** Printed lists, such as SAP's, draw lines of dashes around their headings. */
  private boolean isRule() {
    return scrap.first() == '-'
        && scrap.length() > "---".length()
        && Texts.clean(scrap.text()).matches("[-+]+");
  }

  @Override
  protected Boolean buildRecord() {
    if (filledWidth > 0) {
      listener.line(
          new Line(row, getFieldCount(), filledWidth, row == lastFilledRow + 1, swallowed));
      lastFilledRow = row + breaks;
    }
    return true;
  }

  /** The text, and then the line {@link #END}. */
  private static final class Ended extends FilterReader {
    private static final String TAIL = "\n" + END;

    /** Old programs end a file with this letter, after the last line end. */
    private static final char END_OF_FILE = 26;

    private char last = '\n';
    private int tailRead;

    Ended(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int read = tailRead > 0 ? -1 : in.read(buffer, offset, length);
      if (read >= 0) {
        for (int at = offset + read - 1; at >= offset; at--) {
          if (buffer[at] != END_OF_FILE && buffer[at] != ' ') {
            last = buffer[at];
            break;
          }
        }
        return read;
      }
      if (tailRead == TAIL.length()) {
        return -1;
      }
      buffer[offset] = TAIL.charAt(tailRead++);
      return 1;
    }
  }
}
