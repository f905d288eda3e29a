package lotwise.workbook.read;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lotwise.cells.NumberFormat;
import lotwise.cells.Texts;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;

/** One of Excel's number formats, such as 0.00% or "M"0. */
record FormatCode(String code, boolean isDate, boolean isPercent, String unit)
    implements NumberFormat {
  /** A quoted text, an escaped letter, a currency, any other bracket, or padding. */
  private static final Pattern LITERAL =
      Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[\\$([^]-]*)[^]]*]|\\[[^]]*]|[_*].|(\\p{Sc})");

  private static final Pattern FIRST_SECTION = Pattern.compile("(?:\"[^\"]*\"|\\\\.|[^;])*+");
  private static final int LONGEST = 255;
  private static final ThreadLocal<DataFormatter> FORMATTER =
      ThreadLocal.withInitial(() -> new DataFormatter(Locale.US));

  /** Empty for a format that says nothing about the number. */
  static Optional<NumberFormat> of(String code) {
    if (code.isEmpty()
        || code.length() > LONGEST
        || code.equalsIgnoreCase("General")
        || code.equals("@")) {
      return Optional.empty();
    }
    String section = firstSection(code);
    String bare = LITERAL.matcher(section).replaceAll("").toLowerCase(Locale.ROOT);
    // Letters in quotes are text, so "M"0 is no date. Nor is a count of hours, [h]:mm.
    boolean date =
        bare.replaceAll("s[.,]0+", "s").matches("[^0#?]*[dmy][^0#?]*")
            && !section.matches("(?i).*\\[(h+|m+|s+)].*");
    String unit =
        LITERAL.matcher(section).results().map(FormatCode::shown).collect(Collectors.joining());
    return Optional.of(
        new FormatCode(
            code,
            date,
            bare.contains("%"),
            date ? "" : unit.replaceAll("^[-(\\h]+|[-)\\h]+$", "")));
  }

  private static String firstSection(String code) {
    Matcher section = FIRST_SECTION.matcher(code);
    return section.lookingAt() ? section.group() : code;
  }

  private static String shown(MatchResult literal) {
    for (int group = 1; group <= literal.groupCount(); group++) {
      if (literal.group(group) != null) {
        return literal.group(group);
      }
    }
    return "";
  }

  @Override
  public String display(double number) {
    boolean hidesDigits =
        code.contains("E+") || (number != Math.rint(number) && !code.contains(".") && !isPercent);
    if (hidesDigits) {
      return Texts.plain(number);
    }
    try {
      return Texts.clean(
          DateUtil.isADateFormat(-1, code)
              ? withLiterals(number)
              : FORMATTER.get().formatRawCellContents(number, -1, code));
    } catch (RuntimeException unknownCode) {
      return Texts.plain(number);
    }
  }

  /** For the formats that POI would show as dates because of the letters in their quotes. */
  private String withLiterals(double number) {
    String section = firstSection(code);
    if (!LITERAL.matcher(section).replaceAll("").matches("[-0#.,/ ]+")) {
      return Texts.plain(number);
    }
    String pattern =
        LITERAL
            .matcher(section)
            .replaceAll(
                literal ->
                    Matcher.quoteReplacement(
                        shown(literal).isEmpty()
                            ? ""
                            : "'" + shown(literal).replace("'", "’") + "'"));
    return new DecimalFormat(pattern.replace("''", ""), DecimalFormatSymbols.getInstance(Locale.US))
        .format(number);
  }
}
