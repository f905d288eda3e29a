package lotwise.input.sheets.meaning.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lotwise.cells.Cell;
import lotwise.input.Messages;
import lotwise.input.sheets.grid.Contents;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.time.PeriodFinder;
import lotwise.input.sheets.time.Shapes;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.DateText;
import lotwise.input.text.Term;
import lotwise.input.text.Words;

/** Tells the period columns from the planner's other columns beside them. */
final class PeriodSeries {
  private static final Pattern SUMMARY = Pattern.compile("(q|h|fy|quarter) ?#.*|#|ytd.*");

  private final Messages messages;
  private final List<PeriodHeads.Head> members = new ArrayList<>();
  private Columns columns;

  /** Picks the series from the heads whose columns give no field. */
  PeriodSeries(Columns fields, List<PeriodHeads.Head> heads, Messages messages) {
    this.columns = fields;
    this.messages = messages;
    Set<Header> free = new HashSet<>(fields.others());
    List<PeriodHeads.Head> all = new ArrayList<>();
    List<PeriodHeads.Head> pastDue = new ArrayList<>();
    for (PeriodHeads.Head head : heads) {
      Header header = head.header();
      Profile profile = fields.profile();
      if (!free.contains(header)
          || header.cell().kind() == Cell.Kind.ERROR
          || profile.context().isResource(profile.translated(header))) {
        continue;
      }
      if (head.measure().isEmpty() && Words.mentionsTotal(header.text())) {
        messages.note(
            header.place(), "the column " + header.cell().quoted() + " is skipped as a total.");
        columns = columns.explaining(List.of(header), "it is a total");
      } else if (PeriodFinder.isPastDue(header.text())) {
        pastDue.add(head);
      } else {
        all.add(head);
      }
    }
    fields.others().forEach(this::warnIfBroken);
    pick(all);
    members.addAll(members.isEmpty() ? List.of() : pastDue);
  }

  /** The table's fields, with a reason for each column that is skipped. */
  Columns columns() {
    return columns;
  }

  List<PeriodHeads.Head> members() {
    return members;
  }

  /** A formula's error starts with #, but is no mark of the planner's own column. */
  private void warnIfBroken(Header header) {
    if (header.cell().kind() == Cell.Kind.ERROR && columns.grid().hasData(header.column())) {
      messages.warning(
          header.place(),
          "this heading is "
              + header.cell().quoted()
              + ", so its column is not read. If it is demand, enter the period's label or date.");
      columns = columns.explaining(List.of(header), "its heading is an error");
    }
  }

  private void pick(List<PeriodHeads.Head> all) {
    List<String> shapes = new ArrayList<>(all.stream().map(PeriodHeads.Head::shape).toList());
    if (shapes.contains(Shapes.DATE)) {
      // Among sure dates, Jan-27 is one too.
      shapes.replaceAll(shape -> shape.equals(Shapes.MONTH + "#") ? Shapes.DATE : shape);
    }
    String series = series(shapes);
    int first = shapes.indexOf(series);
    int last = shapes.lastIndexOf(series);
    for (int at = 0; at < all.size(); at++) {
      PeriodHeads.Head head = all.get(at);
      boolean slip = !shapes.get(at).equals(series) && columns.nearMiss(head.header()).isPresent();
      if (shapes.get(at).equals(series) && !series.isEmpty()) {
        members.add(head);
      } else if (!slip && !series.isEmpty()) {
        skip(head, at > first && at < last, all.get(first));
      } else if (!slip
          && columns.explanation(head.header()).isEmpty()
          && mayBeLabel(head.header())) {
        members.add(head);
        warnIfField(head.header());
      }
    }
    nameRepeats();
  }

  /** Without a series, any heading is a period, such as Spring, unless words stand below it. */
  private boolean mayBeLabel(Header header) {
    Contents contents = columns.profile().contents(header);
    return contents.isEmpty() || contents.numbers() > 0 || Shapes.isTime(Shapes.of(header.cell()));
  }

  /** Such a column has always been planned as demand, so it still is, but not in silence. */
  private void warnIfField(Header header) {
    if (columns.says(
            header, Term.COST, Term.PRICE, Term.AMOUNT, Term.STOCK, Term.ON_HAND, Term.LEAD_TIME)
        && !columns.profile().contents(header).isEmpty()) {
      messages.warning(
          header.place(),
          "the column "
              + header.cell().quoted()
              + " is read as a period, and its figures as demand. If it is a cost or a stock, give"
              + " it our name for that. "
              + OwnNames.HOW_TO_KEEP);
    }
  }

  private static String series(List<String> shapes) {
    Map<String, Long> counts =
        shapes.stream()
            .filter(Shapes::counts)
            .collect(
                Collectors.groupingBy(shape -> shape, LinkedHashMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .filter(count -> count.getValue() > 1 || count.getKey().equals(Shapes.DATE))
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  private void skip(PeriodHeads.Head head, boolean inside, PeriodHeads.Head example) {
    Cell cell = head.header().cell();
    String shape = head.shape();
    String what =
        "the column "
            + cell.quoted()
            + " is not in the series of periods such as "
            + example.period().quoted();
    boolean numbers =
        columns.grid().rows().stream()
            .anyMatch(
                row ->
                    !Double.isNaN(
                        Values.rough(columns.grid().ownCell(row, head.header().column()))));
    if (numbers && inside && !SUMMARY.matcher(shape).matches()) {
      messages.error(
          cell.place(),
          what + ", but stands among them. Head it like the others. " + OwnNames.HOW_TO_KEEP);
    } else if (numbers && Shapes.counts(shape)) {
      messages.warning(
          cell.place(), what + ", so it is skipped. If it is demand, head it like the others.");
    } else {
      // It may still look like stock or a cost, which the report on the columns will say.
      return;
    }
    columns = columns.explaining(List.of(head.header()), "it is not in the series of periods");
  }

  /** Labels that repeat under different upper headers, as W1 under each month, take both. */
  private void nameRepeats() {
    boolean repeats =
        members.stream().map(head -> head.measure() + head.period().display()).distinct().count()
            < members.size();
    boolean grouped =
        members.stream()
            .allMatch(
                head ->
                    head.shape().contains("#")
                        && (head.header().above().matches(".*\\d.*")
                            || DateText.month(head.header().above().toLowerCase(Locale.ROOT)) > 0));
    if (repeats && grouped) {
      members.replaceAll(
          head ->
              new PeriodHeads.Head(
                  head.header(),
                  Cell.ofText(head.period().place(), head.header().readings().get(0)),
                  head.measure(),
                  head.named()));
    }
  }
}
