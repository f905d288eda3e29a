package lotwise.input.sheets.meaning.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.cells.Row;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Message;
import lotwise.input.Reading;
import lotwise.input.sheets.grid.Contents;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Basis;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.values.Findings;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import lotwise.input.text.Words;

/** Splits a table that holds several {@link Measure}s into the demand, open orders and stock. */
final class Measures {
  private static final int MOST_LABELS = 30;

  private final InputTable whole;
  private final Function<Set<String>, InputTable> partOf;
  private final Map<String, Place> labels;
  private final Findings findings;
  private final List<Measure> measures;

  private Measures(
      InputTable whole, Map<String, Place> labels, Function<Set<String>, InputTable> partOf) {
    this.whole = whole;
    this.labels = labels;
    this.partOf = partOf;
    this.findings = whole.findings();
    this.measures =
        labels.keySet().stream().map(label -> Measure.of(label, whole.columns().names())).toList();
  }

  /**
   * Whether the column says what each row holds: the demand in some, and something else in others.
   */
  static boolean areMeasures(Profile table, Header header) {
    Sense heading = table.sense(header);
    Contents contents = table.contents(header);
    if (table.isMapped(header)) {
      return Words.same(table.translated(header), Field.MEASURE.label());
    }
    boolean coded = heading.has(Term.MOVEMENT) && heading.has(Term.TYPE);
    if (!(contents.isText() || coded)
        || contents.distinct() > MOST_LABELS
        || heading.has(
            Term.CUSTOMER, Term.LOCATION, Term.SUPPLIER, Term.STATUS, Term.OTHER, Term.UNIT)) {
      return false;
    }
    List<Measure> found =
        sampled(table, header)
            .filter(
                measure ->
                    measure.isNamed()
                        || Lexicon.sense(measure.label()).unknown()
                            <= (heading.has(Term.TYPE) ? 1 : 0))
            .filter(measure -> measure.use() != Measure.Use.UNKNOWN)
            .toList();
    boolean mixed =
        found.stream()
                .map(measure -> List.of(measure.use(), measure.tense(), measure.rank()))
                .distinct()
                .count()
            > 1;
    boolean headed = heading.has(Term.TYPE, Term.MOVEMENT);
    return found.stream().anyMatch(measure -> measure.use() == Measure.Use.DEMAND)
        && (headed
            || found.stream().anyMatch(Measure::isNamed)
            || (mixed && 2 * found.size() >= contents.distinct()));
  }

  /** Whether it is a ledger: all that could be demand in it has happened. */
  static boolean areAllPast(Profile table, Header header) {
    return sampled(table, header)
        .filter(measure -> measure.use() == Measure.Use.DEMAND)
        .allMatch(measure -> measure.tense() == Tense.PAST);
  }

  static boolean holdOtherThanDemand(Profile table, Header header) {
    return sampled(table, header)
        .anyMatch(
            measure -> measure.use() == Measure.Use.STOCK || measure.use() == Measure.Use.RECEIPTS);
  }

  private static Stream<Measure> sampled(Profile table, Header header) {
    return table.grid().withRows(Contents.sample(table.grid())).distinct(header.column()).stream()
        .map(label -> Measure.of(label, table.context().names()));
  }

  /** By the labels in one column. */
  static List<InputTable> byRows(InputTable table, Header column) {
    Grid grid = table.grid();
    Map<String, Place> labels = new LinkedHashMap<>();
    for (Row row : grid.rows()) {
      Cell label = grid.cell(row, column.column());
      if (!label.display().equalsIgnoreCase(column.text())) {
        labels.putIfAbsent(label.display(), label.place());
      }
    }
    return new Measures(
            table,
            labels,
            wanted ->
                table.with(
                    table
                        .columns()
                        .on(
                            grid.where(
                                row ->
                                    wanted.contains(grid.cell(row, column.column()).display())))))
        .split(row -> grid.cell(row, column.column()).display());
  }

  /** By the measures that head blocks of columns. */
  static List<InputTable> byColumns(InputTable table, List<PeriodHeads.Head> heads) {
    Map<String, Place> labels = new LinkedHashMap<>();
    heads.forEach(head -> labels.putIfAbsent(head.measure(), head.header().place()));
    Function<Set<String>, InputTable> partOf =
        wanted ->
            table.across(
                heads.stream()
                    .filter(head -> wanted.contains(head.measure()) || head.measure().isEmpty())
                    .map(head -> new InputTable.PeriodColumn(head.header(), head.period()))
                    .toList());
    labels.remove("");
    return new Measures(table, labels, partOf).split(row -> "");
  }

  private List<InputTable> split(Function<Row, String> labelOf) {
    List<InputTable> parts = new ArrayList<>();
    Set<String> used = new HashSet<>();
    boolean lines = whole.layout() == InputTable.Layout.LONG;
    Set<String> returns = lines ? labelsFor(Measure.Use.RETURNS) : Set.of();
    boolean pastTable = whole.verdict().tense() == Tense.PAST;
    Map<Boolean, List<Measure>> byTense =
        measures.stream()
            .filter(measure -> measure.use() == Measure.Use.DEMAND)
            .collect(
                Collectors.partitioningBy(
                    measure ->
                        measure.tense() == Tense.PAST
                            || (measure.tense() == Tense.UNSAID && pastTable)));
    byTense.forEach(
        (past, rivals) -> {
          if (rivals.isEmpty()) {
            return;
          }
          // The kinds of sale in a ledger add up, where the rows of a grid say one thing twice.
          List<Measure> chosen = past && lines ? rivals : best(rivals);
          Set<String> wanted =
              chosen.stream()
                  .map(Measure::label)
                  .collect(Collectors.toCollection(LinkedHashSet::new));
          Tense tense =
              past
                  ? Tense.PAST
                  : chosen.get(0).tense() == Tense.UNSAID ? whole.verdict().tense() : Tense.FUTURE;
          InputTable.Verdict verdict = whole.verdict().in(tense).about(String.join(", ", wanted));
          wanted.addAll(past ? returns : Set.of());
          used.addAll(wanted);
          InputTable part = partOf.apply(wanted).with(verdict);
          boolean free =
              !whole.columns().profile().context().complete() && verdict.basis() != Basis.NAMES;
          if (free
              && tense != Tense.UNSAID
              && tense != Tense.EITHER
              && byTense.values().stream().noneMatch(List::isEmpty)) {
            part = part.with(part.columns().forPurpose(past ? Purpose.PAST : Purpose.FUTURE));
          }
          parts.add(
              part.with(
                  (row, typed) -> returns.contains(labelOf.apply(row)) ? -Math.abs(typed) : typed));
        });
    for (Measure measure : measures) {
      boolean first = parts.stream().noneMatch(part -> part.role() == InputSheet.ITEMS);
      InputTable part =
          partOf.apply(Set.of(measure.label())).with(whole.verdict().about(measure.label()));
      if (measure.use() == Measure.Use.RECEIPTS) {
        parts.add(
            part.as(InputSheet.OPEN_ORDERS)
                .with(bare(part).renaming(Field.DEMAND, Field.QUANTITY)));
      } else if (measure.use() == Measure.Use.STOCK
          && first
          && !whole.columns().fills(Field.ON_HAND)
          && !(lines && pastTable && !Lexicon.sense(measure.label()).isKnown())) {
        parts.add(
            Snapshots.ofMeasure(
                part.with(bare(part)), !byTense.getOrDefault(false, List.of()).isEmpty()));
      } else if (!used.contains(measure.label())) {
        leaveOut(measure, part);
      }
    }
    return parts;
  }

  private static Columns bare(InputTable part) {
    return part.columns().without(match -> Field.ofItems().contains(match.field()), "");
  }

  private Set<String> labelsFor(Measure.Use use) {
    return measures.stream()
        .filter(measure -> measure.use() == use)
        .map(Measure::label)
        .collect(Collectors.toSet());
  }

  /** The most specific, or all that the Names sheet calls demand. */
  private List<Measure> best(List<Measure> rivals) {
    int top = rivals.stream().mapToInt(Measure::rank).max().orElse(0);
    List<Measure> tied = rivals.stream().filter(measure -> measure.rank() == top).toList();
    if (tied.size() == 1 || tied.get(0).isNamed()) {
      return tied;
    }
    findings.ask(
        place(tied.get(1)),
        tied.stream()
                .map(measure -> Texts.quote(measure.label()))
                .collect(Collectors.joining(" and "))
            + " could each be the demand. Which is it? Map it to Demand on a Names sheet, or map"
            + " both to have them added.",
        tied.stream()
            .map(
                measure ->
                    new Reading.Question(
                        measure.label(),
                        place(measure),
                        List.of(Field.DEMAND.label(), OwnNames.IGNORE)))
            .toList());
    return tied.subList(0, 1);
  }

  private Place place(Measure measure) {
    return labels.getOrDefault(measure.label(), whole.place());
  }

  private void leaveOut(Measure measure, InputTable part) {
    int[] quantities = part.quantityColumns();
    double sum =
        part.grid().rows().stream().mapToDouble(row -> part.roughQuantity(row, quantities)).sum();
    if (sum == 0 && measure.label().isEmpty()) {
      return;
    }
    String label = measure.label().isEmpty() ? "what has no label" : Texts.quote(measure.label());
    // Receipts in a plan may be orders that are placed, or only ones that the plan proposes.
    Sense sense = Lexicon.sense(measure.label());
    boolean receipts =
        whole.verdict().tense() != Tense.PAST
            && sense.has(Term.RECEIVED, Term.PURCHASE)
            && !sense.has(Term.FORECAST, Term.OTHER)
            && !whole.columns().names().isIgnored(measure.label());
    findings.leftOut(place(measure), part.grid().rows().size(), sum, label + " is not the demand");
    findings
        .messages()
        .add(
            new Message(
                (measure.use() == Measure.Use.NONE && !receipts) || sum == 0
                    ? Message.Level.NOTE
                    : Message.Level.WARNING,
                place(measure),
                label
                    + ", which adds up to "
                    + Texts.amount(sum)
                    + ", is not read. If it is Demand or Open orders, map it to that on a Names"
                    + " sheet."));
  }
}
