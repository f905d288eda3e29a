package lotwise.workbook.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import lotwise.cells.NumberFormat;
import lotwise.cells.Range;
import lotwise.cells.SheetBuilder;
import org.jspecify.annotations.Nullable;

/** An XML Spreadsheet 2003 file, which NetSuite and others call .xls, streamed. */
final class Xml2003Book extends XmlBook {
  /** The formats that this kind of file names instead of spelling them out. */
  private static final Map<String, String> NAMED_FORMATS =
      Map.of(
          "General Date", "yyyy-mm-dd",
          "Short Date", "yyyy-mm-dd",
          "Medium Date", "yyyy-mm-dd",
          "Long Date", "yyyy-mm-dd",
          "Percent", "0.00%",
          "Euro Currency", "[$€]0.00");

  /** With a leading zero, digits are a code. */
  private static final Pattern NUMBER =
      Pattern.compile("-?(?!0\\d)(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final Path file;

  Xml2003Book(Path file) throws IOException {
    this.file = file;
    survey();
  }

  @Override
  void scan(Function<String, @Nullable SheetBuilder> builders) throws IOException {
    Xml.scan(this::open, new Worksheets(builders));
  }

  /** Exports that come from a template often start with an empty line, which XML forbids. */
  private InputStream open() throws IOException {
    PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file));
    int first = in.read();
    while (first == ' ' || first == '\t' || first == '\r' || first == '\n') {
      first = in.read();
    }
    in.unread(first);
    return in;
  }

  private final class Worksheets implements Xml.Visitor {
    private final Function<String, @Nullable SheetBuilder> builders;
    private final Map<String, NumberFormat> formats = new HashMap<>();
    private final Map<Integer, String> styleOfColumn = new HashMap<>();
    private String style = "";
    private String styleOfRow = "";
    private String name = "";
    private @Nullable SheetBuilder sheet;
    private int row;
    private int column;
    private boolean from1904;

    Worksheets(Function<String, @Nullable SheetBuilder> builders) {
      this.builders = builders;
    }

    @Override
    public void element(String element, XMLStreamReader xml) throws XMLStreamException {
      switch (element) {
        case "Date1904" -> from1904 = true;
        case "Style" -> {
          style = Xml.attribute(xml, "ID");
          formats.compute(style, (id, none) -> formats.get(Xml.attribute(xml, "Parent")));
        }
        case "NumberFormat" -> {
          String code = Xml.attribute(xml, "Format");
          boolean isName = code.matches("[A-Z][a-z]+([ /][A-Z][a-z]+)?");
          String spelt = isName ? NAMED_FORMATS.getOrDefault(code, "") : code;
          formats.compute(style, (id, inherited) -> FormatCode.of(spelt).orElse(null));
        }
        case "Worksheet" -> {
          name = Xml.attribute(xml, "Name");
          sheet = builders.apply(name);
          styleOfColumn.clear();
          row = -1;
          column = -1;
        }
        case "Column" -> readColumn(xml);
        case "Row" -> {
          row = Xml.count(xml, "Index", row + 2) - 1;
          column = -1;
          styleOfRow = Xml.attribute(xml, "StyleID");
          if (sheet != null && Xml.flag(xml, "Hidden")) {
            sheet.hideRow(row);
          }
          row += Xml.count(xml, "Span", 0);
        }
        case "Cell" -> readCell(xml);
        case "DocumentProperties", "WorksheetOptions", "PivotTable", "PivotCache", "SupBook" ->
            Xml.skip(xml);
        default -> {}
      }
    }

    private void readColumn(XMLStreamReader xml) {
      int first = Xml.count(xml, "Index", column + 2) - 1;
      column = Math.min(SheetBuilder.COLUMNS, first + Xml.count(xml, "Span", 0));
      for (int at = first; at <= column; at++) {
        styleOfColumn.put(at, Xml.attribute(xml, "StyleID"));
      }
      if (sheet != null && Xml.flag(xml, "Hidden")) {
        sheet.hideColumns(first, column);
      }
    }

    private void readCell(XMLStreamReader xml) throws XMLStreamException {
      column = Xml.count(xml, "Index", column + 2) - 1;
      int across = Xml.count(xml, "MergeAcross", 0);
      int down = Xml.count(xml, "MergeDown", 0);
      String own = Xml.attribute(xml, "StyleID");
      String type = Xml.attribute(xml, "Formula").isEmpty() ? "" : "Unsaved";
      String value = "";
      while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
        if (xml.getLocalName().equals("Data")) {
          String given = Xml.attribute(xml, "Type");
          value = Xml.allText(xml).strip();
          type = value.isEmpty() && !given.equals("String") ? type : given;
        } else {
          Xml.skip(xml);
        }
      }
      if (!value.isEmpty() || type.equals("Unsaved")) {
        count(name, 1);
        if (sheet != null) {
          String inherited = styleOfRow.isEmpty() ? styleOfColumn.get(column) : styleOfRow;
          put(sheet, type, value, formats.get(own.isEmpty() ? inherited : own));
          if (across + down > 0) {
            sheet.merge(new Range(row, row + down, column, column + across));
          }
        }
      }
      column += across;
    }

    private void put(
        SheetBuilder target, String type, String value, @Nullable NumberFormat format) {
      switch (type) {
        case "Number" -> {
          // Exports mark whole columns as numbers, whatever some of their cells hold.
          if (NUMBER.matcher(value).matches()) {
            Formats.put(target, row, column, Double.parseDouble(value), format, from1904);
          } else {
            target.text(row, column, value);
          }
        }
        case "DateTime" -> Formats.putIsoDate(target, row, column, value);
        case "Boolean" -> target.truth(row, column, value.equals("1"));
        case "Error" -> target.error(row, column, value);
        case "Unsaved" -> target.error(row, column, Calculator.UNSAVED);
        default -> target.text(row, column, value);
      }
    }
  }
}
