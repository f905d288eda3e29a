package lotwise.workbook.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import lotwise.cells.Remark;
import lotwise.cells.SheetBuilder;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * How a text file's bytes stand for letters.
 *
 * @param markBytes the length of its byte-order mark
 */
public record Encoding(Charset charset, int markBytes, Basis basis) {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 1 << 16;

  /** What Excel's CSV, CSV (Macintosh) and CSV (MS-DOS) are in the West, and Central Europe's. */
  private static final List<String> CODE_PAGES =
      List.of("windows-1252", "x-MacRoman", "IBM850", "windows-1250");

  private static final String USUAL_SIGNS = "€£°²³µ½¼¾×–’“”®™ºª§\u00a0";
  private static final String USUAL_LETTERS = "äöüßéèêàâçñáíóúãõôîûëïåæøœìòù";
  private static final String CENTRAL_LETTERS = "łąęśćżźńčěřšžůýőűăşţ";

  /** How the encoding is known. */
  enum Basis {
    CERTAIN,
    /** The file is no Unicode, and does not name its code page. */
    GUESSED,
    /** It is UTF-8, but for some bytes. */
    FLAWED
  }

  /** Goes by a byte-order mark, then by whether all of the file is UTF-8, then by its letters. */
  static Encoding of(Path file, Optional<Charset> declared) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] block = in.readNBytes(SAMPLE_BYTES);
      Optional<Encoding> wide = marked(block);
      if (wide.isPresent() && !wide.get().charset.equals(StandardCharsets.UTF_8)) {
        return wide.get();
      }
      Utf8Check check = new Utf8Check();
      ByteArrayOutputStream sample = new ByteArrayOutputStream();
      for (; block.length > 0; block = in.readNBytes(SAMPLE_BYTES)) {
        if (check.add(block) && sample.size() < SAMPLE_BYTES) {
          sample.writeBytes(block);
        }
      }
      if (check.broken == 0 || check.whole > check.broken) {
        return new Encoding(
            StandardCharsets.UTF_8,
            wide.map(Encoding::markBytes).orElse(0),
            check.broken == 0 ? Basis.CERTAIN : Basis.FLAWED);
      }
      int mark = wide.map(Encoding::markBytes).orElse(0);
      return declared
          .filter(charset -> !charset.name().startsWith("UTF"))
          .map(named -> named.equals(StandardCharsets.ISO_8859_1) ? WINDOWS : named)
          .map(named -> new Encoding(named, mark, Basis.CERTAIN))
          .orElseGet(() -> new Encoding(codePage(sample.toByteArray()), mark, Basis.GUESSED));
    }
  }

  /** A file's first bytes as text, well enough to tell what kind of file it is. */
  public static String glimpse(byte[] head) {
    Encoding encoding = marked(head).orElse(new Encoding(WINDOWS, 0, Basis.GUESSED));
    return new String(head, encoding.markBytes, head.length - encoding.markBytes, encoding.charset);
  }

  private static Optional<Encoding> marked(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return certain(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE", 4);
    } else if (start.startsWith("efbbbf")) {
      return certain("UTF-8", 3);
    } else if (start.startsWith("fffe") || start.startsWith("feff")) {
      return certain(start.startsWith("ff") ? "UTF-16LE" : "UTF-16BE", 2);
    }
    // Without a mark, UTF-16 shows in digits and separators, of which every other byte is 0.
    int[] zeros = new int[2];
    for (int at = 0; at < head.length; at++) {
      zeros[at % 2] += head[at] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    return most > head.length / 4 && Math.min(zeros[0], zeros[1]) <= most / 10
        ? certain(zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE", 0)
        : Optional.empty();
  }

  private static Optional<Encoding> certain(String charset, int markBytes) {
    return Optional.of(new Encoding(Charset.forName(charset), markBytes, Basis.CERTAIN));
  }

  private static Charset codePage(byte[] sample) {
    int high = 0;
    int inRuns = 0;
    for (int at = 0; at < sample.length; at++) {
      high += sample[at] < 0 ? 1 : 0;
      inRuns += at >= 2 && (sample[at] & sample[at - 1] & sample[at - 2]) < 0 ? 1 : 0;
    }
    // Latin words have an accent here and there. Other scripts have whole words of such bytes.
    if (inRuns > high / 8) {
      UniversalDetector detector = new UniversalDetector();
      detector.handleData(sample);
      detector.dataEnd();
      String name = detector.getDetectedCharset();
      if (name != null && Charset.isSupported(name)) {
        return Charset.forName(name);
      }
    }
    return CODE_PAGES.stream()
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .min(Comparator.comparingInt(charset -> oddness(new String(sample, charset))))
        .orElseThrow();
  }

  /** Counts what planners seldom type: rare signs, a capital inside a word, a sign inside one. */
  private static int oddness(String text) {
    int oddness = 0;
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter < 0x80) {
        continue;
      }
      char before = at > 0 ? text.charAt(at - 1) : ' ';
      char after = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
      char small = Character.toLowerCase(letter);
      if (USUAL_SIGNS.indexOf(letter) >= 0) {
        oddness += Character.isLetter(after) && "’–\u00a0°µ“".indexOf(letter) < 0 ? 2 : 0;
      } else if (Character.isUpperCase(letter)
          && Character.isLetter(before)
          && (Character.isLowerCase(before) || Character.isLowerCase(after))) {
        oddness += 3;
      } else if (USUAL_LETTERS.indexOf(small) < 0) {
        oddness += CENTRAL_LETTERS.indexOf(small) >= 0 ? 1 : 3;
      } else if (!Character.isLetter(before) && !Character.isLetter(after)) {
        oddness += 1;
      }
    }
    return oddness;
  }

  Reader open(Path file) throws IOException {
    InputStream in = Files.newInputStream(file);
    in.readNBytes(markBytes);
    return new InputStreamReader(in, charset);
  }

  void remarkOn(SheetBuilder sheet) {
    if (basis == Basis.GUESSED) {
      sheet.remark(
          Remark.Weight.NOTE,
          -1,
          -1,
          "the file does not name its encoding, and is read as "
              + charset.name()
              + ". If letters look wrong, export it as UTF-8.");
    } else if (basis == Basis.FLAWED) {
      sheet.remark(
          Remark.Weight.WARNING,
          -1,
          -1,
          "the file mixes UTF-8 with another encoding, so some letters are read as \ufffd and"
              + " their codes may not match. Export it again as UTF-8.");
    }
  }

  /** Counts the whole and the broken letters of several bytes. */
  private static final class Utf8Check {
    private long whole;
    private long broken;
    private int awaited;

    /** Whether the block has anything but ASCII. */
    boolean add(byte[] block) {
      boolean high = false;
      for (byte next : block) {
        if (next >= 0 && awaited == 0) {
          continue;
        }
        high = true;
        int value = next & 0xFF;
        if (awaited > 0 && (value & 0xC0) == 0x80) {
          whole += --awaited == 0 ? 1 : 0;
        } else {
          boolean leads = value >= 0xC2 && value <= 0xF4;
          broken += awaited > 0 || !leads ? 1 : 0;
          awaited = !leads ? 0 : value < 0xE0 ? 1 : value < 0xF0 ? 2 : 3;
        }
      }
      return high;
    }
  }
}
