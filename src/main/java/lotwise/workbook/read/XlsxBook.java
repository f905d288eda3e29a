package lotwise.workbook.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import javax.xml.stream.XMLStreamReader;
import lotwise.cells.SheetBuilder;
import lotwise.cells.SheetSource;
import lotwise.cells.SizeLimits;

/** An .xlsx, .xlsm or Strict workbook, streamed. */
final class XlsxBook implements SheetSource {
  /** No filled cell takes fewer bytes, so a smaller file cannot pass the limit on cells. */
  private static final int SHORTEST_CELL = "<c><v>1</v></c>".length();

  private final Parts parts;
  private final Calculator calculator;
  private final Map<String, Parts.Part> sheets = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();
  private final Formats formats;
  private boolean from1904;
  private boolean awaitsCalculation;

  XlsxBook(Parts parts, Parts.Part workbook) throws IOException {
    this.parts = parts;
    this.calculator = Calculator.of(parts);
    Map<String, String> ids = new LinkedHashMap<>();
    Xml.scan(
        workbook,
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
      Parts.Part part = parts.worksheet(id.getValue());
      if (part != null) {
        sheets.put(id.getKey(), part);
      }
    }
    formats = readFormats(parts, from1904);
  }

  private static Formats readFormats(Parts parts, boolean from1904) throws IOException {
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
  public long mostCells(String name) {
    return part(name).size() / SHORTEST_CELL;
  }

  @Override
  public long countCells(String sheet) throws IOException {
    AtomicLong count = new AtomicLong();
    Xml.scan(
        part(sheet),
        (name, xml) -> {
          if (name.equals("v") || name.equals("is")) {
            SizeLimits.checkCells(count.incrementAndGet());
          }
        });
    return count.get();
  }

  @Override
  public void fill(Map<String, SheetBuilder> wanted) throws IOException {
    if (strings.isEmpty()) {
      Xml.scan(
          parts.ofKind("sharedStrings"),
          (name, xml) -> {
            if (name.equals("si")) {
              strings.add(Xml.richText(xml));
            }
          });
    }
    wanted.entrySet().parallelStream().forEach(sheet -> fill(sheet.getKey(), sheet.getValue()));
  }

  private void fill(String name, SheetBuilder sheet) {
    Formulas formulas = new Formulas(calculator, name, sheet, formats);
    XlsxSheetReader reader =
        new XlsxSheetReader(sheet, strings, formats, formulas, awaitsCalculation);
    try {
      Xml.scan(part(name), reader);
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
    reader.finish();
    formulas.report();
  }

  private Parts.Part part(String sheet) {
    return Objects.requireNonNull(sheets.get(sheet));
  }

  @Override
  public void close() {
    parts.close();
  }
}
