package lotwise.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    /** Setup costs and times on one production line that is nearly full, without backorders. */
    LINE,
    REORDER_POINT,
    EOQ,
    PARTIAL_BACKLOG,
    MAKE_OR_BUY;

    String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private static final int SETUP_TIME = 30;

  private Workloads() {}

  public static Path write(Kind kind, int items, int periods, long seed, Path file)
      throws IOException {
    return write(kind, items, periods, seed, OneTerm.NONE, file);
  }

  static Path write(Kind kind, int items, int periods, long seed, OneTerm term, Path file)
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
    term.on("Items").forEach(facts.get(0)::putAll);
    term.on("Periods")
        .forEach(row -> demand.get(0)[2] = ((Number) row.get("Demand")).doubleValue());
    if (List.of("Sources", "Suppliers", "Price breaks").contains(term.sheet())) {
      // Terms in money need a price, and a second supplier needs a first.
      facts.forEach(fact -> fact.putAll(row("Supplier", "Main", "Unit cost", 3)));
    }
    Map<String, List<Map<String, Object>>> shared = shared(kind, items, spaceFlow, demand);
    if (!List.of("", "Items", "Periods").contains(term.sheet())) {
      shared.merge(
          term.sheet(),
          term.rows(),
          (own, more) -> Stream.concat(own.stream(), more.stream()).toList());
    }
    boolean lotSizing =
        EnumSet.of(Kind.JOINT, Kind.ITEMS, Kind.BOTH, Kind.WAREHOUSE, Kind.LINE).contains(kind);
    List<String> codes = facts.stream().map(fact -> (String) fact.get("Item")).toList();
    List<Part> parts =
        new ArrayList<>(
            List.of(
                table(
                    "Settings",
                    List.of(
                        row("Setting", "Model", "Value", lotSizing ? "lot-sizing" : kind.label()))),
                table("Items", facts),
                Table.byPeriod("Periods", codes, Periods.numbered(periods).labels(), demand::get),
                table("Costs", costs)));
    shared.forEach((name, rows) -> parts.add(table(name, rows)));
    SafeFiles.write(file, out -> WorkbookWriter.write(new Document(parts, ""), out));
    return file;
  }

  /** The sheets for what the items share. */
  private static Map<String, List<Map<String, Object>>> shared(
      Kind kind, int items, double spaceFlow, List<double[]> demand) {
    Map<String, List<Map<String, Object>>> sheets = new LinkedHashMap<>();
    if (kind == Kind.JOINT || kind == Kind.BOTH || kind == Kind.WAREHOUSE) {
      sheets.put(
          "Suppliers",
          List.of(
              row(
                  "Supplier",
                  "*",
                  "Joint order cost",
                  items * (kind == Kind.WAREHOUSE ? 5 : 250))));
    }
    if (spaceFlow > 0) {
      double periodsOfDemand = kind == Kind.WAREHOUSE ? 3 : kind == Kind.EOQ ? 1.8 : 0.55;
      sheets.put(
          "Capacity",
          List.of(
              row(
                  "Resource",
                  "Space",
                  "Applies to",
                  "stock",
                  "Limit",
                  Math.rint(spaceFlow * periodsOfDemand))));
    }
    if (kind == Kind.LINE) {
      double usual =
          demand.stream().mapToDouble(own -> Arrays.stream(own).average().orElse(0)).sum();
      double first = demand.stream().mapToDouble(own -> own[0]).sum();
      Map<String, Object> line =
          row(
              "Resource",
              "Line",
              "Applies to",
              "orders",
              "Limit",
              Math.rint(1.2 * usual + items * SETUP_TIME / 2.0));
      Map<String, Object> start = new LinkedHashMap<>(line);
      start.putAll(row("Period", 1, "Limit", Math.rint(first + usual) + items * SETUP_TIME));
      sheets.put("Capacity", List.of(line, start));
    }
    if (kind == Kind.MAKE_OR_BUY) {
      sheets.put(
          "Machines",
          IntStream.range(0, Math.max(1, items / 12))
              .mapToObj(
                  machine -> row("Machine", "M" + (machine + 1), "Cost per run", 40 + 10 * machine))
              .toList());
    }
    return sheets;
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
          case LINE -> row("Line", 1, "Line per order", SETUP_TIME);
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
    if (kind == Kind.LINE) {
      costs.remove("Backorder cost");
    }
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
