package lotwise.generated;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import lotwise.report.Column;
import lotwise.report.Document;
import lotwise.report.Table;

/** A made-up home and garden shop: its till's lines, its stock list, and its terms. */
public final class ShopSample {
  private static final LocalDate FIRST_DAY = LocalDate.of(2024, 9, 2);

  /** The history ends on a Sunday in November, with Christmas ahead. */
  private static final int WEEKS = 115;

  /** Code, name, category, supplier, unit cost, pack, units a week, and the weeks in the range. */
  private static final List<Article> ARTICLES =
      """
      K-101|Tea towel, striped|Kitchen|Nordic Home|2.40|12|22|0|999
      K-102|Wooden spoon|Kitchen|Nordic Home|0.90|24|17|0|999
      K-110|Storage jar, 1 l|Kitchen|Nordic Home|3.10|6|13|0|999
      K-120|Enamel mug|Kitchen|Nordic Home|3.80|12|15|0|999
      K-135|Bread knife|Kitchen|Steel & Co|11.50|1|2|0|999
      K-140|Cast-iron pan|Kitchen|Steel & Co|24.00|2|1.5|0|999
      K-150|Pasta machine|Kitchen|Steel & Co|38.00|1|0.3|0|999
      K-160|Coffee grinder|Kitchen|Steel & Co|17.00|1|6|106|999
      K-170|Fondue set|Kitchen|Steel & Co|29.00|1|1.5|0|50
      G-201|Potting soil, 20 l|Garden|Green Valley|2.90|10|30|0|999
      G-205|Herb seeds|Garden|Green Valley|0.70|25|26|0|999
      G-210|Clay pot, 15 cm|Garden|Green Valley|1.30|20|21|0|999
      G-220|Watering can|Garden|Green Valley|6.20|4|5|0|999
      G-230|Garden gloves|Garden|Green Valley|2.60|12|9|0|999
      G-240|Pruning shears|Garden|Steel & Co|9.80|1|3|0|999
      C-301|Pillar candle|Gifts|Nordic Home|2.20|12|24|0|999
      C-305|Tea lights, 50|Gifts|Nordic Home|2.80|10|18|0|999
      C-310|String of lights|Gifts|Nordic Home|7.50|6|7|0|999
      C-320|Wool blanket|Gifts|Nordic Home|27.00|2|3|0|999
      C-330|Gift wrap, roll|Gifts|Nordic Home|0.80|30|16|0|999
      H-401|Light bulb, E27|Household|Steel & Co|1.90|10|20|0|999
      H-410|Batteries AA, 4|Household|Steel & Co|1.70|20|25|0|999
      H-420|Broom|Household|Green Valley|5.40|5|4|0|999
      H-430|Step ladder|Household|Steel & Co|31.00|1|0.4|0|999\
      """
          .lines()
          .map(line -> Article.of(line.split("\\|")))
          .toList();

  private record Article(
      String code,
      String name,
      String category,
      String supplier,
      double cost,
      int pack,
      double rate,
      int from,
      int to) {
    static Article of(String[] words) {
      return new Article(
          words[0],
          words[1],
          words[2],
          words[3],
          Double.parseDouble(words[4]),
          Integer.parseInt(words[5]),
          Double.parseDouble(words[6]),
          Integer.parseInt(words[7]),
          Integer.parseInt(words[8]));
    }

    double expected(int week) {
      int day = FIRST_DAY.plusWeeks(week).getDayOfYear();
      double advent = StrictMath.exp(-StrictMath.pow((day - 343) / 16.0, 2));
      double season =
          switch (category) {
            case "Garden" -> 0.25 + 2.2 * StrictMath.exp(-StrictMath.pow((day - 125) / 55.0, 2));
            case "Gifts" -> 0.6 + 3.5 * advent;
            case "Kitchen" -> 0.9 + 0.9 * advent;
            default -> 1;
          };
      return week < from || week >= to ? 0 : rate * season;
    }
  }

  private ShopSample() {}

  /** The CSV files by name. */
  public static Map<String, String> exports() {
    return Map.of("sales.csv", sales(), "stock.csv", stock());
  }

  private static String sales() {
    Random random = new Random(1);
    StringBuilder lines = new StringBuilder("Date,SKU,Quantity\n");
    for (int day = 0; day < 7 * WEEKS; day++) {
      for (Article article : ARTICLES) {
        // Cheap things sell by twos and threes, so a week is lumpier than a Poisson count.
        int most = article.cost() < 5 ? 5 : 1;
        int sold = 0;
        for (int buyers = poisson(article.expected(day / 7) / 7 / ((1 + most) / 2.0), random);
            buyers > 0;
            buyers--) {
          sold += 1 + random.nextInt(most);
        }
        if (sold > 0) {
          lines.append(FIRST_DAY.plusDays(day) + "," + article.code() + "," + sold + "\n");
        }
      }
    }
    return lines.toString();
  }

  private static int poisson(double mean, Random random) {
    int count = 0;
    for (double left = random.nextDouble();
        left > StrictMath.exp(-mean);
        left *= random.nextDouble()) {
      count++;
    }
    return count;
  }

  private static String stock() {
    Random random = new Random(2);
    StringBuilder rows =
        new StringBuilder("SKU,Description,Group,Supplier,On hand,Unit cost,Pack size\n");
    for (Article article : ARTICLES) {
      long onHand = 2 + Math.round(article.expected(WEEKS) * (3 + 4 * random.nextDouble()));
      rows.append(
          String.format(
              Locale.ROOT,
              "%s,\"%s\",%s,%s,%d,%.2f,%d\n",
              article.code(),
              article.name(),
              article.category(),
              article.supplier(),
              onHand,
              article.cost(),
              article.pack()));
    }
    return rows.toString();
  }

  /** What the planner keeps by hand. */
  public static Document terms() {
    Table suppliers =
        Table.of(
            "Suppliers",
            List.of(
                Column.text("Supplier"),
                Column.quantity("Lead time (days)"),
                Column.money("Joint order cost"),
                Column.money("Min order value")),
            List.of("Nordic Home|14|25|250", "Steel & Co|7|12|0", "Green Valley|7|15|0"),
            (line, cells) -> {
              String[] words = line.split("\\|");
              cells.text(words[0]);
              Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).forEach(cells::number);
            });
    Table costs =
        Table.of(
            "Costs",
            List.of(
                Column.text("Item"),
                Column.percent("Holding rate"),
                Column.money("Order cost"),
                Column.money("Lost sale cost")),
            ARTICLES,
            (article, cells) ->
                cells
                    .text(article.code())
                    .number(0.3)
                    .number(1)
                    .number(Math.round(8 * article.cost()) / 10.0));
    Table settings =
        new Table(
            "Settings",
            List.of(Column.text("Setting"), Column.text("Value")),
            1,
            (row, cells) -> cells.text("Currency").text("EUR"));
    return new Document(List.of(suppliers, costs, settings), "");
  }

  /** Some of the same articles in one workbook, by month, with a stockout and a promotion. */
  static Samples.Sample workbook() {
    Random random = new Random(3);
    List<Article> articles =
        ARTICLES.stream().filter(article -> article.code().matches("[CG].*|K-1[57]0")).toList();
    List<LocalDate> months =
        IntStream.range(0, 36).mapToObj(LocalDate.of(2023, 11, 1)::plusMonths).toList();
    StringBuilder data =
        new StringBuilder("[Settings]\nModel|replenishment\nCurrency|EUR\n[Sales history]\nItem");
    months.forEach(month -> data.append("|@" + month));
    for (Article article : articles) {
      data.append("\n" + article.code());
      for (LocalDate month : months) {
        int week = (int) ChronoUnit.WEEKS.between(FIRST_DAY, month);
        double mean =
            IntStream.range(week, week + 4)
                .mapToDouble(at -> article.expected(at < 0 ? at + 52 : at))
                .sum();
        boolean out = article.code().equals("C-301") && month.equals(LocalDate.of(2026, 9, 1));
        data.append("|" + (out ? 0 : poisson(mean, random)));
      }
    }
    data.append("\n[Items]\nItem|Description|Group|On hand|Lead time|Order multiple|Unit cost");
    for (Article article : articles) {
      long onHand = 2 + Math.round(8 * article.expected(WEEKS - 1));
      data.append(
          "\n"
              + String.join(
                  "|",
                  article.code(),
                  article.name(),
                  article.category(),
                  onHand + "|1|" + article.pack() + "|" + article.cost()));
    }
    data.append("\n[Costs]\nItem|Holding rate|Order cost|Fill rate\n*|0.3|5|0.95\nC-320|||0.98");
    data.append("\n[Stockouts]\nItem|Period\nC-301|@2026-09-01");
    data.append("\n[Periods]\nItem|Period|Demand\nG-205|@2027-02-01|300");
    return new Samples.Sample(
        "replenishment",
        """
        What to order now, from three years of monthly sales. Gifts peak in December and the garden in spring. One item was out of stock for a month, one has a promotion in February, and one has a fill rate of its own.
        All names and figures are made up.\
        """,
        data.toString());
  }
}
