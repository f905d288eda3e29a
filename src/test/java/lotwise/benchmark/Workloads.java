package lotwise.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import lotwise.batch.SafeFiles;
import lotwise.input.Periods;
import lotwise.report.Column;
import lotwise.report.Document;
import lotwise.report.Format;
import lotwise.report.Part;
import lotwise.report.Table;
import lotwise.workbook.write.WorkbookWriter;

/**
 * Seeded workbooks of any size. Demand is seasonal and noisy, and empty in a fifth of the periods.
 */
public final class Workloads {
  /** What the workbook holds. */
  public enum Kind {
    /** One joint order cost. */
    JOINT,
    /** An order cost for each item. */
    ITEMS,
    BOTH,
    /** Twenty suppliers, lead times, packs, minimum orders and a limit on space. */
    WAREHOUSE,
    REORDER_POINT,
    EOQ,
    PARTIAL_BACKLOG,
    MAKE_OR_BUY;

    String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private Workloads() {}

  public static Path write(Kind kind, int items, int periods, long seed, Path file)
      throws IOException {
    Random random = new Random(seed);
    List<Map<String, Object>> facts = new ArrayList<>();
    List<Map<String, Object>> costs = new ArrayList<>();
    List<double[]> demand = new ArrayList<>();
    double spaceFlow = 0;
    for (int item = 0; item < items; item++) {
      int usual = random.nextInt(5, 201);
      double season = random.nextDouble(2 * Math.PI);
      double[] own =
          IntStream.range(0, periods)
              .mapToDouble(
                  period ->
                      (kind == Kind.MAKE_OR_BUY ? usual : 0)
                          + (random.nextInt(5) == 0
                              ? 0
                              : Math.floor(
                                  random.nextDouble(2 * usual)
                                      * (1 + 0.4 * Math.sin(season + 2 * Math.PI * period / 52)))))
              .toArray();
      demand.add(own);
      facts.add(facts(kind, item, usual, own, random));
      costs.add(costs(kind, item, random));
      spaceFlow +=
          (Integer) facts.get(item).getOrDefault("Space", 0)
              * Arrays.stream(own).average().orElse(0);
    }
    String model = kind.compareTo(Kind.WAREHOUSE) <= 0 ? "lot-sizing" : kind.label();
    List<Part> parts =
        new ArrayList<>(
            List.of(
                table("Settings", List.of(row("Setting", "Model", "Value", model))),
                table("Items", facts),
                Table.byPeriod(
                    "Periods",
                    facts.stream().map(fact -> (String) fact.get("Item")).toList(),
                    Periods.numbered(periods).labels(),
                    demand::get),
                table("Costs", costs)));
    if (kind == Kind.JOINT || kind == Kind.BOTH || kind == Kind.WAREHOUSE) {
      parts.add(
          table(
              "Suppliers",
              List.of(
                  row(
                      "Supplier",
                      "*",
                      "Joint order cost",
                      items * (kind == Kind.WAREHOUSE ? 5 : 250)))));
    }
    if (spaceFlow > 0) {
      parts.add(
          table(
              "Capacity",
              List.of(
                  row(
                      "Resource",
                      "Space",
                      "Applies to",
                      "stock",
                      "Limit",
                      Math.rint(
                          spaceFlow
                              * (kind == Kind.WAREHOUSE ? 3 : kind == Kind.EOQ ? 1.8 : 0.55))))));
    }
    if (kind == Kind.MAKE_OR_BUY) {
      parts.add(
          table(
              "Machines",
              IntStream.range(0, Math.max(1, items / 12))
                  .mapToObj(
                      machine ->
                          row("Machine", "M" + (machine + 1), "Cost per run", 40 + 10 * machine))
                  .toList()));
    }
    SafeFiles.write(file, out -> WorkbookWriter.write(new Document(parts, ""), out));
    return file;
  }

  private static Map<String, Object> facts(
      Kind kind, int item, int usual, double[] demand, Random random) {
    Map<String, Object> facts = row("Item", "SKU-" + item);
    int pack = new int[] {1, 6, 12, 24, 50}[random.nextInt(5)];
    int leadTime = item % 20 % 3;
    facts.putAll(
        switch (kind) {
          case WAREHOUSE ->
              row(
                  "Supplier",
                  "S" + item % 20,
                  "Lead time",
                  leadTime,
                  "On hand",
                  Arrays.stream(demand).limit(leadTime).sum() + random.nextInt(usual + 1),
                  "Order multiple",
                  pack,
                  "Min order",
                  pack * new int[] {1, 2, 5}[random.nextInt(3)],
                  "Space",
                  random.nextInt(1, 5));
          case REORDER_POINT -> row("Lead time", random.nextInt(1, 7), "On hand", 5 * usual);
          case EOQ -> row("Space", random.nextInt(1, 5));
          case PARTIAL_BACKLOG -> row("Backlog fraction", random.nextInt(30, 101) / 100.0);
          case MAKE_OR_BUY ->
              row(
                  "Space",
                  random.nextInt(1, 5),
                  "Production rate",
                  usual * random.nextInt(10, 21),
                  "Setup time",
                  0.02);
          default -> row();
        });
    return facts;
  }

  private static Map<String, Object> costs(Kind kind, int item, Random random) {
    int holdingCents = random.nextInt(10, 111);
    Map<String, Object> costs =
        row(
            "Item",
            "SKU-" + item,
            "Holding cost",
            holdingCents / 100.0,
            "Backorder cost",
            Math.rint(holdingCents * random.nextDouble(2, 8)) / 100);
    costs.putAll(kind == Kind.JOINT ? row() : row("Order cost", random.nextInt(50, 451)));
    costs.putAll(
        kind == Kind.PARTIAL_BACKLOG
            ? row("Unit cost", 10, "Lost sale cost", random.nextInt(11, 15))
            : row());
    costs.putAll(
        kind == Kind.MAKE_OR_BUY
            ? row(
                "Unit cost",
                10,
                "Make cost",
                random.nextInt(400, 1001) / 100.0,
                "Setup cost",
                random.nextInt(20, 101))
            : row());
    return costs;
  }

  static Map<String, Object> row(Object... namesAndValues) {
    Map<String, Object> row = new LinkedHashMap<>();
    for (int at = 0; at < namesAndValues.length; at += 2) {
      row.put((String) namesAndValues[at], namesAndValues[at + 1]);
    }
    return row;
  }

  /** A sheet with every column that some row has. */
  static Table table(String name, List<Map<String, Object>> rows) {
    List<String> headers = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    return Table.of(
        name,
        headers.stream().map(header -> Column.of(header, Format.EXACT)).toList(),
        rows,
        (row, cells) -> {
          for (String header : headers) {
            if (row.getOrDefault(header, Double.NaN) instanceof Number number) {
              cells.number(number.doubleValue());
            } else {
              cells.text((String) row.get(header));
            }
          }
        });
  }
}
