package lotwise.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import lotwise.cells.Cell;
import lotwise.cells.Refusal;
import lotwise.testing.Opened;
import lotwise.testing.Sheets;
import lotwise.testing.Zips;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A seeded fuzz: a damaged file is read or refused, and nothing else. -Dfuzz=N makes it longer. */
class DamagedFilesTest {
  private static final int ROUNDS = Integer.getInteger("fuzz", 60);
  private static final List<String> PIECES =
      List.of(
          "\"",
          ",",
          ";",
          "\n",
          "\r",
          "\t",
          "-",
          ".",
          "0",
          "<",
          ">",
          "&",
          "'",
          " ",
          "=",
          ":",
          "/",
          "2147483647",
          "99999999999",
          "-1",
          "1E999",
          "\u00ef\u00bf\u00bf",
          "\u00ff",
          "\u00a0",
          "<td>",
          "</table>",
          "<tr>",
          "<table>",
          "sep=",
          "NaN",
          "%");

  @TempDir Path folder;

  private String original(String kind) throws IOException {
    return switch (kind) {
      case "csv" ->
          "Stock\n"
              + "Item;Name;Day;Cost\n"
              + "007;\"a;\"\"b\";25/01/2027 8:00;1.250,5\n"
              + "=\"08\";x;2027-01-02;-4\n";
      case "html" ->
          "<html><meta charset=utf-8><table><tr><th rowspan=2>Item<th colspan=2>2027<tr><td>a<td>b"
              + "<tr><td>007<td x:num=\"1.26\">1.3<td>25.01.2027</table></html>";
      case "xml" -> XmlBooksTest.OLD_XML;
      case "ods" -> XmlBooksTest.ODS.formatted(XmlBooksTest.ODS_TABLES);
      default -> {
        Path file = folder.resolve(kind.equals("xls") ? "a.xls" : "a.xlsx");
        Sheets.of("[S]", "Item|@2027-01-01|1.5", "Pen|=C1*2|7").merged("S", "A3:B4").save(file);
        yield Files.readString(file, StandardCharsets.ISO_8859_1);
      }
    };
  }

  private static String damaged(String whole, Random random) {
    StringBuilder text = new StringBuilder(whole);
    for (int faults = 1 + random.nextInt(3); faults > 0 && text.length() > 1; faults--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(30));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(at, text.substring(at, end));
        case 3 -> text.insert(at, piece);
        case 4, 5 -> text.setCharAt(at, (char) random.nextInt(256));
        default -> {
          // An attribute's value, where there is one: the file stays well formed.
          int open = text.indexOf("=\"", at);
          int close = open < 0 ? -1 : text.indexOf("\"", open + 2);
          text.replace(close < 0 ? at : open + 2, close < 0 ? at : close, piece);
        }
      }
    }
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "html", "xml", "ods", "xls", "zip", "parts"})
  void aDamagedFileIsReadOrRefused(String kind) throws IOException {
    String original = original(kind);
    Map<String, String> parts =
        kind.equals("parts") ? Zips.read(folder.resolve("a.xlsx")) : Map.of();
    Map<String, Integer> faults = new TreeMap<>();
    int read = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      Path file = folder.resolve("damaged");
      if (parts.isEmpty()) {
        Files.writeString(file, damaged(original, random), StandardCharsets.ISO_8859_1);
      } else {
        Map<String, String> changed = new TreeMap<>(parts);
        String name = new ArrayList<>(changed.keySet()).get(random.nextInt(parts.size()));
        changed.put(name, damaged(parts.get(name), random));
        Zips.write(file, changed, 0);
      }
      try {
        Opened.of(file).sheets().stream()
            .flatMap(sheet -> sheet.rows().stream())
            .forEach(row -> row.filled().forEach(Cell::display));
        read++;
      } catch (Refusal refusal) {
        assertThat(refusal.getMessage()).endsWith(".");
      } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError fault) {
        faults.putIfAbsent(
            fault.getClass() + " " + Arrays.stream(fault.getStackTrace()).limit(12).toList(), seed);
      }
    }
    assertThat(faults).isEmpty();
    assertThat(read).as("files whose damage left them readable").isPositive();
  }
}
