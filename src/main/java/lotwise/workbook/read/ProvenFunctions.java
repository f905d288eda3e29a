package lotwise.workbook.read;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lotwise.workbook.read.ProvenFormulas.Operand;

/** The functions that FormulasTest has compared with LibreOffice, and in which forms. */
final class ProvenFunctions {
  /** For each function a pattern of its arguments: v for one value, B for a block of cells. */
  private static final Map<String, String> FORMS = new HashMap<>();

  /** Their blocks go together cell by cell, and programs differ on those of unlike shapes. */
  private static final Set<String> OF_LIKE_BLOCKS =
      Set.of("SUMPRODUCT", "SUMIF", "SUMIFS", "COUNTIFS");

  static {
    allow(
        "v*",
        "ABS AND CEILING CHOOSE CONCATENATE DATE DAY EDATE EOMONTH EXP FALSE FLOOR IF IFERROR INT"
            + " ISBLANK ISERROR ISNUMBER LEFT LEN LN LOWER MID MOD MONTH NOT OR POWER RIGHT ROUND"
            + " ROUNDDOWN ROUNDUP SQRT TRIM TRUE UPPER YEAR");
    allow("[vB]+", "AVERAGE COUNT COUNTA MAX MEDIAN MIN PRODUCT STDEV SUM");
    allow("B+", "SUMPRODUCT");
    allow("BvB?", "SUMIF");
    allow("B(Bv)+", "SUMIFS");
    allow("Bv", "COUNTIF");
    allow("(Bv)+", "COUNTIFS");
    allow("vBvv?", "HLOOKUP VLOOKUP");
    allow("vBv?", "MATCH");
    allow("Bvv?", "INDEX");
  }

  private ProvenFunctions() {}

  private static void allow(String form, String names) {
    for (String name : names.split(" ", -1)) {
      FORMS.put(name, form);
    }
  }

  static Set<String> names() {
    return Set.copyOf(FORMS.keySet());
  }

  static boolean allows(String function, List<Operand> arguments) {
    String name = function.toUpperCase(Locale.ROOT);
    String form = FORMS.get(name);
    String given =
        arguments.stream().map(one -> one.isBlock() ? "B" : "v").collect(Collectors.joining());
    return form != null
        && given.matches(form)
        && !(name.matches("(SUM|COUNT)IFS?") && arguments.stream().anyMatch(Operand::hasTextDate))
        && (!OF_LIKE_BLOCKS.contains(name)
            || arguments.stream().filter(Operand::isBlock).distinct().count() == 1);
  }
}
