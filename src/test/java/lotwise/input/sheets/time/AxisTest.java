package lotwise.input.sheets.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lotwise.cells.Cell;
import lotwise.cells.Label;
import lotwise.cells.Refusal;
import lotwise.input.sheets.values.Currencies;
import lotwise.input.sheets.values.Findings;
import lotwise.input.sheets.values.Values;
import lotwise.input.text.Convention;
import lotwise.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisTest {
  private final Findings findings = new Findings();

  static List<Cell> cells(String row) {
    return Sheets.of("[S]", row).read(List.of("S")).get(0).rows().get(0).filled();
  }

  private Values lasting(double days) {
    return new Values(Convention.open(), Convention.open(), days, findings, new Currencies());
  }

  /** The labels, the length of a period, and the levels of the messages. */
  private String describe(Axis axis) {
    return Stream.of(
            axis.periods().labels().stream().map(Label::text),
            Stream.of(
                Double.isNaN(axis.periods().days())
                    ? "/ ?"
                    : "/ " + Math.round(axis.periods().days())),
            findings.messages().all().stream().map(message -> message.level().label()))
        .flatMap(part -> part)
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          W3|W2|W1 => false => W1 W2 W3 / 7 warning
          W2|W1|W0 => false => W0 W1 W2 / 7 warning
          M-1|M-2 => false => M-1 M-2 / ?
          Jan => false => Jan / ?
          Jan|Feb => false => Jan Feb / 30
          Spring => true => Spring / ?
          Feb|Jan|Mar => true => Jan Feb Mar / 30 warning
          1/2|1/1|1/0|0/9 => true => 0/9 1/0 1/1 1/2 / ? warning
          0/0|0/2|0/1 => true => 0/0 0/1 0/2 / ? warning
          P4|P1 => true => P1 P2 P3 P4 / ? note
          P11|P08 => true => P08 P09 P10 P11 / ? note
          P6|P1|P16 => true => P1 P6 P11 P16 / ? note
          P5|P1 => true => P1 P2 P3 P4 P5 / ? note
          P5002|P5001 => true => P5001 P5002 / ?
          P13|P1|P2|P3|P4|P16 => true => P1 P2 P3 P4 P5 P6 P7 P8 P9 P10 P11 P12 P13 P14 P15 P16 / ? note
          P13|P25 => true => P13 P25 / ?
          P13|P26 => true => P13 P26 / ? error
          """)
  void ordersLabels(String row, boolean listed, String axis) {
    assertThat(describe(Axis.of(cells(row), listed, lasting(Double.NaN)))).isEqualTo(axis);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          @2027-01-04 => 7 => 2027-01-11
          @2027-01-06 => 7 => 2027-01-13
          Feb 2027 => 28 => 2027-03-01
          Jan 2027 => NaN => 2027-02-01
          """)
  void oneDateLastsThePeriodLength(String row, double days, LocalDate end) {
    assertThat(Axis.of(cells(row), false, lasting(days)).periods().boundaries()).endsWith(end);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          @2027-01-04|@2027-01-18|@2027-01-25 => 2027-01-04 2027-01-11 2027-01-18 2027-01-25 / 7 warning
          @2027-01-04|@2027-01-11|@2027-02-01 => 2027-01-04 2027-01-11 2027-02-01 / ? warning
          @2027-01-04|@2027-01-11|@2027-01-18|@2027-02-08 => 2027-01-04 2027-01-11 2027-01-18 2027-01-25 2027-02-01 2027-02-08 / 7 warning
          @2027-01-04|@2027-01-05|@2027-01-06 => 2027-01-04 2027-01-05 2027-01-06 / 1
          @2027-01-04|@2027-02-01|@2027-03-01 => 2027-01-04 2027-02-01 2027-03-01 / 28
          @2027-01-04|@2027-02-01|@2027-03-02 => Jan 2027 Feb 2027 Mar 2027 / 30
          Jan 2027|Apr 2027 => Jan 2027 Apr 2027 / 91
          Jan 2027|Mar 2027 => Jan 2027 Feb 2027 Mar 2027 / 30 warning
          @2027-01-01|@2027-03-01 => Jan 2027 Mar 2027 / 61
          Jan 27|Feb 27 => Jan 27 Feb 27 / 30
          Jan 26|Jan 27 => Jan 26 Jan 27 / ?
          Jan 2026|Jan 2027 => Jan 2026 Jan 2027 / 365
          @2027-01-04|Spring => 2027-01-04 Spring / ?
          """)
  void findsTheStepOfDates(String row, String axis) {
    assertThat(describe(Axis.of(cells(row), false, lasting(Double.NaN)))).isEqualTo(axis);
  }

  @Test
  void linesOfNearlyThePeriodLengthKeepTheirOwnStep() {
    assertThat(describe(Axis.of(cells("@2027-01-06|@2027-01-13"), true, lasting(7))))
        .isEqualTo("2027-01-06 2027-01-13 / 7");
  }

  @Test
  void centuriesOfDaysAreRefusedBeforeTheyAreListed() {
    assertThatThrownBy(
            () -> Axis.of(cells("@1950-01-01|@2150-01-01|@2150-01-02"), true, lasting(Double.NaN)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("5,000 periods");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          @2027-01-06|@2027-01-07 => true => 2027-01-04 / 7
          Jan 2027|Feb 2027 => true => Jan 2027 Feb 2027 / 30
          @2027-01-06|@2027-01-07 => false => 2027-01-06 2027-01-07 / 1
          @2027-01-06 => false => 2027-01-06 / 7
          P1|P2 => false => P1 P2 / 7
          """)
  void aForecastOfSingleDaysTakesTheHistorysWeeks(String row, boolean listed, String axis) {
    assertThat(describe(Axis.ofForecast(cells(row), listed, lasting(7)))).isEqualTo(axis);
  }
}
