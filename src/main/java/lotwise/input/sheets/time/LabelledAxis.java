package lotwise.input.sheets.time;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lotwise.cells.Cell;
import lotwise.cells.Label;
import lotwise.cells.Place;
import lotwise.cells.SizeLimits;
import lotwise.cells.Texts;
import lotwise.input.InputSheet;
import lotwise.input.Messages;
import lotwise.input.Periods;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.DateText;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Sense;
import lotwise.input.text.Words;

/** Orders periods that are not dates, such as W1, W2 or Jan, Feb. */
final class LabelledAxis {
  private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,6})(\\D*)");
  private static final Pattern NUMBERS = Pattern.compile("\\d{1,9}");

  private LabelledAxis() {}

  static Axis of(List<Cell> cells, boolean listed, Values values) {
    Map<String, String> spelling = new LinkedHashMap<>();
    cells.forEach(cell -> spelling.putIfAbsent(PeriodFinder.key(cell.display()), cell.display()));
    List<String> labels = new ArrayList<>(spelling.values());
    boolean oneSeries = cells.stream().map(Shapes::of).distinct().count() == 1;
    Place place = cells.isEmpty() ? InputSheet.PERIODS.place() : cells.get(0).place();
    if (listed
        && oneSeries
        && labels.stream().allMatch(label -> NUMBERED.matcher(label).matches())) {
      labels = withoutGaps(labels, place, values.messages());
    } else if (listed && labels.size() > 1) {
      if (oneSeries
          && labels.stream().allMatch(label -> rank(label) >= 0)
          && !isRolling(labels, 12)) {
        labels.sort(Comparator.comparingDouble(LabelledAxis::rank));
      }
      values
          .messages()
          .warning(
              place,
              "these periods are not dates, so their order is taken to be "
                  + Texts.list(labels)
                  + ". If that is wrong, use dates.");
    } else if (oneSeries && runsBackwards(labels)) {
      Collections.reverse(labels);
      values
          .messages()
          .warning(
              place,
              "the periods run backwards, so they are read as newest first: "
                  + Texts.list(labels)
                  + ". If that is wrong, use dates.");
    }
    Map<String, Integer> position = new HashMap<>();
    labels.forEach(label -> position.put(PeriodFinder.key(label), position.size()));
    int[] periodOf =
        cells.stream()
            .mapToInt(cell -> position.getOrDefault(PeriodFinder.key(cell.display()), 0))
            .toArray();
    boolean months =
        labels.size() > 1
            && labels.stream().allMatch(label -> month(label) > 0)
            && isRolling(labels, 12);
    double named = months ? Periods.MONTH : oneSeries ? lengthNamedBy(cells.get(0)) : Double.NaN;
    double days = Double.isNaN(values.periodDays()) ? named : values.periodDays();
    if (Math.abs(days / named - 1) > 0.1) {
      values
          .messages()
          .warning(
              place,
              "by their labels these periods are "
                  + Texts.amount(named)
                  + " days long, but each is taken to last the Period length, "
                  + Texts.amount(days)
                  + " days. To have them summed into that length, head them with dates.");
    }
    Periods periods = new Periods(labels.stream().map(Label::of).toList(), List.of(), days);
    Axis.reportGaps(periods, periodOf, place, listed, values.messages());
    return new Axis(periods, periodOf, List.of());
  }

  /** W1 and Week 1 are weeks. M1 and D1 could be anything. */
  private static double lengthNamedBy(Cell label) {
    Sense sense = Lexicon.sense(label.display());
    String shape = Shapes.of(label);
    if (CalendarCells.year(label) > 0) {
      return Periods.YEAR;
    }
    return shape.equals("w#")
        ? Periods.WEEK
        : label.text().startsWith("d_") ? 1 : shape.matches("\\D{2,}#") ? sense.days() : Double.NaN;
  }

  static int month(String label) {
    return DateText.month(String.join("", Words.of(label)));
  }

  /** A label's place in its series, or -1. A countdown such as M-3 has none. */
  private static double rank(String label) {
    if (month(label) > 0) {
      return month(label);
    }
    double rank = -1;
    for (Matcher number = NUMBERS.matcher(label); number.find(); ) {
      rank = Math.max(0, rank) * 1e4 + Long.parseLong(number.group());
    }
    return label.matches("\\D*-\\d+") ? -1 : rank;
  }

  private static boolean runsBackwards(List<String> labels) {
    List<String> reversed = new ArrayList<>(labels);
    Collections.reverse(reversed);
    boolean ranked = labels.size() > 1 && labels.stream().allMatch(label -> rank(label) >= 0);
    return ranked && !isRolling(labels, 12) && isRolling(reversed, 12);
  }

  /** Whether each label follows the one before, where a year's end may start again at 1. */
  private static boolean isRolling(List<String> labels, int shortestYear) {
    for (int at = 1; at < labels.size(); at++) {
      double before = rank(labels.get(at - 1));
      double now = rank(labels.get(at));
      boolean newYear = now == 1 && (before == shortestYear || before == 52 || before == 53);
      if (now != before + 1 && !newYear) {
        return false;
      }
    }
    return true;
  }

  /** Sorts numbered labels, and adds those that had no row because nothing was sold. */
  private static List<String> withoutGaps(List<String> labels, Place place, Messages messages) {
    if (isRolling(labels, 12)) {
      return labels;
    }
    TreeMap<Integer, String> byNumber = new TreeMap<>();
    labels.forEach(label -> byNumber.put(Integer.parseInt(label.replaceAll("\\D", "")), label));
    int step =
        byNumber.keySet().stream()
            .map(number -> BigInteger.valueOf(number - byNumber.firstKey()))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .intValue();
    int span = byNumber.lastKey() - byNumber.firstKey() + 1;
    int widestGap =
        byNumber.keySet().stream()
            .skip(1)
            .mapToInt(number -> number - byNumber.lowerKey(number))
            .max()
            .orElse(0);
    if (byNumber.size() < labels.size()
        || widestGap > Math.max(12, byNumber.size())
        || labels.get(0).matches("\\D*-\\d+")) {
      messages.error(
          place,
          "the order of the periods "
              + Texts.list(labels)
              + " is unclear: they may cross a year's end or count down."
              + " Use dates, or number them from 1.");
      return labels;
    }
    SizeLimits.checkPeriods(span);
    String first = byNumber.firstEntry().getValue();
    int width = first.matches("\\D*0\\d.*") ? first.replaceAll("\\D", "").length() : 1;
    for (int number = byNumber.firstKey();
        number < byNumber.lastKey();
        number += step > 4 ? step : 1) {
      String digits = Integer.toString(number);
      byNumber.putIfAbsent(
          number,
          first.replaceFirst("\\d+", "0".repeat(Math.max(0, width - digits.length())) + digits));
    }
    return new ArrayList<>(byNumber.values());
  }
}
