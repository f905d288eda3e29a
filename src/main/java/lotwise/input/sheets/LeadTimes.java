package lotwise.input.sheets;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Periods;
import lotwise.input.sheets.grid.Contents;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.survey.Survey;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.HeadingUnit;
import lotwise.input.sheets.values.Source;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.DateText;
import lotwise.input.text.Units;

/** Looks at the lead times of all tables together. */
final class LeadTimes {
  /** More weeks, or months, than these are rare, but so many days are common. */
  private static final double MANY_WEEKS = 14;

  private static final double MANY_MONTHS = 7;

  private LeadTimes() {}

  /** In periods, or 0 if there is none. */
  static double longest(Survey survey, Values values) {
    Values unchecked = values.unchecked();
    return survey.tables().stream()
        .flatMapToDouble(
            table ->
                table.columns().sources(Field.LEAD_TIME).stream()
                    .flatMapToDouble(
                        source ->
                            cells(table, source)
                                .mapToDouble(cell -> unchecked.number(cell, source, () -> ""))))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private static Stream<Cell> cells(InputTable table, Source source) {
    return table.grid().rows().stream().map(row -> table.grid().cell(row, source.column()));
  }

  /**
   * The survey, with bare lead times of a week's days or more read as days. Beside dated lines that
   * we sum into weeks unasked, the planner cannot have meant our periods.
   */
  static Survey besideLines(Survey survey, Messages messages) {
    boolean lines =
        survey.tables(InputSheet.SALES_HISTORY).stream().anyMatch(LeadTimes::hasSingleDays);
    if (!lines || survey.model() != ModelKind.REPLENISHMENT) {
      return survey;
    }
    List<InputTable> tables = new ArrayList<>();
    for (InputTable table : survey.tables()) {
      Optional<Match> bare =
          table
              .columns()
              .match(Field.LEAD_TIME)
              .filter(match -> median(bare(table, table.columns().source(match))) >= Periods.WEEK);
      bare.ifPresent(
          match ->
              messages.warning(
                  match.header().place(),
                  "Lead time has no unit, and is read as days, since the sales are dated by the"
                      + " day. Head the column Lead time (days) or Lead time (weeks), or map it to"
                      + " that on a Names sheet."));
      tables.add(
          bare.map(
                  match ->
                      table.with(table.columns().with(match.in(new HeadingUnit(1, false, "", "")))))
              .orElse(table));
    }
    return new Survey(tables, survey.model(), survey.unread());
  }

  private static boolean hasSingleDays(InputTable table) {
    int column = table.columns().source(Field.PERIOD).column();
    List<LocalDate> dates =
        Contents.sample(table.grid()).stream()
            .map(row -> DateText.parse(table.grid().cell(row, column).display()))
            .map(text -> text.dayFirst() != null ? text.dayFirst() : text.monthFirst())
            .filter(Objects::nonNull)
            .toList();
    return dates.stream().map(LocalDate::getDayOfWeek).distinct().count() > 1
        && dates.stream().map(LocalDate::getDayOfMonth).distinct().count() > 1
        && dates.stream().map(YearMonth::from).distinct().count()
            < dates.stream().distinct().count();
  }

  /** A column's numbers above 0 that have no unit of time, in order. */
  private static double[] bare(InputTable table, Source source) {
    return cells(table, source)
        .filter(
            cell ->
                Double.isNaN(source.unit().days())
                    && cell.kind() == Cell.Kind.NUMBER
                    && Double.isNaN(Units.days(Values.unitOf(cell)))
                    && cell.number() > 0)
        .mapToDouble(Cell::number)
        .sorted()
        .toArray();
  }

  private static double median(double[] sorted) {
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  /**
   * Warns of each column of bare numbers that look like days.
   *
   * @param chosen whether the planner has chosen the periods, and so knows what a bare number
   *     counts
   */
  static void warnOfDays(Survey survey, Periods periods, boolean chosen, Messages messages) {
    if (periods.days() <= 1 || !Field.LEAD_TIME.isUsedBy(survey.model()) || periods.count() == 0) {
      return;
    }
    for (InputTable table :
        survey.tables().stream().filter(each -> each.role().isUsedBy(survey.model())).toList()) {
      for (Source source : table.columns().sources(Field.LEAD_TIME)) {
        double[] bare = bare(table, source);
        if (bare.length == 0) {
          continue;
        }
        double median = median(bare);
        double longest = bare[bare.length - 1];
        if (!chosen
            || (longest >= periods.count() && longest >= Periods.WEEK)
            || median >= (periods.days() > Periods.WEEK ? MANY_MONTHS : MANY_WEEKS)) {
          messages.warning(
              source.place(),
              "Lead time has no unit, so it counts periods: the longest is "
                  + Texts.amount(longest)
                  + " of them. If these are days, head the column Lead time (days), or map it to"
                  + " that on a Names sheet.");
        }
      }
    }
  }
}
