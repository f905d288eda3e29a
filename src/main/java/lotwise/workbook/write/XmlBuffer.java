package lotwise.workbook.write;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import lotwise.cells.Texts;

/** Encodes XML straight into bytes, without a string for each number. */
final class XmlBuffer {
  private static final int LONGEST_CELL = 32_767;
  private static final int SCALE = 10_000;
  private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x[0-9A-Fa-f]{4})");

  private final PackedPart part;
  private final byte[] bytes = new byte[1 << 15];
  private int length;

  XmlBuffer(PackedPart part) {
    this.part = part;
  }

  /** Short markup in plain letters. */
  @SuppressWarnings(
      "deprecation") // This getBytes drops high bytes, which is right for ASCII, and fast.
  XmlBuffer ascii(String markup) {
    reserve(markup.length());
    markup.getBytes(0, markup.length(), bytes, length);
    length += markup.length();
    return this;
  }

  XmlBuffer markup(String markup) {
    flush();
    byte[] encoded = markup.getBytes(StandardCharsets.UTF_8);
    part.write(encoded, encoded.length);
    return this;
  }

  XmlBuffer letters(int column) {
    if (column >= 26) {
      letters(column / 26 - 1);
    }
    return put('A' + column % 26);
  }

  XmlBuffer whole(long number) {
    reserve(20);
    if (number < 100) {
      // Styles and most quantities, without a long's slow division.
      int small = (int) number;
      if (small >= 10) {
        bytes[length++] = (byte) ('0' + small / 10);
      }
      bytes[length++] = (byte) ('0' + small % 10);
      return this;
    }
    int digits = 1;
    for (long rest = number; rest >= 10; rest /= 10) {
      digits++;
    }
    long rest = number;
    for (int at = length + digits - 1; at >= length; at--, rest /= 10) {
      bytes[at] = (byte) ('0' + rest % 10);
    }
    length += digits;
    return this;
  }

  /** Unless it must be exact, a number loses the noise of its last binary digits. */
  XmlBuffer number(double number, boolean exact) {
    double size = Math.abs(number);
    if (number >= 0 && number < 1e11 && number == (double) (long) number) {
      return whole((long) number);
    }
    long scaled = Math.round(size * SCALE);
    if (size >= 1e11 || Math.abs((double) scaled / SCALE - size) > (exact ? 0 : 1e-14 * size)) {
      return ascii(Double.toString(number));
    }
    if (number < 0) {
      put('-');
    }
    whole(scaled / SCALE);
    int fraction = (int) (scaled % SCALE);
    if (fraction > 0) {
      put('.');
      for (int unit = SCALE / 10; fraction > 0; fraction %= unit, unit /= 10) {
        put('0' + fraction / unit);
      }
    }
    return this;
  }

  /** Users' text. Characters that XML forbids take Excel's _xHHHH_ form. */
  XmlBuffer text(String raw) {
    String text = Texts.shorten(raw, LONGEST_CELL);
    if (text.indexOf('_') >= 0) {
      text = LOOKS_ESCAPED.matcher(text).replaceAll("_x005F_");
    }
    if (isPlain(text)) {
      return ascii(text);
    }
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (isPlain(letter)) {
        put(letter);
        continue;
      }
      int point = text.codePointAt(at);
      at += Character.charCount(point) - 1;
      boolean forbidden =
          (point < ' ' && point != '\n' && point != '\t')
              || point == 0xFFFE
              || point == 0xFFFF
              || Character.getType(point) == Character.SURROGATE;
      if (forbidden) {
        ascii("_x" + HexFormat.of().withUpperCase().toHexDigits((short) point) + "_");
      } else {
        ascii("&#").whole(point).put(';');
      }
    }
    return this;
  }

  private static boolean isPlain(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (!isPlain(text.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPlain(char letter) {
    return letter >= ' ' && letter < 0x7F && letter != '<' && letter != '>' && letter != '&';
  }

  PackedPart finish() {
    flush();
    return part.finish();
  }

  private XmlBuffer put(int letter) {
    reserve(1);
    bytes[length++] = (byte) letter;
    return this;
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      flush();
    }
  }

  private void flush() {
    part.write(bytes, length);
    length = 0;
  }
}
