package lotwise.input.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lotwise.cells.Refusal;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.testing.Sheets;
import org.junit.jupiter.api.Test;

/** The made-up workbooks, damaged at random, end in inputs or a refusal, and never in a fault. */
class DamagedTablesTest {
  /** A longer run: -Dtries=100000. */
  private static final int TRIES = Integer.getInteger("tries", 500);

  private static final List<String> ODDITIES =
      List.of(
          "",
          "",
          "*",
          "0",
          "-1",
          "1E15",
          "0.5",
          "202713",
          "2027",
          "Total",
          "#N/A",
          "NULL",
          "Past due",
          "Item",
          "Date",
          "Qty",
          "Year",
          "Week",
          "Status",
          "@1901-01-01",
          "@2199-12-31",
          "@2026-03-02",
          "31/02/2027",
          "01/02/2027",
          "'1,250",
          "Jan",
          "W53",
          "Q5 2027",
          "5~kg",
          "5~$",
          "5~%",
          "(",
          "-",
          "On hand",
          "Forecast",
          "Cancelled",
          "Lead time",
          "Unit");

  @Test
  void neverFail() throws IOException {
    List<ReaderCase> cases = ReaderCase.all();
    Map<String, String> faults = new TreeMap<>();
    for (int seed = 0; seed < TRIES; seed++) {
      Random random = new Random(seed);
      String text =
          damaged(
              cases.get(random.nextInt(cases.size())),
              cases.get(random.nextInt(cases.size())),
              random);
      try {
        Messages messages = new Messages();
        Inputs inputs = Sheets.of(text).inputs(messages);
        assertThat(inputs.items().demand())
            .as(text)
            .hasSize(inputs.items().size())
            .allMatch(row -> row.length == 0 || row.length == inputs.periods().count());
        assertThat(inputs.reading().totals().demand() + inputs.reading().totals().history())
            .as(text)
            .isFinite();
        assertThat(inputs.openOrders())
            .as(text)
            .allMatch(order -> order.period() >= 0 && order.period() < inputs.periods().count());
      } catch (Refusal refusal) {
        assertThat(refusal.getMessage()).as(text).contains("which is the limit");
      } catch (RuntimeException fault) {
        String where =
            Arrays.stream(fault.getStackTrace())
                .map(Object::toString)
                .filter(frame -> frame.startsWith("lotwise"))
                .findFirst()
                .orElse("");
        faults.merge(
            where,
            fault + "\n" + text,
            (one, other) -> one.length() < other.length() ? one : other);
      }
    }
    assertThat(faults).isEmpty();
  }

  /** One case, perhaps with another's sheets, with cells, rows and columns changed or lost. */
  private static String damaged(ReaderCase one, ReaderCase other, Random random) {
    List<List<String>> rows = rows(one);
    if (random.nextInt(4) == 0) {
      rows.addAll(rows(other));
    }
    for (int change = random.nextInt(1, 6); change > 0; change--) {
      int at = random.nextInt(rows.size());
      List<String> row = rows.get(at);
      int column = random.nextInt(row.size());
      List<String> any = rows.get(random.nextInt(rows.size()));
      if (row.get(0).matches("\\[.*]")) {
        row.set(
            0,
            "["
                + List.of(
                        "Periods",
                        "Items",
                        "Sales history",
                        "Open orders",
                        "Stockouts",
                        "Sheet1",
                        "Costs")
                    .get(random.nextInt(7))
                + "]");
        continue;
      }
      switch (random.nextInt(7)) {
        case 0 -> row.set(column, any.get(random.nextInt(any.size())).replace("[", ""));
        case 1 -> rows.set(at, new ArrayList<>(List.of("")));
        case 2 -> rows.add(at, new ArrayList<>(row));
        case 3 ->
            rows.stream()
                .skip(at)
                .takeWhile(below -> !below.get(0).matches("\\[.*]"))
                .filter(below -> column < below.size())
                .forEach(below -> below.set(column, ""));
        case 4 -> Collections.shuffle(row, random);
        default -> row.set(column, ODDITIES.get(random.nextInt(ODDITIES.size())));
      }
    }
    return rows.stream().map(row -> String.join("|", row)).collect(Collectors.joining("\n"));
  }

  private static List<List<String>> rows(ReaderCase each) {
    List<List<String>> rows = new ArrayList<>();
    for (String line : each.sheets()) {
      String separator = !each.isText() ? "\\|" : line.contains(";") ? ";" : ",";
      rows.add(new ArrayList<>(List.of(line.replace(".csv]", "]").split(separator, -1))));
    }
    return rows;
  }
}
