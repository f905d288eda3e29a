package lotwise.model.lotsizing.replan;

import static lotwise.model.lotsizing.replan.Nights.orders;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import lotwise.model.Status;
import lotwise.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FirmOrdersTest {
  private static final String PLAN =
      "[Periods]\n"
          + "Item|Supplier|Holding cost|Order cost|Order multiple|P1|P2|P3\n"
          + "A|Acme|1|5|10|10|10|10";

  private static Solved with(String sheet) {
    return Solved.of(PLAN, "[Firm orders]", sheet.replace(';', '\n'));
  }

  @Test
  void restIsPlannedAroundThemAndAResultKeepsThem(@TempDir Path folder) throws IOException {
    Nights nights = new Nights(folder);
    Solved solved =
        nights.next(PLAN, "[Firm orders]", "Item|Period|Quantity", "A|P2|0", "A|P3|6", "A|P3|7");
    assertThat(orders(solved)).containsExactly("A|P1|20", "A|P3|13");
    assertThat(solved.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solved.cost()).isEqualTo(23);
    assertThat(solved.said()).contains("breaks its Order multiple. It is kept");
    assertThat(orders(nights.next(nights.lastResult()))).isEqualTo(orders(solved));
  }

  @Test
  void rowForTheItemWinsOverOneForAll() {
    assertThat(orders(with("Item|Period|Quantity;*||0;A|P1|30"))).containsExactly("A|P1|30");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Item|Period|Quantity;B|P1|5 => error Firm orders!A2
          Item|Period|Quantity;A|P1|-5 => error Firm orders!C2
          Item|Period|Quantity;A|P1| => error Firm orders!C2
          Item|Period|Quantity;A||5 => error Firm orders!B2
          Item|Period|Quantity;A|P1|5;A|P1|0 => error Firm orders!C3
          Item|Period|Quantity;A|9|5 => warning Firm orders!B2
          Item|Period|Quantity|Supplier;A|P1|10|Bolt => which does not supply it
          Item|Period|Quantity;A|P1|0 => Release this one by deleting its row, or order 10 in P1
          """)
  void saysWhatIsWrongAndWhere(String sheet, String said) {
    assertThat(with(sheet).said().replace("'", "")).contains(said);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Item|Customer|Period|Quantity;A|Shop|P1|70",
        "Item|Due date|Quantity;A|P1|70",
        "Item|Note;A|call first"
      })
  void sheetThatOnlySharesTheNameLeavesThePlanAlone(String sheet) {
    Solved solved = with(sheet);
    assertThat(solved.cost()).isEqualTo(15);
    assertThat(solved.said()).contains("this sheet is not used");
  }
}
