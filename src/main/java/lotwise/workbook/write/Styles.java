package lotwise.workbook.write;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lotwise.cells.Texts;
import lotwise.report.Document;
import lotwise.report.Format;
import lotwise.report.Look;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellStyle;

/** The cell styles of one workbook: one for each pair of format and look that it uses. */
final class Styles {
  private static final Format[] FORMATS = Format.values();
  private static final Look[] LOOKS = Look.values();

  private final BitSet used = new BitSet();
  private final int[] indexOfKey = new int[FORMATS.length * LOOKS.length];
  private final String currency;

  Styles(List<Survey> surveys, String currency) {
    this.currency = Texts.shorten(Texts.printable(currency).replaceAll("[\"\\\\]", ""), 12);
    surveys.forEach(survey -> used.or(survey.styles()));
    int index = 0;
    for (int key = used.nextSetBit(0); key >= 0; key = used.nextSetBit(key + 1)) {
      indexOfKey[key] = ++index;
    }
  }

  static int key(Format format, Look look) {
    return format.ordinal() * LOOKS.length + look.ordinal();
  }

  int index(int key) {
    return indexOfKey[key];
  }

  int currencyLength() {
    return currency.length();
  }

  void addTo(XSSFWorkbook workbook) {
    // POI leaves out the named default style, which some readers warn of.
    CTCellStyle normal =
        workbook.getStylesSource().getCTStylesheet().addNewCellStyles().addNewCellStyle();
    normal.setName("Normal");
    normal.setXfId(0);
    normal.setBuiltinId(0);
    Map<Look, XSSFFont> fonts = new EnumMap<>(Look.class);
    for (int key = used.nextSetBit(0); key >= 0; key = used.nextSetBit(key + 1)) {
      Format format = FORMATS[key / LOOKS.length];
      Look look = LOOKS[key % LOOKS.length];
      XSSFCellStyle style = workbook.createCellStyle();
      style.setDataFormat(workbook.createDataFormat().getFormat(code(format)));
      style.setFont(fonts.computeIfAbsent(look, wanted -> font(workbook, wanted)));
      if (fill(look) >= 0) {
        style.setFillForegroundColor(colour(fill(look)));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
      }
      boolean header = look.isHeader();
      style.setWrapText(header || format == Format.PROSE);
      style.setVerticalAlignment(VerticalAlignment.TOP);
      boolean left =
          format == Format.TEXT
              || format == Format.PROSE
              || (!header && (format == Format.DATE || format == Format.MONTH));
      if (left) {
        // The indent keeps text clear of a number in the column before.
        style.setAlignment(HorizontalAlignment.LEFT);
        style.setIndention((short) 1);
      } else if (header) {
        style.setAlignment(HorizontalAlignment.RIGHT);
      }
    }
  }

  private String code(Format format) {
    String unit = currency.isEmpty() ? "" : "\"" + currency + " \"";
    return switch (format) {
      case TEXT -> "@";
      case PROSE, EXACT -> "General";
      case QUANTITY -> "#,##0.0##";
      case WHOLE -> "#,##0";
      case MONEY -> unit + "#,##0.00";
      case PRICE -> unit + "#,##0.00##";
      case PERCENT -> "0.00%";
      case DATE -> "yyyy\\-mm\\-dd";
      case MONTH -> "mmm\\ yyyy";
    };
  }

  private static XSSFFont font(XSSFWorkbook workbook, Look look) {
    XSSFFont font = workbook.createFont();
    font.setBold(look.isHeader() || Set.of(Look.BOLD, Look.TITLE, Look.GOOD).contains(look));
    font.setFontHeightInPoints((short) (look == Look.TITLE ? 16 : 11));
    if (look == Look.LINK) {
      font.setUnderline(XSSFFont.U_SINGLE);
    }
    font.setColor(
        colour(
            switch (look) {
              case HEADER -> 0xFFFFFF;
              case TITLE -> 0x1F3A5F;
              case MUTED -> 0x595959;
              case LINK -> 0x0563C1;
              case GOOD -> 0x1E5C2E;
              case ALERT -> 0x9C0006;
              case NORMAL, BOLD, SUBHEADER, ESSENTIAL, CAUTION -> 0x000000;
            }));
    return font;
  }

  private static int fill(Look look) {
    return switch (look) {
      case HEADER -> 0x1F3A5F;
      case SUBHEADER -> 0xDCE6F1;
      case ESSENTIAL -> 0xF6B26B;
      case GOOD -> 0xDDF0E0;
      case CAUTION -> 0xFFF2CC;
      case ALERT -> 0xFFD6D9;
      case NORMAL, BOLD, MUTED, LINK, TITLE -> -1;
    };
  }

  static byte[] rgb(int colour) {
    return new byte[] {(byte) (colour >> 16), (byte) (colour >> 8), (byte) colour};
  }

  static XSSFColor colour(Document.Tab tab) {
    return colour(tab == Document.Tab.TO_DO ? 0x2E9E4F : 0x7FA7D4);
  }

  private static XSSFColor colour(int colour) {
    return new XSSFColor(
        new byte[] {(byte) 0xFF, (byte) (colour >> 16), (byte) (colour >> 8), (byte) colour}, null);
  }
}
