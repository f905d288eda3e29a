package lotwise.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lotwise.cells.Label;
import lotwise.cells.Texts;
import lotwise.report.Chart;
import lotwise.report.Column;
import lotwise.report.Look;
import lotwise.report.Table;

/**
 * One limit in one period.
 *
 * @param saving what one more unit would save, or NaN where that is not known
 */
public record CapacityUse(
    String resource, String appliesTo, Label period, double used, double limit, double saving) {
  private static final double FULL = 0.999;

  public static boolean passes(double used, double limit) {
    return used > limit + 1e-6 + 1e-9 * limit;
  }

  public static Table table(List<CapacityUse> uses) {
    List<Column> columns =
        List.of(
            Column.text("Resource"),
            Column.text("Applies to"),
            Column.text("Period"),
            Column.quantity("Used"),
            Column.quantity("Limit"),
            Column.percent("Share used"),
            Column.quantity("Over by"),
            Column.price("One more unit saves"));
    return Table.of(
        "Capacity use",
        columns,
        uses,
        (use, cells) -> {
          boolean over = passes(use.used, use.limit);
          Look look = over ? Look.ALERT : use.used >= FULL * use.limit ? Look.CAUTION : Look.NORMAL;
          cells
              .text(use.resource)
              .text(use.appliesTo)
              .label(use.period)
              .look(look)
              .number(Amounts.tidy(use.used))
              .number(use.limit)
              .look(look)
              .number(use.used / use.limit)
              .alertIf(over)
              .number(over ? Amounts.tidy(use.used - use.limit) : Double.NaN)
              .number(use.saving);
        });
  }

  /** The use of the fullest resource against its limit, if there is any. */
  public static Optional<Chart> chart(List<CapacityUse> uses) {
    return uses.stream()
        .filter(use -> Double.isFinite(use.limit))
        .max(Comparator.comparingDouble(use -> use.used / Math.max(use.limit, 1e-9)))
        .map(
            fullest -> {
              List<CapacityUse> own =
                  uses.stream()
                      .filter(
                          use ->
                              use.resource.equals(fullest.resource)
                                  && use.appliesTo.equals(fullest.appliesTo))
                      .toList();
              return Chart.overTime(
                  Texts.shorten(fullest.resource, 30) + ": use against limit",
                  own.stream().map(CapacityUse::period).toList(),
                  Chart.bars("Used", own.stream().mapToDouble(CapacityUse::used).toArray()),
                  Chart.dashed("Limit", own.stream().mapToDouble(CapacityUse::limit).toArray()));
            });
  }
}
