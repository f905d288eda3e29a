package lotwise.model.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.generated.Samples;
import lotwise.model.Status;
import lotwise.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LotSizingTest {
  private static Solved solve(String fields, String values, String demand, String... more) {
    String periods =
        IntStream.rangeClosed(1, demand.split("\\|").length)
            .mapToObj(period -> "|P" + period)
            .collect(Collectors.joining());
    return Solved.of(
        "[Items]",
        "Item|" + fields,
        "A|" + values,
        "[Periods]",
        "Item" + periods,
        "A|" + demand,
        String.join("\n", more));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "paper"})
  void febiantiAndHasbiyati(String method) {
    Solved solved = Solved.of(Samples.stationery().data(), "[Settings]", "Method|" + method);
    assertThat(solved.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solved.cost()).isEqualTo(459_325);
    assertThat(solved.answer().eoqCost()).isCloseTo(992_588.60, within(0.01));
    assertThat(solved.column("Orders", "Order period"))
        .containsOnly("Period 1", "Period 3", "Period 5");
  }

  @Test
  void wagnerAndWhitin() {
    int[] orderCosts = {85, 102, 102, 101, 98, 114, 105, 86, 119, 110, 98, 114};
    Solved solved =
        solve(
            "Holding cost",
            "1",
            "69|29|36|61|61|26|34|67|45|67|79|56",
            "[Costs]",
            "Item|Period|Order cost",
            IntStream.range(0, 12)
                .mapToObj(period -> "A|" + (period + 1) + "|" + orderCosts[period])
                .collect(Collectors.joining("\n")));
    assertThat(solved.cost()).isEqualTo(864);
  }

  @Test
  void quantitiesAreExact() {
    assertThat(solve("Order multiple|Holding cost", "0.3|1", "2.1").column("Orders", "Quantity"))
        .containsExactly("2.1");
    assertThat(solve("Holding cost|Order cost", "0.01|5", "0.1|0.2").column("Orders", "Quantity"))
        .containsExactly("0.3");
    assertThat(
            solve("Order multiple|Holding cost", "0.3|1", "2", "[Settings]", "Whole units|yes")
                .column("Orders", "Quantity"))
        .containsExactly("3");
  }

  @Test
  void eachOrderSaysWhatItCoversAndWhy() {
    Solved minimum = solve("Min order|Holding cost", "50|1", "10|10|0");
    assertThat(minimum.column("Orders", "Covers")).containsExactly("P1 to P2");
    assertThat(minimum.column("Orders", "Why")).containsExactly("Raised to the minimum order");
    assertThat(
            solve("Holding cost", "1", "0|10", "[Suppliers]", "Supplier|Period|Closed", "*|P2|yes")
                .column("Orders", "Why"))
        .containsExactly("Timed around a closed period");
    assertThat(solve("Order multiple|Holding cost", "6|1", "10").column("Orders", "Why"))
        .containsExactly("Rounded to whole packs");
  }

  @Test
  void theRulesAreReplayedAsTheTextbooksDefineThem() {
    Solved solved = solve("Order cost|Holding cost", "100|1", "20|50|10|50|50|10");
    Map<String, String> costs =
        solved.sheets().get("EOQ comparison").stream()
            .filter(row -> row.size() > 1)
            .collect(Collectors.toMap(row -> row.get(0), row -> row.get(1)));
    // Silver-Meal orders 80 and 110; least unit cost 80, 100 and 10; the cycle is three periods.
    assertThat(costs)
        .containsEntry("Lot-for-lot", "600")
        .containsEntry("Silver-Meal", "340")
        .containsEntry("Least unit cost", "420")
        .containsEntry("Common EOQ cycle", "340");
  }

  @Test
  void aShortageBeforeTheFirstArrivalIsAWarning() {
    Solved solved = solve("Lead time|On hand|Holding cost|Order cost", "2|5|1|50", "10|10|10|10");
    assertThat(solved.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solved.cost()).isEqualTo(60);
    assertThat(solved.said()).contains("short by up to 15 in P1 to P2", "Expedite");
  }

  @Test
  void aWarehouseThatIsTooSmallGetsTheNearestPlan() {
    Solved solved =
        solve(
            "Space|Holding cost|Order cost",
            "2|1|50",
            "10|80|10",
            "[Capacity]",
            "Resource|Applies to|Limit",
            "Space|stock|100");
    assertThat(solved.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solved.said())
        .contains(
            "Capacity!C2: Space in P2 is over its limit of 100 by 60",
            "\"A\" (160)",
            "Raise the limit to 160");
    assertThat(solved.column("Orders", "Quantity")).containsExactly("10", "80", "10");
    assertThat(solved.sheets().get("Summary").get(1).get(0)).contains("BREAKS RULES");
  }

  @Test
  void aMaximumThatCannotKeepUpIsNamed() {
    Solved solved = solve("Max order|Holding cost", "10|1", "5|25|0");
    assertThat(solved.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solved.said()).contains("Items!B2: \"A\" is 10 short in P2", "Max order");
    assertThat(solved.column("Orders", "Quantity")).containsExactly("10", "10", "10");
  }

  @Test
  void holdingIsTheReasonOnlyWhereASecondOrderWouldCostMore() {
    assertThat(solve("Holding cost|Order cost", "1|50", "10|10").column("Orders", "Why"))
        .containsExactly("Holding is cheaper than another order");
    assertThat(
            solve("Holding cost", "1", "10|10", "[Suppliers]", "Supplier|Period|Closed", "*|P2|yes")
                .column("Orders", "Why"))
        .containsExactly("Timed around a closed period");
    assertThat(
            solve("Holding cost", "1", "9.5|10.5", "[Settings]", "Whole units|yes")
                .column("Orders", "Why"))
        .containsExactly("Rounded to whole units", "Just what is needed");
  }

  @Test
  void stockBelowItsFloorBeforeTheFirstArrivalIsAWarning() {
    assertThat(solve("Lead time|On hand|Safety stock|Holding cost", "2|25|10|1", "10|10|10").said())
        .contains("falls below its Safety stock by up to 5 in P2", "before P3");
  }

  @Test
  void maxStockBoundsEveryClosingStock() {
    Solved solved = solve("Max stock|Holding cost|Order cost", "10|1|100", "10|10|10|10");

    assertThat(solved.cost()).isEqualTo(220);
    assertThat(solved.column("Orders", "Why")).containsOnly("Stock reaches its maximum");
  }

  @Test
  void stockThatNoPlanAvoidsMayPassMaxStockWithAWarning() {
    Solved solved =
        solve(
            "Max stock|Order multiple|Holding cost",
            "10|6|1",
            "5|0|60",
            "[Open orders]",
            "Item|Period|Quantity",
            "A|P2|50");

    assertThat(solved.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solved.column("Orders", "Quantity")).containsExactly("6", "12");
    assertThat(solved.said())
        .contains("warning Items!B2: \"A\" passes its Max stock by up to 41 in P2");
  }

  @Test
  void aMinimumOrderThatForcesMaxStockGetsTheNearestPlan() {
    Solved solved = solve("Max stock|Min order|Holding cost", "10|50|1", "10|35|5");

    assertThat(solved.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solved.column("Orders", "Quantity")).containsExactly("50");
    assertThat(solved.said())
        .contains("ends P1 with 40 in the nearest plan, above its Max stock of 10", "Min order");
  }

  @Test
  void aBreachSaysWhetherItsSizeIsProven() {
    String capacity = "[Capacity]\nResource|Applies to|Limit\nSpace|stock|100";

    assertThat(solve("Space|Holding cost", "2|1", "10|80", capacity).said())
        .contains("no plan that serves the demand can take less than 160");
    assertThat(solve("Space|Holding cost|Min order", "2|1|90", "10|20", capacity).said())
        .contains("the nearest plan found takes 180, though another may take less");
  }

  @Test
  void thePapersMethodNamesTheTermsThatItLacks() {
    Solved solved =
        solve("Min order|Lead time|Holding cost", "5|1|1", "0|10", "[Settings]", "Method|paper");
    assertThat(solved.status()).isEqualTo(Status.REJECTED);
    assertThat(solved.said()).contains("Lead time, Min order");
  }
}
