package lotwise.input.sheets.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlocksTest {
  private static List<Grid> tables(String rows) {
    return Blocks.of(Tables.grid(rows), Set.of("Item", "Supplier")::contains);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Item|Qty;A|1;;Item|Cost;A|2 => Item|Qty [2], Item|Cost [5]
          Item|Qty;A|1;;Foo;Item|Cost;A|2 => Item|Qty [2], Item|Cost [6]
          Item|Qty;A|1;B;;Item|Cost;A|2 => Item|Qty [2, 3], Item|Cost [6]
          Item|Qty;A|1;Item|Cost;A|2 => Item|Qty [2, 3, 4]
          Item|Qty;A|1;Foo;Item|Cost;A|2 => Item|Qty [2, 3, 4, 5]
          Item|Qty;Foo;Item|Cost;A|2 => Item|Qty [2, 3, 4]
          Item|Qty;A|1;;B|2;C|3 => Item|Qty [2, 4, 5]
          Item|Qty;A|1;;Item;C|3 => Item|Qty [2, 4, 5]
          Item|Qty;A|1;;Item|Cost => Item|Qty [2, 4]
          Item|Qty;A|1;;Item|QTY;B|2 => Item|Qty [2, 4, 5]
          Item|Qty;A|1;;Foo;Item|Qty;B|2 => Item|Qty [2, 4, 5, 6]
          Item|Qty;A|1;;Stock;Item|Qty;B|2 => Item|Qty [2], Item|Qty [6]
          Item|Qty;Stock|1;;Item|Qty;B|2 => Item|Qty [2, 4, 5]
          """)
  void partsTablesBelowOneAnother(String rows, String parts) {
    assertThat(tables(rows).stream().map(Tables::describe).collect(Collectors.joining(", ")))
        .isEqualTo(parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Item|Qty||Supplier|Cost;A|1||Oak|5;B|2;|||Elm|6 => Item|Qty [2, 3], Supplier|Cost [2, 4]
          Item|Qty|Supplier|Cost;A|1|Oak|5 => Item|Qty|Supplier|Cost [2]
          Item|Qty||Cost;A|1||5;||7 => Item|Qty|Cost [2, 3]
          Item|Qty||Supplier|Cost;A|1|7|Oak|5 => Item|Qty|Supplier|Cost [2]
          Item||Supplier|Cost;A||Oak|5 => Item|Supplier|Cost [2]
          Item||Qty;A|red|1;B|blue|2 => Item|Column B|Qty [2, 3]
          |W1|W2;17|1|2;45|3|4 => Column A|W1|W2 [2, 3]
          |W1|W2;1.5|1|2;4.5|3|4 => W1|W2 [2, 3]
          """)
  void partsTablesSideBySideAndHeadsTheirLabels(String rows, String parts) {
    assertThat(tables(rows).stream().map(Tables::describe).collect(Collectors.joining(", ")))
        .isEqualTo(parts);
  }

  @Test
  void stopsAfterADozenTables() {
    assertThat(tables("Item|Qty;A|1;;Item|Cost;A|2;;".repeat(10))).hasSize(13);
  }
}
