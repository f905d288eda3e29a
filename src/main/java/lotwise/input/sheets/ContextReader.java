package lotwise.input.sheets;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lotwise.cells.Book;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Inputs;
import lotwise.input.Layers;
import lotwise.input.ModelKind;
import lotwise.input.Periods;
import lotwise.input.PlanContext;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.survey.Survey;
import lotwise.input.sheets.terms.HolidayReader;
import lotwise.input.sheets.terms.Known;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Units;
import lotwise.input.text.Words;

/** Reads Firm orders and Holidays, and puts the rates of uneven periods on the calendar. */
record ContextReader(Book book, OwnNames names, Survey survey, Known known, Values values) {
  PlanContext read(List<PlanContext.FirmOrder> firmOrders, List<Inputs.OpenOrder> beyond) {
    Periods periods = known.finder().periods();
    Optional<Place> workingDays =
        InputSheet.HOLIDAYS.isUsedBy(survey.model()) ? workingDays() : Optional.empty();
    boolean counted = workingDays.isPresent() && !periods.boundaries().isEmpty();
    // Without a lead time in working days the sheet changes nothing, and may be about anything.
    List<LocalDate> holidays =
        survey.tables(InputSheet.HOLIDAYS).stream()
            .flatMap(
                table -> HolidayReader.read(table, counted ? values : values.unchecked()).stream())
            .distinct()
            .sorted()
            .toList();
    if (counted) {
      warnIfUnread(InputSheet.HOLIDAYS, "a column headed Date, with one day in each row");
    } else if (workingDays.isPresent() && !holidays.isEmpty()) {
      values
          .messages()
          .warning(
              workingDays.get(),
              "the periods have no dates, so working days count as five to the week, and Holidays"
                  + " has no effect. Head the periods with dates.");
    }
    if (InputSheet.FIRM_ORDERS.isUsedBy(survey.model())) {
      warnIfUnread(
          InputSheet.FIRM_ORDERS,
          "the columns Item, Period (in which you place the order) and Quantity, and none for a"
              + " customer");
    }
    if (survey.model() == ModelKind.LOT_SIZING && Double.isNaN(periods.days())) {
      Stream.of(Field.HOLDING_COST, Field.BACKORDER_COST)
          .forEach(field -> spread(known.items().field(field), periods));
    }
    return new PlanContext(firmOrders, beyond, holidays, Optional.empty());
  }

  private Optional<Place> workingDays() {
    return survey.tables().stream()
        .flatMap(
            table ->
                table.columns().sources(Field.LEAD_TIME).stream()
                    .flatMap(
                        source ->
                            table.grid().rows().stream()
                                .map(row -> table.grid().cell(row, source.column()))
                                .filter(
                                    cell ->
                                        !cell.isBlank()
                                            && Values.unitDays(cell, source) == Units.WORKING_DAY)))
        .map(Cell::place)
        .findFirst();
  }

  private void warnIfUnread(InputSheet role, String needs) {
    for (String sheet : survey.tables(role).isEmpty() ? book.sheetNames() : List.<String>of()) {
      boolean ours = !names.isIgnored(sheet) && Words.same(book.title(sheet), role.label());
      if (ours && !book.read(List.of(sheet)).get(0).rows().isEmpty()) {
        values
            .messages()
            .warning(
                Place.ofSheet(sheet),
                "this sheet is not used. As "
                    + role.label()
                    + " it needs "
                    + needs
                    + ". "
                    + OwnNames.HOW_TO_KEEP);
      }
    }
  }

  /** A cost per day or year was converted for a period of mean length. Each period gets its own. */
  private void spread(Layers costs, Periods periods) {
    for (int owner = Layers.ALL; owner < known.items().size(); owner++) {
      for (int period = 0; period < periods.count(); period++) {
        Layers.Given own = costs.exactly(owner, period);
        Layers.Given given = own != null ? own : costs.exactly(owner, Layers.ALL);
        if (given != null
            && !Double.isNaN(given.unitDays())
            && !Double.isNaN(periods.usualDays())) {
          costs.replace(
              owner,
              period,
              new Layers.Given(
                  given.value() * periods.daysOf(period) / periods.usualDays(), given.place()));
        }
      }
    }
  }
}
