package lotwise.model.lotsizing.replan;

import static lotwise.model.lotsizing.replan.Nights.orders;
import static lotwise.model.lotsizing.replan.Nights.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lotwise.model.Status;
import lotwise.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SinceTest {
  private static final String HEAD =
      "[Periods]\nItem|Holding cost|Order cost|Unit cost|Lead time|On hand|";

  private static final String REPLENISH =
      "[Settings]\nModel|replenishment\nPeriod length|week\nBacktest|0";
  private static final String HISTORY =
"""
[Sales history]
Item|Lead time|Holding cost|Order cost|Unit cost|Backorder cost|On hand|W1|W2|W3|W4|W5|W6|W7|W8
A|1|0.1|5|2|3|%d|9|12|8|11|10|9|13|8\
""";

  @TempDir Path folder;

  private static List<String> changes(Solved solved) {
    return rows(
        solved,
        "Changes",
        "Item",
        "Change",
        "Earlier period",
        "Earlier quantity",
        "Order period",
        "Quantity",
        "Value",
        "Input that changed");
  }

  @Test
  void changesAreListedByValueWithTheirCause() throws IOException {
    Nights nights = new Nights(folder);
    nights.next(
        HEAD + "W1|W2|W3",
        "A|9|1|2|0|0|10|0|0",
        "B|9|1|3|0|0|0|10|0",
        "C|9|1|4|0|0|0|0|10",
        "D|9|1|5|0|0|10|0|0");
    Solved solved =
        nights.next(
            HEAD + "W1|W2|W3",
            "A|9|1|2|0|0|15|0|0",
            "B|9|1|3|1|0|0|10|0",
            "C|9|1|4|0|10|0|0|10",
            "E|9|1|6|0|0|10|0|0");
    assertThat(changes(solved))
        .containsExactly(
            "E|New|||W1|10|60|The item is new",
            "D|Dropped|W1|10|||50|The item is no longer in the workbook",
            "C|Dropped|W3|10|||40|On hand went from 0 to 10",
            "B|Moved|W2|10|W1|10|30|Lead time went from 0 to 1",
            "A|Resized|W1|10|W1|15|10|Demand went from 10 to 15 in W1");
    assertThat(solved.answer().changes()).contains("1 new, 2 dropped, 1 moved, 1 resized");
    assertThat(solved.sheets().get("Summary").toString()).contains(solved.answer().changes());
  }

  @Test
  void ofEqualPlansTheEarlierStays() throws IOException {
    Nights nights = new Nights(folder);
    String workbook = HEAD + "W1|W2\nA|1|10|0|0|0|10|10";
    for (String firm : List.of("A|W2|0", "A|W2|10")) {
      List<String> forced =
          orders(nights.next(workbook, "[Firm orders]", "Item|Period|Quantity", firm));
      Solved free = nights.next(workbook);
      assertThat(orders(free)).isEqualTo(forced);
      assertThat(changes(free)).isEmpty();
    }
  }

  @Test
  void frozenOrderThatIsOpenNowIsNotOrderedTwice() throws IOException {
    Nights nights = new Nights(folder);
    nights.next(HEAD + "W1|W2|W3|W4", "A|9|1|2|1|0|0|10|20|30");
    Solved solved =
        nights.next(
            "[Settings]",
            "Frozen periods|2",
            HEAD + "W1|W2|W3|W4",
            "A|9|1|2|1|0|0|10|15|30",
            "[Open orders]",
            "Item|Period|Quantity",
            "A|W2|10");
    assertThat(orders(solved)).containsExactly("A|W2|20", "A|W3|25");
    assertThat(solved.column("Orders", "Why").get(0)).startsWith("Frozen");
    assertThat(changes(solved))
        .containsExactly("A|Resized|W3|30|W3|25|10|Demand went from 20 to 15 in W3");
  }

  @ParameterizedTest
  @CsvSource({
    " 15, '', 20, true",
    " 14, '', 20, false",
    " 25, A|W1|0, 0, false",
    " 25, A|W1|20, 20, false"
  })
  void frozenOrderThatMayHaveComeGetsAWarning(int onHand, String firm, int ordered, boolean warned)
      throws IOException {
    Nights nights = new Nights(folder);
    nights.next(HEAD + "W1|W2|W3", "A|9|1|2|1|5|5|20|30");
    Solved solved =
        nights.next(
            "[Settings]",
            "Frozen periods|1",
            HEAD + "W1|W2|W3",
            "A|9|1|2|1|" + onHand + "|5|20|30",
            "[Firm orders]",
            "Item|Period|Quantity",
            firm);
    assertThat(orders(solved).contains("A|W1|20")).isEqualTo(ordered == 20);
    assertThat(
            solved
                .said()
                .contains("went from 5 to " + onHand + ", and its frozen order of 20 in W1"))
        .isEqualTo(warned);
  }

  @Test
  void stockFromAKnownOpenOrderIsNoSignOfTheFrozenOne() throws IOException {
    Nights nights = new Nights(folder);
    nights.next(
        HEAD + "W1|W2", "A|9|1|2|1|0|15|20", "[Open orders]", "Item|Period|Quantity", "A|W1|15");
    Solved solved =
        nights.next("[Settings]", "Frozen periods|1", HEAD + "W1|W2", "A|9|1|2|1|15|15|20");
    assertThat(orders(solved)).containsExactly("A|W1|20");
    assertThat(solved.said()).doesNotContain("ordered twice");
  }

  @Test
  void thePapersMethodComparesButNeitherSteadiesNorFreezes() throws IOException {
    Nights nights = new Nights(folder);
    String paper = "[Settings]\nMethod|paper";
    String head = "[Periods]\nItem|Holding cost|Order cost|W1|W2|W3";
    nights.next(paper, head, "A|9|1|10|20|30");
    Solved moved = nights.next(paper, "Stability|50%", head, "A|9|1|8|20|30");
    assertThat(orders(moved)).containsExactly("A|W1|8", "A|W2|20", "A|W3|30");
    assertThat(changes(moved))
        .containsExactly("A|Resized|W1|10|W1|8|0|Demand went from 10 to 8 in W1");
    assertThat(moved.said()).contains("the paper's method has no Stability");
    Solved frozen = nights.next(paper, "Frozen periods|1", head, "A|9|1|5|20|30");
    assertThat(frozen.status()).isEqualTo(Status.REJECTED);
    assertThat(frozen.said())
        .contains("Settings!B2: the paper's method cannot keep frozen orders")
        .doesNotContain("Firm orders");
  }

  @Test
  void frozenShortageSaysWhatToReleaseAndAFirmOrderReleasesIt() throws IOException {
    Nights nights = new Nights(folder);
    nights.next(HEAD + "W1|W2|W3|W4", "A|9|1|2|1|0|0|10|0|30");
    String later = "[Settings]\nFrozen periods|1\n" + HEAD + "W2|W3|W4|W5\nA|9|1|2|1|10|10|7|30|0";
    assertThat(nights.next(later).said())
        .contains("runs short in W3 and lacks up to 7", "enter 7 in W2 on Firm orders");
    Solved released = nights.next(later, "[Firm orders]", "Item|Period|Quantity", "A|W2|7");
    assertThat(released.said()).doesNotContain("short");
    assertThat(orders(released)).containsExactly("A|W2|7", "A|W3|30");
  }

  @ParameterizedTest
  @CsvSource({"0%, 39, OPTIMAL, A|W1|19", "2%, 39, OPTIMAL, A|W1|19", "3%, 40, FEASIBLE, A|W1|10"})
  void stabilityKeepsTheNearestOrderOnlyIfItCanPay(
      String share, double cost, Status status, String first) throws IOException {
    Nights nights = new Nights(folder);
    nights.next(HEAD + "W1|W2", "A|2.111111111111111|20|0|0|0|10|10");
    Solved solved =
        nights.next(
            "[Settings]",
            "Stability|" + share,
            HEAD + "W1|W2",
            "A|2.111111111111111|20|0|0|0|10|9");
    assertThat(solved.cost()).isCloseTo(cost, within(1e-9));
    assertThat(solved.status()).isEqualTo(status);
    assertThat(solved.answer().lowerBound()).isCloseTo(39, within(1e-9));
    assertThat(orders(solved).get(0)).isEqualTo(first);
    assertThat(solved.sheets().get("Summary").toString().contains("Stability cost 1.00"))
        .isEqualTo(cost == 40);
  }

  @Test
  void oneDearItemDoesNotUnsettleTheOthers() throws IOException {
    Nights nights = new Nights(folder);
    nights.next(HEAD + "W1|W2", "A|2.1|20|0|0|0|10|10", "B|50|20|0|0|0|90|10");
    Solved solved =
        nights.next(
            "[Settings]",
            "Stability|5%",
            HEAD + "W1|W2",
            "A|2.1|20|0|0|0|10|9",
            "B|50|20|0|0|0|10|10");
    assertThat(orders(solved)).containsExactly("A|W1|10", "A|W2|10", "B|W1|10", "B|W2|10");
  }

  @Test
  void namedResultThatHasNoPlanIsAnError() throws IOException {
    Nights nights = new Nights(folder);
    nights.next(HEAD + "W1", "A|nine|1|2|0|0|10");
    assertThat(nights.next(HEAD + "W1", "A|9|1|2|0|0|10").said())
        .contains("error", "has no lot-sizing or replenishment plan");
  }

  @ParameterizedTest
  @CsvSource({"0%, false", "5%, true"})
  void replenishmentKeepsTodaysOrderIfStabilityPays(String share, boolean kept) throws IOException {
    Nights nights = new Nights(folder);
    List<String> first =
        rows(nights.next(REPLENISH, HISTORY.formatted(10)), "Order now", "Item", "Quantity");
    Solved second = nights.next(REPLENISH, "Stability|" + share, HISTORY.formatted(11));
    assertThat(second.status()).isEqualTo(Status.PLANNED);
    assertThat(first).hasSize(1);
    assertThat(rows(second, "Order now", "Item", "Quantity").equals(first)).isEqualTo(kept);
    assertThat(second.column("Order now", "Why").get(0).startsWith("Kept")).isEqualTo(kept);
  }

  @Test
  void replenishmentFreezesAndComparesToo() throws IOException {
    Nights nights = new Nights(folder);

    List<String> first =
        rows(nights.next(REPLENISH, HISTORY.formatted(10)), "Order now", "Item", "Quantity");
    Solved frozen =
        nights.next(REPLENISH, "Frozen periods|1", "Stability|1%", HISTORY.formatted(25));
    assertThat(first).hasSize(1).isEqualTo(rows(frozen, "Order now", "Item", "Quantity"));
    Solved free = nights.next(REPLENISH, HISTORY.formatted(90));
    assertThat(free.column("Order now", "Item")).isEmpty();
    assertThat(free.column("Changes", "Input that changed")).contains("On hand went from 25 to 90");
  }
}
