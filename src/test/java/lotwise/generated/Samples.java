package lotwise.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lotwise.input.Inputs;
import lotwise.input.Messages;
import lotwise.report.Document;
import lotwise.report.Look;
import lotwise.report.Page;
import lotwise.report.Part;
import lotwise.template.InputCopy;
import lotwise.testing.Sheets;

/** The sample workbooks: what each shows, and its data. */
public final class Samples {
  /** A sample, and the sentences on its first sheet. */
  public record Sample(String name, String about, String data) {
    public Document document() {
      Messages messages = new Messages();
      Inputs inputs = Sheets.of(data).inputs(messages);
      assertThat(messages.hasErrors()).as(messages.all().toString()).isFalse();
      List<List<Page.Box>> rows =
          new ArrayList<>(List.of(List.of(Page.Box.text(1, "Sample: " + name, Look.TITLE))));
      about
          .lines()
          .forEach(
              line ->
                  rows.addAll(List.of(List.of(), List.of(Page.Box.text(1, line, Look.NORMAL)))));
      List<Part> parts =
          new ArrayList<>(List.of(new Page("Start here", List.of(120), rows, List.of())));
      parts.addAll(InputCopy.of(inputs));
      return new Document(parts, "");
    }
  }

  private Samples() {}

  public static List<Sample> all() {
    return List.of(
        ShopSample.workbook(),
        stationery(),
        hardwareStore(),
        reorderPoint(),
        eoq(),
        partialBacklog(1, 50),
        partialBacklog(2, 0),
        makeOrBuy(10_000));
  }

  public static Sample stationery() {
    String[] byLag = {
      "Book 40 80 120 160 200 76 90 105 121 138", "Pen 52 108 156 208 260 82 98 115 132 151",
          "Pencil 55 110 165 220 275 87 104 122 141 161",
      "Marker 35 70 105 140 175 63 75 88 101 116", "Ballpoint 27 54 81 108 135 41 50 61 73 86",
          "Remover 33 66 99 132 165 58 69 81 95 110",
      "Note 15 30 45 60 75 32 39 47 56 67", "Folder 38 76 114 152 190 74 88 102 117 133"
    };
    String costs =
        Arrays.stream(byLag)
            .map(line -> line.split(" "))
            .flatMap(
                words ->
                    IntStream.rangeClosed(1, 5)
                        .mapToObj(
                            lag -> words[0] + "|" + lag + "|" + words[lag] + "|" + words[lag + 5]))
            .collect(Collectors.joining("\n"));
    return new Sample(
        "stationery",
        """
        The example of Febianti and Hasbiyati, "Optimal inventory policy using assignment model as mixed integer linear programming problem": eight items, six periods, and one cost for each delivery.
        Holding and backorder costs are given by Lag, as in the paper's Tables 3 and 4. Most workbooks need only one cost per period.\
        """,
        """
        [Settings]
        Currency|Rp
        [Periods]
        Item|Period 1|Period 2|Period 3|Period 4|Period 5|Period 6
        Book|200|100|100|200|200|100
        Pen|480|560|425|460|560|400
        Pencil|320|200|275|280|245|320
        Marker|240|110|160|230|210|150
        Ballpoint|80|70|75|85|75|70
        Remover|310|390|410|350|410|370
        Note|145|100|140|250|195|130
        Folder|190|130|195|170|110|185
        [Suppliers]
        Supplier|Joint order cost
        *|80000
        [Costs]
        Item|Lag|Holding cost|Backorder cost
        """
            + costs);
  }

  static Sample hardwareStore() {
    return new Sample(
        "hardware-store",
        """
        Lot-sizing on real purchasing terms: stock on hand, open orders, lead times, safety stock, minimum orders, packs, price breaks, a minimum order value, a supplier that is closed in April, and a small warehouse.
        All names and figures are made up.\
        """,
        """
        [Settings]
        Currency|EUR
        [Items]
        Item|Description|Supplier|On hand|Safety stock|Min order|Order multiple|Space
        '00110|Wood screws, box|Fixings North|120|40||25|0.2
        '00125|Wall plugs, bag|Fixings North|90||100|50|0.1
        '00340|Hinges, pair|Fixings North|75|||12|0.3
        P-200|Wall paint, 5 l|Colour Works|70|20||4|1.5
        P-310|Wood stain, 1 l|Colour Works|60||48|12|0.5
        P-900|Rollers|Colour Works|45|||10|0.8
        [Periods]
        Item|@2027-01-01|@2027-02-01|@2027-03-01|@2027-04-01|@2027-05-01|@2027-06-01|@2027-07-01|@2027-08-01
        '00110|140|130|180|210|240|220|170|150
        '00125|80|70|110|120|140|130|90|85
        '00340|30|25|45|60|55|50|35|30
        P-200|40|45|70|110|130|120|80|60
        P-310|10|15|30|55|80|85|60|30
        P-900|20|20|35|50|65|60|40|25
        [Costs]
        Item|Unit cost|Order cost|Holding rate|Backorder cost
        *||15|0.3|
        '00110|4.2
        '00125|1.6|||0.4
        '00340|5.5|||1.5
        P-200|21
        P-310|9.8|||2.5
        P-900|3.4|||1
        [Suppliers]
        Supplier|Period|Joint order cost|Min order value|Lead time|Closed
        Fixings North||90|1200|0
        Colour Works||140||1
        Colour Works|@2027-04-01||||yes
        [Open orders]
        Item|Period|Quantity
        P-310|@2027-02-15|48
        [Price breaks]
        Item|From quantity|Unit cost
        '00110|500|3.9
        P-200|200|19.9
        [Capacity]
        Resource|Applies to|Limit
        Space|stock|640\
        """);
  }

  public static Sample reorderPoint() {
    String demand =
        "17 84 55 30 29 22 34 85 6 50 99 57 99 76 13 63 15 25 66 43 35 35 13 15 58 83 23 66 77 30"
            + " 11 50 16 87 26 28 59 72 62 46 41 11 31 4 33 18 64 56 76 29 66 75 62 28 8 10 64 54 3"
            + " 79 7 17 52 75 17 3 58 62 38 35 24 24 13 93 37 78 30 12 74 6 20 0 26 49 15 17 33 31"
            + " 32 96 99 36 37 77 39 91 11 73 5 57";
    return new Sample(
        "reorder-point",
        """
        The example of the article "(Q,R) inventory model as a MIP": one item over 100 periods.
        Trigger is crossing, the article's rule. Change it to position on Settings for the rule that an ERP uses.\
        """,
        """
        [Settings]
        Model|reorder-point
        Trigger|crossing
        [Items]
        Item|On hand|Lead time|Max order|Max stock|Max backlog|Order cost|Holding cost|Backorder cost
        Widget|500|10|1000|1000|1000|500|2|10
        [Periods]
        Item|\
        """
            + IntStream.rangeClosed(1, 100)
                .mapToObj(period -> "P" + period)
                .collect(Collectors.joining("|"))
            + "\nWidget|"
            + demand.replace(' ', '|'));
  }

  public static Sample eoq() {
    return new Sample(
        "eoq",
        """
        The example of Geetharamani, Thangavel and Elango, "Multi-item inventory control with backlogging": three items on 2,500 square feet of floor.
        That limit does not bind. Lower it to 1500 on Capacity to see what space is worth.\
        """,
        """
        [Settings]
        Model|eoq
        Period length|year
        [Items]
        Item|Demand rate|Unit cost|Holding rate|Order cost|Space|Backorder cost|Backorder penalty
        Item 1|1000|30|0.25|10|5|10|0.271
        Item 2|3000|10|0.25|10|10|10|0.091
        Item 3|2000|20|0.25|10|8|10|0.158
        [Capacity]
        Resource|Applies to|Limit
        Space|stock|2500\
        """);
  }

  public static Sample partialBacklog(int example, int level) {
    return new Sample(
        "partial-backlog-" + example,
        "Example "
            + example
            + " of Astanti and Luong, \"Heuristic algorithm based on consecutive method for"
            + " inventory policy with partial backlog case and deterministic demand\" (2011):"
            + " demand runs at "
            + (level > 0 ? level + " + " : "")
            + "3t, and 30% of customers wait.",
        """
        [Settings]
        Model|partial-backlog
        Horizon|4
        [Items]
        Item|Order cost|Unit cost|Holding cost|Backorder cost|Lost sale cost|Backlog fraction|Demand trend|Demand rate
        Product|250|200|40|80|220|0.3|3|\
        """
            + level);
  }

  /**
   * From each line of the paper's Table 2: demand, rate, price, make cost and holding cost, for
   * three periods each.
   */
  public static Sample makeOrBuy(int warehouse) {
    List<String> table =
        List.of(
            "182 191 112 259 213 154 53 52 77 55 99 50 40 20 30",
            "192 103 109 215 590 195 89 23 56 89 31 94 38 6 49",
            "128 155 196 204 200 292 79 73 50 54 70 63 32 15 16",
            "197 115 198 219 170 248 67 58 90 90 72 96 20 44 20",
            "196 149 180 278 233 215 65 76 58 59 63 57 43 19 48",
            "114 142 192 173 198 264 80 63 83 56 94 79 24 18 20",
            "180 196 166 257 277 208 85 88 72 78 57 93 35 29 24",
            "103 185 194 178 258 227 54 61 96 81 67 76 44 33 32",
            "168 176 175 197 236 272 57 92 77 70 53 62 47 21 41",
            "139 166 117 186 233 155 100 53 72 56 59 62 40 25 33");
    StringBuilder items = new StringBuilder("[Items]\nItem|Space|Setup time\n");
    StringBuilder periods = new StringBuilder("[Periods]\nItem|P1|P2|P3\n");
    StringBuilder costs =
        new StringBuilder(
            "[Costs]\n"
                + "Item|Order cost|Setup cost|Period|Production rate|Unit cost|Make cost|Holding"
                + " cost|Backorder cost\n"
                + "*|150|300\n");
    for (int item = 0; item < table.size(); item++) {
      String[] line = table.get(item).split(" ");
      String name = "Product " + (item + 1);
      items.append(name + "|" + (item % 3 + 1) + "|0.03\n");
      periods.append(String.join("|", name, line[0], line[1], line[2]) + "\n");
      for (int at = 0; at < 3; at++) {
        costs.append(
            String.join(
                "|",
                name,
                "",
                "",
                "P" + (at + 1),
                line[3 + at] + "0",
                line[6 + at],
                line[9 + at],
                line[12 + at],
                2 * Integer.parseInt(line[12 + at]) + "\n"));
      }
    }
    return new Sample(
        "make-or-buy",
        """
        From Table 2 of Sharifi, Haji Kazem Lavasani and Shahriari, "Presenting a mathematical model for joint production and purchasing in a multi-product problem": demand and production rates, unit, make and holding costs, the four machines and the warehouse of 10,000.
        Made up, because the paper leaves them out: ten days to a period, Order cost, Setup cost, Setup time, Space, and a Backorder cost of twice the holding cost.
        Sequence runs is no, as in the paper. Set it to yes on Settings for a timetable that the machines can really run.\
        """,
        "[Settings]\nModel|make-or-buy\nPeriod length|10\nSequence runs|no\n"
            + items
            + periods
            + costs
            + "[Machines]\n"
            + "Machine|Cost per run\n"
            + "M1|800\n"
            + "M2|1100\n"
            + "M3|900\n"
            + "M4|1000\n"
            + "[Capacity]\n"
            + "Resource|Applies to|Limit\n"
            + "Space|stock|"
            + warehouse);
  }
}
