package lotwise.input.sheets.time;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import lotwise.cells.Cell;
import lotwise.cells.Label;
import lotwise.cells.Texts;
import lotwise.input.Layers;
import lotwise.input.Periods;
import lotwise.input.sheets.values.Source;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.DateText;
import lotwise.input.text.Lexicon;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;

/** Reads a Period cell: a label, a number from 1, a date, or a week or month of the calendar. */
public final class PeriodFinder {
  private final Periods periods;
  private final int skipped;
  private final Map<String, Integer> byLabel = new HashMap<>();
  private final Set<String> pastLabels = new HashSet<>();

  public PeriodFinder(Periods periods) {
    this(periods, List.of());
  }

  /** For periods that follow a history, whose labels then lie before them. */
  public PeriodFinder(Periods periods, List<Label> past) {
    this(periods, past, 0);
  }

  /**
   * For periods of which the first so many are over, though they still count in a period's number.
   */
  public static PeriodFinder skipping(Periods all, int skipped) {
    return new PeriodFinder(all.from(skipped), all.labels().subList(0, skipped), skipped);
  }

  private PeriodFinder(Periods periods, List<Label> past, int skipped) {
    this.periods = periods;
    this.skipped = skipped;
    for (int period = 0; period < periods.count(); period++) {
      byLabel.putIfAbsent(key(periods.name(period)), period);
    }
    past.stream()
        .filter(label -> label.date() == null)
        .forEach(label -> pastLabels.add(key(label.text())));
  }

  public static String key(String label) {
    return label.toLowerCase(Locale.ROOT).replace(" ", "");
  }

  public Periods periods() {
    return periods;
  }

  /** Where a cell of this column points, with an error if it cannot be told. */
  public When find(Cell cell, Source column, Values values) {
    if (Values.isBlank(cell) || cell.text().equals("*")) {
      return When.EVERY;
    }
    String text = cell.display();
    Integer labelled = byLabel.get(key(text));
    if (labelled != null) {
      return at(labelled);
    }
    if (pastLabels.contains(key(text)) || (cell.kind() == Cell.Kind.TEXT && isPastDue(text))) {
      return When.BEFORE;
    }
    String digits = cell.kind() == Cell.Kind.NUMBER ? Texts.plain(cell.number()) : text;
    if (digits.matches("-?\\d{1,4}") && periods.count() > 0) {
      int number = Integer.parseInt(digits);
      return CalendarNumbers.find(number, column.unit().days(), periods)
          .orElseGet(() -> byPosition(number, cell, values));
    }
    Cell dated = CalendarCells.compact(cell, periods.days() == Periods.WEEK);
    if (!periods.boundaries().isEmpty()
        && (dated.kind() == Cell.Kind.DATE || DateText.parse(dated.display()).isDate())) {
      LocalDate date = values.date(dated);
      return date == null ? When.UNREADABLE : at(periods.holding(date));
    }
    values.messages().error(cell.place(), "Period is " + cell.quoted() + remedy());
    return When.UNREADABLE;
  }

  /** Whether the text says no more than "overdue". */
  public static boolean isPastDue(String text) {
    return text.chars().noneMatch(Character::isDigit)
        && Lexicon.sense(text).equals(new Sense(Set.of(Term.PAST_DUE), 0));
  }

  private When byPosition(int number, Cell cell, Values values) {
    When when = at(number - 1 - skipped);
    // Among the labels 14, 15 and 16, a 2 could be the second period or a week long gone.
    if (periods.name(0).matches("\\d+")
        && !periods.name(0).matches("0*1")
        && when.is(When.Position.INSIDE)) {
      values
          .messages()
          .warning(
              cell.place(),
              "no period is labelled "
                  + number
                  + ", so this is read as period number "
                  + number
                  + ", "
                  + periods.name(when.period())
                  + ".");
    }
    return when;
  }

  private String remedy() {
    if (periods.count() == 0) {
      return ", but the workbook has no periods. Leave the cell empty.";
    }
    return ", which is none of the periods "
        + periods.span(0, periods.count() - 1)
        + ". Enter a heading from Periods or a period's number"
        + (periods.boundaries().isEmpty()
            ? "; a date works only where Periods has dates."
            : ", or a date.");
  }

  /**
   * For a row of terms: its period, or {@link Layers#ALL} for an empty cell. Empty for a row that
   * has no effect, which has then had its message.
   */
  public OptionalInt findInside(Cell cell, Source column, Values values) {
    When when = find(cell, column, values);
    if ((when.is(When.Position.BEFORE) && skipped == 0) || when.is(When.Position.AFTER)) {
      values
          .messages()
          .warning(
              cell.place(),
              "Period is "
                  + cell.quoted()
                  + ", which lies outside "
                  + (periods.count() == 0 ? "the plan" : periods.span(0, periods.count() - 1))
                  + ", so this row has no effect.");
    }
    return switch (when.position()) {
      case EVERY -> OptionalInt.of(Layers.ALL);
      case INSIDE -> OptionalInt.of(when.period());
      case BEFORE, AFTER, UNREADABLE -> OptionalInt.empty();
    };
  }

  private When at(int period) {
    return When.among(period, periods.count());
  }
}
