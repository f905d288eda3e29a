package lotwise.input.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lotwise.cells.Place;
import lotwise.cells.Texts;
import lotwise.input.Catalogue;
import lotwise.input.Field;
import lotwise.input.InputSheet;
import lotwise.input.Kind;
import lotwise.input.Messages;
import lotwise.input.ModelKind;
import lotwise.input.Reading;
import lotwise.input.sheets.grid.Contents;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.OwnNames;
import lotwise.input.sheets.meaning.survey.Survey;
import lotwise.input.sheets.meaning.tables.InputTable;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.HeadingUnit;
import lotwise.input.sheets.values.Source;
import lotwise.input.text.Term;

/** What can only be said of a workbook as a whole. */
final class Checks {
  private Checks() {}

  /** Where there are only demand rates, their unit of time is the period. Else NaN. */
  static double lengthOfRates(Survey survey, Messages messages) {
    if (survey.tables().stream()
        .anyMatch(table -> table.isDemand() && !table.grid().rows().isEmpty())) {
      return Double.NaN;
    }
    List<Source> timed =
        survey.tables().stream()
            .flatMap(
                table ->
                    table.columns().matches().stream()
                        .filter(match -> match.field().isUsedBy(survey.model()))
                        .map(table.columns()::source)
                        .filter(source -> table.grid().hasData(source.column())))
            .filter(source -> source.kind().isTimed() && source.kind() != Kind.SHARE_PER_YEAR)
            .toList();
    Optional<Source> rate =
        timed.stream()
            .filter(
                source ->
                    source.label().equals(Field.DEMAND_RATE.label())
                        && !Double.isNaN(source.unit().days()))
            .findFirst();
    for (Source bare : timed) {
      if (rate.isPresent() && Double.isNaN(bare.unit().days())) {
        String unit = new HeadingUnit(rate.get().unit().days(), false, "", "").describe();
        messages.warning(
            bare.place(),
            bare.label()
                + " has no unit of time, so it is taken to be in that of the demand, the "
                + unit
                + ". If it is not, name its unit in the heading, as in "
                + bare.label()
                + (bare.kind() == Kind.DURATION ? " (days)." : " per year."));
      }
    }
    return rate.map(source -> source.unit().days()).orElse(Double.NaN);
  }

  static void noteSummedLocations(Survey survey, Findings findings) {
    for (InputTable table : survey.tables()) {
      Source location = table.columns().source(Field.LOCATION);
      int count = location.column() < 0 ? 0 : table.grid().distinct(location.column()).size();
      if (count > 1) {
        findings
            .messages()
            .note(
                location.place(),
                "the "
                    + Texts.amount(count)
                    + " locations are summed, and planned as one stock. To plan each, set Locations"
                    + " to apart.");
      }
    }
  }

  static void whole(Survey survey, Catalogue catalogue, Timeline timeline, Findings findings) {
    if (findings.messages().hasErrors()) {
      return;
    }
    boolean rated =
        Stream.of(Field.DEMAND_RATE, Field.DEMAND_TREND, Field.DEMAND_CURVATURE)
            .anyMatch(field -> field.isUsedBy(survey.model()) && !catalogue.field(field).isEmpty());
    if (catalogue.size() == 0) {
      findings.ask(
          InputSheet.ITEMS.place(),
          "there are no items. " + whatToFillIn(survey.model()),
          survey.unread().stream()
              .map(
                  sheet ->
                      new Reading.Question(
                          sheet.title(),
                          Place.ofSheet(sheet.name()),
                          List.of(
                              InputSheet.SALES_HISTORY.label(),
                              InputSheet.PERIODS.label(),
                              InputSheet.ITEMS.label(),
                              OwnNames.IGNORE)))
              .toList());
    } else if (!timeline.hasDemand() && !rated) {
      askForDemand(survey, findings);
    }
  }

  private static String whatToFillIn(ModelKind model) {
    String demand =
        model == ModelKind.EOQ
            ? "Fill in each item and its Demand rate on a sheet named Items"
            : "Fill in each item and its demand on a sheet named "
                + (model == ModelKind.REPLENISHMENT ? "Sales history" : "Periods");
    String more =
        model == ModelKind.REPLENISHMENT
            ? "its On hand and Lead time on Items"
            : "its Holding cost and Order cost on Costs";
    return demand + ", and " + more + ". The first sheet of the template shows how.";
  }

  /** Points at the unread columns of numbers, those whose words speak of demand first. */
  private static void askForDemand(Survey survey, Findings findings) {
    List<Reading.Question> likely = new ArrayList<>();
    List<Reading.Question> possible = new ArrayList<>();
    List<String> rates =
        List.of(
            "Demand rate per year",
            "Demand rate per month",
            "Demand rate per week",
            "Demand rate per day",
            OwnNames.IGNORE);
    for (InputTable table : survey.tables().stream().filter(InputTable::holdsItemFields).toList()) {
      Columns columns = table.columns();
      for (Header header : columns.others()) {
        if (!columns.isIgnored(header)
            && table.periods().isEmpty()
            && Contents.of(table.grid(), header.column()).isNumbers()) {
          boolean worded =
              columns.says(header, Term.DEMAND, Term.FORECAST, Term.SOLD, Term.SALES)
                  && !columns.says(header, Term.AMOUNT, Term.PRICE, Term.COST);
          (worded ? likely : possible)
              .add(new Reading.Question(columns.yourName(header), header.place(), rates));
        }
      }
    }
    List<Reading.Question> asked = likely.isEmpty() ? possible : likely;
    Place place =
        asked.isEmpty()
            ? survey.tables().stream()
                .filter(InputTable::isDemand)
                .map(InputTable::place)
                .findFirst()
                .orElse(InputSheet.PERIODS.place())
            : asked.get(0).place();
    findings.ask(
        place,
        "no demand was read, so there is nothing to plan. "
            + (asked.isEmpty()
                ? ""
                : "If it is in "
                    + Texts.list(
                        asked.stream().map(question -> Texts.quote(question.yourName())).toList())
                    + ", map that column on a Names sheet to Demand rate per year, month, week or"
                    + " day. Otherwise: ")
            + "Give it by period on a sheet Periods, or give past sales on a sheet Sales history."
            + " For a plan to order nothing, enter 0.",
        asked);
  }
}
