package lotwise.input.sheets.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import lotwise.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderRowTest {
  private static String byLooks(String rows) {
    return Tables.describe(HeaderRow.byLooks(Tables.sheet(rows), "Mine"::equals));
  }

  private static String byKey(String rows) {
    return Tables.describe(
        HeaderRow.byKey(
            Tables.sheet(rows), "Item"::equals, Set.of("Item", "Stock", "Cost")::contains));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Foo|Bar;Item|Qty;A|5 => Item|Qty [3]
          Foo|Bar;Mine|Baz;A|5 => Mine|Baz [3]
          Foo|Bar;Baz|Qux;A|5 => Foo|Bar [2, 3]
          Foo|Bar;Baz|Qux|Zap;A|5|6 => Baz|Qux|Zap [3]
          Foo|Bar|Baz;Item|Qux|Zap;A|5|6 => Foo|Bar|Baz [2, 3]
          Foo|Bar|Baz;Item|Qty|Zap;A|5|7 => Item|Qty|Zap [3]
          Foo|Bar|Baz|Qux;A|1|2|3;B|5|9|2 => Foo|Bar|Baz|Qux [2, 3]
          Foo|Bar|Baz|Qux;Zap|W1|W2|W3;B|5|9|2 => Zap|W1|W2|W3 [3]
          Foo|7|8;B|5|9 => Foo|7|8 [2]
          Foo|7|9;B|5|9 => none
          Foo|202701|202703;B|5|9 => Foo|202701|202703 [2]
          Foo|202701|17;B|5|9 => none
          Foo|17|202701;B|5|9 => none
          Foo|@2027-01-04;B|5 => Foo|2027-01-04 [2]
          Foo|Bar|@2027-01-04;B|5|9 => none
          Foo|@2027-01-04|@2027-01-11;B|5|9 => Foo|2027-01-04|2027-01-11 [2]
          Foo|@2027-01-04|@2027-01-04;B|5|9 => none
          Foo|Bar|Baz;Zap|x1|x2;B|5|9 => Foo|Bar|Baz [2, 3]
          Foo|Bar|Baz;Zap|P1|T2;B|5|9 => Foo|Bar|Baz [2, 3]
          Foo|Bar => none
          """)
  void findsAHeaderByItsLooks(String rows, String table) {
    assertThat(byLooks(rows)).isEqualTo(table);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Title;Item|Foo;|W1|W2|W3;A|1|5|9 => Item|Foo W1|W2|W3 [4]
          Title;Item|Foo;;|W1|W2|W3;A|1|5|9 => W1|W2|W3 [5]
          Title;Zap|Foo;|W1|W2|W3;A|1|5|9 => W1|W2|W3 [4]
          Title;Item zap|Foo;|W1|W2|W3;A|1|5|9 => W1|W2|W3 [4]
          Title;Item;Zap|W1|W2;A|1|5 => Zap|W1|W2 [4]
          """)
  void takesTheRowAboveThePeriodsIfItHeadsTheItems(String rows, String table) {
    assertThat(byLooks(rows)).isEqualTo(table);
  }

  @ParameterizedTest
  @CsvSource({
    "Foo|5, 30, true",
    "Foo|5|7, 30, true",
    "Foo|5|7|9, 10, true",
    "Foo|5|7|9, 11, false"
  })
  void looksPastParametersButNotFarIntoATable(String filler, int count, boolean found) {
    String table =
        byLooks("Foo|Bar;" + (filler + ";").repeat(count) + "Item|Qty|Date|Stock;A|5|7|9");
    assertThat(table).startsWith(found ? "Item|Qty" : "Foo|Bar");
  }

  @Test
  void looksPastAnyNumberOfRowsThatHeadNothing() {
    assertThat(byLooks("Foo|5|7|9;".repeat(30) + "Item|Qty;A|5")).isEqualTo("Item|Qty [32]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Item|all;Item|Stock;A|5 => Item|Stock [3]
          Item|Stock;Item|Foo|Bar;A|5 => Item|Stock [2, 3]
          Item|Foo;Item|Foo|Bar;A|5 => Item|Foo|Bar [3]
          Item|Foo|Bar;Item|Stock|Cost;A|5 => Item|Foo|Bar [2, 3]
          Item|Foo|Bar;Item|Stock|Cost|Baz;A|5 => Item|Stock|Cost|Baz [3]
          Foo|Stock;A|5 => none
          """)
  void findsAHeaderByItsKey(String rows, String table) {
    assertThat(byKey(rows)).isEqualTo(table);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 199, Item|Stock",
    "'', 200, none",
    "Item|all;, 10, Item|Stock",
    "Item|all;, 11, Item|all"
  })
  void looksForAKeyOnlyNearTheTopOrAnotherOne(String top, int titles, String table) {
    assertThat(byKey(top + "Title;".repeat(titles) + "Item|Stock;A|5")).startsWith(table);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Item|Lead time;|(days);A|5 => Item|Lead time (days) [3]
          Item|Lead time;|weeks;A|5 => Item|Lead time weeks [3]
          Item|Lead time;|Fasteners;A|5 => Item|Lead time [2, 3]
          Item|Lead time;;|(days);A|5 => Item|Lead time [3, 4]
          Item|Stock|Stock;|East|West;A|5|6 => Item|Stock East|Stock West [3]
          Item|Week||;|1|2|3;A|5|9|2 => Item|Week 1|2|3 [3]
          Item|Week|;|1|2;A|5|9 => Item|Week [2, 3]
          Item|Week||;|1|2|4;A|5|9|2 => Item|Week [2, 3]
          Item|W1|W2|W3;|1|2|3;A|5|9|2 => Item|W1|W2|W3 [2, 3]
          Item|Stock => Item|Stock []
          """)
  void readsASecondRowOnlyIfItContinuesTheHeader(String rows, String table) {
    assertThat(Tables.describe(Tables.grid(rows))).isEqualTo(table);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          2026|2027|Foo;Item|Jan|Feb;A|1|2 => Item|2027 Jan|Feb [3]
          |Forecast|Jan;Item|W1|W2;A|1|2 => Item|Forecast W1|Jan W2 [3]
          ||Stock;Item|W1;A|1|2 => Item|W1|Stock [3]
          ||Stock;Item|W1;A|1|low => Item|W1 [3]
          ||Foo;Item|W1;A|1|2 => Item|W1 [3]
          """)
  void takesCaptionsFromTheRowAbove(String rows, String table) {
    assertThat(Tables.describe(Headers.at(Tables.sheet(rows), 1, 0))).isEqualTo(table);
  }

  @ParameterizedTest
  @CsvSource({"A1:C1, Title, Item|W1|W2 [3]", "B1:C1, |Title, Item|Title W1|Title W2 [3]"})
  void aMergedTitleOverTheKeyIsNoCaption(String merged, String top, String table) {
    Sheets book = Sheets.of("[S]", top, "Item|W1|W2", "A|1|2").merged("S", merged);
    assertThat(Tables.describe(Headers.at(book.read(List.of("S")).get(0), 1, 0))).isEqualTo(table);
  }
}
