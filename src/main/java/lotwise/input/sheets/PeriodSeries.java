package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lotwise.cells.Cell;
import lotwise.input.Messages;
import lotwise.input.text.DateText;
import lotwise.input.text.NumberText;
import lotwise.input.text.Words;

/** Tells the period columns from the planner's other columns beside them. */
final class PeriodSeries {
  private static final String DATE = "date";
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Pattern SUMMARY = Pattern.compile("(q|h|fy|quarter) ?#.*|#|ytd.*");

  private PeriodSeries() {}

  /** A header that stands for a period, and the cell to read that period from. */
  record Column(Header header, Cell period) {}

  /**
   * What the members of a series have in common: W1 and W12 are both "w#", Jan and Feb both "m".
   */
  static String shape(Cell cell) {
    DateText date = DateText.parse(cell.display());
    if (cell.kind() == Cell.Kind.DATE || (date.isDate() && !date.doubtful())) {
      return date.months() == 3 ? "q#" : DATE;
    }
    return Words.of(cell.display()).stream()
        .map(word -> DateText.month(word) > 0 ? "<m>" : DIGITS.matcher(word).replaceAll("#"))
        .collect(Collectors.joining());
  }

  static List<Column> pick(Columns table, List<Header> candidates, Messages messages) {
    List<Column> all = new ArrayList<>();
    for (Header header : candidates) {
      if (header.cell().kind() == Cell.Kind.ERROR) {
        messages.error(
            header.cell().place(),
            "this header is " + header.cell().quoted() + ". Enter the period's label or date.");
      } else if (Words.mentionsTotal(header.text())) {
        messages.note(
            header.cell().place(),
            "the column " + header.cell().quoted() + " is skipped as a total.");
        table.claim(List.of(header));
      } else if (!table.names().isIgnored(header.text())) {
        all.add(new Column(header, withYear(header)));
      }
    }
    List<String> shapes =
        new ArrayList<>(all.stream().map(column -> shape(column.period())).toList());
    if (shapes.contains(DATE)) {
      // Among sure dates, Jan-27 is one too.
      shapes.replaceAll(shape -> shape.equals("<m>#") ? DATE : shape);
    }
    String series = series(shapes);
    if (series.isEmpty()) {
      return distinct(
          all.stream().filter(column -> table.nearMiss(column.header()).isEmpty()).toList());
    }
    List<Column> members = new ArrayList<>();
    for (int at = 0; at < all.size(); at++) {
      Column column = all.get(at);
      if (shapes.get(at).equals(series)) {
        members.add(column);
      } else if (table.nearMiss(column.header()).isEmpty()) {
        boolean inside = at > shapes.indexOf(series) && at < shapes.lastIndexOf(series);
        skip(table, column, shapes.get(at), inside, all.get(shapes.indexOf(series)), messages);
      }
    }
    return distinct(members);
  }

  private static String series(List<String> shapes) {
    Map<String, Long> counts =
        shapes.stream()
            .filter(shape -> shape.equals(DATE) || shape.contains("#") || shape.contains("<m>"))
            .collect(
                Collectors.groupingBy(shape -> shape, LinkedHashMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .filter(count -> count.getValue() > 1 || count.getKey().equals(DATE))
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  private static void skip(
      Columns table,
      Column column,
      String shape,
      boolean inside,
      Column example,
      Messages messages) {
    Cell cell = column.header().cell();
    table.claim(List.of(column.header()));
    String what =
        "the column "
            + cell.quoted()
            + " is not in the series of periods such as "
            + example.period().quoted();
    boolean numbers =
        table.grid().rows().stream()
            .map(row -> row.cell(cell.place().column()))
            .anyMatch(
                value ->
                    value.kind() == Cell.Kind.NUMBER || NumberText.parse(value.text()).isNumber());
    boolean periodLike = shape.contains("#") || shape.contains("<m>") || shape.equals(DATE);
    if (numbers && inside && !SUMMARY.matcher(shape).matches()) {
      messages.error(
          cell.place(),
          what + ", but stands among them. Head it like the others. " + OwnNames.HOW_TO_KEEP);
    } else if (numbers && periodLike) {
      messages.warning(
          cell.place(), what + ", so it is skipped. If it is demand, head it like the others.");
    } else {
      messages.note(cell.place(), what + ", so it is skipped.");
    }
  }

  /** Jan under 2027 is Jan 2027. */
  private static Cell withYear(Header header) {
    String joined = header.text() + " " + header.above();
    boolean dated =
        header.above().matches("\\d{4}")
            && header.cell().kind() == Cell.Kind.TEXT
            && DateText.parse(joined).isDate();
    return dated ? Cell.ofText(header.cell().place(), joined) : header.cell();
  }

  /** Labels that repeat under different upper headers, as W1 under each month, take both. */
  private static List<Column> distinct(List<Column> columns) {
    boolean repeats =
        columns.stream().map(column -> column.period().display()).distinct().count()
            < columns.size();
    boolean grouped =
        columns.stream()
            .allMatch(
                column ->
                    shape(column.period()).contains("#")
                        && (column.header().above().matches(".*\\d.*")
                            || DateText.month(column.header().above().toLowerCase(Locale.ROOT))
                                > 0));
    if (!repeats || !grouped) {
      return columns;
    }
    return columns.stream()
        .map(
            column ->
                new Column(
                    column.header(),
                    Cell.ofText(column.period().place(), column.header().readings().get(0))))
        .toList();
  }
}
