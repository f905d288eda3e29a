package lotwise.model.lotsizing.read;

import java.util.HashMap;
import java.util.Map;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.LeadTime;
import lotwise.input.OrderCalendar;
import lotwise.input.Periods;
import lotwise.input.Series;
import lotwise.model.ItemValues;
import lotwise.model.lotsizing.problem.Supply;
import org.jspecify.annotations.Nullable;

/** Gives a supply its lead time in whole periods, by the calendar where their lengths differ. */
final class LeadTimeReader {
  private final Periods periods;
  private final OrderCalendar calendar;
  private final Map<LeadTime, Series> counted = new HashMap<>();

  LeadTimeReader(Inputs inputs) {
    periods = inputs.periods();
    calendar = new OrderCalendar(periods, inputs.context().holidays());
  }

  Supply apply(Supply supply, Layers.@Nullable Given given) {
    LeadTime quoted = LeadTime.of(given, periods);
    return supply.withLeadTime(
        calendar.varies(quoted)
            ? counted.computeIfAbsent(quoted, this::byPeriod)
            : Series.of(ItemValues.wholePeriods(given == null ? 0 : given.value())),
        quoted);
  }

  /**
   * Orders that arrive after the plan keep the last lead time, so that a steady one stays constant.
   */
  private Series byPeriod(LeadTime quoted) {
    int[] arrivals = calendar.arrivals(quoted);
    double[] leads = new double[arrivals.length];
    for (int period = 0; period < leads.length; period++) {
      boolean beyond = arrivals[period] == leads.length && period > 0;
      leads[period] = Math.max(arrivals[period] - period, beyond ? leads[period - 1] : 0);
    }
    return Series.of(leads.length, period -> leads[period]);
  }
}
