package lotwise.input.sheets.time;

import static org.assertj.core.api.Assertions.assertThat;

import lotwise.input.text.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarCellsTest {
  @ParameterizedTest
  @CsvSource({
    "32873, DATE, 0, 32873",
    "32874, DATE, 0, 1990-01-01",
    "58441, DATE, 0, 2060-01-01",
    "58442, DATE, 0, 58442",
    "Feb, DATE, 2027, Feb 2027",
    "Feb, MONTH, 0, Feb",
    "2, MONTH, 2027, Feb 2027",
    "13, MONTH, 2027, 13",
    "2, MONTH, 0, 2",
    "202702, MONTH, 0, Feb 2027",
    "202702, DATE, 0, 202702",
    "2027/2, WEEK, 0, 2027-01-11",
    "2/2027, WEEK, 0, 2027-01-11",
    "202702, WEEK, 0, 2027-01-11",
    "KW 2, WEEK, 2027, 2027-01-11",
    "0, WEEK, 2027, 2026-12-28",
    "53, WEEK, 2027, 2028-01-03",
    "54, WEEK, 2027, 54",
    "0, QUARTER, 2027, 0",
    "Q1, QUARTER, 2027, Q1 2027",
    "4, QUARTER, 2027, Q4 2027",
    "5, QUARTER, 2027, 5"
  })
  void makesADateWhereItCan(String typed, Term unit, int year, String shown) {
    assertThat(CalendarCells.dated(AxisTest.cells(typed).get(0), unit, year).display())
        .isEqualTo(shown);
  }
}
