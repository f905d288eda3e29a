package lotwise.input.sheets;

import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.cells.Texts;
import lotwise.input.Field;
import lotwise.input.Messages;
import lotwise.input.Periods;
import lotwise.input.sheets.meaning.survey.Survey;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Source;
import lotwise.input.sheets.values.Values;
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
        double[] bare =
            cells(table, source)
                .filter(
                    cell ->
                        cell.kind() == Cell.Kind.NUMBER
                            && Double.isNaN(Units.days(Values.unitOf(cell)))
                            && cell.number() > 0)
                .mapToDouble(Cell::number)
                .sorted()
                .toArray();
        if (!Double.isNaN(source.unit().days()) || bare.length == 0) {
          continue;
        }
        double median = bare[bare.length / 2];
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
