package lotwise.input.sheets.demand;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.cells.Place;
import lotwise.input.Messages;
import lotwise.input.Periods;
import lotwise.input.sheets.time.FutureAxis;
import lotwise.input.sheets.time.PeriodFinder;

/** Puts the planner's own forecast on the periods that follow a history. */
public final class OwnForecast {
  /** A period is forecast if the planner's figures cover this share of its days. */
  private static final double ENOUGH = 0.5;

  private final Periods given;
  private final Periods history;
  private final Optional<LocalDate> start;

  public OwnForecast(Periods given, Periods history, Optional<LocalDate> start) {
    this.given = given;
    this.history = history;
    this.start = start;
  }

  private boolean byDates() {
    return start.isPresent() && !given.boundaries().isEmpty();
  }

  /**
   * Without dates on both, the forecast starts after the labels that it shares with the history.
   */
  private int firstFuture() {
    Set<String> past =
        history.labels().stream()
            .map(label -> PeriodFinder.key(label.text()))
            .collect(Collectors.toSet());
    int shared =
        (int)
            given.labels().stream()
                .takeWhile(label -> past.contains(PeriodFinder.key(label.text())))
                .count();
    // Labels such as Jan, Feb or P1, P2 start again, unless they lead up to the history's end.
    boolean overlaps =
        shared > 0
            && PeriodFinder.key(given.name(shared - 1))
                .equals(PeriodFinder.key(history.name(history.count() - 1)))
            && shared < given.count();
    return overlaps ? shared : 0;
  }

  /**
   * The periods to plan.
   *
   * @param horizon the setting, or NaN: then the longer of the usual length and the forecast
   */
  public Periods axis(double horizon, int usual) {
    double days = Double.isNaN(history.days()) ? Periods.WEEK : history.days();
    int reach =
        byDates()
            ? (int)
                Math.rint(
                    (double)
                            ChronoUnit.DAYS.between(
                                start.get(), given.boundaries().get(given.count()))
                        / days)
            : given.count() - firstFuture();
    int count =
        Double.isNaN(horizon)
            ? Math.max(usual, reach)
            : (int) Math.min(Integer.MAX_VALUE, Math.ceil(horizon - 1e-9));
    return start.isPresent()
        ? FutureAxis.dated(start.get(), days, Math.max(1, count))
        : FutureAxis.labelled(
            history, given.labels().subList(firstFuture(), given.count()), Math.max(1, count));
  }

  /** The rows on that axis, NaN where they give nothing. */
  public List<double[]> on(Periods axis, List<double[]> rows, Place place, Messages messages) {
    if (given.count() > 0 && !byDates() && (start.isPresent() || !given.boundaries().isEmpty())) {
      messages.warning(
          place,
          "only one of the forecast and the history has dates, so "
              + given.name(firstFuture())
              + " is taken for the first period after the history.");
    }
    if (byDates() && !given.boundaries().get(given.count()).isAfter(start.get())) {
      messages.warning(
          place,
          "this forecast ends before the plan starts on " + start.get() + ", so it has no effect.");
    }
    int first = firstFuture();
    return rows.stream()
        .map(
            row ->
                row.length == 0
                    ? row
                    : IntStream.range(0, axis.count())
                        .mapToDouble(
                            period ->
                                byDates()
                                    ? spread(row, axis, period)
                                    : first + period < row.length
                                        ? row[first + period]
                                        : Double.NaN)
                        .toArray())
        .toList();
  }

  /** Each given period's quantity is spread evenly over its days. */
  private double spread(double[] row, Periods axis, int period) {
    long from = axis.boundaries().get(period).toEpochDay();
    long until = axis.boundaries().get(period + 1).toEpochDay();
    double quantity = 0;
    long covered = 0;
    for (int own = Math.max(0, given.holding(axis.boundaries().get(period)));
        own < given.count();
        own++) {
      long first = given.boundaries().get(own).toEpochDay();
      long next = given.boundaries().get(own + 1).toEpochDay();
      long shared = Math.min(until, next) - Math.max(from, first);
      if (shared <= 0) {
        break;
      }
      if (!Double.isNaN(row[own])) {
        quantity +=
            shared == next - first
                ? row[own]
                : row[own] * (double) shared / (double) (next - first);
        covered += shared;
      }
    }
    double share = (double) covered / (double) (until - from);
    return share >= ENOUGH ? quantity / share : Double.NaN;
  }
}
