package lotwise.input.sheets.demand;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lotwise.cells.Cell;
import lotwise.input.text.DateText;

/** Finds lines dated far from all others. One mistyped year would otherwise move the whole plan. */
final class StrayDates {
  /** Programs write these for "no date". */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(".*\\b(0000|0001|1753|1899|1900|2999|9999)\\b.*");

  /** A stray lies at least this many days from the rest, and further than they spread or skip. */
  private static final int LEAST_GAP = 120;

  private static final int TIMES_USUAL_GAP = 10;
  private static final int MOST_STRAYS = 3;

  private StrayDates() {}

  /** Which of these cells, each for another day, are strays. */
  static BitSet among(List<Cell> cells) {
    BitSet strays = new BitSet();
    boolean monthFirst =
        cells.stream()
            .map(cell -> DateText.parse(cell.text()))
            .anyMatch(text -> text.isDate() && text.dayFirst() == null);
    TreeMap<Long, Integer> byDay = new TreeMap<>();
    for (int at = 0; at < cells.size(); at++) {
      Cell cell = cells.get(at);
      DateText text = DateText.parse(cell.display());
      LocalDate date = monthFirst ? text.monthFirst() : text.dayFirst();
      if (date != null) {
        byDay.put(date.toEpochDay(), at);
      } else if (PLACEHOLDER.matcher(cell.display()).matches() && !cell.display().matches("\\d+")) {
        strays.set(at);
      }
    }
    long[] days = byDay.keySet().stream().mapToLong(Long::longValue).toArray();
    for (int few = 1; few <= MOST_STRAYS && days.length > 2 * few + 1; few++) {
      int last = days.length - few;
      if (isFar(days[last] - days[last - 1], Arrays.copyOfRange(days, 0, last))) {
        byDay.tailMap(days[last]).values().forEach(strays::set);
      }
      if (isFar(days[few] - days[few - 1], Arrays.copyOfRange(days, few, days.length))) {
        byDay.headMap(days[few]).values().forEach(strays::set);
      }
    }
    return strays;
  }

  private static boolean isFar(long gap, long[] rest) {
    long[] gaps =
        IntStream.range(1, rest.length).mapToLong(at -> rest[at] - rest[at - 1]).sorted().toArray();
    // The widest gap may be another stray's, at the other end.
    return gap > LEAST_GAP && gap > TIMES_USUAL_GAP * gaps[Math.max(0, gaps.length - 2)];
  }
}
