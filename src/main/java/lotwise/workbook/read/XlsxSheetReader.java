package lotwise.workbook.read;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import lotwise.cells.Range;
import lotwise.cells.SheetBuilder;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Turns one sheet's XML into cells. */
final class XlsxSheetReader implements Xml.Visitor {
  /** Fills in a formula that has no saved value. */
  interface Formulas {
    void calculate(int row, int column, int style);
  }

  private final SheetBuilder sheet;
  private final List<String> strings;
  private final Formats formats;
  private final Formulas formulas;
  private final boolean awaitsCalculation;
  private int row = -1;
  private int column = -1;

  XlsxSheetReader(
      SheetBuilder sheet,
      List<String> strings,
      Formats formats,
      Formulas formulas,
      boolean awaitsCalculation) {
    this.sheet = sheet;
    this.strings = strings;
    this.formats = formats;
    this.formulas = formulas;
    this.awaitsCalculation = awaitsCalculation;
  }

  @Override
  public void element(String name, XMLStreamReader xml) throws XMLStreamException {
    switch (name) {
      case "c" -> readCell(xml);
      case "row" -> {
        String number = Xml.attribute(xml, "r");
        row = number.isEmpty() ? row + 1 : Integer.parseInt(number) - 1;
        column = -1;
        if (Xml.flag(xml, "hidden")) {
          sheet.hideRow(row);
        }
      }
      case "col" -> {
        if (Xml.flag(xml, "hidden")) {
          sheet.hideColumns(
              Integer.parseInt(Xml.attribute(xml, "min")) - 1,
              Integer.parseInt(Xml.attribute(xml, "max")) - 1);
        }
      }
      case "mergeCell" -> {
        CellRangeAddress range = CellRangeAddress.valueOf(Xml.attribute(xml, "ref"));
        sheet.merge(
            new Range(
                range.getFirstRow(),
                range.getLastRow(),
                range.getFirstColumn(),
                range.getLastColumn()));
      }
      default -> {}
    }
  }

  private void readCell(XMLStreamReader xml) throws XMLStreamException {
    String type = "n";
    int style = 0;
    column++;
    for (int at = xml.getAttributeCount() - 1; at >= 0; at--) {
      switch (xml.getAttributeLocalName(at)) {
        case "r" -> column = columnOf(xml.getAttributeValue(at));
        case "t" -> type = xml.getAttributeValue(at);
        case "s" -> style = Integer.parseInt(xml.getAttributeValue(at));
        default -> {}
      }
    }
    String value = null;
    boolean formula = false;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        switch (xml.getLocalName()) {
          case "v" -> value = xml.getElementText();
          case "is" -> {
            value = Xml.richText(xml);
            type = "inlineStr";
          }
          default -> {
            formula |= xml.getLocalName().equals("f");
            depth++;
          }
        }
      }
    }
    if (formula && isUnsaved(type, value)) {
      formulas.calculate(row, column, style);
    } else if (value != null && !value.isEmpty()) {
      put(type, value, style);
    }
  }

  /** Some scripts save 0 or nothing for every formula, and ask Excel to calculate on opening. */
  private boolean isUnsaved(String type, @Nullable String value) {
    if (value == null) {
      return true;
    }
    if (value.isEmpty()) {
      return awaitsCalculation || !type.equals("str");
    }
    return awaitsCalculation && (value.equals("0") || value.equals("0.0"));
  }

  private void put(String type, String value, int style) {
    switch (type) {
      case "s" -> sheet.text(row, column, strings.get(Integer.parseInt(value.strip())));
      case "inlineStr" -> sheet.text(row, column, value);
      case "str" -> sheet.text(row, column, Xml.unescape(value));
      case "b" -> sheet.truth(row, column, value.equals("1") || value.equals("true"));
      case "e" -> sheet.error(row, column, value);
      case "d" -> putIsoDate(value);
      default -> formats.put(sheet, row, column, numberOf(value), style);
    }
  }

  private void putIsoDate(String value) {
    try {
      sheet.date(row, column, LocalDate.parse(value.substring(0, Math.min(10, value.length()))));
    } catch (DateTimeException timeOfDay) {
      sheet.text(row, column, value);
    }
  }

  /** Most cells are short whole numbers, for which the general parser is slow. */
  private static double numberOf(String value) {
    long whole = 0;
    for (int at = 0; at < value.length(); at++) {
      char digit = value.charAt(at);
      if (digit < '0' || digit > '9' || at > 14) {
        return Double.parseDouble(value);
      }
      whole = 10 * whole + digit - '0';
    }
    return (double) whole;
  }

  private static int columnOf(String address) {
    int column = 0;
    for (int at = 0; at < address.length() && address.charAt(at) >= 'A'; at++) {
      column = 26 * column + (address.charAt(at) & 0x1F);
    }
    return column - 1;
  }
}
