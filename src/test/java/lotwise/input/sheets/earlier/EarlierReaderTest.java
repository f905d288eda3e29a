package lotwise.input.sheets.earlier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import lotwise.cells.Located;
import lotwise.cells.Refusal;
import lotwise.input.EarlierPlan;
import lotwise.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EarlierReaderTest {
  private static final String RESULT =
      "[Summary];[Messages];[Periods];Item|Holding cost|W1|W2;A|1|5|6;B|1|7|8;";
  private static final String ORDERS = "Supplier|Item|Order period|Arrival period|Quantity|Value";

  private static Optional<EarlierPlan> read(String sheets) {
    return EarlierReader.read(Sheets.of(sheets.replace(';', '\n')));
  }

  @Test
  void readsOrdersAndStockFromAllTheirSheets() {
    EarlierPlan plan =
        read(RESULT
                + "[Orders];"
                + ORDERS
                + ";Oak|B|W1|W2|15|30;||||15|30;Oak|A|W1|W1|0|0;Oak|A;[Orders (2)];"
                + ORDERS
                + ";Elm|A|W2|after the plan|6|12;[Orders to"
                + " check];Foo;[Stock];Item|W1|W2;B|-7|3;Z|1|1")
            .orElseThrow();
    assertThat(plan.orders())
        .containsExactly(
            new EarlierPlan.Order(1, "Oak", 0, 1, 15, 30),
            new EarlierPlan.Order(0, "Elm", 1, 2, 6, 12));
    assertThat(plan.stock()).containsOnlyKeys(1);
    assertThat(plan.stock().get(1).values()).containsExactly(-7.0, 3.0);
  }

  @Test
  void findsAnItemByItsLocationAndAPeriodByItsDate() {
    EarlierPlan plan =
        read("[Summary];[Messages];[Settings];Locations|apart;[Periods];Item|Location|Holding"
                + " cost|@2027-01-01|@2027-02-01;A|East|1|5|6;A|West|1|7|8;[Orders];"
                + ORDERS
                + "|Location;Oak|A|@2027-02-01|@2027-02-01|8|16|West")
            .orElseThrow();
    assertThat(plan.orders())
        .containsExactly(new EarlierPlan.Order(1, Located.at("Oak", "West"), 1, 1, 8, 16));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[Settings];Model|eoq;[Orders];Item"})
  void aRejectionOrAnotherModelHasNoPlan(String sheets) {
    assertThat(read(RESULT + sheets)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          Oak|A|W1|W1|many|1 => Orders!E2 is "many", which is no quantity
          Oak|A|W1|W1|-1|1 => Orders!E2 is -1, which is no quantity
          Oak|Z|W1|W1|1|1 => Orders!B2 is "Z", which is not in its copy
          Oak|A|W9|W1|1|1 => Orders!C2 is "W9", which is not in its copy
          ;[Orders (2)];Item => its sheet Orders (2) has no column Supplier
          """)
  void refusesOrdersThatWereEdited(String rows, String message) {
    assertThatThrownBy(() -> read(RESULT + "[Orders];" + ORDERS + ";" + rows))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesAWorkbookThatIsNoResult() {
    assertThatThrownBy(() -> read("[Orders];" + ORDERS))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("not a result");
  }
}
