package lotwise.workbook.read;

import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import lotwise.cells.SheetBuilder;
import lotwise.cells.ShownAs;
import lotwise.cells.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A filled cell of an OpenDocument sheet.
 *
 * @param type as the file names it, or error, or unsaved for a formula without a value
 * @param shown the text that the planner sees
 */
record OdsCell(String type, String value, String shown, int across, int down) {
  /** Reads the current cell to its end. Null if it is empty, or hidden under a merged one. */
  static @Nullable OdsCell read(XMLStreamReader xml) throws XMLStreamException {
    if (!xml.getLocalName().equals("table-cell")) {
      Xml.skip(xml);
      return null;
    }
    String type = "";
    String value = "";
    boolean formula = false;
    for (int at = 0; at < xml.getAttributeCount(); at++) {
      switch (xml.getAttributeLocalName(at)) {
        // LibreOffice adds a second type, which alone tells an error from a text.
        case "value-type" -> type = type.equals("error") ? type : xml.getAttributeValue(at);
        case "value", "date-value", "boolean-value", "string-value" ->
            value = xml.getAttributeValue(at);
        case "formula" -> formula = true;
        default -> {}
      }
    }
    int across = Xml.count(xml, "number-columns-spanned", 1);
    int down = Xml.count(xml, "number-rows-spanned", 1);
    String shown = text(xml);
    if (shown == null && formula && value.isEmpty() && !type.equals("string")) {
      return new OdsCell("unsaved", "", "", across, down);
    }
    return value.isEmpty() && (shown == null || shown.isBlank())
        ? null
        : new OdsCell(type, value, shown == null ? "" : shown, across, down);
  }

  /** The cell's paragraphs without its comments and drawings, or null if it has none. */
  private static @Nullable String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = null;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event != XMLStreamConstants.START_ELEMENT) {
        if (text != null && depth > 1 && xml.isCharacters() && text.length() < Xml.LONGEST_TEXT) {
          text.append(xml.getText());
        }
      } else if (depth == 1 && xml.getLocalName().equals("p")) {
        text = text == null ? new StringBuilder() : text.append('\n');
        depth++;
      } else if (depth == 1 || text == null || text.length() >= Xml.LONGEST_TEXT) {
        Xml.skip(xml);
      } else {
        switch (xml.getLocalName()) {
          case "s" -> text.append(" ".repeat(Math.min(Xml.LONGEST_TEXT, Xml.count(xml, "c", 1))));
          case "tab" -> text.append('\t');
          case "line-break" -> text.append('\n');
          default -> {}
        }
        depth++;
      }
    }
    return text == null ? null : text.toString();
  }

  void put(SheetBuilder sheet, int row, int column) {
    switch (value.isEmpty() && !type.equals("error") && !type.equals("unsaved") ? "" : type) {
      case "float", "currency", "percentage" -> putNumber(sheet, row, column);
      case "date" -> Formats.putIsoDate(sheet, row, column, value);
      case "boolean" -> sheet.truth(row, column, value.equals("true"));
      case "error" -> sheet.error(row, column, shown.isEmpty() ? "an error" : shown);
      case "unsaved" -> sheet.error(row, column, Calculator.UNSAVED);
      default -> sheet.text(row, column, shown.isEmpty() ? value : shown);
    }
  }

  private void putNumber(SheetBuilder sheet, int row, int column) {
    double number = Double.parseDouble(value);
    boolean percent = type.equals("percentage");
    String text = shown.equals(value) ? "" : Texts.clean(shown);
    // Digits alone that are rounded, or in an exponent, say less than the number does.
    boolean hidesDigits =
        text.contains("E+") || (number != Math.rint(number) && text.matches("[-\\d.,]*"));
    if (percent) {
      String share = text.isEmpty() ? Texts.plain(100 * number) + "%" : text;
      sheet.number(row, column, number, new ShownAs(share, true, false));
    } else {
      sheet.number(
          row,
          column,
          number,
          text.isEmpty() || hidesDigits ? null : new ShownAs(text, false, false));
    }
  }
}
