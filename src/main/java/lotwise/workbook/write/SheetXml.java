package lotwise.workbook.write;

import java.nio.charset.StandardCharsets;
import lotwise.report.Format;
import lotwise.report.Look;
import lotwise.report.Page;
import lotwise.report.Part;
import lotwise.report.Table;

/** Streams a sheet's rows into the XML that POI made for it. */
final class SheetXml extends CellWalker {
  private static final String NO_ROWS = "<sheetData/>";
  private static final int LINE_HEIGHT = 15;

  /** Excel allows 409 points. */
  private static final int TALLEST_ROW = 400;

  /** From this many rows on, a cell that follows its neighbour goes without an address. */
  static final int LARGE = 5_000;

  private final XmlBuffer out;
  private final Styles styles;
  private final Survey survey;
  private final boolean large;
  private int row;
  private int nextColumn;

  private SheetXml(Part part, XmlBuffer out, Styles styles, Survey survey) {
    super(part);
    this.out = out;
    this.styles = styles;
    this.survey = survey;
    this.large = part.rowCount() >= LARGE;
  }

  static PackedPart pack(String name, byte[] skeleton, Part part, Styles styles, Survey survey) {
    String xml = new String(skeleton, StandardCharsets.UTF_8);
    int split = xml.indexOf(NO_ROWS);
    XmlBuffer out = new XmlBuffer(new PackedPart(name));
    out.markup(xml.substring(0, split)).ascii("<sheetData>");
    SheetXml writer = new SheetXml(part, out, styles, survey);
    for (int row = 0; row < part.rowCount(); row++) {
      writer.writeRow(part, row);
    }
    return out.ascii("</sheetData>").markup(xml.substring(split + NO_ROWS.length())).finish();
  }

  private void writeRow(Part part, int index) {
    row = index + 1;
    nextColumn = 0;
    out.ascii("<row r=\"").whole(row);
    if (part instanceof Page page) {
      boolean title = page.rows().get(index).stream().anyMatch(box -> box.look() == Look.TITLE);
      int height =
          page.rows().get(index).isEmpty() ? 7 : page.lines(index) * (title ? 24 : LINE_HEIGHT) + 1;
      out.ascii("\" customHeight=\"1\" ht=\"").whole(Math.min(TALLEST_ROW, height));
    } else if (index == 0 && part instanceof Table) {
      out.ascii("\" customHeight=\"1\" ht=\"").whole(2 * LINE_HEIGHT + 2);
    } else if (survey.lines(index) > 1) {
      // Not every program fits a row to its wrapped text when it opens the file.
      out.ascii("\" customHeight=\"1\" ht=\"")
          .whole(Math.min(TALLEST_ROW, survey.lines(index) * LINE_HEIGHT));
    }
    out.ascii("\">");
    walk(part, index);
    out.ascii("</row>");
  }

  @Override
  void onText(int column, String text, int style) {
    // An inline string is never a formula, whatever it starts with.
    open(column, style);
    boolean padded =
        !text.isEmpty() && (text.charAt(0) == ' ' || text.charAt(text.length() - 1) == ' ');
    out.ascii(
        padded ? " t=\"inlineStr\"><is><t xml:space=\"preserve\">" : " t=\"inlineStr\"><is><t>");
    out.text(text).ascii("</t></is></c>");
  }

  @Override
  void onNumber(int column, double number, Format format, int style) {
    open(column, style);
    out.ascii("><v>")
        .number(number, format == Format.EXACT || format == Format.PERCENT)
        .ascii("</v></c>");
  }

  @Override
  void onError(int column, String shown, int style) {
    // Excel calls a file corrupt that has any other.
    boolean known = shown.matches("#((NULL|DIV/0|VALUE|REF|NUM)!|NAME\\?)");
    open(column, style);
    out.ascii(" t=\"e\"><v>").ascii(known ? shown : "#N/A").ascii("</v></c>");
  }

  @Override
  void onBlank(int column, int style) {
    open(column, style);
    out.ascii("/>");
  }

  private void open(int column, int style) {
    if (large && column == nextColumn) {
      out.ascii("<c s=\"");
    } else {
      out.ascii("<c r=\"").letters(column).whole(row).ascii("\" s=\"");
    }
    out.whole(styles.index(style)).ascii("\"");
    nextColumn = column + 1;
  }
}
