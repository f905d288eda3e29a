package lotwise.input.sheets.demand;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.cells.Place;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrayDatesTest {
  private static final LocalDate START = LocalDate.of(2026, 3, 2);

  @ParameterizedTest
  @CsvSource({
    "0 1 2 122, {}",
    "0 1 2 123, {3}",
    "-121 0 1 2, {0}",
    "0 1 500, {}",
    "0 20 40 240, {}",
    "0 20 40 241, {3}",
    "-500 0 1 2 500, '{0, 4}'",
    "0 1 2 500 501, {}",
    "0 1 2 3 500 501, '{4, 5}'",
    "0 1 2 3 4 500 501 502, '{5, 6, 7}'",
    "0 1 2 3 4 5 500 501 502 503, {}"
  })
  void aFewDaysFarFromTheRestAreSlips(String days, String strays) {
    List<Cell> cells =
        Stream.of(days.split(" ", -1))
            .map(day -> Cell.ofText(Place.NOWHERE, START.plusDays(Long.parseLong(day)).toString()))
            .toList();
    assertThat(StrayDates.among(cells)).hasToString(strays);
  }

  @ParameterizedTest
  @CsvSource({
    "01/03/2026 02/03/2026 13/03/2026 12/12/2026, {3}",
    "03/01/2026 03/02/2026 03/13/2026 12/12/2026, {3}",
    "2026-03-02 0000-00-00 1900, {1}"
  })
  void readsTextsInTheOrderThatFitsThemAll(String texts, String strays) {
    assertThat(
            StrayDates.among(
                Stream.of(texts.split(" ", -1))
                    .map(text -> Cell.ofText(Place.NOWHERE, text))
                    .toList()))
        .hasToString(strays);
  }
}
