package lotwise.workbook.read;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import lotwise.cells.Range;
import lotwise.cells.Refusal;
import lotwise.cells.SheetBuilder;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Turns one sheet's XML into cells. */
final class XlsxSheetReader implements Xml.Visitor {
  /** More than a planner's array formula covers: a whole column. */
  private static final int LARGEST_ARRAY = 1 << 20;

  private final SheetBuilder sheet;
  private final List<String> strings;
  private final Formats formats;
  private final Formulas formulas;
  private final boolean awaitsCalculation;

  /** The cells still to come of array formulas, by row and column, each with its style. */
  private final NavigableMap<Long, Integer> arrayCells = new TreeMap<>();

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
    fillArraysBefore(position(row, column));
    boolean formula = !arrayCells.isEmpty() && arrayCells.remove(position(row, column)) != null;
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
          case "f" -> {
            formula = true;
            if (Xml.attribute(xml, "t").equals("array")) {
              awaitArray(Xml.attribute(xml, "ref"), style);
            }
            depth++;
          }
          default -> depth++;
        }
      }
    }
    boolean empty = value == null || value.isEmpty();
    if (formula && (value == null || (empty && !type.equals("str")))) {
      formulas.put(row, column, style, null);
    } else if (formula && awaitsCalculation && (empty || isZero(type, value))) {
      // Some scripts save 0 or nothing for every formula, and ask Excel to calculate on opening.
      formulas.put(row, column, style, empty ? new CellValue("") : new CellValue(0.0));
    } else if (value != null && !empty) {
      put(type, value, style);
    }
  }

  private static boolean isZero(String type, @Nullable String value) {
    return !type.equals("s") && ("0".equals(value) || "0.0".equals(value));
  }

  /** An array formula stands only in its first cell, and a script may leave the others out. */
  private void awaitArray(String address, int style) {
    if (!address.contains(":")) {
      return;
    }
    CellRangeAddress range = CellRangeAddress.valueOf(address);
    long rows = range.getLastRow() - row + 1L;
    if (arrayCells.size() + rows * (range.getLastColumn() - column + 1) > LARGEST_ARRAY) {
      throw Refusal.damaged("an array formula covers more than a million cells");
    }
    for (int down = row; down <= range.getLastRow(); down++) {
      for (int across = column; across <= range.getLastColumn(); across++) {
        arrayCells.put(position(down, across), style);
      }
    }
    arrayCells.remove(position(row, column));
  }

  private void fillArraysBefore(long position) {
    while (!arrayCells.isEmpty() && arrayCells.firstKey() < position) {
      Map.Entry<Long, Integer> cell = arrayCells.pollFirstEntry();
      formulas.put(
          (int) (cell.getKey() >> Integer.SIZE), cell.getKey().intValue(), cell.getValue(), null);
    }
  }

  private static long position(int row, int column) {
    return (long) row << Integer.SIZE | column;
  }

  /** To be called after the sheet's last element. */
  void finish() {
    fillArraysBefore(Long.MAX_VALUE);
  }

  private void put(String type, String value, int style) {
    switch (type) {
      case "s" -> sheet.text(row, column, strings.get(Integer.parseInt(value.strip())));
      case "inlineStr" -> sheet.text(row, column, value);
      case "str" -> sheet.text(row, column, Xml.unescape(value));
      case "b" -> sheet.truth(row, column, value.equals("1") || value.equals("true"));
      case "e" -> sheet.error(row, column, value);
      case "d" -> Formats.putIsoDate(sheet, row, column, value);
      default -> formats.put(sheet, row, column, numberOf(value), style);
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
