package lotwise.model.replenishment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.input.Settings;
import lotwise.model.Status;
import lotwise.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From workbook to result. The history has 40 weeks, and the plan starts on 12 October 2026. */
class ReplenishmentTest {
  private static final LocalDate FIRST = LocalDate.of(2026, 1, 5);
  private static final String STEADY = "20|".repeat(40);
  private static final String NOISY = "14|25|19|30|11|22|17|26|13|23|".repeat(4);

  /** Sheets are given with ; between their lines. */
  private static Solved solve(String history, String sheets) {
    String dates =
        IntStream.range(0, 40)
            .mapToObj(week -> "|@" + FIRST.plusWeeks(week))
            .collect(Collectors.joining());
    return Solved.of(
        ("[Sales history];Item"
                + dates
                + ";"
                + history
                + ";[Settings];Model|replenishment;"
                + sheets)
            .replace(';', '\n'));
  }

  private static Solved noisy(String fields, String values, String more) {
    return solve(
        "A|" + NOISY,
        "Backtest|0;[Items];Item|Holding cost|Lead time|"
            + fields
            + ";A|1|2|"
            + values
            + ";"
            + more);
  }

  private static double orderedNow(Solved solved) {
    assertThat(solved.status()).as(solved.said()).isEqualTo(Status.PLANNED);
    return solved.column("Order now", "Quantity").stream().mapToDouble(Double::parseDouble).sum();
  }

  @Test
  void ordersWhatTheLeadTimeAndOnePeriodNeedAndClaimsNoBound() {
    Solved solved =
        solve(
            "A|" + STEADY, "[Items];Item|On hand|Lead time|Holding cost|Backorder cost;A|40|2|1|9");
    assertThat(orderedNow(solved)).isBetween(20.0, 25.0);
    assertThat(solved.column("Order now", "Why").get(0))
        .startsWith("40 in stock or on order; about 60 will sell");
    assertThat(solved.answer().lowerBound()).isNull();
    assertThat(solved.answer().gap()).isNull();
    assertThat(solved.answer().backtest())
        .containsEntry("periods", 15.0)
        .containsEntry("fill_rate", 1.0);
    assertThat(solved.column("Policy", "Pattern")).containsExactly("steady");
    assertThat(solved.number("Expected demand", "Expected", 5)).isCloseTo(20, within(0.2));
    assertThat(solved.sheets().get("Summary").get(2).get(0)).startsWith("Backtest ");
  }

  @Test
  void theSheetIsThereWhenNothingIsDueAndThereIsNoBacktest() {
    Solved solved = noisy("On hand|Backorder cost", "500|9", "");
    assertThat(orderedNow(solved)).isZero();
    assertThat(solved.answer().backtest()).isNull();
    assertThat(solved.sheets()).doesNotContainKey("Backtest");
  }

  @Test
  void salesThatAreLostMeanwhileAreNotOrderedFor() {
    assertThat(orderedNow(noisy("On hand|Backorder cost", "0|9", ""))).isBetween(65.0, 85.0);
    Solved lost = noisy("On hand|Lost sale cost", "0|9", "");
    assertThat(orderedNow(lost)).isBetween(22.0, 32.0);
    assertThat(lost.answer().costs().get("lost_sales")).isBetween(40 * 9.0, 60 * 9.0);
    assertThat(lost.said()).contains("will probably run out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Backorder cost", "Lost sale cost"})
  void theCoreOrdersAboutAsTheOwnPolicyDoesWhateverThePrice(String cost) {
    double own = orderedNow(noisy("On hand|Unit cost|" + cost, "45|400|9", ""));
    Solved core =
        noisy(
            "On hand|Unit cost|" + cost,
            "45|400|9",
            "[Suppliers];Supplier|Joint order cost;*|0.01");
    assertThat(orderedNow(core)).isCloseTo(own, within(2.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Min order|Order multiple # 50|24 #                                                            # 72  # 72
          Max order                # 21    #                                                            # 21  # 21
          Safety stock             # 60    #                                                            # 73  # 78
          Max stock                # 4     #                                                            # 17  # 21
          Unit cost                # 10    # [Price breaks];Item|From quantity|Unit cost;A|100|5        # 100 # 160
          Unit cost                # 10    # [Suppliers];Supplier|Min order value;*|700                 # 70  # 120
          Unit cost                # 10    # [Suppliers];Supplier|Period|Closed;*|1|yes                 # 0   # 0
          Unit cost                # 10    # [Suppliers];Supplier|Period|Closed;*|2|yes;*|3|yes         # 60  # 85
          Unit cost                # 10    # [Capacity];Resource|Applies to|Limit;Budget|orders|220     # 22  # 22
          Unit cost                # 10    # [Firm orders];Item|Period|Quantity;A|1|7                   # 7   # 7
          Unit cost                # 10    # [Open orders];Item|Period|Quantity;A|2|100                 # 0   # 0
          Unit cost                # 10    # [Periods];Item|Period|Demand;A|@2026-10-26|200             # 210 # 280
          """)
  void everyTermOfLotSizingHolds(
      String fields, String values, String more, double least, double most) {
    assertThat(
            orderedNow(
                noisy(
                    "On hand|Backorder cost|" + fields,
                    "45|9|" + values,
                    more == null ? "" : more)))
        .isBetween(least, most);
  }

  @Test
  void aDiscontinuedItemIsOrderedUntilAFirmOrderForbidsIt() {
    String fields = "On hand|Lost sale cost|Status";
    Solved warned = noisy(fields, "5|9|Discontinued", "");
    assertThat(orderedNow(warned)).isPositive();
    assertThat(warned.said()).contains("on Firm orders with a Quantity of 0 and no Period");
    Solved forbidden = noisy(fields, "5|9|Discontinued", "[Firm orders];Item|Period|Quantity;A||0");
    assertThat(forbidden.status()).as(forbidden.said()).isEqualTo(Status.PLANNED);
    assertThat(forbidden.column("Orders", "Item")).isEmpty();
  }

  @Test
  void aLimitThatCannotBeKeptIsReported() {
    Solved solved =
        noisy(
            "On hand|Backorder cost|Unit cost",
            "45|9|10",
            "[Capacity];Resource|Applies to|Limit;Budget|orders|50");
    assertThat(solved.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solved.said())
        .contains("Budget", "Overuse cost", "must all be ordered within the plan")
        .doesNotContain("missing Backorder cost");
  }

  @Test
  void aDeadItemIsNotBoughtEvenWithAnothersDelivery() {
    Solved solved =
        solve(
            "A|" + NOISY + ";B|" + "9|".repeat(6) + "0|".repeat(34),
            "Backtest|0;[Items];Item|On hand|Lead time|Holding cost|Backorder cost|Min"
                + " order;*|0|2|1|9|10;[Suppliers];Supplier|Joint order cost;*|500");
    assertThat(solved.column("Orders", "Item")).containsOnly("A");
    assertThat(solved.column("Policy", "Pattern")).containsExactly("steady", "dead");
  }

  @Test
  void historyAndStockAloneAreEnoughAndSummaryListsEachAssumption() {
    Solved solved =
        solve(
            "A|" + NOISY + ";B|" + NOISY,
            "[Items];Item|On hand|Lead time|Unit cost;A|0|1|52;B|0|1;C|3");
    assertThat(orderedNow(solved)).isPositive();
    assertThat(solved.sheets().get("Summary").toString())
        .contains("25% of the Unit cost", "middle one of the other items", "Fill rate of 95%");
    assertThat(solved.said()).contains("\"C\" has no sales history");
  }

  @Test
  void policyMarksAnItemThatASharedRateLeavesFarBehind() {
    Solved solved =
        solve(
            "A|" + NOISY + ";B|" + "0|0|1|0|0|".repeat(8),
            "Backtest|0;[Items];Item|Lead time|Holding cost;A|1|0.01;B|1|50;[Costs];Item|Fill"
                + " rate;*|0.95");
    assertThat(solved.column("Policy", "Note").get(0)).isEmpty();
    assertThat(solved.column("Policy", "Note").get(1)).startsWith("Far below");
  }

  @Test
  void anItemsOwnGoalWinsOverThatForAll() {
    Solved solved =
        solve(
            "A|" + NOISY + ";B|" + NOISY,
            "Backtest|0;[Costs];Item|Lead time|Holding cost|Backorder cost|Fill"
                + " rate;*|1|1|1000;B||||0.8");
    assertThat(solved.number("Policy", "Expected fill rate", 0)).isGreaterThan(0.99);
    assertThat(solved.number("Policy", "Expected fill rate", 1)).isBetween(0.8, 0.9);
  }

  @Test
  void aCancelledInvoiceIsNoDemand() {
    Solved solved =
        solve(
            "A|" + "20|".repeat(37) + "1020|-980|20",
            "Backtest|0;[Items];Item|Holding cost|Backorder cost;A|1|9");
    assertThat(solved.number("Expected demand", "High (90%)", 0)).isLessThan(40);
  }

  @ParameterizedTest
  @CsvSource({"Horizon|2, ends before an order of", "Method|paper, follows no paper"})
  void saysWhatCannotBePlanned(String setting, String error) {
    Solved solved = solve("A|" + STEADY, setting + ";[Items];Item|Lead time;A|2");
    assertThat(solved.status()).isEqualTo(Status.REJECTED);
    assertThat(solved.said()).contains(error);
  }

  @Test
  void aShortHistoryGetsAWarningAndAPlan() {
    Solved solved = Solved.of("[Sales history]", "Item|@2026-01-05|@2026-01-12", "A|20|20");
    assertThat(orderedNow(solved)).isBetween(19.0, 45.0);
    assertThat(solved.said())
        .contains(
            "warning",
            "the history has only 2 periods",
            "no item has an On hand",
            "no item has a Lead time");
  }

  @Test
  void theShopSampleWinsItsBacktest(@TempDir Path folder) throws IOException {
    Solved solved =
        Solved.of(Path.of("samples", "shop"), folder.resolve("shop.xlsx"), Settings.NONE);
    assertThat(orderedNow(solved)).isPositive();
    assertThat(solved.said()).doesNotContain("warning");
    assertThat(solved.sheets().get("Summary").get(2).get(0)).startsWith("Backtest won.");
  }
}
