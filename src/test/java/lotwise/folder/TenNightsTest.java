package lotwise.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.testing.Sheets;
import lotwise.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A planner who places what is due each morning, and drops the next week's file each night. */
class TenNightsTest {
  private static final LocalDate START = LocalDate.of(2041, 1, 7);
  private static final int HORIZON = 8;
  private static final List<String> ITEMS = List.of("Bolt", "Nut", "Washer");
  private static final List<Integer> LEAD_WEEKS = List.of(1, 2, 2);

  @TempDir Path root;
  private final double[] stock = {60, 90, 120};
  private final List<Open> open = new ArrayList<>();

  private record Open(int item, String due, double quantity) {}

  private static String week(int week) {
    return "@" + START.plusWeeks(week);
  }

  private static int demand(int item, int week) {
    return 10 + (7 * week + 11 * item) % 23;
  }

  private Solved night(int night) throws IOException {
    List<String> rows =
        new ArrayList<>(
            List.of(
                "[Settings]",
                "Frozen periods|2",
                "Stability|1%",
                "[Suppliers]",
                "Supplier|Joint order cost",
                "Acme|20",
                "[Periods]",
                "Item|Supplier|On hand|Lead time (days)|Order multiple|Unit cost|Order cost|Holding"
                    + " cost|"
                    + IntStream.range(night, night + HORIZON)
                        .mapToObj(TenNightsTest::week)
                        .collect(Collectors.joining("|"))));
    for (int item = 0; item < ITEMS.size(); item++) {
      int at = item;
      rows.add(
          ITEMS.get(item)
              + "|Acme|"
              + stock[item]
              + "|"
              + 7 * LEAD_WEEKS.get(item)
              + "|10|2|5|0.2|"
              + IntStream.range(night, night + HORIZON)
                  .mapToObj(week -> "" + demand(at, week))
                  .collect(Collectors.joining("|")));
    }
    rows.add("[Open orders]\nItem|Period|Quantity");
    open.forEach(
        order -> rows.add(ITEMS.get(order.item()) + "|" + order.due() + "|" + order.quantity()));
    Sheets.of(rows.toArray(String[]::new)).save(root.resolve("plan.xlsx"));
    Passes passes = new Passes(root);
    passes.pass();
    return new Solved(passes.answers().get(0), Solved.read(result()));
  }

  private Path result() {
    return root.resolve("results").resolve("plan.result.xlsx");
  }

  private static List<Open> placedIn(Solved solved, String sheet, int week) {
    return IntStream.range(0, solved.column(sheet, "Item").size())
        .filter(row -> solved.column(sheet, "Order period").get(row).equals(week(week)))
        .mapToObj(
            row ->
                new Open(
                    ITEMS.indexOf(solved.column(sheet, "Item").get(row)),
                    solved.column(sheet, "Arrival period").get(row),
                    solved.number(sheet, "Quantity", row)))
        .toList();
  }

  private void live(int week) {
    open.stream()
        .filter(order -> order.due().equals(week(week)))
        .forEach(order -> stock[order.item()] += order.quantity());
    open.removeIf(order -> order.due().equals(week(week)));
    Arrays.setAll(stock, item -> stock[item] - demand(item, week));
  }

  @Test
  void nothingIsOrderedTwiceNothingRunsShortAndFrozenWeeksHold() throws IOException {
    List<Open> promised = List.of();
    int placed = 0;
    for (int night = 0; night < 10; night++) {
      Solved solved = night(night);
      List<Open> due = placedIn(solved, "Order now", night);
      assertThat(solved.status().isSuccess()).isTrue();
      if (night > 0) {
        assertThat(solved.said()).doesNotContain("warning");
        assertThat(due).isEqualTo(promised);
        assertThat(solved.column("Changes", "Input that changed"))
            .isSubsetOf("", "The plan reaches further");
      }
      promised = placedIn(solved, "Orders", night + 1);
      open.addAll(due);
      placed += due.size();
      if (night % 3 == 0) {
        Solved again = night(night);
        assertThat(again.column("Order now", "Item")).isEmpty();
        assertThat(placedIn(again, "Orders", night + 1)).isEqualTo(promised);
      }
      live(night);
      assertThat(Arrays.stream(stock).min().orElseThrow()).isNotNegative();
    }
    assertThat(placed).isGreaterThan(5);
    assertThat(new Passes(root).reported()).anyMatch(row -> row.contains("Since the earlier plan"));
  }

  @Test
  void earlierResultThatIsDamagedOrGoneIsAWarning() throws IOException {
    double cost = night(0).cost();
    Files.writeString(result(), "broken");
    Solved damaged = night(0);
    assertThat(damaged.said()).contains("warning", "cannot be read");
    assertThat(damaged.cost()).isEqualTo(cost);
    Files.delete(result());
    for (Path kept : DropFolder.list(new DropFolder(root).earlier())) {
      Files.delete(kept);
    }
    assertThat(night(0).said()).contains("has no earlier plan of this name");
  }

  @Test
  void rejectedNightDoesNotLoseThePlanBeforeIt() throws IOException {
    night(0);
    Sheets.of("[Periods]", "Item|Holding cost|P1", "Bolt|dear|1").save(root.resolve("plan.xlsx"));
    new Passes(root).pass();
    assertThat(night(0).answer().changes()).contains("no order has changed");
  }
}
