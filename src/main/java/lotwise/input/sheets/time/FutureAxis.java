package lotwise.input.sheets.time;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.cells.Label;
import lotwise.cells.SizeLimits;
import lotwise.input.Periods;
import lotwise.input.text.DateText;

/** The periods that follow a history. */
public final class FutureAxis {
  private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,6})");

  /** The default horizon reaches a quarter past the longest lead time, within these periods. */
  private static final int FEWEST_BEYOND = 6;

  private static final int MOST_BEYOND = 28;
  private static final int LONGEST_DEFAULT = 400;

  private FutureAxis() {}

  /** How many periods to plan where Horizon is not set. */
  public static int defaultLength(double longestLeadTime, double periodDays) {
    double quarter = Periods.YEAR / 4 / (Double.isNaN(periodDays) ? Periods.WEEK : periodDays);
    double beyond = Math.max(FEWEST_BEYOND, Math.min(MOST_BEYOND, Math.rint(quarter)));
    return (int) Math.min(LONGEST_DEFAULT, Math.ceil(longestLeadTime - 1e-9) + beyond);
  }

  /** Whole periods from the plan's first day, so that an order placed today starts the first. */
  public static Periods dated(LocalDate start, double days, int count) {
    SizeLimits.checkPeriods(count);
    Step step = Step.lasting(days);
    boolean months = step.months() > 0 && start.getDayOfMonth() == 1;
    List<LocalDate> boundaries =
        IntStream.rangeClosed(0, count).mapToObj(period -> step.start(start, period)).toList();
    return new Periods(
        boundaries.stream().limit(count).map(day -> Step.label(day, months)).toList(),
        boundaries,
        days);
  }

  /** After a history of labels: those that the planner gave for the future, then counted on. */
  public static Periods labelled(Periods history, List<Label> given, int count) {
    SizeLimits.checkPeriods(count);
    List<Label> labels = new ArrayList<>(given.subList(0, Math.min(count, given.size())));
    Set<String> taken = new HashSet<>();
    Stream.concat(history.labels().stream(), labels.stream())
        .forEach(label -> taken.add(label.text()));
    String last =
        labels.isEmpty() ? history.name(history.count() - 1) : given.get(labels.size() - 1).text();
    while (labels.size() < count) {
      last = following(last);
      last = taken.add(last) ? last : "Next " + (labels.size() + 1);
      labels.add(Label.of(last));
    }
    return new Periods(List.copyOf(labels), List.of(), history.days());
  }

  private static String following(String label) {
    Matcher parts = NUMBERED.matcher(label);
    if (!parts.matches() || parts.group(1).endsWith("-") || DateText.parse(label).isDate()) {
      return label;
    }
    String digits = Integer.toString(Integer.parseInt(parts.group(2)) + 1);
    return parts.group(1)
        + "0".repeat(Math.max(0, parts.group(2).length() - digits.length()))
        + digits;
  }
}
