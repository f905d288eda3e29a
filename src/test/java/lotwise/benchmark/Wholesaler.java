package lotwise.benchmark;

import static lotwise.benchmark.Workloads.row;
import static lotwise.benchmark.Workloads.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import lotwise.batch.SafeFiles;
import lotwise.input.Periods;
import lotwise.report.Document;
import lotwise.report.Part;
import lotwise.report.Table;
import lotwise.workbook.write.WorkbookWriter;

/**
 * A made-up wholesaler with all the usual purchasing terms: a few large suppliers and many small
 * ones, a few fast movers and a long tail, packs, minimum orders, price breaks, open orders,
 * delivery costs, summer closures, and a minimum order value at every second supplier.
 */
public final class Wholesaler {
  /** What the workbook has beyond that. */
  public enum Variant {
    PLAIN,
    /** A weekly budget of twice the mean spend, and room for nine weeks of demand. */
    LIMITS,
    /** Twenty suppliers, and for a third of the items a second one that is cheaper and slower. */
    SOURCES
  }

  private static final int ITEMS_PER_SUPPLIER = 50;
  private static final int LONGEST_LEAD_TIME = 8;
  private static final double HOLDING_PER_WEEK = 0.25 / 52;

  private final Random random;
  private final Variant variant;
  private final int periods;
  private final int[] leadTimes;
  private final double[] weeklySpend;
  private final List<Map<String, Object>> items = new ArrayList<>();
  private final List<Map<String, Object>> openOrders = new ArrayList<>();
  private final List<Map<String, Object>> breaks = new ArrayList<>();
  private final List<Map<String, Object>> sources = new ArrayList<>();
  private final List<double[]> demand = new ArrayList<>();
  private double weeklySpace;

  private Wholesaler(Variant variant, int count, int periods, long seed) {
    this.random = new Random(seed);
    this.variant = variant;
    this.periods = periods;
    int suppliers = variant == Variant.SOURCES ? 20 : Math.max(2, count / ITEMS_PER_SUPPLIER);
    leadTimes =
        IntStream.range(0, suppliers)
            .map(at -> oneOf(1, 1, 2, 2, 3, 4, LONGEST_LEAD_TIME))
            .toArray();
    weeklySpend = new double[suppliers];
    IntStream.range(0, count).forEach(this::addItem);
  }

  public static Path write(Variant variant, int items, int periods, long seed, Path file)
      throws IOException {
    List<Part> sheets = new Wholesaler(variant, items, periods, seed).sheets();
    SafeFiles.write(file, out -> WorkbookWriter.write(new Document(sheets, ""), out));
    return file;
  }

  private int oneOf(int... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Zipf's law: the nth supplier has about 1 / (n + 1) as many items as the first has. */
  private int drawSupplier() {
    double spread = (leadTimes.length + 1.5) / 1.5;
    return (int) (1.5 * Math.pow(spread, random.nextDouble()) - 1.5);
  }

  private double[] drawDemand(double usual) {
    double season = random.nextDouble(2 * Math.PI);
    double decimals = random.nextDouble() < 0.3 ? 10 : 1;
    double[] own = new double[periods];
    for (int period = 0; period < periods; period++) {
      double noise = IntStream.range(0, 4).mapToDouble(at -> random.nextExponential()).sum() / 4;
      double wave = 1 + 0.4 * Math.sin(season + 2 * Math.PI * period / 52);
      own[period] = Math.rint(decimals * usual * wave * noise) / decimals;
    }
    return own;
  }

  private static double cents(double amount) {
    return Math.rint(100 * amount) / 100;
  }

  private void addItem(int number) {
    String code = "SKU-" + number;
    int supplier = drawSupplier();
    int leadTime = Math.min(periods, leadTimes[supplier]);
    double usual = Math.exp(random.nextGaussian(1.5, 1.4));
    double[] own = drawDemand(usual);
    double price = cents(Math.exp(random.nextGaussian(2.3, 1)));
    int[] packs =
        IntStream.of(1, 1, 6, 10, 12, 24, 50, 100)
            .filter(size -> size <= Math.max(1, 6 * usual))
            .toArray();
    int pack = oneOf(packs);
    double safety = Math.ceil(usual * oneOf(0, 2, 3) / 2);
    double threeWeeks = pack * Math.ceil(3 * usual / pack);
    double covered = Arrays.stream(own).limit(leadTime).sum() + usual * random.nextDouble(4);
    int space = random.nextInt(1, 5);
    Map<String, Object> item = row("Item", code, "Supplier", "S" + supplier, "Unit cost", price);
    item.putAll(row("On hand", Math.ceil(covered + safety), "Safety stock", safety));
    item.putAll(row("Order multiple", pack, "Min order", pack * oneOf(1, 1, 2, 5)));
    item.putAll(row("Holding cost", price * HOLDING_PER_WEEK, "Order cost", oneOf(2, 5, 10)));
    item.putAll(variant == Variant.LIMITS ? row("Space", space) : row());
    items.add(item);
    demand.add(own);
    if (random.nextDouble() < 0.4) {
      openOrders.add(
          row("Item", code, "Period", 1 + random.nextInt(leadTime), "Quantity", threeWeeks));
    }
    if (variant == Variant.SOURCES && number % 3 == 0) {
      int other = (supplier + random.nextInt(1, leadTimes.length)) % leadTimes.length;
      sources.add(row("Item", code, "Supplier", "S" + supplier));
      Map<String, Object> far = row("Item", code, "Supplier", "S" + other);
      far.putAll(row("Unit cost", cents(price * random.nextDouble(0.9, 1))));
      far.putAll(row("Lead time", leadTime + 3, "Order multiple", oneOf(packs)));
      sources.add(far);
    } else if (random.nextDouble() < 0.2) {
      breaks.add(
          row("Item", code, "From quantity", 3 * threeWeeks, "Unit cost", cents(0.97 * price)));
      breaks.add(
          row("Item", code, "From quantity", 8 * threeWeeks, "Unit cost", cents(0.94 * price)));
    }
    double mean = Arrays.stream(own).average().orElse(0);
    weeklySpend[supplier] += price * mean;
    weeklySpace += space * mean;
  }

  private List<Map<String, Object>> suppliers() {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int at = 0; at < leadTimes.length; at++) {
      if (weeklySpend[at] == 0) {
        continue;
      }
      Map<String, Object> terms = row("Supplier", "S" + at, "Lead time", leadTimes[at]);
      terms.put("Joint order cost", oneOf(50, 150, 400));
      if (variant != Variant.SOURCES && random.nextBoolean()) {
        terms.put("Min order value", Math.rint(weeklySpend[at] * oneOf(2, 4, 6)));
      }
      rows.add(terms);
      for (int week = 31; at % 5 == 0 && week <= Math.min(periods, 33); week++) {
        rows.add(row("Supplier", "S" + at, "Period", week, "Closed", "yes"));
      }
    }
    return rows;
  }

  /** They start after the longest lead time, when no stock from before the plan is to blame. */
  private List<Map<String, Object>> limits() {
    double budget = Math.rint(2 * Arrays.stream(weeklySpend).sum());
    double room = Math.rint(9 * weeklySpace);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int week = LONGEST_LEAD_TIME + 1; week <= periods; week++) {
      rows.add(row("Resource", "Budget", "Applies to", "orders", "Period", week, "Limit", budget));
      rows.add(row("Resource", "Space", "Applies to", "stock", "Period", week, "Limit", room));
    }
    return rows;
  }

  private List<Part> sheets() {
    List<String> codes = items.stream().map(item -> (String) item.get("Item")).toList();
    List<Table> tables =
        List.of(
            table("Settings", List.of(row("Setting", "Whole units", "Value", "yes"))),
            table("Items", items),
            Table.byPeriod("Periods", codes, Periods.numbered(periods).labels(), demand::get),
            table("Suppliers", suppliers()),
            table("Open orders", openOrders),
            table("Price breaks", breaks),
            table("Sources", sources),
            table("Capacity", variant == Variant.LIMITS ? limits() : List.of()));
    return tables.stream().filter(sheet -> sheet.size() > 0).map(Part.class::cast).toList();
  }
}
