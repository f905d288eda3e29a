package lotwise.input.sheets.meaning.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.cells.Cell;
import lotwise.input.sheets.grid.Contents;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.time.CalendarCells;
import lotwise.input.sheets.time.Shapes;
import lotwise.input.text.DateText;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Term;
import lotwise.input.text.Words;

/** Reads the headings of a wide table as a period, its year, and what is measured in it. */
final class PeriodHeads {
  private static final Pattern GAP = Pattern.compile("[ _:.,/()-]+|(?<=\\p{L}{3})(?=\\d)");

  /** Labels that only count, such as x1, x2, need this many to be taken for periods. */
  private static final int SURE_RUN = 4;

  /** With fewer periods across than these, a table that also has dates and quantities is long. */
  private static final int SURELY_WIDE = 3;

  /**
   * One column.
   *
   * @param measure such as Forecast in "Forecast Jan", or empty
   * @param named whether the measure was part of the heading itself, and no caption above it
   */
  record Head(Header header, Cell period, String measure, boolean named) {
    String shape() {
      return Shapes.of(period);
    }
  }

  private PeriodHeads() {}

  /** Whether a series of periods heads columns of numbers. */
  static boolean runAcross(Profile table) {
    Map<String, Integer> counts = new HashMap<>();
    for (Head head : of(table)) {
      String shape = head.shape();
      if ((Shapes.isTime(shape) || shape.endsWith("#"))
          && counts.getOrDefault(shape, 0) < SURE_RUN) {
        Contents contents = table.contents(head.header());
        if (contents.isNumbers() || (contents.isEmpty() && Shapes.isTime(shape))) {
          counts.merge(
              shape.equals("#") && CalendarCells.year(head.period()) > 0 ? "year#" : shape,
              1,
              Integer::sum);
        }
      }
    }
    // One W1 is a period only where the table is said to be of demand.
    int fewest =
        table.name().has(Term.DEMAND, Term.FORECAST) && !table.context().complete() ? 1 : 2;
    return counts.entrySet().stream()
        .anyMatch(
            count ->
                count.getValue()
                    >= (count.getKey().equals(Shapes.DATE)
                        ? 1
                        : Shapes.isTime(count.getKey())
                            ? fewest
                            : count.getKey().equals("#") ? 3 : SURE_RUN));
  }

  /** Whether they do so even beside a column of dates and one of quantities. */
  static boolean surelyRunAcross(Profile table) {
    return of(table).stream().filter(head -> Shapes.isTime(head.shape())).count() >= SURELY_WIDE;
  }

  /** A head for each column that is not ignored, whether it is a period or not. */
  static List<Head> of(Profile table) {
    List<Head> heads = new ArrayList<>();
    String caption = "";
    for (Header header : table.headers().toList()) {
      // A caption that is not merged stands over the first of its columns only.
      caption = header.above().isEmpty() ? caption : header.above();
      heads.add(head(header, caption));
    }
    // A measure that is named once is a field, such as the stock on one day.
    Map<String, Long> uses =
        heads.stream().collect(Collectors.groupingBy(Head::measure, Collectors.counting()));
    boolean repeats =
        repeatsPeriods(heads.stream().filter(head -> !head.measure().isEmpty()).toList());
    boolean splits = repeats || !table.context().complete();
    heads.replaceAll(
        head ->
            splits && (!head.named() || uses.getOrDefault(head.measure(), 0L) > 1)
                ? head
                : new Head(head.header(), head.header().cell(), "", false));
    return compact(withYears(heads, yearOfSheet(table, heads)), table.context().complete());
  }

  private static boolean repeatsPeriods(List<Head> heads) {
    return heads.stream().map(head -> head.period().display()).distinct().count() < heads.size();
  }

  private static Head head(Header header, String caption) {
    Cell own = header.cell();
    if (isPeriod(own)) {
      return new Head(header, own, isMeasure(caption) ? caption : "", false);
    }
    Cell above = Cell.ofText(own.place(), caption);
    if (isMeasure(own.text()) && isPeriod(above)) {
      return new Head(header, above, own.text(), true);
    }
    String text = own.text();
    for (Matcher gap = GAP.matcher(text); gap.find(); ) {
      String left = text.substring(0, gap.start());
      String right = text.substring(gap.end()).replace(")", "");
      if (isPeriod(Cell.ofText(own.place(), right)) && isMeasure(left)) {
        return new Head(header, Cell.ofText(own.place(), right), left, true);
      }
    }
    Head found = new Head(header, own, "", false);
    for (Matcher gap = GAP.matcher(text); gap.find(); ) {
      Cell left = Cell.ofText(own.place(), text.substring(0, gap.start()));
      String right = text.substring(gap.end()).replace(")", "");
      found = isPeriod(left) && isMeasure(right) ? new Head(header, left, right, true) : found;
    }
    return found;
  }

  private static boolean isPeriod(Cell cell) {
    String shape = Shapes.of(cell);
    return shape.matches("<d>|#+|#*<m>#*")
        || (Shapes.isTime(shape) && !shape.contains(Shapes.MONTH));
  }

  private static boolean isMeasure(String text) {
    return !text.isEmpty()
        && text.chars().noneMatch(Character::isDigit)
        && Lexicon.sense(text).isKnown()
        && Measure.of(text, OwnNames.NONE).use() != Measure.Use.UNKNOWN;
  }

  /**
   * The year in a name such as "Sales 2026", if the months are in order and have no other. Else 0.
   */
  private static int yearOfSheet(Profile table, List<Head> heads) {
    List<Integer> years =
        Lexicon.words(table.grid().sheet().title()).stream()
            .map(CalendarCells::year)
            .filter(year -> year > 0)
            .toList();
    List<Integer> months =
        heads.stream()
            .map(head -> DateText.month(String.join("", Words.of(head.period().text()))))
            .filter(month -> month > 0)
            .distinct()
            .toList();
    boolean calendar = !months.isEmpty() && months.equals(months.stream().sorted().toList());
    boolean captioned =
        heads.stream().anyMatch(head -> CalendarCells.year(head.header().above()) > 0);
    return years.size() == 1 && calendar && !captioned && !table.context().complete()
        ? years.get(0)
        : 0;
  }

  /** Jan under 2027 is Jan 2027, provided that every label of its series has a year. */
  private static List<Head> withYears(List<Head> heads, int ofSheet) {
    List<Head> dated = new ArrayList<>();
    Set<String> yearless = new HashSet<>();
    int year = ofSheet;
    for (Head head : heads) {
      String above = head.header().above();
      year = (above.isEmpty() || ofSheet > 0) ? year : CalendarCells.year(above);
      Cell period = withYear(head.period(), year);
      if (period.equals(head.period())) {
        yearless.add(head.shape());
      }
      dated.add(new Head(head.header(), period, head.measure(), head.named()));
    }
    return IntStream.range(0, heads.size())
        .mapToObj(at -> yearless.contains(heads.get(at).shape()) ? heads.get(at) : dated.get(at))
        .toList();
  }

  /** The label as a date in that year, or as it is. */
  static Cell withYear(Cell label, int year) {
    String joined = label.display() + " " + year;
    return year > 0
            && label.kind() == Cell.Kind.TEXT
            && !DateText.parse(label.text()).isDate()
            && !label.text().matches("\\d+")
            && DateText.parse(joined).isDate()
        ? Cell.ofText(label.place(), joined)
        : label;
  }

  /** 202711 is a month, or a week where the numbers pass 12. */
  private static List<Head> compact(List<Head> heads, boolean complete) {
    List<Head> short6 =
        heads.stream().filter(head -> CalendarCells.compactNumber(head.period()) > 0).toList();
    boolean weeks =
        short6.stream().anyMatch(head -> CalendarCells.compactNumber(head.period()) > 12);
    // As plain labels they are in order already, and a complete workbook may count on that.
    return complete
            && short6.stream()
                    .map(head -> head.period().display().substring(0, 4))
                    .distinct()
                    .count()
                < 2
        ? heads
        : heads.stream()
            .map(
                head ->
                    new Head(
                        head.header(),
                        CalendarCells.compact(head.period(), weeks),
                        head.measure(),
                        head.named()))
            .toList();
  }
}
