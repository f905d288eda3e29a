package lotwise.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import lotwise.cells.Texts;
import lotwise.model.Outcome;
import lotwise.report.Boxes;
import lotwise.report.Format;
import lotwise.report.Page;
import lotwise.report.Table;

/**
 * The few lines that the console shows of a plan that rests on a forecast: its test, and what to
 * do.
 */
final class Brief {
  private static final int STEPS_SHOWN = 5;
  private static final int LONGEST_CELL = 24;

  private Brief() {}

  static List<String> of(Outcome outcome) {
    Table steps = outcome.firstSteps();
    List<String> lines = new ArrayList<>(outcome.remarks().stream().limit(1).toList());
    lines.add(steps.name() + (steps.size() > 0 ? ":" : "."));
    for (int row = 1; row <= Math.min(STEPS_SHOWN, steps.size()); row++) {
      lines.add(
          "  "
              + Boxes.of(steps, row, LONGEST_CELL).stream()
                  .map(Brief::shown)
                  .collect(Collectors.joining(" "))
                  .stripTrailing());
    }
    if (steps.size() > STEPS_SHOWN) {
      lines.add("  and " + Texts.amount(steps.size() - STEPS_SHOWN) + " more");
    }
    return lines;
  }

  private static String shown(Page.Box box) {
    if (Double.isNaN(box.number())) {
      return String.format(Locale.ROOT, "%-12s", box.text().text());
    }
    return String.format(
        Locale.ROOT,
        "%10s",
        box.format() == Format.MONEY ? Texts.money(box.number()) : Texts.amount(box.number()));
  }
}
