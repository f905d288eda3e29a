package lotwise.input.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.cells.Texts;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.input.Reading;
import lotwise.testing.Sheets;
import org.junit.jupiter.api.Test;

/** Layouts made at random from the traits of real exports give the clean totals, or a question. */
class TraitsTest {
  private static final int TRIES = Integer.getInteger("tries", 300);
  private static final LocalDate START = LocalDate.of(2026, 11, 2);

  @Test
  void giveTheCleanTotalsOrARejection() {
    int rejected = 0;
    for (int seed = 0; seed < TRIES; seed++) {
      Export export = new Export(new Random(seed));
      Messages messages = new Messages();
      Inputs inputs = Sheets.of(export.text()).inputs(messages);
      if (messages.hasErrors()) {
        rejected++;
        continue;
      }
      String about = "seed " + seed + "\n" + export.text() + messages.all();
      assertThat(inputs.reading().totals()).as(about).isEqualTo(export.totals());
      for (int item = 0; item < export.demand.length; item++) {
        assertThat(inputs.items().codes()).as(about).contains(export.code(item));
        int at = inputs.items().codes().indexOf(export.code(item));
        assertThat(export.past ? inputs.history().sales(at) : inputs.items().demand().get(at))
            .as(about)
            .containsExactly(export.demand[item]);
      }
    }
    // A reader that rejects everything would pass the loop.
    assertThat(rejected).isLessThanOrEqualTo(TRIES / 50);
  }

  /** A clean problem, and one way in which an ERP or a planner might write it. */
  private static final class Export {
    private final Random random;
    private final boolean past;
    private final boolean weekly;
    private final boolean numbered;
    private final double[][] demand;
    private final List<String> sheets = new ArrayList<>();
    private double stock;
    private double orders;

    Export(Random random) {
      this.random = random;
      this.past = random.nextBoolean();
      this.weekly = random.nextBoolean();
      this.numbered = random.nextBoolean();
      int periods = random.nextInt(3, 15);
      this.demand = new double[random.nextInt(2, 6)][];
      Arrays.setAll(demand, item -> random.ints(periods, 2, 90).asDoubleStream().toArray());
      String name =
          past
              ? any("Sales", "Sales history", "Usage", "Verbrauch", "Ventes", "invoice_lines")
              : any("Forecast", "Sales plan", "Demand", "Bedarf", "Previsión", "Sheet1");
      int cut = random.nextInt(4) == 0 ? random.nextInt(1, periods) : periods;
      long style = random.nextLong();
      demand(name, 0, cut, new Random(style));
      if (cut < periods) {
        demand(name + " 2", cut, periods, new Random(style));
      }
      stock();
      orders();
      sheets.add(
          any(
              "",
              "[Read me]\nMade for the monthly meeting",
              "[Dashboard]\nKey figures\nStock value|4100\nHolding cost|820"));
      Collections.shuffle(sheets, random);
    }

    String text() {
      return String.join("\n", sheets) + "\n";
    }

    Reading.Totals totals() {
      double sum = Arrays.stream(demand).flatMapToDouble(Arrays::stream).sum();
      return new Reading.Totals(
          demand.length, demand[0].length, past ? 0 : sum, past ? sum : 0, stock, orders);
    }

    String code(int item) {
      return numbered ? Integer.toString(4711 + 3 * item) : "K-0" + item;
    }

    private String any(String... choices) {
      return any(random, choices);
    }

    private static String any(Random from, String... choices) {
      return choices[from.nextInt(choices.length)];
    }

    private static String itemHeading(Random style) {
      return any(
          style,
          "Item",
          "SKU",
          "product_id",
          "MaterialNumber",
          "Artikelnummer",
          "Réf. interne",
          "Código",
          "Part #");
    }

    private LocalDate date(int period) {
      return weekly ? START.plusWeeks(period) : START.withDayOfMonth(1).plusMonths(period);
    }

    private String label(int period, int spelling) {
      String[] patterns =
          weekly
              ? new String[] {"'@'yyyy-MM-dd", "dd.MM.yyyy", "YYYY-'W'ww", "'KW 'ww/YYYY"}
              : new String[] {"'@'yyyy-MM-dd", "MMM yyyy", "yyyyMM", "MM/yyyy"};
      return DateTimeFormatter.ofPattern(patterns[spelling], Locale.UK).format(date(period));
    }

    private void demand(String name, int from, int until, Random style) {
      List<Integer> periods = new ArrayList<>(IntStream.range(from, until).boxed().toList());
      if (style.nextBoolean()) {
        Collections.reverse(periods);
      }
      List<String> rows = style.nextBoolean() ? across(periods, style) : lines(periods, style);
      sheets.add(
          "["
              + name
              + "]\n"
              + any(style, "", "Run on|@2026-10-01\n\n", "Example company\n")
              + String.join("\n", rows));
    }

    private List<String> across(List<Integer> periods, Random style) {
      int spelling = style.nextInt(4);
      int shape = style.nextInt(3);
      boolean statistics = style.nextBoolean();
      List<String> rows = new ArrayList<>();
      rows.add(
          itemHeading(style)
              + List.of("|Description", "|Store", "|Key figure").get(shape)
              + periods.stream()
                  .map(period -> "|" + label(period, spelling))
                  .collect(Collectors.joining())
              + (statistics ? "|Total|Std dev" : ""));
      for (int item = 0; item < demand.length; item++) {
        double[] own = demand[item];
        Function<ToDoubleFunction<Integer>, String> cells =
            value ->
                periods.stream()
                        .map(period -> "|" + Texts.plain(value.applyAsDouble(period)))
                        .collect(Collectors.joining())
                    + (statistics ? "|999|1.5" : "");
        String again = any(style, code(item), "");
        switch (shape) {
          case 0 -> rows.add(code(item) + "|Part " + item + cells.apply(period -> own[period]));
          case 1 -> {
            rows.add(code(item) + "|East" + cells.apply(period -> 1));
            rows.add(again + "|West" + cells.apply(period -> own[period] - 1));
          }
          default -> {
            rows.add(
                code(item)
                    + (past ? "|Units sold" : "|Gross requirements")
                    + cells.apply(period -> own[period]));
            rows.add(
                again + (past ? "|Revenue" : "|Projected on hand") + cells.apply(period -> 500));
          }
        }
      }
      rows.add(any(style, "", "Grand total|" + "|777".repeat(periods.size())));
      return rows;
    }

    private List<String> lines(List<Integer> periods, Random style) {
      int spelling = style.nextInt(4);
      boolean split = style.nextBoolean();
      boolean kilos = style.nextInt(4) == 0;
      String unit = weekly ? "Week" : "Month";
      String quantity =
          past
              ? any(style, "Qty", "Units sold", "sales_qty", "Menge")
              : any(style, "Demand", "forecast_qty", "Quantity", "Cantidad");
      List<String> rows = new ArrayList<>();
      for (int item = 0; item < demand.length; item++) {
        for (int period : periods) {
          LocalDate date = date(period);
          String when =
              !split
                  ? label(period, spelling)
                  : weekly
                      ? date.get(IsoFields.WEEK_BASED_YEAR)
                          + "|"
                          + date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)
                      : date.getYear() + "|" + date.getMonthValue();
          String start = "C" + random.nextInt(9) + "|" + code(item) + "|" + when + "|";
          rows.add(
              start + Texts.plain(demand[item][period] - 1) + "|12.5|" + (kilos ? "kg" : "") + "|");
          rows.add(start + (kilos ? "1000|1.5|g|" : "1|1.5||"));
          if (random.nextInt(8) == 0) {
            rows.add(start + "500|99||Cancelled");
          }
        }
      }
      rows.add(
          0,
          "Customer|"
              + itemHeading(style)
              + "|"
              + (split ? "Year|" : "")
              + unit
              + "|"
              + quantity
              + "|Net amount|UOM|Status");
      return rows;
    }

    private void stock() {
      List<String> rows = new ArrayList<>();
      rows.add(
          itemHeading(random)
              + "|"
              + any("Warehouse", "Lot", "Lagerort")
              + "|"
              + any("On hand", "Quantity in stock", "on_hand_qty", "Bestand", "On hand (today)")
              + "|Stock value");
      for (int item = 0; item < demand.length; item++) {
        int each = random.nextInt(50);
        for (int place = random.nextInt(1, 4); place > 0; place--) {
          rows.add(code(item) + "|P" + place + "|" + each + "|" + 3 * each);
          stock += each;
        }
      }
      sheets.add(
          "["
              + any("Items", "Stock", "inventory", "Tabelle2")
              + "]\n"
              + String.join("\n", rows)
              + any("", "\n|P1|0|0", "\nTotal||9999|1"));
    }

    private void orders() {
      boolean open = random.nextBoolean();
      List<String> rows = new ArrayList<>();
      rows.add(
          "PO number|Supplier|"
              + itemHeading(random)
              + "|Order date|"
              + any("Due date", "Delivery date", "ETA")
              + "|Quantity|Received|"
              + (open ? "Open quantity" : "Buyer")
              + "|Status");
      for (int line = random.nextInt(1, 5); line > 0; line--) {
        String status = any("Open", "Partially received", "Cancelled", "Closed");
        int left = random.nextInt(1, 40);
        rows.add(
            line
                + "|Oak|"
                + code(random.nextInt(demand.length))
                + "|@2026-10-01|@"
                + date(past ? demand[0].length : 1)
                + "|"
                + (left + 10)
                + "|10|"
                + (open ? left : "Desk 1")
                + "|"
                + status);
        orders += status.startsWith("C") ? 0 : left;
      }
      sheets.add(
          "["
              + any("Open orders", "Purchase orders", "Open POs", "Sheet3")
              + "]\n"
              + String.join("\n", rows));
    }
  }
}
