package lotwise.workbook.read;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lotwise.cells.NumberFormat;
import lotwise.cells.SheetBuilder;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** A workbook's number formats and date system: turns a stored number into a number or a date. */
final class Formats {
  private static final LocalDate DAY_ZERO_1900 = LocalDate.of(1899, 12, 30);
  private static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);
  private static final int LAST_DAY = 2_958_465;

  private final boolean from1904;
  private final @Nullable NumberFormat[] byStyle;

  Formats(boolean from1904, List<Integer> formatOfStyle, Map<Integer, String> customCodes) {
    this.from1904 = from1904;
    Map<Integer, Optional<NumberFormat>> known = new HashMap<>();
    byStyle = new NumberFormat[formatOfStyle.size()];
    for (int style = 0; style < byStyle.length; style++) {
      byStyle[style] =
          known
              .computeIfAbsent(formatOfStyle.get(style), id -> format(id, customCodes.get(id)))
              .orElse(null);
    }
  }

  void put(SheetBuilder sheet, int row, int column, double number, int style) {
    NumberFormat format = style >= 0 && style < byStyle.length ? byStyle[style] : null;
    put(sheet, row, column, number, format, from1904);
  }

  static void put(
      SheetBuilder sheet,
      int row,
      int column,
      double number,
      @Nullable NumberFormat format,
      boolean from1904) {
    if (format == null || !format.isDate()) {
      sheet.number(row, column, number, format);
    } else if (number >= 1 && number <= LAST_DAY) {
      // Excel counts a 29 February 1900 that never was.
      long days = (long) (number + 1e-8) + (!from1904 && number < 60 ? 1 : 0);
      sheet.date(row, column, (from1904 ? DAY_ZERO_1904 : DAY_ZERO_1900).plusDays(days));
    } else {
      sheet.number(row, column, number, null);
    }
  }

  /** Puts a date that is written as 2027-03-17, with or without a time of day. */
  static void putIsoDate(SheetBuilder sheet, int row, int column, String value) {
    try {
      sheet.date(row, column, LocalDate.parse(value.substring(0, Math.min(10, value.length()))));
    } catch (DateTimeException timeOfDay) {
      sheet.text(row, column, value);
    }
  }

  static String errorText(int code) {
    return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "an error";
  }

  private static Optional<NumberFormat> format(int id, @Nullable String customCode) {
    // These ids are the date formats of Asian editions of Excel, which files do not spell out.
    if (customCode == null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58))) {
      return FormatCode.of("yyyy-mm-dd");
    }
    String code = customCode != null ? customCode : BuiltinFormats.getBuiltinFormat(id);
    return code == null ? Optional.empty() : FormatCode.of(code);
  }
}
