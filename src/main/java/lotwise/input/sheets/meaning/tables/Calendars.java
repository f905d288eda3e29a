package lotwise.input.sheets.meaning.tables;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import lotwise.input.Field;
import lotwise.input.Periods;
import lotwise.input.sheets.grid.Grid;
import lotwise.input.sheets.grid.Header;
import lotwise.input.sheets.meaning.columns.Columns;
import lotwise.input.sheets.meaning.columns.Match;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.sheets.meaning.columns.Purpose;
import lotwise.input.sheets.time.CalendarCells;
import lotwise.input.sheets.time.Shapes;
import lotwise.input.sheets.values.HeadingUnit;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.DateText;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;
import org.jspecify.annotations.Nullable;

/** Makes a column of periods say dates, from a Year beside it or a short form such as 202711. */
final class Calendars {
  private Calendars() {}

  static Columns dated(Columns columns) {
    Match period = columns.match(Field.PERIOD).orElse(null);
    Match year = columns.match(Field.YEAR).orElse(null);
    if (period == null) {
      // A year alone is the period.
      return year == null
          ? columns
          : columns.with(
              new Match(
                  year.header(),
                  Field.PERIOD,
                  year.score(),
                  year.basis(),
                  new HeadingUnit(Periods.YEAR, false, "", ""),
                  ""));
    }
    Profile profile = columns.profile();
    Grid grid = columns.grid();
    if (endsWeeks(columns, period.header())) {
      return startingWeeks(columns, period.header());
    }
    if (profile.contents(period.header()).isDates() && period.unit().days() != Periods.WEEK) {
      return columns.without(match -> match.field() == Field.YEAR, "the dates have their year");
    }
    int column = period.header().column();
    Term unit = unit(profile, period, year != null);
    // A pivot names each year once.
    Grid years = year == null ? grid : grid.carryingDown(year.header().column(), row -> true);
    int yearColumn = year == null ? -1 : year.header().column();
    Header day = unit == Term.MONTH && year != null ? dayOfMonth(columns) : null;
    Map<String, Cell> known = new HashMap<>();
    Columns read =
        day == null ? columns : columns.explaining(List.of(day), "it gives the Period its day");
    return read.on(
        grid.deriving(
            column,
            row -> {
              Cell cell = grid.cell(row, column);
              Cell inYear = years.cell(row, yearColumn);
              Cell date =
                  known.computeIfAbsent(
                      cell.display() + " " + inYear.display(),
                      key -> CalendarCells.dated(cell, unit, CalendarCells.year(inYear)));
              LocalDate month = day == null ? null : DateText.parse(date.text()).dayFirst();
              double number = day == null ? 0 : Values.rough(grid.cell(row, day.column()));
              return month != null && number >= 1 && number <= month.lengthOfMonth()
                  ? CalendarCells.day(cell, month.withDayOfMonth((int) number))
                  : new Cell(cell.place(), date.kind(), date.number(), date.text(), date.format());
            }));
  }

  /** A complete workbook's dates have always been first days, and it keeps its plan. */
  private static boolean endsWeeks(Columns columns, Header header) {
    return !columns.profile().context().complete()
        && (columns.purpose() == Purpose.PAST || columns.purpose() == Purpose.FUTURE)
        && columns.says(header, Term.WEEK)
        && columns.says(header, Term.TO, Term.CLOSING)
        && columns.profile().contents(header).isDates()
        && columns.grid().distinct(header.column()).stream()
            .map(DateText::parse)
            .allMatch(text -> Objects.equals(text.dayFirst(), text.monthFirst()));
  }

  private static Columns startingWeeks(Columns columns, Header ending) {
    Grid grid = columns.grid();
    Map<String, DateText> known = new HashMap<>();
    return columns.on(
        grid.deriving(
            ending.column(),
            row -> {
              Cell cell = grid.cell(row, ending.column());
              LocalDate last = known.computeIfAbsent(cell.display(), DateText::parse).dayFirst();
              return last == null ? cell : CalendarCells.day(cell, last.plusDays(1).minusWeeks(1));
            }));
  }

  private static @Nullable Header dayOfMonth(Columns columns) {
    Profile profile = columns.profile();
    return profile
        .headers()
        .filter(header -> profile.sense(header).equals(new Sense(Set.of(Term.DAY), 0)))
        .filter(header -> profile.contents(header).isNumbers() && !profile.context().complete())
        .findFirst()
        .orElse(null);
  }

  /** What the heading says that the column counts, or else what its cells suggest. */
  private static Term unit(Profile profile, Match period, boolean besideYear) {
    double days = period.unit().days();
    if (days == Periods.WEEK || days == Periods.MONTH || days == Periods.YEAR / 4) {
      return days == Periods.WEEK ? Term.WEEK : days == Periods.MONTH ? Term.MONTH : Term.QUARTER;
    }
    List<Cell> cells =
        profile.grid().distinct(period.header().column()).stream()
            .map(text -> Cell.ofText(Place.NOWHERE, text))
            .toList();
    List<Cell> compact =
        cells.stream().filter(cell -> CalendarCells.compactNumber(cell) > 0).toList();
    // Within one year, 202701 to 202708 are in order as they are, and could be weeks or months.
    boolean years =
        compact.stream().map(cell -> cell.text().substring(0, 4)).distinct().count() > 1;
    if (!years && !besideYear) {
      return Term.PERIOD;
    }
    List<String> shapes = cells.stream().map(Shapes::of).toList();
    boolean weeks =
        shapes.contains("w#")
            || cells.stream()
                .anyMatch(
                    cell ->
                        CalendarCells.compactNumber(cell) > 12
                            || cell.text().matches("1[4-9]|[2-5]\\d"));
    return weeks ? Term.WEEK : shapes.contains("q#") ? Term.QUARTER : Term.MONTH;
  }
}
