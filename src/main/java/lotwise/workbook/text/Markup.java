package lotwise.workbook.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import lotwise.cells.Refusal;

/**
 * The bytes of XML or HTML. It stops a text so long that the parser would fill the heap with it.
 */
public final class Markup extends FilterInputStream {
  /** Room for a picture that is written into the page. */
  private static final int LONGEST_TEXT = 16 << 20;

  private long sinceTag;

  public Markup(InputStream in) {
    super(in);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    int at = offset + read - 1;
    while (at >= offset && buffer[at] != '<') {
      at--;
    }
    sinceTag = at >= offset ? 0 : sinceTag + Math.max(0, read);
    if (sinceTag > LONGEST_TEXT) {
      throw Refusal.damaged("it holds one text of more than 16 MB");
    }
    return read;
  }
}
