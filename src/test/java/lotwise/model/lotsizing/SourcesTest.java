package lotwise.model.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.input.Settings;
import lotwise.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourcesTest {
  private static final String ITEM = "[Periods]\nItem|Holding cost|P1|P2|P3\nA|1|10|10|10";

  private static List<String> rows(Solved solved, String sheet, String... columns) {
    return IntStream.range(0, solved.sheets().get(sheet).size() - 1)
        .mapToObj(
            row ->
                Arrays.stream(columns)
                    .map(column -> solved.column(sheet, column).get(row))
                    .collect(Collectors.joining("|")))
        .toList();
  }

  private static List<String> orders(Solved solved) {
    return rows(solved, "Orders", "Supplier", "Order period", "Quantity", "Unit cost");
  }

  @Test
  void farSourceTakesTheBulkAndTheNearOneWhatCannotWaitAlsoInAResultDroppedAgain(
      @TempDir Path folder) throws IOException {
    Solved solved =
        Solved.of(
            ITEM,
            "[Costs]",
            "Item|Unit cost|Order cost",
            "A|9|15",
            "[Suppliers]",
            "Supplier|Lead time",
            "Near|0",
            "Far|1",
            "[Sources]",
            "Item|Supplier|Unit cost|Price per|Purchase unit|Units per purchase unit|Supplier's"
                + " code",
            "A|Near",
            "A|Far|40|10|box|5|007-x",
            "[Price breaks]",
            "Item|Supplier|From quantity|Unit cost",
            "A|Far|20|30");
    assertThat(orders(solved)).containsExactlyInAnyOrder("Near|P1|10|9", "Far|P1|20|3");
    assertThat(solved.cost()).isEqualTo(190);
    for (String sheet : List.of("Orders", "Order now", "Purchase orders")) {
      assertThat(
              rows(
                  solved,
                  sheet,
                  "Quantity",
                  "Purchase quantity",
                  "Purchase unit",
                  "Supplier's code"))
          .contains("10|10||", "20|4|box|007-x");
    }
    Solved again =
        Solved.of(
            Path.of(Objects.requireNonNull(solved.answer().result())),
            folder.resolve("again.xlsx"),
            Settings.NONE);
    assertThat(again.sheets().get("Orders")).isEqualTo(solved.sheets().get("Orders"));
  }

  @ParameterizedTest
  @CsvSource({"'', 4", "8, 8"})
  void holdingRateIsOnTheItemsOwnPriceOrElseTheLowest(String own, double price) {
    Solved solved =
        Solved.of(
            "[Settings]",
            "Period length|year",
            "[Periods]",
            "Item|Holding rate|On hand|Unit cost|P1",
            "A|50%|10|" + own + "|0",
            "[Sources]",
            "Item|Supplier|Unit cost",
            "A|Near|6",
            "A|Far|4");
    assertThat(solved.cost()).isEqualTo(5 * price);
  }

  @ParameterizedTest
  @CsvSource({"24, '', 48, 2", "12, 8, 48, 4", "22.68, '', 45.36, 2", "1.5, 4, 36, 24"})
  void ordersAreWholePurchaseUnitsAndWholePacks(
      String per, String multiple, String quantity, String bought) {
    Solved solved =
        Solved.of(
            "[Periods]",
            "Item|Holding cost|Purchase unit|Units per purchase unit|Order multiple|P1",
            "A|1|bag|" + per + "|" + multiple + "|30");
    assertThat(rows(solved, "Orders", "Quantity", "Purchase quantity", "Purchase unit"))
        .containsExactly(quantity + "|" + bought + "|bag");
  }

  @Test
  void firmOrderNamesItsSourceAndZeroForbidsAll() {
    String sources = "[Sources]\nItem|Supplier|Unit cost\nA|Near|9\nA|Far|4";
    assertThat(
            orders(
                Solved.of(
                    ITEM,
                    sources,
                    "[Firm orders]",
                    "Item|Period|Quantity|Supplier",
                    "A|P1|5|Near",
                    "A|P3|0")))
        .containsExactlyInAnyOrder("Near|P1|5|9", "Far|P1|5|4", "Far|P2|20|4");
    assertThat(Solved.of(ITEM, sources, "[Firm orders]", "Item|Period|Quantity", "A|P1|5").said())
        .contains("names no Supplier, but the item has several");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Item|Supplier|Unit cost;A|Near|9;A|Far => error Sources!B3: "A" has no Unit cost from "Far"
          Item|Supplier|Unit cost;A|Near|9;A|near|8 => error Sources!B3
          Item|Supplier|Unit cost;A||9 => error Sources!B2
          Item|Supplier|Unit cost;*|Near|9 => error Sources!A2
          Item|Supplier|Unit cost;B|Near|9 => error Sources!A2
          Item|Supplier|Min order|Max order;A|Near|9|5 => error Sources!D2: Max order for "A" from "Near" is 5
          Item|Supplier|Purchase unit;A|Near|box => warning Sources!B2: "A" is bought by the "box"
          Item|Supplier;A|Far;[Items];Item|Supplier;A|Near => its Supplier "Near" is not among them
          Item|Supplier|Unit cost|Price per;A|Near|9;A|Far|40|10;[Price breaks];Item|From quantity|Unit cost;A|20|3 => differ in their Price per
          """)
  void saysWhatIsWrongAndWhere(String sheet, String said) {
    assertThat(Solved.of(ITEM, "[Sources]", sheet.replace(';', '\n')).said()).contains(said);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Item|Source|Unit cost\nA|Catalogue 2026|9", "Title|Link\nForecast|intranet"})
  void sheetThatOnlySharesTheNameLeavesThePlanAlone(String sheet) {
    Solved solved = Solved.of(ITEM, "[Sources]", sheet);
    assertThat(solved.cost()).isZero();
    assertThat(solved.column("Orders", "Supplier")).containsOnly("");
  }

  @Test
  void replenishmentBuysFromBothSourcesInTheirUnits() {
    Solved solved =
        Solved.of(
            "[Settings]",
            "Model|replenishment",
            "Period length|week",
            "Backtest|2",
            "[Sales history]",
            "Item|Holding rate|Order cost|Backorder cost|W1|W2|W3|W4|W5|W6|W7|W8",
            "A|25%|5|20|9|12|8|11|10|9|13|8",
            "[Sources]",
            "Item|Supplier|Unit cost|Lead time|Purchase unit|Units per purchase unit",
            "A|Near|9|0",
            "A|Far|5|3|box|12");
    assertThat(rows(solved, "Order now", "Supplier", "Purchase unit"))
        .containsExactlyInAnyOrder("Near|", "Far|box");
    assertThat(solved.column("Order now", "Purchase quantity"))
        .allMatch(quantity -> quantity.matches("\\d+"));
  }
}
