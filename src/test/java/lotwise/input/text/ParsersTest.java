package lotwise.input.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParsersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1,250.50    | 1250.5  | NaN
          1.250,50 €  | NaN     | 1250.5
          1,250       | 1250    | 1.25
          0,250       | NaN     | 0.25
          1 250       | 1250    | 1250
          1'250.5     | 1250.5  | NaN
          12,34,567   | 1234567 | NaN
          $12.50      | 12.5    | NaN
          $.50        | 0.5     | NaN
          Rp. 80.000  | 80      | 80000
          EUR 12      | 12      | 12
          ($1,200.00) | -1200   | NaN
          -€5         | -5      | -5
          12-         | -12     | -12
          12,-        | NaN     | 12
          24%         | 0.24    | 0.24
          1E5         | 100000  | 100000
          12 pcs      | 12      | 12
          12m         | NaN     | NaN
          12 kg       | 12      | 12
          12 zaps     | NaN     | NaN
          1,2,3       | NaN     | NaN
          10-12       | NaN     | NaN
          (5          | NaN     | NaN
          ask         | NaN     | NaN
          """)
  void readsNumbers(String text, double withPoint, double withComma) {
    NumberText number = NumberText.parse(text);
    assertThat(List.of(number.withPoint(), number.withComma()))
        .containsExactly(withPoint, withComma);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2027-03-17          | 2027-03-17 | 2027-03-17
          2027-03-17T00:00:00 | 2027-03-17 | 2027-03-17
          20270317            | 2027-03-17 | 2027-03-17
          17-Mar-27           | 2027-03-17 | 2027-03-17
          March 17th, 2027    | 2027-03-17 | 2027-03-17
          Wed, 17 Mar 2027    | 2027-03-17 | 2027-03-17
          März 2027           | 2027-03-01 | 2027-03-01
          03/2027             | 2027-03-01 | 2027-03-01
          Q2 2027             | 2027-04-01 | 2027-04-01
          2027 Q3             | 2027-07-01 | 2027-07-01
          17-Mar-69           | 2069-03-17 | 2069-03-17
          17-Mar-70           | 1970-03-17 | 1970-03-17
          1900-03-17          |            |
          2200-03-17          |            |
          2027-W02            | 2027-01-11 | 2027-01-11
          01.02.2027          | 2027-02-01 | 2027-02-01
          01/02/2027          | 2027-02-01 | 2027-01-02
          3/17/2027 12:00 AM  |            | 2027-03-17
          31/02/2027          |            |
          Period 12           |            |
          Jan n               |            |
          """)
  void readsDates(String text, LocalDate dayFirst, LocalDate monthFirst) {
    assertThat(Arrays.asList(DateText.parse(text).dayFirst(), DateText.parse(text).monthFirst()))
        .containsExactly(dayFirst, monthFirst);
  }

  @ParameterizedTest
  @CsvSource({
    "HOLDING_COSTS, true, false",
    "holdingCost, true, false",
    "cost holding, true, false",
    "Holdng cost, false, true",
    "Holdign cost, false, true",
    "Handling cost, false, false"
  })
  void comparesNames(String typed, boolean same, boolean near) {
    assertThat(Words.same(typed, "Holding cost")).isEqualTo(same);
    assertThat(!same && Words.nearMiss(typed, "Holding cost")).isEqualTo(near);
  }
}
