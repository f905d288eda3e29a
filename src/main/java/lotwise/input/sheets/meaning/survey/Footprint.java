package lotwise.input.sheets.meaning.survey;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import lotwise.cells.Cell;
import lotwise.cells.Row;
import lotwise.input.Field;
import lotwise.input.Periods;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.meaning.tables.Snapshots;
import lotwise.input.sheets.time.PeriodFinder;
import lotwise.input.sheets.time.Shapes;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Words;

/** What a table of quantities covers, read roughly, to tell a sequel from a copy or a rival. */
final class Footprint {
  private final Map<String, Double> byItem = new HashMap<>();
  private final Map<String, Double> byPeriod = new HashMap<>();
  private final Set<String> locations;
  private final DoubleSummaryStatistics days = new DoubleSummaryStatistics();
  private boolean dated = true;
  private double total;

  Footprint(InputTable table) {
    Grid grid = table.grid();
    Columns columns = table.columns();
    int item = columns.source(Field.ITEM).column();
    int period = columns.source(Field.PERIOD).column();
    locations =
        columns.has(Field.LOCATION)
            ? grid.distinct(columns.source(Field.LOCATION).column())
            : Set.of();
    ToDoubleFunction<Cell> day =
        table.layout() == InputTable.Layout.ACROSS ? Snapshots::day : Snapshots.days(grid, period);
    int[] quantities = table.quantityColumns();
    Map<String, Cell> periods = new HashMap<>();
    Map<Integer, String> headings = new HashMap<>();
    grid.headers().forEach(header -> headings.put(header.column(), header.text()));
    for (Row row : grid.rows()) {
      for (int at = 0; at < quantities.length; at++) {
        double quantity = Values.rough(grid.ownCell(row, quantities[at]));
        String code =
            table.layout() == InputTable.Layout.DOWN
                ? headings.getOrDefault(quantities[at], "")
                : grid.cell(row, item).display();
        Cell when =
            table.layout() == InputTable.Layout.ACROSS
                ? table.periods().get(at).period()
                : grid.cell(row, period);
        if (!Double.isNaN(quantity)
            && !code.isEmpty()
            && (byItem.containsKey(code) || !Words.mentionsTotal(code))) {
          byItem.merge(code, quantity, Double::sum);
          byPeriod.merge(when.display(), quantity, Double::sum);
          periods.putIfAbsent(when.display(), when);
          total += quantity;
        }
      }
    }
    for (Cell when : periods.values()) {
      if (Shapes.of(when).matches("<d>|q#|<m>#")) {
        days.accept(day.applyAsDouble(when));
      } else if (!when.isBlank() && !PeriodFinder.isPastDue(when.text())) {
        dated = false;
      }
    }
  }

  boolean isEmpty() {
    return byItem.isEmpty();
  }

  /** Whether their dates, their items or their locations do not overlap. */
  boolean isApartFrom(Footprint other) {
    boolean otherTime =
        (dated && other.dated)
            ? isLaterOrEarlier(other)
            : Collections.disjoint(byPeriod.keySet(), other.byPeriod.keySet());
    return otherTime
        || Collections.disjoint(byItem.keySet(), other.byItem.keySet())
        || (!locations.isEmpty()
            && !other.locations.isEmpty()
            && Collections.disjoint(locations, other.locations));
  }

  private boolean isLaterOrEarlier(Footprint other) {
    return days.getMax() < other.days.getMin() || other.days.getMax() < days.getMin();
  }

  /** Whether it holds the same quantities, perhaps summed in another way. */
  boolean repeats(Footprint other) {
    return total != 0
        && same(total, other.total)
        && (Collections.disjoint(byItem.keySet(), other.byItem.keySet())
            || same(byItem, other.byItem))
        && (byPeriod.keySet().equals(other.byPeriod.keySet())
            ? same(byPeriod, other.byPeriod)
            : dated != other.dated || (dated && !isLaterOrEarlier(other)));
  }

  /** Whether it could be the sums of a part of the other's lines. */
  boolean isPartOf(Footprint other) {
    return dated
        && other.dated
        && days.getMin() > other.days.getMin() - Periods.MONTH - 1
        && days.getMax() < other.days.getMax() + Periods.MONTH + 1
        && byItem.entrySet().stream()
            .allMatch(item -> item.getValue() <= other.byItem.getOrDefault(item.getKey(), 0.0));
  }

  boolean endsWithin(Footprint other) {
    return (dated && other.dated)
        ? days.getMax() <= other.days.getMax()
        : other.byPeriod.keySet().containsAll(byPeriod.keySet());
  }

  private static boolean same(Map<String, Double> one, Map<String, Double> other) {
    return one.entrySet().stream()
        .allMatch(entry -> same(entry.getValue(), other.getOrDefault(entry.getKey(), 0.0)));
  }

  private static boolean same(double one, double other) {
    return Math.abs(one - other) <= 1e-9 * Math.abs(one);
  }
}
