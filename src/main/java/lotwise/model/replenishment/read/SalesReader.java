package lotwise.model.replenishment.read;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import lotwise.cells.Texts;
import lotwise.forecast.History;
import lotwise.input.Field;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.Periods;
import lotwise.input.Setting;
import lotwise.model.Amounts;
import lotwise.model.replenishment.plan.Situation;
import lotwise.model.replenishment.policy.ItemTerms;

/** Turns the sales history into what the forecaster learns from, and says where it is too thin. */
final class SalesReader {
  /** With leap days, so that the seasons of a long history stay in step. */
  private static final double DAYS_A_YEAR = 365.25;

  private static final int WEEK = 7;

  /** A last period is scaled up if this share of it is over, and else left out. */
  private static final double ENOUGH_OF_A_PERIOD = 0.5;

  /** Fewer periods than this, or than two lead times, show neither level nor spread. */
  private static final int SHORT_HISTORY = 12;

  private final Inputs inputs;
  private final lotwise.input.History given;
  private final Messages messages;

  SalesReader(Inputs inputs, Messages messages) {
    this.inputs = inputs;
    this.given = inputs.history();
    this.messages = messages;
  }

  /** The periods in a year. Periods of unknown length are taken for weeks. */
  double year(Assumptions assumptions) {
    double days = inputs.periods().days();
    if (Double.isNaN(days)) {
      assumptions.add(
          inputs.settings().place(Setting.PERIOD_LENGTH),
          "the periods of the history have no dates, so they are taken for weeks. If they are not,"
              + " add Period length to Settings.");
      return DAYS_A_YEAR / WEEK;
    }
    // Months, quarters and years follow the calendar, and so fit a year exactly.
    double count = Periods.YEAR / days;
    return days > 4 * WEEK && Math.abs(count - Math.rint(count)) < 0.01
        ? Math.rint(count)
        : DAYS_A_YEAR / days;
  }

  History read(double year) {
    int count = given.periods().count();
    int periods = given.end().covered() >= ENOUGH_OF_A_PERIOD || count == 1 ? count : count - 1;
    int week = daysInAWeek();
    double inYear = week > 1 ? DAYS_A_YEAR * week / WEEK : year;
    double[][] sales = new double[inputs.items().size()][];
    Arrays.setAll(sales, item -> Arrays.copyOf(sales(item, inYear), periods));
    Map<String, Integer> numbers = new HashMap<>();
    int[] groups =
        IntStream.range(0, sales.length)
            .mapToObj(item -> inputs.items().text(Field.GROUP, item).toLowerCase(Locale.ROOT))
            .mapToInt(
                name ->
                    name.isEmpty()
                        ? History.NO_GROUP
                        : numbers.computeIfAbsent(name, key -> numbers.size()))
            .toArray();
    return new History(
        sales, groups, inYear, week, Math.max(-1, given.end().planStart() - periods));
  }

  /** For periods that are days, how many of them a week has. Working days have fewer than 7. */
  private int daysInAWeek() {
    List<LocalDate> starts = given.periods().boundaries();
    if (!(inputs.periods().days() < 2)) {
      return 1;
    }
    return starts.size() <= WEEK + 1
        ? inputs.periods().days() == 1 ? WEEK : 1
        : (int)
            starts.stream()
                .limit(starts.size() - 1L)
                .map(LocalDate::getDayOfWeek)
                .distinct()
                .count();
  }

  private double[] sales(int item, double year) {
    double[] sales = given.sales(item);
    int last = sales.length - 1;
    // More returns than sales undo the sales before them, as a cancelled invoice does.
    for (int period = 0; period <= last; period++) {
      double returned = sales[period] < 0 ? -sales[period] : 0;
      sales[period] += returned;
      for (int earlier = period - 1;
          returned > 0 && earlier >= Math.max(0, period - 1 - year / 4);
          earlier--) {
        double undone = sales[earlier] > 0 ? Math.min(returned, sales[earlier]) : 0;
        sales[earlier] -= undone;
        returned -= undone;
      }
    }
    double full = sales[last] / given.end().covered();
    sales[last] = Amounts.isWhole(sales[last]) ? Math.rint(full) : full;
    for (int period = 0; period <= last; period++) {
      sales[period] = given.isStockout(item, period) ? Double.NaN : sales[period];
    }
    return sales;
  }

  void warnIfThin(Situation situation) {
    History history = situation.history();
    double lead = situation.terms().stream().mapToInt(ItemTerms::leadTime).average().orElse(0);
    int enough = (int) Math.max(SHORT_HISTORY * (history.week() > 1 ? 2 : 1), 2 * (lead + 1));
    if (history.periods() < enough) {
      messages.warning(
          given.place(),
          "the history has only "
              + Texts.count(history.periods(), "period")
              + ", too few to trust the forecast or the safety stock. Check the orders by hand, and"
              + " give at least "
              + enough
              + " periods, or two years for the seasons.");
    } else if (history.periods() < Math.round(history.year())) {
      messages.note(
          given.place(), "the history is shorter than a year, so it cannot show a season.");
    }
    if (history.gap() >= Math.max(2, history.year() / 12)) {
      messages.warning(
          inputs.settings().place(Setting.PLAN_DATE),
          "the history ends "
              + Texts.count(Math.round(history.gap()), "period")
              + " before the Plan date, so the forecast knows nothing of them. Add the latest"
              + " sales.");
    }
    List<Integer> unknown =
        IntStream.range(0, history.series())
            .filter(item -> Arrays.stream(history.sales()[item]).allMatch(Double::isNaN))
            .filter(item -> Arrays.stream(situation.given().get(item)).allMatch(Double::isNaN))
            .boxed()
            .toList();
    if (!unknown.isEmpty()) {
      messages.warning(
          inputs.items().places().get(unknown.get(0)),
          Assumptions.lack(inputs.items(), unknown)
              + "sales history, so no demand is expected. Check the codes, or give a new item your"
              + " own forecast on Periods.");
    }
  }
}
