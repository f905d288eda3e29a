package lotwise.input.sheets.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurnedTest {
  private static final Set<String> FIELDS = Set.of("Stock", "Cost");

  private static String cells(Grid grid) {
    return grid == null
        ? "none"
        : grid.rows().stream()
            .map(
                row ->
                    grid.headers().stream()
                        .map(
                            header ->
                                header.text() + "=" + grid.cell(row, header.column()).display())
                        .collect(Collectors.joining(" ")))
            .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          |A|B;Stock|1|2;Cost|3|4 => Stock=1 Cost=3 Item=A, Stock=2 Cost=4 Item=B
          Title;|A|B;Stock|1|2;Cost|3|4 => Stock=1 Cost=3 Item=A, Stock=2 Cost=4 Item=B
          Stock|1;Cost|3 => Stock=1 Cost=3 Item=Only
          Name|Value;Stock|1;Cost|3 => Stock=1 Cost=3 Item=Only
          Stock|1;Cost|3;Foo|5;Bar|6 => Stock=1 Cost=3 Item=Only
          Stock|1;Cost|3;Foo|5;Bar|6;Baz|7 => none
          Stock|1|2;Cost|3|4 => none
          Stock|1;Stock|3 => none
          Stock|1;Cost|ask => none
          """)
  void readsFieldsThatRunDown(String rows, String table) {
    assertThat(cells(Turned.itemsAcross(Tables.sheet(rows), FIELDS::contains, "Only")))
        .isEqualTo(table);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Stock|1|units|Cost|3 => Stock=1 Cost=3 Item=*
          Stock|1|2;Cost|3 => Cost=3 Item=*
          Foo|1;Cost|ask => none
          """)
  void readsLabelsWithOneNumberEach(String rows, String table) {
    assertThat(cells(Turned.pairs(Tables.sheet(rows), Tables.sheet(rows).rows(), FIELDS::contains)))
        .isEqualTo(table);
  }
}
