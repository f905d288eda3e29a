package lotwise.input.sheets.time;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.SizeLimits;
import lotwise.cells.Texts;
import lotwise.input.Message;
import lotwise.input.Messages;
import lotwise.input.Periods;
import lotwise.input.sheets.values.Values;

/**
 * The periods in time order, and where each cell that names one has gone.
 *
 * @param periodOf the period of each cell, in the order given
 * @param dates the date of each cell, or none if they are labels
 */
public record Axis(Periods periods, int[] periodOf, List<LocalDate> dates) {
  /**
   * Makes the periods from the cells that name them.
   *
   * @param listed true for the long form, where the cells come in any order and may leave periods
   *     out
   * @param values holds the setting Period length, if any
   */
  public static Axis of(List<Cell> cells, boolean listed, Values values) {
    return of(cells, DatedAxis.datesOf(cells, values), listed, values);
  }

  /** The same for past sales: dated lines are summed into weeks unless Period length is set. */
  public static Axis ofHistory(List<Cell> cells, boolean listed, Values values) {
    List<LocalDate> dates = DatedAxis.datesOf(cells, values);
    if (dates.isEmpty()) {
      return of(cells, dates, listed, values);
    }
    boolean weekly =
        Double.isNaN(values.periodDays()) && DatedAxis.needsWeeks(cells, dates, listed);
    Set<LocalDate> distinct = new HashSet<>(dates);
    // A heading that stands twice must still be an error, which only the headings' rule gives.
    boolean summed = listed || distinct.size() == dates.size();
    Values timed = weekly ? values.lasting(Periods.WEEK) : values;
    return checked(
        DatedAxis.of(
            cells, dates, summed, listed && DatedAxis.needsWeeks(cells, dates, true), timed),
        cells,
        summed,
        timed);
  }

  /** The same for a forecast, which keeps its own periods unless its dates are single days. */
  public static Axis ofForecast(List<Cell> cells, boolean listed, Values values) {
    List<LocalDate> dates = DatedAxis.datesOf(cells, values);
    boolean days =
        !dates.isEmpty()
            && DatedAxis.needsWeeks(cells, dates, true)
            && (listed || cells.size() == 1);
    return of(cells, dates, listed, days || dates.isEmpty() ? values : values.lasting(Double.NaN));
  }

  private static Axis of(List<Cell> cells, List<LocalDate> dates, boolean listed, Values values) {
    Axis axis =
        dates.isEmpty()
            ? LabelledAxis.of(cells, listed, values)
            : DatedAxis.of(cells, dates, listed, false, values);
    return checked(axis, cells, listed, values);
  }

  private static Axis checked(Axis axis, List<Cell> cells, boolean listed, Values values) {
    SizeLimits.checkPeriods(axis.periods().count());
    Map<Integer, Cell> first = new HashMap<>();
    for (int at = 0; at < cells.size() && !listed; at++) {
      Cell earlier = first.putIfAbsent(axis.periodOf()[at], cells.get(at));
      if (earlier != null) {
        values
            .messages()
            .error(
                cells.get(at).place(),
                "the period "
                    + cells.get(at).quoted()
                    + " is the same as the one in "
                    + earlier.place()
                    + ". Give each period once, with a label or date of its own.");
      }
    }
    return axis;
  }

  /** Says which periods were added because the series skips them. */
  static void reportGaps(
      Periods periods, int[] periodOf, Place place, boolean listed, Messages messages) {
    BitSet named = new BitSet();
    Arrays.stream(periodOf).forEach(named::set);
    List<String> missing =
        IntStream.range(0, periods.count())
            .filter(period -> !named.get(period))
            .mapToObj(periods::name)
            .toList();
    if (!missing.isEmpty()) {
      messages.add(
          new Message(
              listed ? Message.Level.NOTE : Message.Level.WARNING,
              place,
              "the series of periods skips "
                  + Texts.list(missing)
                  + ". It is planned with no demand there."));
    }
  }
}
