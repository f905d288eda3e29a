package lotwise.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    List<List<Page.Box>> rows =
        IntStream.rangeClosed(1, Math.min(STEPS_SHOWN, steps.size()))
            .mapToObj(row -> Boxes.of(steps, row, LONGEST_CELL))
            .toList();
    for (List<Page.Box> row : rows) {
      lines.add(
          IntStream.range(0, row.size())
              .mapToObj(column -> padded(row, column, rows))
              .collect(Collectors.joining("  ", "  ", ""))
              .stripTrailing());
    }
    if (steps.size() > STEPS_SHOWN) {
      lines.add("  and " + Texts.amount(steps.size() - STEPS_SHOWN) + " more");
    }
    return lines;
  }

  /** As wide as its column, with text to the left and numbers to the right. */
  private static String padded(List<Page.Box> row, int column, List<List<Page.Box>> rows) {
    String text = shown(row.get(column));
    String room =
        " "
            .repeat(
                rows.stream().mapToInt(other -> shown(other.get(column)).length()).max().orElse(0)
                    - text.length());
    return Double.isNaN(row.get(column).number()) ? text + room : room + text;
  }

  private static String shown(Page.Box box) {
    if (Double.isNaN(box.number())) {
      return box.text().text();
    }
    return box.format() == Format.MONEY ? Texts.money(box.number()) : Texts.amount(box.number());
  }
}
