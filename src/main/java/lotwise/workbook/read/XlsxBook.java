package lotwise.workbook.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import lotwise.cells.Book;
import lotwise.cells.Sheet;
import lotwise.cells.SheetBuilder;
import lotwise.cells.SizeLimits;
import org.apache.poi.openxml4j.opc.PackagePart;

/** An .xlsx, .xlsm or Strict workbook, streamed. */
final class XlsxBook implements Book {
  /** No filled cell takes fewer bytes, so a smaller file cannot pass the limit on cells. */
  private static final int SHORTEST_CELL = "<c><v>1</v></c>".length();

  private final Parts parts;
  private final Calculator calculator;
  private final Map<String, PackagePart> sheets = new LinkedHashMap<>();
  private final AtomicLong cells = new AtomicLong();
  private final List<String> strings = new ArrayList<>();
  private final Formats formats;
  private boolean from1904;
  private boolean awaitsCalculation;

  XlsxBook(Parts parts, Path file) throws IOException, XMLStreamException {
    this.parts = parts;
    this.calculator = new Calculator(file);
    Map<String, String> ids = new LinkedHashMap<>();
    Xml.scan(
        parts.workbook(),
        (name, xml) -> {
          switch (name) {
            case "sheet" ->
                ids.put(Xml.unescape(Xml.attribute(xml, "name")), Xml.attribute(xml, "id"));
            case "workbookPr" -> from1904 |= Xml.flag(xml, "date1904");
            case "calcPr" -> awaitsCalculation = Xml.flag(xml, "fullCalcOnLoad");
            default -> {}
          }
        });
    for (Map.Entry<String, String> id : ids.entrySet()) {
      PackagePart part = parts.worksheet(id.getValue());
      if (part != null) {
        sheets.put(id.getKey(), part);
      }
    }
    formats = readFormats(parts, from1904);
  }

  private static Formats readFormats(Parts parts, boolean from1904)
      throws IOException, XMLStreamException {
    Map<Integer, String> codes = new HashMap<>();
    List<Integer> formatOfStyle = new ArrayList<>();
    AtomicReference<String> section = new AtomicReference<>("");
    Xml.scan(
        parts.ofKind("styles"),
        (name, xml) -> {
          if (Set.of("numFmts", "cellXfs", "cellStyleXfs", "dxfs").contains(name)) {
            section.set(name);
          } else if (name.equals("numFmt") && "numFmts".equals(section.get())) {
            codes.put(formatId(xml), Xml.attribute(xml, "formatCode"));
          } else if (name.equals("xf") && "cellXfs".equals(section.get())) {
            formatOfStyle.add(formatId(xml));
          }
        });
    return new Formats(from1904, formatOfStyle, codes);
  }

  private static int formatId(XMLStreamReader xml) {
    String id = Xml.attribute(xml, "numFmtId");
    return id.isEmpty() ? 0 : Integer.parseInt(id);
  }

  @Override
  public List<String> sheetNames() {
    return List.copyOf(sheets.keySet());
  }

  @Override
  public List<Sheet> read(List<String> names) {
    try {
      refuseTooManyCells(names);
      if (strings.isEmpty()) {
        Xml.scan(
            parts.ofKind("sharedStrings"),
            (name, xml) -> {
              if (name.equals("si")) {
                strings.add(Xml.richText(xml));
              }
            });
      }
    } catch (IOException | XMLStreamException | RuntimeException broken) {
      throw Books.refusal(broken);
    }
    return names.parallelStream().map(this::readSheet).toList();
  }

  /** Counts before it stores, so that a file over the limit is refused without filling the heap. */
  private void refuseTooManyCells(List<String> names) throws IOException, XMLStreamException {
    long bytes = names.stream().mapToLong(name -> part(name).getSize()).sum();
    if (bytes > SizeLimits.CELLS * SHORTEST_CELL) {
      AtomicLong count = new AtomicLong();
      for (String sheet : names) {
        Xml.scan(
            part(sheet),
            (name, xml) -> {
              if (name.equals("v") || name.equals("is")) {
                SizeLimits.checkCells(count.incrementAndGet());
              }
            });
      }
    }
  }

  private Sheet readSheet(String name) {
    SheetBuilder sheet = new SheetBuilder(name, cells);
    XlsxSheetReader.Formulas formulas =
        (row, column, style) -> calculator.put(name, sheet, row, column, style, formats);
    try {
      Xml.scan(
          part(name), new XlsxSheetReader(sheet, strings, formats, formulas, awaitsCalculation));
    } catch (IOException | XMLStreamException | RuntimeException broken) {
      throw Books.refusal(broken);
    }
    return sheet.build();
  }

  private PackagePart part(String sheet) {
    return Objects.requireNonNull(sheets.get(sheet));
  }

  @Override
  public void close() {
    calculator.close();
    parts.close();
  }
}
