package lotwise.input.sheets.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import lotwise.cells.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentsTest {
  private static Contents of(String cells) {
    return Contents.of(Tables.grid("Row|Value;r|" + cells.replace(" ", ";r|")), 1);
  }

  @Test
  void countsWhatIsFilled() {
    assertThat(of("2 2 2.5 '1,5 x @2027-01-04 04.01.2027 - NULL #N/A"))
        .isEqualTo(new Contents(10, 7, 4, 2, 2, 6, false, false));
  }

  @ParameterizedTest
  @CsvSource({
    "0 1 2, true, false",
    "1 2, true, false",
    "1, false, false",
    "2 3 4, false, false",
    "1 2 4, false, false",
    "1 2 3 4 5, true, true",
    "7 7 8 9 9, false, true",
    "7 8 9 10, false, false",
    "7 7 7 7 7, false, false",
    "7 8 10 11 12, false, false",
    "7 8 7 8 9, false, false"
  })
  void tellsRunningNumbers(String cells, boolean counter, boolean serial) {
    assertThat(List.of(of(cells).counter(), of(cells).serial())).containsExactly(counter, serial);
  }

  @ParameterizedTest
  @CsvSource({
    "5 7 9 3 x, numbers codes",
    "5 7 9 x y, text codes",
    "5 7 9.5, numbers",
    "5.5 x y, text codes",
    "@2027-01-04 @2027-01-05 x, dates",
    "@2027-01-04 @2027-01-05 @2027-01-06 x y, text codes",
    "-, ''"
  })
  void goesByMostOfTheCells(String cells, String kinds) {
    Contents contents = of(cells);
    String found =
        (contents.isNumbers() ? " numbers" : "")
            + (contents.isDates() ? " dates" : "")
            + (contents.isText() ? " text" : "")
            + (contents.isCodes() ? " codes" : "");
    assertThat(found.strip()).isEqualTo(kinds);
  }

  @Test
  void samplesALongTableInRunsFromTopToBottom() {
    List<Integer> runs =
        IntStream.range(0, 1000).filter(at -> at % 100 < 20).map(at -> at + 1).boxed().toList();
    assertThat(Contents.sample(Tables.grid("Item|Qty;" + "A|1;".repeat(1000))))
        .map(Row::index)
        .isEqualTo(runs);
  }
}
