package lotwise.workbook.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lotwise.cells.Refusal;
import lotwise.cells.SheetBuilder;
import lotwise.cells.SheetSource;
import lotwise.cells.SizeLimits;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;

/**
 * A web page, which many ERPs call .xls. Each of its tables is a sheet. The page is only parsed: no
 * link is followed and no script run.
 */
public final class WebPage implements SheetSource {
  private static final Pattern CHARSET =
      Pattern.compile("(?i)(?:charset|encoding)\\s*=\\s*[\"']?([a-z][\\w-]+)");

  /** More are a page's layout, not a planner's tables. */
  private static final int MOST_TABLES = 1000;

  /** No real page nests its tags so deep. */
  private static final int DEEPEST = 500;

  private static final int TAIL_BYTES = 1 << 16;

  private final Path file;
  private final Encoding encoding;
  private final List<Typing> typings = new ArrayList<>();
  private final Map<String, Integer> tables = new LinkedHashMap<>();

  /** Reads the page once, and stores no cell yet. */
  public WebPage(Path file, String head) throws IOException {
    this.file = file;
    Matcher declared = CHARSET.matcher(head);
    encoding =
        Encoding.of(
            file,
            Optional.ofNullable(declared.find() ? declared.group(1) : null)
                .filter(Charset::isSupported)
                .map(Charset::forName));
    refuseIfCutOff();
    if (Files.size(file) > SizeLimits.CELLS * "<td>1".length()) {
      countPlainCells(file);
    }
    List<WebTable> found =
        scan(
            number -> {
              if (number == MOST_TABLES) {
                throw new Refusal(
                    "This web page has more than 1,000 tables, which is the limit: export it as"
                        + " CSV or .xlsx.");
              }
              typings.add(new Typing());
              return new WebTable(typings.get(number), null);
            });
    // A single row is a title or a menu.
    List<WebTable> kept = found.stream().filter(table -> table.filledRows() > 1).toList();
    for (WebTable table : kept) {
      tables.put(kept.size() == 1 ? "" : "Table " + (tables.size() + 1), found.indexOf(table));
    }
    if (tables.isEmpty()) {
      throw Refusal.otherKind(
          "This is a web page (HTML) without a table. If Excel shows one, it comes from other"
              + " files: save it there as an Excel Workbook (.xlsx).");
    }
  }

  /** The parser closes what a page leaves open, so a copy that broke off would look whole. */
  private void refuseIfCutOff() throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      // Whole letters of up to four bytes are skipped.
      in.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES) & ~3L);
      String tail = new String(in.readAllBytes(), encoding.charset()).toLowerCase(Locale.ROOT);
      int lastCell = Math.max(tail.lastIndexOf("<td"), tail.lastIndexOf("<tr"));
      if (lastCell > Math.max(tail.lastIndexOf("</table"), tail.lastIndexOf("</html"))) {
        throw Refusal.damaged("its last table has no end");
      }
    }
  }

  /** Counts the cells that start with plain text, far faster than the parser, up to the limit. */
  static long countPlainCells(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      long cells = 0;
      int lastThree = 0;
      boolean inTag = false;
      boolean inCell = false;
      for (byte[] block = in.readNBytes(TAIL_BYTES);
          block.length > 0;
          block = in.readNBytes(TAIL_BYTES)) {
        for (byte next : block) {
          lastThree = (lastThree << Byte.SIZE | (next & 0xFF)) & 0xFFFFFF;
          // The mask makes both letters small.
          inCell |= (lastThree | 0x2020) == ('<' << 16 | 't' << 8 | 'd');
          if (next == '<' || next == '>') {
            inTag = next == '<';
          } else if (inCell && !inTag && (next & 0xFF) > ' ') {
            cells += next == '&' ? 0 : 1;
            inCell = false;
          }
        }
        SizeLimits.checkCells(cells);
      }
      return cells;
    }
  }

  /** Hands each cell to its table as it ends, and drops it, so that the page is never held. */
  private List<WebTable> scan(IntFunction<WebTable> tableByNumber) throws IOException {
    List<WebTable> all = new ArrayList<>();
    IdentityHashMap<Element, WebTable> open = new IdentityHashMap<>();
    long cells = 0;
    try (InputStream in = new Markup(Files.newInputStream(file));
        StreamParser parser = new StreamParser(Parser.htmlParser())) {
      in.skipNBytes(encoding.markBytes());
      parser.parse(new InputStreamReader(in, encoding.charset()), "");
      for (Iterator<Element> ended = parser.iterator(); ended.hasNext(); ) {
        Element element = ended.next();
        boolean isCell = element.nameIs("td") || element.nameIs("th");
        Element owner = isCell || element.nameIs("tr") ? around(element, "table") : null;
        if (owner != null) {
          WebTable table = open.get(owner);
          if (table == null) {
            table = tableByNumber.apply(all.size());
            all.add(table);
            open.put(owner, table);
          }
          if (isCell) {
            cells += table.cell(element) ? 1 : 0;
            SizeLimits.checkCells(cells);
          } else {
            table.endRow();
          }
          drop(element);
        } else if (element.nameIs("table") || around(element, "table") == null) {
          open.remove(element);
          element.empty();
          dropBefore(element);
        }
      }
    } catch (UncheckedIOException fault) {
      throw fault.getCause();
    }
    return all;
  }

  private static void drop(Element element) {
    dropBefore(element);
    element.remove();
  }

  /** The spaces and comments between rows would pile up, and make each removal slower. */
  private static void dropBefore(Element element) {
    for (Node before = element.previousSibling();
        before != null && !element.nameIs("table");
        before = element.previousSibling()) {
      before.remove();
    }
  }

  private static @Nullable Element around(Element element, String name) {
    Element parent = element.parent();
    for (int depth = 0; parent != null && !parent.nameIs(name); depth++) {
      if (depth > DEEPEST) {
        throw Refusal.damaged("its tags are never closed");
      }
      parent = parent.parent();
    }
    return parent;
  }

  @Override
  public List<String> sheetNames() {
    return List.copyOf(tables.keySet());
  }

  @Override
  public long mostCells(String name) {
    return typings.get(tables.getOrDefault(name, 0)).cells();
  }

  @Override
  public void fill(Map<String, SheetBuilder> sheets) throws IOException {
    Map<Integer, SheetBuilder> byNumber = new LinkedHashMap<>();
    sheets.forEach((name, sheet) -> byNumber.put(tables.get(name), sheet));
    scan(
        number ->
            byNumber.containsKey(number)
                ? new WebTable(typings.get(number), byNumber.get(number))
                : new WebTable(new Typing(), null));
    sheets.values().forEach(encoding::remarkOn);
  }
}
