package lotwise.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.batch.SafeFiles;
import lotwise.cells.Label;
import lotwise.report.Column;
import lotwise.report.Document;
import lotwise.report.Format;
import lotwise.report.Part;
import lotwise.report.Table;
import lotwise.workbook.write.WorkbookWriter;

/**
 * A seeded workbook for replenishment: weekly sales of steady, seasonal, rare, new and fading
 * items, with lead times, packs and order costs. A third each has backorders, lost sales and a fill
 * rate.
 */
public final class SalesHistory {
  private static final LocalDate FIRST_WEEK = LocalDate.of(2025, 1, 6);
  private static final int GROUPS = 40;
  private static final int SUPPLIERS = 20;
  private static final int[] PACKS = {1, 1, 6, 12};

  /** What the workbook asks for beyond orders for items that stand alone. */
  public enum Extra {
    BACKTEST,
    /** A cost for each supplier's delivery, which hands every item to the planning core. */
    JOINT_COSTS
  }

  private SalesHistory() {}

  /** Arguments: the file, the numbers of items and weeks, and any extras. */
  public static void main(String[] arguments) throws IOException {
    write(
        Integer.parseInt(arguments[1]),
        Integer.parseInt(arguments[2]),
        Path.of(arguments[0]),
        Arrays.stream(arguments).skip(3).map(Extra::valueOf).toArray(Extra[]::new));
  }

  public static Path write(int items, int weeks, Path file, Extra... extras) throws IOException {
    List<String> codes =
        IntStream.range(0, items).mapToObj(item -> "A" + (100_000 + item)).toList();
    List<Label> labels =
        IntStream.range(0, weeks)
            .mapToObj(FIRST_WEEK::plusWeeks)
            .map(day -> new Label(day.toString(), day, false))
            .toList();
    List<Part> parts = new ArrayList<>();
    parts.add(Table.byPeriod("Sales history", codes, labels, item -> sales(item, weeks)));
    parts.add(
        new Table(
            "Items",
            Stream.of(
                    "Item",
                    "Group",
                    "Supplier",
                    "On hand",
                    "Lead time",
                    "Order multiple",
                    "Unit cost",
                    "Holding rate",
                    "Order cost",
                    "Backorder cost",
                    "Lost sale cost")
                .map(header -> Column.of(header, Format.EXACT))
                .toList(),
            items,
            (item, cells) -> {
              SplittableRandom random = new SplittableRandom(-1L - item);
              int lead = random.nextInt(1, 5);
              double price = random.nextInt(100, 5000) / 100.0;
              double usual =
                  Arrays.stream(sales(item, weeks)).filter(Double::isFinite).average().orElse(0);
              cells
                  .text(codes.get(item))
                  .text("G" + item % GROUPS)
                  .text("S" + item % SUPPLIERS)
                  .number(Math.ceil(usual * (lead + random.nextDouble(5))))
                  .number(lead)
                  .number(PACKS[random.nextInt(PACKS.length)])
                  .number(price)
                  .number(0.25)
                  .number(random.nextInt(1, 10))
                  .number(item % 3 == 0 ? price / 10 : Double.NaN)
                  .number(item % 3 == 1 ? price / 4 : Double.NaN);
            }));
    parts.add(pair("Costs", "Item", "Fill rate", "*", 0.95));
    if (List.of(extras).contains(Extra.JOINT_COSTS)) {
      parts.add(pair("Suppliers", "Supplier", "Joint order cost", "*", items / 10.0));
    }
    if (!List.of(extras).contains(Extra.BACKTEST)) {
      parts.add(pair("Settings", "Setting", "Value", "Backtest", 0));
    }
    SafeFiles.write(file, out -> WorkbookWriter.write(new Document(parts, ""), out));
    return file;
  }

  private static Table pair(String sheet, String key, String field, String name, double value) {
    return new Table(
        sheet,
        List.of(Column.text(key), Column.of(field, Format.EXACT)),
        1,
        (row, cells) -> cells.text(name).number(value));
  }

  private static double[] sales(int item, int weeks) {
    SplittableRandom random = new SplittableRandom(item);
    double level = Math.exp(1 + 1.5 * random.nextGaussian());
    double fading = random.nextInt(10) == 0 ? 0.96 : 1;
    int launch = random.nextInt(10) == 0 ? random.nextInt(weeks) : 0;
    double swing = item % GROUPS % 2 == 0 ? 0.6 : 0;
    double[] sales = new double[weeks];
    for (int week = 0; week < weeks; week++) {
      level *= fading * Math.exp(0.04 * random.nextGaussian());
      double mean = level * (1 + swing * Math.sin(item % GROUPS + 2 * Math.PI * week / 52));
      // Lumps of a size that grows with the item, at the rate that gives this mean.
      int lump = (int) Math.ceil(mean / 8);
      for (double time = random.nextExponential();
          time < mean / lump;
          time += random.nextExponential()) {
        sales[week] += lump;
      }
      sales[week] = week < launch ? Double.NaN : sales[week];
    }
    return sales;
  }
}
