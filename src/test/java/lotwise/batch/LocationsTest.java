package lotwise.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.input.Settings;
import lotwise.model.Status;
import lotwise.testing.Sheets;
import lotwise.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Locations = apart. With a holding cost of 100, each period's demand is one order. */
class LocationsTest {
  private static final String APART = "[Settings]\nLocations|apart";
  private static final String DEMAND =
      "[Periods]\nStore|Item|P1|P2\nEast|A|10|10\nWest|A|20|20\neast|B|5|5";
  private static final String COSTS = "[Costs]\nItem|Holding cost|Order cost\n*|100|1";

  @TempDir Path folder;

  private static List<String> rows(Solved solved, String sheet, String... headers) {
    return IntStream.range(0, solved.column(sheet, headers[0]).size())
        .mapToObj(
            row ->
                List.of(headers).stream()
                    .map(header -> solved.column(sheet, header).get(row))
                    .collect(Collectors.joining(" "))
                    .strip())
        .toList();
  }

  /** Solves, and checks that the result gives the same when it is dropped again. */
  private Solved solve(String... blocks) throws IOException {
    Path result = folder.resolve("first.xlsx");
    Solved first =
        Solved.of(Sheets.of(blocks).save(folder.resolve("in.xlsx")), result, Settings.NONE);
    assertThat(first.status().isSuccess()).as(first.said()).isTrue();
    Solved again = Solved.of(result, folder.resolve("second.xlsx"), Settings.NONE);
    assertThat(again.cost()).isCloseTo(first.cost(), within(1e-6 * first.cost()));
    assertThat(again.column("Items", "Location")).isEqualTo(first.column("Items", "Location"));
    return first;
  }

  @Test
  void eachLocationHasItsOwnStockDemandAndOpenOrders() throws IOException {
    Solved solved =
        solve(
            APART,
            DEMAND,
            COSTS,
            "[Items]\nItem|Store|On hand\nA|East|10\nA|West|0\nA|Total|10\nB|East|0",
            "[Open orders]\nItem|Store|Period|Quantity\nA|WEST|P2|20");
    assertThat(rows(solved, "Orders", "Item", "Location", "Arrival period", "Quantity"))
        .containsExactlyInAnyOrder("A East P2 10", "A West P1 20", "B East P1 5", "B East P2 5");
    assertThat(solved.sheets().get("Orders").get(0)).last().isEqualTo("Location");
    assertThat(solved.answer().read().items()).isEqualTo(2);
    assertThat(solved.answer().read().onHand()).isEqualTo(10);
    assertThat(solved.said()).doesNotContain("warning", "summed");
    solved.sheets().keySet().removeAll(List.of("Summary", "Messages", "Chart data"));
    assertThat(solved.sheets().toString()).doesNotContain("\u00a0@");
  }

  @Test
  void theMostSpecificRowWinsForEachField() throws IOException {
    Solved solved =
        solve(
            APART,
            DEMAND + "\nWest|B|5|5\nWest|C|1|1\nEast|C|1|1",
            """
            [Costs]
            Item|Location|Holding cost|Order cost|Unit cost
            *||100|1|
            *|West||2|3
            A|||4|
            A|East||8|
            B|West|||7
            """);
    assertThat(rows(solved, "Item totals", "Item", "Location", "Total cost"))
        .containsExactly(
            "A East 16", "A West 128", "B East 2", "B West 74", "C West 10", "C East 2");
    assertThat(solved.said()).doesNotContain("warning");
  }

  @Test
  void aQuantityWithoutALocationCountsAtEachWithAWarning() throws IOException {
    Solved solved =
        solve(
            APART,
            DEMAND.replace("east", "East") + "\n|C|3|3",
            COSTS,
            "[Items]\nItem|On hand\nA|10\nB|5\nC|0");
    assertThat(rows(solved, "Schedule", "Item", "Location", "P1"))
        .containsExactly("A East", "A West 10", "B East", "C  3");
    assertThat(solved.said())
        .contains("warning Items!A2: this row with a quantity of 10 is without a location")
        .contains("warning Periods!B5: this row with a quantity of 6 is for an item that has no");
  }

  @Test
  void aDeliveryGoesToOneLocation() throws IOException {
    Solved solved =
        solve(
            APART,
            DEMAND,
            COSTS,
            "[Items]\nItem|Supplier\nA|Acme\nB|Acme",
            "[Suppliers]\nSupplier|Joint order cost\nAcme|30");
    assertThat(solved.cost()).isEqualTo(6 + 4 * 30);
    assertThat(rows(solved, "Purchase orders", "Supplier", "Item", "Location"))
        .contains("Acme 2 lines East", "Acme 1 line West");
    assertThat(solved.said()).doesNotContain("warning");
  }

  @Test
  void aLimitMayNameALocationAndOtherwiseHoldsForAllTogether() throws IOException {
    String cheapToHold = "[Costs]\nItem|Holding cost|Order cost|Unit cost\n*|1|50|1";
    String limit = "[Capacity]\nResource|Applies to|Limit|Location\nBudget|orders|";
    Solved solved = solve(APART, DEMAND, cheapToHold, limit + "25|West");
    assertThat(rows(solved, "Orders", "Item", "Location", "Quantity"))
        .containsExactlyInAnyOrder("A East 20", "B East 10", "A West 20", "A West 20");
    assertThat(rows(solved, "Capacity use", "Resource", "Location")).containsOnly("Budget West");
    assertThat(solve(APART, DEMAND, cheapToHold, limit + "35|").column("Orders", "Item"))
        .hasSize(6);
    assertThat(Solved.of(APART, DEMAND, cheapToHold, limit + "25|Wets").said())
        .contains("error Capacity!A2: no item has stock or demand at the location \"Wets\"");
  }

  @Test
  void aLocationsOwnPriceBreaksReplaceTheItems() throws IOException {
    Solved solved =
        solve(
            APART,
            DEMAND,
            "[Costs]\nItem|Holding cost|Order cost|Unit cost\n*|100|0|5",
            "[Price breaks]\nItem|From quantity|Unit cost|Location\nA|10|2|\nA|15|4|West");
    assertThat(solved.column("Item totals", "Total cost")).containsExactly("40", "160", "50");
  }

  @Test
  void sourcesAndFirmOrdersMayNameALocation() throws IOException {
    Solved solved =
        solve(
            APART,
            DEMAND,
            COSTS,
            "[Sources]\nItem|Supplier|Unit cost|Location\nA|Far|2|\nA|Near|1|West\nB|Far|2|",
            "[Firm orders]\nItem|Period|Quantity|Location\nB|P1|10|East");
    assertThat(rows(solved, "Orders", "Item", "Location", "Supplier", "Quantity"))
        .containsOnly("A East Far 10", "A West Near 20", "B East Far 10");
  }

  @Test
  void whatCannotBePlacedIsAnError() {
    Solved solved =
        Solved.of(APART, DEMAND, COSTS, "[Open orders]\nItem|Store|Period|Quantity\nB|West|P2|20");
    assertThat(solved.status()).isEqualTo(Status.REJECTED);
    assertThat(solved.said()).contains("Open orders!A2", "West");
    assertThat(
            Solved.of(
                    APART,
                    COSTS,
                    "[Items]\nItem|Store|On hand\nA|East|1\nA|West|2",
                    "[Periods]\nPeriod|A\nP1|5\nP2|6")
                .said())
        .contains("cannot say at which location");
  }

  @Test
  void aPlannersOwnRowOfThatNameLeavesThePlanAsItWas() {
    Solved solved = Solved.of("[Settings]\nLocations|3 shops", DEMAND, COSTS);
    assertThat(solved.cost()).isEqualTo(4);
    assertThat(solved.sheets().get("Orders").get(0)).doesNotContain("Location");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"reorder-point", "eoq", "partial-backlog", "make-or-buy", "replenishment"})
  void everyModelPlansALocationAsItWouldAnItemOfItsOwn(String model) throws IOException {
    String settings = "[Settings]\nModel|" + model + "\nPeriod length|week\nBacktest|0";
    String rest =
        "[Costs]\nItem|Holding cost|Order cost|Backorder cost|Unit cost|Production rate|Make cost"
            + "|Setup cost\n*|1|40|9|5|500|4|30\n[Machines]\nMachine\nPress";
    String sheet = model.equals("replenishment") ? "[Sales history]\n" : "[Periods]\n";
    String periods = "|P1|P2|P3|P4\n";
    Solved apart =
        solve(
            settings,
            "Locations|apart",
            rest,
            sheet + "Item|Store" + periods + "A|East|9|12|8|11\nA|West|30|25|28|33");
    Solved twoItems =
        Solved.of(settings, rest, sheet + "Item" + periods + "E|9|12|8|11\nW|30|25|28|33");
    assertThat(apart.cost()).isCloseTo(twoItems.cost(), within(1e-6 * twoItems.cost()));
    assertThat(rows(apart, "Items", "Item", "Location")).startsWith("A East", "A West");
    apart.sheets().keySet().removeAll(List.of("Summary", "Messages", "Chart data"));
    assertThat(apart.sheets().toString()).doesNotContain("\u00a0@");
  }
}
