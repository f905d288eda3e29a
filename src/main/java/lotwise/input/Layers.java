package lotwise.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import lotwise.cells.Place;
import org.jspecify.annotations.Nullable;

/**
 * One field's values as given for items (or suppliers), for all of them, and for single periods (or
 * lags). The most specific wins. It is filled while reading and never changed after.
 */
public final class Layers {
  /** Stands for every owner, or every period. */
  public static final int ALL = -1;

  /**
   * A value and the cell that gave it.
   *
   * @param unitDays the length of the unit of time from which it was converted to periods, or NaN
   */
  public record Given(double value, Place place, double unitDays) {
    public Given(double value, Place place) {
      this(value, place, Double.NaN);
    }
  }

  private final List<@Nullable Given> general = new ArrayList<>();
  private final Map<Integer, NavigableMap<Integer, Given>> specific = new HashMap<>();

  private final BitSet faulty = new BitSet();

  /** Remembers that a cell for this owner could not be read. */
  public void markFault(int owner) {
    faulty.set(owner + 1);
  }

  public boolean hasFault(int owner) {
    return faulty.get(owner + 1) || faulty.get(ALL + 1);
  }

  /** A cell that gives this field, for a message about all of them. */
  public Place first() {
    return Stream.concat(
            general.stream(), specific.values().stream().flatMap(rows -> rows.values().stream()))
        .filter(Objects::nonNull)
        .map(Given::place)
        .findFirst()
        .orElse(Place.NOWHERE);
  }

  /** Adds a value, unless there is one already, which is then returned. */
  public @Nullable Given put(int owner, int period, Given given) {
    if (period != ALL) {
      return specific.computeIfAbsent(owner, key -> new TreeMap<>()).putIfAbsent(period, given);
    }
    while (general.size() <= owner + 1) {
      general.add(null);
    }
    Given earlier = general.get(owner + 1);
    if (earlier == null) {
      general.set(owner + 1, given);
    }
    return earlier;
  }

  /** Sets the value for one period, whatever was there. */
  public void replace(int owner, int period, Given given) {
    specific.computeIfAbsent(owner, key -> new TreeMap<>()).put(period, given);
  }

  /** The same values, in layers that can be added to. */
  public Layers copy() {
    Layers copy = new Layers();
    copy.general.addAll(general);
    specific.forEach((owner, rows) -> copy.specific.put(owner, new TreeMap<>(rows)));
    return copy;
  }

  public boolean isEmpty() {
    return general.isEmpty() && specific.isEmpty();
  }

  public boolean hasPeriods() {
    return !specific.isEmpty();
  }

  /** The value given for just this owner and period, without looking further. */
  public @Nullable Given exactly(int owner, int period) {
    return period != ALL
        ? byPeriod(owner).get(period)
        : owner + 1 < general.size() ? general.get(owner + 1) : null;
  }

  /** The values given for single periods of just this owner. */
  public NavigableMap<Integer, Given> byPeriod(int owner) {
    return specific.isEmpty()
        ? Collections.emptyNavigableMap()
        : specific.getOrDefault(owner, Collections.emptyNavigableMap());
  }

  /** How specific the winning row is: 4 for owner and period, down to 0 for none. */
  public int rank(int owner, int period) {
    return exactly(owner, period) != null && period != ALL
        ? 4
        : exactly(owner, ALL) != null
            ? 3
            : exactly(ALL, period) != null && period != ALL ? 2 : exactly(ALL, ALL) != null ? 1 : 0;
  }

  public @Nullable Given find(int owner, int period) {
    int rank = rank(owner, period);
    return rank == 0 ? null : exactly(rank > 2 ? owner : ALL, rank % 2 == 0 ? period : ALL);
  }

  /** The winning value, or NaN. */
  public double value(int owner, int period) {
    Given given = find(owner, period);
    return given == null ? Double.NaN : given.value();
  }

  public boolean variesFor(int owner) {
    return !byPeriod(owner).isEmpty() || !byPeriod(ALL).isEmpty();
  }

  public Series series(int owner, int periods) {
    return variesFor(owner)
        ? Series.of(periods, period -> value(owner, period))
        : Series.of(value(owner, ALL));
  }

  /** A cell that gives this owner a value. */
  public Place place(int owner, Place fallback) {
    Given given =
        Stream.of(byPeriod(owner), byPeriod(ALL))
            .filter(rows -> !rows.isEmpty())
            .findFirst()
            .map(rows -> find(owner, rows.firstKey()))
            .orElseGet(() -> find(owner, ALL));
    return given == null ? fallback : given.place();
  }
}
