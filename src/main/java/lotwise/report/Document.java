package lotwise.report;

import java.util.List;

/**
 * A workbook to write.
 *
 * @param currency a label for amounts of money, or empty
 */
public record Document(List<Part> parts, String currency) {}
