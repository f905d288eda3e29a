package lotwise.input.sheets.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.cells.SheetBuilder;
import lotwise.input.Kind;
import lotwise.input.Messages;
import lotwise.input.sheets.values.HeadingUnit;
import lotwise.input.sheets.values.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordsTest {
  private final Messages messages = new Messages();

  private String kept(Grid grid) {
    Source key =
        new Source("Item", Kind.TEXT, 0, grid.headers().get(0).place(), HeadingUnit.NONE, false);
    return Tables.numbers(
        Records.of(grid, key, IntStream.range(1, grid.headers().size()).toArray(), messages));
  }

  private String levels() {
    return messages.all().stream()
        .map(message -> message.level().label())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          A|1|2;B|3|4;North total|4|6 => [2, 3] => note
          A|1|2;B|3|4;North total|4|0 => [2, 3] => note
          A|1|2;B|3|4;North total|4|7 => [2, 3, 4] => warning
          A|1|2;B|3|4;North total|3|4 => [2, 3, 4] => warning
          A|1|2;Pen|3|4;Pen total|3|4 => [2, 3] => note
          A|0.1|2;B|0.2|4;North total|0.3|6 => [2, 3] => note
          A|100000|2;B|1|4;North total|100000|6 => [2, 3, 4] => warning
          A|1|2;B|3|4;Total care|0|0 => [2, 3, 4] => warning
          A|1|2;Total care => [2, 3] => ''
          A|1|2;Item|W1;B|3|4 => [2, 4] => ''
          A|1|2;Item|5|6;ITEM|W1|W2;Item|W1|W2 => [2, 3] => ''
          A|1|2;|Total|9 => [2] => note
          A|1|2;|Fasteners => [2] => note
          A|1|2;|0|0 => [2] => ''
          A|1|2;|5 => [2] => error
          A|1|2;#N/A|5 => [2] => error
          """)
  void keepsTheRealRows(String rows, String kept, String levels) {
    assertThat(kept(Tables.grid("Item|W1|W2;" + rows))).isEqualTo(kept);
    assertThat(levels()).isEqualTo(levels);
  }

  @ParameterizedTest
  @CsvSource({"1|2|3|0, '[2, 3]'", "1|2|3|4, [2]"})
  void oneEqualRowAboveIsChanceOnlyInFewColumns(String figures, String kept) {
    assertThat(kept(Tables.grid("Item|W1|W2|W3|W4;A|" + figures + ";North total|" + figures)))
        .isEqualTo(kept);
  }

  @Test
  void hiddenCellsCountWithANote() {
    SheetBuilder sheet = new SheetBuilder("S", new AtomicLong());
    List<String> codes = List.of("Item", "A", "B");
    for (int row = 0; row < codes.size(); row++) {
      sheet.text(row, 0, codes.get(row));
      sheet.number(row, 1, 5, null);
    }
    sheet.hideRow(2);
    sheet.hideColumns(1, 1);
    assertThat(kept(Headers.at(sheet.build(), 0, 0))).isEqualTo("[2, 3]");
    assertThat(messages.all()).singleElement().asString().contains("1 row and 1 column");
  }
}
