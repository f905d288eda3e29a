package lotwise.workbook.write;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import lotwise.report.Column;
import lotwise.report.Format;
import lotwise.report.Look;
import lotwise.report.Page;
import lotwise.report.Part;
import lotwise.report.Table;
import lotwise.report.TypedSheet;

/** A first pass over a sheet: the styles that it uses and the widths that it needs. */
final class Survey extends CellWalker {
  private static final int WIDEST_TEXT = 60;
  private static final int WIDEST_PROSE = 100;

  private final BitSet styles = new BitSet();
  private final int[] longestText;
  private final double[] largestNumber;
  private final int[] decoration;
  private final int[] lastStyle;
  private final BitSet money = new BitSet();

  /** By row, where a text is too long for the widest column: the lines that it wraps into. */
  private final Map<Integer, Integer> lines = new HashMap<>();

  private int row;

  private Survey(Part part, int columns) {
    super(part);
    longestText = new int[columns];
    largestNumber = new double[columns];
    decoration = new int[columns];
    lastStyle = new int[columns];
    Arrays.fill(lastStyle, -1);
  }

  static Survey of(Part part) {
    Survey survey =
        new Survey(
            part,
            part instanceof Table table
                ? table.columns().size()
                : part instanceof TypedSheet typed ? typed.width() : ((Page) part).widths().size());
    for (int row = 0; row < part.rowCount(); row++) {
      survey.row = row;
      survey.walk(part, row);
      if (row == 0) {
        // Headers wrap, so they count by their words in width().
        Arrays.fill(survey.longestText, 0);
      }
    }
    if (part instanceof Table table) {
      table.columns().stream()
          .filter(column -> column.entry() != null)
          .forEach(column -> survey.styles.set(Styles.key(column.format(), Look.NORMAL)));
    }
    return survey;
  }

  int lines(int of) {
    return lines.isEmpty() ? 1 : lines.getOrDefault(of, 1);
  }

  BitSet styles() {
    return styles;
  }

  /** In characters, counted rather than measured, since servers often lack fonts. */
  int width(int at, Column column, int currencyLength) {
    int digits = (int) Math.log10(Math.max(1, largestNumber[at])) + 1;
    int number =
        digits + (digits - 1) / 3 + decoration[at] + (money.get(at) ? currencyLength + 1 : 0);
    String header = column.header().text();
    int longestWord = Arrays.stream(header.split(" ")).mapToInt(String::length).max().orElse(0);
    int headerWidth =
        header.length() <= 17 ? header.length() : Math.max(longestWord, header.length() / 2 + 2);
    int text =
        Math.min(
            longestText[at] + longestText[at] / 10,
            column.format() == Format.PROSE ? WIDEST_PROSE : WIDEST_TEXT);
    int least = column.entry() == null ? 0 : column.format() == Format.TEXT ? 18 : 8;
    return Math.max(Math.max(number, least), Math.max(text, Math.min(WIDEST_TEXT, headerWidth) + 2))
        + 2;
  }

  @Override
  void onText(int column, String text, int style) {
    use(column, style);
    // East Asian letters are twice as wide.
    int length = !text.isEmpty() && text.charAt(0) >= 0x2E80 ? 2 * text.length() : text.length();
    longestText[column] = Math.max(longestText[column], length);
    if (length > WIDEST_PROSE
        && row < SheetXml.LARGE
        && style == Styles.key(Format.PROSE, Look.NORMAL)) {
      lines.merge(row, (length + WIDEST_PROSE - 1) / WIDEST_PROSE, Math::max);
    }
  }

  @Override
  void onNumber(int column, double number, Format format, int style) {
    // Most of a million cells are like the one above them, and no wider than the widest.
    if (style == lastStyle[column]
        && format != Format.EXACT
        && number <= largestNumber[column]
        && number >= 0) {
      return;
    }
    use(column, style);
    if (format == Format.DATE || format == Format.MONTH) {
      decoration[column] = Math.max(decoration[column], 10);
      return;
    }
    largestNumber[column] = Math.max(largestNumber[column], Math.abs(number));
    if (format != Format.WHOLE && (format != Format.EXACT || number != Math.rint(number))) {
      decoration[column] = Math.max(decoration[column], 6);
    }
    if (format == Format.MONEY || format == Format.PRICE) {
      money.set(column);
    }
  }

  @Override
  void onBlank(int column, int style) {
    styles.set(style);
  }

  private void use(int column, int style) {
    if (style != lastStyle[column]) {
      lastStyle[column] = style;
      styles.set(style);
    }
  }
}
