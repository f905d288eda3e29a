package lotwise.report;

import java.util.List;
import java.util.Map;

/**
 * A workbook to write.
 *
 * @param currency a label for amounts of money, or empty
 * @param tabs by sheet name; a sheet that is not there has a plain tab
 */
public record Document(List<Part> parts, String currency, Map<String, Tab> tabs) {
  /** What a sheet is for, which its tab's colour shows. */
  public enum Tab {
    TO_DO,
    REASONS
  }

  public Document(List<Part> parts, String currency) {
    this(parts, currency, Map.of());
  }
}
