package lotwise.input.sheets;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import lotwise.cells.Cell;
import lotwise.cells.Texts;
import lotwise.input.Layers;
import lotwise.input.Periods;
import lotwise.input.text.DateText;

/** Reads a Period cell: a label, a number from 1, or a date inside the period. */
final class PeriodFinder {
  static final int BEFORE = -2;
  static final int AFTER = -3;
  static final int WRONG = -4;

  private final Periods periods;
  private final Map<String, Integer> byLabel = new HashMap<>();

  PeriodFinder(Periods periods) {
    this.periods = periods;
    for (int period = 0; period < periods.count(); period++) {
      byLabel.putIfAbsent(key(periods.name(period)), period);
    }
  }

  static String key(String label) {
    return label.toLowerCase(Locale.ROOT).replace(" ", "");
  }

  /** The period from 0, {@link Layers#ALL} for an empty cell, or one of the constants. */
  int find(Cell cell, Values values) {
    if (Values.isBlank(cell) || cell.text().equals("*")) {
      return Layers.ALL;
    }
    String text = cell.display();
    Integer labelled = byLabel.get(key(text));
    if (labelled != null) {
      return labelled;
    }
    if (text.matches("(?i)overdue|past due|late")) {
      return BEFORE;
    }
    String digits = cell.kind() == Cell.Kind.NUMBER ? Texts.plain(cell.number()) : text;
    if (digits.matches("-?\\d{1,4}") && periods.count() > 0) {
      int number = Integer.parseInt(digits);
      // Among the labels 14, 15 and 16, a 2 could be the second period or a week long gone.
      if (periods.name(0).matches("\\d+")
          && !periods.name(0).matches("0*1")
          && number >= 1
          && number <= periods.count()) {
        values
            .messages()
            .warning(
                cell.place(),
                "no period is labelled "
                    + number
                    + ", so this is read as period number "
                    + number
                    + ", "
                    + periods.name(number - 1)
                    + ".");
      }
      return bounded(number - 1);
    }
    if (!periods.boundaries().isEmpty()
        && (cell.kind() == Cell.Kind.DATE || DateText.parse(text).isDate())) {
      LocalDate date = values.date(cell);
      return date == null ? WRONG : bounded(periods.holding(date));
    }
    values
        .messages()
        .error(
            cell.place(),
            "Period is "
                + cell.quoted()
                + (periods.count() == 0
                    ? ", but the workbook has no periods. Leave the cell empty."
                    : ", which is none of the periods "
                        + periods.span(0, periods.count() - 1)
                        + ". Enter a heading from Periods or a period's number"
                        + (periods.boundaries().isEmpty()
                            ? "; a date works only where Periods has dates."
                            : ", or a date.")));
    return WRONG;
  }

  /**
   * For a row of terms: one outside the plan is skipped with a warning, and gives {@link #WRONG}.
   */
  int findInside(Cell cell, Values values) {
    int period = find(cell, values);
    if (period == BEFORE || period == AFTER) {
      values
          .messages()
          .warning(
              cell.place(),
              "Period is "
                  + cell.quoted()
                  + ", which lies outside "
                  + (periods.count() == 0 ? "the plan" : periods.span(0, periods.count() - 1))
                  + ", so this row has no effect.");
      return WRONG;
    }
    return period;
  }

  private int bounded(int period) {
    return period < 0 ? BEFORE : period >= periods.count() ? AFTER : period;
  }
}
