package lotwise.workbook.read;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lotwise.cells.NumberFormat;
import lotwise.cells.SheetBuilder;
import lotwise.cells.Texts;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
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

  static String errorText(int code) {
    return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "an error";
  }

  private static Optional<NumberFormat> format(int id, @Nullable String customCode) {
    // These ids are the date formats of Asian editions of Excel, which files do not spell out.
    if (customCode == null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58))) {
      return Optional.of(new Coded(id, "yyyy-mm-dd", true, false));
    }
    String code = customCode != null ? customCode : BuiltinFormats.getBuiltinFormat(id);
    if (code == null || code.equalsIgnoreCase("General") || code.equals("@")) {
      return Optional.empty();
    }
    String bare = code.replaceAll("\"[^\"]*\"|\\\\.|\\[[^]]*]|[_*].", "");
    boolean date = bare.matches("(?i)[^0#]*[dmy][^0#]*") || DateUtil.isADateFormat(id, code);
    return Optional.of(new Coded(id, code, date, bare.contains("%")));
  }

  private record Coded(int id, String code, boolean isDate, boolean isPercent)
      implements NumberFormat {
    private static final ThreadLocal<DataFormatter> FORMATTER =
        ThreadLocal.withInitial(() -> new DataFormatter(Locale.US));

    @Override
    public String display(double number) {
      boolean hidesDigits =
          code.contains("E+") || (number != Math.rint(number) && !code.contains(".") && !isPercent);
      if (hidesDigits) {
        return Texts.plain(number);
      }
      try {
        return Texts.clean(FORMATTER.get().formatRawCellContents(number, id, code));
      } catch (RuntimeException unknownCode) {
        return Texts.plain(number);
      }
    }
  }
}
